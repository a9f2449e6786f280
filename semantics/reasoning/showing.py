"""Concepts, claims and axioms as a reader sees them: in Manchester syntax beside OWL, else in the book's brackets."""

from collections.abc import Callable

from ..logic import axioms as ax
from ..logic.book import can_be_written, written
from ..logic.claims import claim_of
from ..logic.concepts import DEFINED, SATISFIES, SUBSUMED, Claim, Concept
from ..logic.extras import Implication
from ..logic.iris import BOTTOM
from ..logic.names import TOP
from ..store.labels import label_of
from ..store.ontology import Ontology
from ..store.sources import Citation, Source, source_of


class Shown:
    def __init__(self, ontology: Ontology, spelling: Callable[[str], str] | None = None) -> None:
        """`spelling` may know further names, such as those of a question."""
        self._ontology = ontology
        self._spelling = spelling or ontology.spelling
        self._has_owl = ontology.store.has_owl

    def concept(self, concept: Concept) -> str:
        if not self._has_owl and can_be_written(concept):
            return written(concept, self._spelling)
        from ..notations.manchester.rendering import concept_text

        return concept_text(concept, self._name)

    def claim(self, claim: Claim) -> str:
        left, connective, right = claim
        if not self._has_owl and can_be_written(left) and can_be_written(right):
            return f"{self.concept(left)} {connective} {self.concept(right)}"
        keyword = {SUBSUMED: "SubClassOf", DEFINED: "EquivalentTo", SATISFIES: "Type"}[connective]
        from ..notations.manchester.rendering import concept_text

        return f"{concept_text(left, self._name)} {keyword} {concept_text(right, self._name)}"

    def axiom(self, axiom: ax.Axiom) -> str:
        if not self._has_owl and (claim := claim_of(axiom)):
            return self.claim(claim)
        from ..notations.manchester.rendering import axiom_text

        return axiom_text(axiom, self._name)

    def stated(self, axiom: ax.Axiom, citation: Citation | None) -> str:
        """A rule is shown as it was written, and not as the axioms that it amounts to."""
        if citation and any(isinstance(whole, Implication) for whole in citation.statement.axioms):
            return source_of(citation.statement).text
        return self.axiom(axiom)

    def source(self, citation: Citation) -> Source:
        """A statement of OWL may hold many axioms, so the one that is meant is shown, with its own line."""
        statement, axiom = citation
        if axiom is None or not statement.file.notation.is_owl:
            return source_of(statement)
        place = citation.place
        return Source(statement.file.label, statement.file.source.line_of(place.span[0]) + 1, self.axiom(axiom))

    def _name(self, key: str) -> str:
        from ..notations.manchester.rendering import quoted_name

        if key == BOTTOM or (key == TOP and self._has_owl):
            return "Nothing" if key == BOTTOM else "Thing"
        return quoted_name(label_of(self._ontology, key) or self._spelling(key))
