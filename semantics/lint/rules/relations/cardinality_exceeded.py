from ....logic.literals import Literal
from ....logic.names import Kind
from ....notations import OWL_NAMES
from ....store.ontology import Ontology
from ....store.statement import by_place
from ....store.symbols import Standing
from ....store.told import Fact, Functional
from ...finding import Note
from ...rule import Findings, Rule

RULE = Rule(
    "cardinality-exceeded",
    "warning",
    "An instance has two values for a functional relation.",
    """
    `(funct A 1)` allows one value at most, counting the values of the relation's restrictions. A, the first
    side of `funct`, is never enforced, because real ontologies use it loosely. In the description logic and OWL,
    the values of `FILLS` count, inherited or at any depth, and so does a restriction that calls for two or more. Where
    OWL makes the relation functional, two values that OWL gives it are one individual, and no fault.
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
    notations=("ontule", "dl", *OWL_NAMES),
)


@RULE.on_name(Kind.INDIVIDUAL)
def check(ontology: Ontology, key: str, _: Standing) -> Findings:
    facts = sorted((fact for fact in ontology.unordered(Fact, "subject", key) if fact.name), key=by_place)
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
