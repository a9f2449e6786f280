"""What each item of a clause says about the subject of its frame."""

from collections.abc import Callable
from typing import Any, TypeAlias

from ....grammars.manchester.keywords import INVERSE, NOT, TRAITS
from ....grammars.manchester.lexer import is_name
from ...logic import axioms as ax
from ...logic.names import Kind, Sort
from .expressions import Unexpected
from .rules import read_rule
from .scope import is_full_iri, is_prefix_name
from .terms import TermReader

Item: TypeAlias = Callable[[TermReader, Any, ax.Annotations], ax.Axiom]
"""Reads one item, given the frame's subject and the annotations that stood before the item."""

_OBJECT, _DATA, _ANNOTATION = Sort.OBJECT_PROPERTY, Sort.DATA_PROPERTY, Sort.ANNOTATION_PROPERTY
_TRAITS = {trait.value: trait for trait in ax.Trait} | {"AntiSymmetric": ax.Trait.ASYMMETRIC}


def _annotation(reader: TermReader, subject: str, annotations: ax.Annotations) -> ax.Axiom:
    annotation = reader.annotation(annotations)
    return ax.AnnotationAssertion(annotation.property, subject, annotation.value, annotations)


def _key(reader: TermReader, subject: Any, annotations: ax.Annotations) -> ax.Axiom:
    """The W3C puts spaces between the properties, and the OWL API commas."""
    roles = [reader.role()]
    while reader.takes(",") or reader.words[reader.at] in INVERSE or is_name(reader.words[reader.at]):
        roles.append(reader.role())
    to_data = tuple(role for role in roles if isinstance(role, str) and reader.is_data_property(role))
    to_objects = tuple(role for role in roles if not reader.is_data_property(role))
    return ax.HasKey(subject, to_objects, to_data, annotations)


def _trait(reader: TermReader, allowed: tuple[str, ...]) -> ax.Trait:
    trait = _TRAITS.get(reader.words[reader.at])
    if trait is None or trait.value not in allowed:
        raise Unexpected("a characteristic such as `Transitive`" if allowed == TRAITS else "`Functional`", (), allowed)
    reader.at += 1
    return trait


def _chain(reader: TermReader) -> ax.Chain:
    roles = [reader.role()]
    reader.expect("o", "`o` and a second property", ("o",))
    roles.append(reader.role())
    while reader.takes("o"):
        roles.append(reader.role())
    return ax.Chain(tuple(roles))


def _fact(reader: TermReader, subject: str, annotations: ax.Annotations) -> ax.Axiom:
    is_denied = reader.words[reader.at] in NOT
    reader.at += is_denied
    kind = ax.NegativePropertyAssertion if is_denied else ax.PropertyAssertion
    return kind(reader.role(), subject, reader.name_or_literal(), annotations)


def _of_properties(kind: type[ax.EquivalentProperties | ax.DisjointProperties], reader: TermReader) -> ax.Axiom:
    annotations = reader.annotations()
    roles = reader.listed(reader.role)
    is_data = any(map(reader.is_data_property, roles)) and all(isinstance(role, str) for role in roles)
    return kind(roles, _DATA if is_data else _OBJECT, annotations)


def _prefix(reader: TermReader) -> ax.Axiom:
    name, iri = reader.words[reader.at : reader.at + 2]
    if not is_prefix_name(name):
        raise Unexpected("a prefix with its colon")
    reader.at += 1
    if not is_full_iri(iri):
        raise Unexpected("an IRI in angle brackets")
    reader.at += 1
    return ax.Prefix(name[:-1], iri[1:-1])


def _ontology(reader: TermReader) -> ax.Axiom:
    iri, version = (_iri(reader) if _is_iri(reader.words[reader.at]) else "" for _ in range(2))
    return ax.OntologyId(iri, version)


def _is_iri(word: str) -> bool:
    return is_name(word) and (word[0] == "<" or ":" in word[:-1])


def _iri(reader: TermReader) -> str:
    word = reader.words[reader.at]
    iri = reader.scope.iri(word) if _is_iri(word) else None
    if iri is None:
        raise Unexpected("an IRI in angle brackets")
    reader.at += 1
    return iri


