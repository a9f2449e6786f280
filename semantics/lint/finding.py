"""What a check reports. Places count from a statement's start, so they survive edits elsewhere."""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ...grammars.syntax import Replacement
from ..store.source_file import SourceFile
from ..store.statement import Mention, Occurrence, Statement


class Place(NamedTuple):
    statement: Statement
    start: int
    end: int

    @property
    def file(self) -> SourceFile:
        return self.statement.file

    @property
    def span(self) -> tuple[int, int]:
        """As offsets in the file, as it is now."""
        origin = self.statement.start
        return origin + self.start, origin + self.end


def whole(statement: Statement) -> Place:
    return Place(statement, 0, len(statement.text))


def at(statement: Statement, mention: Mention) -> Place:
    return Place(statement, mention.start, mention.end)


def place_of(where: Place | Statement | Occurrence) -> Place:
    return where if isinstance(where, Place) else at(*where) if isinstance(where, Occurrence) else whole(where)


class Note(NamedTuple):
    """Another statement that is involved."""

    where: Place | Statement | Occurrence
    message: str

    @property
    def place(self) -> Place:
        return place_of(self.where)


class Edit(NamedTuple):
    file: SourceFile
    change: Replacement


class Fix(NamedTuple):
    title: str
    edits: tuple[Edit, ...]
    is_safe: bool
    """A safe fix keeps what the author meant for certain. `--fix` applies only those."""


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
