"""The told hierarchies of concepts and of relations."""

from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import ClassVar, NamedTuple

from ..base.graphs import Reachability, components, reachable, shortest_route
from ..logic.names import TOP
from .change import Change
from .index import entries
from .statement import by_place
from .store import Store
from .told import Link, Subclass, Subrelation

# Answers about names that have gone stay true, so nothing else would drop them.
_CHANGES_REMEMBERED = 50


class Cycle(NamedTuple):
    """Nodes that are each above all the others."""

    first: str
    members: frozenset[str]


class Hierarchy:
    link: ClassVar[type[Link]]

    def __init__(self, store: Store) -> None:
        self._index = store.index
        self._up = store.index.by(self.link, "child")
        self._reach = Reachability(self.parents)
        self._changes = 0
        self._cycles: dict[str, Cycle] = {}
        self._unsearched: set[str] | None = None
        self.reparented: set[str] = set()
        """The nodes whose parents the last change altered."""

    def parents(self, node: str) -> list[str]:
        return [link.parent for link in self._up.get(node, ())]

    def children(self, node: str) -> list[str]:
        return [link.child for link in self._index.by(self.link, "parent").get(node, ())]

    def ancestors(self, *nodes: str) -> Iterator[str]:
        """The nodes themselves and all above them, nearest first."""
        return reachable(nodes, self.parents)

    def descendants(self, *nodes: str) -> Iterator[str]:
        return reachable(nodes, self.children)

    def is_under(self, node: str, ancestor: str) -> bool:
        """At any depth, zero included."""
        return ancestor == TOP or self._reach.leads_to(node, ancestor)

    def lowest(self, nodes: list[str]) -> list[str]:
        """Those with none of the others strictly under them."""
        return [n for n in nodes if not any(self.is_under(o, n) and not self.is_under(n, o) for o in nodes)]

    def route(self, starts: Iterable[str], ancestor: str) -> list[str] | None:
        """A shortest way up, the same one whatever the order of the statements."""
        return shortest_route(sorted(starts), ancestor, lambda node: sorted(self.parents(node)))

    def links_along(self, route: list[str]) -> list[Link]:
        return [
            min((link for link in self._up[child] if link.parent == parent), key=by_place)
            for child, parent in pairwise(route)
        ]

    def cycle_of(self, node: str) -> Cycle | None:
        if self._unsearched is None or self._unsearched:
            self.search_cycles()
        return self._cycles.get(node)

    def search_cycles(self) -> set[str]:
        """Look where the changes since the last search may have made or broken one. Returns who it affects."""
        starts = self._up if self._unsearched is None else self._unsearched
        self._unsearched = set()
        affected: set[str] = set()
        for component in components(starts, self.parents):
            is_cycle = len(component) > 1 or component[0] in self.parents(component[0])
            cycle = Cycle(min(component), frozenset(component)) if is_cycle else None
            if cycle != self._cycles.get(component[0]):
                affected.update(component)
                for node in component:
                    if cycle:
                        self._cycles[node] = cycle
                    else:
                        del self._cycles[node]
        return affected

    def update(self, change: Change) -> None:
        balance: Counter[tuple[str, str]] = Counter()
        for statements, step in ((change.removed, -1), (change.added, 1)):
            for link in entries(self.link, statements):
                balance[link.child, link.parent] += step
        self.reparented = {child for (child, _), step in balance.items() if step}
        self._changes += 1
        if self.reparented or self._changes % _CHANGES_REMEMBERED == 0:
            self._reach.forget()
        if self._unsearched is not None:
            has_children = self._index.by(self.link, "parent")
            self._unsearched.update(node for node in self.reparented if node in has_children)
            self._unsearched.update(*{self._cycles[n].members for n in self.reparented if n in self._cycles})


class ConceptHierarchy(Hierarchy):
    link = Subclass


class RelationHierarchy(Hierarchy):
    link = Subrelation
