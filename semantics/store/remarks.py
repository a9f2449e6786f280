"""The annotations that people read or type: labels, definitions, synonyms, and what became of an obsolete term."""

from collections.abc import Iterable
from typing import NamedTuple

from ..logic.axioms import AnnotationAssertion
from ..logic.extras import EXPANDS_AS, RELATION_CONSTRAINT
from ..logic.iris import COMMENT, LABEL, OBO, OBO_IN_OWL, OWL, SKOS, iri_of, split_iri
from ..logic.literals import Literal
from ..logic.values import value
from .index import gives
from .statement import Statement

PREFERRED_LABEL = f"<{SKOS}prefLabel>"
EXACT_SYNONYM = f"<{OBO_IN_OWL}hasExactSynonym>"
ALTERNATIVE_ID = f"<{OBO_IN_OWL}hasAlternativeId>"
SHORTHAND = f"<{OBO_IN_OWL}shorthand>"
DEPRECATED = f"<{OWL}deprecated>"
REPLACED_BY = f"<{OBO}IAO_0100001>"

NAMING = frozenset((LABEL, PREFERRED_LABEL, EXACT_SYNONYM, ALTERNATIVE_ID, SHORTHAND, DEPRECATED, REPLACED_BY))
"""The annotations by which a term is found or judged. A fast path may put off any but these."""

_HEADINGS = {
    LABEL: "label",
    PREFERRED_LABEL: "label",
    COMMENT: "comment",
    f"<{SKOS}definition>": "comment",
    f"<{OBO}IAO_0000115>": "comment",
    **{f"<{OBO_IN_OWL}has{scope}Synonym>": "synonym" for scope in ("Exact", "Broad", "Narrow", "Related")},
    ALTERNATIVE_ID: "alternative id",
    SHORTHAND: "shorthand",
    DEPRECATED: "obsolete",
    REPLACED_BY: "replaced by",
    EXPANDS_AS: "expands-as",
    RELATION_CONSTRAINT: "relconstr",
}


@value
class Remark(NamedTuple):
    """Text about a name that no reasoner reads."""

    statement: Statement
    name: str
    predicate: str
    value: str

    @property
    def heading(self) -> str:
        """What `describe` lists it under."""
        return _HEADINGS[self.predicate]

    @property
    def text(self) -> str:
        """On one line. An IRI is shown by its last part."""
        if not isinstance(self.value, Literal):
            return split_iri(iri_of(self.value))[1]
        text = self.value.content
        return text if self.predicate in (EXPANDS_AS, RELATION_CONSTRAINT) else " ".join(text.split())

    @property
    def language(self) -> str:
        return self.value.language.lower() if isinstance(self.value, Literal) else ""


@gives(Remark, AnnotationAssertion)
def _remark(statement: Statement, axiom: AnnotationAssertion) -> Iterable[Remark]:
    return (Remark(statement, axiom.subject, axiom.property, axiom.value),) if axiom.property in _HEADINGS else ()
