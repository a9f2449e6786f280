"""Definition and references."""

from collections.abc import Iterator
from itertools import takewhile

from ...semantics.answers.occurrences import binding_of, candidates_in, declaration_of, is_term, written_in
from ...semantics.store.notation import Binding
from ...semantics.store.places import Place, at
from ...semantics.store.source_file import SourceFile
from ...semantics.store.statement import Occurrence, Statement

# Each must be parsed, and an editor asks at every move of the cursor.
_MOST_HIGHLIGHTED_STATEMENTS = 200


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
    return binding_of(here) if here else Binding(None, [])


def definition(file: SourceFile, offset: int) -> Place | None:
    here = occurrence_at(file, offset)
    declaration = declaration_of(here) if here else None
    return at(*declaration) if declaration else None


def references(file: SourceFile, offset: int, with_declaration: bool) -> list[Place]:
    declaration, occurrences, _ = binding_at(file, offset)
    declared = None if with_declaration or declaration is None else at(*declaration)
    return [at(*use) for use in occurrences if at(*use) != declared]


def highlights(file: SourceFile, offset: int) -> list[Occurrence]:
    """Of a term of OWL that is used all over the file, those nearest to the cursor."""
    here = occurrence_at(file, offset)
    if here is None or not is_term(here):
        return [use for use in binding_at(file, offset).occurrences if use.statement.file is file]
    candidates = candidates_in(file, here.mention.key) | {here.statement}
    nearest = sorted(candidates, key=lambda statement: abs(statement.start - offset))
    return written_in(nearest[:_MOST_HIGHLIGHTED_STATEMENTS], here.mention.key)
