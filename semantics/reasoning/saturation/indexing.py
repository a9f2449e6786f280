"""Turns axioms into rules over numbered concepts.

Whatever no rule can use is passed over, which loses conclusions but never adds a wrong one.
"""

from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

from ...logic import axioms as ax
from ...logic.concepts import (
    AtLeast,
    Concept,
    Datatype,
    Fills,
    HasSelf,
    Not,
    OneOf,
    Or,
    Role,
    Some,
    conjuncts,
)
from ...logic.iris import ANY_LITERAL, BOTTOM
from ...logic.literals import Literal
from ...logic.names import TOP, Sort
from .numbering import NOTHING, Numbering, mirror


class Rules(Numbering):
    def state(self, axiom: ax.Axiom, step: int = 1) -> None:
        """Adds the axiom's rules, or with a step of -1 takes them back."""
        match axiom:
            case ax.SubClassOf(child, parent):
                self._include(child, parent, step)
            case ax.EquivalentClasses(concepts):
                for one, other in pairwise(concepts):
                    self._include(one, other, step)
                    self._include(other, one, step)
            case ax.DisjointClasses(concepts):
                self._separate(concepts, step)
            case ax.DisjointUnion(name, concepts):
                self.state(ax.EquivalentClasses((name, Or(concepts))), step)
                self._separate(concepts, step)
            case ax.ClassAssertion(individual, concept):
                self._assert(individual, concept, step)
            case ax.PropertyAssertion(role, subject, value):
                self._assert(subject, Fills(role, value), step)
            case ax.NegativePropertyAssertion(role, subject, value):
                self._assert(subject, Not(Fills(role, value)), step)
            case ax.SameIndividual(individuals):
                self.state(ax.EquivalentClasses(tuple(OneOf((key,)) for key in individuals)), step)
            case ax.DifferentIndividuals(individuals):
                self._separate([OneOf((key,)) for key in individuals], step)
            case ax.PropertyDomain(role, concept, sort):
                self._include(Some(role, _anything(sort)), concept, step)
                if sort is Sort.OBJECT_PROPERTY:
                    self._count(self.roles.ranges, (self._role(mirror(role)), self.positive(concept)), step)
            case ax.PropertyRange(role, concept, sort):
                self._count(self.roles.ranges, (self._role(role), self.positive(concept)), step)
                if sort is Sort.OBJECT_PROPERTY:
                    self._include(Some(mirror(role), TOP), concept, step)
            case _:
                self._state_of_roles(axiom, step)

    def _state_of_roles(self, axiom: ax.Axiom, step: int) -> None:
        match axiom:
            case ax.SubPropertyOf(ax.Chain(roles), parent) if len(roles) > 1:
                self._compose(roles, parent, step)
            case ax.SubPropertyOf(child, parent):
                self._restrict(child.roles[0] if isinstance(child, ax.Chain) else child, parent, step)
            case ax.EquivalentProperties(roles):
                for one, other in pairwise(roles):
                    self._restrict(one, other, step)
                    self._restrict(other, one, step)
            case ax.InverseProperties((one, other)):
                self._restrict(one, mirror(other), step)
                self._restrict(mirror(other), one, step)
            case ax.Characteristic(role, ax.Trait.SYMMETRIC):
                self._restrict(role, mirror(role), step)
            case ax.Characteristic(role, ax.Trait.TRANSITIVE):
                self._compose((role, role), role, step)
            case ax.Characteristic(role, ax.Trait.REFLEXIVE):
                self._include(TOP, HasSelf(role), step)
            case ax.Characteristic(role, ax.Trait.IRREFLEXIVE | ax.Trait.ASYMMETRIC):
                self._include(HasSelf(role), BOTTOM, step)
            case ax.Characteristic(role, trait, sort):
                limited = role if trait is ax.Trait.FUNCTIONAL else mirror(role)
                self._count(self.roles.functional, self._role(limited), step)
                self._include(AtLeast(limited, 2, _anything(sort)), BOTTOM, step)

    def _assert(self, individual: str, concept: Concept, step: int) -> None:
        self._include(OneOf((individual,)), concept, step)
        for part in conjuncts(concept):
            if isinstance(part, Fills) and not isinstance(part.constant, Literal):
                self._include(OneOf((part.constant,)), Fills(mirror(part.role), individual), step)

    def _separate(self, concepts: Iterable[Concept], step: int) -> None:
        counts = Counter(map(self.negative, concepts))
        members = frozenset(counts)
        for member, count in counts.items():
            if count > 1:  # It is disjoint with itself.
                self.imply(member, NOTHING, step)
            sets = self._rare(member).disjoint_sets
            (sets.append if step > 0 else sets.remove)(members)
        (self.touched if step > 0 else self.weakened).update(members)

    def _restrict(self, child: Role, parent: Role, step: int) -> None:
        for lower, upper in ((child, parent), (mirror(child), mirror(parent))):
            self._count(self.roles.parents, (self._role(lower), self._role(upper)), step)


def _anything(sort: Sort) -> Concept:
    return Datatype(ANY_LITERAL) if sort is Sort.DATA_PROPERTY else TOP
