"""Definition and references."""

from collections.abc import Iterator

from ...semantics.lint.finding import Place, at
from ...semantics.model.source_file import SourceFile
from ...semantics.model.statement import Occurrence
from ...semantics.model.symbols import SymbolTable


def occurrence_at(file: SourceFile, offset: int) -> Occurrence | None:
    statement = file.document.piece_at(offset)
    mention = statement.mention_at(offset) if statement else None
    return Occurrence(statement, mention) if statement and mention else None


def mentions_between(file: SourceFile, start: int, end: int) -> Iterator[Occurrence]:
    first = file.document.piece_at(start)
    for statement in file.document.onwards_from(first.start if first else start):
        origin = statement.start
        if origin >= end:
            break
        yield from (
            Occurrence(statement, m) for m in statement.mentions if origin + m.start < end and start < origin + m.end
        )


def definition(file: SourceFile, offset: int) -> Place | None:
    here = occurrence_at(file, offset)
    declaration = file.store.derived(SymbolTable).declaration(here.mention.key) if here else None
    return at(*declaration) if declaration else None


def references(file: SourceFile, offset: int, with_declaration: bool) -> list[Place]:
    here = occurrence_at(file, offset)
    if here is None:
        return []
    symbols = file.store.derived(SymbolTable)
    left_out = None if with_declaration else symbols.declaration(here.mention.key)
    return [at(*use) for use in symbols.occurrences(here.mention.key) if use != left_out]
