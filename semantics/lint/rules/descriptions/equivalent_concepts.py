from ....base.budget import Budget
from ....logic.axioms import Definition
from ....store.ontology import Ontology
from ....store.statement import Occurrence, by_place
from ...finding import Note
from ...rule import Findings, Rule

RULE = Rule(
    "equivalent-concepts",
    "warning",
    "Two atoms turn out to mean the same.",
    "Often one of the definitions lacks the part that was meant to set it apart.",
    {
        "dl": """
        (Parent ≐ [AND Person [EXISTS 1 :Child]])
        (Mother ≐ [AND Parent Person [EXISTS 1 :Child]])  ; ontolens: ignore[redundant-conjunct]
        """
    },
    notations=("dl",),
)


@RULE.on_reasoning("dl")
def check(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.structural.service import reasoner_of

    reasoner = reasoner_of(ontology.store)
    for keys in [keys for keys in reasoner.taxonomy(budget).nodes.values() if len(keys) > 1]:
        told = {key: reasoner.terminology.told(key).definition for key in keys}
        definitions: list[Definition] = sorted(filter(None, told.values()), key=by_place)
        original = min((key for key in keys if not told[key]), default=None) or definitions[0].name
        declaration = ontology.declaration(original)
        for definition in definitions:
            if definition.name != original and RULE.applies_to(definition.statement):
                here = Occurrence(definition.statement, definition.statement.mentions[0])
                message = f"{ontology.quoted(definition.name)} means the same as {ontology.quoted(original)}"
                yield RULE.finding(here, message, [Note(declaration, "the other one")] if declaration else [])
