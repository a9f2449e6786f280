"""The axioms and questions for which saturation is known to find everything, so that its "no" is certain.

This is OWL 2 EL without data and `Self`, with individuals only in assertions and on the left. Saturation finds a good
deal beyond it, but there a "no" needs a countermodel.
"""

from collections.abc import Collection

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
)
from ...logic.iris import is_built_in
from ...logic.literals import Literal
from ...logic.names import Sort


def beyond_fragment(axioms: Collection[ax.Axiom]) -> list[ax.Axiom]:
    """Those that keep saturation from being exact for the whole collection."""
    return [axiom for axiom in axioms if not is_within_fragment(axiom)] + chains_with_new_ranges(axioms)


def is_within_fragment(axiom: ax.Axiom) -> bool:
    match axiom:
        case ax.SubClassOf(child, parent):
            return _is_recognised(child) and _is_taken_apart(parent)
        case ax.EquivalentClasses(concepts):
            return all(_is_recognised(concept) and _is_taken_apart(concept) for concept in concepts)
        case ax.DisjointClasses(concepts):
            return all(map(_is_recognised, concepts))
        case ax.ClassAssertion(_, concept):
            return all(_is_fact(part) or _is_taken_apart(part) for part in conjuncts(concept))
        case ax.PropertyAssertion(role):
            return _is_plain(role)
        case ax.NegativePropertyAssertion(role, _, value):
            return _is_fact(Fills(role, value))
        case ax.SameIndividual() | ax.DifferentIndividuals():
            return True
        case ax.PropertyEnd(role, concept, sort):
            is_data_range = isinstance(axiom, ax.PropertyRange) and sort is Sort.DATA_PROPERTY
            return _is_plain(role) and not is_data_range and _is_taken_apart(concept)
        case ax.SubPropertyOf(child, parent):
            return all(map(_is_plain, (*(child.roles if isinstance(child, ax.Chain) else [child]), parent)))
        case ax.EquivalentProperties(roles):
            return all(map(_is_plain, roles))
        case ax.Characteristic(role, trait):
            return _is_plain(role) and trait in (ax.Trait.TRANSITIVE, ax.Trait.REFLEXIVE)
    return False


def is_claim_within_fragment(claim: Claim) -> bool:
    left, connective, right = claim
    one_way = (connective == SATISFIES or _is_taken_apart(left)) and _is_recognised(right)
    return one_way and (connective != DEFINED or (_is_taken_apart(right) and _is_recognised(left)))


def chains_with_new_ranges(axioms: Collection[ax.Axiom]) -> list[ax.Axiom]:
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


def _is_taken_apart(concept: Concept) -> bool:
    """Where it is concluded."""
    match concept:
        case str():
            return True
        case And(parts):
            return all(map(_is_taken_apart, parts))
        case Some(role, filler) | AtLeast(role, 1, filler):
            return _is_plain(role) and _is_taken_apart(filler)
        case Not(inner):
            return _is_recognised(inner)
    return False


def _is_recognised(concept: Concept) -> bool:
    """Where it is waited for."""
    match concept:
        case str():
            return True
        case And(parts) | Or(parts):
            return all(map(_is_recognised, parts))
        case Some(role, filler) | AtLeast(role, 1, filler):
            return _is_plain(role) and _is_recognised(filler)
        case OneOf(constants):
            return not any(isinstance(constant, Literal) for constant in constants)
    return _is_fact(concept)


def _is_fact(concept: Concept) -> bool:
    return isinstance(concept, Fills) and _is_plain(concept.role) and not isinstance(concept.constant, Literal)


def _is_plain(role: Role) -> bool:
    return isinstance(role, str) and not is_built_in(role)
