"""Statements and places, as results cite them."""

from dataclasses import dataclass

from ..base.results import Result
from .source_file import SourceFile
from .statement import Statement


@dataclass(frozen=True)
class Source(Result):
    """A statement that something rests on."""

    file: str
    line: int
    text: str


def source_of(statement: Statement) -> Source:
    return Source(statement.file.label, statement.line, statement.file.notation.quote(statement))


def coordinates(file: SourceFile, start: int, end: int) -> tuple[str, int, int, int, int]:
    (line, column), (end_line, end_column) = file.source.position(start), file.source.position(end)
    return file.label, line + 1, column + 1, end_line + 1, end_column + 1
