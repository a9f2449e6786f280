"""Axioms as the claims that they make."""

from . import axioms as ax
from .concepts import DEFINED, SATISFIES, SUBSUMED, Claim, Fills


def claim_of(axiom: ax.Axiom) -> Claim | None:
    """None for one that no question can ask."""
    match axiom:
        case ax.SubClassOf(child, parent):
            return Claim(child, SUBSUMED, parent)
        case ax.EquivalentClasses((one, other)):
            return Claim(one, DEFINED, other)
        case ax.ClassAssertion(individual, concept):
            return Claim(individual, SATISFIES, concept)
        case ax.PropertyAssertion(role, subject, value):
            return Claim(subject, SATISFIES, Fills(role, value))
    return None
