"""Which elements to try as the filler of an existential.

A model stays finite and small because elements with the same need share a filler. The need includes all that the
element is known to ask of it, so sharing seldom tells the filler anything new. Invariant: these are guesses, and only
a fresh element assumes nothing.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ...logic.literals import Literal
from .graph import Graph, Reasons
from .interpretation import Effort, elements_of
from .labels import Kind, Label
from .theory import Theory

_MOST_SHARED = 2
_MOST_STRANGERS = 4


class Need(NamedTuple):
    role: int
    labels: frozenset[Label]


class Fillers:
    def __init__(self, theory: Theory, graph: Graph, effort: Effort) -> None:
        self._theory = theory
        self._roles = theory.roles
        self._graph = graph
        self._effort = effort
        self._made: defaultdict[Need, int] = defaultdict(int)

    def need(self, element: int, existential: Label) -> Need:
        holder, roles = self._graph.elements[element], self._roles.ancestors(existential.role)
        labels = {existential.filler, existential.mark}
        for role in roles:
            labels.update(universal.filler for universal in holder.universals.get(role, ()))
            if self._is_bounded(element, role):
                # The fillers of these may have to be one and the same.
                self._effort.spend(len(holder.labels) // 8)
                others = (label for label in holder.labels if label.kind is Kind.SOME)
                labels.update(label for label in others if role in self._roles.ancestors(label.role))
        return Need(existential.role, frozenset(labels))

    def fresh(self, element: int, need: Need, reasons: Reasons) -> int:
        filler = self._graph.new_object(reasons, element, need)
        self._made[need] |= 1 << filler
        return filler

    def repetitions(self, element: int, need: Need) -> int:
        """How many on the way from the root were made for the same need."""
        count, ancestor = 0, element if need in self._made else None
        while ancestor is not None:
            self._effort.spend()
            holder = self._graph.elements[ancestor]
            count += holder.need == need
            ancestor = holder.parent
        return count

    def objects(self, element: int, existential: Label, need: Need, closes_cycle: bool) -> list[int]:
        """Fillers that leave room for no other, or else those made for this need, and to close a cycle any others."""
        graph = self._graph
        if crowd := self._crowd(element, existential.role, existential.filler):
            return [other for other in elements_of(crowd) if self._may_bear(other, existential.mark)]
        alike = (other for other in self._newest_first(self._made.get(need, 0)) if graph.elements[other].need == need)
        found = list(islice(self._with_room(alike, existential), _MOST_SHARED))
        if closes_cycle:
            objects = graph.members[self._theory.labels.every_object] & graph.alive
            for pool in (objects & graph.members[existential.filler], objects):
                strangers = (other for other in elements_of(pool) if other not in found)
                found += list(islice(self._with_room(strangers, existential), _MOST_STRANGERS))
        return found

    def values(self, element: int, existential: Label) -> tuple[list[Literal], Reasons]:
        """With the reasons why others were left out."""
        graph, theory = self._graph, self._theory
        holder = graph.elements[element]
        wanted, reasons, present = [existential.filler], 0, 0
        for role in self._roles.ancestors(existential.role):
            present |= graph.neighbours(role, element)
            wanted += theory.labels.of_sources[self._roles.inverse[role]]
            for universal in holder.universals.get(role, ()):
                wanted.append(universal.filler)
                reasons |= holder.labels[universal]
        ranges = {label for label in wanted if label.kind is Kind.DATA_RANGE}
        found = [literal for other in elements_of(present) if (literal := graph.elements[other].literal)]
        self._effort.spend(len(theory.examples) // 8)
        fitting = (literal for value, literal in theory.examples.items() if ranges <= theory.ranges_of(value).keys())
        return found + list(fitting), reasons

    def _newest_first(self, mask: int) -> Iterator[int]:
        mask &= self._graph.alive
        for _ in range(_MOST_SHARED * 4):
            if mask:
                yield (newest := mask.bit_length() - 1)
                mask ^= 1 << newest

    def _with_room(self, candidates: Iterator[int], existential: Label) -> Iterator[int]:
        inverse = self._roles.inverse[existential.role]
        for candidate in candidates:
            self._effort.spend()
            if self._may_bear(candidate, existential.mark) and not self._crowd(candidate, inverse, None):
                yield candidate

    def _may_bear(self, element: int, label: Label) -> bool:
        held = self._graph.elements[element].labels
        if label in held or not label.groups:
            return True
        groups = set(label.groups)
        return all(groups.isdisjoint(other.groups) for other in held if other.groups)

    def _crowd(self, element: int, role: int, newcomer: Label | None) -> int:
        """The fillers that use up a bound on the role, under which a newcomer with that label may well fall."""
        graph = self._graph
        for above in self._roles.ancestors(role):
            for bound in graph.elements[element].bounds.get(above, ()):
                counted = graph.neighbours(above, element) & graph.members[bound.filler]
                applies = newcomer is None or bound.filler in (newcomer, self._theory.labels.anything)
                if applies and counted.bit_count() >= bound.number:
                    return counted
        return 0

    def _is_bounded(self, element: int, role: int) -> bool:
        is_functional = any(label.kind is Kind.AT_MOST for label in self._theory.labels.of_sources[role])
        return is_functional or bool(self._graph.elements[element].bounds.get(role))
