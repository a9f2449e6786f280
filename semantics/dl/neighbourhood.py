"""Where one concept or constant stands in the taxonomy."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..budget import Budget
from ..model.concepts import Concept
from ..model.graphs import reachable
from ..model.ontology import Ontology
from ..results import Result
from .forms import Form
from .service import reasoner_of


@dataclass(frozen=True)
class Neighbourhood(Result):
    parents: tuple[str, ...]
    equivalents: tuple[str, ...]
    children: tuple[str, ...]
    instances: tuple[str, ...]


class Surroundings:
    """The same by keys, and one side at a time, since a caller may have no time for all."""

    def __init__(self, ontology: Ontology, budget: Budget) -> None:
        self._budget = budget
        self._reasoner = reasoner_of(ontology.store)
        self._taxonomy = self._reasoner.taxonomy(budget)

    def parents(self, concept: Concept) -> list[str]:
        return self._keys(self._taxonomy.parents(self._form(concept), self._budget))

    def equivalents(self, concept: Concept) -> list[str]:
        return sorted(key for key in self._taxonomy.nodes.get(self._form(concept), ()) if key != concept)

    def children(self, concept: Concept) -> list[str]:
        return self._keys(self._taxonomy.children(self._form(concept), self._budget))

    def instances(self, concept: Concept) -> list[str]:
        return self._reasoner.instances(self._form(concept), self._budget)

    def types(self, constant: str) -> list[str]:
        return self._keys(self._reasoner.most_specific_concepts(constant, self._budget))

    def _form(self, concept: Concept) -> Form:
        return self._reasoner.terminology.form(concept, self._budget)

    def _keys(self, nodes: Iterable[Form]) -> list[str]:
        # An atom that only a question or an expectation mentions is no node.
        return sorted(key for node in nodes for key in self._taxonomy.nodes.get(node, node.names))


def locate(ontology: Ontology, concept: Concept, budget: Budget) -> Neighbourhood:
    around = Surroundings(ontology, budget)
    sides = (around.parents, around.equivalents, around.children, around.instances)
    return Neighbourhood(*(tuple(map(ontology.spelling, side(concept))) for side in sides))


def concepts_of(ontology: Ontology, constant: str, budget: Budget) -> list[str]:
    around = Surroundings(ontology, budget)
    return list(map(ontology.spelling, reachable(around.types(constant), around.parents)))
