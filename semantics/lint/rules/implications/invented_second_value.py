from collections.abc import Iterator
from functools import partial

from ....base.budget import Budget
from ....store import edits
from ....store.edits import Fix
from ....store.ontology import Ontology
from ....store.places import at
from ....store.statement import Stated, Statement
from ...rule import Findings, Rule

RULE = Rule(
    "invented-second-value",
    "info",
    "A rule invents a value for a relation that already has one.",
    """
    The value that is there does not meet all that the rule says about it, so the chase adds another. If the
    relation is functional, the chase takes the value that is there instead. Declare that with the rule
    in the message, with `(funct N 1)` in OnTule, or in OWL.
    """,
    {
        "etalog": """
        Rule Sellers: Selling ?s -> ?s hasAgent (Agent).
        Selling #1 hasAgent (Human Ann).
        """
    },
    notations=("etalog",),
    fix="declare the relation functional (unsafe).",
)


@RULE.on_reasoning("etalog")
def check_chase(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.chase.second_values import advice, declaration, second_values
    from ....reasoning.chase.world import world_of

    if not any(second_values(world_of(ontology.store, budget))):
        return
    world = world_of(ontology.store, budget, traces=True)
    for found in second_values(world):
        reason = world.chase.reasons.get((found.relation, (found.subject, found.invented)))
        if reason and isinstance(reason.rule.source, Stated) and RULE.applies_to(reason.rule.source.statement):
            statement = reason.rule.source.statement
            conclusion = statement.structure.sides[-1].triples
            uses = [at(statement, t.predicate) for t in conclusion if t.predicate.key == found.relation]
            fixes = partial(_declare, statement, declaration(world, found.relation))
            yield RULE.finding(uses[0] if uses else statement, advice(world, found), fixes=fixes)


def _declare(statement: Statement, rule: str) -> Iterator[Fix]:
    yield Fix("Declare the relation functional", (edits.insert_above(statement, rule),), is_safe=False)
