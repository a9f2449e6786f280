"""A chase that can take back its latest facts and rules, so that each space can be chased on top of those above it.

A trial keeps a trail of what it changes: how long each table was, how far each rule had read, and which rules joined.
Taking it back costs as much as the trial added, however large the rest is.

Invariants: a trial begins and is taken back only when the chase is at rest. No rule has equalities.
"""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from ...logic.atoms import Row
from ..chase.engine import Chase, Reason, Theory, _Running
from ..chase.individuals import Individuals
from ..chase.rules import Rule
from ..chase.tables import Table


class _Trail(NamedTuple):
    space: str
    lengths: dict[Table, int]
    marks: dict[_Running, list[int] | None]
    enlisted: list[_Running]


class TrialChase(Chase):
    def __init__(self, theory: Theory, depth: int, most_facts: int, traces: bool) -> None:
        """The theory's rules do not run until they are enlisted."""
        super().__init__(theory._replace(rules=()), Individuals(), depth, most_facts, traces)
        self.theory = theory
        self._trails: list[_Trail] = []
        self._derived: list[tuple[str, Collection[Row]]] = []
        self.loaded: set[str] = set()
        """The spaces whose facts and rules are in the chase, for the caller to keep up."""
        self._settled: dict[tuple[Rule, Row], list[str]] = {}
        """For each trigger, the spaces in which its conclusion was made to hold."""

    @property
    def was_cut_short(self) -> bool:
        """Stopped in the middle of a step. The limit on depth, in contrast, lets the chase come to rest."""
        return any(stop.limit != "chase-depth" for stop in self.stops)

    def begin_trial(self, space: str) -> None:
        self._trails.append(_Trail(space, {}, {}, []))

    def take_back_trial(self) -> None:
        trail = self._trails.pop()
        for table, length in trail.lengths.items():
            table.truncate(length)
        for running, marks in trail.marks.items():
            running.marks = marks
        for running in reversed(trail.enlisted):
            for table in set(running.tables):
                self._readers[table].pop()

    def newly_derived(self) -> Iterator[tuple[str, Collection[Row]]]:
        """Predicates with the rows that rules have added since the last call."""
        derived, self._derived = self._derived, []
        return iter(derived)

    def enlist(self, rule: Rule) -> None:
        super().enlist(rule)
        if self._trails:
            self._trails[-1].enlisted.append(self._queue[-1])

    def _insert(self, table: Table, rows: Collection[Row]) -> Collection[Row]:
        if self._trails:
            self._trails[-1].lengths.setdefault(table, len(table.log))
        return super()._insert(table, rows)

    def _derive(self, rule: Rule, table: Table, rows: Collection[Row]) -> Collection[Row]:
        fresh = super()._derive(rule, table, rows)
        if fresh:
            self._derived.append((table.predicate, fresh))
        return fresh

    def _fire(self, running: _Running, values: dict[int, str], reason: Reason | None) -> None:
        """A space that is loaded again brings its triggers back, and with them all that they concluded."""
        spaces = self._settled.setdefault((running.rule, tuple(values.values())), [])
        if self.loaded.isdisjoint(spaces):
            spaces.append(self._trails[-1].space)
            super()._fire(running, values, reason)

    def _apply(self, running: _Running) -> None:
        if self._trails:
            self._trails[-1].marks.setdefault(running, running.marks)
        super()._apply(running)
