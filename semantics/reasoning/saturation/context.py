"""What the engine knows of an arbitrary member of one concept."""

from collections.abc import Collection, Iterator
from typing import TypeAlias

Root: TypeAlias = int | frozenset[int]
"""One concept, or the conjunction of several."""


class Context:
    __slots__ = ("is_restricted", "offers", "pending", "predecessors", "root", "subsumers", "successors")

    def __init__(self, root: Root) -> None:
        self.root = root
        self.is_restricted = False
        """Whether a subsumer of its own restricts its successors, as `ALL` does."""
        self.clear()

    def clear(self) -> None:
        """Contexts link to each other, so one that is dropped would otherwise wait for the cycle collector."""
        self.subsumers: set[int] = set()
        self.pending: list[int] = []
        """Subsumers whose rules have not been applied yet."""
        self.successors: dict[int, set[Context]] = {}
        self.predecessors: dict[int, set[Context]] = {}
        self.offers: dict[int, set[int]] = {}
        """For each role, the existentials that hold of whatever links here by it."""

    @property
    def concepts(self) -> Collection[int]:
        return (self.root,) if isinstance(self.root, int) else self.root

    def linked_from(self) -> Iterator["Context"]:
        return (source for sources in self.predecessors.values() for source in sources)
