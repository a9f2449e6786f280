"""Decides whether what saturation has not derived is certainly not entailed.

Only the question's locality module can matter. If all of that is in the fragment for which saturation is exact, the
no is certain. Otherwise it takes a countermodel: a finite world in which the module holds and the claim does not.
"""

from collections.abc import Callable, Collection, Iterable

from ..base.budget import Budget
from ..logic import axioms as ax
from ..logic.concepts import DEFINED, SATISFIES, SUBSUMED, And, Claim, Concept, Not, keys_in
from ..logic.iris import BOTTOM
from ..logic.names import TOP, local_key
from .models import find_model
from .saturation.taxonomy import SaturatedTaxonomy

MOST_CONCEPTS = 200
"""A larger taxonomy is not certified concept by concept."""
_MOST_DOUBTS = 400


def keys_of(claim: Claim) -> list[str]:
    return [*keys_in(claim.left), *keys_in(claim.right)]


def has_countermodel(axioms: list[ax.Axiom], claim: Claim, budget: Budget) -> bool:
    left, connective, right = claim
    if connective == SATISFIES:
        return find_model(axioms, Not(right), budget, individual=str(left)) is not None
    directions = [(left, right), (right, left)] if connective == DEFINED else [(left, right)]
    return any(find_model(axioms, And((lower, Not(upper))), budget) is not None for lower, upper in directions)


def is_complete(
    taxonomy: SaturatedTaxonomy,
    concepts: Collection[str],
    individuals: Collection[str],
    module_for: Callable[[Iterable[str]], list[ax.Axiom]],
    budget: Budget,
) -> bool:
    """One model of a concept refutes every name that its member lacks there. Each other name needs one of its own."""
    doubts: list[Claim] = []
    for key in sorted(key for key in concepts if taxonomy.is_satisfiable(key)):
        model = find_model(module_for([key]), key, budget)
        if model is None:
            return False
        doubts += (Claim(key, SUBSUMED, name) for name in sorted(set(model.names()) - taxonomy.subsumers(key)))
    if constants := sorted(individuals):
        model = find_model([*module_for(constants), *_existence(constants)], None, budget)
        if model is None:
            return False
        for constant in constants:
            known = taxonomy.subsumers_of_individual(constant)
            doubts += (Claim(constant, SATISFIES, name) for name in sorted(set(model.names_of(constant)) - known))
    return are_refuted(doubts, module_for, budget)


def has_no_other_instances(
    concept: Concept, others: list[str], module_for: Callable[[Iterable[str]], list[ax.Axiom]], budget: Budget
) -> bool:
    """The others are the individuals that were not found to be instances."""
    if not others or concept == BOTTOM:
        return True
    probe = local_key("probe", "instances")
    axioms = [*module_for([*others, *keys_in(concept)]), *_existence(others), ax.SubClassOf(concept, probe)]
    model = find_model(axioms, None, budget)
    doubtful = [constant for constant in others if model is None or probe in model.names_of(constant)]
    return model is not None and are_refuted([Claim(key, SATISFIES, concept) for key in doubtful], module_for, budget)


def are_refuted(claims: list[Claim], module_for: Callable[[Iterable[str]], list[ax.Axiom]], budget: Budget) -> bool:
    claims = [claim for claim in claims if claim.right != TOP]
    return len(claims) <= _MOST_DOUBTS and all(has_countermodel(module_for(keys_of(c)), c, budget) for c in claims)


def _existence(constants: list[str]) -> list[ax.Axiom]:
    """A model has only the individuals that its axioms mention."""
    return [ax.ClassAssertion(constant, TOP) for constant in constants]