ITEMS: dict[str, dict[str, Item]] = {
    "Class:": {
        "Annotations:": _annotation,
        "SubClassOf:": lambda r, it, notes: ax.SubClassOf(it, r.concept(), notes),
        "SuperClassOf:": lambda r, it, notes: ax.SubClassOf(r.concept(), it, notes),
        "EquivalentTo:": lambda r, it, notes: ax.EquivalentClasses((it, r.concept()), notes),
        "DisjointWith:": lambda r, it, notes: ax.DisjointClasses((it, r.concept()), notes),
        "DisjointUnionOf:": lambda r, it, notes: ax.DisjointUnion(it, r.listed(r.concept), notes),
        "HasKey:": _key,
        "Individuals:": lambda r, it, notes: ax.ClassAssertion(r.individual(), it, notes),
    },
    "ObjectProperty:": {
        "Annotations:": _annotation,
        "SubPropertyOf:": lambda r, it, notes: ax.SubPropertyOf(it, r.role(), _OBJECT, notes),
        "SuperPropertyOf:": lambda r, it, notes: ax.SubPropertyOf(r.role(), it, _OBJECT, notes),
        "SubPropertyChain:": lambda r, it, notes: ax.SubPropertyOf(_chain(r), it, _OBJECT, notes),
        "EquivalentTo:": lambda r, it, notes: ax.EquivalentProperties((it, r.role()), _OBJECT, notes),
        "DisjointWith:": lambda r, it, notes: ax.DisjointProperties((it, r.role()), _OBJECT, notes),
        "InverseOf:": lambda r, it, notes: ax.InverseProperties((it, r.role()), notes),
        "Domain:": lambda r, it, notes: ax.PropertyDomain(it, r.concept(), _OBJECT, notes),
        "Range:": lambda r, it, notes: ax.PropertyRange(it, r.concept(), _OBJECT, notes),
        "Characteristics:": lambda r, it, notes: ax.Characteristic(it, _trait(r, TRAITS), _OBJECT, notes),
    },
    "DataProperty:": {
        "Annotations:": _annotation,
        "SubPropertyOf:": lambda r, it, notes: ax.SubPropertyOf(it, r.name(Kind.RELATION), _DATA, notes),
        "EquivalentTo:": lambda r, it, notes: ax.EquivalentProperties((it, r.name(Kind.RELATION)), _DATA, notes),
        "DisjointWith:": lambda r, it, notes: ax.DisjointProperties((it, r.name(Kind.RELATION)), _DATA, notes),
        "Domain:": lambda r, it, notes: ax.PropertyDomain(it, r.concept(), _DATA, notes),
        "Range:": lambda r, it, notes: ax.PropertyRange(it, r.data_range(), _DATA, notes),
        "Characteristics:": lambda r, it, notes: ax.Characteristic(it, _trait(r, ("Functional",)), _DATA, notes),
    },
    "AnnotationProperty:": {
        "Annotations:": _annotation,
        "SubPropertyOf:": lambda r, it, notes: ax.SubPropertyOf(
            it, r.name(Kind.ANNOTATION_PROPERTY), _ANNOTATION, notes
        ),
        "Domain:": lambda r, it, notes: ax.PropertyDomain(it, r.any_name(), _ANNOTATION, notes),
        "Range:": lambda r, it, notes: ax.PropertyRange(it, r.any_name(), _ANNOTATION, notes),
    },
    "Individual:": {
        "Annotations:": _annotation,
        "Types:": lambda r, it, notes: ax.ClassAssertion(it, r.concept(), notes),
        "Facts:": _fact,
        "SameAs:": lambda r, it, notes: ax.SameIndividual((it, r.individual()), notes),
        "DifferentFrom:": lambda r, it, notes: ax.DifferentIndividuals((it, r.individual()), notes),
    },
    "Datatype:": {
        "Annotations:": _annotation,
        "EquivalentTo:": lambda r, it, notes: ax.DatatypeDefinition(it, r.data_range(), notes),
    },
    "Annotations:": {"Annotations:": lambda r, _, notes: ax.OntologyAnnotation(r.annotation(notes))},
}
"""By the keywords of the frame and of the clause. Annotations that stand in no frame are the ontology's."""

WHOLE_FRAMES: dict[str, Callable[[TermReader], ax.Axiom]] = {
    "Prefix:": _prefix,
    "Ontology:": _ontology,
    "Import:": lambda r: ax.Import(_iri(r)),
    "Rule:": lambda r: read_rule(r, r.annotations()),
    "EquivalentClasses:": lambda r: ax.EquivalentClasses(annotations=r.annotations(), concepts=r.listed(r.concept)),
    "DisjointClasses:": lambda r: ax.DisjointClasses(annotations=r.annotations(), concepts=r.listed(r.concept)),
    "EquivalentProperties:": lambda r: _of_properties(ax.EquivalentProperties, r),
    "DisjointProperties:": lambda r: _of_properties(ax.DisjointProperties, r),
    "SameIndividual:": lambda r: ax.SameIndividual(annotations=r.annotations(), individuals=r.listed(r.individual)),
    "DifferentIndividuals:": lambda r: ax.DifferentIndividuals(
        annotations=r.annotations(), individuals=r.listed(r.individual)
    ),
}
"""The frames that have no subject, and state one thing each."""
