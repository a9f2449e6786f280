"""A graph as plain data, before any layout."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...store.statement import Statement

COLOURS = {
    "concept": ("#e0ecff", "#3b6fd4"),
    "instance": ("#dcf5e7", "#23915a"),
    "relation": ("#f1e6ff", "#8a55d6"),
    "datum": ("#fff3d6", "#b7841a"),
    "node": ("#e0ecff", "#3b6fd4"),
}
"""The fill and the outline for each kind of vertex."""
_DEEPEST_INDENT = 20

_Placing = Callable[[Statement | None], dict[str, Any]]


class Vertex(NamedTuple):
    label: str
    kind: str
    statement: Statement | None = None
    detail: str = ""
    group: str | None = None
    is_derived: bool = False
    is_focus: bool = False


class Edge(NamedTuple):
    source: str
    target: str
    label: str
    kind: str = "relation"
    """Or `taxonomy`, which points from the child to the parent."""
    is_derived: bool = False


class Group(NamedTuple):
    label: str
    parent: str | None
    statement: Statement | None


@dataclass
class Drawing:
    title: str
    most: int | None = None
    """How many vertices it may have."""
    vertices: dict[str, Vertex] = field(default_factory=dict)
    edges: dict[Edge, Statement | None] = field(default_factory=dict)
    groups: dict[str, Group] = field(default_factory=dict)
    relations: set[str] = field(default_factory=set)
    """The keys of those that edges may stand for."""
    is_truncated: bool = False
    is_complete: bool = True
    """False if what it was drawn from lacks something that the files were meant to say."""

    def has_room_for(self, key: str) -> bool:
        has_room = key in self.vertices or self.most is None or len(self.vertices) < self.most
        self.is_truncated |= not has_room
        return has_room

    def connect(self, edge: Edge, statement: Statement | None) -> None:
        """Unless an end has been left out."""
        if all(end in self.vertices or end in self.groups for end in edge[:2]):
            if self.most is not None and len(self.edges) >= 4 * self.most:
                self.is_truncated = True
            else:
                self.edges.setdefault(edge, statement)

    def numbered(self) -> dict[str, str]:
        """An identifier for each vertex and group that is safe in any format."""
        return {key: f"n{number}" for number, key in enumerate((*self.vertices, *self.groups))}

    def nested(self) -> Iterator[tuple[str, str | None]]:
        """Each group followed by its contents and then None, with the indentation to write them at."""
        contents: dict[str | None, list[str]] = {}
        for key in (*self.vertices, *self.groups):
            contents.setdefault(self._parent(key), []).append(key)
        open_groups = [iter(contents.get(None, ()))]
        while open_groups:
            key = next(open_groups[-1], None)
            if key is None:
                open_groups.pop()
            if open_groups:
                yield "  " * min(len(open_groups), _DEEPEST_INDENT), key
            if key in self.groups:
                open_groups.append(iter(contents.get(key, ())))

    def encloses(self, group: str, key: str | None) -> bool:
        while key is not None and key != group:
            key = self._parent(key)
        return key is not None

    def to_json(self) -> dict[str, Any]:
        return self.described(_place, lambda _: {}) | {"complete": self.is_complete}

    def described(self, place: _Placing, edge_place: _Placing) -> dict[str, Any]:
        """As JSON, with the keys that the two functions give for the statement behind each part."""
        ids = self.numbered()
        nodes = [
            {"id": ids[key], "label": v.label, "kind": v.kind, "detail": v.detail, "group": ids.get(v.group or "")}
            | {"derived": v.is_derived, "focus": v.is_focus, **place(v.statement)}
            for key, v in self.vertices.items()
        ]
        edges = [
            {"source": ids[e.source], "target": ids[e.target], "label": e.label}
            | {"kind": e.kind, "derived": e.is_derived, **edge_place(statement)}
            for e, statement in self.edges.items()
        ]
        groups = [
            {"id": ids[key], "label": group.label, "parent": ids.get(group.parent or ""), **place(group.statement)}
            for key, group in self.groups.items()
        ]
        return {"title": self.title, "nodes": nodes, "edges": edges, "groups": groups}

    def _parent(self, key: str) -> str | None:
        return self.groups[key].parent if key in self.groups else self.vertices[key].group


def _place(statement: Statement | None) -> dict[str, Any]:
    return {"file": statement.file.label, "line": statement.line} if statement else {"file": None, "line": None}
