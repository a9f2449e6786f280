"""The inferred hierarchy, as every feature sees it, whichever reasoner is behind it."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any, NamedTuple, Protocol

from ..logic.concepts import Concept


class ConceptGraph(NamedTuple):
    """The whole hierarchy at once. A node is a set of equivalent concepts; an unsatisfiable one is a node alone."""

    nodes: Mapping[Any, Sequence[str]]
    places: Mapping[str, Hashable]
    """The node of each concept."""
    parents: Callable[[Any], Sequence[Hashable]]
    types: Callable[[str], Sequence[Hashable]]
    """The most specific nodes of an individual."""


class Taxonomy(Protocol):
    """For one version of a store and one budget. Lists of keys come in the order in which they are shown."""

    def is_consistent(self) -> bool: ...

    def is_satisfiable(self, concept: Concept) -> bool: ...

    def unsatisfiable(self) -> list[str]: ...

    def synonyms(self) -> list[list[str]]:
        """Each set of two or more satisfiable concepts that are equivalent."""
        ...

    def constants(self) -> set[str]:
        """The named individuals."""
        ...

    def parents(self, concept: Concept) -> list[str]:
        """The direct ones. An unsatisfiable concept lies under everything, and is given none."""
        ...

    def equivalents(self, concept: Concept) -> list[str]: ...

    def children(self, concept: Concept) -> list[str]: ...

    def instances(self, concept: Concept) -> list[str]:
        """Direct or not."""
        ...

    def types(self, constant: str) -> list[str]:
        """The most specific ones."""
        ...

    def graph(self) -> ConceptGraph: ...
