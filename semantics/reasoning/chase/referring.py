"""The smallest tree-shaped description that fits one individual and no other."""

from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from ...base.budget import Budget
from ...logic.atoms import Fact
from .tables import Tables

LARGEST = 8
"""How many relations a description may have."""


class Tree(NamedTuple):
    head: str | None
    """A class, or for a leaf that is named its name; None if nothing is said of the node itself."""
    is_named: bool = False
    branches: tuple["Branch", ...] = ()

    @property
    def names(self) -> int:
        return self.is_named + sum(branch.tree.names for branch in self.branches)


class Branch(NamedTuple):
    relation: str | None
    """None for one more class, which is the tree's head."""
    backwards: bool
    tree: Tree


Extension = frozenset[str]
_Options = dict[Extension, Tree]


class Describer:
    """Descriptions that fit the same individuals are interchangeable, so only the first for each set is kept."""

    def __init__(
        self,
        tables: Tables,
        is_unnamed: Callable[[str], bool],
        most_specific: Callable[[list[str]], list[str]],
        can_invert: Callable[[str], bool],
    ) -> None:
        self._tables = sorted(tables.items(), key=lambda item: item[0])
        self._by_key = tables
        self._is_unnamed = is_unnamed
        self._most_specific = most_specific
        self._can_invert = can_invert
        self._members: dict[str | None, Extension] = {}
        self._preimages: dict[tuple[str, bool, Extension], Extension] = {}
        self._avoided: Collection[Fact] = ()
        self._options: dict[str, list[_Options]] = {}
        self._branches: dict[tuple[str, int], dict[Extension, Branch]] = {}
        self._budget = Budget()

    def describe(self, individual: str, avoided: Collection[Fact], budget: Budget) -> Tree | None:
        """If possible without the avoided facts."""
        self._budget = budget
        for self._avoided in (avoided, ()) if avoided else [()]:
            self._options, self._branches = {}, {}
            for size in range(LARGEST + 1):
                if tree := self._of_size(individual, size).get(frozenset([individual])):
                    return tree
        return None

    def _of_size(self, node: str, size: int) -> _Options:
        """The descriptions with this many branches in all that fit a set which no smaller one fits."""
        if not self._is_unnamed(node):
            return {} if size else {frozenset([node]): Tree(node, is_named=True)}
        levels = self._options.setdefault(node, [])
        while len(levels) <= size:
            found: _Options = {}
            for extension, tree in self._grown(node, len(levels)):
                is_better = extension not in found or tree.names > found[extension].names
                if is_better and not any(extension in smaller for smaller in levels):
                    found[extension] = tree
            levels.append(found)
        return levels[size]

    def _grown(self, node: str, size: int) -> Iterator[tuple[Extension, Tree]]:
        if size == 0:
            yield from ((self._extension(name), Tree(name)) for name in self._classes(node) or [None])
        for spent in range(size):
            for extension, tree in self._options[node][spent].items():
                for fits, branch in self._branches_of(node, size - spent).items() if len(extension) > 1 else ():
                    self._budget.tick(1 + min(len(extension), len(fits)) // 200)
                    yield extension & fits, tree._replace(branches=(*tree.branches, branch))

    def _branches_of(self, node: str, size: int) -> dict[Extension, Branch]:
        if (node, size) not in self._branches:
            found = {self._extension(c): Branch(None, False, Tree(c)) for c in self._classes(node) if size == 1}
            for relation, backwards, other in self._edges(node):
                for extension, tree in self._of_size(other, size - 1).items():
                    fits = self._preimage(relation, backwards, extension)
                    if fits not in found or tree.names > found[fits].tree.names:
                        found[fits] = Branch(relation, backwards, tree)
            self._branches[node, size] = found
        return self._branches[node, size]

    def _edges(self, node: str) -> Iterator[tuple[str, bool, str]]:
        for backwards in (False, True):
            for (relation, places), table in self._tables:
                if places == 2 and (not backwards or self._can_invert(relation)):
                    for other in sorted(table.index(backwards).get(node, ())):
                        if (relation, (other, node) if backwards else (node, other)) not in self._avoided:
                            yield relation, backwards, other

    def _classes(self, node: str) -> list[str]:
        return self._most_specific([name for (name, _), table in self._tables if (node,) in table.rows])

    def _extension(self, name: str | None) -> Extension:
        if name not in self._members:
            tables = [table for _, table in self._tables] if name is None else [self._by_key[name, 1]]
            self._members[name] = frozenset(term for table in tables for row in table.rows for term in row)
        return self._members[name]

    def _preimage(self, relation: str, backwards: bool, targets: Extension) -> Extension:
        key = (relation, backwards, targets)
        if key not in self._preimages:
            index = self._by_key[relation, 2].index(not backwards)
            self._budget.tick(1 + len(targets) // 20)
            self._preimages[key] = frozenset(source for target in targets for source in index.get(target, ()))
        return self._preimages[key]
