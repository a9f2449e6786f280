"""From the triples of an OWL ontology to our axioms."""

from collections.abc import Callable
from hashlib import sha256

import pyoxigraph as rdf

from ...base.config import Limits
from ...logic import axioms as ax
from ...logic.names import Kind
from .drafts import THING, Drafts, Imported, Term
from .rdf_classes import Classes, is_built_in, is_name
from .rdf_parsing import Graph, Node, is_blank, parse
from .rdf_places import places_in
from .terms import OWL, RDF, RDFS, UNNAMED, literal_from_rdf

_TYPE = RDF + "type"
_SHACL, _SWRL, _SKOS = (
    "http://www.w3.org/ns/shacl#",
    "http://www.w3.org/2003/11/swrl#",
    "http://www.w3.org/2004/02/skos/core#",
)
_NOTES = {
    RDFS + "label": "label",
    _SKOS + "prefLabel": "label",
    RDFS + "comment": "comment",
    _SKOS + "definition": "comment",
    "http://purl.obolibrary.org/obo/IAO_0000115": "comment",
}
_TRAITS = {
    f"{OWL}{trait}Property": f"{trait.lower()} relations"
    for trait in ("Transitive", "Asymmetric", "Reflexive", "Irreflexive")
}
_RELATION_TYPES = {RDF + "Property", *_TRAITS} | {
    f"{OWL}{name}Property" for name in ("Object", "Datatype", "Functional", "InverseFunctional", "Symmetric")
}
_CLASS_TYPES = {OWL + "Class", RDFS + "Class"}
_NO_TERM_TYPES = {OWL + "Ontology", OWL + "AnnotationProperty", RDFS + "Datatype", OWL + "Axiom", OWL + "Annotation"}
_UNSAID = {
    OWL + "propertyChainAxiom": "relation chains",
    OWL + "propertyDisjointWith": "disjoint relations",
    OWL + "hasKey": "keys",
    OWL + "sameAs": "statements that individuals are the same",
    OWL + "differentFrom": "statements that individuals differ",
    OWL + "AllDifferent": "statements that individuals differ",
    OWL + "AllDisjointProperties": "disjoint relations",
    OWL + "NegativePropertyAssertion": "negative facts",
    _SWRL + "Imp": "SWRL rules",
}


def read_rdf(text: str, is_xml: bool, limits: Limits) -> Imported:
    parsed = parse(text, is_xml, limits.file_size)
    reading = _Reading(parsed.graph, sha256(text.encode()).hexdigest()[:12], limits.nesting)
    return reading.drafts.finish(places_in(text, parsed, is_xml), parsed.prefixes)


