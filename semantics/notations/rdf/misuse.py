"""Tells triples that were meant as OWL and spell none from RDF that never claimed to, and says what is wrong."""

from collections.abc import Iterator
from functools import lru_cache

from ....grammars.similar import nearest
from ...logic.iris import OWL, RDFS, is_anonymous
from ...logic.literals import Literal
from ...logic.names import Sort
from . import vocabulary as v
from .graph import Graph

_PREFIXES = {f"<{OWL}": "owl:", f"<{RDFS}": "rdfs:"}
_RESERVED = tuple(_PREFIXES)
_BETWEEN_TERMS = frozenset(
    (
        *(v.SUBCLASS_OF, v.EQUIVALENT_CLASS, v.DISJOINT_WITH, v.SUBPROPERTY_OF, v.EQUIVALENT_PROPERTY),
        *(v.PROPERTY_DISJOINT_WITH, v.INVERSE_OF, v.DOMAIN, v.RANGE, v.SAME_AS, v.DIFFERENT_FROM),
    )
)
_TO_LISTS = frozenset((v.UNION_OF, v.INTERSECTION_OF, v.ONE_OF, v.DISJOINT_UNION_OF, v.HAS_KEY, v.PROPERTY_CHAIN))
_OF_ANNOTATIONS = (v.ANNOTATED_SOURCE, v.ANNOTATED_PROPERTY, v.ANNOTATED_TARGET)
_PARTS = frozenset(key for key in v.SPELLING_PREDICATES if key.startswith(_RESERVED)).difference(_OF_ANNOTATIONS)
_FILLERS = frozenset((v.SOME_VALUES_FROM, v.ALL_VALUES_FROM, v.HAS_VALUE, v.HAS_SELF)).union(
    v.CARDINALITIES.values(), v.QUALIFIED_CARDINALITIES.values()
)
_LOGICAL = frozenset(
    (
        *(*_BETWEEN_TERMS, *_TO_LISTS, *_PARTS, *v.SORT_OF_TYPE, *v.TRAIT_OF_TYPE, *v.AXIOM_TYPES),
        *(v.RESTRICTION, v.IMPORTS, v.ONTOLOGY, v.RDFS_CLASS),
    )
)
_KNOWN = _LOGICAL.union(v.BUILT_IN_PROPERTIES, v.DEPRECATED_TYPES, _OF_ANNOTATIONS, (v.VERSION_IRI, v.RESOURCE)).union(
    (f"<{OWL}{name}>" for name in ("Thing", "Nothing", "onProperties")),
    (f"<{RDFS}{name}>" for name in ("Literal", "Container", "ContainerMembershipProperty", "member")),
)
_NEEDS = {
    **dict.fromkeys((v.ALL_DISJOINT_CLASSES, v.ALL_DISJOINT_PROPERTIES, v.ALL_DIFFERENT), "a list as `owl:members`"),
    v.NEGATIVE_ASSERTION: "one `owl:sourceIndividual`, one `owl:assertionProperty` and one target",
    v.RULE: "lists of whole atoms as `swrl:body` and `swrl:head`",
}
_MOST_NODES = 1000


def misspelling(predicate: str, value: str) -> str | None:
    """The message, if the predicate or the type is a slip for a word that bears on reasoning."""
    key = value if predicate == v.TYPE else predicate
    return None if key in _KNOWN or not key.startswith(_RESERVED) else _slip(key)


def fault_of_node(graph: Graph, node: str, kind: str) -> str | None:
    """For a node that is typed as an axiom and is none. A broken reification costs reasoning nothing."""
    if kind not in _NEEDS or _has_slip(graph, node):
        return None
    return f"this {'rule' if kind == v.RULE else f'`{_curie(kind)}`'} needs {_NEEDS[kind]}"


def fault_of_triple(graph: Graph, subject: str, predicate: str, value: str) -> str | None:
    """For a triple that states no axiom. None if it was not meant to, or if a misspelling is the cause."""
    blank = [node for node in (value, subject) if is_anonymous(node)]
    if predicate in _BETWEEN_TERMS or predicate == v.TYPE:
        if Sort.ANNOTATION_PROPERTY in graph.sorts(subject):
            return None
        if type(value) is Literal:
            return f"{_name(predicate)} needs a term, not a literal"
        if predicate == v.TYPE and not is_anonymous(value):
            return None
        if not any(_speaks_owl(graph, node) for node in blank):
            return None
    elif predicate not in _TO_LISTS and predicate not in _PARTS:
        return None
    if any(_has_slip(graph, node) for node in (*blank, subject)):
        return None
    if predicate in _TO_LISTS and not is_anonymous(value):
        return f"{_name(predicate)} needs a list that is not empty"
    if predicate in _PARTS - _TO_LISTS - _BETWEEN_TERMS - v.CONSTRUCTORS:
        return f"{_name(predicate)} belongs in a blank node that is typed as a restriction or an axiom"
    faults = (_fault_of_restriction(graph, inner) for node in blank for inner in _within(graph, node))
    return next(filter(None, faults), f"the blank nodes of this {_name(predicate)} spell nothing that OWL has there")


def _fault_of_restriction(graph: Graph, node: str) -> str | None:
    predicates = [predicate for predicate, _ in dict.fromkeys(graph.shape(node))]
    fillers = sorted(predicate for predicate in predicates if predicate in _FILLERS)
    if not (fillers or v.ON_PROPERTY in predicates or graph.has_type(node, v.RESTRICTION)):
        return None
    if (count := predicates.count(v.ON_PROPERTY)) != 1:
        return f"a restriction here has {'more than one' if count else 'no'} `owl:onProperty`"
    if not fillers:
        return "a restriction here needs `owl:someValuesFrom`, `owl:allValuesFrom`, `owl:hasValue` or a cardinality"
    if len(fillers) > 1:
        return f"a restriction here has both {_name(fillers[0])} and {_name(fillers[1])}; write one for each"
    return None


def _within(graph: Graph, node: str) -> Iterator[str]:
    """The node and the blank nodes that spell it, in an order that depends on no label."""
    found = [node]
    seen = {node}
    for each in found:
        yield each
        for predicate, value in graph.shape(each):
            if predicate != v.TYPE and is_anonymous(value) and value not in seen and len(found) < _MOST_NODES:
                seen.add(value)
                found.append(value)


def _speaks_owl(graph: Graph, node: str) -> bool:
    return not graph.is_plain() or any(
        key.startswith(f"<{OWL}") for pair in graph.description(node) for key in pair if type(key) is not Literal
    )


def _has_slip(graph: Graph, node: str) -> bool:
    inner = _within(graph, node) if is_anonymous(node) else ()
    return any(misspelling(*pair) for each in inner for pair in graph.description(each))


@lru_cache(maxsize=256)
def _slip(key: str) -> str | None:
    by_word = {_curie(known).partition(":")[2].lower(): known for known in sorted(_KNOWN, reverse=True)}
    word = _curie(key).partition(":")[2].lower()
    meant = by_word.get(word) or next((by_word[near] for near in nearest(word, by_word, most=1)), None)
    return f"there is no {_name(key)}; did you mean {_name(meant)}?" if meant and meant in _LOGICAL else None


def _name(key: str) -> str:
    return "`rdf:type`" if key == v.TYPE else f"`{_curie(key)}`"


def _curie(key: str) -> str:
    return next((prefix + key[len(start) : -1] for start, prefix in _PREFIXES.items() if key.startswith(start)), key)
