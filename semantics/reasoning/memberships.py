"""The memberships that follow, but that nothing states."""

from ..base.budget import Budget
from ..logic.names import TOP, Kind
from ..store.ontology import Ontology
from .front import reasoning_of


def inferred_types(ontology: Ontology, individual: str, budget: Budget) -> list[str]:
    """The most specific ones."""
    reasoning = reasoning_of(ontology.store)
    if not reasoning.can_infer:
        return []
    told = {TOP, *ontology.types(individual)}
    return [concept for concept in reasoning.taxonomy(budget).types(individual) if concept not in told]


def inferred_instances(ontology: Ontology, concept: str, budget: Budget) -> list[str]:
    """Direct or not, less those that the told hierarchy puts under it."""
    reasoning = reasoning_of(ontology.store)
    if not reasoning.can_infer or not _has_individuals(ontology):
        return []
    taxonomy = reasoning.taxonomy(budget)
    members = taxonomy.instances(concept) if taxonomy.is_consistent() else []
    return [member for member in members if not ontology.falls_under(member, concept)]


def _has_individuals(ontology: Ontology) -> bool:
    """A large terminology seldom has any, and is then spared its classification."""
    return any(Kind.INDIVIDUAL in ontology.standing(key).kinds for key in ontology.symbols.keys())  # noqa: SIM118
