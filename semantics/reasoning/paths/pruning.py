"""The report's `prune-rels`: prefer the path that says the same with more specific relations."""

from collections.abc import Sequence

from ...logic.axioms import Subrelation
from ...store.arcs import DUALS
from ...store.ontology import Ontology
from .graph import FROM_RELATION
from .moves import Path

_TO_RELATION = [DUALS[label] for label in FROM_RELATION]


def relations_in(path: Path) -> Path:
    return tuple(
        path[at]
        for at in range(0, len(path), 2)
        if (at and path[at - 1] in _TO_RELATION) or (at + 1 < len(path) and path[at + 1] in FROM_RELATION)
    )


def most_specific(ontology: Ontology, paths: Sequence[Path]) -> list[Path]:
    is_under = ontology.relations.is_under

    def is_within(inner: Path, outer: Path) -> bool:
        return len(inner) == len(outer) and all(map(is_under, inner, outer))

    sequences = set(map(relations_in, paths))
    restricting = [s for s in sequences if any(ontology.has(Subrelation, "child", relation) for relation in s)]
    better = {s: {other for other in restricting if is_within(other, s) and not is_within(s, other)} for s in sequences}
    # A longer path reaches its restriction by a needless descent, so it does not displace one of the shortest.
    fewest = min(map(len, paths), default=0)
    of_shortest = {relations_in(path) for path in paths if len(path) == fewest}
    return [
        path
        for path in paths
        if better[relations_in(path)].isdisjoint(of_shortest if len(path) == fewest else sequences)
    ]
