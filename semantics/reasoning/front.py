"""The one front of the reasoners, through which every question about concepts and individuals goes.

It picks the reasoner. A knowledge base that is wholly in the book's acyclic language goes to the structural one,
which is exact for it. Any other goes to saturation, to which the full reasoner may add what it finds.

A yes is given only when a reasoner has derived it. A no is given only when it is certain, which is judged for each
question; see `certainty.py`. Everything else is unknown, and comes with the statements that stand in the way.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ..base.budget import Budget
from ..logic import axioms as ax
from ..logic.book import is_in_book
from ..logic.concepts import SATISFIES, Claim, Concept
from ..logic.extras import Implication
from ..store.change import Change
from ..store.ontology import Ontology
from ..store.sentences import Loss, has_descriptions
from ..store.sources import Citation
from ..store.store import Store
from .justification import Justification
from .structural.service import StructuralReasoning, StructuralTaxonomy
from .taxonomy import Taxonomy

if TYPE_CHECKING:
    from .general import GeneralReasoning

_BEYOND_THE_BOOK = (
    ax.DisjointClasses,
    ax.DisjointUnion,
    ax.HasKey,
    ax.SubPropertyOf,
    ax.EquivalentProperties,
    ax.DisjointProperties,
    ax.InverseProperties,
    ax.PropertyDomain,
    ax.PropertyRange,
    ax.Characteristic,
    ax.NegativePropertyAssertion,
    ax.SameIndividual,
    ax.DifferentIndividuals,
    ax.SwrlRule,
)


class Verdict(NamedTuple):
    is_entailed: bool
    obstacles: list[Citation]
    """For what is not entailed: the statements that keep that from being certain. Empty for a certain no."""


def reasoning_of(store: Store) -> "Reasoning":
    return store.derived(Reasoning)


class Reasoning:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._is_in_book: bool | None = None

    def update(self, change: Change) -> None:
        self._is_in_book = None

    @cached_property
    def structural(self) -> StructuralReasoning:
        return self._store.derived(StructuralReasoning)

    @cached_property
    def general(self) -> "GeneralReasoning":
        from .general import GeneralReasoning

        return self._store.derived(GeneralReasoning)

    def is_structural(self, budget: Budget, *concepts: Concept) -> bool:
        """Whether the knowledge base, and the concepts of a question, are in the book's acyclic language."""
        if self._is_in_book is None:
            self._is_in_book = self._fits_the_book(budget)
        return self._is_in_book and all(map(is_in_book, concepts))

    def consult_full_reasoner(self, budget: Budget) -> None:
        """Lets it add to the taxonomy until the next change. It may take seconds, so no editor waits for it."""
        if not self.is_structural(budget):
            self.general.consult_full_reasoner(budget)

    def taxonomy(self, budget: Budget, *concepts: Concept) -> Taxonomy:
        """For asking about names, and about these concepts."""
        in_order = Ontology(self._store).in_order
        if self.is_structural(budget, *concepts):
            return StructuralTaxonomy(self.structural.reasoner, in_order, budget)
        return self.general.taxonomy(budget)

    def entails(self, claim: Claim, budget: Budget) -> bool:
        """Quickly. A False may be an unknown."""
        if self.is_structural(budget, claim.left, claim.right):
            return self.structural.reasoner.entails(claim, budget)
        return self.general.entails(claim, budget)

    def verdict(self, claim: Claim, budget: Budget) -> Verdict:
        if self.entails(claim, budget):
            return Verdict(True, [])
        if not self.is_structural(budget, claim.left, claim.right):
            return Verdict(*self.general.look_closer(claim, budget))
        obstacles = [Citation(statement) for statement in self.structural.might_matter(claim, budget)]
        if self._has_rules:
            obstacles += self.general.rules_that_matter(claim, budget)
        return Verdict(False, obstacles)

    def obstacles(self, budget: Budget, members_of: Concept | None = None) -> list[Citation]:
        """What may keep the taxonomy, or else the instances of one concept, from being complete."""
        if not self.is_structural(budget, *([members_of] if members_of else [])):
            return self.general.obstacles(members_of, budget)
        obstacles = [Citation(statement) for statement in self.structural.unread()]
        if self._has_rules:
            about = Claim("", SATISFIES, members_of) if members_of else None
            obstacles += self.general.rules_that_matter(about, budget)
        return obstacles

    def justifications(self, claim: Claim, most: int, budget: Budget) -> Iterator[Justification]:
        """For a claim that is entailed. There is at least one."""
        if most == 1 and not self._store.has_owl and self.is_structural(budget, claim.left, claim.right):
            return iter([self.structural.justification(claim, budget)])
        return self.general.justifications(claim, most, budget)

    @property
    def _has_rules(self) -> bool:
        return bool(self._store.index.holders(Implication))

    def _fits_the_book(self, budget: Budget) -> bool:
        index = self._store.index
        if index.holders(*_BEYOND_THE_BOOK):
            return False
        if not has_descriptions(index):
            return not self._store.has_owl or not index.all(Loss)
        return not self._store.has_owl and not index.all(Loss) and not self.structural.refused(budget)
