"""Writes OWL 2: the axioms as trees in the terms of its functional syntax, which two printers then spell out."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from urllib.parse import quote

import pyoxigraph as rdf

from ....grammars.syntax import quoted
from ...answers.description import documentation
from ...base.budget import Budget
from ...base.errors import QuestionError
from ...base.graphs import reachable
from ...logic import axioms as ax
from ...logic.concepts import All, And, Concept, Exists, Fills, parts_of
from ...logic.names import SIGILS, TOP, Kind, Literal, is_local
from ...store.ontology import Ontology
from ..writing.writer import Writer
from .printing import Entity, Tree, as_functional, as_rdf
from .terms import OWL, RDFS, UNNAMED, is_iri, literal_to_rdf

_CONCEPT, _RELATION, _INDIVIDUAL = Kind.CONCEPT, Kind.RELATION, Kind.INDIVIDUAL
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


class ToOwl(Writer):
    def __init__(self, ontology: Ontology, budget: Budget, syntax: str, base: str) -> None:
        super().__init__(ontology, budget)
        self._syntax = syntax
        self._base = base if base.endswith(("#", "/", ":")) else base + "#"
        try:
            rdf.NamedNode(self._base + "a")
        except ValueError as error:
            raise QuestionError(f"the base {quoted(base)} is no absolute IRI: {error}") from None
        self._iris = {self.imports.key(term): term.iri for term in self.imports.names}
        self._data = self._data_relations()
        self._declared: dict[Tree, None] = {}
        self.entity = cache(self._entity)

    def spell(self, name: str, key: str, kind: Kind) -> str | None:
        """A relation is the name of an element in RDF/XML."""
        is_element = kind is _RELATION and self._syntax == "rdfxml"
        return name if re.fullmatch(r"[^\W\d][\w.-]*" if is_element else r"[^\s|\\£$§&-][^\s|\\]*", name) else None

    def write(self) -> str:
        keys = {kind: self.keys_of(kind) for kind in SIGILS}
        for kind in SIGILS:
            self.reserve(keys[kind], kind)
        notes = [tree for kind in SIGILS for key in keys[kind] for tree in self._notes(key, kind)]
        self.give_back([note for note in self.take(ax.Annotation) if note.label not in ("label", "comment")])
        axioms = [*self._about_classes(), *self._about_relations(), *self._about_individuals()]
        trees = [*self._declared, *notes, *dict.fromkeys(axioms)]
        prefixes = {name: iri for read in self.imports.files.values() for name, iri in sorted(read.prefixes.items())}
        if self._syntax == "ofn":
            return as_functional(trees, self._base)
        return as_rdf(trees, self._base, prefixes, is_xml=self._syntax == "rdfxml")

    def _entity(self, key: str, kind: Kind) -> Entity:
        if key == TOP and kind is _CONCEPT:
            return rdf.NamedNode(OWL + "Thing")
        iri = self._iris.get(key, "")
        if is_local(key) or iri.startswith(UNNAMED):
            return rdf.BlankNode(f"i{self.entity.cache_info().currsize}")
        if not is_iri(iri):
            iri = self._base + re.sub(r"[^\w.-]", lambda c: quote(c[0], safe=""), self.name(key, kind))
        node = rdf.NamedNode(iri)
        word = f"{self._sort(key)}Property" if kind is _RELATION else "Class" if kind is _CONCEPT else "NamedIndividual"
        self._declared[("Declaration", (word, node))] = None
        return node

    def _sort(self, relation: str) -> str:
        return "Data" if relation in self._data else "Object"

    def _data_relations(self) -> set[str]:
        """OWL has relations to individuals and relations to data, and no hierarchy that holds both."""
        axioms = self.ontology.store.axioms
        to_data = {self.imports.key(term) for read in self.imports.files.values() for term in read.data_relations}
        to_things = {key for axiom in axioms.all(ax.Inverse) for key in axiom.relations}
        for fact in axioms.all(ax.Fact):
            (to_data if isinstance(fact.value, Literal) else to_things).add(fact.relation)
        for kind in ax.SENTENCES:
            parts = (part for sentence in axioms.all(kind) for part in parts_of(sentence.concept))
            to_things.update(part.role for part in parts if isinstance(part, All | Fills))

        def kin(key: str) -> Iterable[str]:
            return *self.ontology.relations.parents(key), *self.ontology.relations.children(key)

        return set(reachable(to_data, kin)) - set(reachable(to_things, kin))

    def _literal(self, literal: Literal) -> rdf.Literal:
        if self._syntax == "rdfxml" and _NOT_IN_XML.search(literal):
            self.left_out["control characters, which XML cannot hold"] += len(_NOT_IN_XML.findall(literal))
            literal = Literal(_NOT_IN_XML.sub("\ufffd", literal))
        return literal_to_rdf(literal)

    def _notes(self, key: str, kind: Kind) -> Iterator[Tree]:
        node = self.entity(key, kind)
        notes = [(a.label, a.text) for a in self.ontology.axioms(ax.Annotation, "name", key)]
        for label, text in dict.fromkeys([*notes, ("comment", documentation(self.ontology, key))]):
            if text and label in ("label", "comment"):
                yield "AnnotationAssertion", rdf.NamedNode(RDFS + label), node, self._literal(Literal.string(text))

    def _class(self, concept: Concept) -> Tree | Entity:
        if isinstance(concept, str):
            return self.entity(concept, _CONCEPT)
        if isinstance(concept, And):
            parts = list(dict.fromkeys(map(self._class, concept.parts))) or [self._class(TOP)]
            return ("ObjectIntersectionOf", *parts) if len(parts) > 1 else parts[0]
        role = self.entity(concept.role, _RELATION)
        if isinstance(concept, Exists):
            return f"{self._sort(concept.role)}MinCardinality", concept.at_least, role
        if isinstance(concept, All):
            return "ObjectAllValuesFrom", role, self._class(concept.filler)
        return "ObjectHasValue", role, self.entity(concept.constant, _INDIVIDUAL)

    def _about_classes(self) -> Iterator[Tree]:
        for link in self.take(ax.Subclass):
            if not link.is_echo:
                yield "SubClassOf", self._class(link.child), self._class(link.parent)
        for word, kind in (("SubClassOf", ax.Inclusion), ("EquivalentClasses", ax.Definition)):
            yield from ((word, self._class(s.name), self._class(s.concept)) for s in self.take(kind))
        sets: defaultdict[object, dict[str, None]] = defaultdict(dict)
        for axiom in self.take(ax.Disjoint):
            sets[axiom.name or frozenset(axiom.concepts)].update(dict.fromkeys(axiom.concepts))
        yield from (("DisjointClasses", *map(self._class, members)) for members in sets.values() if len(members) > 1)

    def _about_relations(self) -> Iterator[Tree]:
        def relation(key: str) -> Entity:
            return self.entity(key, _RELATION)

        for link in self.take(ax.Subrelation):
            yield f"Sub{self._sort(link.child)}PropertyOf", relation(link.child), relation(link.parent)
        for one, other in (axiom.relations for axiom in self.take(ax.Inverse)):
            is_symmetric = one == other
            yield (
                ("SymmetricObjectProperty", relation(one))
                if is_symmetric
                else ("InverseObjectProperties", relation(one), relation(other))
            )
        for axiom in self.take(ax.Functional):
            if axiom.backwards and axiom.relation in self._data:
                self.give_back([axiom])
            else:
                yield (
                    f"{'Inverse' * axiom.backwards}Functional{self._sort(axiom.relation)}Property",
                    relation(axiom.relation),
                )
        for word, end in [
            (word, end) for word, kind in (("Domain", ax.Domain), ("Range", ax.Range)) for end in self.take(kind)
        ]:
            if word == "Range" and end.relation in self._data:
                self.give_back([end])
            else:
                yield f"{self._sort(end.relation)}Property{word}", relation(end.relation), self._union(end)

    def _union(self, end: ax.End) -> Tree | Entity:
        listed = [key for key in end.members if key in end.enumerated or self.ontology.kinds(key) == {_INDIVIDUAL}]
        parts = [self._class(key) for key in end.members if key not in listed]
        parts += [("ObjectOneOf", *(self.entity(key, _INDIVIDUAL) for key in listed))] if listed else []
        return ("ObjectUnionOf", *parts) if len(parts) > 1 else parts[0]

    def _about_individuals(self) -> Iterator[Tree]:
        told: list[tuple[str, Concept]] = [(a.child, a.parent) for a in self.take(ax.Instance) if not a.is_echo]
        for key, concept in (*told, *((a.name, a.concept) for a in self.take(ax.Assertion))):
            yield "ClassAssertion", self._class(concept), self.entity(key, _INDIVIDUAL)
        for fact in (fact for fact in self.take(ax.Fact) if not fact.is_echo):
            self.left_out["names of relation instances"] += fact.name is not None
            start = self.entity(fact.relation, _RELATION), self.entity(fact.subject, _INDIVIDUAL)
            if not isinstance(fact.value, Literal):
                yield "ObjectPropertyAssertion", *start, self.entity(fact.value, _INDIVIDUAL)
            elif fact.relation in self._data:
                yield "DataPropertyAssertion", *start, self._literal(fact.value)
            else:
                self.left_out["data values of relations that also have individuals"] += 1
