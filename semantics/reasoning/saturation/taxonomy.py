"""The hierarchy that follows from the subsumers that saturation finds, by transitive reduction.

Each concept's place is worked out when it is asked for, so an editor pays only for what it shows.
"""

from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field

from ...base.budget import Budget
from ...logic.concepts import SATISFIES, SUBSUMED, Claim, Concept, OneOf
from ...logic.iris import BOTTOM
from ...logic.names import TOP
from ..taxonomy import ConceptGraph
from ..theory import Theory
from .reasoner import Saturation

_SCANS_BEFORE_INDEXING = 3


@dataclass
class Memory:
    """What has been worked out for one version of a store."""

    above: dict[Concept, set[str]] = field(default_factory=dict)
    concepts: list[str] | None = None
    children: dict[str, list[str]] | None = None
    empty: list[str] | None = None
    scans: int = 0
    is_complete: bool | None = None


class SaturatedTaxonomy:
    def __init__(
        self,
        saturation: Saturation,
        theory: Theory,
        memory: Memory,
        entails: Callable[[Claim, Budget], bool],
        in_order: Callable[[Iterable[str]], list[str]],
        budget: Budget,
    ) -> None:
        self._saturation = saturation
        self._theory = theory
        self._memory = memory
        self._above = memory.above
        self._entails = entails
        self._in_order = in_order
        self._budget = budget

    def is_consistent(self) -> bool:
        return not self._saturation.is_inconsistent(self._budget)

    def is_satisfiable(self, concept: Concept) -> bool:
        return self.is_consistent() and BOTTOM not in self.subsumers(concept)

    def unsatisfiable(self) -> list[str]:
        if self._memory.empty is None:
            every = self._concepts
            self._memory.empty = self._saturation.below(BOTTOM, every, self._budget) if self.is_consistent() else every
        return self._in_order(key for key in self._memory.empty if key != TOP)

    def synonyms(self) -> list[list[str]]:
        return self._saturation.synonyms(self._concepts, self._budget) if self.is_consistent() else []

    def constants(self) -> set[str]:
        return self._theory.constants()

    def subsumers(self, concept: Concept) -> set[str]:
        """All the names above it, its own included."""
        if concept not in self._above:
            self._fetch([concept])
        return self._above[concept]

    def subsumers_of_individual(self, constant: str) -> set[str]:
        return self.subsumers(OneOf((constant,)))

    def parents(self, concept: Concept) -> list[str]:
        if not self.is_satisfiable(concept):
            return []
        return self._in_order(self._lowest(self.subsumers(concept) - self._same(concept)))

    def equivalents(self, concept: Concept) -> list[str]:
        same = self._same(concept) if self.is_satisfiable(concept) else ()
        return self._in_order(key for key in same if key != concept)

    def children(self, concept: Concept) -> list[str]:
        if not self.is_satisfiable(concept):
            return []
        self._memory.scans += 1
        if isinstance(concept, str) and self._memory.scans > _SCANS_BEFORE_INDEXING:
            return self._in_order(self._children_by_name().get(concept, ()))
        below = set(self._saturation.below(concept, self._concepts, self._budget)) - self._same(concept)
        self._fetch(below)
        satisfiable = (key for key in below if BOTTOM not in self._above[key])
        return self._in_order(key for key in satisfiable if self._above[key] & below <= self._same(key))

    def instances(self, concept: Concept) -> list[str]:
        claims = (Claim(constant, SATISFIES, concept) for constant in self.constants())
        return self._in_order(str(claim.left) for claim in claims if self._entails(claim, self._budget))

    def types(self, constant: str) -> list[str]:
        if not self.is_consistent():
            return []
        return self._in_order(self._lowest(self.subsumers_of_individual(constant) - {BOTTOM}))

    def graph(self) -> ConceptGraph:
        self._fetch(self._concepts)
        nodes: dict[str, list[str]] = {}
        places: dict[str, str] = {}
        is_consistent = self.is_consistent()
        for key in self._concepts:
            if key not in places:
                nodes[key] = list(self._same(key)) if is_consistent and BOTTOM not in self._above[key] else [key]
                places.update(dict.fromkeys(nodes[key], key))

        def lowest_nodes(keys: set[str]) -> list[str]:
            # A name in a namespace that OWL reserves, such as `rdfs:Resource`, is no concept, and has no place.
            return list(dict.fromkeys(places[key] for key in self._lowest(keys & places.keys())))

        def parents(node: str) -> list[str]:
            above = self._above[node]
            return lowest_nodes(above.difference(nodes[node])) if is_consistent and BOTTOM not in above else []

        def types(constant: str) -> list[str]:
            return lowest_nodes(self.subsumers_of_individual(constant)) if is_consistent else []

        return ConceptGraph(nodes, places, parents, types)

    @property
    def _concepts(self) -> list[str]:
        if self._memory.concepts is None:
            self._memory.concepts = list(self._theory.concepts())
        return self._memory.concepts

    def _children_by_name(self) -> dict[str, list[str]]:
        """One hover is served sooner by a scan, but a tree asks for the children of hundreds."""
        if self._memory.children is None:
            graph, children = self.graph(), dict[str, list[str]]()
            for node, keys in graph.nodes.items():
                self._budget.tick()
                for name in (name for parent in graph.parents(node) for name in graph.nodes[parent]):
                    children.setdefault(name, []).extend(keys)
            self._memory.children = children
        return self._memory.children

    def _fetch(self, concepts: Collection[Concept]) -> None:
        missing = [concept for concept in concepts if concept not in self._above]
        if missing:
            self._above.update(zip(missing, self._saturation.subsumers(missing, self._budget), strict=True))

    def _same(self, concept: Concept) -> set[str]:
        """The names that are equivalent to it."""
        above = self.subsumers(concept)
        self._fetch(above)
        if isinstance(concept, str):
            return {key for key in above if concept in self._above[key]}
        return {key for key in above if self._saturation.entails(Claim(key, SUBSUMED, concept), self._budget)}

    def _lowest(self, keys: set[str]) -> list[str]:
        """Those with no other strictly under them."""
        self._fetch(keys)
        above = self._above
        lowest: list[str] = []
        covered: set[str] = set()
        # A concept has more subsumers than any that is strictly above it, and as many as its equivalents.
        for key in sorted(keys, key=lambda key: -len(above[key])):
            if key not in covered:
                lowest += (other for other in above[key] if other in keys and key in above[other])
                covered |= above[key]
        return lowest
