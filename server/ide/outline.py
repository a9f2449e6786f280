"""The names that a file declares."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ...semantics.model.names import Kind
from ...semantics.model.source_file import SourceFile
from ...semantics.model.statement import Occurrence

# Editors ask again after every edit, and nobody reads a longer outline.
_MOST_SYMBOLS = 5000


class Symbol(NamedTuple):
    declaration: Occurrence
    kind: Kind


def document_symbols(file: SourceFile) -> list[Symbol]:
    return list(islice(_first_declarations(file), _MOST_SYMBOLS))


def _first_declarations(file: SourceFile) -> Iterator[Symbol]:
    seen: set[tuple[str, Kind]] = set()
    for statement in file.document:
        for mention in statement.mentions:
            kind = mention.role.declares
            if kind and mention.role.is_head and (mention.key, kind) not in seen:
                seen.add((mention.key, kind))
                yield Symbol(Occurrence(statement, mention), kind)
