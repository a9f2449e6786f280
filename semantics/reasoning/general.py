"""Reasoning over any knowledge base: saturation first, then countermodels for a no, and the full reasoner for a yes.

What the other reasoners find is handed to saturation as *lemmas*, further axioms that follow from the stated ones. All
lemmas are taken back as soon as a stated axiom comes or goes.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from enum import Enum, auto
from functools import partial
from math import inf

from ..base.budget import Budget
from ..logic import axioms as ax
from ..logic.book import is_in_book
from ..logic.claims import claim_of
from ..logic.concepts import SATISFIES, Claim, Concept
from ..logic.extras import Implication
from ..logic.signature import signature
from ..store.change import Change
from ..store.ontology import Ontology
from ..store.sources import Citation
from ..store.store import Store
from . import certainty
from .certainty import keys_of
from .conflicts import violated_limits
from .full import FullReasoner
from .joint.exchange import Exchange, is_created
from .joint.lemmas import run_rules
from .joint.trees import creates
from .justification import Justification
from .justifying import Justifier
from .locality import Modules, star_module
from .saturation.fragment import beyond_fragment, is_exact
from .saturation.reasoner import Saturation
from .saturation.taxonomy import Memory, SaturatedTaxonomy
from .structural.service import StructuralReasoning
from .theory import Theory
from .unread import Unread

MOST_FOR_AUTO = 5000
"""With `auto`, the full reasoner is given no more axioms than this. A count, unlike a time, is the same everywhere."""
_AUTO_SECONDS, _AUTO_SECONDS_PER_AXIOM = 4, 0.01
_FEW_CONCEPTS = 60
_SLACK = 1000
_GENERATIONS_OF_INCLUSIONS = 3


class _Source(Enum):
    STRUCTURAL = auto()
    RULES = auto()
    FULL = auto()


class GeneralReasoning:
    def __init__(self, store: Store, theory: Theory | None = None) -> None:
        """The theory is that of the whole store, unless another is given."""
        self._store = store
        self.theory = theory or store.derived(Theory)
        self.full = FullReasoner(store.config.limits)
        self._saturation: Saturation | None = None
        self._fresh_size = 0
        self._modules: Modules | None = None
        self._lemmas: dict[_Source, list[ax.Axiom]] = {}
        """It has an entry for each that has been consulted about the present axioms."""
        self._choice = store.config.reasoner
        self._memory = Memory()
        self._beyond: list[ax.Axiom] | None = None
        self._violated: set[ax.Axiom] | None = None

    def update(self, change: Change) -> None:
        self._memory = Memory()

    def taxonomy(self, budget: Budget) -> SaturatedTaxonomy:
        self._consult_structural_reasoner(budget)
        in_order = Ontology(self._store).in_order
        return SaturatedTaxonomy(self.saturation(budget), self.theory, self._memory, self.entails, in_order, budget)

    def entails(self, claim: Claim, budget: Budget) -> bool:
        return self.saturation(budget).entails(claim, budget) or self._is_entailed_by_supposing(claim, budget)

    def look_closer(self, claim: Claim, budget: Budget) -> tuple[bool, bool, list[Citation]]:
        """For a claim that `entails` denied: whether it is entailed after all, whether that is certain, and why not."""
        wide = self.module(keys_of(claim), budget)
        axioms = star_module(wide, keys_of(claim), budget)
        names = {*keys_of(claim), *(key for axiom in wide for key, _ in signature(axiom))}
        obstacles = list(map(Citation, self._store.derived(Unread).touching(names)))
        if is_exact(axioms, claim) or self._is_refuted(axioms, claim, budget):
            return False, not obstacles, obstacles
        if self.follows_from(axioms, claim, budget, fully=True):
            return True, True, []
        return False, False, obstacles + self.cite(beyond_fragment(axioms))

    def follows_from(self, axioms: list[ax.Axiom], claim: Claim, budget: Budget, fully: bool = False) -> bool:
        """From these axioms alone. `fully` lets the full reasoner help, if the settings do."""
        budget.tick(len(axioms))
        saturation, derived = self._saturated(axioms, budget)
        if saturation.entails(claim, budget):
            return True
        premises = self._for_full_reasoner([*axioms, *derived], budget) if fully else None
        return premises is not None and self.full.entails(premises, claim, self._patience(premises, budget))

    def beyond_saturation(self, budget: Budget) -> list[ax.Axiom]:
        """The axioms that may keep saturation from finding the whole taxonomy."""
        self._catch_up()
        if self._beyond is None:
            beyond = beyond_fragment(self.theory.axioms)
            if beyond:  # An axiom about relations that nothing uses has no say.
                beyond = beyond_fragment(self.module([*self.theory.concepts(), *self.theory.constants()], budget))
            self._beyond = beyond
        return self._beyond

    def is_exact_for(self, claim: Claim, budget: Budget) -> bool:
        """Whether saturation decides it, and the same claim about any other name or individual."""
        names = [*self.theory.concepts(), *self.theory.constants(), *keys_of(claim)]
        return is_exact(self.module(names, budget), claim)

    def is_taxonomy_complete(self, budget: Budget) -> bool:
        """As far as the axioms go."""
        taxonomy = self.taxonomy(budget)
        if not self.beyond_saturation(budget) or not taxonomy.is_consistent():
            return True
        memory, concepts = self._memory, self.theory.concepts()
        if memory.is_complete is None:
            is_small, module_for = len(concepts) <= certainty.MOST_CONCEPTS, partial(self.satisfiable_module, budget)
            memory.is_complete = is_small and certainty.is_complete(
                taxonomy, concepts, self.theory.constants(), module_for, budget
            )
        return memory.is_complete

    def are_instances_complete(self, concept: Concept, budget: Budget) -> bool:
        taxonomy = self.taxonomy(budget)
        if self.is_exact_for(Claim("", SATISFIES, concept), budget) or not taxonomy.is_consistent():
            return True
        others = sorted(taxonomy.constants().difference(taxonomy.instances(concept)))
        return certainty.has_no_other_instances(concept, others, partial(self.satisfiable_module, budget), budget)

    def causes_of_emptiness(self, empty: list[str], budget: Budget) -> dict[str, list[str]]:
        """For each unsatisfiable concept, the others that lie above it or above a filler that it needs."""
        saturation, among = self.saturation(budget), set(empty)
        return {key: sorted(saturation.rests_on(key, budget) & among) for key in empty}

    def clashing(self, budget: Budget, apart_from: Collection[str] = ()) -> list[str]:
        """The stated individuals that cannot be as they are described, even without the facts about those others."""
        found = self.saturation(budget).clashing(budget)
        if found and apart_from:
            rest = _without_facts_about(set(apart_from), self.module(found, budget))
            found = self._saturated(rest, budget)[0].clashing(budget)
        return sorted(key for key in found if not is_created(key) and key not in apart_from)

    def consult_full_reasoner(self, budget: Budget, about: Concept | None = None) -> bool:
        """`about` is a concept whose instances are wanted as well."""
        self._catch_up()
        if (_Source.FULL in self._lemmas and about is None) or not self._allows_full_reasoner(self.theory.axioms):
            return False
        if self._choice == "auto" and self._leaves_nothing_to_find(about, budget):
            if about is None:
                self._add_lemmas(_Source.FULL, [])
            return False
        saturation = self.saturation(budget)
        axioms = self._for_full_reasoner([*self.theory.axioms, *self._lemmas.get(_Source.RULES, ())], budget)
        found = self.full.consequences(axioms, self._patience(axioms, budget), about) if axioms is not None else []
        named = (lemma for lemma in found if not is_created(str(lemma[0])))
        news = [lemma for lemma in named if (claim := claim_of(lemma)) and not saturation.entails(claim, budget)]
        self._add_lemmas(_Source.FULL, news)
        return bool(news)

    def lemmas_beside_rules(self, budget: Budget) -> list[ax.Axiom]:
        """For one who runs the rules itself."""
        self._consult_structural_reasoner(budget)
        return [*self._lemmas.get(_Source.STRUCTURAL, ()), *self._lemmas.get(_Source.FULL, ())]

    def justifications(self, claim: Claim, most: int, budget: Budget) -> Iterator[Justification]:
        def by_supposing() -> Justification | None:
            structural = self._is_entailed_by_supposing(claim, budget) and self._store.derived(StructuralReasoning)
            return structural.justification(claim, budget) if structural else None

        return Justifier(self, claim, budget).justifications(most, by_supposing)

    def cite(self, axioms: list[ax.Axiom], keys: Iterable[str] = ()) -> list[Citation]:
        """In the order of their places."""
        others = (axiom for axiom in axioms if not isinstance(axiom, ax.DisjointClasses))
        about = {*keys, *(key for axiom in others for key, _ in signature(axiom))}
        citations = (citation for axiom in axioms for citation in self.theory.citations(axiom, about))
        return sorted(citations, key=lambda citation: citation.statement.order)

    def saturation(self, budget: Budget) -> Saturation:
        """It has what the rules derive."""
        self._catch_up()
        if _Source.RULES not in self._lemmas:
            has_rules = bool(self._store.index.holders(Implication)) and _has_rules(self.theory.axioms)
            axioms = [*self.theory.axioms, *self.lemmas_beside_rules(budget)] if has_rules else []
            lemmas = self._run_rules(axioms, budget).lemmas if has_rules else ()
            self._add_lemmas(_Source.RULES, list(lemmas))
        if self._saturation is None:
            self._saturation = Saturation([*self.theory.axioms, *self._all_lemmas()])
            self._fresh_size = 0
        return self._saturation

    @property
    def modules(self) -> Modules:
        self._catch_up()
        if self._modules is None:
            self._modules = Modules()
            for axiom in self.theory.axioms:
                self._modules.add(axiom)
        return self._modules

    def module(self, keys: Iterable[str], budget: Budget) -> list[ax.Axiom]:
        return self.modules.module(keys, budget)

    def satisfiable_module(self, budget: Budget, keys: Iterable[str]) -> list[ax.Axiom]:
        return self._without_clashes(self.module(keys, budget), budget)

    def _catch_up(self) -> None:
        removed, added = self.theory.take_changes()
        if not removed and not added and self._choice == self._store.config.reasoner:
            return
        self._choice, self._memory = self._store.config.reasoner, Memory()
        if self._saturation:
            # Outdated concepts are never freed one by one, so start afresh once they are the most.
            self._fresh_size = self._fresh_size or max(self._saturation.size, 2 * len(self.theory.axioms))
            if self._saturation.size > 2 * self._fresh_size + _SLACK:
                self._saturation = None
        if self._saturation:
            self._saturation.update([*removed, *self._all_lemmas()], added)
        if self._modules:
            for axiom in removed:
                self._modules.remove(axiom)
            for axiom in added:
                self._modules.add(axiom)
        self._lemmas, self._beyond, self._violated = {}, None, None

    def _saturated(self, axioms: list[ax.Axiom], budget: Budget) -> tuple[Saturation, Collection[ax.Axiom]]:
        """These axioms alone, and what their rules derive."""
        if not _has_rules(axioms):
            return Saturation(axioms), ()
        exchange = self._run_rules(axioms, budget)
        return exchange.saturation, exchange.lemmas

    def _run_rules(self, axioms: list[ax.Axiom], budget: Budget) -> Exchange:
        limits, creators = self._store.config.limits, self.theory.creators(axioms)
        # Saturation copes with inclusions that never end, but the chase does not, so it follows them only a short
        # way. That limit must not cut short a rule which only the chase can apply.
        if not creators or any(isinstance(axiom, Implication) and creates(axiom) for axiom in axioms):
            return run_rules(axioms, limits, budget)
        shallow = limits._replace(chase_depth=min(limits.chase_depth, _GENERATIONS_OF_INCLUSIONS))
        return run_rules([*axioms, *creators], shallow, budget)

    def _all_lemmas(self) -> list[ax.Axiom]:
        return [lemma for lemmas in self._lemmas.values() for lemma in lemmas]

    def _add_lemmas(self, source: _Source, lemmas: Sequence[ax.Axiom]) -> None:
        # The rules must run again on what is new, and will give their individuals other names.
        outdated = self._lemmas.pop(_Source.RULES, []) if lemmas else []
        self._lemmas.setdefault(source, []).extend(lemmas)
        if lemmas:
            self._memory = Memory()
            if self._saturation:
                self._saturation.update(outdated, lemmas)

    def _without_clashes(self, axioms: list[ax.Axiom], budget: Budget) -> list[ax.Axiom]:
        """An individual of our own notations that clashes is a finding there, and does not deny the rest a model."""
        if self._violated is None:
            self._violated = violated_limits(self.theory.axioms, self.saturation(budget), budget)
        axioms = [axiom for axiom in axioms if axiom not in self._violated] if self._violated else axioms
        return _without_facts_about(set(self.clashing(budget)), axioms)

    def _is_refuted(self, axioms: list[ax.Axiom], claim: Claim, budget: Budget) -> bool:
        is_about_a_clash = not set(self.clashing(budget)).isdisjoint(keys_of(claim))
        return not is_about_a_clash and certainty.has_countermodel(self._without_clashes(axioms, budget), claim, budget)

    def _leaves_nothing_to_find(self, about: Concept | None, budget: Budget) -> bool:
        """For a few concepts, countermodels show that sooner than the full reasoner starts."""
        if len(self.theory.concepts()) > _FEW_CONCEPTS:
            return (
                self.is_exact_for(Claim("", SATISFIES, about), budget) if about else not self.beyond_saturation(budget)
            )
        return self.are_instances_complete(about, budget) if about else self.is_taxonomy_complete(budget)

    def _patience(self, axioms: list[ax.Axiom], budget: Budget) -> Budget:
        """It hangs on some tiny ontologies. Unless it was asked for, those must not hold up a whole check."""
        return budget.at_most(inf if self._choice == "full" else _AUTO_SECONDS + _AUTO_SECONDS_PER_AXIOM * len(axioms))

    def _allows_full_reasoner(self, axioms: Collection[ax.Axiom]) -> bool:
        return self._choice == "full" or (self._choice == "auto" and len(axioms) <= MOST_FOR_AUTO)

    def _for_full_reasoner(self, axioms: list[ax.Axiom], budget: Budget) -> list[ax.Axiom] | None:
        """None if it may not be asked, as beside a clash, from which it would conclude anything."""
        if not self._allows_full_reasoner(axioms) or self.saturation(budget).clashing(budget):
            return None
        return self._without_clashes(axioms, budget)

    def _is_entailed_by_supposing(self, claim: Claim, budget: Budget) -> bool:
        """The structural reasoner reasons by cases about individuals, which saturation cannot."""
        if claim.connective != SATISFIES or not is_in_book(claim.right) or not self._store.uses("dl"):
            return False
        return self._store.derived(StructuralReasoning).reasoner.entails(claim, budget)

    def _consult_structural_reasoner(self, budget: Budget) -> None:
        self._catch_up()
        if _Source.STRUCTURAL not in self._lemmas and self._store.uses("dl"):
            types = self._store.derived(StructuralReasoning).types_by_supposing(budget)
            self._add_lemmas(_Source.STRUCTURAL, [ax.ClassAssertion(constant, concept) for constant, concept in types])


def _without_facts_about(keys: set[str], axioms: list[ax.Axiom]) -> list[ax.Axiom]:
    if not keys:
        return axioms
    facts = (ax.ClassAssertion, ax.PropertyAssertion)
    return [a for a in axioms if not isinstance(a, facts) or keys.isdisjoint(key for key, _ in signature(a))]


def _has_rules(axioms: Iterable[ax.Axiom]) -> bool:
    return any(isinstance(axiom, Implication) for axiom in axioms)
