"""Says when the facts can be left to the chase, as `chased.py` does."""

from ..logic import axioms as ax
from ..logic.atoms import connected
from ..logic.concepts import And, AtLeast, Concept, Fills, Some, parts_of
from ..logic.extras import Implication
from ..logic.literals import Literal
from ..store.store import Store

MANY_FACTS = 1000
"""Counted in statements. With fewer, saturation is quick, and also decides what a chase that never ends cannot."""


def has_many_separable_facts(store: Store) -> bool:
    index = store.index
    is_many = sum(len(index.holders(kind)) for kind in (ax.ClassAssertion, ax.PropertyAssertion)) > MANY_FACTS
    return is_many and not store.has_owl and all(_is_local(stated.axiom) for stated in index.stated(Implication))


def is_pattern(concept: Concept, may_have_names: bool = False) -> bool:
    """Whether it could be put as a query."""
    return all(
        isinstance(part, str | And | Some)
        or (isinstance(part, AtLeast) and part.number == 1)
        or (isinstance(part, Fills) and may_have_names and not isinstance(part.constant, Literal))
        for part in parts_of(concept)
    )


def _is_local(rule: Implication) -> bool:
    """Whether a match of it stays among individuals that are related to each other."""
    terms = (
        term for group in (*(a.terms for a in (*rule.premise, *rule.conclusion)), *rule.equalities) for term in group
    )
    has_names = any(isinstance(term, str) for term in terms)
    return not has_names and len(connected(rule.premise, lambda _: True)) == 1
