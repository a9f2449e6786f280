"""What the results of all questions share."""

from dataclasses import dataclass
from typing import Any

from .source_file import SourceFile
from .statement import Statement


class Result:
    def to_json(self) -> dict[str, Any]:
        """The data that `--format json` prints."""
        return {name: _plain(value) for name, value in vars(self).items() if not name.startswith("_")}


def _plain(value: Any) -> Any:
    if isinstance(value, Result):
        return value.to_json()
    if isinstance(value, dict):
        return {name: _plain(item) for name, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, tuple | list) else value


@dataclass(frozen=True)
class Source(Result):
    """A statement that something rests on."""

    file: str
    line: int
    text: str


@dataclass(frozen=True)
class QueryResult(Result):
    complete: bool
    answers: tuple[dict[str, str], ...]
    descriptions: dict[str, str | None]
    """For each unnamed individual in the answers; None if nothing tells it apart, and then a note says so."""
    notes: tuple[str, ...]


def source_of(statement: Statement) -> Source:
    return Source(statement.file.label, statement.line, statement.file.notation.quote(statement))


def coordinates(file: SourceFile, start: int, end: int) -> tuple[str, int, int, int, int]:
    (line, column), (end_line, end_column) = file.source.position(start), file.source.position(end)
    return file.label, line + 1, column + 1, end_line + 1, end_column + 1
