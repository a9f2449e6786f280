"""What a check reports."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ..store.edits import Fix
from ..store.places import Place, place_of
from ..store.statement import Occurrence, Statement


class Note(NamedTuple):
    """Another statement that is involved."""

    where: Place | Statement | Occurrence
    message: str

    @property
    def place(self) -> Place:
        return place_of(self.where)


class Finding(NamedTuple):
    rule: str
    severity: str
    place: Place
    message: str
    related: tuple[Note, ...] = ()
    fixes: Callable[[], Iterable[Fix]] = tuple
    """Worked out on request, best first: fixes depend on layout and on names that the check did not read."""
    guesses: Callable[[], Iterable[Fix]] = tuple
    """Further fixes, never safe, that take a search to find."""

    def all_fixes(self) -> Iterator[Fix]:
        yield from self.fixes()
        yield from self.guesses()

    @property
    def is_current(self) -> bool:
        return all(place.statement.is_current for place in (self.place, *(n.place for n in self.related)))

    @property
    def order(self) -> tuple[str, int, int, str, str]:
        return self.place.file.name, *self.place.span, self.rule, self.message
