"""Finds justifications: minimal sets of axioms that entail a claim.

The search is black-box, so it serves any reasoner. One justification is found by divide and conquer (Junker's
QuickXplain, 2004). Further ones come from Reiter's hitting-set tree (1987): take one axiom of each known
justification away, and search what is left.
"""

from collections import deque
from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..base.errors import LimitError
from ..logic.axioms import Axiom
from ..store.sources import Citation

MOST_PREMISES = 60
"""A longer justification is only listed, and gets no proof."""

Oracle = Callable[[list[Axiom]], bool]
"""Whether these axioms entail the claim."""


class Justification(NamedTuple):
    axioms: list[Axiom]
    """Empty if it is too long for a proof."""
    citations: list[Citation]
    is_minimal: bool = True
    """False if it is not certain that every axiom is needed."""


class Search:
    def __init__(self, axioms: list[Axiom], entails: Oracle) -> None:
        """For axioms that entail the claim. The earlier ones are preferred."""
        self._axioms = axioms
        self._entails = entails
        self.smallest = axioms
        """The fewest axioms that are known to entail it, for when time runs out before any set is minimal."""

    def justifications(self) -> Iterator[list[Axiom]]:
        """Each once. It ends early, without an error, if the oracle runs out of time."""
        found: list[list[Axiom]] = []
        pending: deque[frozenset[Axiom]] = deque([frozenset()])
        seen: set[frozenset[Axiom]] = set()
        dead_ends: list[frozenset[Axiom]] = []
        try:
            while pending:
                removed = pending.popleft()
                if removed in seen or any(dead_end <= removed for dead_end in dead_ends):
                    continue
                seen.add(removed)
                justification = next((known for known in found if removed.isdisjoint(known)), None)
                if justification is None:
                    rest = [axiom for axiom in self._axioms if axiom not in removed]
                    if removed and not self._entails(rest):
                        dead_ends.append(removed)
                        continue
                    justification = [] if self._entails([]) else self._needed([], rest)
                    found.append(justification)
                    yield justification
                pending += (removed | {axiom} for axiom in justification)
        except LimitError:
            return

    def _needed(self, given: list[Axiom], candidates: list[Axiom]) -> list[Axiom]:
        """A minimal part of the candidates, which entail the claim with the given axioms; those alone do not."""
        if len(candidates) == 1:
            return candidates
        first, second = candidates[: len(candidates) // 2], candidates[len(candidates) // 2 :]
        if self._suffice(given + first):
            return self._needed(given, first)
        of_second = self._needed(given + first, second)
        if self._suffice(given + of_second):
            return of_second
        return self._needed(given + of_second, first) + of_second

    def _suffice(self, axioms: list[Axiom]) -> bool:
        is_entailed = self._entails(axioms)
        if is_entailed and len(axioms) < len(self.smallest):
            self.smallest = axioms
        return is_entailed
