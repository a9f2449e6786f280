"""Definition and references."""

from collections.abc import Iterator
from itertools import takewhile

from ...semantics.lint.finding import Place, at
from ...semantics.store.notation import Binding
from ...semantics.store.source_file import SourceFile
from ...semantics.store.statement import Occurrence, Statement


def occurrence_at(file: SourceFile, offset: int) -> Occurrence | None:
    statement = file.document.piece_at(offset)
    mention = statement.mention_at(offset) if statement else None
    return Occurrence(statement, mention) if statement and mention else None


def statements_between(file: SourceFile, start: int, end: int) -> Iterator[Statement]:
    first = file.document.piece_at(start)
    return takewhile(
        lambda statement: statement.start <= end, file.document.onwards_from(first.start if first else start)
    )


def mentions_between(file: SourceFile, start: int, end: int) -> Iterator[Occurrence]:
    for statement in statements_between(file, start, end):
        origin = statement.start
        yield from (
            Occurrence(statement, m) for m in statement.mentions if origin + m.start < end and start < origin + m.end
        )


def binding_at(file: SourceFile, offset: int) -> Binding:
    here = occurrence_at(file, offset)
    return file.notation.binding(here) if here else Binding(None, [])


def definition(file: SourceFile, offset: int) -> Place | None:
    declaration = binding_at(file, offset).declaration
    return at(*declaration) if declaration else None


def references(file: SourceFile, offset: int, with_declaration: bool) -> list[Place]:
    declaration, occurrences, _ = binding_at(file, offset)
    return [at(*use) for use in occurrences if with_declaration or use != declaration]
