"""One version's inferred taxonomy as a plain graph, under keys that the other version shares."""

from ...base.budget import Budget
from ...logic.iris import is_iri
from ...logic.names import ORDINARY_ENTITY, SIGILS, TOP, Kind, usual_key, without_sigil
from ...reasoning.structural.service import Reasoning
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
        reasoning = ontology.store.derived(Reasoning)
        self._reasoner = reasoning.reasoner
        self._taxonomy = self._reasoner.taxonomy(budget)
        self.left_out = reasoning.left_out(budget)
        self.has_sigils = any(file.notation.has_sigils for file in ontology.store.files.values())
        self.keys = {key: key for key in self._taxonomy.places}
        """By node."""
        self.keys |= {_INDIVIDUAL + key: key for key in self._reasoner.constants()}
        self.links: dict[str, tuple[str, ...]] = {}
        self._leaders: dict[str, str] = {}
        """Equivalent concepts are linked to and from one of them, which alone has their other links."""

    def align_with(self, other: "Version") -> None:
        """A notation without sigils writes `$string` as `String`, whose own key is `££string`."""
        for node in sorted(self.keys.keys() - other.keys.keys()):
            sigil = _INDIVIDUAL + SIGILS[Kind.INDIVIDUAL] if is_individual(node) else SIGILS[Kind.CONCEPT]
            usual = sigil + without_sigil(self.keys[node])
            if usual not in self.keys and usual in other.keys and not other.has_sigils:
                self.keys[usual] = self.keys.pop(node)

    def link(self, other: "Version") -> None:
        """A name that only the other version has is under the top here, and under nothing else."""
        taxonomy, budget = self._taxonomy, self._budget
        node_of = {key: node for node, key in self.keys.items() if not is_individual(node)}
        groups = {form: sorted(map(node_of.__getitem__, keys)) for form, keys in taxonomy.nodes.items()}
        self.links = dict.fromkeys(other.keys, (TOP,))
        for form, (leader, *same) in groups.items():
            budget.tick()
            self.links[leader] = (*same, *sorted([groups[parent][0] for parent in taxonomy.parents(form, budget)]))
            for node in same:
                self.links[node], self._leaders[node] = (leader,), leader
        for node in filter(is_individual, self.keys):
            budget.tick()
            forms = self._reasoner.most_specific_concepts(self.keys[node], budget)
            self.links[node] = tuple(sorted(groups[form][0] for form in forms))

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
