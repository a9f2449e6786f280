"""The names that a file declares, and those of a whole knowledge base."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ...semantics.logic.names import Kind
from ...semantics.store.ontology import Ontology
from ...semantics.store.source_file import SourceFile
from ...semantics.store.statement import Occurrence
from .search import matching

# Editors ask again after every edit, and nobody reads a longer outline.
_MOST_SYMBOLS = 5000


class Symbol(NamedTuple):
    declaration: Occurrence
    kind: Kind


def document_symbols(file: SourceFile, most: int = _MOST_SYMBOLS) -> list[Symbol]:
    return list(islice(_first_declarations(file), most))


def _first_declarations(file: SourceFile) -> Iterator[Symbol]:
    seen: set[tuple[str, Kind]] = set()
    for statement in file.document:
        for mention in statement.mentions:
            kind = mention.role.declares
            if kind and mention.role.is_head and ((mention.key, kind) not in seen or kind is Kind.NODE):
                seen.add((mention.key, kind))
                yield Symbol(Occurrence(statement, mention), kind)


def named_like(ontology: Ontology, typed: str) -> Iterator[Symbol]:
    """Across the knowledge base, best first."""
    for key in matching(ontology, typed):
        kinds = ontology.kinds(key) - {Kind.VARIABLE, Kind.LABEL}
        if kinds and (home := ontology.home(key)):
            yield Symbol(home, next(kind for kind in Kind if kind in kinds))
