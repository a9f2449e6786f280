"""The elements, labels and edges of a model under construction, with all that follows without a choice.

Labels and edges are appended to trails, which serve both as the queues of propagation and to undo it. What needs a
choice goes on the agenda. Invariant: each fact has its `Reasons`, and undoing a choice removes all that came after.
"""

from collections import defaultdict
from heapq import heappush
from typing import NamedTuple, TypeAlias

from ...logic.datatypes import Value
from ...logic.literals import Literal
from .interpretation import Effort, Rows, elements_of, known_value
from .labels import Kind, Label
from .theory import Theory

Reasons: TypeAlias = int
"""The choices behind a fact, as a bitmask of their depths."""

_FOR_VALUES_TOO = (Kind.PLAIN, Kind.ALL)


class Clash(Exception):
    def __init__(self, reasons: Reasons) -> None:
        self.reasons = reasons


class Element:
    __slots__ = "bounds", "labels", "literal", "need", "parent", "root", "universals"

    def __init__(self, root: int, parent: int | None, need: object, literal: Literal | None) -> None:
        self.root = root
        """The individual or witness from which it descends."""
        self.parent = parent
        self.need = need
        """What it was made for."""
        self.literal = literal
        self.labels: dict[Label, Reasons] = {}
        self.universals: dict[int, list[Label]] = {}
        self.bounds: dict[int, list[Label]] = {}


class Mark(NamedTuple):
    elements: int
    labels: int
    edges: int
    alive: int


Task: TypeAlias = tuple[int, int, int, int, Label]
"""A rank, an element, an urgency, a serial number, and the element's label that may be unmet."""


