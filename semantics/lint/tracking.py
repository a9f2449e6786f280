"""Records what each check read, to know which checks a change can affect."""

from collections.abc import Hashable, Iterator, Sequence
from typing import TypeVar

from ..logic.axioms import Axiom, Disjoint
from ..store.hierarchy import Hierarchy
from ..store.index import keys_in
from ..store.ontology import Ontology
from ..store.statement import Statement
from ..store.store import Change, Store
from ..store.symbols import Standing, SymbolTable

A = TypeVar("A", bound=Axiom)

Unit = Statement | str
"""What is checked as one: a statement, or a name by its key."""
Topic = tuple[Hashable, ...]


class TrackedOntology(Ontology):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.symbols = store.derived(SymbolTable)
        self._unit: Unit | None = None
        self._readers: dict[Topic, set[Unit]] = {}
        self._topics: dict[Unit, list[Topic]] = {}
        self._watched: dict[Hierarchy, set[str]] = {self.concepts: set(), self.relations: set()}

    def begin(self, unit: Unit | None) -> None:
        """Forget what the unit read before, and record for it from now on."""
        self._unit = unit
        for topic in self._topics.pop(unit, ()) if unit else ():
            self._readers[topic].discard(unit)
            if not self._readers[topic]:
                del self._readers[topic]

    def affected_by(self, change: Change) -> Iterator[Unit]:
        """A name also depends on every statement that mentions it, and a statement on its names' standing."""
        keys = {mention.key for statements in change for s in statements for mention in s.mentions}
        yield from keys
        for key in self.symbols.restanding:
            yield from self.symbols.statements(key)
        for topic in self._changed_topics(change, keys):
            yield from self._readers.get(topic, ())

    def unordered(self, kind: type[A], field: str, key: str) -> Sequence[A]:
        if key != self._unit:
            self._read((kind, field, key))
        return self.store.axioms.by(kind, field).get(key, ())

    def standing(self, key: str) -> Standing:
        if key != self._unit:
            self._read(("standing", key))
        return self.symbols.standing(key)

    def mentions_of(self, key: str) -> SymbolTable:
        if key != self._unit:
            self._read(("mentions", key))
        return self.symbols

    def spelling(self, key: str) -> str:
        self.mentions_of(key)
        return super().spelling(key)

    def above(self, hierarchy: Hierarchy, *keys: str) -> Hierarchy:
        # One topic a key, not one an ancestor: a change finds its readers by walking down the watched nodes.
        for key in keys:
            self._read((hierarchy, key))
        watched = self._watched[hierarchy]
        pending = list(keys)
        while pending:
            if (key := pending.pop()) not in watched:
                watched.add(key)
                pending += hierarchy.parents(key)
        return hierarchy

    def _read(self, topic: Topic) -> None:
        if self._unit is not None:
            readers = self._readers.setdefault(topic, set())
            if self._unit not in readers:
                readers.add(self._unit)
                self._topics.setdefault(self._unit, []).append(topic)

    def _changed_topics(self, change: Change, keys: set[str]) -> Iterator[Topic]:
        yield from (("mentions", key) for key in keys)
        yield from (("standing", key) for key in self.symbols.restanding)
        redivided: set[str] = set()
        for axiom in (axiom for statements in change for s in statements for axiom in s.axioms):
            for field in self.store.axioms.indexed_fields(type(axiom)):
                yield from ((type(axiom), field, key) for key in keys_in(axiom, field))
            if isinstance(axiom, Disjoint):
                redivided.update(axiom.concepts)
        gone = {key for key in keys if not self.symbols.statements(key)}
        yield from self._unwatch(self.concepts, self.concepts.reparented | redivided | gone)
        yield from self._unwatch(self.relations, self.relations.reparented | gone)

    def _unwatch(self, hierarchy: Hierarchy, keys: set[str]) -> Iterator[Topic]:
        watched = self._watched[hierarchy]
        pending = list(keys)
        while pending:
            if (key := pending.pop()) in watched:
                watched.remove(key)
                yield hierarchy, key
                pending += hierarchy.children(key)
