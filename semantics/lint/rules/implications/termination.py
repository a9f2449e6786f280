from ....base.budget import Budget
from ....base.wording import chained
from ....store.ontology import Ontology
from ....store.statement import Statement
from ...finding import Place
from ...rule import Findings, Rule

_ANCESTORS = "Rule Parents: Human ?child -> ?child hasParent (Human).\n"

MAY_NOT_TERMINATE = Rule(
    "may-not-terminate",
    "info",
    "An individual that a rule creates can set the same rule off again.",
    """
    The rules are not weakly acyclic; the message gives the cycle. The chase may end all the same, because it
    reuses individuals: two rules that mirror each other are reported here and are harmless.
    """,
    {"etalog": _ANCESTORS},
    notations=("etalog",),
)

CHASE_LIMIT = Rule(
    "chase-limit",
    "warning",
    "The chase was stopped by a limit.",
    """
    It is reported on the rule or general statement that ran away. What was derived is true, but there may be
    more. The limits are `chase-depth`, `chase-facts` and `seconds` under `[limits]`.
    """,
    {"etalog": "// ontolens: ignore[may-not-terminate]\n" + _ANCESTORS + "Human Ada.\n"},
    notations=("etalog", "pnet"),
)


@MAY_NOT_TERMINATE.on_reasoning("etalog")
def check_cycles(ontology: Ontology, _: Budget) -> Findings:
    from ....reasoning.chase.termination import runaway_cycles
    from ....reasoning.chase.theory import theory_of

    for rule, cycle in runaway_cycles(theory_of(ontology)):
        names = [
            ontology.spelling(p) + ("" if places == 1 else f" ({('subject', 'object')[at]})") for p, places, at in cycle
        ]
        message = f"what this rule creates can set it off again: {chained(names)}"
        yield MAY_NOT_TERMINATE.finding(first_line(rule.source.statement), message)


@CHASE_LIMIT.on_reasoning("etalog")
def check_limits(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.chase.world import world_of

    world = world_of(ontology.store, budget)
    for limit, rule in world.chase.stops:
        if rule:
            name = f"rule `{rule.source.name}`" if rule.source.name else "this rule"
            yield CHASE_LIMIT.finding(
                first_line(rule.source.statement), f"{name} was stopped: {ontology.store.config.limits.explain(limit)}"
            )


def first_line(statement: Statement) -> Place:
    return Place(statement, 0, len(statement.text.splitlines()[0]))
