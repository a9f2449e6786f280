"""The type hierarchy, the taxonomy view, and which rules feed which."""

from collections.abc import Iterator
from typing import NamedTuple

from ...semantics.base.budget import Budget
from ...semantics.base.graphs import reachable
from ...semantics.logic.extras import Implication, Query
from ...semantics.logic.iris import BOTTOM
from ...semantics.logic.names import TOP, Kind
from ...semantics.reasoning.chase.theory import theory_of
from ...semantics.reasoning.front import reasoning_of
from ...semantics.reasoning.neighbourhood import Kinship
from ...semantics.store.ontology import Ontology
from ...semantics.store.statement import Mention, Stated, Statement, by_place

_MOST_BRANCHES = 500


Pattern = Stated[Implication | Query]


class Branch(NamedTuple):
    key: str
    is_instance: bool
    equivalents: list[str]
    is_inferred: bool
    has_children: bool
    is_unsatisfiable: bool = False


class Feeding(NamedTuple):
    producer: Statement
    consumer: Statement
    conclusions: list[Mention]


def supertypes(ontology: Ontology, key: str, budget: Budget) -> list[str]:
    if Kind.RELATION in ontology.kinds(key):
        return sorted(set(ontology.relations.parents(key)))
    return [parent for parent, _ in Kinship(ontology, budget).above(key)]


def subtypes(ontology: Ontology, key: str, budget: Budget) -> list[str]:
    if Kind.RELATION in ontology.kinds(key):
        return sorted(set(ontology.relations.children(key)))
    return Kinship(ontology, budget).children(key) if Kind.CONCEPT in ontology.kinds(key) else []


def branches(ontology: Ontology, parent: str, budget: Budget) -> tuple[list[Branch], int]:
    """The concepts and then the instances directly under a concept, and how many more there are.

    The unsatisfiable concepts are under `BOTTOM`, which comes first under the top if there are any.
    """
    empty = _unsatisfiable(ontology, budget) if parent in (TOP, BOTTOM) else []
    if parent == BOTTOM:
        shown = empty[:_MOST_BRANCHES]
        return [Branch(key, False, [], True, False, True) for key in shown], len(empty) - len(shown)
    kin = Kinship(ontology, budget)
    concepts = [key for key in kin.children(parent) if all(key < same for same in kin.equivalents(key))]
    rows = [*((key, False) for key in concepts), *((key, True) for key in kin.direct_instances(parent))]
    found = [
        Branch(
            key,
            is_instance,
            [] if is_instance else kin.equivalents(key),
            parent != TOP and dict(kin.above(key)).get(parent) is None,
            not is_instance and bool(kin.children(key) or kin.direct_instances(key)),
        )
        for key, is_instance in rows[:_MOST_BRANCHES]
    ]
    return [Branch(BOTTOM, False, [], True, True, True)] * bool(empty) + found, len(rows) - len(found)


def _unsatisfiable(ontology: Ontology, budget: Budget) -> list[str]:
    reasoning = reasoning_of(ontology.store)
    taxonomy = reasoning.taxonomy(budget) if reasoning.can_infer else None
    return taxonomy.unsatisfiable() if taxonomy and taxonomy.is_consistent() else []


def pattern_of(statement: Statement | None) -> Pattern | None:
    axiom = statement.axioms[0] if statement and statement.axioms else None
    return Stated(statement, axiom) if statement and isinstance(axiom, Implication | Query) else None


def feedings(ontology: Ontology) -> Iterator[Feeding]:
    """A rule feeds a rule or a query whose premise has what it concludes, or what the ontology makes of that."""
    index, rules_about = ontology.store.index, theory_of(ontology).rules_about
    consumers: dict[str, list[Pattern]] = {}
    for pattern in sorted((*index.stated(Implication), *index.stated(Query)), key=by_place):
        for atom in pattern.axiom.premise:
            consumers.setdefault(atom.predicate, []).append(pattern)

    def implied(known: tuple[str, int]) -> list[tuple[str, int]]:
        return [(atom.predicate, len(atom.terms)) for rule in rules_about(*known) for atom in rule.conclusion]

    for rule in sorted(index.stated(Implication), key=by_place):
        fed: dict[Statement, list[Mention]] = {}
        for mention, terms in rule.statement.structure.sides[1].triples:
            patterns = (p for key, _ in reachable([(mention.key, len(terms))], implied) for p in consumers.get(key, ()))
            for pattern in dict.fromkeys(patterns):
                fed.setdefault(pattern.statement, []).append(mention)
        yield from (Feeding(rule.statement, consumer, mentions) for consumer, mentions in fed.items())
