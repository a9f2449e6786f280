from ....base.budget import Budget
from ....logic.extras import Implication
from ....logic.literals import Literal
from ....store.ontology import Ontology
from ....store.places import at
from ....store.statement import Statement
from ....store.told import Functional
from ...finding import Note
from ...rule import Findings, Rule

RULE = Rule(
    "functional-conflict",
    "error",
    "A functional relation has two different literals or named individuals as its value.",
    """
    The values may be stated or derived; the related places show how. The finding is a warning where a rule
    gives a functional relation two variables as values, which forces them to be one individual.
    """,
    {
        "etalog": """
        Rule: hasAge(?x, ?a), hasAge(?x, ?b) -> ?a = ?b.
        Human Ada hasAge 36.
        Human Ada hasAge 37.
        """
    },
    notations=("etalog",),
)


@RULE.on_axiom(Implication)
def check_rule(ontology: Ontology, statement: Statement, _: Implication) -> Findings:
    from ....reasoning.chase.theory import functionality

    structure = statement.structure
    firsts: dict[tuple[Functional, str], str] = {}
    for number, (predicate, terms) in enumerate(structure.triples):
        for backwards in (False, True) if len(terms) == 2 else ():
            limit = functionality(ontology, predicate.key, backwards)
            start, value = terms[::-1] if backwards else terms
            if limit is None or (first := firsts.setdefault((limit, start), value)) == value:
                continue
            if number >= len(structure.sides[0].triples):
                is_certain = first not in structure.unknowns and value not in structure.unknowns
                both = " and ".join(f"`{_called(ontology, statement, term)}`" for term in (first, value))
                outcome = "cannot give it both {}" if is_certain else "forces {} to be one individual"
                message = f"{ontology.quoted(limit.relation)} is functional, so this rule {outcome.format(both)}"
                related = [Note(limit.statement, "it is declared functional here")]
                yield RULE.finding(
                    at(statement, predicate), message, related, severity="error" if is_certain else "warning"
                )


@RULE.on_reasoning("etalog")
def check_chase(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.chase.derivation import derivation
    from ....reasoning.chase.world import world_of

    if not world_of(ontology.store, budget).chase.conflicts:
        return
    world = world_of(ontology.store, budget, traces=True)
    for one, other, reason in world.chase.conflicts.values():
        budget.tick()
        steps = [step for step in derivation(world, list(reason.premises), budget) if step.statement]
        involved = [*(step.statement for step in steps if step.statement), reason.rule.source.statement]
        nearest = [
            step.statement for step in steps if step.statement and step.depth == 0 and RULE.applies_to(step.statement)
        ]
        here = max(nearest or filter(RULE.applies_to, involved), key=lambda statement: statement.order, default=None)
        if here is not None:
            source, both = reason.rule.source, f"`{world.spelling(one)}` and `{world.spelling(other)}`"
            if isinstance(source, Functional):
                holder = world.spelling(reason.premises[0][1][source.backwards])
                message = f"{ontology.quoted(source.relation)} is functional, but `{holder}` gets both {both}"
            else:
                culprit = f"rule `{source.axiom.name}`" if source.axiom.name else "a rule"
                message = f"{culprit} makes {both} one, which they cannot be"
            yield RULE.finding(here, message, (Note(statement, "this takes part") for statement in involved))


def _called(ontology: Ontology, statement: Statement, term: str) -> str:
    if unknown := statement.structure.unknowns.get(term):
        return unknown.name or f"({statement.text[unknown.start : unknown.end]})"
    return term if isinstance(term, Literal) else ontology.spelling(term)
