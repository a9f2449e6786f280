"""The atoms of SWRL rules. An argument is a variable, an individual's key or a literal."""

from typing import NamedTuple, TypeAlias

from .concepts import Concept, Role
from .names import Sort
from .values import value


@value
class Variable(NamedTuple):
    iri: str


Argument: TypeAlias = str | Variable


@value
class ConceptAtom(NamedTuple):
    concept: Concept
    """A class expression or a data range."""
    argument: Argument


@value
class PropertyAtom(NamedTuple):
    role: Role
    subject: Argument
    value: Argument
    sort: Sort = Sort.OBJECT_PROPERTY


@value
class BuiltInAtom(NamedTuple):
    iri: str
    arguments: tuple[Argument, ...]


@value
class IdentityAtom(NamedTuple):
    one: Argument
    other: Argument
    is_same: bool
    """`sameAs`, or else `differentFrom`."""


SwrlAtom: TypeAlias = ConceptAtom | PropertyAtom | BuiltInAtom | IdentityAtom
