"""A net's spaces, nodes and arcs."""

import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...logic.literals import Literal
from ...store.statement import Statement
from .lattice import TOP, Lattice

ELEMENT, SUBSET, FORM, FORALL = BUILT_IN_LABELS = ("e", "s", "form", "forall")
GIVEN = "given"
"""Built in only from a general statement to its premise, and elsewhere an attribute."""
_SPACES, _DATA = "\nspaces", "\ndata"


class Node(NamedTuple):
    """A space or a datum can be the end of an arc too, and is then a node that lies in no space."""

    space: str
    name: str

    @property
    def is_space(self) -> bool:
        return self.space == _SPACES

    @property
    def is_ordinary(self) -> bool:
        return self.space not in (_SPACES, _DATA)


GENERAL_STATEMENTS = Node(TOP, "GS")


def space_node(space: str) -> Node:
    return Node(_SPACES, space)


class Arc(NamedTuple):
    source: Node
    label: str
    target: Node
    space: str
    statement: Statement | None = None


class Unresolved(NamedTuple):
    rule: str
    """`undefined-name`, `invisible-node` or `ambiguous-name`."""
    candidates: list[Node]


class Network:
    def __init__(self) -> None:
        self.lattice = Lattice()
        self.lacking: set[Node] = set()
        """The spaces with an arc that could not be read, and the nodes with such a `given`."""
        self._names: dict[str, dict[str, None]] = {}
        self._declarers: dict[str, dict[str, None]] = {GENERAL_STATEMENTS.name: {TOP: None}}
        self._arcs: dict[str, list[Arc]] = {}
        self._resolved: dict[tuple[str, str], Node | Unresolved] = {}

    @property
    def spaces(self) -> Lattice:
        return self.lattice

    @property
    def arcs(self) -> Iterator[Arc]:
        return (arc for arcs in self._arcs.values() for arc in arcs)

    def add_node(self, node: Node) -> bool:
        """False if it was there."""
        is_new = node.space not in self._declarers.get(node.name, ())
        if is_new:
            self._names.setdefault(node.space, {})[node.name] = None
            self._declarers.setdefault(node.name, {})[node.space] = None
            self._resolved.clear()
        return is_new

    def add_arc(self, arc: Arc) -> None:
        self._arcs.setdefault(arc.space, []).append(arc)

    def names_in(self, space: str) -> Iterable[str]:
        return self._names.get(space, ())

    def arcs_in(self, space: str) -> list[Arc]:
        return self._arcs.get(space, [])

    def declarers(self, name: str) -> list[str]:
        return list(self._declarers.get(name, ()))

    def called(self, text: str) -> list[Node]:
        """Whatever a name, qualified or not, may mean from any space."""
        qualifier, _, name = unicodedata.normalize("NFC", text).rpartition("::")
        nodes = [Node(space, name) for space in self.declarers(name) if qualifier in ("", space)]
        return nodes or ([space_node(name)] if name in self.lattice and not qualifier else [])

    def all_names(self) -> list[str]:
        return [*self._declarers, *self.lattice]

    def visible_spaces(self, space: str) -> list[str]:
        return [other for other in self.lattice if self.lattice.sees(space, other)]

    def visible_arcs(self, space: str) -> list[Arc]:
        return [arc for other in self.visible_spaces(space) for arc in self.arcs_in(other)]

    def is_visible(self, node: Node, space: str) -> bool:
        return not node.is_ordinary or self.lattice.sees(space, node.space)

    def resolve(self, name: str, qualifier: str | None, space: str) -> Node | Unresolved:
        """A name means the nearest visible node, or else a space, or else a number."""
        declarers = self._declarers.get(name, ())
        if isinstance(name, Literal):
            return Node(_DATA, name)
        if (qualifier or space) in declarers:
            return Node(qualifier or space, name)
        if qualifier:
            return Unresolved("undefined-name", [Node(other, name) for other in declarers])
        if (name, space) not in self._resolved:
            self._resolved[name, space] = self._resolve_upwards(name, space)
        return self._resolved[name, space]

    def written(self, node: Node) -> str:
        return f"{node.space}::{node.name}" if node.is_ordinary and node.space != TOP else str(node.name)

    def name_from(self, node: Node, space: str) -> str:
        """The shortest way to write the node in a space."""
        return node.name if self.resolve(node.name, None, space) == node else f"{node.space}::{node.name}"

    def _resolve_upwards(self, name: str, space: str) -> Node | Unresolved:
        declarers = self._declarers.get(name, ())
        nearest = [Node(other, name) for other in self.lattice.nearest(declarers, space)]
        if nearest:
            return nearest[0] if len(nearest) == 1 else Unresolved("ambiguous-name", nearest)
        if name in self.lattice:
            return space_node(name)
        if not declarers and name.removeprefix("-").replace(".", "", 1).isdigit():
            return Node(_DATA, name)
        return Unresolved(
            "invisible-node" if declarers else "undefined-name", [Node(other, name) for other in declarers]
        )
