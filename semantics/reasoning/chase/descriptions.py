"""What descriptions add to a chased world: further facts, their reasons, and doubt about whether those are all."""

from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from ...base.budget import Budget
from ...base.errors import LimitError
from ...logic import axioms as ax
from ...logic.atoms import Atom, Fact, Row
from ...logic.book import constant_for
from ...logic.claims import claim_of
from ...logic.concepts import SATISFIES, Claim, Fills
from ...logic.literals import Literal
from ...logic.names import TOP
from ...logic.signature import signature
from ...store.sources import Citation
from ..certainty import has_countermodel, keys_of
from ..front import reasoning_of
from ..general import MOST_FOR_AUTO
from ..joint.exchange import Exchange, created_key
from ..justification import Search
from ..locality import star_module
from ..models import find_model, is_unnamed
from ..saturation.fragment import is_exact
from ..saturation.reasoner import Saturation
from .joins import matches
from .tables import Tables

if TYPE_CHECKING:
    from .world import World

_MOST_DOUBTS = 200


class Grounds(NamedTuple):
    citations: list[Citation]
    facts: list[Fact]


class Descriptions:
    def __init__(self, world: "World", budget: Budget) -> None:
        """Runs the chase, which has only the stated facts yet."""
        self._world = world
        self._general = reasoning_of(world.ontology.store).general
        self._lemmas = self._general.lemmas_beside_rules(budget)
        self._keys = {term: key for key, term in world.unnamed.items()}
        stated = list(world.chase.tables.facts())
        in_rules = (atom.terms for rule in world.chase.theory.rules for atom in (*rule.premise, *rule.conclusion))
        terms = (term for row in (*(row for _, row in stated), *in_rules) for term in row)
        self._data = {constant_for(term): term for term in terms if isinstance(term, Literal)}
        self._exchange = Exchange(world.chase, Saturation([*self._general.theory.axioms, *self._lemmas]), self, stated)
        self._exchange.run(budget)
        for probe in self._exchange.probes:
            world.chase.tables.pop((probe, 1), None)
        self._model: Tables | None = None
        self._has_looked_for_model = False

    def is_outdated(self, budget: Budget) -> bool:
        """As it is once the full reasoner has found more."""
        return self._general.lemmas_beside_rules(budget) != self._lemmas

    def term(self, key: str) -> str:
        if isinstance(key, Literal):
            return key.untyped.canonical
        return self._data.get(key) or self._world.term(key)

    def key(self, term: str) -> str:
        return self._keys.get(term) or (created_key(term) if term in self._world.chase.individuals else term)

    def is_probe(self, predicate: str) -> bool:
        return predicate in self._exchange.probes

    def is_consistent(self, budget: Budget) -> bool:
        return not self._exchange.saturation.is_inconsistent(budget)

    def with_probes(self, atoms: Sequence[Atom], kept: Collection[int], tables: Tables, budget: Budget) -> "Probed":
        """The atoms, with a probe for each branch that an existential may match, and tables that have the probes."""
        probed, extended = self._exchange.with_probes(atoms, kept), Tables(tables)
        for atom in probed:
            if self.is_probe(atom.predicate):
                extended.of(atom).add(self._exchange.members(atom.predicate, budget))
        return Probed(probed, extended)

    def grounds(self, fact: Fact, budget: Budget) -> Grounds | None:
        """None unless the fact was inferred here. The facts among its grounds were known before it."""
        exchange = self._exchange
        if fact not in exchange.inferred and not self.is_probe(fact[0]):
            return None
        claim = self._claim(fact)
        earlier = list(exchange.lemmas)[: exchange.inferred.get(fact)]
        theory = self._general.theory
        module = star_module([*earlier, *theory.axioms, *self._lemmas], keys_of(claim), budget)
        is_fact = {*earlier}.__contains__
        stated = theory.in_order(axiom for axiom in module if axiom in theory.axioms)
        # Best are stated facts, then what the chase has derived, as those have short derivations of their own.
        candidates = list(
            dict.fromkeys([*filter(self._as_stated_fact, stated), *filter(is_fact, module), *stated, *module])
        )
        search = Search(candidates, lambda some: Saturation(some).entails(claim, budget))
        grounds = Grounds([], [])
        for axiom in next(search.justifications(), search.smallest):
            if premise := exchange.lemmas.get(axiom) if is_fact(axiom) else self._as_stated_fact(axiom):
                grounds.facts.append(premise)
            elif axiom in theory.axioms:
                grounds.citations.extend(theory.citations(axiom))
            elif lemma := claim_of(axiom):
                grounds.citations.extend(next(self._general.justifications(lemma, 1, budget)).citations)
        return grounds

    def has_all_facts(self, budget: Budget) -> bool:
        """Whether it is certain that no more facts follow about the individuals of the chase."""
        with suppress(LimitError):
            if not self._general.beyond_saturation(budget):
                return True
            if (model := self._model_tables(budget)) is not None:
                facts = (fact for fact in model.facts() if fact[0] != TOP and not any(map(is_unnamed, fact[1])))
                typed = (fact for fact in facts if len(fact[1]) == 2 or not isinstance(fact[1][0], Literal))
                return self._are_refuted(([fact] for fact in typed if not self._world.chase.tables.holds(fact)), budget)
        return False

    def has_all_answers(self, atoms: Sequence[Atom], wanted: list[int], rows: set[Row], budget: Budget) -> bool:
        """An answer must hold in every model, so one model bounds the answers."""
        probed = self._exchange.with_probes(atoms, wanted)
        decided = [atom for atom in probed if set(atom.variables) <= set(wanted)]
        probes = (self._exchange.probes[atom.predicate] for atom in probed if self.is_probe(atom.predicate))
        with suppress(LimitError):
            is_decided = decided == probed and not self._general.beyond_saturation(budget)
            if is_decided and all(is_exact(self._general.theory.axioms, Claim("", SATISFIES, one)) for one in probes):
                return True
            if (model := self._model_tables(budget)) is not None:
                found = matches(model, atoms, wanted, budget, self._world.ontology.store.config.limits.chase_facts)
                further = (row for row in found - rows if not any(map(is_unnamed, row)))
                doubts = ([atom.fact(dict(zip(wanted, row, strict=True))) for atom in decided] for row in further)
                return self._are_refuted(doubts, budget)
        return False

    def obstacles(self, budget: Budget) -> list[Citation]:
        return self._general.cite(self._general.beyond_saturation(budget))

    def _are_refuted(self, doubts: Iterable[list[Fact]], budget: Budget) -> bool:
        """Each doubt is a conjunction, which falls with any of its parts."""
        axioms = self._axioms(budget)
        for count, facts in enumerate(doubts):
            if count == _MOST_DOUBTS or not any(has_countermodel(axioms, self._claim(f), budget) for f in facts):
                return False
        return True

    def _model_tables(self, budget: Budget) -> Tables | None:
        if not self._has_looked_for_model:
            axioms = self._axioms(budget)
            if len(axioms) <= MOST_FOR_AUTO and (model := find_model(axioms, None, budget)):
                self._model = Tables()
                for predicate, row in model.facts():
                    self._model[predicate, len(row)].add([tuple(map(self._exchange.term, row))])
            self._has_looked_for_model = True
        return self._model

    def _axioms(self, budget: Budget) -> list[ax.Axiom]:
        """Those that bear on individuals, with what the chase has derived."""
        clashing = set(self._exchange.saturation.clashing(budget))
        derived = [a for a in self._exchange.lemmas if clashing.isdisjoint(key for key, _ in signature(a))]
        names = {key for axiom in derived for key, _ in signature(axiom)}
        return [*self._general.satisfiable_module(budget, names), *derived]

    def _claim(self, fact: Fact) -> Claim:
        axiom = self._exchange.as_axiom(fact)
        if isinstance(axiom, ax.ClassAssertion):
            return Claim(axiom.individual, SATISFIES, axiom.concept)
        return Claim(axiom.subject, SATISFIES, Fills(axiom.role, axiom.value))

    def _as_stated_fact(self, axiom: ax.Axiom) -> Fact | None:
        match axiom:
            case ax.ClassAssertion(individual, str(concept)):
                fact: Fact = concept, (self.term(individual),)
            case ax.PropertyAssertion(str(relation), subject, value):
                fact = relation, (self.term(subject), self.term(value))
            case _:
                return None
        return fact if fact in self._world.stated else None


class Probed(NamedTuple):
    atoms: list[Atom]
    tables: Tables