class Graph:
    def __init__(self, theory: Theory, effort: Effort) -> None:
        self._theory = theory
        self._roles = theory.roles
        self._nothing = theory.labels.nothing
        self._effort = effort
        self.elements: list[Element] = []
        self.alive = 0
        """An element that is merged into another stays in the tables, and is masked out."""
        self.members: defaultdict[Label, int] = defaultdict(int)
        self.rows: list[Rows] = [{} for _ in theory.roles.inverse]
        self.edge_reasons: dict[tuple[int, int, int], Reasons] = {}
        self.agenda: list[Task] = []
        self._values: dict[Value, int] = {}
        self._claims: dict[tuple[int, int], Label] = {}
        self._label_trail: list[tuple[int, Label]] = []
        self._edge_trail: list[tuple[int, int, int]] = []
        self._labels_done = self._edges_done = self._tasks_made = 0

    def neighbours(self, role: int, element: int) -> int:
        return self.rows[role].get(element, 0) & self.alive

    def holder(self, nominal: Label) -> int:
        return next(elements_of(self.members[nominal] & self.alive))

    def new_object(self, reasons: Reasons = 0, parent: int | None = None, need: object = None) -> int:
        element = self._new_element(parent, need, None)
        self.add_label(element, self._theory.labels.every_object, reasons)
        if (role := self._theory.universal_role) is not None:
            for other in elements_of(self.members[self._theory.labels.every_object] & self.alive):
                self.add_edge(role, element, other, reasons)
                self.add_edge(role, other, element, reasons)
        return element

    def element_for(self, literal: Literal) -> int:
        value = known_value(literal)
        if value not in self._values:
            self._values[value] = element = self._new_element(None, None, literal)
            for label in self._theory.ranges_of(value):
                self._record(element, label, 0)
        return self._values[value]

    def add_label(self, element: int, label: Label, reasons: Reasons) -> None:
        holder = self.elements[element]
        if label in holder.labels:
            return
        kind = label.kind
        if label is self._nothing or kind is Kind.DATA_RANGE or (holder.literal and kind not in _FOR_VALUES_TOO):
            raise Clash(reasons)
        self._record(element, label, reasons)

    def add_edge(self, role: int, source: int, target: int, reasons: Reasons) -> None:
        rows = self.rows[role]
        row = rows.get(source, 0)
        if not row >> target & 1:
            rows[source] = row | 1 << target
            inverse = self._roles.inverse[role]
            rows = self.rows[inverse]
            rows[target] = rows.get(target, 0) | 1 << source
            self.edge_reasons[role, source, target] = self.edge_reasons[inverse, target, source] = reasons
            self._edge_trail.append((role, source, target))

    def merge(self, one: int, other: int, reasons: Reasons) -> None:
        kept, lost = sorted((one, other))
        if self.elements[kept].literal or self.elements[lost].literal:
            raise Clash(reasons)
        self._effort.spend(len(self.rows) // 8 + 1)
        for label, own in self.elements[lost].labels.items():
            self.add_label(kept, label, reasons | own)
        for role in range(len(self.rows)):
            for target in elements_of(self.neighbours(role, lost)):
                own = self.edge_reasons[role, lost, target]
                self.add_edge(role, kept, kept if target == lost else target, reasons | own)
        self.alive &= ~(1 << lost)

    def propagate(self) -> None:
        labels, edges, inverse = self._label_trail, self._edge_trail, self._roles.inverse
        while True:
            if self._labels_done < len(labels):
                self._labels_done += 1
                self._follow_label(*labels[self._labels_done - 1])
            elif self._edges_done < len(edges):
                role, source, target = edges[self._edges_done]
                self._edges_done += 1
                reasons = self.edge_reasons[role, source, target]
                for parent in self._roles.parents[role]:
                    self.add_edge(parent, source, target, reasons)
                self._follow_edge(role, source, target, reasons)
                self._follow_edge(inverse[role], target, source, reasons)
            else:
                return
            self._effort.spend()

    def mark(self) -> Mark:
        """Only when all is propagated."""
        return Mark(len(self.elements), len(self._label_trail), len(self._edge_trail), self.alive)

    def undo(self, mark: Mark) -> None:
        for element, label in reversed(self._label_trail[mark.labels :]):
            holder = self.elements[element]
            del holder.labels[label]
            self.members[label] ^= 1 << element
            if label.kind is Kind.ALL:
                holder.universals[label.role].pop()
            elif label.kind is Kind.AT_MOST:
                holder.bounds[label.role].pop()
        for role, source, target in self._edge_trail[mark.edges :]:
            self.rows[role][source] &= ~(1 << target)
            self.rows[self._roles.inverse[role]][target] &= ~(1 << source)
        for holder in self.elements[mark.elements :]:
            if holder.literal:
                del self._values[known_value(holder.literal)]
        del self.elements[mark.elements :], self._label_trail[mark.labels :], self._edge_trail[mark.edges :]
        self._labels_done, self._edges_done, self.alive = mark.labels, mark.edges, mark.alive

    def schedule(self, element: int, label: Label) -> None:
        """Merges come first. Then one individual is finished before the next, so that a clash undoes little else."""
        is_merge = label.kind is Kind.NOMINAL or label.kind is Kind.AT_MOST
        rank = -1 if is_merge else self.elements[element].root
        self._tasks_made += 1
        heappush(self.agenda, (rank, element, label.kind is Kind.SOME, self._tasks_made, label))

    def _new_element(self, parent: int | None, need: object, literal: Literal | None) -> int:
        element = len(self.elements)
        # Sets of elements get dearer as they get wider.
        self._effort.spend(1 + element // 512)
        self.elements.append(Element(element if parent is None else self.elements[parent].root, parent, need, literal))
        self.alive |= 1 << element
        self._record(element, self._theory.labels.anything, 0)
        return element

    def _record(self, element: int, label: Label, reasons: Reasons) -> None:
        holder = self.elements[element]
        holder.labels[label] = reasons
        self.members[label] |= 1 << element
        self._label_trail.append((element, label))
        if label.kind is Kind.ALL:
            holder.universals.setdefault(label.role, []).append(label)
        elif label.kind is Kind.AT_MOST:
            holder.bounds.setdefault(label.role, []).append(label)

    def _follow_label(self, element: int, label: Label) -> None:
        held = self.elements[element].labels
        reasons = held[label]
        for implied in label.implied:
            if implied not in held:
                self.add_label(element, implied, reasons)
        if joint := label.joint:
            fewer, more = (joint, held) if len(joint) < len(held) else (held, joint)
            for other in [other for other in fewer if other in more]:
                self.add_label(element, joint[other], reasons | held[other])
        for group in label.groups:
            rival = self._claims.get((element, group), label)
            if rival is not label and rival in held:
                raise Clash(reasons | held[rival])
            self._claims[element, group] = label
        for role in label.counted_over:
            for source in elements_of(self.neighbours(self._roles.inverse[role], element)):
                self._schedule_bounds(role, source)
        kind = label.kind
        if kind is Kind.ALL:
            for target in elements_of(self.neighbours(label.role, element) & ~self.members[label.filler]):
                self.add_label(target, label.filler, reasons | self.edge_reasons[label.role, element, target])
        elif kind is Kind.SELF:
            self.add_edge(label.role, element, element, reasons)
        elif kind is not Kind.PLAIN and kind is not Kind.NAME and kind is not Kind.DATA_RANGE:
            self.schedule(element, label)

    def _follow_edge(self, role: int, source: int, target: int, reasons: Reasons) -> None:
        holder, rows, labels = self.elements[source], self.rows, self._theory.labels
        for label in labels.of_sources[role]:
            if label not in holder.labels:
                self.add_label(source, label, reasons)
        for universal in holder.universals.get(role, ()):
            self.add_label(target, universal.filler, reasons | holder.labels[universal])
        if holder.bounds:
            self._schedule_bounds(role, source)
        if source == target and role in labels.of_loops:
            self.add_label(source, labels.of_loops[role], reasons)
        for other in self._roles.disjoint[role]:
            if rows[other].get(source, 0) >> target & 1:
                raise Clash(reasons | self.edge_reasons[other, source, target])
        for second, whole in self._roles.chains[role]:
            if (ends := rows[second].get(target)) and (ends := ends & ~rows[whole].get(source, 0)):
                for end in elements_of(ends & self.alive):
                    self.add_edge(whole, source, end, reasons | self.edge_reasons[second, target, end])

    def _schedule_bounds(self, role: int, element: int) -> None:
        for bound in self.elements[element].bounds.get(role, ()):
            if (self.neighbours(role, element) & self.members[bound.filler]).bit_count() > bound.number:
                self.schedule(element, bound)
