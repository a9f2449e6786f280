"""Statements and places, as results cite them."""

from dataclasses import dataclass
from typing import NamedTuple

from ..base.results import Result
from ..logic.axioms import Axiom
from .places import Place, whole
from .source_file import SourceFile
from .statement import Statement


@dataclass(frozen=True)
class Source(Result):
    """A statement that something rests on."""

    file: str
    line: int
    text: str


class Citation(NamedTuple):
    """A statement that something rests on, and which of its axioms, where that is known."""

    statement: Statement
    axiom: Axiom | None = None

    @property
    def place(self) -> Place:
        if self.axiom is None or not self.statement.file.notation.is_owl:
            return whole(self.statement)
        return Place(self.statement, *self.statement.span_of(self.axiom))


def source_of(statement: Statement) -> Source:
    return Source(statement.file.label, statement.line, statement.file.notation.quote(statement))


def coordinates(file: SourceFile, start: int, end: int) -> tuple[str, int, int, int, int]:
    (line, column), (end_line, end_column) = file.source.position(start), file.source.position(end)
    return file.label, line + 1, column + 1, end_line + 1, end_column + 1
