"""Concept expressions: all of OWL 2's class expressions and data ranges, of which the book's logic is a part.

A named concept, relation or individual is its key. One constructor serves both of OWL's variants, and its operands
tell which is meant: `Some(r, Datatype(…))` is `DataSomeValuesFrom`, and `Fills(r, Literal(…))` is `DataHasValue`.
"""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from .literals import Literal
from .names import TOP
from .values import value


@value
class InverseOf(NamedTuple):
    relation: str


Role: TypeAlias = str | InverseOf


@value
class And(NamedTuple):
    parts: tuple["Concept", ...]


@value
class Or(NamedTuple):
    parts: tuple["Concept", ...]


@value
class Not(NamedTuple):
    concept: "Concept"


@value
class OneOf(NamedTuple):
    constants: tuple[str, ...]
    """Individuals, or else literals."""


@value
class Some(NamedTuple):
    role: Role
    filler: "Concept"


@value
class All(NamedTuple):
    role: Role
    filler: "Concept"


@value
class Fills(NamedTuple):
    role: Role
    constant: str
    """An individual or a literal."""


@value
class HasSelf(NamedTuple):
    role: Role


@value
class Counted(NamedTuple):
    """A bound on the number of fillers. Without a qualification, a data property's filler is `rdfs:Literal`."""

    role: Role
    number: int
    filler: "Concept" = TOP


class AtLeast(Counted):
    """The book's `EXISTS`."""

    __slots__ = ()


class AtMost(Counted):
    __slots__ = ()


class Exactly(Counted):
    __slots__ = ()


@value
class Facet(NamedTuple):
    name: str
    bound: Literal


@value
class Datatype(NamedTuple):
    """A named datatype, which facets may restrict."""

    name: str
    facets: tuple[Facet, ...] = ()


Concept: TypeAlias = str | And | Or | Not | OneOf | Some | All | Fills | HasSelf | Counted | Datatype

SUBSUMED, DEFINED, SATISFIES = "⊑", "≐", "→"


class Claim(NamedTuple):
    """A sentence as a question. With `→`, the left is a constant."""

    left: Concept
    connective: str
    right: Concept


def relation_of(role: Role) -> str:
    return role if isinstance(role, str) else role.relation


def is_data_range(concept: Concept) -> bool:
    while isinstance(concept, And | Or | Not):
        concept = concept.concept if isinstance(concept, Not) else next(iter(concept.parts), TOP)
    if isinstance(concept, OneOf):
        return any(isinstance(constant, Literal) for constant in concept.constants)
    return isinstance(concept, Datatype)


def parts_of(concept: Concept) -> Iterator[Concept]:
    """The concept and all the concepts within it, in the order of the text."""
    pending = [concept]
    while pending:
        yield (part := pending.pop())
        if isinstance(part, str):
            continue
        if isinstance(part, And | Or):
            pending += reversed(part.parts)
        elif isinstance(part, Not):
            pending.append(part.concept)
        elif isinstance(part, Some | All) or (isinstance(part, Counted) and part.filler != TOP):
            pending.append(part.filler)


def conjuncts(concept: Concept) -> Iterator[Concept]:
    if isinstance(concept, And):
        for part in concept.parts:
            yield from conjuncts(part)
    else:
        yield concept


def conjunction(parts: list[Concept]) -> Concept:
    return TOP if not parts else parts[0] if len(parts) == 1 else And(tuple(parts))


def keys_in(concept: Concept) -> Iterator[str]:
    """Atoms, relations and constants."""
    for part in parts_of(concept):
        if isinstance(part, str):
            yield part
        elif isinstance(part, OneOf):
            yield from part.constants
        elif isinstance(part, Some | All | Fills | HasSelf | Counted):
            yield relation_of(part.role)
            if isinstance(part, Fills):
                yield part.constant
