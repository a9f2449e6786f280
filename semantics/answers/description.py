"""All that is told about one name: its arcs, their duals, and the relations that it inherits."""

from dataclasses import dataclass

from ..base.graphs import reachable
from ..base.results import Result
from ..logic.literals import Literal
from ..logic.names import TOP, Kind
from ..store.arcs import DUALS, arcs_from
from ..store.labels import documentation, iris_for, labels_for
from ..store.ontology import Ontology
from ..store.remarks import REPLACED_BY, Remark
from ..store.sources import Source, source_of
from ..store.told import Bounds, Disjoint, Domain, End, Range


@dataclass(frozen=True)
class InheritedArc(Result):
    arc: str
    node: str
    inherited_from: str


@dataclass(frozen=True)
class Description(Result):
    name: str
    kinds: tuple[str, ...]
    """Empty for a name that is used but never declared."""
    doc: str
    declared: Source | None
    arcs: dict[str, tuple[str, ...]]
    """From each label, duals included, to the nodes at the other end."""
    inherited: tuple[InheritedArc, ...]
    properties: dict[str, tuple[str, ...]]
    """What is no arc: `inverse`, `funct`, `disjoint-with`, `expands-as`."""
    labels: dict[str, str]
    """For the names here that say nothing by themselves."""
    iris: dict[str, str]


def describe(ontology: Ontology, key: str) -> Description:
    standing = ontology.standing(key)
    declaration = ontology.declaration(key)
    targets = {label: {arc.target for arc in arcs_from(ontology.store, key, label)} for label in DUALS}
    labelled = ontology.store.index.by(Remark, "name")
    inherited, related = _inherited(ontology, key), _related(ontology, key)
    keys = {key}.union(*targets.values(), *related.values(), *(arc[1:] for arc in inherited))
    return Description(
        name=ontology.spelling(key),
        kinds=tuple(kind.value for kind in Kind if kind in standing.kinds),
        doc=documentation(ontology, key),
        declared=source_of(declaration.statement) if declaration else None,
        arcs={label: _names(ontology, keys) for label, keys in targets.items() if keys},
        inherited=tuple(InheritedArc(arc, *map(ontology.spelling, ends)) for arc, *ends in inherited),
        properties={label: values for label, values in _properties(ontology, key, related).items() if values},
        labels=labels_for(ontology, filter(labelled.__contains__, keys)),
        iris=iris_for(ontology, keys),
    )


def _names(ontology: Ontology, keys: set[str]) -> tuple[str, ...]:
    return tuple(key if isinstance(key, Literal) else ontology.spelling(key) for key in ontology.in_order(keys))


def _inherited(ontology: Ontology, key: str) -> list[tuple[str, str, str]]:
    """Each arc with the node that it leads to and the one that it is inherited from."""
    found: list[tuple[str, str, str]] = []
    kinds = ontology.standing(key).kinds
    above = dict.fromkeys(
        reachable(
            [key, *ontology.in_order(ontology.types(key))], lambda c: ontology.in_order(ontology.concepts.parents(c))
        )
    )
    if not kinds.isdisjoint((Kind.CONCEPT, Kind.INDIVIDUAL)):
        above[TOP] = None
    ends: tuple[tuple[type[End], str], ...] = ((Domain, "domain"), (Range, "range"))
    for ancestor in above:
        for kind, label in ends if ancestor != key else ():
            relations = {end.relation for end in ontology.unordered(kind, "members", ancestor)}
            found += ((DUALS[label], relation, ancestor) for relation in ontology.in_order(relations))
    for kind, label in ends:
        found += ((label, m, e.relation) for e in ontology.ends(kind, key) if e.relation != key for m in e.members)
    return found


def _related(ontology: Ontology, key: str) -> dict[str, set[str]]:
    listings = list(ontology.told(Disjoint, "concepts", key))
    listings += [other for axiom in listings if axiom.name for other in ontology.told(Disjoint, "name", axiom.name)]
    successors = (remark.value for remark in ontology.told(Remark, "name", key) if remark.predicate == REPLACED_BY)
    return {
        "inverse": set(ontology.inverses(key)),
        "disjoint-with": {concept for axiom in listings for concept in axiom.concepts} - {key},
        "members": {concept for axiom in ontology.told(Disjoint, "name", key) for concept in axiom.concepts},
        "replaced by": {successor for successor in successors if not isinstance(successor, Literal)},
    }


def _properties(ontology: Ontology, key: str, related: dict[str, set[str]]) -> dict[str, tuple[str, ...]]:
    properties = {
        "inverse": _names(ontology, related["inverse"]),
        "funct": tuple(axiom.written for axiom in ontology.told(Bounds, "relation", key)),
        "disjoint-with": _names(ontology, related["disjoint-with"]),
        "members": _names(ontology, related["members"]),
    }
    doc = documentation(ontology, key)
    for heading, text in dict.fromkeys((remark.heading, remark.text) for remark in ontology.remarks(key)):
        if (heading, text) != ("comment", doc):
            properties[heading] = (*properties.get(heading, ()), text)
    return properties
