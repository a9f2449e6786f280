"""Concepts and instances, with the taxonomy and the relations between them."""

from collections.abc import Iterable, Iterator
from itertools import islice, pairwise
from typing import TypeVar

from ...base.budget import Budget
from ...base.graphs import reachable
from ...logic.concepts import All, AtLeast, AtMost, Concept, Exactly
from ...logic.literals import Literal
from ...logic.names import TOP, Kind, is_local
from ...reasoning.neighbourhood import Kinship
from ...reasoning.paths.finder import PathFinder
from ...reasoning.paths.moves import Path
from ...store.arcs import arcs_from
from ...store.labels import label_of
from ...store.ontology import Ontology
from ...store.restrictions import Restriction
from ...store.shapes import is_of_shacl, shapes_in
from ...store.statement import Statement
from ...store.told import Domain, Fact, Instance, Part, Range
from ...store.unnamed_facts import UnnamedFact
from .model import Drawing, Edge, Vertex

T = TypeVar("T")

_MOST_NEIGHBOURS = 24
_KINDS = {
    Kind.CONCEPT: "concept",
    Kind.RELATION: "relation",
    Kind.RELATION_INSTANCE: "relation",
    Kind.INDIVIDUAL: "instance",
}


class OntologyDrawer:
    def __init__(self, ontology: Ontology, drawing: Drawing, budget: Budget) -> None:
        self._ontology = ontology
        self._kin = Kinship(ontology, budget)
        self._budget = budget
        self.drawing = drawing

    def everything(self) -> Drawing:
        every_key = {*self._ontology.symbols.keys(), *self._ontology.store.index.by(Fact, "subject")}
        shapes = {key for key in shapes_in(self._ontology) if self._kind(key) == "instance"}
        drawn = (key for key in every_key if key not in shapes and not is_of_shacl(key))
        keys = self._ontology.in_order(key for key in drawn if self._kind(key) in ("concept", "instance"))
        for key in keys:
            self._add(key)
        for key in keys:
            self._budget.tick()
            for edge, statement in (*self._upward(key), *self._relations(key)):
                self._link(edge, statement)
        return self.drawing

    def around(self, key: str, depth: int = 1, most_neighbours: int | None = _MOST_NEIGHBOURS) -> Drawing:
        """What is within so many edges of it, and its ancestors up to the top."""
        self._add(key, is_focus=True)
        if self._kind(key) != "relation":
            for ancestor in reachable([key], lambda lower: [edge.target for edge, _ in self._upward(lower)]):
                for edge, statement in self._upward(ancestor):
                    self._link(edge, statement)
        seen, rim = {key}, [key]
        while rim and depth:
            links = [link for near in rim for link in self._neighbours(near, most_neighbours)]
            for edge, statement in links:
                self._link(edge, statement)
            rim = [end for end in dict.fromkeys(end for edge, _ in links for end in edge[:2]) if end not in seen]
            seen.update(rim)
            depth -= 1
        return self.drawing

    def along(self, paths: list[Path]) -> Drawing:
        finder = self._ontology.store.derived(PathFinder)
        for path in paths:
            for key in path[::2]:
                self._add(key, is_focus=key in (path[0], path[-1]))
            for (source, target), label, (statement, is_inferred) in zip(
                pairwise(path[::2]), path[1::2], finder.origins(path), strict=True
            ):
                self.drawing.connect(Edge(source, target, label, "relation", is_inferred), statement)
        return self.drawing

    def _neighbours(self, key: str, most: int | None) -> Iterator[tuple[Edge, Statement | None]]:
        self._budget.tick()
        kind = self._kind(key)
        if kind == "relation":
            arcs = list(arcs_from(self._ontology.store, key))
            rank = {target: n for n, target in enumerate(self._ontology.in_order({arc.target for arc in arcs}))}
            arcs.sort(key=lambda arc: (arc.label, rank[arc.target]))
            yield from ((Edge(key, arc.target, arc.label), arc.entry.statement) for arc in self._first(arcs, most))
            for fact in self._first((f for f in self._ontology.told(Fact, "relation", key) if not f.name), most):
                yield Edge(fact.subject, fact.value, self._called(key)), fact.statement
            return
        if not isinstance(key, Literal):
            yield from self._upward(key)
        below = [*self._kin.children(key), *self._kin.direct_instances(key)] if kind == "concept" else []
        yield from (link for lower in self._first(below, most) for link in self._upward(lower) if link[0].target == key)
        yield from self._first(self._relations(key), most)

    def _first(self, items: Iterable[T], most: int | None) -> list[T]:
        found = list(islice(items, None if most is None else most + 1))
        self.drawing.is_truncated |= most is not None and len(found) > most
        return found[:most]

    def _upward(self, key: str) -> Iterator[tuple[Edge, Statement | None]]:
        above = dict(self._kin.above(key))
        for link in self._ontology.told(Instance, "child", key) if self._kind(key) == "instance" else ():
            above.setdefault(link.parent, link.statement)  # It stays when a more specific one is inferred.
        for parent, statement in above.items():
            if parent != TOP or statement:
                label = "instance" if self._kind(key) == "instance" else ""
                yield (
                    Edge(key, parent, label, "taxonomy", statement is None),
                    statement or self._ontology.home_statement(key),
                )
        for same in self._kin.equivalents(key):
            yield Edge(key, same, "same as", "taxonomy", True), self._ontology.home_statement(key)

    def _relations(self, key: str) -> Iterator[tuple[Edge, Statement | None]]:
        """A relation is drawn as an edge from its domain to its range."""
        ontology = self._ontology
        relations = {end.relation for kind in (Domain, Range) for end in ontology.unordered(kind, "members", key)}
        for relation in ontology.in_order(relations):
            sources, targets = (
                [m for end in ontology.ends(kind, relation) for m in end.members] or [TOP] for kind in (Domain, Range)
            )
            pairs = ((source, target) for source in sources for target in targets if key in (source, target))
            yield from (
                (Edge(*pair, self._called(relation)), self._ontology.home_statement(relation)) for pair in pairs
            )
        for link in (*ontology.told(Part, "child", key), *ontology.told(Part, "parent", key)):
            yield Edge(link.child, link.parent, "part-of"), link.statement
        for fact in (*ontology.told(Fact, "subject", key), *ontology.told(Fact, "value", key)):
            yield Edge(fact.subject, fact.value, self._called(fact.relation)), fact.statement
        for told in (*ontology.told(Restriction, "name", key), *ontology.told(Restriction, "targets", key)):
            for target in told.targets if told.relation and not told.is_part_arc else ():
                if key in (told.name, target):
                    label = self._called(str(told.relation)) + _quantifier(told.concept)
                    yield Edge(told.name, target, label), told.statement

    def _link(self, edge: Edge, statement: Statement | None) -> None:
        self._budget.tick()
        self._add(edge.source)
        self._add(edge.target)
        self.drawing.connect(edge, statement)

    def _add(self, key: str, is_focus: bool = False) -> None:
        if key not in self.drawing.vertices and self.drawing.has_room_for(key):
            name = str(key) if isinstance(key, Literal) else self._ontology.spelling(key)
            label = label_of(self._ontology, key)
            self.drawing.vertices[key] = Vertex(
                label or name,
                self._kind(key),
                key.statement if isinstance(key, UnnamedFact) else self._ontology.home_statement(key),
                name if label else "",
                is_focus=is_focus,
            )

    def _called(self, relation: str) -> str:
        self.drawing.relations.add(relation)
        return label_of(self._ontology, relation) or self._ontology.spelling(relation)

    def _kind(self, key: str) -> str:
        if isinstance(key, UnnamedFact):
            return "relation"
        kinds = {Kind.INDIVIDUAL} if self._is_unnamed(key) else self._ontology.kinds(key)
        return next((name for kind, name in _KINDS.items() if kind in kinds), "datum")

    def _is_unnamed(self, key: str) -> bool:
        """An individual that Etalog's facts introduce, unlike a variable of a rule."""
        places = ((Instance, "child"), (Fact, "subject"), (Fact, "value"))
        return is_local(key) and any(self._ontology.has(kind, field, key) for kind, field in places)


def _quantifier(restriction: Concept) -> str:
    """An edge with none says that there is such a value."""
    match restriction:
        case All():
            return " only"
        case AtLeast(_, number) if number != 1:
            return f" min {number}"
        case AtMost(_, number) | Exactly(_, number):
            return f" {'max' if isinstance(restriction, AtMost) else 'exactly'} {number}"
    return ""
