"""The axioms and questions for which saturation is known to find everything, so that its "no" is certain.

There are two such fragments. One is OWL 2 EL without data and `Self`, with individuals only in assertions and on the
left. In the other nothing has an unnamed successor, and so it can also have inverses and functional
relations. Saturation finds a good deal beyond both, but there a "no" needs a countermodel.
"""

from collections.abc import Collection
from typing import NamedTuple

from ...base.graphs import reachable
from ...logic import axioms as ax
from ...logic.concepts import (
    DEFINED,
    SATISFIES,
    And,
    AtLeast,
    Claim,
    Concept,
    Fills,
    Not,
    OneOf,
    Or,
    Role,
    Some,
    conjuncts,
    relation_of,
)
from ...logic.iris import is_built_in
from ...logic.literals import Literal
from ...logic.names import Sort


def is_exact(axioms: Collection[ax.Axiom], claim: Claim) -> bool:
    fits = any(fragment.has_claim(claim) and all(map(fragment.has_axiom, axioms)) for fragment in (_EL, _ALL_NAMED))
    return fits and not _chains_with_new_ranges(axioms)


def beyond_fragment(axioms: Collection[ax.Axiom]) -> list[ax.Axiom]:
    """Those that keep saturation from being exact for claims about names."""
    beyond = [axiom for axiom in axioms if not _EL.has_axiom(axiom)]
    if beyond and all(map(_ALL_NAMED.has_axiom, axioms)):
        beyond = []
    return beyond + [chain for chain in _chains_with_new_ranges(axioms) if _EL.has_axiom(chain) or not beyond]


class _Fragment(NamedTuple):
    has_successors: bool

    def has_claim(self, claim: Claim) -> bool:
        left, connective, right = claim
        one_way = (connective == SATISFIES or self._takes_apart(left)) and self._recognises(right)
        return one_way and (connective != DEFINED or (self._takes_apart(right) and self._recognises(left)))

    def has_axiom(self, axiom: ax.Axiom) -> bool:
        match axiom:
            case ax.SubClassOf(child, parent):
                return self._recognises(child) and self._takes_apart(parent)
            case ax.EquivalentClasses(concepts):
                return all(self._recognises(concept) and self._takes_apart(concept) for concept in concepts)
            case ax.DisjointClasses(concepts):
                return all(map(self._recognises, concepts))
            case ax.ClassAssertion(_, concept):
                return all(self._is_fact(part) or self._takes_apart(part) for part in conjuncts(concept))
            case ax.PropertyAssertion(role):
                return self._has_role(role)
            case ax.NegativePropertyAssertion(role, _, value):
                return self._is_fact(Fills(role, value))
            case ax.SameIndividual() | ax.DifferentIndividuals():
                return True
            case ax.PropertyRange(sort=Sort.DATA_PROPERTY):
                return False
            case ax.PropertyEnd(role, concept):
                return self._has_role(role) and self._takes_apart(concept)
            case ax.SubPropertyOf(child, parent):
                return all(map(self._has_role, (*(child.roles if isinstance(child, ax.Chain) else [child]), parent)))
            case ax.EquivalentProperties(roles):
                return all(map(self._has_role, roles))
            case ax.InverseProperties(roles):
                return not self.has_successors and all(map(self._has_role, roles))
            case ax.Characteristic(role, ax.Trait.TRANSITIVE | ax.Trait.REFLEXIVE):
                return self._has_role(role)
            case ax.Characteristic(role, ax.Trait.SYMMETRIC | ax.Trait.FUNCTIONAL | ax.Trait.INVERSE_FUNCTIONAL, sort):
                return not self.has_successors and self._has_role(role) and sort is Sort.OBJECT_PROPERTY
        return False

    def _takes_apart(self, concept: Concept) -> bool:
        """Where the concept is concluded."""
        match concept:
            case str():
                return True
            case And(parts):
                return all(map(self._takes_apart, parts))
            case Some(role, filler) | AtLeast(role, 1, filler):
                return self.has_successors and self._has_role(role) and self._takes_apart(filler)
            case Not(inner):
                return self._recognises(inner)
        return False

    def _recognises(self, concept: Concept) -> bool:
        """Where it is waited for."""
        match concept:
            case str():
                return True
            case And(parts) | Or(parts):
                return all(map(self._recognises, parts))
            case Some(role, filler) | AtLeast(role, 1, filler):
                return self._has_role(role) and self._recognises(filler)
            case OneOf(constants):
                return not any(isinstance(constant, Literal) for constant in constants)
        return self._is_fact(concept)

    def _is_fact(self, concept: Concept) -> bool:
        return isinstance(concept, Fills) and self._has_role(concept.role) and not isinstance(concept.constant, Literal)

    def _has_role(self, role: Role) -> bool:
        return (isinstance(role, str) or not self.has_successors) and not is_built_in(relation_of(role))


_EL, _ALL_NAMED = _Fragment(has_successors=True), _Fragment(has_successors=False)


def _chains_with_new_ranges(axioms: Collection[ax.Axiom]) -> list[ax.Axiom]:
    """OWL 2 EL requires that the last relation of a chain already has every range of the chain's result."""
    parents: dict[object, list[Role]] = {}
    ranges: dict[Role, set[Concept]] = {}
    for axiom in axioms:
        if isinstance(axiom, ax.SubPropertyOf):
            parents.setdefault(axiom.child, []).append(axiom.parent)
        elif isinstance(axiom, ax.EquivalentProperties):
            for role in axiom.roles:
                parents.setdefault(role, []).extend(axiom.roles)
        elif isinstance(axiom, ax.PropertyRange):
            ranges.setdefault(axiom.role, set()).add(axiom.concept)

    def ranges_of(role: Role) -> set[Concept]:
        above = reachable([role], lambda lower: parents.get(lower, ()))
        return {concept for general in above for concept in ranges.get(general, ())}

    return [
        axiom
        for axiom in (axioms if ranges else ())
        if isinstance(axiom, ax.SubPropertyOf)
        and isinstance(axiom.child, ax.Chain)
        and not ranges_of(axiom.parent) <= ranges_of(axiom.child.roles[-1])
    ]
