"""From axioms to RDF triples, by the W3C's mapping.

A reification gets a copy of its triple's object and not the same blank node, so that each can be written in place.
"""

from collections.abc import Iterable, Sequence
from itertools import count, pairwise

from ...logic import axioms as ax
from ...logic import concepts as c
from ...logic import swrl
from ...logic.concepts import Concept, Role, is_data_range
from ...logic.iris import ANY_LITERAL, anonymous, term
from ...logic.literals import XSD, Literal
from ...logic.names import TOP, Sort
from . import vocabulary as v
from .vocabulary import RdfTriple


def triples_of(axioms: Iterable[ax.Axiom]) -> list[RdfTriple]:
    """The graph of one ontology, each triple once. What only our own notations can say gives none."""
    axioms = list(axioms)
    mapping = Mapping(next((a.iri for a in axioms if isinstance(a, ax.OntologyId) and a.iri), ""))
    for axiom in axioms:
        mapping.add(axiom)
    return list(dict.fromkeys(mapping.triples))


class Mapping:
    def __init__(self, ontology_iri: str = "", scope: str = "mapping") -> None:
        """The blank nodes that it makes are `anonymous` in `scope`."""
        self.triples: list[RdfTriple] = []
        self._scope = scope
        self._numbers = count(1)
        self.ontology = term(ontology_iri) if ontology_iri else self._node()

    def add(self, axiom: ax.Axiom) -> None:
        match axiom:
            case ax.AnnotationAssertion(predicate, subject, value, annotations):
                self._state(subject, predicate, _value(value), annotations)
            case ax.Triple(subject, predicate, value):
                self.triples.append((subject, predicate, value))
            case ax.Declaration(name, sort, annotations):
                self._state(name, v.TYPE, v.TYPE_OF_SORT[sort], annotations)
            case ax.OntologyId(iri, version):
                node = term(iri) if iri else self.ontology
                self.triples.append((node, v.TYPE, v.ONTOLOGY))
                self.triples += [(node, v.VERSION_IRI, term(version))] if version else []
            case ax.Import(iri):
                self.triples.append((self.ontology, v.IMPORTS, term(iri)))
            case ax.OntologyAnnotation(annotation):
                self._annotate(self.ontology, [annotation])
            case ax.SwrlRule(body, head, annotations):
                self._axiom_node(v.RULE, annotations, (v.BODY, self._atoms(body)), (v.HEAD, self._atoms(head)))
            case _:
                self._about_classes(axiom)
                self._about_properties(axiom)
                self._about_individuals(axiom)

    def _about_classes(self, axiom: ax.Axiom) -> None:
        match axiom:
            case ax.SubClassOf(child, parent, annotations):
                self._relate(child, v.SUBCLASS_OF, parent, annotations)
            case ax.EquivalentClasses(concepts, annotations):
                self._chain(concepts, v.EQUIVALENT_CLASS, annotations)
            case ax.DisjointClasses(concepts, annotations):
                self._apart(concepts, v.DISJOINT_WITH, v.ALL_DISJOINT_CLASSES, annotations)
            case ax.DisjointUnion(name, concepts, annotations):
                self._relate(name, v.DISJOINT_UNION_OF, list(concepts), annotations)
            case ax.DatatypeDefinition(name, data_range, annotations):
                self._relate(name, v.EQUIVALENT_CLASS, data_range, annotations)
            case ax.HasKey(concept, roles, data_properties, annotations):
                self._relate(concept, v.HAS_KEY, [*roles, *data_properties], annotations)

    def _about_properties(self, axiom: ax.Axiom) -> None:
        match axiom:
            case ax.SubPropertyOf(child, parent, _, annotations):
                if isinstance(child, ax.Chain):
                    self._relate(parent, v.PROPERTY_CHAIN, list(child.roles), annotations)
                else:
                    self._relate(child, v.SUBPROPERTY_OF, parent, annotations)
            case ax.EquivalentProperties(roles, _, annotations):
                self._chain(roles, v.EQUIVALENT_PROPERTY, annotations)
            case ax.DisjointProperties(roles, _, annotations):
                self._apart(roles, v.PROPERTY_DISJOINT_WITH, v.ALL_DISJOINT_PROPERTIES, annotations)
            case ax.InverseProperties((one, other), annotations):
                one, other = (one, other) if isinstance(one, str) else (other, one)
                self._relate(one, v.INVERSE_OF, other, annotations)
            case ax.PropertyEnd(role, concept, _, annotations):
                self._relate(role, v.DOMAIN if isinstance(axiom, ax.PropertyDomain) else v.RANGE, concept, annotations)
            case ax.Characteristic(role, trait, _, annotations):
                self._relate(role, v.TYPE, v.TYPE_OF_TRAIT[trait], annotations)

    def _about_individuals(self, axiom: ax.Axiom) -> None:
        match axiom:
            case ax.ClassAssertion(individual, concept, annotations):
                self._relate(individual, v.TYPE, concept, annotations)
            case ax.PropertyAssertion(role, subject, value, annotations):
                subject, value = (subject, value) if isinstance(role, str) else (value, subject)
                self._state(subject, c.relation_of(role), _value(value), annotations)
            case ax.NegativePropertyAssertion(role, subject, value, annotations):
                target = (v.TARGET_VALUE if isinstance(value, Literal) else v.TARGET_INDIVIDUAL, _value(value))
                parts = (v.SOURCE_INDIVIDUAL, subject), (v.ASSERTION_PROPERTY, self._term(role)), target
                self._axiom_node(v.NEGATIVE_ASSERTION, annotations, *parts)
            case ax.SameIndividual(individuals, annotations):
                self._chain(individuals, v.SAME_AS, annotations)
            case ax.DifferentIndividuals(individuals, annotations):
                self._apart(individuals, v.DIFFERENT_FROM, v.ALL_DIFFERENT, annotations)

    def _chain(self, members: Sequence[Concept | Role], predicate: str, annotations: ax.Annotations) -> None:
        for one, other in pairwise(members if len(members) > 1 else [*members, *members]):
            self._relate(one, predicate, other, annotations)

    def _apart(self, members: Sequence[Concept | Role], predicate: str, kind: str, annotations: ax.Annotations) -> None:
        if len(members) == 2:
            self._relate(members[0], predicate, members[1], annotations)
        else:
            self._axiom_node(kind, annotations, (v.MEMBERS, self._term(list(members))))

    def _relate(
        self, one: Concept | Role, predicate: str, other: Concept | Role | list[Concept | Role], on: ax.Annotations
    ) -> None:
        self.triples.append((subject := self._term(one), predicate, self._term(other)))
        if on:
            self._reify(v.AXIOM, subject, predicate, self._term(other), on)

    def _state(self, subject: str, predicate: str, value: str, on: ax.Annotations, kind: str = v.AXIOM) -> None:
        self.triples.append((subject, predicate, value))
        if on:
            self._reify(kind, subject, predicate, value, on)

    def _reify(self, kind: str, subject: str, predicate: str, value: str, annotations: ax.Annotations) -> None:
        parts = (v.ANNOTATED_SOURCE, subject), (v.ANNOTATED_PROPERTY, predicate), (v.ANNOTATED_TARGET, value)
        self._axiom_node(kind, annotations, *parts)

    def _axiom_node(self, kind: str, annotations: ax.Annotations, *parts: tuple[str, str]) -> None:
        self._annotate(self._node((v.TYPE, kind), *parts), annotations)

    def _annotate(self, node: str, annotations: Iterable[ax.Annotation]) -> None:
        for predicate, value, nested in annotations:
            self._state(node, predicate, _value(value), nested, v.ANNOTATION)

    def _node(self, *pairs: tuple[str, str]) -> str:
        node = anonymous(self._scope, str(next(self._numbers)))
        self.triples += [(node, predicate, value) for predicate, value in pairs]
        return node

    def _list(self, items: Sequence[str], *types: tuple[str, str]) -> str:
        rest = v.NIL
        for item in reversed(items):
            rest = self._node(*types, (v.FIRST, item), (v.REST, rest))
        return rest

    def _term(self, part: Concept | Role | list[Concept | Role]) -> str:
        if isinstance(part, str):
            return _value(part)
        if isinstance(part, list):
            return self._list(list(map(self._term, part)))
        if isinstance(part, c.InverseOf):
            return self._node((v.INVERSE_OF, part.relation))
        if isinstance(part, c.Datatype):
            if not part.facets:
                return part.name
            facets = self._list([self._node((name, bound.typed)) for name, bound in part.facets])
            return self._node((v.TYPE, v.RDFS_DATATYPE), (v.ON_DATATYPE, part.name), (v.WITH_RESTRICTIONS, facets))
        if not isinstance(part, c.And | c.Or | c.Not | c.OneOf):
            return self._node((v.TYPE, v.RESTRICTION), (v.ON_PROPERTY, self._term(part.role)), *self._condition(part))
        is_data = is_data_range(part)
        if isinstance(part, c.Not):
            pair = v.DATATYPE_COMPLEMENT_OF if is_data else v.COMPLEMENT_OF, self._term(part.concept)
        else:
            constructor = {c.And: v.INTERSECTION_OF, c.Or: v.UNION_OF, c.OneOf: v.ONE_OF}[type(part)]
            pair = constructor, self._list(list(map(self._term, part[0])))
        return self._node((v.TYPE, v.RDFS_DATATYPE if is_data else v.CLASS), pair)

    def _condition(self, restriction: c.Some | c.All | c.Fills | c.HasSelf | c.Counted) -> list[tuple[str, str]]:
        if isinstance(restriction, c.Fills):
            return [(v.HAS_VALUE, _value(restriction.constant))]
        if isinstance(restriction, c.HasSelf):
            return [(v.HAS_SELF, v.TRUE)]
        filler = restriction.filler
        if not isinstance(restriction, c.Counted):
            return [(v.SOME_VALUES_FROM if isinstance(restriction, c.Some) else v.ALL_VALUES_FROM, self._term(filler))]
        kind, number = type(restriction), Literal.of(str(restriction.number), XSD + "nonNegativeInteger")
        if filler in (TOP, c.Datatype(ANY_LITERAL)):
            return [(v.CARDINALITIES[kind], number)]
        qualifier = v.ON_DATA_RANGE if is_data_range(filler) else v.ON_CLASS
        return [(v.QUALIFIED_CARDINALITIES[kind], number), (qualifier, self._term(filler))]

    def _atoms(self, atoms: Sequence[swrl.SwrlAtom]) -> str:
        return self._list(list(map(self._atom, atoms)), (v.TYPE, v.ATOM_LIST))

    def _atom(self, atom: swrl.SwrlAtom) -> str:
        if isinstance(atom, swrl.BuiltInAtom):
            arguments = self._list(list(map(self._argument, atom.arguments)))
            return self._node(
                (v.TYPE, v.BUILT_IN_ATOM), (v.BUILT_IN_PREDICATE, term(atom.iri)), (v.ARGUMENTS, arguments)
            )
        if isinstance(atom, swrl.ConceptAtom):
            is_data = is_data_range(atom.concept)
            kind, predicate = (
                (v.DATA_RANGE_ATOM, v.DATA_RANGE_PREDICATE) if is_data else (v.CLASS_ATOM, v.CLASS_PREDICATE)
            )
            pairs, ends = [(predicate, self._term(atom.concept))], [atom.argument]
        elif isinstance(atom, swrl.PropertyAtom):
            kind = v.DATA_PROPERTY_ATOM if atom.sort is Sort.DATA_PROPERTY else v.OBJECT_PROPERTY_ATOM
            pairs, ends = [(v.PROPERTY_PREDICATE, self._term(atom.role))], [atom.subject, atom.value]
        else:
            kind, pairs, ends = v.SAME_ATOM if atom.is_same else v.DIFFERENT_ATOM, [], [atom.one, atom.other]
        pairs += zip((v.ARGUMENT_1, v.ARGUMENT_2), map(self._argument, ends), strict=False)
        return self._node((v.TYPE, kind), *pairs)

    def _argument(self, argument: swrl.Argument) -> str:
        if isinstance(argument, str):
            return _value(argument)
        self.triples.append((term(argument.iri), v.TYPE, v.VARIABLE))
        return term(argument.iri)


def _value(value: str) -> str:
    return value.typed if isinstance(value, Literal) else value
