"""The axioms of OWL 2's structural specification. Every notation lowers to these where they say the same.

A fact has one shape: `(subclass-of ££a ££b)`, `A ⊑ B` and OBO's `is_a` all give a `SubClassOf`. Operands keep the
order of the text; `canonical.py` sorts those that OWL takes as sets. Our own notations do not tell relations to
data from others, and give them all the sort `OBJECT_PROPERTY`.
"""

from enum import Enum
from typing import Any, NamedTuple, TypeAlias

from .concepts import Concept, Role
from .extras import Extra
from .names import Sort
from .nets import NetAxiom
from .swrl import SwrlAtom
from .values import value


@value
class Annotation(NamedTuple):
    property: str
    value: str
    """A key or a literal."""
    annotations: tuple["Annotation", ...] = ()


Annotations: TypeAlias = tuple[Annotation, ...]


@value
class Declaration(NamedTuple):
    name: str
    sort: Sort
    annotations: Annotations = ()


# Classes.


@value
class SubClassOf(NamedTuple):
    child: Concept
    parent: Concept
    annotations: Annotations = ()


@value
class EquivalentClasses(NamedTuple):
    concepts: tuple[Concept, ...]
    """For a definition in the description logic, the defined name comes first."""
    annotations: Annotations = ()


@value
class DisjointClasses(NamedTuple):
    concepts: tuple[Concept, ...]
    annotations: Annotations = ()
    name: str | None = None
    """In OnTule, the concepts of all the axioms for one named set are pairwise disjoint."""
    upper: str | None = None
    """In OnTule, what the concepts are assumed to lie under."""


@value
class DisjointUnion(NamedTuple):
    name: str
    concepts: tuple[Concept, ...]
    annotations: Annotations = ()


@value
class DatatypeDefinition(NamedTuple):
    name: str
    data_range: Concept
    annotations: Annotations = ()


@value
class HasKey(NamedTuple):
    concept: Concept
    roles: tuple[Role, ...]
    data_properties: tuple[str, ...]
    annotations: Annotations = ()


# Properties: object, data and annotation properties alike, told apart by `sort`.


@value
class Chain(NamedTuple):
    roles: tuple[Role, ...]


@value
class SubPropertyOf(NamedTuple):
    child: Role | Chain
    parent: Role
    sort: Sort = Sort.OBJECT_PROPERTY
    annotations: Annotations = ()


@value
class EquivalentProperties(NamedTuple):
    roles: tuple[Role, ...]
    sort: Sort = Sort.OBJECT_PROPERTY
    annotations: Annotations = ()


@value
class DisjointProperties(NamedTuple):
    roles: tuple[Role, ...]
    sort: Sort = Sort.OBJECT_PROPERTY
    annotations: Annotations = ()


@value
class InverseProperties(NamedTuple):
    roles: tuple[Role, Role]
    annotations: Annotations = ()


@value
class PropertyEnd(NamedTuple):
    """Classes are inferred from it. OnTule's domains and ranges are only checked; see `EndConstraint`."""

    role: Role
    concept: Concept
    """For an annotation property, any IRI's key."""
    sort: Sort = Sort.OBJECT_PROPERTY
    annotations: Annotations = ()


class PropertyDomain(PropertyEnd):
    __slots__ = ()


class PropertyRange(PropertyEnd):
    __slots__ = ()


class Trait(Enum):
    FUNCTIONAL = "Functional"
    INVERSE_FUNCTIONAL = "InverseFunctional"
    REFLEXIVE = "Reflexive"
    IRREFLEXIVE = "Irreflexive"
    SYMMETRIC = "Symmetric"
    ASYMMETRIC = "Asymmetric"
    TRANSITIVE = "Transitive"


@value
class Characteristic(NamedTuple):
    role: Role
    trait: Trait
    sort: Sort = Sort.OBJECT_PROPERTY
    annotations: Annotations = ()


# Individuals.


@value
class ClassAssertion(NamedTuple):
    individual: str
    concept: Concept
    annotations: Annotations = ()


@value
class PropertyAssertion(NamedTuple):
    role: Role
    subject: str
    value: str
    """A key, or for a data property a literal."""
    annotations: Annotations = ()
    name: str | None = None
    """In OnTule a fact is a node of its own, a relation instance."""


@value
class NegativePropertyAssertion(NamedTuple):
    role: Role
    subject: str
    value: str
    annotations: Annotations = ()


@value
class SameIndividual(NamedTuple):
    individuals: tuple[str, ...]
    annotations: Annotations = ()


@value
class DifferentIndividuals(NamedTuple):
    individuals: tuple[str, ...]
    annotations: Annotations = ()


# What says nothing about classes and individuals, and SWRL.


@value
class AnnotationAssertion(NamedTuple):
    property: str
    subject: str
    value: str
    """A key or a literal."""
    annotations: Annotations = ()


@value
class SwrlRule(NamedTuple):
    body: tuple[SwrlAtom, ...]
    head: tuple[SwrlAtom, ...]
    annotations: Annotations = ()


# The rest of an ontology's file. These are no axioms to OWL, but are stated and indexed like them.


@value
class Prefix(NamedTuple):
    name: str
    """Without its colon."""
    namespace: str


@value
class OntologyId(NamedTuple):
    """Plain IRIs, either of which may be empty."""

    iri: str
    version: str = ""


@value
class Import(NamedTuple):
    iri: str
    """A plain IRI, or in OBO perhaps a path."""


@value
class OntologyAnnotation(NamedTuple):
    annotation: Annotation


@value
class Triple(NamedTuple):
    """RDF that is no part of any axiom."""

    subject: str
    predicate: str
    value: str


OwlAxiom: TypeAlias = (
    Declaration
    | SubClassOf
    | EquivalentClasses
    | DisjointClasses
    | DisjointUnion
    | DatatypeDefinition
    | HasKey
    | SubPropertyOf
    | EquivalentProperties
    | DisjointProperties
    | InverseProperties
    | PropertyEnd
    | Characteristic
    | ClassAssertion
    | PropertyAssertion
    | NegativePropertyAssertion
    | SameIndividual
    | DifferentIndividuals
    | AnnotationAssertion
    | SwrlRule
)
"""Each of these has `annotations`."""
Header: TypeAlias = Prefix | OntologyId | Import | OntologyAnnotation
Axiom: TypeAlias = OwlAxiom | Header | Triple | Extra | NetAxiom
"""Whatever a statement can say."""


def without_annotations(axiom: Axiom) -> Axiom:
    annotated: Any = axiom
    return annotated._replace(annotations=()) if getattr(axiom, "annotations", ()) else axiom
