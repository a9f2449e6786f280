from ....logic.atoms import connected
from ....logic.extras import Implication
from ....store.ontology import Ontology
from ....store.places import at
from ....store.statement import Statement
from ...rule import Findings, Rule

RULE = Rule(
    "disconnected-premise",
    "warning",
    "A rule's premise has parts that share no variable.",
    "The rule fires for every combination of their matches, which is rarely meant and can be very many.",
    {"etalog": "Rule: Human ?person, Selling ?sale -> ?sale hasAgent ?person.\n"},
    notations=("etalog",),
)


@RULE.on_axiom(Implication)
def check(_: Ontology, statement: Statement, rule: Implication) -> Findings:
    parts = connected(rule.premise, lambda _: True)
    if len(parts) > 1:
        first, second = (statement.structure.triples[rule.premise.index(part[0])].predicate for part in parts[:2])
        message = f"this shares no variable with `{first.spelling}`, so the rule fires for every combination of the two"
        yield RULE.finding(at(statement, second), message)
