"""A stretch of a statement. It counts from the statement's start, so it survives edits elsewhere."""

from typing import NamedTuple

from ..logic.axioms import Axiom
from .index import entries_from
from .source_file import SourceFile
from .statement import Mention, Occurrence, Sourced, Statement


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


def of_axiom(statement: Statement, axiom: Axiom) -> Place:
    return Place(statement, *statement.span_of(axiom))


def of_entry(entry: Sourced) -> Place:
    """In OWL, where a statement may be a long stanza, the axiom that gives the entry. Otherwise the statement."""
    statement = entry.statement
    for axiom in statement.axioms if statement.file.notation.is_owl else ():
        if entry in entries_from(type(entry), statement, axiom):
            return of_axiom(statement, axiom)
    return whole(statement)


def place_of(where: Place | Statement | Occurrence) -> Place:
    return where if isinstance(where, Place) else at(*where) if isinstance(where, Occurrence) else whole(where)
