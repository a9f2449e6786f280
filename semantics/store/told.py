"""What a knowledge base is told about named things, whichever notation or axiom tells it.

Each class is a kind of index entry, and the functions below it say which axioms give one. All of them are
entailed by their axiom, but they need not say all that it does.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeGuard

from ..logic import axioms as ax
from ..logic import extras
from ..logic.concepts import And, Concept, Fills, InverseOf, OneOf, Or, Role, Some, conjuncts, is_data_range
from ..logic.iris import BOTTOM, OBO, is_built_in
from ..logic.literals import Literal
from ..logic.names import KIND_OF_SORT, TOP, Kind, Sort
from ..logic.values import value
from .index import gives
from .statement import Statement

_PART_OF = (f"<{OBO}BFO_0000050>", "#part_of>", "/part_of>")


@value
class Declared(NamedTuple):
    statement: Statement
    name: str
    kind: Kind


@gives(Declared, ax.Declaration)
def _declared(statement: Statement, axiom: ax.Declaration) -> Iterable[Declared]:
    return () if axiom.name == BOTTOM else (Declared(statement, axiom.name, KIND_OF_SORT[axiom.sort]),)


@value
class Link(NamedTuple):
    """An arc of a hierarchy."""

    statement: Statement
    child: str
    parent: str


class Subclass(Link):
    __slots__ = ()


@gives(Subclass, ax.SubClassOf)
def _subclass(statement: Statement, axiom: ax.SubClassOf) -> Iterable[Subclass]:
    child, parent, _ = axiom
    if type(child) is not str or child == BOTTOM:
        return ()
    if type(parent) is str and parent != BOTTOM:
        return (Subclass(statement, child, parent),)
    return [Subclass(statement, child, name) for name in _named_conjuncts(parent)]


@gives(Subclass, ax.EquivalentClasses, ax.DisjointUnion)
def _subclass_by_definition(statement: Statement, axiom: ax.EquivalentClasses | ax.DisjointUnion) -> Iterator[Subclass]:
    for name, concept in definitions_in(statement, axiom):
        yield from (Subclass(statement, name, parent) for parent in _named_conjuncts(concept))
        if isinstance(concept, Or):
            yield from (Subclass(statement, part, name) for part in concept.parts if _is_named(part))


def definitions_in(
    statement: Statement, axiom: ax.EquivalentClasses | ax.DisjointUnion
) -> Iterator[tuple[str, Concept]]:
    """Each name with what it is equivalent to. A sentence of the description logic defines only its left side."""
    concepts = (axiom.name, Or(axiom.concepts)) if isinstance(axiom, ax.DisjointUnion) else axiom.concepts
    for position, name in enumerate(concepts[:1] if statement.file.notation.is_terminology else concepts):
        if isinstance(name, str) and name not in (TOP, BOTTOM):
            yield from ((name, other) for place, other in enumerate(concepts) if place != position)


class Instance(Link):
    """The child is an individual and the parent its concept."""

    __slots__ = ()


@gives(Instance, ax.ClassAssertion)
def _instance(statement: Statement, axiom: ax.ClassAssertion) -> Iterable[Instance]:
    individual, concept, _ = axiom
    if type(concept) is str and concept != BOTTOM:
        return (Instance(statement, individual, concept),)
    return [Instance(statement, individual, name) for name in _named_conjuncts(concept)]


@gives(Instance, ax.EquivalentClasses)
def _enumerated(statement: Statement, axiom: ax.EquivalentClasses) -> Iterator[Instance]:
    for name, concept in definitions_in(statement, axiom):
        if isinstance(concept, OneOf):
            yield from (Instance(statement, individual, name) for individual in concept.constants)


class Subrelation(Link):
    __slots__ = ()


@gives(Subrelation, ax.SubPropertyOf, ax.EquivalentProperties)
def _subrelation(statement: Statement, axiom: ax.SubPropertyOf | ax.EquivalentProperties) -> Iterator[Subrelation]:
    if isinstance(axiom, ax.SubPropertyOf):
        pairs = [(axiom.child, axiom.parent)]
    else:
        pairs = [(one, other) for one in axiom.roles for other in axiom.roles if one != other]
    for child, parent in pairs if axiom.sort is not Sort.ANNOTATION_PROPERTY else ():
        if isinstance(child, str) and isinstance(parent, str) and not is_built_in(parent):
            yield Subrelation(statement, child, parent)


class Part(Link):
    """The child is a part of the parent."""

    __slots__ = ()


@gives(Part, extras.PartOf)
def _part(statement: Statement, axiom: extras.PartOf) -> Iterable[Part]:
    return (Part(statement, axiom.part, axiom.whole),)


@gives(Part, ax.SubClassOf, ax.EquivalentClasses)
def _part_by_restriction(statement: Statement, axiom: ax.SubClassOf | ax.EquivalentClasses) -> Iterator[Part]:
    is_inclusion = isinstance(axiom, ax.SubClassOf)
    for name, concept in [(axiom.child, axiom.parent)] if is_inclusion else definitions_in(statement, axiom):
        for part in conjuncts(concept) if isinstance(name, str) and isinstance(concept, Some | And) else ():
            if isinstance(part, Some) and is_part_of(part.role):
                yield from (Part(statement, str(name), whole) for whole in _named_conjuncts(part.filler))


def is_part_of(role: Role) -> bool:
    return isinstance(role, str) and role.endswith(_PART_OF)


@value
class Fact(NamedTuple):
    statement: Statement
    relation: str
    subject: str
    value: str
    """A key, or a `Literal` without a datatype."""
    name: str | None = None
    """A named fact is a node of its own, a relation instance."""


@gives(Fact, ax.PropertyAssertion)
def _fact(statement: Statement, axiom: ax.PropertyAssertion) -> Iterable[Fact]:
    role, subject, filler, _, name = axiom
    if isinstance(role, InverseOf):
        return (Fact(statement, role.relation, filler, subject, name),)
    return (Fact(statement, role, subject, filler.untyped if type(filler) is Literal else filler, name),)


@gives(Fact, ax.ClassAssertion)
def _fact_by_filler(statement: Statement, axiom: ax.ClassAssertion) -> Iterator[Fact]:
    for part in () if type(axiom.concept) is str else conjuncts(axiom.concept):
        if isinstance(part, Fills):
            yield from _fact(statement, ax.PropertyAssertion(part.role, axiom.individual, part.constant))


@value
class End(NamedTuple):
    """One end of a relation lies in the union of the members. Several such entries all hold."""

    statement: Statement
    relation: str
    members: tuple[str, ...]
    enumerated: tuple[str, ...] = ()
    """The members that were listed as individuals."""


class Domain(End):
    __slots__ = ()


class Range(End):
    __slots__ = ()


@gives(Domain, extras.DomainConstraint)
@gives(Range, extras.RangeConstraint)
def _constraint(statement: Statement, axiom: extras.EndConstraint) -> Iterable[End]:
    return ((Domain if isinstance(axiom, extras.DomainConstraint) else Range)(statement, *axiom),)


@gives(Domain, ax.PropertyDomain)
@gives(Range, ax.PropertyRange)
def _end(statement: Statement, axiom: ax.PropertyEnd) -> Iterator[End]:
    if not isinstance(axiom.role, str) or axiom.sort is Sort.ANNOTATION_PROPERTY or is_data_range(axiom.concept):
        return
    kind = Domain if isinstance(axiom, ax.PropertyDomain) else Range
    for part in conjuncts(axiom.concept):
        if found := alternatives(part):
            classes, individuals = found
            yield kind(statement, axiom.role, (*classes, *individuals), tuple(individuals))


def alternatives(concept: Concept) -> tuple[list[str], list[str]] | None:
    """The classes and the individuals of a name, a union or an enumeration; None if it has anything else."""
    classes: list[str] = []
    individuals: list[str] = []
    pending = [concept]
    while pending:
        part = pending.pop()
        if isinstance(part, Or):
            pending += reversed(part.parts)
        elif isinstance(part, OneOf):
            individuals += part.constants
        elif isinstance(part, str) and part != BOTTOM:
            classes.append(part)
        else:
            return None
    return (classes, individuals) if classes or individuals else None


@value
class Functional(NamedTuple):
    statement: Statement
    relation: str
    backwards: bool = False
    """True for an inverse-functional relation."""


@gives(Functional, ax.Characteristic)
def _functional(statement: Statement, axiom: ax.Characteristic) -> Iterator[Functional]:
    if axiom.trait in (ax.Trait.FUNCTIONAL, ax.Trait.INVERSE_FUNCTIONAL):
        backwards = axiom.trait is ax.Trait.INVERSE_FUNCTIONAL
        if isinstance(axiom.role, InverseOf):
            yield Functional(statement, axiom.role.relation, not backwards)
        else:
            yield Functional(statement, axiom.role, backwards)


@value
class Inverse(NamedTuple):
    statement: Statement
    relations: tuple[str, str]

    def other(self, relation: str) -> str:
        return self.relations[self.relations[0] == relation]


@gives(Inverse, ax.InverseProperties)
def _inverse(statement: Statement, axiom: ax.InverseProperties) -> Iterable[Inverse]:
    one, other = axiom.roles
    return (Inverse(statement, (one, other)),) if isinstance(one, str) and isinstance(other, str) else ()


@gives(Inverse, ax.Characteristic)
def _own_inverse(statement: Statement, axiom: ax.Characteristic) -> Iterator[Inverse]:
    if axiom.trait is ax.Trait.SYMMETRIC and isinstance(axiom.role, str):
        yield Inverse(statement, (axiom.role, axiom.role))


@value
class Disjoint(NamedTuple):
    """The concepts are pairwise disjoint, with those of every other entry for the same named set."""

    statement: Statement
    concepts: tuple[str, ...]
    name: str | None = None
    upper: str | None = None


@gives(Disjoint, ax.DisjointClasses, ax.DisjointUnion)
def _disjoint(statement: Statement, axiom: ax.DisjointClasses | ax.DisjointUnion) -> Iterator[Disjoint]:
    named = tuple(concept for concept in axiom.concepts if isinstance(concept, str) and concept != BOTTOM)
    if len(named) > 1 or len(named) == len(axiom.concepts):
        in_ontule = (axiom.name, axiom.upper) if isinstance(axiom, ax.DisjointClasses) else ()
        yield Disjoint(statement, named, *in_ontule)


@value
class Bounds(NamedTuple):
    """OnTule's `(funct A B)`, as written."""

    statement: Statement
    relation: str
    written: str


@gives(Bounds, extras.Cardinality)
def _bounds(statement: Statement, axiom: extras.Cardinality) -> Iterable[Bounds]:
    return (Bounds(statement, *axiom),)


@value
class StrayArc(NamedTuple):
    """A dual arc that is written as a statement, and is no arc."""

    statement: Statement
    label: str
    source: str
    target: str


@gives(StrayArc, extras.MisplacedArc)
def _stray_arc(statement: Statement, axiom: extras.MisplacedArc) -> Iterable[StrayArc]:
    return (StrayArc(statement, *axiom),)


def _named_conjuncts(concept: Concept) -> list[str]:
    if isinstance(concept, str):
        return [] if concept == BOTTOM else [concept]
    return [part for part in conjuncts(concept) if isinstance(part, str) and part not in (TOP, BOTTOM)]


def _is_named(concept: Concept) -> TypeGuard[str]:
    return isinstance(concept, str) and concept not in (TOP, BOTTOM)
