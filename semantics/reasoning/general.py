"""Reasoning over any knowledge base: saturation first, then countermodels for a no, and the full reasoner for a yes.

What the other reasoners find is handed to saturation as *lemmas*, further axioms that follow from the stated ones. All
lemmas are taken back as soon as a stated axiom comes or goes.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import islice

from ..base.budget import Budget
from ..logic import axioms as ax
from ..logic.book import is_in_book
from ..logic.concepts import SATISFIES, SUBSUMED, Claim, Concept
from ..logic.extras import Implication
from ..logic.iris import BOTTOM
from ..logic.names import TOP
from ..logic.signature import signature
from ..store.change import Change
from ..store.ontology import Ontology
from ..store.sources import Citation
from ..store.statement import Statement
from ..store.store import Store
from . import certainty
from .certainty import keys_of
from .full import FullReasoner
from .justification import MOST_PREMISES, Justification, Search
from .locality import Modules, star_module
from .saturation.fragment import beyond_fragment, is_exact
from .saturation.reasoner import Saturation
from .saturation.taxonomy import Memory, SaturatedTaxonomy
from .structural.service import StructuralReasoning
from .theory import Theory, outline_of
from .unread import Unread

MOST_FOR_AUTO = 5000
"""With `auto`, the full reasoner is given no more axioms than this. A count, unlike a time, is the same everywhere."""
_NEARBY_SIZES = (16, 64, 256, 1024)
_SLACK = 1000
_SECONDS_TO_JUSTIFY = 10


class GeneralReasoning:
    def __init__(self, store: Store) -> None:
        self._store = store
        self.theory = store.derived(Theory)
        self.full = FullReasoner(store.config.limits)
        self._saturation: Saturation | None = None
        self._fresh_size = 0
        self._modules: Modules | None = None
        self._rules: dict[ax.Axiom, Statement] = {}
        """The outline of each Etalog rule, as it stands in `_modules`."""
        self._lemmas: list[ax.Axiom] = []
        self._consulted: set[str] = set()
        """Who has given lemmas for the present axioms."""
        self._choice = store.config.reasoner
        self._memory = Memory()
        self._beyond: list[ax.Axiom] | None = None

    def update(self, change: Change) -> None:
        self._memory = Memory()

    def taxonomy(self, budget: Budget) -> SaturatedTaxonomy:
        self._consult_structural_reasoner(budget)
        in_order = Ontology(self._store).in_order
        return SaturatedTaxonomy(self.saturation(), self.theory, self._memory, self.entails, in_order, budget)

    def entails(self, claim: Claim, budget: Budget) -> bool:
        return self.saturation().entails(claim, budget) or self._is_entailed_by_supposing(claim, budget)

    def look_closer(self, claim: Claim, budget: Budget) -> tuple[bool, bool, list[Citation]]:
        """For a claim that `entails` denied: whether it is entailed after all, whether that is certain, and why not."""
        wide = self._module(keys_of(claim), budget)
        axioms, rules = self._without_rules(star_module(wide, keys_of(claim), budget))
        names = {*keys_of(claim), *(key for axiom in wide for key, _ in signature(axiom))}
        obstacles = [*map(Citation, self._store.derived(Unread).touching(names)), *rules]
        beyond = beyond_fragment(axioms)
        if is_exact(axioms, claim) or self._is_refuted(axioms, claim, budget):
            return False, not obstacles, obstacles
        if self._may_ask_full_reasoner(axioms, budget) and self.full.entails(axioms, claim, budget):
            return True, True, []
        return False, False, obstacles + self.cite(beyond)

    def rules_that_matter(self, keys: list[str] | None, budget: Budget) -> list[Citation]:
        """Those that might bear on what holds between these names, or between any concepts and individuals."""
        keys = [*self.theory.concepts(), *self.theory.constants()] if keys is None else keys
        return self._without_rules(star_module(self._module(keys, budget), keys, budget))[1]

    def beyond_saturation(self, budget: Budget) -> list[ax.Axiom]:
        """The axioms that may keep saturation from finding the whole taxonomy."""
        self._catch_up()
        if self._beyond is None:
            beyond = beyond_fragment(self.theory.axioms)
            if beyond:  # An axiom about relations that nothing uses has no say.
                names = [*self.theory.concepts(), *self.theory.constants()]
                beyond = beyond_fragment(self._without_rules(self._module(names, budget))[0])
            self._beyond = beyond
        return self._beyond

    def is_exact_for(self, claim: Claim, budget: Budget) -> bool:
        """Whether saturation decides it, and the same claim about any other name or individual."""
        names = [*self.theory.concepts(), *self.theory.constants(), *keys_of(claim)]
        return is_exact(self._without_rules(self._module(names, budget))[0], claim)

    def is_taxonomy_complete(self, budget: Budget) -> bool:
        """As far as the axioms go."""
        taxonomy = self.taxonomy(budget)
        if not self.beyond_saturation(budget) or not taxonomy.is_consistent():
            return True
        concepts = self.theory.concepts()
        is_small = len(concepts) <= certainty.MOST_CONCEPTS
        return is_small and certainty.is_complete(taxonomy, concepts, partial(self._satisfiable_module, budget), budget)

    def are_instances_complete(self, concept: Concept, budget: Budget) -> bool:
        taxonomy = self.taxonomy(budget)
        if self.is_exact_for(Claim("", SATISFIES, concept), budget) or not taxonomy.is_consistent():
            return True
        others = sorted(taxonomy.constants().difference(taxonomy.instances(concept)))
        return certainty.has_no_other_instances(concept, others, partial(self._satisfiable_module, budget), budget)

    def causes_of_emptiness(self, empty: list[str], budget: Budget) -> dict[str, list[str]]:
        """For each unsatisfiable concept, the others that lie above it or above a filler that it needs."""
        saturation, among = self.saturation(), set(empty)
        return {key: sorted(saturation.rests_on(key, budget) & among) for key in empty}

    def consult_full_reasoner(self, budget: Budget, about: Concept | None = None) -> bool:
        """`about` is a concept whose instances are wanted as well."""
        self._catch_up()
        axioms, choice = list(self.theory.axioms), self._store.config.reasoner
        if ("full" in self._consulted and about is None) or not self._may_ask_full_reasoner(axioms, budget):
            return False
        is_exact = (
            self.is_exact_for(Claim("", SATISFIES, about), budget) if about else not self.beyond_saturation(budget)
        )
        if choice == "auto" and is_exact:
            return False
        saturation = self.saturation()
        found = self.full.consequences(axioms, budget.at_most(), about)
        news = [lemma for lemma in found if not saturation.entails(_as_claim(lemma), budget)]
        self._add_lemmas("full", news)
        return bool(news)

    def justifications(self, claim: Claim, most: int, budget: Budget) -> Iterator[Justification]:
        keys = keys_of(claim)
        near = self._nearby_premises(claim, budget) if most == 1 else None
        axioms = star_module(near or self._without_rules(self._module(keys, budget))[0], keys, budget)
        limited = budget.at_most(_SECONDS_TO_JUSTIFY)

        def by_saturation(some: list[ax.Axiom]) -> bool:
            limited.tick(len(some))
            return Saturation(some).entails(claim, limited)

        def by_either(some: list[ax.Axiom]) -> bool:
            return by_saturation(some) or self.full.entails(some, claim, limited)

        is_saturated = Saturation(axioms).entails(claim, budget)
        if not is_saturated and self._is_entailed_by_supposing(claim, budget):
            yield self._store.derived(StructuralReasoning).justification(claim, budget)
            return
        search = Search(axioms, by_saturation if is_saturated else by_either)
        has_any = False
        for found in islice(search.justifications(), most):
            has_any = True
            yield Justification(found if len(found) <= MOST_PREMISES else [], self.cite(found, keys))
        if not has_any:
            yield Justification([], self.cite(search.smallest, keys), is_minimal=False)

    def cite(self, axioms: list[ax.Axiom], keys: Iterable[str] = ()) -> list[Citation]:
        """In the order of their places."""
        others = (axiom for axiom in axioms if not isinstance(axiom, ax.DisjointClasses))
        about = {*keys, *(key for axiom in others for key, _ in signature(axiom))}
        citations = (citation for axiom in axioms for citation in self.theory.citations(axiom, about))
        return sorted(citations, key=lambda citation: citation.statement.order)

    def saturation(self) -> Saturation:
        self._catch_up()
        if self._saturation is None:
            self._saturation = Saturation([*self.theory.axioms, *self._lemmas])
            self._fresh_size = 0
        return self._saturation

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
            self._saturation.update([*removed, *self._lemmas], added)
        if self._modules:
            for axiom in removed:
                self._modules.remove(axiom)
            for axiom in added:
                self._modules.add(axiom)
        self._lemmas, self._consulted, self._beyond = [], set(), None

    def _add_lemmas(self, source: str, lemmas: Sequence[ax.Axiom]) -> None:
        self._consulted.add(source)
        if lemmas:
            self.saturation().update((), lemmas)
            self._lemmas += lemmas
            self._memory = Memory()

    def _nearby_premises(self, claim: Claim, budget: Budget) -> list[ax.Axiom] | None:
        """A few axioms that entail the claim, if those nearest to its names do.

        The module of a large ontology has all its assertions and whatever they lead to, which is slow to search.
        """
        if len(self.theory.axioms) <= _NEARBY_SIZES[-1]:
            return None
        keys = [*keys_of(claim), *self.saturation().clashing(budget)]
        outwards = self._current_modules().outwards([key for key in keys if key not in (TOP, BOTTOM)], budget)
        near: list[ax.Axiom] = []
        for size in _NEARBY_SIZES:
            further = list(islice(outwards, size - len(near)))
            near += self._without_rules(further)[0]
            if further and Saturation(near).entails(claim, budget):
                return near
        return None

    def _module(self, keys: Iterable[str], budget: Budget) -> list[ax.Axiom]:
        return self._current_modules().module(keys, budget)

    def _current_modules(self) -> Modules:
        self._catch_up()
        if self._modules is None:
            self._modules = Modules()
            for axiom in self.theory.axioms:
                self._modules.add(axiom)
        implications = self._store.index.stated(Implication)
        rules: dict[ax.Axiom, Statement] = {outline_of(stated): stated.statement for stated in implications}
        for outline in self._rules.keys() - rules.keys():
            self._modules.remove(outline)
        for outline in [outline for outline in rules if outline not in self._rules]:
            self._modules.add(outline)
        self._rules = rules
        return self._modules

    def _without_rules(self, module: list[ax.Axiom]) -> tuple[list[ax.Axiom], list[Citation]]:
        if not self._rules:
            return module, []
        rules = sorted((self._rules[axiom] for axiom in module if axiom in self._rules), key=lambda rule: rule.order)
        return [axiom for axiom in module if axiom not in self._rules], list(map(Citation, rules))

    def _satisfiable_module(self, budget: Budget, keys: Iterable[str]) -> list[ax.Axiom]:
        return self._without_clashes(self._without_rules(self._module(keys, budget))[0], budget)

    def _without_clashes(self, axioms: list[ax.Axiom], budget: Budget) -> list[ax.Axiom]:
        """An individual of our own notations that clashes is a finding there, and does not deny the rest a model."""
        clashing = set(self.saturation().clashing(budget))
        if not clashing:
            return axioms
        assertions = (ax.ClassAssertion, ax.PropertyAssertion)
        return [a for a in axioms if not isinstance(a, assertions) or clashing.isdisjoint(k for k, _ in signature(a))]

    def _is_refuted(self, axioms: list[ax.Axiom], claim: Claim, budget: Budget) -> bool:
        is_about_a_clash = not set(self.saturation().clashing(budget)).isdisjoint(keys_of(claim))
        return not is_about_a_clash and certainty.has_countermodel(self._without_clashes(axioms, budget), claim, budget)

    def _may_ask_full_reasoner(self, axioms: list[ax.Axiom], budget: Budget) -> bool:
        """Not beside a clash, from which it would conclude anything."""
        choice = self._store.config.reasoner
        is_allowed = choice == "full" or (choice == "auto" and len(axioms) <= MOST_FOR_AUTO)
        return is_allowed and not self.saturation().clashing(budget)

    def _is_entailed_by_supposing(self, claim: Claim, budget: Budget) -> bool:
        """The structural reasoner reasons by cases about individuals, which saturation cannot."""
        if claim.connective != SATISFIES or not is_in_book(claim.right) or not self._store.uses("dl"):
            return False
        return self._store.derived(StructuralReasoning).reasoner.entails(claim, budget)

    def _consult_structural_reasoner(self, budget: Budget) -> None:
        self._catch_up()
        if "structural" not in self._consulted and self._store.uses("dl"):
            types = self._store.derived(StructuralReasoning).types_by_supposing(budget)
            self._add_lemmas("structural", [ax.ClassAssertion(constant, concept) for constant, concept in types])


def _as_claim(lemma: ax.SubClassOf | ax.ClassAssertion) -> Claim:
    return Claim(lemma[0], SUBSUMED if isinstance(lemma, ax.SubClassOf) else SATISFIES, lemma[1])
