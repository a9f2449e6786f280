from ....logic.axioms import Fact, Functional
from ....logic.names import Kind, Literal
from ....store.ontology import Ontology
from ....store.symbols import Standing
from ...finding import Note
from ...rule import Findings, Rule

RULE = Rule(
    "cardinality-exceeded",
    "warning",
    "An instance has two values for a functional relation.",
    """
    `(funct A 1)` allows one value at most, counting the values of the relation's restrictions. A, the first
    side of `funct`, is never enforced, because real ontologies use it loosely.
    """,
    {
        "ontule": """
        (relation &is-in (domain ££entity) (range ££entity) (funct N 1))
        (instance £spot ££entity)
        (instance £hall ££entity)
        (instance £attic ££entity)
        (relinstance &is-in-1 &is-in £spot £hall)
        (relinstance &is-in-2 &is-in £spot £attic)
        """
    },
    notations=("ontule",),
)


@RULE.on_name(Kind.INDIVIDUAL)
def check(ontology: Ontology, key: str, _: Standing) -> Findings:
    facts = [fact for fact in ontology.axioms(Fact, "subject", key) if fact.name]
    firsts: dict[Functional, Fact] = {}
    for fact in facts if len(facts) > 1 else ():
        if not isinstance(fact.value, Literal) and not ontology.standing(fact.value).kinds:
            continue
        limits = [(limit, firsts.setdefault(limit, fact)) for limit in ontology.functionality(fact.relation)]
        for limit, first in limits:
            if _value(first) != _value(fact):
                values = [v if isinstance(v, Literal) else ontology.spelling(v) for v in (first.value, fact.value)]
                message = (
                    f"{ontology.quoted(limit.relation)} allows one value, "
                    f"but {ontology.quoted(key)} has both `{values[0]}` and `{values[1]}`"
                )
                related = [
                    Note(first.statement, "the other value"),
                    Note(limit.statement, "it is functional"),
                ]
                yield RULE.finding(fact.statement, message, related)
                break


def _value(fact: Fact) -> object:
    return fact.value.canonical if isinstance(fact.value, Literal) else fact.value
