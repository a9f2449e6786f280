"""Among paths of equal cost, prefers those with more specific relations: `prune-rels` in Appendix B of the report.

A path is reduced to the sequence of relations that it passes. One sequence dominates another of the same length if
each of its relations is or restricts the other's, and the reverse does not hold. Dominated paths are dropped.

Invariant: the paths keep their order, and at least one of those with the fewest arcs survives.
"""

from collections.abc import Sequence

from ...store.arcs import DUALS
from ...store.ontology import Ontology
from ...store.told import Subrelation
from .graph import FROM_RELATION
from .moves import Path

_TO_RELATION = [DUALS[label] for label in FROM_RELATION]


def relations_in(path: Path) -> Path:
    def is_relation(at: int) -> bool:
        entered_as_one = at > 0 and path[at - 1] in _TO_RELATION
        return entered_as_one or (at + 1 < len(path) and path[at + 1] in FROM_RELATION)

    return tuple(path[at] for at in range(0, len(path), 2) if is_relation(at))


def most_specific(ontology: Ontology, paths: Sequence[Path]) -> list[Path]:
    is_under = ontology.relations.is_under

    def is_within(inner: Path, outer: Path) -> bool:
        return len(inner) == len(outer) and all(map(is_under, inner, outer))

    sequences = set(map(relations_in, paths))
    restricting = [s for s in sequences if any(ontology.has(Subrelation, "child", relation) for relation in s)]
    dominators = {
        sequence: {other for other in restricting if is_within(other, sequence) and not is_within(sequence, other)}
        for sequence in sequences
    }
    # A longer path reaches its restriction by a needless descent, so it does not displace one of the shortest.
    fewest = min(map(len, paths), default=0)
    of_shortest = {relations_in(path) for path in paths if len(path) == fewest}

    def is_dominated(path: Path) -> bool:
        rivals = of_shortest if len(path) == fewest else sequences
        return not dominators[relations_in(path)].isdisjoint(rivals)

    return [path for path in paths if not is_dominated(path)]
