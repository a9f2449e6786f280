from ....base.wording import chained
from ....logic.names import Kind
from ....store.hierarchy import Hierarchy
from ....store.ontology import Ontology
from ....store.statement import by_place
from ....store.symbols import Standing
from ...finding import Note
from ...rule import Findings, Rule

SUBCLASS_CYCLE = Rule(
    "subclass-cycle",
    "error",
    "A concept is its own ancestor.",
    "Each tangle of cycles is reported once, at the last of its statements, and the message spells one cycle.",
    {
        "ontule": """
        (subclass-of ££lamp ££light)
        (subclass-of ££light ££lamp)
        """
    },
)

RESTRICTION_CYCLE = Rule(
    "restriction-cycle",
    "error",
    "A relation restricts itself, directly or through others.",
    "Each tangle of cycles is reported once, at the last of its statements, and the message spells one cycle.",
    {
        "ontule": """
        (relation &dims (restricts &controls))
        (relation &controls (restricts &dims))
        """
    },
    notations=("ontule",),
)


@SUBCLASS_CYCLE.on_name(Kind.CONCEPT)
def check_concept(ontology: Ontology, key: str, _: Standing) -> Findings:
    return _check(SUBCLASS_CYCLE, "is a subclass of itself", ontology, ontology.concepts, key)


@RESTRICTION_CYCLE.on_name(Kind.RELATION)
def check_relation(ontology: Ontology, key: str, _: Standing) -> Findings:
    return _check(RESTRICTION_CYCLE, "restricts itself", ontology, ontology.relations, key)


def _check(rule: Rule, complaint: str, ontology: Ontology, hierarchy: Hierarchy, key: str) -> Findings:
    # The linter checks a name again when its cycle changes.
    cycle = hierarchy.cycle_of(key)
    if cycle is None or cycle.first != key:
        return ()
    links = (link for member in cycle.members for link in ontology.axioms(hierarchy.link, "child", member))
    ours = [link for link in links if link.parent in cycle.members]
    if any(link.is_echo for link in ours):
        return ()  # It is a `cyclic-definition`.
    last = max(ours, key=lambda link: (by_place(link), link.parent))
    way_back = ontology.links_up(hierarchy, [last.parent], last.child)
    names = [last.child, last.parent, *(link.parent for link in way_back)]
    message = f"{ontology.quoted(last.child)} {complaint}: {chained(list(map(ontology.spelling, names)))}"
    return [rule.finding(last.statement, message, (Note(a.statement, "part of the cycle") for a in way_back))]
