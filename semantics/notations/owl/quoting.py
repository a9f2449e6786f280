"""Shows what we took from OWL about a name, since the line that introduces the name says none of it."""

from ...logic import axioms as ax
from ...logic.concepts import DEFINED, SATISFIES, SUBSUMED, And, Concept, Fills, conjuncts, written
from ...logic.names import Literal
from ...store.labels import label_of
from ...store.ontology import Ontology
from ...store.statement import Statement

_MOST_PARTS = 12


def quotation(statement: Statement) -> str:
    ontology = Ontology(statement.file.store)

    def spell(key: str) -> str:
        return key if isinstance(key, Literal) else ontology.spelling(key)

    told: dict[tuple[str, str], list[Concept]] = {}
    for axiom in statement.axioms:
        if said := _said(axiom):
            told.setdefault(said[:2], []).extend(conjuncts(said[2]))
    sentences = []
    for (key, connective), parts in told.items():
        label = label_of(ontology, key)
        shown = written(And(tuple(parts[:_MOST_PARTS])) if len(parts) > 1 else parts[0], spell)
        sentences.append(
            f"{spell(key)}{f' ({label})' * bool(label)} {connective} {shown}{' …' * (len(parts) > _MOST_PARTS)}"
        )
    return "; ".join(sentences[:_MOST_PARTS])


def _said(axiom: ax.Axiom) -> tuple[str, str, Concept] | None:
    if isinstance(axiom, ax.Sentence):
        return axiom.name, {ax.Definition: DEFINED, ax.Assertion: SATISFIES}.get(type(axiom), SUBSUMED), axiom.concept
    if isinstance(axiom, ax.Subclass | ax.Subrelation | ax.Instance) and not axiom.is_echo:
        return axiom.child, SATISFIES if isinstance(axiom, ax.Instance) else SUBSUMED, axiom.parent
    if isinstance(axiom, ax.Fact) and not axiom.is_echo:
        return axiom.subject, SATISFIES, Fills(axiom.relation, axiom.value)
    if isinstance(axiom, ax.Inverse):
        return axiom.relations[0], "is the inverse of", axiom.relations[1]
    return None
