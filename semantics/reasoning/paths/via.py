"""Finds the cheapest paths through a given node, the report's search with a positive constraint (its Figure 9).

One half is searched from the node to the sources and another to the targets. The first is reversed and joined to the
second. First steps towards the sources are tried in order of cost, until even the cheapest onward half could not make
up a total as good as the best so far.

Invariant: the halves leave the node by different steps, and from a relation one takes `domain` and the other `range`,
its own or inherited. Each half obeys the rules by itself, so the whole may visit a node twice.
"""

from collections.abc import Iterator
from heapq import nsmallest

from ...store.arcs import DUALS
from .graph import FROM_RELATION, Step
from .moves import Path
from .search import Found, Terms, cheapest


def reverse(path: Path) -> Path:
    return tuple(DUALS[item] if index % 2 else item for index, item in enumerate(reversed(path)))


def cheapest_via(
    terms: Terms, sources: frozenset[str], via: frozenset[str], targets: frozenset[str], most: int
) -> Found | None:
    best: int | None = None
    paths: set[Path] = set()
    for node in sorted(via):
        for back, onward in _halves(terms, sources, node, targets, most):
            cost = back.cost + onward.cost
            if best is None or cost < best:
                best, paths = cost, set()
            if cost == best:
                paths.update(half + rest[1:] for half in map(reverse, back.paths) for rest in onward.paths)
    return None if best is None else Found(best, nsmallest(most, paths, key=lambda path: (len(path), path)))


def _halves(
    terms: Terms, sources: frozenset[str], node: str, targets: frozenset[str], most: int
) -> Iterator[tuple[Found, Found]]:
    """Pairs of halves: the best that take one first step towards the sources, and the best onward that fit it."""
    start = frozenset([node])
    # Only a path that passes through a relation needs both its ends. One that begins or ends there walks plain arcs.
    terms = terms._replace(inherits_ends=node not in sources | targets)
    any_onward = cheapest(terms, start, targets, most)
    if any_onward is None:
        return
    is_relation = any(label in FROM_RELATION for label, _ in terms.graph.level_steps(node))
    best = any_onward.cost if node in sources else None
    if node in sources:
        yield Found(0, [(node,)]), any_onward
    sources -= start
    tried: set[Step] = set()
    while (probe := cheapest(terms, start, sources, 1, lambda step: step not in tried)) is not None:
        if best is not None and probe.cost + any_onward.cost > best:
            return
        taken = (probe.paths[0][1], probe.paths[0][2])
        tried.add(taken)

        def goes_with(step: Step, taken: Step = taken) -> bool:
            return {step[0], taken[0]} == {"domain", "range"} if is_relation else step != taken

        back = cheapest(terms, start, sources, most, taken.__eq__)
        if back and (onward := cheapest(terms, start, targets, most, goes_with)):
            total = back.cost + onward.cost
            best = total if best is None else min(best, total)
            yield back, onward
