"""Proposes clauses for an axiom. The writer reads each proposal back, and keeps the first that says just the same.

So a proposal may be wrong, but it must keep to what the OWL API reads, which is less than we do.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ....grammars.obo.tags import SCOPES, TAGS, form_of
from ....grammars.obo.terminals import escaped
from ...logic import axioms as ax
from ...logic.concepts import All, And, AtLeast, AtMost, Concept, Exactly, Fills, Not, Or, Some
from ...logic.iris import LABEL
from ...logic.literals import XSD, Literal
from ...logic.names import Sort
from .vocabulary import REVERSIBLE_CHAIN, TRAITS, property_of, tag_of

_DATATYPE_NAMES = """string normalizedString token language Name NCName NMTOKEN anyURI boolean decimal double float
    integer nonNegativeInteger nonPositiveInteger positiveInteger negativeInteger long int short byte unsignedLong
    unsignedInt unsignedShort unsignedByte hexBinary base64Binary dateTime dateTimeStamp"""
"""Those of OWL 2. The OWL API refuses a file with any other, even `xsd:date`."""
_DATATYPES = {XSD + name: f"xsd:{name}" for name in _DATATYPE_NAMES.split()} | {"": "xsd:string"}
_TAGS_OF_TRAITS = {trait: tag for tag, trait in TRAITS.items()}
_BOUNDS = {Exactly: "cardinality", AtLeast: "minCardinality", AtMost: "maxCardinality"}
_QUALIFIER_NAME = re.compile(r"[\w.-]+|https?:[\w:/#.?-]+")
_XREF, _SYNONYM_TYPE = property_of("xref"), property_of("has_synonym_type")

Qualifiers = tuple[tuple[str, str], ...]


class Line(NamedTuple):
    tag: str
    value: str
    """With the qualifiers."""
    keys: tuple[str, ...] = ()
    """The terms whose labels make the comment."""


class Proposal(NamedTuple):
    subject: str
    lines: list[Line]


class Unsayable(Exception):
    """Some part of a clause has no form in OBO."""


class Phrasing:
    def __init__(self, id_of: Callable[[str], str | None]) -> None:
        self._id_of = id_of

    def logical(self, axiom: ax.Axiom) -> list[Proposal]:
        try:
            return [
                Proposal(subject, [self._line(tag, keys, shaping, _annotations(axiom)) for tag, keys, shaping in lines])
                for subject, lines in self._shapes(axiom)
            ]
        except Unsayable:
            return []

    def annotating(self, annotation: ax.Annotation, tag: str | None, place: str) -> Iterator[Line]:
        """By its own tag, if there is one, and else as a `property_value`."""
        for phrase in (lambda: self._tagged(annotation, tag or "", place), lambda: self._property_value(annotation)):
            try:
                line = phrase()
            except Unsayable:
                continue
            yield line

    def id(self, key: object) -> str:
        if type(key) is not str or (name := self._id_of(key)) is None:
            raise Unsayable
        return name

    def qualifiers(self, annotations: Iterable[ax.Annotation], shaping: Qualifiers = ()) -> str:
        pairs = list(shaping)
        for annotation in annotations:
            name = tag_of(annotation.property)
            if name is None or not _QUALIFIER_NAME.fullmatch(name):
                raise Unsayable
            pairs.append((name, _plain(annotation)))
        return " {" + ", ".join(f"{name}={escaped(text, 'STRING')}" for name, text in pairs) + "}" if pairs else ""

    def _line(self, tag: str, keys: tuple[object, ...], shaping: Qualifiers, annotations: ax.Annotations) -> Line:
        value = " ".join(escaped(self.id(key), "ID") for key in keys) or "true"
        return Line(tag, value + self.qualifiers(annotations, shaping), tuple(map(str, keys)))

    def _shapes(self, axiom: ax.Axiom) -> Iterator[tuple[str, list[tuple[str, tuple[object, ...], Qualifiers]]]]:
        """Each way to put it: the subject, and the tag, the terms and the logical qualifiers of each clause."""
        match axiom:
            case ax.SubClassOf(child, parent):
                subject, condition = self._subject(child)
                keys, shaping = _operand(parent)
                yield subject, [("relationship" if keys[1:] else "is_a", keys, (*shaping, *condition))]
            case ax.EquivalentClasses((str(name), Or(parts))):
                yield name, [("union_of", (part,), ()) for part in parts]
            case ax.EquivalentClasses((str(name), And(parts))):
                yield name, [("intersection_of", *_operand(part)) for part in parts]
                if _condition(And(parts)):
                    subject, condition = self._subject(And(parts))
                    yield subject, [("equivalent_to", (name,), condition)]
            case ax.EquivalentClasses((one, other)) | ax.DisjointClasses((one, other)):
                tag = "equivalent_to" if type(axiom) is ax.EquivalentClasses else "disjoint_from"
                for first, second in ((one, other), (other, one)):
                    if isinstance(second, str):
                        subject, condition = self._subject(first)
                        yield subject, [(tag, (second,), condition)]
            case ax.SubPropertyOf(ax.Chain((first, second)), str(parent)):
                if any(annotation.property == REVERSIBLE_CHAIN for annotation in axiom.annotations):
                    yield parent, [("equivalent_to_chain", (first, second), ())]
                elif first == parent:
                    yield parent, [("transitive_over", (second,), ())]
                else:
                    yield parent, [("holds_over_chain", (first, second), ())]
            case ax.SubPropertyOf(str(child), parent, Sort.OBJECT_PROPERTY):
                yield child, [("is_a", (parent,), ())]
            case ax.PropertyEnd(str(role), concept, Sort.OBJECT_PROPERTY):
                yield role, [("domain" if type(axiom) is ax.PropertyDomain else "range", (concept,), ())]
            case ax.Characteristic(str(role), trait) if trait in _TAGS_OF_TRAITS:
                yield role, [(_TAGS_OF_TRAITS[trait], (), ())]
            case ax.InverseProperties() | ax.EquivalentProperties() | ax.DisjointProperties() if len(axiom.roles) == 2:
                tags = {ax.InverseProperties: "inverse_of", ax.EquivalentProperties: "equivalent_to"}
                for first, second in (axiom.roles, axiom.roles[::-1]):
                    yield str(first), [(tags.get(type(axiom), "disjoint_from"), (second,), ())]
            case ax.PropertyAssertion(role, subject, value):
                yield subject, [("property_value", (role, value), ())]
            case ax.AnnotationAssertion(_, merged, successor):
                yield successor, [("alt_id", (merged,), ())]

    def _subject(self, concept: Concept) -> tuple[str, Qualifiers]:
        if isinstance(concept, str):
            return concept, ()
        if not (parts := _condition(concept)):
            raise Unsayable
        name, some = parts
        return name, (("gci_relation", self.id(some.role)), ("gci_filler", self.id(some.filler)))

    def _tagged(self, annotation: ax.Annotation, tag: str, place: str) -> Line:
        value, others = annotation.value, list(annotation.annotations)
        scope, tag = (tag, "synonym") if tag in SCOPES else ("", tag)
        form = form_of(tag)
        if tag not in TAGS[place] or (tag == "subset") == isinstance(value, Literal):
            raise Unsayable
        text = value.content if isinstance(value, Literal) else self.id(value)
        if form in ("definition", "synonym"):
            types = [each for each in others if each.property == _SYNONYM_TYPE and type(each.value) is str][:1]
            xrefs = [each for each in others if each.property == _XREF and _plain(each).strip() == _plain(each) != ""]
            words = [escaped(text, "STRING"), scope, *(escaped(self.id(each.value), "ID") for each in types)]
            text = f"{' '.join(filter(None, words))} [{', '.join(escaped(_plain(each), 'XREF') for each in xrefs)}]"
            others = [each for each in others if each not in types and each not in xrefs]
        elif not text or (tag in ("creation_date", "id") and len(text.split()) > 1):
            raise Unsayable
        elif form == "xref":
            labels = [each for each in others if each.property == LABEL][:1]
            text = " ".join([escaped(text, "XREF"), *(escaped(_plain(each), "STRING") for each in labels)])
            others = [each for each in others if each not in labels]
        elif form == "text":
            text = escaped(text, "TEXT")
        elif " " in text:
            raise Unsayable
        else:
            text = escaped(text, "ID")
        return Line(tag, text + self.qualifiers(others))

    def _property_value(self, annotation: ax.Annotation) -> Line:
        name, value = escaped(self.id(annotation.property), "ID"), annotation.value
        if not isinstance(value, Literal):
            text, keys = escaped(self.id(value), "ID"), (value,)
        elif value.language or value.datatype not in _DATATYPES:
            raise Unsayable
        else:
            text, keys = f"{escaped(value.content, 'STRING')} {_DATATYPES[value.datatype]}", ()
        return Line("property_value", f"{name} {text}{self.qualifiers(annotation.annotations)}", keys)


def _annotations(axiom: ax.Axiom) -> ax.Annotations:
    return tuple(each for each in getattr(axiom, "annotations", ()) if each.property != REVERSIBLE_CHAIN)


def _plain(annotation: ax.Annotation) -> str:
    value = annotation.value
    if not isinstance(value, Literal) or annotation.annotations or not value.endswith('"'):
        raise Unsayable
    return value.content


def _condition(concept: Concept) -> tuple[str, Some] | None:
    match concept:
        case And((str(name), Some(str(), str()) as some)):
            return name, some
    return None


def _operand(concept: Concept) -> tuple[tuple[object, ...], Qualifiers]:
    match concept:
        case str():
            return (concept,), ()
        case Some(role, filler) | Fills(role, filler):
            return (role, filler), ()
        case All(role, Not(filler)):
            return (role, filler), (("cardinality", "0"),)
        case All(role, filler):
            return (role, filler), (("all_only", "true"),)
        case Exactly() | AtLeast() | AtMost():
            return (concept.role, concept.filler), ((_BOUNDS[type(concept)], str(concept.number)),)
        case And((All(role, filler), Some())):
            return (role, filler), (("all_only", "true"), ("all_some", "true"))
        case And((AtLeast(role, least, filler), AtMost(_, most))):
            return (role, filler), (("minCardinality", str(least)), ("maxCardinality", str(most)))
    raise Unsayable
