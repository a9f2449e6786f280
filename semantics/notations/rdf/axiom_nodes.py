"""The axioms that a node spells with all its triples: reifications, sets of disjoint things, and SWRL rules."""

from typing import Any

from ...logic import axioms as ax
from ...logic.iris import is_anonymous
from ...logic.literals import Literal
from . import vocabulary as v
from .graph import Malformed
from .single_triples import SingleTriples

_REIFYING = (v.ANNOTATED_SOURCE, v.ANNOTATED_PROPERTY, v.ANNOTATED_TARGET)
_PARTS = {
    v.AXIOM: _REIFYING,
    v.ANNOTATION: _REIFYING,
    v.ALL_DISJOINT_CLASSES: (v.MEMBERS,),
    v.ALL_DISJOINT_PROPERTIES: (v.MEMBERS,),
    v.ALL_DIFFERENT: (v.MEMBERS,),
    v.NEGATIVE_ASSERTION: (v.SOURCE_INDIVIDUAL, v.ASSERTION_PROPERTY, v.TARGET_VALUE),
    v.RULE: (v.BODY, v.HEAD),
}
_SYNONYMS = {v.DISTINCT_MEMBERS: v.MEMBERS, v.TARGET_INDIVIDUAL: v.TARGET_VALUE}


class AxiomNodes(SingleTriples):
    def node_axiom(self, node: str, kind: str) -> ax.Axiom:
        parts, remarks = self._parts(node, kind)
        axiom: Any = self._bare_axiom(kind, parts)
        annotations = self._annotations(node, remarks, 0)
        if type(axiom) is ax.OntologyAnnotation:
            return ax.OntologyAnnotation(axiom.annotation._replace(annotations=annotations))
        if "annotations" not in axiom._fields:
            raise Malformed
        return axiom._replace(annotations=annotations)

    def annotated_node(self, node: str) -> str | None:
        """The axiom or annotation that this node annotates an annotation of, and with which it is read."""
        for predicate, source in self._graph.description(node):
            if predicate == v.ANNOTATED_SOURCE and is_anonymous(source) and self._graph.axiom_type(source):
                return source
        return None

    def annotators(self, node: str) -> list[str]:
        """The nodes for which this is the `annotated_node`."""
        referrers = self._graph.referrers(node) if is_anonymous(node) else ()
        return [other for other, via in referrers if via == v.ANNOTATED_SOURCE and self._graph.axiom_type(other)]

    def _parts(self, node: str, kind: str) -> tuple[list[str], list[tuple[str, str]]]:
        """The objects that make the axiom, and the pairs that are left, which annotate it."""
        wanted = _PARTS[kind]
        parts: dict[str, str] = {}
        remarks: list[tuple[str, str]] = []
        for pair in self._graph.description(node):
            predicate, value = _SYNONYMS.get(pair[0], pair[0]), pair[1]
            if predicate in wanted:
                if parts.setdefault(predicate, value) != value:
                    raise Malformed
            elif predicate != v.TYPE or value != kind:
                remarks.append(pair)
        if len(parts) < len(wanted):
            raise Malformed
        return [parts[predicate] for predicate in wanted], remarks

    def _bare_axiom(self, kind: str, parts: list[str]) -> ax.Axiom:
        if kind in (v.AXIOM, v.ANNOTATION):
            if type(parts[0]) is Literal:
                raise Malformed
            return self.axiom(parts[0], self.name(parts[1]), parts[2])
        if kind == v.NEGATIVE_ASSERTION:
            return ax.NegativePropertyAssertion(self.role(parts[1]), self.individual(parts[0]), self.value(parts[2]))
        if kind == v.RULE:
            body, head = (tuple(map(self.atom, self.items(part, at_least=0))) for part in parts)
            return ax.SwrlRule(body, head)
        members = self.items(parts[0])
        if kind == v.ALL_DISJOINT_CLASSES:
            return ax.DisjointClasses(tuple(map(self.concept, members)))
        if kind == v.ALL_DISJOINT_PROPERTIES:
            return ax.DisjointProperties(*self.roles(members))
        return ax.DifferentIndividuals(tuple(map(self.individual, members)))

    def _annotations(self, node: str, remarks: list[tuple[str, str]], depth: int) -> ax.Annotations:
        nested: dict[tuple[str, str], ax.Annotations] = dict.fromkeys(remarks, ())
        for annotator in self.annotators(node):
            self.visit(annotator, depth)
            kind = self._graph.axiom_type(annotator)
            if kind not in (v.AXIOM, v.ANNOTATION):
                raise Malformed
            (_, predicate, value), inner = self._parts(annotator, kind)
            pair = self.name(predicate), value
            nested[pair] = nested.get(pair, ()) + self._annotations(annotator, inner, depth + 1)
        return tuple([ax.Annotation(predicate, self.value(value), on) for (predicate, value), on in nested.items()])
