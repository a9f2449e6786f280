"""Where one concept or constant stands in the taxonomy."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ...base.budget import Budget
from ...base.graphs import reachable
from ...base.results import Result
from ...logic.concepts import Concept
from ...logic.names import TOP, Kind, is_local
from ...store.ontology import Ontology
from ...store.sentences import has_descriptions
from ...store.statement import Statement
from ...store.told import Instance, Subclass
from .forms import Form
from .service import Reasoning, reasoner_of


@dataclass(frozen=True)
class Neighbourhood(Result):
    parents: tuple[str, ...]
    equivalents: tuple[str, ...]
    children: tuple[str, ...]
    instances: tuple[str, ...]
    complete: bool = True
    notes: tuple[str, ...] = ()
    labels: dict[str, str] = field(default_factory=dict)
    """For the names that are opaque ids."""
    iris: dict[str, str] = field(default_factory=dict)


class Surroundings:
    """The same by keys, and one side at a time, since a caller may have no time for all."""

    def __init__(self, ontology: Ontology, budget: Budget) -> None:
        self._budget = budget
        self._in_order = ontology.in_order
        self._reasoner = reasoner_of(ontology.store)
        self._taxonomy = self._reasoner.taxonomy(budget)

    def parents(self, concept: Concept) -> list[str]:
        return self._keys(self._taxonomy.parents(self._form(concept), self._budget))

    def equivalents(self, concept: Concept) -> list[str]:
        return self._in_order(key for key in self._taxonomy.nodes.get(self._form(concept), ()) if key != concept)

    def children(self, concept: Concept) -> list[str]:
        return self._keys(self._taxonomy.children(self._form(concept), self._budget))

    def instances(self, concept: Concept) -> list[str]:
        return self._in_order(self._reasoner.instances(self._form(concept), self._budget))

    def types(self, constant: str) -> list[str]:
        return self._keys(self._reasoner.most_specific_concepts(constant, self._budget))

    def _form(self, concept: Concept) -> Form:
        return self._reasoner.terminology.form(concept, self._budget)

    def _keys(self, nodes: Iterable[Form]) -> list[str]:
        # An atom that only a question or an expectation mentions is no node.
        return self._in_order(key for node in nodes for key in self._taxonomy.nodes.get(node, node.names))


def locate(ontology: Ontology, concept: Concept, budget: Budget) -> Neighbourhood:
    around = Surroundings(ontology, budget)
    sides = (around.parents, around.equivalents, around.children, around.instances)
    parents, equivalents, children, instances = (tuple(map(ontology.spelling, side(concept))) for side in sides)
    is_complete = not ontology.store.derived(Reasoning).left_out(budget)
    return Neighbourhood(parents, equivalents, children, instances, is_complete)


def concepts_of(ontology: Ontology, constant: str, budget: Budget) -> list[str]:
    around = Surroundings(ontology, budget)
    return list(map(ontology.spelling, reachable(around.types(constant), around.parents)))


class Kinship:
    """The direct links of the taxonomy. Where nothing can be inferred they are the told ones, and cost no reasoning."""

    def __init__(self, ontology: Ontology, budget: Budget) -> None:
        self._ontology = ontology
        self._inferred = Surroundings(ontology, budget) if has_descriptions(ontology.store.index) else None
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
            for constant in sorted(reasoner_of(self._ontology.store).constants()):
                for key in self._inferred.types(constant):
                    self._members.setdefault(key, []).append(constant)
        return self._members.get(concept, [])
