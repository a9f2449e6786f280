"""Spells out OWL axioms in the functional syntax, or as triples by the W3C's mapping to RDF."""

import re
from collections.abc import Iterable, Mapping
from itertools import count
from typing import Any, TypeAlias

import pyoxigraph as rdf

from .terms import OWL, PREFIXES, RDF, RDF_TYPE, RDFS, XSD, is_iri

Entity: TypeAlias = rdf.NamedNode | rdf.BlankNode
Tree: TypeAlias = tuple[Any, ...]
"""A keyword of the functional syntax, and then its arguments."""

_PLAIN = re.compile(r"[A-Za-z_][A-Za-z0-9_-]*")
_TYPES = {
    "Class": "Class",
    "NamedIndividual": "NamedIndividual",
    "ObjectProperty": "ObjectProperty",
    "DataProperty": "DatatypeProperty",
    "FunctionalObjectProperty": "FunctionalProperty",
    "FunctionalDataProperty": "FunctionalProperty",
    "InverseFunctionalObjectProperty": "InverseFunctionalProperty",
    "SymmetricObjectProperty": "SymmetricProperty",
}
_PREDICATES = {
    "SubClassOf": RDFS + "subClassOf",
    "EquivalentClasses": OWL + "equivalentClass",
    "DisjointClasses": OWL + "disjointWith",
    "InverseObjectProperties": OWL + "inverseOf",
    **{f"Sub{sort}PropertyOf": RDFS + "subPropertyOf" for sort in ("Object", "Data")},
    **{f"{sort}Property{end}": RDFS + end.lower() for sort in ("Object", "Data") for end in ("Domain", "Range")},
}
_LISTS = {"ObjectIntersectionOf": "intersectionOf", "ObjectUnionOf": "unionOf", "ObjectOneOf": "oneOf"}
_RESTRICTIONS = {"ObjectAllValuesFrom": "allValuesFrom", "ObjectHasValue": "hasValue"}


def as_functional(axioms: Iterable[Tree], base: str) -> str:
    prefixes = {"": base, **PREFIXES}

    def text(part: Any) -> str:
        if isinstance(part, tuple):
            return f"{part[0]}({' '.join(map(text, part[1:]))})"
        if isinstance(part, rdf.Literal):
            escaped = re.sub(r'["\\]', r"\\\g<0>", part.value)
            return f'"{escaped}"^^{text(part.datatype)}'
        for prefix, namespace in prefixes.items() if isinstance(part, rdf.NamedNode) else ():
            if part.value.startswith(namespace) and _PLAIN.fullmatch(part.value, len(namespace)):
                return f"{prefix}:{part.value[len(namespace) :]}"
        return str(part)

    header = [f"Prefix({prefix}:=<{namespace}>)" for prefix, namespace in prefixes.items()]
    return "\n".join([*header, "", f"Ontology(<{base.rstrip('#')}>", *map(text, axioms), ")\n"])


def as_rdf(axioms: Iterable[Tree], base: str, prefixes: Mapping[str, str], is_xml: bool) -> str:
    triples = _Triples()
    triples.add(rdf.NamedNode(base.rstrip("#")), RDF_TYPE, rdf.NamedNode(OWL + "Ontology"))
    for axiom in axioms:
        triples.axiom(*axiom)
    usable = {name: iri for name, iri in prefixes.items() if _PLAIN.fullmatch(name) and is_iri(iri) and name != "xml"}
    written = rdf.serialize(
        (triple for about in triples.by_subject.values() for triple in about),
        format=rdf.RdfFormat.RDF_XML if is_xml else rdf.RdfFormat.TURTLE,
        prefixes={**usable, **PREFIXES, "kb" if is_xml else "": base},
    )
    return (written or b"").decode().rstrip("\n") + "\n"


class _Triples:
    def __init__(self) -> None:
        self.by_subject: dict[Entity, list[rdf.Triple]] = {}
        self._numbers = count(1)

    def add(self, subject: Entity, predicate: rdf.NamedNode | str, value: Any) -> None:
        predicate = rdf.NamedNode(predicate) if isinstance(predicate, str) else predicate
        self.by_subject.setdefault(subject, []).append(rdf.Triple(subject, predicate, value))

    def axiom(self, word: str, *parts: Any) -> None:
        if word == "Declaration":
            self.axiom(*parts[0])
        elif word in _TYPES:
            self.add(parts[0], RDF_TYPE, rdf.NamedNode(OWL + _TYPES[word]))
        elif word == "ClassAssertion":
            self.add(parts[1], RDF_TYPE, self._class(parts[0]))
        elif word.endswith("Assertion"):
            self.add(parts[1], parts[0], parts[2])
        elif len(parts) == 2:
            self.add(parts[0], _PREDICATES[word], self._class(parts[1]))
        else:
            self._blank("AllDisjointClasses", members=self._list(parts))

    def _class(self, tree: Any) -> Any:
        if not isinstance(tree, tuple):
            return tree
        word, *parts = tree
        if word in _LISTS:
            return self._blank("Class", **{_LISTS[word]: self._list(parts)})
        if word in _RESTRICTIONS:
            return self._blank("Restriction", onProperty=parts[0], **{_RESTRICTIONS[word]: self._class(parts[1])})
        least = rdf.Literal(str(parts[0]), datatype=rdf.NamedNode(XSD + "nonNegativeInteger"))
        return self._blank("Restriction", onProperty=parts[1], minCardinality=least)

    def _blank(self, kind: str, **values: Any) -> rdf.BlankNode:
        node = rdf.BlankNode(f"b{next(self._numbers)}")
        self.add(node, RDF_TYPE, rdf.NamedNode(OWL + kind))
        for name, value in values.items():
            self.add(node, OWL + name, value)
        return node

    def _list(self, items: Iterable[Any]) -> Entity:
        rest: Entity = rdf.NamedNode(RDF + "nil")
        for item in reversed([self._class(item) for item in items]):
            cell = rdf.BlankNode(f"b{next(self._numbers)}")
            self.add(cell, RDF + "first", item)
            self.add(cell, RDF + "rest", rest)
            rest = cell
        return rest
