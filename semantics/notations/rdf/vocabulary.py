"""The keys of the terms by which RDF spells OWL and SWRL."""

from typing import TypeAlias

from ...logic.axioms import Trait
from ...logic.concepts import AtLeast, AtMost, Counted, Exactly
from ...logic.iris import ANY_LITERAL, COMMENT, LABEL, OBO, OBO_IN_OWL, OWL, RDF, RDFS, SKOS
from ...logic.literals import XSD, Literal
from ...logic.names import Sort

RdfTriple: TypeAlias = tuple[str, str, str]
"""Keys, and as the object perhaps a `Literal`. A blank node's key is an anonymous individual's."""

SWRL = "http://www.w3.org/2003/11/swrl#"
SHACL = "http://www.w3.org/ns/shacl#"


def _keys(namespace: str, names: str) -> list[str]:
    return [f"<{namespace}{name}>" for name in names.split()]


TYPE, FIRST, REST, NIL, LIST, RDF_PROPERTY = _keys(RDF, "type first rest nil List Property")
SUBCLASS_OF, SUBPROPERTY_OF, DOMAIN, RANGE = _keys(RDFS, "subClassOf subPropertyOf domain range")
RDFS_CLASS, RDFS_DATATYPE, RESOURCE = _keys(RDFS, "Class Datatype Resource")

ONTOLOGY, IMPORTS, VERSION_IRI, DEPRECATED = _keys(OWL, "Ontology imports versionIRI deprecated")
CLASS, RESTRICTION, DATA_RANGE = _keys(OWL, "Class Restriction DataRange")
INTERSECTION_OF, UNION_OF, ONE_OF = _keys(OWL, "intersectionOf unionOf oneOf")
COMPLEMENT_OF, DATATYPE_COMPLEMENT_OF = _keys(OWL, "complementOf datatypeComplementOf")
ON_DATATYPE, WITH_RESTRICTIONS = _keys(OWL, "onDatatype withRestrictions")
ON_PROPERTY, ON_CLASS, ON_DATA_RANGE = _keys(OWL, "onProperty onClass onDataRange")
SOME_VALUES_FROM, ALL_VALUES_FROM, HAS_VALUE, HAS_SELF = _keys(OWL, "someValuesFrom allValuesFrom hasValue hasSelf")
EQUIVALENT_CLASS, DISJOINT_WITH, DISJOINT_UNION_OF = _keys(OWL, "equivalentClass disjointWith disjointUnionOf")
EQUIVALENT_PROPERTY, PROPERTY_DISJOINT_WITH = _keys(OWL, "equivalentProperty propertyDisjointWith")
INVERSE_OF, PROPERTY_CHAIN, HAS_KEY = _keys(OWL, "inverseOf propertyChainAxiom hasKey")
SAME_AS, DIFFERENT_FROM, MEMBERS, DISTINCT_MEMBERS = _keys(OWL, "sameAs differentFrom members distinctMembers")
ALL_DISJOINT_CLASSES, ALL_DISJOINT_PROPERTIES = _keys(OWL, "AllDisjointClasses AllDisjointProperties")
ALL_DIFFERENT, NEGATIVE_ASSERTION = _keys(OWL, "AllDifferent NegativePropertyAssertion")
SOURCE_INDIVIDUAL, ASSERTION_PROPERTY = _keys(OWL, "sourceIndividual assertionProperty")
TARGET_INDIVIDUAL, TARGET_VALUE = _keys(OWL, "targetIndividual targetValue")
AXIOM, ANNOTATION = _keys(OWL, "Axiom Annotation")
ANNOTATED_SOURCE, ANNOTATED_PROPERTY, ANNOTATED_TARGET = _keys(OWL, "annotatedSource annotatedProperty annotatedTarget")

RULE, BODY, HEAD, VARIABLE, ATOM_LIST, BUILT_IN = _keys(SWRL, "Imp body head Variable AtomList Builtin")
CLASS_ATOM, DATA_RANGE_ATOM, BUILT_IN_ATOM = _keys(SWRL, "ClassAtom DataRangeAtom BuiltinAtom")
OBJECT_PROPERTY_ATOM, DATA_PROPERTY_ATOM = _keys(SWRL, "IndividualPropertyAtom DatavaluedPropertyAtom")
SAME_ATOM, DIFFERENT_ATOM = _keys(SWRL, "SameIndividualAtom DifferentIndividualsAtom")
CLASS_PREDICATE, PROPERTY_PREDICATE = _keys(SWRL, "classPredicate propertyPredicate")
DATA_RANGE_PREDICATE, BUILT_IN_PREDICATE = _keys(SWRL, "dataRange builtin")
ARGUMENT_1, ARGUMENT_2, ARGUMENTS = _keys(SWRL, "argument1 argument2 arguments")

TRUE = Literal.of("true", XSD + "boolean")

TYPE_OF_SORT = {
    Sort.CLASS: CLASS,
    Sort.DATATYPE: RDFS_DATATYPE,
    Sort.OBJECT_PROPERTY: f"<{OWL}ObjectProperty>",
    Sort.DATA_PROPERTY: f"<{OWL}DatatypeProperty>",
    Sort.ANNOTATION_PROPERTY: f"<{OWL}AnnotationProperty>",
    Sort.INDIVIDUAL: f"<{OWL}NamedIndividual>",
}
SORT_OF_TYPE = {kind: sort for sort, kind in TYPE_OF_SORT.items()} | {
    f"<{OWL}OntologyProperty>": Sort.ANNOTATION_PROPERTY,
    DATA_RANGE: Sort.DATATYPE,
}
TYPE_OF_TRAIT = {trait: f"<{OWL}{trait.value}Property>" for trait in Trait}
TRAIT_OF_TYPE = {kind: trait for trait, kind in TYPE_OF_TRAIT.items()}
DEPRECATED_TYPES = _keys(OWL, "DeprecatedClass DeprecatedProperty")

