"""The names that a file declares, and those of a whole knowledge base."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from ...semantics.logic.axioms import Declaration
from ...semantics.logic.iris import is_iri
from ...semantics.logic.names import Kind
from ...semantics.store.labels import any_label
from ...semantics.store.ontology import Ontology
from ...semantics.store.source_file import SourceFile
from ...semantics.store.statement import Occurrence, Statement
from .search import matching

# Editors ask again after every edit, and nobody reads a longer outline.
_MOST_SYMBOLS = 5000
_LARGE_TEXT = 200_000


class Symbol(NamedTuple):
    declaration: Occurrence
    kind: Kind

    @property
    def name(self) -> str:
        """With its label, since editors filter by this text."""
        statement, mention = self.declaration
        if not is_iri(mention.key):
            return mention.spelling
        ontology = Ontology(statement.file.store)
        short, label = ontology.spelling(mention.key), any_label(ontology, mention.key)
        name = short if "/" in mention.spelling or not mention.end or not mention.spelling else mention.spelling
        return f"{name} ({label})" if label and label != short else name


def document_symbols(file: SourceFile, most: int = _MOST_SYMBOLS) -> list[Symbol]:
    return list(islice(_first_declarations(file), most))


def _first_declarations(file: SourceFile) -> Iterator[Symbol]:
    seen: set[tuple[str, Kind]] = set()
    for statement in _declaring(file):
        for mention in statement.mentions:
            kind = mention.role.declares
            if kind and mention.role.is_head and ((mention.key, kind) not in seen or kind is Kind.NODE):
                seen.add((mention.key, kind))
                yield Symbol(Occurrence(statement, mention), kind)


def _declaring(file: SourceFile) -> Iterable[Statement]:
    """Looking at every statement of a large ontology would mean parsing them all."""
    if not file.notation.is_owl or len(file.text) <= _LARGE_TEXT:
        return file.document
    holders = file.store.index.holders(Declaration)
    return sorted((statement for statement in holders if statement.file is file), key=lambda s: s.start)


def named_like(ontology: Ontology, typed: str) -> Iterator[Symbol]:
    """Across the knowledge base, best first."""
    for key in matching(ontology, typed):
        kinds = ontology.kinds(key) - {Kind.VARIABLE, Kind.LABEL}
        if kinds and (home := ontology.home(key)):
            yield Symbol(home, next(kind for kind in Kind if kind in kinds))
