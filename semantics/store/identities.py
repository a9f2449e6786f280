"""What OWL tells of individuals beside classes and facts: which are the same, which differ, and what does not hold."""

from collections.abc import Iterable
from typing import NamedTuple

from ..logic import axioms as ax
from ..logic.values import value
from .index import entries_from, gives
from .statement import Statement
from .told import Fact


@value
class Identity(NamedTuple):
    statement: Statement
    individuals: tuple[str, ...]
    are_same: bool


@gives(Identity, ax.SameIndividual, ax.DifferentIndividuals)
def _identity(statement: Statement, axiom: ax.SameIndividual | ax.DifferentIndividuals) -> Iterable[Identity]:
    return (Identity(statement, axiom.individuals, isinstance(axiom, ax.SameIndividual)),)


class DeniedFact(Fact):
    __slots__ = ()


@gives(DeniedFact, ax.NegativePropertyAssertion)
def _denied_fact(statement: Statement, axiom: ax.NegativePropertyAssertion) -> Iterable[DeniedFact]:
    affirmed = ax.PropertyAssertion(axiom.role, axiom.subject, axiom.value)
    return [DeniedFact(*fact) for fact in entries_from(Fact, statement, affirmed)]
