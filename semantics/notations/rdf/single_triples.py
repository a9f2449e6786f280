"""The axiom that one triple states, once the expressions at its ends are read.

In an ontology an undeclared property is an annotation property, as it is to the OWL API. In plain RDF, which has no
`owl:Ontology` and seldom declares anything, it is a relation, unless it is said of a class or a property.
"""

from collections.abc import Callable
from functools import partial

from ...logic import axioms as ax
from ...logic.concepts import Role
from ...logic.iris import BOTTOM, RDF, iri_of, is_anonymous, is_built_in, is_iri
from ...logic.literals import Literal
from ...logic.names import TOP, Sort
from . import vocabulary as v
from .expressions import Expressions
from .graph import Malformed

_OBJECT, _DATA, _ANNOTATION = Sort.OBJECT_PROPERTY, Sort.DATA_PROPERTY, Sort.ANNOTATION_PROPERTY
_RDF, _SHACL, _SWRL = f"<{RDF}", f"<{v.SHACL}", f"<{v.SWRL}"


class SingleTriples(Expressions):
    def axiom(self, subject: str, predicate: str, value: str) -> ax.Axiom:
        """Raises `Malformed` if it states none."""
        reader = _READERS.get(predicate)
        return reader(self, subject, value) if reader else self._assertion(subject, predicate, value)

    def property_sort(self, *nodes: str, otherwise: Sort = _OBJECT) -> Sort:
        """The sort that all are declared as, or failing that any."""
        declared = [(_OBJECT,) if is_anonymous(node) else self._graph.sorts(node) for node in nodes]
        for enough in (all, any):
            for sort in (_OBJECT, _DATA, _ANNOTATION):
                if enough(sort in sorts for sorts in declared):
                    return sort
        return otherwise

    def roles(self, nodes: list[str]) -> tuple[tuple[Role, ...], Sort]:
        """For the axioms that annotation properties cannot have."""
        sort = self.property_sort(*nodes)
        if sort is _ANNOTATION:
            raise Malformed
        return tuple(map(self.role, nodes)), sort

    def _assertion(self, subject: str, predicate: str, value: str) -> ax.Axiom:
        graph = self._graph
        sorts = graph.sorts(predicate)
        if not sorts and (predicate in v.SPELLING_PREDICATES or predicate.startswith((_RDF, _SWRL))):
            raise Malformed
        if graph.is_ontology(subject):
            return ax.OntologyAnnotation(ax.Annotation(predicate, self.value(value)))
        if _ANNOTATION in sorts:
            is_fact = False
        elif sorts or not graph.is_plain():
            is_fact = (_DATA if type(value) is Literal else _OBJECT) in sorts or (bool(sorts) and graph.is_plain())
        elif predicate.startswith(_SHACL) or is_built_in(predicate):
            raise Malformed
        else:
            is_term = not is_anonymous(subject) and graph.shape(subject)
            is_fact = not is_term and not predicate.startswith(v.CUSTOMARY_ANNOTATIONS)
        kind = ax.PropertyAssertion if is_fact else ax.AnnotationAssertion
        return kind(predicate, self.value(subject), self.value(value))

    def _typed(self, subject: str, kind: str) -> ax.Axiom:
        if sort := v.SORT_OF_TYPE.get(kind):
            return ax.Declaration(self.name(subject), sort)
        if trait := v.TRAIT_OF_TYPE.get(kind):
            is_data = trait is ax.Trait.FUNCTIONAL and self.property_sort(subject) is _DATA
            return ax.Characteristic(self.role(subject), trait, _DATA if is_data else _OBJECT)
        if kind == v.ONTOLOGY and self._graph.is_ontology(subject):
            return self._id(subject)
        if kind in v.DEPRECATED_TYPES:
            return ax.AnnotationAssertion(v.DEPRECATED, self.name(subject), v.TRUE)
        if _is_reserved(kind) or kind.startswith(_SWRL) or (kind.startswith(_SHACL) and self._graph.is_plain()):
            raise Malformed
        return ax.ClassAssertion(self.value(subject), self.concept(kind))

    def _id(self, ontology: str) -> ax.OntologyId:
        if is_anonymous(ontology):
            return ax.OntologyId("")
        versions = (o for p, o in self._graph.shape(ontology) if p == v.VERSION_IRI)
        return ax.OntologyId(
            iri_of(ontology), next((iri_of(o) for o in versions if is_iri(o) and not is_anonymous(o)), "")
        )

    def _version(self, subject: str, version: str) -> ax.Axiom:
        if not self._graph.is_ontology(subject) or self._id(subject).version != iri_of(self.name(version)):
            raise Malformed
        return self._id(subject)

    def _import(self, subject: str, imported: str) -> ax.Axiom:
        if self._graph.is_ontology(imported) and imported != subject:
            raise Malformed
        return ax.Import(iri_of(self.name(imported)))

    def _subclass(self, child: str, parent: str) -> ax.Axiom:
        if _is_reserved(parent) and self._graph.is_plain():
            raise Malformed
        return ax.SubClassOf(self.concept(child), self.concept(parent))

    def _equivalent_class(self, one: str, other: str) -> ax.Axiom:
        is_class = is_anonymous(one) or self._graph.has_type(one, v.CLASS)
        if not is_class and (self.is_data_range(one) or self.is_data_range(other)):
            return ax.DatatypeDefinition(one, self.concept(other, is_data=True))
        return ax.EquivalentClasses((self.concept(one), self.concept(other)))

    def _constructed(self, name: str, operand: str, constructor: str) -> ax.Axiom:
        """OWL 1 puts the constructor on the name that it defines."""
        if self.is_data_range(self.name(name)):
            return ax.DatatypeDefinition(name, self.constructed(constructor, operand, is_data=True))
        return ax.EquivalentClasses((name, self.constructed(constructor, operand, is_data=False)))

    def _disjoint_union(self, name: str, members: str) -> ax.Axiom:
        return ax.DisjointUnion(self.name(name), tuple(map(self.concept, self.items(members))))

    def _key(self, concept: str, listed: str) -> ax.Axiom:
        keys = self.items(listed, at_least=0)
        of_data = {key: None for key in keys if self.property_sort(key) is _DATA}
        return ax.HasKey(self.concept(concept), tuple(self.role(k) for k in keys if k not in of_data), tuple(of_data))

    def _subproperty(self, child: str, parent: str) -> ax.Axiom:
        sort = self.property_sort(child, parent, otherwise=Sort.CLASS)
        if sort is Sort.CLASS:
            sort = _OBJECT if self._graph.is_plain() else _ANNOTATION
        return ax.SubPropertyOf(self.role(child), self.role(parent), sort)

    def _chain(self, parent: str, chain: str) -> ax.Axiom:
        return ax.SubPropertyOf(ax.Chain(tuple(map(self.role, self.items(chain)))), self.role(parent))

    def _domain(self, role: str, domain: str) -> ax.Axiom:
        sort = self.property_sort(role, otherwise=Sort.CLASS)
        if sort is Sort.CLASS:
            sort = _OBJECT if is_anonymous(domain) or self._graph.is_plain() else _ANNOTATION
        return self._end(ax.PropertyDomain, role, domain, sort)

    def _range(self, role: str, values: str) -> ax.Axiom:
        sort = self.property_sort(role, otherwise=Sort.CLASS)
        if sort is Sort.CLASS or (sort is _OBJECT and _DATA in self._graph.sorts(role)):
            sort = _DATA if self.is_data_range(values) else _OBJECT
        return self._end(ax.PropertyRange, role, values, sort)

    def _end(self, kind: type[ax.PropertyEnd], role: str, end: str, sort: Sort) -> ax.Axiom:
        if sort is _ANNOTATION:
            return kind(role, self.name(end), sort)
        if _is_reserved(end) and not end.startswith(v.BUILT_IN_DATATYPES) and self._graph.is_plain():
            raise Malformed
        return kind(self.role(role), self.concept(end, sort is _DATA and kind is ax.PropertyRange), sort)


