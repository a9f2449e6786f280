"""Completion in a file of OWL: a term is found by its id or its label, and written as that file writes it."""

from collections.abc import Iterator
from typing import NamedTuple

from ...semantics.logic.iris import is_anonymous, is_iri
from ...semantics.logic.names import TOP, Kind
from ...semantics.notations.owl.notation import OwlNotation
from ...semantics.store.labels import any_label
from ...semantics.store.notation import Site
from ...semantics.store.ontology import Ontology
from ...semantics.store.source_file import SourceFile
from ...semantics.store.statement import Statement
from ...semantics.store.terms import is_obsolete
from .search import matching_terms


class Candidate(NamedTuple):
    label: str
    kind: Kind
    detail: str
    filter_text: str
    """What the editor matches the typed word against: `wall` must find `££Wall`."""
    title: str = ""
    """A term's own label."""
    comment: str = ""
    """To be inserted after it."""
    end: int | None = None
    """Where the text that it replaces ends, if that is beyond the word."""


def term_candidates(
    notation: OwlNotation, file: SourceFile, statement: Statement | None, site: Site, typed: str
) -> Iterator[Candidate]:
    ontology = Ontology(file.store)
    for key in matching_terms(ontology, typed):
        kind = next((kind for kind in site.kinds if kind in ontology.standing(key).kinds), None)
        users = ontology.symbols.statements(key)
        is_only_being_typed = len(users) == 1 and users[0] is statement and not ontology.symbols.has_head(key)
        if kind is None or is_only_being_typed or is_anonymous(key) or not (is_iri(key) or key == TOP):
            continue
        if (written := notation.write_term(file, key)) is None:
            continue
        title = any_label(ontology, key) or ""
        detail = " · ".join(filter(None, (title, kind.value, "obsolete" * is_obsolete(ontology, key))))
        # The editor drops what does not fit the typed word, as it would a term that a synonym has found.
        fitting = (text for text in (written, title, f"'{title}'") if typed.casefold() in text.casefold())
        candidate = Candidate(site.prefix + written, kind, detail, next(fitting, typed), title)
        if comment := notation.label_comment(file, site.end, kind, title):
            candidate = candidate._replace(comment=comment.text, end=comment.end)
        yield candidate
