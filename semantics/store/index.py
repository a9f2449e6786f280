"""Finds axioms by type and by the key in one field. Each index is built when first asked for."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, TypeVar

from ..logic.axioms import Assertion, Axiom, Definition, Inclusion

A = TypeVar("A", bound=Axiom)
T = TypeVar("T")


class AxiomIndex:
    """Order within a result depends on the history of edits; sort by place where it shows."""

    def __init__(self) -> None:
        self._all: defaultdict[type, dict[Any, None]] = defaultdict(dict)
        self._by_field: defaultdict[type, dict[str, dict[str, list[Any]]]] = defaultdict(dict)

    def all(self, kind: type[A]) -> Collection[A]:
        return self._all[kind].keys()

    def by(self, kind: type[A], field: str) -> Mapping[str, Sequence[A]]:
        """A live view, which follows later changes."""
        indexes = self._by_field[kind]
        if field not in indexes:
            _insert(indexes.setdefault(field, {}), field, self._all[kind])
        return indexes[field]

    @property
    def has_sentences(self) -> bool:
        """Without any of the description logic's, nothing can be inferred that is not told."""
        return bool(self._all[Definition] or self._all[Inclusion] or self._all[Assertion])

    def indexed_fields(self, kind: type[Axiom]) -> Iterable[str]:
        return self._by_field[kind]

    def update(self, removed: Iterable[Axiom], added: Iterable[Axiom]) -> None:
        for kind, axioms in _by_type(removed).items():
            for axiom in axioms:
                del self._all[kind][axiom]
            for field, index in self._by_field[kind].items():
                for key in {key for axiom in axioms for key in keys_in(axiom, field)}:
                    index[key] = without(index[key], axioms)
                    if not index[key]:
                        del index[key]
        for kind, axioms in _by_type(added).items():
            self._all[kind].update(axioms)
            for field, index in self._by_field[kind].items():
                _insert(index, field, axioms)


def keys_in(axiom: Axiom, field: str) -> Iterable[str]:
    value = getattr(axiom, field)
    return dict.fromkeys(value) if type(value) is tuple else () if value is None else (value,)


def without(items: list[T], gone: Collection[T]) -> list[T]:
    """One pass, however many go, since a name may have a hundred thousand uses."""
    if len(gone) > 1:
        return [item for item in items if item not in gone]
    items.remove(*gone)
    return items


def _by_type(axioms: Iterable[Axiom]) -> dict[type, dict[Axiom, None]]:
    groups: defaultdict[type, dict[Axiom, None]] = defaultdict(dict)
    for axiom in axioms:
        groups[type(axiom)][axiom] = None
    return groups


def _insert(index: dict[str, list[Any]], field: str, axioms: Iterable[Axiom]) -> None:
    for axiom in axioms:
        value = getattr(axiom, field)
        for key in (value,) if type(value) is str else keys_in(axiom, field):
            if key in index:
                index[key].append(axiom)
            else:
                index[key] = [axiom]
