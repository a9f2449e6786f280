"""What falls under two disjoint concepts only by inference."""

from collections.abc import Iterator
from itertools import combinations

from ...base.budget import Budget
from ...base.graphs import evaluate
from ...logic.axioms import Disjoint
from ...store.ontology import Ontology
from ...store.statement import by_place
from .forms import Form
from .service import reasoner_of

Marks = frozenset[tuple[object, str]]


def inferred_clashes(ontology: Ontology, budget: Budget) -> Iterator[tuple[str, str, str, Disjoint]]:
    """The name where the two first meet, the two, and the axiom that lists one of them."""
    if not ontology.store.axioms.all(Disjoint):
        return
    reasoner = reasoner_of(ontology.store)
    taxonomy = reasoner.taxonomy(budget)
    marks: dict[Form, Marks] = {}

    def parents(node: Form) -> list[Form]:
        return taxonomy.parents(node, budget)

    def own_and_inherited(node: Form) -> Marks:
        own = (
            (a.name or a, key)
            for key in taxonomy.nodes.get(node, ())
            for a in ontology.axioms(Disjoint, "concepts", key)
        )
        return frozenset(own).union(*(marks[parent] for parent in parents(node)))

    def marks_of(node: Form) -> Marks:
        return evaluate(node, marks, parents, own_and_inherited, budget.tick)

    def first_clash(
        key: str, nodes: list[Form], above: list[Form], told: list[str]
    ) -> Iterator[tuple[str, str, str, Disjoint]]:
        found = sorted(frozenset[tuple[object, str]]().union(*map(marks_of, nodes)), key=lambda mark: mark[1])
        clashes = [
            (one[1], other[1], listing)
            for one, other in combinations(found, 2)
            if one[0] == other[0] and not any({one, other} <= marks_of(node) for node in above)
            if not all(any(ontology.is_subclass(concept, mark[1]) for concept in told) for mark in (one, other))
            for listing in ontology.axioms(Disjoint, "concepts", one[1])
            if (listing.name or listing) == one[0]
        ]
        if clashes:
            yield key, *min(clashes, key=lambda clash: (clash[:2], by_place(clash[2])))

    for key, node in list(taxonomy.places.items()):
        yield from first_clash(key, [node], parents(node), [key])
    for key in reasoner.constants():
        nodes = reasoner.most_specific_concepts(key, budget)
        yield from first_clash(key, nodes, nodes, ontology.types(key))