def _is_reserved(node: str) -> bool:
    return is_built_in(node) and node not in (TOP, BOTTOM)


_READERS: dict[str, Callable[[SingleTriples, str, str], ax.Axiom]] = {
    v.TYPE: SingleTriples._typed,
    v.VERSION_IRI: SingleTriples._version,
    v.IMPORTS: SingleTriples._import,
    v.SUBCLASS_OF: SingleTriples._subclass,
    v.EQUIVALENT_CLASS: SingleTriples._equivalent_class,
    v.DISJOINT_WITH: lambda read, one, other: ax.DisjointClasses((read.concept(one), read.concept(other))),
    v.DISJOINT_UNION_OF: SingleTriples._disjoint_union,
    **{constructor: partial(SingleTriples._constructed, constructor=constructor) for constructor in v.CONSTRUCTORS},
    v.HAS_KEY: SingleTriples._key,
    v.SUBPROPERTY_OF: SingleTriples._subproperty,
    v.PROPERTY_CHAIN: SingleTriples._chain,
    v.EQUIVALENT_PROPERTY: lambda read, one, other: ax.EquivalentProperties(*read.roles([one, other])),
    v.PROPERTY_DISJOINT_WITH: lambda read, one, other: ax.DisjointProperties(*read.roles([one, other])),
    v.INVERSE_OF: lambda read, one, other: ax.InverseProperties((read.role(one), read.role(other))),
    v.DOMAIN: SingleTriples._domain,
    v.RANGE: SingleTriples._range,
    v.SAME_AS: lambda read, one, other: ax.SameIndividual((read.individual(one), read.individual(other))),
    v.DIFFERENT_FROM: lambda read, one, other: ax.DifferentIndividuals((read.individual(one), read.individual(other))),
}
