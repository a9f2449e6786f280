"""What the header and the stanzas share: ids, annotations and `property_value`, and the record of what was read."""

from collections.abc import Iterable
from functools import lru_cache

from ....grammars.obo.clauses import Clause, Qualifier, content
from ....grammars.syntax import Token
from ...logic.axioms import Annotation, Annotations, Axiom, Declaration, OntologyAnnotation
from ...logic.iris import iri_of, is_anonymous, is_built_in
from ...logic.literals import XSD, Literal
from ...logic.names import Sort
from ...logic.signature import signature
from ..owl.mentions import Written
from .ids import Ids
from .vocabulary import LABELS, LOGICAL_QUALIFIERS, property_of


class Meaning:
    def __init__(self, ids: Ids) -> None:
        self.ids = ids
        self.axioms: list[Axiom] = []
        self.spans: list[tuple[int, int]] = []
        self.written: list[Written] = []
        self.implied: dict[Axiom, None] = {}
        """What the OWL API adds about terms that are merely used. A conversion has it, but it defines nothing."""

    def state(self, clause: Clause, axiom: Axiom) -> None:
        self.axioms.append(axiom)
        self.spans.append((clause.start, clause.end))

    def key(self, token: Token, is_subject: bool = False) -> str:
        key, quote = self.ids[content(token)], token.kind == "STRING"
        self.written.append(Written(key, token.start + quote, token.end - quote, is_subject))
        return key

    def property(self, tag: str) -> str:
        if tag in LABELS:
            self.implied[LABELS[tag]] = None
        return property_of(tag)

    def annotations(self, clause: Clause, *first: Annotation) -> Annotations:
        """The description of an xref in a list is not among them, as the OWL API drops it."""
        if not (first or clause.xrefs or clause.qualifiers):
            return ()
        xrefs = [
            Annotation(self.property("xref"), Literal.of(content(xref.id)), self._qualifying(xref.qualifiers))
            for xref in clause.xrefs
        ]
        return tuple(dict.fromkeys((*first, *xrefs, *self._qualifying(clause.qualifiers))))

    def property_value(self, clause: Clause) -> tuple[str, str]:
        name, value, *datatype = clause.values
        key = self.key(name)
        if not datatype:
            return key, self.key(value)
        prefix, _, local = content(datatype[0]).partition(":")
        return key, Literal.of(content(value), XSD + local if prefix == "xsd" else iri_of(self.key(datatype[0])))

    def _qualifying(self, qualifiers: Iterable[Qualifier]) -> Annotations:
        return tuple([
            Annotation(self._qualifier(name), Literal.of(content(value)))
            for name, value in qualifiers
            if name.text not in LOGICAL_QUALIFIERS
        ])  # fmt: skip

    def _qualifier(self, name: Token) -> str:
        """The OWL API takes any name, even an IRI, for a name in oboInOwl. We except those that `idspace` explains."""
        prefix, colon, _ = name.text.partition(":")
        return self.key(name) if colon and prefix in self.ids.spaces else self.property(name.text)


def declarations_for(axioms: Iterable[Axiom]) -> list[Declaration]:
    """One for each entity that they use."""
    entities: dict[tuple[str, Sort], None] = {}
    annotations: list[Annotation] = []
    for axiom in axioms:
        entities.update(dict.fromkeys(signature(axiom)))
        annotations += (axiom.annotation,) if type(axiom) is OntologyAnnotation else getattr(axiom, "annotations", ())
    for annotation in annotations:
        entities[annotation.property, Sort.ANNOTATION_PROPERTY] = None
        annotations += annotation.annotations
    return [declaration for entity in entities if (declaration := _declaration(*entity))]


@lru_cache(maxsize=1 << 10)
def _declaration(key: str, sort: Sort) -> Declaration | None:
    return None if is_built_in(key) or is_anonymous(key) else Declaration(key, sort)
