from collections.abc import Iterator, Sequence
from itertools import combinations

from ....base.budget import Budget
from ....logic.names import Kind
from ....notations import OWN_NAMES
from ....store.labels import cited
from ....store.ontology import Ontology
from ....store.places import at, of_entry
from ....store.statement import Statement, by_place
from ....store.told import Disjoint, Instance, Link, Subclass
from ...finding import Finding, Note
from ...rule import Findings, Rule

RULE = Rule(
    "disjointness-violation",
    "error",
    "Something falls under two disjoint concepts.",
    """
    It is reported where the two first meet, and not again further down. The rule also reports a
    `disjoint-concepts` statement whose concepts are not under its third argument, and a conjunction of disjoint
    concepts at any depth of a description. In a file of OWL, such a clash is an `unsatisfiable-concept`
    or an `inconsistent-knowledge-base` instead.
    """,
    {
        "ontule": """
        (subclass-of ££sensor ££entity)
        (subclass-of ££actuator ££entity)
        (disjoint-set (££sensor ££actuator))
        (subclass-of ££thermostat ££sensor)
        (subclass-of ££thermostat ££actuator)
        """
    },
    notations=OWN_NAMES,
    yields_to_inference=True,
)


RULE.on_name(Kind.CONCEPT)(lambda ontology, key, _: _of_concept(ontology, key))
RULE.on_name(Kind.INDIVIDUAL, Kind.VARIABLE)(lambda ontology, key, _: _of_individual(ontology, key))


def violating(ontology: Ontology, keys: list[str], budget: Budget) -> Iterator[str]:
    """Those of the keys whose clash is this rule's to report, so that no other rule reports it again."""
    if not keys or all(file.notation.is_owl for file in ontology.store.files.values()):
        return
    inferred = dict(_inferred(ontology, budget)) if ontology.store.uses("dl") else {}
    for key in keys:
        found = (inferred.get(key), *_of_concept(ontology, key), *_of_individual(ontology, key))
        if any(finding and not finding.place.file.notation.is_owl for finding in found):
            yield key


def is_violation(ontology: Ontology, statement: Statement) -> bool:
    """Whether this rule reports a clash within the statement, as it does in a rule of Etalog."""
    checks = (check for notation, check in RULE.statement_checks if notation == statement.file.notation.name)
    return any(True for check in checks for _ in check(ontology, statement))


def _of_concept(ontology: Ontology, key: str) -> Findings:
    links = ontology.told(Subclass, "child", key)
    can_meet_here = len(links) > 1 or (links and ontology.has(Disjoint, "concepts", key))
    return _meeting(ontology, key, links, [key]) if can_meet_here else ()


def _of_individual(ontology: Ontology, key: str) -> Findings:
    links = ontology.told(Instance, "child", key)
    return _meeting(ontology, key, links, [link.parent for link in links]) if len(links) > 1 else ()


@RULE.on_told(Disjoint)
def check_upper(ontology: Ontology, axiom: Disjoint) -> Findings:
    upper = axiom.upper
    if upper is not None and ontology.standing(upper).is_sound(Kind.CONCEPT):
        for key in dict.fromkeys(axiom.concepts):
            is_concept = ontology.standing(key).is_sound(Kind.CONCEPT)
            if is_concept and not ontology.is_subclass(key, upper) and ontology.is_placed(key):
                message = f"{ontology.quoted(key)} is not under {ontology.quoted(upper)}, as this statement assumes"
                related = [Note(a.statement, "its parent") for a in ontology.told(Subclass, "child", key)]
                yield RULE.finding(at(axiom.statement, axiom.statement.mention_of(key)), message, related)


@RULE.on_reasoning("dl")
def check_inferred(ontology: Ontology, budget: Budget) -> Findings:
    return (finding for _, finding in _inferred(ontology, budget))


def _inferred(ontology: Ontology, budget: Budget) -> Iterator[tuple[str, Finding]]:
    from ....reasoning.structural.clashes import inferred_clashes

    for key, one, other, listing in inferred_clashes(ontology, budget):
        heads = [head for head in ontology.heads(key) if not head.statement.file.notation.is_ontology]
        if here := next(iter(heads), None) or ontology.declaration(key):
            both = f"{ontology.quoted(one)} and {ontology.quoted(other)}"
            message = f"{ontology.quoted(key)} turns out to fall under both {both}, which are disjoint"
            yield key, RULE.finding(here, message, [Note(listing.statement, "they are declared disjoint here")])


def _meeting(ontology: Ontology, key: str, links: Sequence[Link], starts: list[str]) -> Findings:
    if all(link.statement.file.notation.is_owl for link in links):
        return
    pairs = [
        (one, other, members[one], members[other])
        for members in ontology.disjoint_groups(*starts).values()
        for one, other in combinations(sorted(members), 2)
    ]
    for one, other, *listings in sorted(pairs, key=lambda pair: (pair[:2], by_place(pair[2]))):
        towards = [[a for a in links if ontology.is_subclass(a.parent, goal)] for goal in (one, other)]
        is_sound = all(ontology.standing(concept).is_sound(Kind.CONCEPT) for concept in (one, other))
        if not is_sound or set(towards[0]) & set(towards[1]):
            continue  # They meet further up.
        steps = [(found[0], goal) for found, goal in zip(towards, (one, other), strict=True) if found]
        related = [Note(of_entry(listing), "they are declared disjoint here") for listing in listings]
        for step, goal in steps:
            way = [step, *ontology.links_up(ontology.concepts, [step.parent], goal)]
            related += (Note(of_entry(link), f"this leads to {cited(ontology, goal)}") for link in way)
        if len(steps) == 2:
            both = f"{cited(ontology, one)} and {cited(ontology, other)}"
            message = f"{cited(ontology, key)} falls under both {both}, which are disjoint"
        else:
            message = f"{cited(ontology, key)} falls under {cited(ontology, steps[0][1])}, but the two are disjoint"
        last = max((step for step, _ in steps), key=lambda step: (RULE.applies_to(step.statement), by_place(step)))
        yield RULE.finding(of_entry(last), message, related)
        return
