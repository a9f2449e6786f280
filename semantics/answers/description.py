"""All that is told about one name: its arcs, their duals, and the relations that it inherits."""

from dataclasses import dataclass

from ..base.graphs import reachable
from ..logic.axioms import Annotation, Cardinality, Disjoint, Domain, End, Range
from ..logic.names import TOP, Kind, Literal
from ..store.arcs import DUALS, arcs_from
from ..store.comments import doc_comment
from ..store.labels import labels_for
from ..store.ontology import Ontology
from ..store.results import Result, Source, source_of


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


def describe(ontology: Ontology, key: str) -> Description:
    standing = ontology.standing(key)
    declaration = ontology.declaration(key)
    targets = {label: {arc.target for arc in arcs_from(ontology.store, key, label)} for label in DUALS}
    labelled = ontology.store.axioms.by(Annotation, "name")
    return Description(
        name=ontology.spelling(key),
        kinds=tuple(kind.value for kind in Kind if kind in standing.kinds),
        doc=documentation(ontology, key),
        declared=source_of(declaration.statement) if declaration else None,
        arcs={label: _names(ontology, keys) for label, keys in targets.items() if keys},
        inherited=tuple(_inherited(ontology, key)),
        properties={label: values for label, values in _properties(ontology, key).items() if values},
        labels=labels_for(ontology, labelled.keys() & {key}.union(*targets.values()) if labelled else ()),
    )


def documentation(ontology: Ontology, key: str) -> str:
    heads = [head.statement for head in ontology.heads(key) if head.mention.role.declares]
    comments = (note.text for note in ontology.axioms(Annotation, "name", key) if note.label == "comment")
    return next(filter(None, map(doc_comment, heads[:8])), "") or next(comments, "")


def _names(ontology: Ontology, keys: set[str]) -> tuple[str, ...]:
    return tuple(key if isinstance(key, Literal) else ontology.spelling(key) for key in sorted(keys))


def _inherited(ontology: Ontology, key: str) -> list[InheritedArc]:
    found: list[tuple[str, str, str]] = []
    kinds = ontology.standing(key).kinds
    above = dict.fromkeys(
        reachable([key, *sorted(ontology.types(key))], lambda c: sorted(ontology.concepts.parents(c)))
    )
    if not kinds.isdisjoint((Kind.CONCEPT, Kind.INDIVIDUAL)):
        above[TOP] = None
    ends: tuple[tuple[type[End], str], ...] = ((Domain, "domain"), (Range, "range"))
    for ancestor in above:
        for kind, label in ends if ancestor != key else ():
            relations = {end.relation for end in ontology.unordered(kind, "members", ancestor)}
            found += ((DUALS[label], relation, ancestor) for relation in sorted(relations))
    for kind, label in ends:
        found += ((label, m, e.relation) for e in ontology.ends(kind, key) if e.relation != key for m in e.members)
    return [InheritedArc(arc, ontology.spelling(node), ontology.spelling(origin)) for arc, node, origin in found]


def _properties(ontology: Ontology, key: str) -> dict[str, tuple[str, ...]]:
    listings = list(ontology.axioms(Disjoint, "concepts", key))
    listings += [other for axiom in listings if axiom.name for other in ontology.axioms(Disjoint, "name", axiom.name)]
    properties = {
        "inverse": _names(ontology, set(ontology.inverses(key))),
        "funct": tuple(axiom.written for axiom in ontology.axioms(Cardinality, "relation", key)),
        "disjoint-with": _names(ontology, {concept for axiom in listings for concept in axiom.concepts} - {key}),
        "members": _names(ontology, {c for axiom in ontology.axioms(Disjoint, "name", key) for c in axiom.concepts}),
    }
    for annotation in ontology.axioms(Annotation, "name", key):
        if annotation.label != "comment" or annotation.text != documentation(ontology, key):
            properties[annotation.label] = (*properties.get(annotation.label, ()), annotation.text)
    return properties
