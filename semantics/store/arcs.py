"""The knowledge base as a graph of labelled arcs, each with its dual."""

from collections.abc import Iterator
from typing import NamedTuple

from ..logic.axioms import Axiom, Domain, Fact, Instance, PartOf, Range, Subclass, Subrelation
from .index import keys_in
from .store import Store


class ArcType(NamedTuple):
    label: str
    dual: str
    axiom: type[Axiom]
    source: str
    """The axiom's field that holds the arc's start."""
    target: str


ARC_TYPES = (
    ArcType("subclass-of", "has-subclass", Subclass, "child", "parent"),
    ArcType("instance", "has-instance", Instance, "child", "parent"),
    ArcType("part-of", "has-part", PartOf, "child", "parent"),
    ArcType("domain", "domain-of", Domain, "relation", "members"),
    ArcType("range", "range-of", Range, "relation", "members"),
    ArcType("restricts", "restricted-by", Subrelation, "child", "parent"),
    ArcType("relinstance-of", "has-relinstance", Fact, "name", "relation"),
    ArcType("argument", "arg-of", Fact, "name", "subject"),
    ArcType("value", "value-of", Fact, "name", "value"),
)
_WITH_DUALS = {
    way.label: way
    for arc in ARC_TYPES
    for way in (arc, ArcType(arc.dual, arc.label, arc.axiom, arc.target, arc.source))
}
DUALS = {label: arc.dual for label, arc in _WITH_DUALS.items()}


class Arc(NamedTuple):
    label: str
    target: str
    axiom: Axiom


def arcs_from(store: Store, key: str, *labels: str) -> Iterator[Arc]:
    """With the given labels, or all. A declaration that is repeated gives its arc twice."""
    for label in labels or _WITH_DUALS:
        way = _WITH_DUALS[label]
        for axiom in store.axioms.by(way.axiom, way.source).get(key, ()):
            for target in keys_in(axiom, way.target):
                yield Arc(label, target, axiom)