CARDINALITIES: dict[type[Counted], str] = dict(
    zip((AtLeast, AtMost, Exactly), _keys(OWL, "minCardinality maxCardinality cardinality"), strict=True)
)
QUALIFIED_CARDINALITIES = dict(
    zip(CARDINALITIES, _keys(OWL, "minQualifiedCardinality maxQualifiedCardinality qualifiedCardinality"), strict=True)
)
FACETS = frozenset(
    _keys(XSD, "length minLength maxLength pattern minInclusive minExclusive maxInclusive maxExclusive")
    + _keys(XSD, "totalDigits fractionDigits")
    + _keys(RDF, "langRange")
)
CONSTRUCTORS = frozenset((INTERSECTION_OF, UNION_OF, ONE_OF, COMPLEMENT_OF, DATATYPE_COMPLEMENT_OF))

STRUCTURAL_PREDICATES = frozenset(
    (
        *(FIRST, REST, INVERSE_OF, ON_DATATYPE, WITH_RESTRICTIONS, ON_PROPERTY, ON_CLASS, ON_DATA_RANGE),
        *(SOME_VALUES_FROM, ALL_VALUES_FROM, HAS_VALUE, HAS_SELF, *CONSTRUCTORS, *FACETS),
        *(*CARDINALITIES.values(), *QUALIFIED_CARDINALITIES.values()),
        *(CLASS_PREDICATE, PROPERTY_PREDICATE, DATA_RANGE_PREDICATE, BUILT_IN_PREDICATE),
        *(ARGUMENT_1, ARGUMENT_2, ARGUMENTS),
    )
)
STRUCTURAL_TYPES = frozenset(
    (
        *(CLASS, RDFS_CLASS, RESTRICTION, RDFS_DATATYPE, DATA_RANGE, LIST, TYPE_OF_SORT[Sort.OBJECT_PROPERTY]),
        *(ATOM_LIST, CLASS_ATOM, DATA_RANGE_ATOM, BUILT_IN_ATOM, OBJECT_PROPERTY_ATOM, DATA_PROPERTY_ATOM),
        *(SAME_ATOM, DIFFERENT_ATOM),
    )
)
"""Of a blank node, these and the structural predicates spell an expression, a list or an atom, and state nothing."""

SHAPING_PREDICATES = STRUCTURAL_PREDICATES | {TYPE}
SPELLING_PREDICATES = STRUCTURAL_PREDICATES | {
    *(ANNOTATED_SOURCE, ANNOTATED_PROPERTY, ANNOTATED_TARGET, MEMBERS, DISTINCT_MEMBERS),
    *(SOURCE_INDIVIDUAL, ASSERTION_PROPERTY, TARGET_INDIVIDUAL, TARGET_VALUE),
}
"""Out of their place, these are no annotation properties."""

AXIOM_TYPES = frozenset(
    (AXIOM, ANNOTATION, ALL_DISJOINT_CLASSES, ALL_DISJOINT_PROPERTIES, ALL_DIFFERENT, NEGATIVE_ASSERTION, RULE)
)
"""All the triples about a node of such a type make one axiom."""

BUILT_IN_ANNOTATIONS = frozenset((LABEL, COMMENT, DEPRECATED, *_keys(RDFS, "seeAlso isDefinedBy"))).union(
    _keys(OWL, "versionInfo priorVersion backwardCompatibleWith incompatibleWith")
)
CUSTOMARY_ANNOTATIONS = (
    *_keys(SKOS, "prefLabel altLabel hiddenLabel definition note scopeNote example"),
    *_keys(SKOS, "changeNote editorialNote historyNote"),
    f"<{OBO}IAO_0000115>",
    f"<{OBO_IN_OWL}",
)
"""How the keys start that are annotation properties wherever nothing declares them."""
BUILT_IN_PROPERTIES = {
    **dict.fromkeys(BUILT_IN_ANNOTATIONS, Sort.ANNOTATION_PROPERTY),
    **dict.fromkeys(_keys(OWL, "topObjectProperty bottomObjectProperty"), Sort.OBJECT_PROPERTY),
    **dict.fromkeys(_keys(OWL, "topDataProperty bottomDataProperty"), Sort.DATA_PROPERTY),
}
BUILT_IN_DATATYPES = (
    f"<{XSD}",
    ANY_LITERAL,
    *_keys(RDF, "PlainLiteral XMLLiteral langString HTML JSON"),
    *_keys(OWL, "real rational"),
)
"""How their keys start."""


def literal(text: str, datatype: str) -> Literal:
    """`rdf:PlainLiteral` is a way to write a string with or without a language."""
    if datatype != RDF + "PlainLiteral":
        return Literal.of(text, datatype)
    content, at, language = text.rpartition("@")
    is_tagged = at and language.isascii() and (language.replace("-", "").isalnum() or not language)
    return Literal.of(content, language=language) if is_tagged else Literal.of(text)
