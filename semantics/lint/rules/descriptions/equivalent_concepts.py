from collections.abc import Iterator
from functools import partial

from ....base.budget import Budget
from ....base.graphs import reachable
from ....logic.axioms import EquivalentClasses
from ....logic.concepts import Concept
from ....notations import OWL_NAMES
from ....store.labels import cited
from ....store.ontology import Ontology
from ....store.sources import Citation
from ....store.statement import Occurrence
from ....store.told import definitions_in
from ...finding import Note
from ...rule import Findings, Rule

RULE = Rule(
    "equivalent-concepts",
    "warning",
    "Two concepts turn out to mean the same.",
    "Often one of the definitions lacks the part that was meant to set it apart.",
    {
        "dl": """
        (Parent ≐ [AND Person [EXISTS 1 :Child]])
        (Mother ≐ [AND Parent Person [EXISTS 1 :Child]])  ; ontolens: ignore[redundant-conjunct]
        """
    },
    notations=("dl", *OWL_NAMES),
)


@RULE.on_reasoning(*RULE.notations or ())
def check(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.front import reasoning_of

    reasoning = reasoning_of(ontology.store)
    for keys in reasoning.taxonomy(budget).synonyms() if reasoning.has_descriptions else ():
        definitions = [found for key in keys if (found := _definition(ontology, key))]
        definitions.sort(key=lambda definition: definition[1].statement.order)
        undefined = set(keys).difference(key for key, _ in definitions)
        original = min(undefined, default=None) or definitions[0][0]
        declaration = ontology.declaration(original)
        # Names that OWL states to be the same are so on purpose.
        stated_to_be_the_same = set(reachable([original], partial(_stated_equivalents, ontology)))
        for key, citation in definitions:
            if key not in stated_to_be_the_same and RULE.applies_to(citation.statement):
                stated_to_be_the_same.update(reachable([key], partial(_stated_equivalents, ontology)))
                statement = citation.statement
                here = (
                    citation.place if statement.file.notation.is_owl else Occurrence(statement, statement.mentions[0])
                )
                message = f"{cited(ontology, key)} means the same as {cited(ontology, original)}"
                yield RULE.finding(here, message, [Note(declaration, "the other one")] if declaration else [])


def _definitions(ontology: Ontology, key: str) -> Iterator[tuple[Citation, Concept]]:
    for statement in sorted(ontology.symbols.statements(key), key=lambda statement: statement.order):
        for axiom in statement.axioms:
            if isinstance(axiom, EquivalentClasses):
                concepts = (concept for name, concept in definitions_in(statement, axiom) if name == key)
                yield from ((Citation(statement, axiom), concept) for concept in concepts)


def _definition(ontology: Ontology, key: str) -> tuple[str, Citation] | None:
    for citation, concept in _definitions(ontology, key):
        if not (citation.statement.file.notation.is_owl and isinstance(concept, str)):
            return key, citation
    return None


def _stated_equivalents(ontology: Ontology, key: str) -> list[str]:
    of_owl = (concept for citation, concept in _definitions(ontology, key) if citation.statement.file.notation.is_owl)
    return [concept for concept in of_owl if isinstance(concept, str)]
