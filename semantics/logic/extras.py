"""What OnTule, the description logic and Etalog can say and OWL cannot."""

from typing import NamedTuple, TypeAlias

from .atoms import Atom, Term
from .concepts import Claim
from .values import value

EXPANDS_AS = "<urn:ontolens:expands-as>"
RELATION_CONSTRAINT = "<urn:ontolens:relconstr>"
"""Annotation properties for the two forms of OnTule that are kept as text."""


@value
class PartOf(NamedTuple):
    """An arc for path search, from which nothing is inferred."""

    part: str
    whole: str


@value
class EndConstraint(NamedTuple):
    """One end of a relation must lie in the union of the members. It is checked, and nothing is inferred from it."""

    relation: str
    members: tuple[str, ...]
    enumerated: tuple[str, ...] = ()
    """The members that were listed as individuals."""


class DomainConstraint(EndConstraint):
    __slots__ = ()


class RangeConstraint(EndConstraint):
    __slots__ = ()


@value
class Cardinality(NamedTuple):
    """`(funct A B)` as written. What it enforces is stated beside it, as a `Characteristic`."""

    relation: str
    written: str


@value
class MisplacedArc(NamedTuple):
    """A dual arc written as a statement. It is reported, and is no arc."""

    label: str
    source: str
    """Where the direct arc would start."""
    target: str


@value
class Expectation(NamedTuple):
    claim: Claim
    is_entailed: bool


@value
class Implication(NamedTuple):
    """A rule. Its variables are numbered from 0, and those that only the conclusion has are existential."""

    name: str
    premise: tuple[Atom, ...]
    variables: tuple[str, ...]
    """What each is called; empty for one without a name."""
    conclusion: tuple[Atom, ...]
    equalities: tuple[tuple[Term, Term], ...]


@value
class Query(NamedTuple):
    name: str
    premise: tuple[Atom, ...]
    variables: tuple[str, ...]


Extra: TypeAlias = PartOf | EndConstraint | Cardinality | MisplacedArc | Expectation | Implication | Query
