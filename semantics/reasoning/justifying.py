"""Justifies what the general reasoners have derived, with the cheapest of them that can derive it again."""

from collections.abc import Callable, Iterator
from itertools import islice
from typing import TYPE_CHECKING

from ..base.budget import Budget
from ..base.errors import LimitError
from ..logic.axioms import Axiom
from ..logic.concepts import Claim
from ..logic.iris import BOTTOM
from ..logic.names import TOP
from .certainty import has_countermodel, keys_of
from .justification import MOST_PREMISES, Justification, Search
from .locality import star_module
from .saturation.fragment import is_exact

if TYPE_CHECKING:
    from .general import GeneralReasoning

_NEARBY_SIZES = (16, 64, 256, 1024)
_SECONDS = 10


class Justifier:
    def __init__(self, general: "GeneralReasoning", claim: Claim, budget: Budget) -> None:
        self._general = general
        self._claim = claim
        self._keys = keys_of(claim)
        self._budget = budget

    def justifications(self, most: int, otherwise: Callable[[], Justification | None]) -> Iterator[Justification]:
        """At least one. `otherwise` is tried before the full reasoner, if saturation does not derive the claim."""
        general, budget = self._general, self._budget
        near = self._nearby_premises() if most == 1 else None
        axioms = general.theory.in_order(star_module(near or general.module(self._keys, budget), self._keys, budget))
        is_saturated = general.follows_from(axioms, self._claim, budget)
        if not is_saturated and (other := otherwise()):
            yield other
            return
        limited = budget.at_most(_SECONDS)
        search = Search(axioms, lambda some: general.follows_from(some, self._claim, limited, fully=not is_saturated))
        given: set[frozenset[Axiom]] = set()
        for found in search.justifications():
            needed, is_minimal = self._tightened(found, limited)
            if frozenset(needed) not in given:
                given.add(frozenset(needed))
                provable = needed if len(needed) <= MOST_PREMISES else []
                yield Justification(provable, general.cite(needed, self._keys), is_minimal)
            if len(given) == most:
                return
        if not given:
            yield Justification([], general.cite(search.smallest, self._keys), is_minimal=False)

    def _tightened(self, found: list[Axiom], budget: Budget) -> tuple[list[Axiom], bool]:
        """Also says whether it is sure to be minimal: a reasoner that is not exact may keep a needless axiom."""
        if is_exact(found, self._claim):
            return found, True
        needed, is_minimal = found, True
        try:
            for axiom in found:
                rest = [other for other in needed if other is not axiom]
                is_decided = needed is found and is_exact(rest, self._claim)  # The search has tried this very set.
                if is_decided or has_countermodel(rest, self._claim, budget):
                    continue
                if self._general.follows_from(rest, self._claim, budget, fully=True):
                    needed = rest
                else:
                    is_minimal = False
        except LimitError:
            is_minimal = False
        return needed, is_minimal

    def _nearby_premises(self) -> list[Axiom] | None:
        """A few axioms that entail the claim, if those nearest to its names do.

        The module of a large ontology has all its assertions and whatever they lead to, which is slow to search.
        """
        general, budget = self._general, self._budget
        if len(general.theory.axioms) <= _NEARBY_SIZES[-1]:
            return None
        keys = [*self._keys, *general.saturation(budget).clashing(budget)]
        outwards = general.modules.outwards([key for key in keys if key not in (TOP, BOTTOM)], budget)
        near: list[Axiom] = []
        for size in _NEARBY_SIZES:
            further = list(islice(outwards, size - len(near)))
            near += further
            if further and general.follows_from(near, self._claim, budget):
                return near
        return None
