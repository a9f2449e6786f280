"""Puts every question as one about named classes, since rustdl is only asked to classify.

A *probe* is a fresh class that stands for an individual or a concept expression. Its axiom adds no consequence about
the other names.
"""

from collections.abc import Iterable, Iterator

from ...base.graphs import reachable
from ...logic import axioms as ax
from ...logic.concepts import Concept, OneOf
from ...logic.iris import BOTTOM
from ...logic.names import TOP, Sort, local_key
from .document import Document
from .engine import Hierarchy

Lemma = ax.SubClassOf | ax.ClassAssertion


class Probes:
    def __init__(self) -> None:
        self.axioms: list[ax.Axiom] = []
        self.concepts: dict[str, Concept] = {}
        self.individuals: dict[str, str] = {}

    def for_concept(self, concept: Concept) -> str:
        """A name needs none, but the top and the bottom do, as rustdl leaves them out of its hierarchy."""
        if isinstance(concept, str) and concept not in (TOP, BOTTOM):
            self.axioms.append(ax.SubClassOf(concept, TOP))
            return concept
        probe = self._fresh()
        self.concepts[probe] = concept
        self.axioms.append(ax.EquivalentClasses((probe, concept)))
        return probe

    def below(self, concept: Concept) -> str:
        """For when only what lies above the concept is wanted, which is less work."""
        probe = self._fresh()
        self.concepts[probe] = concept
        self.axioms.append(ax.SubClassOf(probe, concept))
        return probe

    def for_individual(self, individual: str) -> str:
        probe = self._fresh()
        self.individuals[probe] = individual
        self.axioms.append(ax.SubClassOf(probe, OneOf((individual,))))
        return probe

    def _fresh(self) -> str:
        return local_key(f"probe{len(self.axioms)}", "full")


class Findings:
    """A hierarchy, in terms of keys again."""

    def __init__(self, hierarchy: Hierarchy, document: Document, probes: Probes) -> None:
        keys = document.keys(Sort.CLASS)

        def known(iris: Iterable[str]) -> list[str]:
            return [keys[iri] for iri in iris if iri in keys]

        self.gave_up = hierarchy.gave_up
        self._probes = probes
        self._empty = dict.fromkeys(known(sorted(hierarchy.unsatisfiable)))
        self._above = {keys[iri]: known(above) for iri, above in hierarchy.above.items() if iri in keys}
        self._is_inconsistent = hierarchy.is_inconsistent or any(
            key in probes.individuals or probes.concepts.get(key) == TOP for key in self._empty
        )

    def is_under(self, lower: str, upper: str) -> bool:
        return self._is_inconsistent or lower in self._empty or upper in reachable([lower], self._parents)

    def lemmas(self) -> Iterator[Lemma]:
        if self._is_inconsistent:
            yield ax.SubClassOf(TOP, BOTTOM)
            return
        concepts, individuals = self._probes.concepts, self._probes.individuals
        yield from (ax.SubClassOf(concepts.get(key, key), BOTTOM) for key in self._empty)
        for key in self._above:
            for parent in self._parents_past_probes(key):
                if key in individuals:
                    yield ax.ClassAssertion(individuals[key], concepts.get(parent, parent))
                else:
                    yield ax.SubClassOf(concepts.get(key, key), concepts.get(parent, parent))

    def _parents(self, key: str) -> list[str]:
        return self._above.get(key, [])

    def _parents_past_probes(self, key: str) -> list[str]:
        """Saturation may be unable to pass through a probe's concept, so the names beyond it are given too."""
        probes = self._probes
        found = reachable(self._parents(key), lambda other: self._parents(other) if other in probes.concepts else ())
        return sorted(other for other in found if other != key and other not in probes.individuals)
