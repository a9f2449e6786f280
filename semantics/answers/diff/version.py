"""One version's inferred taxonomy as a plain graph, under keys that the other version shares."""

from ...base.budget import Budget
from ...logic.canonical import canonical
from ...logic.iris import is_iri
from ...logic.names import ORDINARY_ENTITY, SIGILS, TOP, Kind, usual_key, without_sigil
from ...reasoning.front import reasoning_of
from ...reasoning.showing import Shown
from ...store.labels import iris_for, label_of
from ...store.ontology import Ontology

_INDIVIDUAL = "\n"
"""Starts an individual's node, since one key may be used both as a concept and as an individual."""


def is_individual(node: str) -> bool:
    return node.startswith(_INDIVIDUAL)


class Version:
    def __init__(self, ontology: Ontology, budget: Budget) -> None:
        self._ontology = ontology
        self._budget = budget
        self.reasoning = reasoning_of(ontology.store)
        self.reasoning.consult_full_reasoner(budget)
        taxonomy = self.reasoning.taxonomy(budget)
        self._graph = taxonomy.graph()
        self.is_consistent = taxonomy.is_consistent()
        self._unsatisfiable = set(taxonomy.unsatisfiable())
        self.obstacles = self.reasoning.completeness(budget)[1]
        self.left_out = tuple(map(Shown(ontology).source, self.obstacles))
        self.has_sigils = any(file.notation.has_sigils for file in ontology.store.files.values())
        self.keys = {key: key for key in self._graph.places}
        """By node."""
        self.keys |= {_INDIVIDUAL + key: key for key in taxonomy.constants()}
        self.links: dict[str, tuple[str, ...]] = {}
        self._leaders: dict[str, str] = {}
        """Equivalent concepts are linked to and from one of them, which alone has their other links."""

    def align_with(self, other: "Version") -> None:
        """A notation without sigils writes `$string` as `String`, whose own key is `££string`."""
        for node in sorted(self.keys.keys() - other.keys.keys()):
            sigil = _INDIVIDUAL + SIGILS[Kind.INDIVIDUAL] if is_individual(node) else SIGILS[Kind.CONCEPT]
            usual = sigil + without_sigil(self.keys[node])
            if is_iri(self.keys[node]):
                self._go_by_short_name(node)
            elif usual not in self.keys and usual in other.keys and not other.has_sigils:
                self.keys[usual] = self.keys.pop(node)

    def _go_by_short_name(self, node: str) -> None:
        """For an IRI that the other version lacks, as it may be in our notations, or have another namespace."""
        kind = Kind.INDIVIDUAL if is_individual(node) else Kind.CONCEPT
        usual = _INDIVIDUAL * is_individual(node) + usual_key(kind, self.spelling(node))
        if usual not in self.keys:
            self.keys[usual] = self.keys.pop(node)

    def link(self, other: "Version") -> None:
        """A name that only the other version has is under the top here, and under nothing else."""
        graph, budget = self._graph, self._budget
        node_of = {key: node for node, key in self.keys.items() if not is_individual(node)}
        groups = {form: sorted(map(node_of.__getitem__, keys)) for form, keys in graph.nodes.items()}
        self.links = dict.fromkeys(other.keys, (TOP,))
        for form, (leader, *same) in groups.items():
            budget.tick()
            self.links[leader] = (*same, *sorted([groups[parent][0] for parent in graph.parents(form)]))
            for node in same:
                self.links[node], self._leaders[node] = (leader,), leader
        for node in filter(is_individual, self.keys):
            budget.tick()
            forms = graph.types(self.keys[node])
            self.links[node] = tuple(sorted(groups[form][0] for form in forms))

    def axioms(self) -> set[object]:
        """All that has a meaning, whatever its order and syntax."""
        return set(map(canonical, self.reasoning.general.theory.axioms))

    def unsatisfiable(self) -> set[str]:
        return {node for node, key in self.keys.items() if key in self._unsatisfiable and not is_individual(node)}

    def tops(self, other: "Version") -> set[str]:
        """Being under these says nothing. Beside OnTule, `Entity` is the top too."""
        is_entity_the_top = self.has_sigils != other.has_sigils and not (
            ORDINARY_ENTITY in self.keys and ORDINARY_ENTITY in other.keys
        )
        return {TOP, ORDINARY_ENTITY} if is_entity_the_top else {TOP}

    def is_direct(self, lower: str, upper: str) -> bool:
        lower, upper = self._leaders.get(lower, lower), self._leaders.get(upper, upper)
        return lower == upper or upper in self.links[lower]

    def spelling(self, node: str) -> str:
        return self._ontology.spelling(self.keys[node])

    def rank(self, node: str) -> str:
        """An IRI is sorted by its short name."""
        key = self.keys[node]
        kind = Kind.INDIVIDUAL if is_individual(node) else Kind.CONCEPT
        return usual_key(kind, self.spelling(node)) if is_iri(key) else node.removeprefix(_INDIVIDUAL)

    def iris(self, node: str) -> dict[str, str]:
        key = self.keys[node]
        return iris_for(self._ontology, [key]) if is_iri(key) else {}

    def label(self, node: str) -> str | None:
        return label_of(self._ontology, self.keys[node])
