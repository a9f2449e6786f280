"""Reasoning for many facts under rules and a told hierarchy, with no descriptions.

Saturation spends far more on a fact than the chase does. So here the chase answers for the individuals, and the other
reasoners see no facts at all. That loses nothing as long as facts cannot bear on concepts, which they can only through
a name in a rule or a question, or through a premise that falls into unconnected parts.
"""

from collections.abc import Collection, Iterator
from itertools import count
from sys import maxsize

from ..base.budget import Budget
from ..logic import axioms as ax
from ..logic.atoms import Atom, Term
from ..logic.book import constant_for
from ..logic.concepts import SATISFIES, And, AtLeast, Claim, Concept, Fills, InverseOf, Some
from ..logic.iris import BOTTOM
from ..logic.literals import Literal
from ..logic.names import TOP, Sort, is_local
from ..store.change import Change
from ..store.ontology import Ontology, separates
from ..store.sources import Citation
from ..store.statement import Statement
from ..store.store import Store
from .chase.derivation import derivation
from .chase.joins import matches
from .chase.theory import without_needless_things
from .chase.world import World, world_of
from .general import GeneralReasoning
from .justification import Justification
from .justifying import Justifier
from .saturation.taxonomy import SaturatedTaxonomy
from .theory import Theory
from .unread import Unread

_MEMBER = 0


class _Terminology(Theory):
    def _count_own(self, statement: Statement, axiom: ax.Axiom, step: int) -> None:
        if isinstance(axiom, ax.ClassAssertion):
            super()._count_own(statement, ax.Declaration(str(axiom.concept), Sort.CLASS), step)
        elif not isinstance(axiom, ax.PropertyAssertion):
            super()._count_own(statement, axiom, step)


class ChasedReasoning(GeneralReasoning):
    def __init__(self, store: Store) -> None:
        super().__init__(store, store.derived(_Terminology))
        self._types: dict[str, set[str]] | None = None

    def update(self, change: Change) -> None:
        super().update(change)
        self._types = None

    def taxonomy(self, budget: Budget) -> SaturatedTaxonomy:
        in_order = Ontology(self._store).in_order
        taxonomy = _Taxonomy(self.saturation(budget), self.theory, self._memory, self.entails, in_order, budget)
        taxonomy.reasoning = self
        return taxonomy

    def entails(self, claim: Claim, budget: Budget) -> bool:
        if claim.connective != SATISFIES:
            return super().entails(claim, budget)
        world = world_of(self._store, budget)
        atoms = self._pattern(world, claim.right, world.chase.individuals.current(world.term(str(claim.left))))
        return not atoms or bool(matches(world.chase.tables, atoms, (), budget, 1))

    def look_closer(self, claim: Claim, budget: Budget) -> tuple[bool, bool, list[Citation]]:
        if claim.connective != SATISFIES:
            return super().look_closer(claim, budget)
        world = world_of(self._store, budget)
        stopped = [Citation(rule.source.statement) for _, rule in world.chase.stops if rule]
        return False, world.has_ended, [*map(Citation, self._store.derived(Unread).all()), *stopped]

    def is_taxonomy_complete(self, budget: Budget) -> bool:
        return world_of(self._store, budget).has_ended and super().is_taxonomy_complete(budget)

    def are_instances_complete(self, concept: Concept, budget: Budget) -> bool:
        return world_of(self._store, budget).has_ended

    def consult_full_reasoner(self, budget: Budget, about: Concept | None = None) -> bool:
        return self._choice == "full" and super().consult_full_reasoner(budget)

    def clashing(self, budget: Budget, apart_from: Collection[str] = ()) -> list[str]:
        if not self._store.index.holders(ax.DisjointClasses):
            return []
        groups = ((key, Ontology(self._store).disjoint_groups(*types)) for key, types in self.types(budget).items())
        return sorted(key for key, its in groups if separates(its, its) and key not in apart_from)

    def justifications(self, claim: Claim, most: int, budget: Budget) -> Iterator[Justification]:
        """For an individual, they are sought only among the statements of one derivation."""
        if claim.connective != SATISFIES:
            return super().justifications(claim, most, budget)
        world = world_of(self._store, budget, traces=True)
        term = world.chase.individuals.current(world.term(str(claim.left)))
        is_clash = claim.right == BOTTOM
        atoms = self._pattern(world, And(tuple(self.types(budget)[term])) if is_clash else claim.right, term)
        variables = sorted({variable for atom in atoms for variable in atom.variables})
        match = min(matches(world.chase.tables, atoms, variables, budget, self._store.config.limits.chase_facts))
        facts = sorted(atom.fact(dict(zip(variables, match, strict=True))) for atom in atoms)
        statements = {step.statement for step in derivation(world, facts, budget) if step.statement}
        statements.update(self._store.index.holders(ax.DisjointClasses) if is_clash else ())
        few = GeneralReasoning(self._store, Theory(self._store, statements))
        return Justifier(few, claim, budget).justifications(most, lambda: None)

    def members(self, concept: Concept, budget: Budget) -> list[str]:
        world = world_of(self._store, budget)
        atoms = self._pattern(world, concept, _MEMBER)
        if not atoms:
            return list(self.types(budget))
        found = matches(world.chase.tables, atoms, [_MEMBER], budget, maxsize)
        return [key for (key,) in found if key in self.types(budget)]

    def types(self, budget: Budget) -> dict[str, set[str]]:
        """The concepts of each named individual."""
        if self._types is None:
            world, types = world_of(self._store, budget), dict[str, set[str]]()
            for (predicate, places), table in world.chase.tables.items():
                budget.tick(len(table.rows) >> 6)
                for term in {term for row in table.rows for term in row}:
                    if not isinstance(term, Literal) and term not in world.chase.individuals and not is_local(term):
                        types.setdefault(term, {TOP}).update([predicate] if places == 1 else ())
            self._types = types
        return self._types

    def _pattern(self, world: World, concept: Concept, root: Term) -> list[Atom]:
        variables = count(_MEMBER + 1)

        def atoms(concept: Concept, node: Term) -> Iterator[Atom]:
            match concept:
                case And(parts):
                    yield from (atom for part in parts for atom in atoms(part, node))
                case Fills(role, constant):
                    yield _link(role, node, _term_for(world, constant))
                case Some(role, filler) | AtLeast(role, 1, filler):
                    yield _link(role, node, other := next(variables))
                    yield from atoms(filler, other)
                case _ if concept != TOP:
                    yield Atom(str(concept), (node,))

        return without_needless_things(list(atoms(concept, root)))


class _Taxonomy(SaturatedTaxonomy):
    reasoning: ChasedReasoning

    def constants(self) -> set[str]:
        return set(self.reasoning.types(self._budget))

    def subsumers_of_individual(self, constant: str) -> set[str]:
        return self.reasoning.types(self._budget).get(constant, {TOP})

    def instances(self, concept: Concept) -> list[str]:
        return self._in_order(self.reasoning.members(concept, self._budget))


def _link(role: str | InverseOf, node: Term, other: Term) -> Atom:
    return Atom(role, (node, other)) if isinstance(role, str) else Atom(role.relation, (other, node))


def _term_for(world: World, constant: str) -> str:
    """To the book a datum is a constant like any other."""
    if constant[1:2].isalpha():
        return constant
    data = (term for _, row in world.chase.tables.facts() for term in row if isinstance(term, Literal))
    return next((datum for datum in data if constant_for(datum) == constant), constant)
