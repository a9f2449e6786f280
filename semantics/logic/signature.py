"""The entities that an axiom of OWL uses, each with the sort that its position gives it."""

from collections.abc import Iterable, Iterator
from typing import TypeAlias

from . import axioms as ax
from . import swrl
from .concepts import (
    All,
    Concept,
    Counted,
    Datatype,
    Fills,
    HasSelf,
    OneOf,
    Role,
    Some,
    is_data_range,
    parts_of,
    relation_of,
)
from .extras import Implication
from .implications import as_swrl
from .literals import Literal
from .names import Sort

Entity: TypeAlias = tuple[str, Sort]


def signature(axiom: ax.Axiom) -> Iterator[Entity]:
    """With repetitions, and less the annotations on the axiom and the datatypes of literals.

    The subject and the value of an annotation are bare IRIs, and no entities.
    """
    match axiom:
        case ax.AnnotationAssertion():
            yield axiom.property, Sort.ANNOTATION_PROPERTY
        case ax.Declaration():
            yield axiom.name, axiom.sort
        case ax.SubClassOf():
            yield from entities_in(axiom.child, axiom.parent)
        case ax.EquivalentClasses() | ax.DisjointClasses():
            yield from entities_in(*axiom.concepts)
        case ax.DisjointUnion():
            yield from entities_in(axiom.name, *axiom.concepts)
        case ax.DatatypeDefinition():
            yield from entities_in(Datatype(axiom.name), axiom.data_range)
        case ax.HasKey():
            yield from entities_in(axiom.concept)
            yield from _properties(axiom.roles, Sort.OBJECT_PROPERTY)
            yield from _properties(axiom.data_properties, Sort.DATA_PROPERTY)
        case ax.SubPropertyOf():
            lower = axiom.child.roles if isinstance(axiom.child, ax.Chain) else [axiom.child]
            yield from _properties([*lower, axiom.parent], axiom.sort)
        case ax.EquivalentProperties() | ax.DisjointProperties():
            yield from _properties(axiom.roles, axiom.sort)
        case ax.InverseProperties():
            yield from _properties(axiom.roles, Sort.OBJECT_PROPERTY)
        case ax.PropertyEnd():
            yield relation_of(axiom.role), axiom.sort
            if axiom.sort is not Sort.ANNOTATION_PROPERTY:
                yield from entities_in(axiom.concept)
        case ax.Characteristic():
            yield relation_of(axiom.role), axiom.sort
        case ax.ClassAssertion():
            yield axiom.individual, Sort.INDIVIDUAL
            yield from entities_in(axiom.concept)
        case ax.PropertyAssertion() | ax.NegativePropertyAssertion():
            yield axiom.subject, Sort.INDIVIDUAL
            yield from entities_in(Fills(axiom.role, axiom.value))
        case ax.SameIndividual() | ax.DifferentIndividuals():
            yield from _individuals(axiom.individuals)
        case ax.SwrlRule():
            for atom in (*axiom.body, *axiom.head):
                yield from _in_atom(atom)
        case Implication():
            yield from signature(as_swrl(axiom))


def entities_in(*concepts: Concept) -> Iterator[Entity]:
    for part in (part for concept in concepts for part in parts_of(concept)):
        if isinstance(part, str):
            yield part, Sort.CLASS
        elif isinstance(part, Some | All | Counted):
            yield relation_of(part.role), Sort.DATA_PROPERTY if is_data_range(part.filler) else Sort.OBJECT_PROPERTY
        elif isinstance(part, Fills):
            is_data = isinstance(part.constant, Literal)
            yield relation_of(part.role), Sort.DATA_PROPERTY if is_data else Sort.OBJECT_PROPERTY
            yield from _individuals([part.constant])
        elif isinstance(part, HasSelf):
            yield relation_of(part.role), Sort.OBJECT_PROPERTY
        elif isinstance(part, OneOf):
            yield from _individuals(part.constants)
        elif isinstance(part, Datatype):
            yield part.name, Sort.DATATYPE


def _in_atom(atom: swrl.SwrlAtom) -> Iterator[Entity]:
    if isinstance(atom, swrl.ConceptAtom):
        yield from entities_in(atom.concept)
        yield from _individuals([atom.argument])
    elif isinstance(atom, swrl.PropertyAtom):
        yield relation_of(atom.role), atom.sort
        yield from _individuals([atom.subject, atom.value])
    elif isinstance(atom, swrl.IdentityAtom):
        yield from _individuals([atom.one, atom.other])


def _properties(roles: Iterable[Role], sort: Sort) -> Iterator[Entity]:
    return ((relation_of(role), sort) for role in roles)


def _individuals(values: Iterable[swrl.Argument]) -> Iterator[Entity]:
    return ((value, Sort.INDIVIDUAL) for value in values if isinstance(value, str) and not isinstance(value, Literal))
