"""Finds the concepts and individuals that fall under two disjoint concepts, but only by inference.

A mark is a disjoint set with one of its members. Each node of the inferred taxonomy has the marks of its own names and
inherits those of its parents. Two marks of one set are a clash: the concept is unsatisfiable, or what is told of the
individual is inconsistent. The book's logic has no disjointness, so nothing is inferred from a clash.

Invariant: a clash is reported only where its two marks first meet, and not if the told hierarchy alone shows it.
"""

from collections.abc import Iterator
from itertools import combinations

from ...base.budget import Budget
from ...base.graphs import evaluate
from ...store.ontology import Ontology
from ...store.statement import by_place
from ...store.told import Disjoint
from .forms import Form
from .service import reasoner_of

Marks = frozenset[tuple[object, str]]


def inferred_clashes(ontology: Ontology, budget: Budget) -> Iterator[tuple[str, str, str, Disjoint]]:
    """For each clash: the name that has it, the two disjoint concepts, and the axiom that lists the first."""
    if not ontology.store.index.all(Disjoint):
        return
    reasoner = reasoner_of(ontology.store)
    taxonomy = reasoner.taxonomy(budget)
    marks: dict[Form, Marks] = {}

    def parents(node: Form) -> list[Form]:
        return taxonomy.parents(node, budget)

    def own_and_inherited(node: Form) -> Marks:
        keys = taxonomy.nodes.get(node, ())
        own = ((axiom.name or axiom, key) for key in keys for axiom in ontology.told(Disjoint, "concepts", key))
        return frozenset(own).union(*(marks[parent] for parent in parents(node)))

    def marks_of(node: Form) -> Marks:
        return evaluate(node, marks, parents, own_and_inherited, budget.tick)

    def is_told_under(concepts: list[str], subsumer: str) -> bool:
        return any(ontology.is_subclass(concept, subsumer) for concept in concepts)

    def first_clash(
        key: str, nodes: list[Form], above: list[Form], told: list[str]
    ) -> Iterator[tuple[str, str, str, Disjoint]]:
        """Among the marks of `nodes`, one that no node `above` has and that the `told` concepts do not show."""
        all_marks: Marks = frozenset().union(*map(marks_of, nodes))
        clashes: list[tuple[str, str, Disjoint]] = []
        for pair in combinations(sorted(all_marks, key=lambda mark: mark[1]), 2):
            (group, one), (other_group, other) = pair
            if group != other_group:
                continue
            is_inherited = any(marks_of(node).issuperset(pair) for node in above)
            if is_inherited or (is_told_under(told, one) and is_told_under(told, other)):
                continue
            listings = ontology.told(Disjoint, "concepts", one)
            clashes += ((one, other, listing) for listing in listings if (listing.name or listing) == group)
        if clashes:
            yield key, *min(clashes, key=lambda clash: (clash[:2], by_place(clash[2])))

    for key, node in list(taxonomy.places.items()):
        yield from first_clash(key, [node], parents(node), [key])
    for key in reasoner.constants():
        nodes = reasoner.most_specific_concepts(key, budget)
        yield from first_clash(key, nodes, nodes, ontology.types(key))
