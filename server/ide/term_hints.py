"""Which statement of OWL shows a term's inferred parents, and where."""

from collections.abc import Iterator

from ...semantics.logic import axioms as ax
from ...semantics.notations.owl.contents import subject_of
from ...semantics.store.ontology import Ontology
from ...semantics.store.statement import Statement

_PLACING = (ax.EquivalentClasses, ax.SubClassOf, ax.ClassAssertion, ax.Declaration)
"""The best first. In functional syntax a declaration stands far from what is said of the term."""


def subjects(statement: Statement) -> Iterator[str]:
    found = (subject_of(axiom) for axiom in statement.axioms if type(axiom) in _PLACING)
    return iter(dict.fromkeys(filter(None, found)))


def hint_offset(ontology: Ontology, statement: Statement, key: str) -> int | None:
    """None if another statement of the file is the better place."""
    ranked = (
        (_PLACING.index(type(axiom)), other.start)
        for other in ontology.symbols.statements(key)
        if other.file is statement.file
        for axiom in other.axioms
        if type(axiom) in _PLACING and subject_of(axiom) == key
    )
    if min(ranked, default=(0, -1))[1] != statement.start:
        return None
    source, mention = statement.file.source, statement.occurrence_of(key).mention
    line = source.line_of(statement.start + mention.end)
    return min(source.line_start(line) + len(source.line(line)), statement.end)
