"""The one front of the reasoners, through which every question about concepts and individuals goes.

It picks the reasoner. A knowledge base that is wholly in the book's acyclic language goes to the structural one,
which is exact for it. Any other goes to saturation, which takes turns with the chase if there are rules, and to which
the full reasoner may add what it finds. Many facts with no descriptions are left to the chase alone.

A yes is given only when a reasoner has derived it. A no is given only when it is certain, which is judged for each
question; see `certainty.py`. Everything else is unknown, and comes with the statements that stand in the way.
"""

from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from ..base.budget import Budget
from ..base.errors import LimitError
from ..base.wording import counted
from ..logic import axioms as ax
from ..logic.book import is_in_book
from ..logic.concepts import DEFINED, SATISFIES, SUBSUMED, Claim, Concept
from ..logic.extras import Implication
from ..logic.names import TOP, Kind
from ..store.change import Change
from ..store.ontology import Ontology
from ..store.sentences import Loss, has_descriptions
from ..store.sources import Citation
from ..store.store import Store
from .justification import Justification
from .separable import has_many_separable_facts, is_pattern
from .structural.service import StructuralReasoning, StructuralTaxonomy
from .taxonomy import Taxonomy
from .unread import Unread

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
    is_certain: bool
    obstacles: list[Citation]
    """For an unknown: the statements that stand in the way. There are none if only the question itself does."""


def reasoning_of(store: Store) -> "Reasoning":
    return store.derived(Reasoning)


