"""Indexes over the axioms of a store.

A feature seldom wants axioms as they are written. It wants, say, the told parents of a concept, whether they come
from `SubClassOf` or from a conjunct of a definition. So it asks for a kind of *entry* (see `told.py`), and each
kind has readers that say which entries an axiom gives. An index is built when first asked for, and from then on
follows every change. A reader must depend on nothing but its arguments, since it is run again to find what to remove.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from ..logic.axioms import Axiom
from .statement import Stated, Statement

A = TypeVar("A", bound=Axiom)
E = TypeVar("E")
T = TypeVar("T")
Reader = Callable[[Statement, Any], Iterable[Any]]
R = TypeVar("R", bound=Reader)

_READERS: defaultdict[type, dict[type, Reader]] = defaultdict(dict)
"""By the kind of entry, then by the kind of axiom."""


def gives(entry: type, *axioms: type) -> Callable[[R], R]:
    """Registers the function that finds the entries of one kind in axioms of these kinds."""

    def register(reader: R) -> R:
        _READERS[entry].update(dict.fromkeys(axioms, reader))
        return reader

    return register


def entries(kind: type[E], statements: Iterable[Statement]) -> list[E]:
    """In the order of the statements and of their axioms."""
    readers = _READERS[kind]
    found: list[E] = []
    for statement in statements:
        for axiom in statement.axioms:
            if reader := readers.get(type(axiom)):
                found += reader(statement, axiom)
    return found


def entries_from(kind: type[E], statement: Statement, axiom: Axiom) -> Iterable[E]:
    reader = _READERS[kind].get(type(axiom))
    return reader(statement, axiom) if reader else ()


def kinds_given_by(axiom: type) -> list[type]:
    return [kind for kind, readers in _READERS.items() if axiom in readers]


class Index:
    """Order within a result depends on the history of edits; sort by place where it shows."""

    def __init__(self) -> None:
        self._holders: defaultdict[type, dict[Statement, None]] = defaultdict(dict)
        self._entries: dict[type, dict[Any, None]] = {}
        self._by_field: defaultdict[type, dict[str, dict[str, list[Any]]]] = defaultdict(dict)

    @staticmethod
    def of(given: Iterable[Any]) -> "Index":
        """An index of just these entries, for asking what follows from a part of a knowledge base."""
        index = Index()
        for entry in given:
            index._entries.setdefault(type(entry), {})[entry] = None
        return index

    def holders(self, *kinds: type) -> Collection[Statement]:
        """The statements that have an axiom of one of these kinds."""
        groups = [self._holders[kind] for kind in kinds if self._holders[kind]]
        return groups[0].keys() if len(groups) == 1 else {s: None for group in groups for s in group}.keys()

    def stated(self, kind: type[A]) -> Iterator[Stated[A]]:
        """The axioms of one kind, as they are."""
        for statement in list(self._holders[kind]):
            for axiom in statement.axioms:
                if type(axiom) is kind:
                    yield Stated(statement, axiom)

    def all(self, kind: type[E]) -> Collection[E]:
        if kind not in self._entries:
            self._entries[kind] = dict.fromkeys(entries(kind, self.holders(*_READERS[kind])))
        return self._entries[kind].keys()

    def by(self, kind: type[E], field: str) -> Mapping[str, Sequence[E]]:
        """The entries by the key, or each of the keys, in one field. A live view, which follows later changes."""
        indexes = self._by_field[kind]
        if field not in indexes:
            index: dict[str, list[E]] = {}
            _insert(index, field, self.all(kind))
            indexes[field] = index
        return indexes[field]

    def indexed_fields(self) -> list[tuple[type, list[str]]]:
        return [(kind, list(indexes)) for kind, indexes in self._by_field.items() if indexes]

    def update(self, removed: Sequence[Statement], added: Sequence[Statement]) -> None:
        for statement in removed:
            for axiom in statement.axioms:
                self._holders[type(axiom)].pop(statement, None)
        for statement in added:
            for axiom in statement.axioms:
                self._holders[type(axiom)][statement] = None
        for kind, present in self._entries.items():
            gone, new = dict.fromkeys(entries(kind, removed)), dict.fromkeys(entries(kind, added))
            for entry in gone:
                del present[entry]
            present.update(new)
            for field, index in self._by_field[kind].items():
                _remove(index, field, gone)
                _insert(index, field, new)


def keys_in(entry: object, field: str) -> Iterable[str]:
    value = getattr(entry, field)
    if type(value) is tuple:
        return value if len(value) < 2 else dict.fromkeys(value)
    return () if value is None else (value,)


def without(items: list[T], gone: Collection[T]) -> list[T]:
    """One pass, however many go, since a name may have a hundred thousand uses."""
    if len(gone) > 1:
        return [item for item in items if item not in gone]
    items.remove(*gone)
    return items


def _insert(index: dict[str, list[Any]], field: str, new: Iterable[object]) -> None:
    for entry in new:
        value = getattr(entry, field)
        for key in (value,) if type(value) is str else keys_in(entry, field):
            if key in index:
                index[key].append(entry)
            else:
                index[key] = [entry]


def _remove(index: dict[str, list[Any]], field: str, gone: Collection[Any]) -> None:
    leaving = {entry.statement for entry in gone}
    for key in {key for entry in gone for key in keys_in(entry, field)}:
        index[key] = [entry for entry in index[key] if entry.statement not in leaving]
        if not index[key]:
            del index[key]
