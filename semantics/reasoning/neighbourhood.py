"""Where one concept or constant stands in the taxonomy."""

from collections.abc import Callable, Iterator

from ..base.budget import Budget
from ..base.graphs import reachable
from ..logic.concepts import Concept
from ..logic.names import TOP, Kind, is_local
from ..store.labels import iris_for, labels_for
from ..store.lookup import QuestionNames
from ..store.ontology import Ontology
from ..store.sentences import Definition
from ..store.statement import Statement
from ..store.store import Store
from ..store.told import Instance, Subclass
from .front import reasoning_of
from .results import INCONSISTENT, Neighbourhood


def locate(names: QuestionNames, concept: Concept, budget: Budget) -> Neighbourhood:
    ontology, reasoning = names.ontology, reasoning_of(names.ontology.store)
    reasoning.consult_full_reasoner(budget, concept)
    taxonomy = reasoning.taxonomy(budget, concept)

    def at_any_depth(step: Callable[[Concept], list[str]]) -> list[str]:
        return ontology.in_order(reachable(step(concept), step))

    sides = [side(concept) for side in (taxonomy.parents, taxonomy.equivalents, taxonomy.children, taxonomy.instances)]
    sides += at_any_depth(taxonomy.parents), at_any_depth(taxonomy.children)
    parents, equivalents, children, instances, subsumers, subsumees = (tuple(map(ontology.spelling, s)) for s in sides)
    keys = {key for side in sides for key in side}
    return Neighbourhood(
        parents,
        equivalents,
        children,
        instances,
        subsumers,
        subsumees,
        satisfiable=taxonomy.is_satisfiable(concept),
        complete=reasoning.is_place_certain(concept, budget),
        notes=names.notes() if taxonomy.is_consistent() else (INCONSISTENT, *names.notes()),
        labels=labels_for(ontology, keys),
        iris=iris_for(ontology, keys),
    )


def concepts_of(ontology: Ontology, constant: str, budget: Budget) -> list[str]:
    reasoning = reasoning_of(ontology.store)
    reasoning.consult_full_reasoner(budget)
    taxonomy = reasoning.taxonomy(budget)
    return list(map(ontology.spelling, reachable(taxonomy.types(constant), taxonomy.parents)))


def inferred_arcs(store: Store, budget: Budget) -> Iterator[tuple[str, str, str, Statement]]:
    """The taxonomy's direct arcs that are not told, each with the statement that best accounts for it."""
    reasoning = reasoning_of(store)
    if not reasoning.can_infer:
        return
    ontology, taxonomy = Ontology(store), reasoning.taxonomy(budget)
    graph = taxonomy.graph()
    concepts = {key: [node, *graph.parents(node)] for key, node in graph.places.items()}
    constants = {key: graph.types(key) for key in taxonomy.constants()}
    for label, nodes_above in (("subclass-of", concepts), ("instance", constants)):
        for key in ontology.in_order(nodes_above):
            stated = ontology.types(key) if label == "instance" else ontology.concepts.parents(key)
            above = (name for node in nodes_above[key] for name in graph.nodes[node])
            for parent in ontology.in_order(name for name in above if name not in (key, TOP, *stated)):
                if reason := _best_reason(ontology, key, parent):
                    yield key, label, parent, reason


def _best_reason(ontology: Ontology, child: str, parent: str) -> Statement | None:
    for name in (parent, child):
        if definitions := ontology.told(Definition, "name", name):
            return definitions[0].statement
    users = ontology.symbols.statements(child)
    return min(users, key=lambda statement: statement.order, default=None)


class Kinship:
    """The direct links of the taxonomy. Where nothing can be inferred they are the told ones, and cost no reasoning."""

    def __init__(self, ontology: Ontology, budget: Budget) -> None:
        self._ontology = ontology
        reasoning = reasoning_of(ontology.store)
        self._inferred = reasoning.taxonomy(budget) if reasoning.can_infer else None
        self._members: dict[str, list[str]] | None = None

    def above(self, key: str) -> list[tuple[str, Statement | None]]:
        """A concept's parents or an instance's concepts, each with the statement that tells it, if one does."""
        is_concept = Kind.CONCEPT in self._ontology.kinds(key)
        links = self._ontology.told(Subclass if is_concept else Instance, "child", key)
        told = {link.parent: link.statement for link in reversed(links)}
        if self._inferred:
            return [
                (p, told.get(p)) for p in (self._inferred.parents(key) if is_concept else self._inferred.types(key))
            ]
        return sorted(told.items()) or ([] if key == TOP else [(TOP, None)])

    def equivalents(self, key: str) -> list[str]:
        return self._inferred.equivalents(key) if self._inferred and Kind.CONCEPT in self._ontology.kinds(key) else []

    def children(self, concept: str) -> list[str]:
        if self._inferred:
            return self._inferred.children(concept)
        found = set(self._ontology.concepts.children(concept))
        if concept == TOP:
            has_parent, keys = self._ontology.store.index.by(Subclass, "child"), self._ontology.symbols.keys()
            found.update(
                k for k in keys if k not in has_parent and k != TOP and Kind.CONCEPT in self._ontology.kinds(k)
            )
        return sorted(found)

    def direct_instances(self, concept: str) -> list[str]:
        if self._inferred is None:
            return sorted(
                {a.child for a in self._ontology.unordered(Instance, "parent", concept) if not is_local(a.child)}
            )
        if self._members is None:
            self._members = {}
            for constant in self._ontology.in_order(self._inferred.constants()):
                for key in self._inferred.types(constant):
                    self._members.setdefault(key, []).append(constant)
        return self._members.get(concept, [])
