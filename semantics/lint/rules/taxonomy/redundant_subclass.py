from functools import partial

from ....base.wording import chained
from ....logic.axioms import Subclass
from ....logic.names import Kind
from ....store.ontology import Ontology
from ....store.symbols import Standing
from ... import removing
from ...finding import Note
from ...rule import Findings, Rule

RULE = Rule(
    "redundant-subclass",
    "info",
    "A `subclass-of` is implied by other arcs.",
    "The hierarchy means the same without it, and the shortcut is easily forgotten when a concept moves.",
    {
        "ontule": """
        (subclass-of ££device ££entity)
        (subclass-of ££lamp ££device)
        (subclass-of ££lamp ££entity)
        """
    },
    notations=("ontule",),
    fix="remove it, and move its comments to the arc that stays (safe, if no comment or spelling is lost).",
)


@RULE.on_name(Kind.CONCEPT)
def check(ontology: Ontology, key: str, _: Standing) -> Findings:
    links = ontology.axioms(Subclass, "child", key)
    if len(links) < 2 or ontology.concepts.cycle_of(key):
        return
    # The first link to each parent; a repetition is another rule's finding.
    firsts = {link.parent: link for link in reversed(links) if RULE.applies_to(link.statement)}
    for parent, link in firsts.items():
        others = [other for other in firsts if other != parent and ontology.is_subclass(other, parent)]
        # Two parents in one cycle would each excuse the other.
        others = [other for other in others if not ontology.is_subclass(parent, other)]
        way = ontology.links_up(ontology.concepts, others, parent) if others else []
        if way and all(RULE.applies_to(step.statement) for step in way):
            way = [firsts[way[0].child], *way]
            names = [ontology.spelling(name) for name in (key, *(step.parent for step in way))]
            related = [Note(step.statement, "part of the longer way") for step in way]
            message = f"this is already implied: {chained(names)}"
            yield RULE.finding(
                link.statement,
                message,
                related,
                partial(removing.superseded, "Remove the redundant arc", link.statement, way[0].statement),
            )