class _Reading:
    def __init__(self, graph: Graph, digest: str, nesting: int) -> None:
        self.drafts = Drafts()
        self._graph = graph
        self._digest = digest
        self._unnamed: dict[str, str] = {}
        self._classes = Classes(graph, self.drafts, self._individual, nesting)
        self._readers: dict[str, tuple[Kind, Callable[[Term, Node], None]]] = {
            RDFS + "subClassOf": (Kind.CONCEPT, self._subclass),
            OWL + "equivalentClass": (Kind.CONCEPT, self._equivalent),
            OWL + "disjointWith": (Kind.CONCEPT, lambda subject, other: self._disjoint([subject.iri, other])),
            OWL + "disjointUnionOf": (Kind.CONCEPT, self._disjoint_union),
            RDFS + "subPropertyOf": (Kind.RELATION, self._subrelation),
            OWL + "equivalentProperty": (Kind.RELATION, self._same_relation),
            OWL + "inverseOf": (Kind.RELATION, self._inverse),
            RDFS + "domain": (Kind.RELATION, lambda subject, end: self._end(ax.Domain, subject, end)),
            RDFS + "range": (Kind.RELATION, lambda subject, end: self._end(ax.Range, subject, end)),
        }
        self._relations = {node for node in graph if Kind.RELATION in self._declared_kinds(node)}
        for node in graph:
            if is_name(node):
                self._named(node)
            else:
                self._other(node)

    def _types(self, node: str) -> list[Node]:
        return self._graph.get(node, {}).get(_TYPE, [])

    def _declared_kinds(self, node: str) -> set[Kind]:
        types = self._types(node)
        if not _NO_TERM_TYPES.isdisjoint(types):
            return set()
        kinds = {self._readers[predicate][0] for predicate in self._graph[node] if predicate in self._readers}
        kinds |= {Kind.CONCEPT} if not _CLASS_TYPES.isdisjoint(types) else set()
        return kinds | ({Kind.RELATION} if not _RELATION_TYPES.isdisjoint(types) else set())

    def _classes_of(self, node: str) -> list[Node]:
        types = (t for t in self._types(node) if isinstance(t, str) and not t.startswith((_SHACL, _SWRL)))
        return [t for t in types if t == THING.iri or not is_built_in(t)]

    def _named(self, node: str) -> None:
        types, kinds = self._types(node), self._declared_kinds(node)
        is_term = _NO_TERM_TYPES.isdisjoint(types)
        is_plain = is_term and not kinds and (not types or not self._relations.isdisjoint(self._graph[node]))
        has_facts = is_plain and any(self._is_relation(predicate, by_default=True) for predicate in self._graph[node])
        if has_facts or OWL + "NamedIndividual" in types or (is_term and self._classes_of(node)):
            kinds.add(Kind.INDIVIDUAL)
        self._describe(node, {kind: self.drafts.term(kind, node) for kind in Kind if kind in kinds})

    def _other(self, node: str) -> None:
        """A blank node that is part of an expression is read with that; these are the ones that stand alone."""
        types, predicates = self._types(node), self._graph[node]
        if is_blank(node) and (self._classes_of(node) or not self._relations.isdisjoint(predicates)):
            self._describe(node, {Kind.INDIVIDUAL: self._individual(node)})
        elif OWL + "AllDisjointClasses" in types:
            self._disjoint(list(self._classes.items(self._classes.value(node, OWL + "members"))))
        elif is_blank(node) and not {RDFS + "subClassOf", OWL + "equivalentClass", OWL + "disjointWith"}.isdisjoint(
            predicates
        ):
            self.drafts.leave_out("axioms about unnamed classes", THING)
        for what in (_UNSAID[str(kind)] for kind in types if kind in _UNSAID):
            self.drafts.leave_out(what, THING)

    def _describe(self, node: str, terms: dict[Kind, Term]) -> None:
        individual = terms.get(Kind.INDIVIDUAL)
        for predicate, values in self._graph[node].items():
            kind, reader = self._readers.get(predicate, (None, None))
            if predicate == _TYPE:
                self._typed(node, terms)
            elif reader and kind in terms:
                for value in values:
                    reader(terms[kind], value)
            elif predicate in _NOTES and terms:
                self._notes(list(terms.values()), _NOTES[predicate], values)
            elif Kind.CONCEPT in terms and predicate.removeprefix(OWL) in (
                "intersectionOf",
                "unionOf",
                "oneOf",
                "complementOf",
            ):
                self._equivalent(terms[Kind.CONCEPT], node, by_parts=True)
            elif individual and self._is_relation(predicate, by_default=len(terms) == 1):
                relation = self.drafts.term(Kind.RELATION, predicate)
                for value in values:
                    filler = self._individual(value) if isinstance(value, str) else literal_from_rdf(value)
                    self.drafts.add(individual, ax.Fact, relation, individual, filler)
            else:
                self._skip(predicate, len(values), next(iter(terms.values()), THING))

    def _skip(self, predicate: str, count: int, subject: Term) -> None:
        for _ in range(count):
            if predicate in _UNSAID:
                self.drafts.leave_out(_UNSAID[predicate], subject)
            elif predicate == OWL + "imports":
                self.drafts.leave_out("imports, which are never fetched")
            else:
                self.drafts.leave_out("SHACL constraints" if predicate.startswith(_SHACL) else "other annotations")

    def _is_relation(self, predicate: str, by_default: bool) -> bool:
        """Plain RDF declares nothing, so an undeclared predicate counts for one that has an individual as subject."""
        is_foreign = is_built_in(predicate) or predicate.startswith((_SHACL, _SWRL)) or predicate in _NOTES
        return not is_foreign and (predicate in self._relations or (by_default and not self._types(predicate)))

    def _individual(self, node: str) -> Term:
        if is_blank(node):
            node = self._unnamed.setdefault(node, f"{UNNAMED}{self._digest}#unnamed_{len(self._unnamed) + 1}")
        return self.drafts.term(Kind.INDIVIDUAL, node)

    def _typed(self, node: str, terms: dict[Kind, Term]) -> None:
        if individual := terms.get(Kind.INDIVIDUAL):
            for concept in self._classes_of(node) or [THING.iri]:
                self.drafts.classify(individual, self._classes.read(concept, individual)[0])
        if relation := terms.get(Kind.RELATION):
            self._traits(relation)

    def _traits(self, relation: Term) -> None:
        for trait in self._types(relation.iri):
            if trait == OWL + "DatatypeProperty":
                self.drafts.data_relations.add(relation)
            elif trait in (OWL + "FunctionalProperty", OWL + "InverseFunctionalProperty"):
                self.drafts.add(relation, ax.Functional, relation, trait != OWL + "FunctionalProperty")
            elif trait == OWL + "SymmetricProperty":
                self.drafts.add(relation, ax.Inverse, (relation, relation))
            elif trait in _TRAITS:
                self.drafts.leave_out(_TRAITS[str(trait)], relation)

    def _notes(self, terms: list[Term], label: str, values: list[Node]) -> None:
        texts = [value for value in values if isinstance(value, rdf.Literal)]
        for text in sorted(texts, key=lambda text: (text.language or "en")[:2] != "en"):
            for term in (term for term in terms if term != THING):
                self.drafts.note(term, label, " ".join(text.value.split()))

    def _subclass(self, subject: Term, upper: Node) -> None:
        if upper not in (RDFS + "Resource", RDFS + "Class", OWL + "Class"):
            self.drafts.subsume(subject, self._classes.read(upper, subject)[0])

    def _equivalent(self, subject: Term, other: Node, by_parts: bool = False) -> None:
        concept, is_exact = self._classes.read(other, subject, by_parts)
        if is_exact and isinstance(concept, Term) and concept != THING:
            self.drafts.equate(subject, concept)
        elif is_exact:
            self.drafts.define(subject, concept)
        else:
            self.drafts.subsume(subject, concept)
            for member in self._classes.items(self._classes.value(other, OWL + "unionOf")):
                if is_name(member):
                    self.drafts.subsume(self.drafts.term(Kind.CONCEPT, str(member)), subject)
            for member in self._classes.items(self._classes.value(other, OWL + "oneOf")):
                if isinstance(member, str):
                    self.drafts.classify(self._individual(member), subject)

    def _disjoint(self, members: list[Node]) -> None:
        named = [self.drafts.term(Kind.CONCEPT, str(m)) for m in members if is_name(m) and m != THING.iri]
        if len(set(named)) > 1:
            self.drafts.add(named[0], ax.Disjoint, tuple(dict.fromkeys(named)))
        if len(set(named)) < len(members):
            self.drafts.leave_out("disjointness of unnamed classes", THING)

    def _disjoint_union(self, subject: Term, listed: Node) -> None:
        self._disjoint(members := list(self._classes.items(listed)))
        for member in filter(is_name, members):
            self.drafts.subsume(self.drafts.term(Kind.CONCEPT, str(member)), subject)
        self.drafts.leave_out("unions", subject)

    def _relation(self, subject: Term, node: Node) -> Term | None:
        if is_name(node):
            return self.drafts.term(Kind.RELATION, str(node))
        if not is_built_in(node):
            self.drafts.leave_out("axioms about unnamed relations", subject)
        return None

    def _subrelation(self, subject: Term, upper: Node) -> None:
        if (parent := self._relation(subject, upper)) and parent != subject:
            self.drafts.add(subject, ax.Subrelation, subject, parent)

    def _same_relation(self, subject: Term, node: Node) -> None:
        if other := self._relation(subject, node):
            self._subrelation(subject, other.iri)
            self._subrelation(other, subject.iri)

    def _inverse(self, subject: Term, node: Node) -> None:
        if other := self._relation(subject, node):
            self.drafts.add(min(subject, other), ax.Inverse, (min(subject, other), max(subject, other)))

    def _end(self, kind: type[ax.End], subject: Term, node: Node) -> None:
        for part in list(self._classes.items(self._classes.value(node, OWL + "intersectionOf"))) or [node]:
            if found := self._classes.alternatives(part):
                self.drafts.add(subject, kind, subject, (*found[0], *found[1]), tuple(found[1]))
            elif self._classes.is_datatype(part):
                self.drafts.leave_out("datatypes")
            else:
                self.drafts.leave_out("complex domains and ranges", subject)
