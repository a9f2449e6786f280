"""What is told of a name by class expressions: its conjuncts that are neither names nor plain facts."""

from collections.abc import Iterator
from typing import NamedTuple

from ..logic import axioms as ax
from ..logic.concepts import All, Concept, Counted, Fills, Some, conjuncts
from ..logic.conjunctions import as_requirement
from ..logic.iris import BOTTOM
from ..logic.names import TOP
from ..logic.values import value
from .index import gives
from .statement import Statement
from .told import definitions_in, is_part_of


@value
class Restriction(NamedTuple):
    """Every member of the named concept, or the named individual, meets it."""

    statement: Statement
    name: str
    concept: Concept
    is_of_concept: bool
    relation: str | None = None
    targets: tuple[str, ...] = ()
    """The constant, or the named concepts, that it gives for the relation's values."""

    @property
    def requires_a_value(self) -> bool:
        return as_requirement(self.concept) is not None

    @property
    def is_part_arc(self) -> bool:
        """Whether it gives a `Part` as well. OnTule's `part-of` joins concepts only."""
        return self.is_of_concept and isinstance(self.concept, Some) and is_part_of(self.concept.role)


@gives(Restriction, ax.SubClassOf, ax.ClassAssertion)
def _restriction(statement: Statement, axiom: ax.SubClassOf | ax.ClassAssertion) -> Iterator[Restriction]:
    name, concept, _ = axiom
    for part in conjuncts(concept) if isinstance(name, str) and type(concept) is not str else ():
        is_fact = isinstance(axiom, ax.ClassAssertion) and isinstance(part, Fills)
        if not isinstance(part, str) and not is_fact:
            yield _entry(statement, str(name), part, isinstance(axiom, ax.SubClassOf))


@gives(Restriction, ax.EquivalentClasses)
def _restriction_by_definition(statement: Statement, axiom: ax.EquivalentClasses) -> Iterator[Restriction]:
    for name, concept in definitions_in(statement, axiom):
        yield from (_entry(statement, name, part, True) for part in conjuncts(concept) if not isinstance(part, str))


def _entry(statement: Statement, name: str, part: Concept, is_of_concept: bool) -> Restriction:
    if not isinstance(part, Some | All | Fills | Counted) or not isinstance(part.role, str):
        return Restriction(statement, name, part, is_of_concept)
    if isinstance(part, Fills):
        return Restriction(statement, name, part, is_of_concept, part.role, (part.constant,))
    named = (filler for filler in conjuncts(part.filler) if isinstance(filler, str) and filler not in (TOP, BOTTOM))
    return Restriction(statement, name, part, is_of_concept, part.role, tuple(named))
