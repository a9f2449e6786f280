"""A graph as plain data, before any layout."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ..model.statement import Statement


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
    is_truncated: bool = False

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
