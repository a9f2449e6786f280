from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from ....base.graphs import components, shortest_route
from ....base.wording import chained
from ....logic.axioms import SubClassOf
from ....logic.iris import is_iri
from ....logic.names import Kind
from ....store.hierarchy import Hierarchy
from ....store.labels import labels_for, titled
from ....store.ontology import Ontology
from ....store.places import of_entry
from ....store.statement import by_place
from ....store.symbols import Standing
from ....store.told import Link
from ...finding import Finding, Note
from ...rule import Findings, Rule

SUBCLASS_CYCLE = Rule(
    "subclass-cycle",
    "error",
    "A concept is its own ancestor.",
    """
    Each tangle of cycles is reported once, at the last of its statements, and the message spells one cycle.
    In OWL only subclass axioms between different named classes count: an equivalence is no cycle.
    """,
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
    links = (link for member in cycle.members for link in ontology.told(hierarchy.link, "child", member))
    ours = [link for link in links if link.parent in cycle.members]
    if any(link.statement.file.notation.is_terminology for link in ours):
        return ()  # It is a `cyclic-definition`.
    if not all(link.statement.file.notation.is_owl for link in ours):
        last = max(ours, key=partial(_blame, rule))
        return [_finding(rule, complaint, ontology, last, ontology.links_up(hierarchy, [last.parent], last.child))]
    return [_finding(rule, complaint, ontology, *found) for found in _asserted_cycles(rule, ours)]


def _asserted_cycles(rule: Rule, links: list[Link]) -> Iterator[tuple[Link, list[Link]]]:
    """For each tangle of plain subclass axioms, its last link and the way back."""
    up: defaultdict[str, dict[str, Link]] = defaultdict(dict)
    for link in sorted(links, key=lambda link: (link.child, link.parent, _blame(rule, link))):
        stated = (axiom[:2] for axiom in link.statement.axioms if type(axiom) is SubClassOf)
        if link.child != link.parent and (link.child, link.parent) in stated:
            up[link.child][link.parent] = link
    for tangle in map(set, components(list(up), up.__getitem__)):
        if within := [link for child in tangle for parent, link in up[child].items() if parent in tangle]:
            last = max(within, key=partial(_blame, rule))
            route = shortest_route([last.parent], last.child, up.__getitem__) or []
            yield last, [up[child][parent] for child, parent in pairwise(route)]


def _blame(rule: Rule, link: Link) -> tuple[bool, tuple[str, int], str, str]:
    """A file that is reported on takes it before one that is only read."""
    return rule.applies_to(link.statement), by_place(link), link.parent, link.child


def _finding(rule: Rule, complaint: str, ontology: Ontology, last: Link, way_back: list[Link]) -> Finding:
    keys = [last.child, last.parent, *(link.parent for link in way_back)]
    labels = labels_for(ontology, filter(is_iri, keys))
    names = [titled(ontology.spelling(key), labels) for key in keys]
    message = f"{ontology.quoted(last.child)} {complaint}: {chained(names)}"
    return rule.finding(of_entry(last), message, (Note(of_entry(link), "part of the cycle") for link in way_back))