class Reasoning:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._is_in_book: bool | None = None
        self._is_for_the_chase: bool | None = None

    def update(self, change: Change) -> None:
        self._is_in_book = self._is_for_the_chase = None

    @cached_property
    def structural(self) -> StructuralReasoning:
        return self._store.derived(StructuralReasoning)

    @property
    def general(self) -> "GeneralReasoning":
        """For questions about names."""
        return self._general_for()

    def is_structural(self, budget: Budget, *concepts: Concept) -> bool:
        """Whether the knowledge base, and the concepts of a question, are in the book's acyclic language."""
        if self._is_in_book is None:
            self._is_in_book = self._fits_the_book(budget)
        return self._is_in_book and all(map(is_in_book, concepts))

    @property
    def can_infer(self) -> bool:
        """Whether the taxonomy may have more in it than is told."""
        return self.has_descriptions or bool(self._store.index.holders(Implication))

    @property
    def has_descriptions(self) -> bool:
        """Whether more may follow than the told hierarchy and the rules give."""
        store = self._store
        if store.has_owl:
            return has_descriptions(store.index) or bool(store.index.holders(*_BEYOND_THE_BOOK))
        return store.uses("dl") and has_descriptions(store.index)

    def mentions_the_top(self) -> bool:
        return self.structural.reasoner.is_concept(TOP) if not self._store.has_owl else False

    def consult_full_reasoner(self, budget: Budget, about: Concept = TOP) -> bool:
        """Lets it add to the taxonomy, and to a concept's instances, until the next change. Returns whether it did.

        It may take seconds, so nothing that follows a keystroke calls this.
        """
        if self.is_structural(budget, about):
            return False
        return self._general_for(members_of=about).consult_full_reasoner(
            budget, None if isinstance(about, str) else about
        )

    def taxonomy(self, budget: Budget, *concepts: Concept) -> Taxonomy:
        """For asking about names, and about these concepts."""
        return (
            self.structural_taxonomy(budget)
            if self.is_structural(budget, *concepts)
            else self._general_for(*concepts).taxonomy(budget)
        )

    def instances(self, concept: Concept, budget: Budget) -> list[str]:
        if self.is_structural(budget, concept):
            return self.structural_taxonomy(budget).instances(concept)
        return self._general_for(members_of=concept).taxonomy(budget).instances(concept)

    def structural_taxonomy(self, budget: Budget) -> StructuralTaxonomy:
        """What follows from as much as the book can say."""
        return StructuralTaxonomy(self.structural.reasoner, Ontology(self._store).in_order, budget)

    def follows_in_the_book(self, claim: Claim, budget: Budget) -> bool:
        """Whether the structural reasoner can show which part matches which. Pure OWL is spared its cost."""
        is_worth_it = self.is_structural(budget) or not all(f.notation.is_owl for f in self._store.files.values())
        is_in_its_language = is_in_book(claim.left) and is_in_book(claim.right)
        return is_worth_it and is_in_its_language and self.structural.reasoner.entails(claim, budget)

    def ontology(self, budget: Budget) -> Ontology:
        """One that answers "is it under" by inference too."""
        return _InferredOntology(self._store, budget)

    def entails(self, claim: Claim, budget: Budget) -> bool:
        """Quickly. A False may be an unknown."""
        if self.is_structural(budget, claim.left, claim.right):
            return self.structural.reasoner.entails(claim, budget)
        return self._general_about(claim).entails(claim, budget)

    def verdict(self, claim: Claim, budget: Budget) -> Verdict:
        if self.entails(claim, budget):
            return Verdict(True, True, [])
        if not self.is_structural(budget, claim.left, claim.right):
            return Verdict(*self._general_about(claim).look_closer(claim, budget))
        obstacles = [Citation(statement) for statement in self.structural.might_matter(claim)]
        return Verdict(False, not obstacles, obstacles)

    def completeness(self, budget: Budget, members_of: Concept | None = None) -> tuple[bool, list[Citation]]:
        """Whether the taxonomy, or else one concept's instances, is certainly whole, and what stands in the way."""
        obstacles = self.unread()
        if self.is_structural(budget, members_of or TOP):
            return not obstacles, obstacles
        general = self._general_for(members_of=members_of or TOP)
        try:
            is_whole = not obstacles and (
                general.are_instances_complete(members_of, budget.at_most())
                if members_of
                else general.is_taxonomy_complete(budget.at_most())
            )
        except LimitError:
            is_whole = False
        return is_whole, [] if is_whole else obstacles + general.cite(general.beyond_saturation(budget))

    def is_place_certain(self, concept: Concept, budget: Budget) -> bool:
        """Whether nothing more can lie above or below it than the taxonomy says."""
        if isinstance(concept, str) or self.is_structural(budget, concept):
            return self.completeness(budget)[0]
        return not self.is_partial(budget) and self._general_for(concept).is_exact_for(
            Claim(concept, DEFINED, concept), budget
        )

    def unread(self) -> list[Citation]:
        return list(map(Citation, self._store.derived(Unread).all()))

    def is_partial(self, budget: Budget) -> bool:
        """Whether anything is beyond what is reasoned with exactly. It is quick, as it looks for no countermodels."""
        is_beyond = not self.is_structural(budget) and bool(self.general.beyond_saturation(budget))
        return is_beyond or bool(self.unread())

    def remark_if_partial(self, budget: Budget) -> str | None:
        """For a summary, a tooltip or a caption. It speaks of axioms only, as errors and imports have findings."""
        beyond = [] if self.is_structural(budget) else self.general.beyond_saturation(budget)
        if not beyond:
            return None
        trouble = self.general.full.trouble
        remark = f"Reasoning was partial: {counted(len(beyond), 'axiom')} could not be used in full, so more may follow"
        return f"{remark} ({trouble})." if trouble else f"{remark}."

    def justifications(self, claim: Claim, most: int, budget: Budget) -> Iterator[Justification]:
        """For a claim that is entailed. There is at least one."""
        if most == 1 and not self._store.has_owl and self.is_structural(budget, claim.left, claim.right):
            return iter([self.structural.justification(claim, budget)])
        return self._general_about(claim).justifications(claim, most, budget)

    def _general_about(self, claim: Claim) -> "GeneralReasoning":
        if claim.connective == SATISFIES:
            return self._general_for(members_of=claim.right)
        return self._general_for(claim.left, claim.right)

    def _general_for(self, *concepts: Concept, members_of: Concept = TOP) -> "GeneralReasoning":
        """For a question that compares these concepts, or asks for the members of that one."""
        from .general import GeneralReasoning

        if self._is_for_the_chase is None:
            self._is_for_the_chase = not self.has_descriptions and has_many_separable_facts(self._store)
        if self._is_for_the_chase and is_pattern(members_of, may_have_names=True) and all(map(is_pattern, concepts)):
            from .chased import ChasedReasoning

            return self._store.derived(ChasedReasoning)
        return self._store.derived(GeneralReasoning)

    def _fits_the_book(self, budget: Budget) -> bool:
        index = self._store.index
        if index.holders(Implication, *_BEYOND_THE_BOOK):
            return False
        if not has_descriptions(index):
            return not self._store.has_owl or not index.all(Loss)
        return not self._store.has_owl and not index.all(Loss) and not self.structural.refused(budget)


class _InferredOntology(Ontology):
    def __init__(self, store: Store, budget: Budget) -> None:
        super().__init__(store)
        self._reasoning = reasoning_of(store)
        self._budget = budget

    def is_subclass(self, concept: str, ancestor: str) -> bool:
        return super().is_subclass(concept, ancestor) or self._entails(concept, SUBSUMED, ancestor)

    def falls_under(self, key: str, ancestor: str) -> bool:
        is_individual = Kind.INDIVIDUAL in self.standing(key).kinds
        return super().falls_under(key, ancestor) or (is_individual and self._entails(key, SATISFIES, ancestor))

    def _entails(self, left: str, connective: str, right: str) -> bool:
        return self._reasoning.entails(Claim(left, connective, right), self._budget)
