"""The vocabulary that every notation lowers to. Fields hold keys; axioms compare by identity."""

from dataclasses import dataclass, fields
from typing import TYPE_CHECKING, NamedTuple

from .atoms import Atom, Term
from .concepts import Claim, Concept
from .names import Kind

if TYPE_CHECKING:
    from ..store.statement import Statement


@dataclass(slots=True, eq=False, repr=False)
class Axiom:
    statement: "Statement"

    def content(self) -> tuple[object, ...]:
        """Equal for two axioms that say the same, wherever they stand."""
        values = (getattr(self, field.name) for field in fields(self)[1:])
        return (type(self).__name__, *(frozenset(v) if type(v) is tuple else v for v in values))

    def __repr__(self) -> str:
        return repr(self.content())


@dataclass(slots=True, eq=False, repr=False)
class Declaration(Axiom):
    name: str
    kind: Kind


@dataclass(slots=True, eq=False, repr=False)
class Link(Axiom):
    """An arc of a hierarchy."""

    child: str
    parent: str
    is_echo: bool = False
    """It repeats a part of a `Sentence`, for the reasoners that do not read those."""


class Subclass(Link):
    __slots__ = ()


class Subrelation(Link):
    __slots__ = ()


class Instance(Link):
    """The child is an individual and the parent its concept."""

    __slots__ = ()


class PartOf(Link):
    __slots__ = ()


@dataclass(slots=True, eq=False, repr=False)
class End(Axiom):
    """One end of a relation lies in the union of the members. Several such axioms all hold."""

    relation: str
    members: tuple[str, ...]
    enumerated: tuple[str, ...] = ()
    """The members that were listed as individuals."""


class Domain(End):
    __slots__ = ()


class Range(End):
    __slots__ = ()


@dataclass(slots=True, eq=False, repr=False)
class Cardinality(Axiom):
    """`(funct A B)` as written. What it enforces is a `Functional` axiom."""

    relation: str
    written: str


@dataclass(slots=True, eq=False, repr=False)
class Functional(Axiom):
    relation: str
    backwards: bool = False
    """True for an inverse-functional relation."""


@dataclass(slots=True, eq=False, repr=False)
class Inverse(Axiom):
    relations: tuple[str, str]

    def other(self, relation: str) -> str:
        return self.relations[self.relations[0] == relation]


@dataclass(slots=True, eq=False, repr=False)
class Fact(Axiom):
    relation: str
    subject: str
    value: str
    """A key or a `Literal`."""
    name: str | None = None
    """A named fact is a node of its own, a relation instance."""
    is_echo: bool = False


@dataclass(slots=True, eq=False, repr=False)
class Disjoint(Axiom):
    """The concepts are pairwise disjoint, with those of every other axiom for the same named set."""

    concepts: tuple[str, ...]
    name: str | None = None
    upper: str | None = None


@dataclass(slots=True, eq=False, repr=False)
class Annotation(Axiom):
    """Text about a name that no reasoner reads: `expands-as`, a constraint, a label, a comment."""

    name: str
    label: str
    text: str


@dataclass(slots=True, eq=False, repr=False)
class MisplacedArc(Axiom):
    """A dual arc written as a statement. It is reported, and is no arc."""

    label: str
    source: str
    """Where the direct arc would start."""
    target: str


@dataclass(slots=True, eq=False, repr=False)
class Sentence(Axiom):
    """A sentence of the description logic, about one name."""

    name: str
    concept: Concept
    atoms: tuple[str, ...]
    """All those in the concept."""
    constants: tuple[str, ...]


class Definition(Sentence):
    __slots__ = ()


class Inclusion(Sentence):
    __slots__ = ()


class Assertion(Sentence):
    __slots__ = ()


SENTENCES = (Definition, Inclusion, Assertion)


@dataclass(slots=True, eq=False, repr=False)
class Expectation(Axiom):
    claim: Claim
    is_entailed: bool


@dataclass(slots=True, eq=False, repr=False)
class Pattern(Axiom):
    """Its variables are numbered from 0."""

    name: str
    premise: tuple[Atom, ...]
    variables: tuple[str, ...]
    """What each is called; empty for one without a name."""


@dataclass(slots=True, eq=False, repr=False)
class Implication(Pattern):
    conclusion: tuple[Atom, ...]
    equalities: tuple[tuple[Term, Term], ...]


class Query(Pattern):
    __slots__ = ()


class Reference(NamedTuple):
    """A name in a net, whose meaning depends on the space where it stands. Offsets are those of the bare name."""

    name: str
    qualifier: str | None
    start: int
    end: int


@dataclass(slots=True, eq=False, repr=False)
class NetNode(Axiom):
    node: Reference


@dataclass(slots=True, eq=False, repr=False)
class NetArc(Axiom):
    source: Reference
    label: str
    target: Reference


@dataclass(slots=True, eq=False, repr=False)
class SpaceOpening(Axiom):
    space: Reference
    below: tuple[Reference, ...]


class SpaceClosing(Axiom):
    __slots__ = ()
