"""What a step costs, and which steps are forbidden. The letters are those of the report."""

from collections.abc import Callable, Iterable
from enum import Enum, auto
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from ...base.config import PathSettings
from ...logic.axioms import Disjoint
from ...store.arcs import DUALS
from .graph import DOWN, UP, Marks, PathGraph, Step, are_disjoint

Path = tuple[str, ...]
"""Nodes and arc labels in turn, from a node to a node."""

_MOST_REMEMBERED = 50_000
_ENDS = ("domain", "range")
_NOTHING: frozenset[Any] = frozenset()


class Blocked(Enum):
    """The value says why, for the step from {0} by {1} to {2}."""

    C = "rule c: it enters {0} and leaves it by the same end"
    D = "rule d: it climbs to {2}, which is `too-general`"
    E = "rule e: it reaches {2}, which `only-from` keeps for paths that start elsewhere"
    F = "rule f: it passes from one relation to {2}, and one of the two restricts the other"
    G = "rule g: it climbs and then descends to {2}, which is disjoint from where the climb began"
    H = "rule h: it passes from one restriction of {0} to another, {2}"
    A = "rule a: the step {1} to {2} ends a sequence listed in `forbid`"


class Descent(Enum):
    PAID = auto()
    AFTER_END = auto()
    """Free, because it follows `domain` or `range`."""
    FINAL = auto()
    """Free, provided that the path ends with it."""

    __hash__ = object.__hash__


class Memory(NamedTuple):
    """All that the rules need to know of a path so far, apart from its last node."""

    label: str = ""
    descent: Descent | None = None
    relation: str | None = None
    """The relation just left by `domain` or `range`."""
    climbed_from: Marks = _NOTHING
    matches: frozenset[tuple[int, int]] = _NOTHING
    """Which forbidden sequences the path's tail has begun, and how far."""
    barred: frozenset[str] = _NOTHING
    """The `only-from` nodes that this path's start rules out."""


Move = tuple[str, Memory]
"""The node that an allowed step leads to, and what is remembered there."""


class Rules:
    def __init__(self, graph: PathGraph, settings: PathSettings, keys_of: Callable[[str], Iterable[str]]) -> None:
        self._graph = graph
        # These moves do not depend on the question, so searches share them. Callers must not change the lists.
        self.climbs = lru_cache(_MOST_REMEMBERED)(self._climbs)
        self.descents = lru_cache(_MOST_REMEMBERED)(self._descents)
        self.level_moves = lru_cache(_MOST_REMEMBERED)(self._level_moves)
        self._relations = graph.ontology.relations
        self._has_disjointness = bool(graph.ontology.store.axioms.all(Disjoint))
        self.too_general = frozenset(key for name in settings.too_general for key in keys_of(name))
        self._only_from = {
            key: {start for name in starts for start in keys_of(name)}
            for node, starts in settings.only_from.items()
            for key in keys_of(node)
        }
        sequences = [
            [None if word == "*" else {word.lower()} if word.lower() in DUALS else set(keys_of(word)) for word in words]
            for words in settings.forbid
        ]
        self._sequences = [sequence for sequence in sequences if set() not in sequence]
        self._begins_with_arc = [bool(words[0] and words[0] <= DUALS.keys()) for words in self._sequences]

    def moves(self, node: str, memory: Memory, steps: Iterable[Step], descent: Descent | None = None) -> list[Move]:
        tried = ((target, self.step(memory, node, label, target, descent)) for label, target in steps if target != node)
        return [(target, after) for target, after in tried if isinstance(after, Memory)]

    def _climbs(self, node: str, memory: Memory) -> list[Move]:
        return self.moves(node, memory, ((UP, parent) for parent in self._graph.parents(node)))

    def _descents(self, node: str, memory: Memory, descent: Descent) -> list[Move]:
        children = self._graph.through_children.get(node, ())
        return self.moves(node, memory, ((DOWN, child) for child in children), descent)

    def _level_moves(self, node: str, memory: Memory) -> list[Move]:
        return self.moves(node, memory, self._graph.level_steps(node))

    def start(self, node: str) -> Memory:
        barred = frozenset(key for key, starts in self._only_from.items() if node not in starts)
        return Memory(matches=self._matches(_NOTHING, node, is_arc=False) or _NOTHING, barred=barred)

    def step(self, memory: Memory, node: str, label: str, target: str, descent: Descent | None) -> Memory | Blocked:
        """Rule d is left to the caller, which alone knows whether a last step may break it."""
        last, climbed_from = memory.label, _NOTHING
        if target in memory.barred:
            return Blocked.E
        if label == UP:
            if self._has_disjointness:
                climbed_from = memory.climbed_from if last == UP else self._graph.marks(node)
        elif label == DOWN:
            climbed_from = memory.climbed_from
            if climbed_from and are_disjoint(climbed_from, self._graph.marks(target)):
                return Blocked.G
        elif label in _ENDS and last == DUALS[label]:
            return Blocked.C
        elif memory.relation and label == DUALS[last] and self._are_akin(memory.relation, target):
            return Blocked.F
        elif label == "restricted-by" and last == "restricts":
            return Blocked.H
        matches = _NOTHING
        if self._sequences:
            matches = self._matches(memory.matches, label, is_arc=True)
            matches = None if matches is None else self._matches(matches, target, is_arc=False)
            if matches is None:
                return Blocked.A
        return Memory(label, descent, node if label in _ENDS else None, climbed_from, matches, memory.barred)

    def first_breach(self, path: Path) -> tuple[Blocked, Path] | None:
        """The first rule that the path breaks, with the step that breaks it."""
        memory = self.start(path[0])
        for (node, target), label in zip(pairwise(path[::2]), path[1::2], strict=True):
            is_too_general = label == UP and target in self.too_general
            memory = Blocked.D if is_too_general else self.step(memory, node, label, target, None)
            if isinstance(memory, Blocked):
                return memory, (node, label, target)
        return None

    def _are_akin(self, one: str, other: str) -> bool:
        return self._relations.is_under(one, other) or self._relations.is_under(other, one)

    def _matches(self, begun: Iterable[tuple[int, int]], item: str, is_arc: bool) -> frozenset[tuple[int, int]] | None:
        """None if the item completes a forbidden sequence."""
        fresh = ((number, 0) for number, with_arc in enumerate(self._begins_with_arc) if with_arc == is_arc)
        advanced: set[tuple[int, int]] = set()
        for number, length in (*begun, *fresh):
            wanted = self._sequences[number][length]
            if wanted is None or item in wanted:
                if length + 1 == len(self._sequences[number]):
                    return None
                advanced.add((number, length + 1))
        return frozenset(advanced)


class NoRules(Rules):
    """For finding the connection that the rules block."""

    def __init__(self, graph: PathGraph) -> None:
        super().__init__(graph, PathSettings((), {}, ()), lambda _: ())

    def step(self, memory: Memory, node: str, label: str, target: str, descent: Descent | None) -> Memory:
        return Memory(label, descent)
