"""Graph walks that use no recursion, since a hierarchy may be 50,000 deep."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

N = TypeVar("N", bound=Hashable)


def reachable(starts: Iterable[N], neighbours: Callable[[N], Iterable[N]]) -> Iterator[N]:
    """The starts and all that they lead to, nearest first."""
    seen = dict.fromkeys(starts)
    queue = list(seen)
    for node in queue:
        yield node
        for neighbour in neighbours(node):
            if neighbour not in seen:
                seen[neighbour] = None
                queue.append(neighbour)


def shortest_route(starts: Iterable[N], goal: N, neighbours: Callable[[N], Iterable[N]]) -> list[N] | None:
    """From one of the starts to the goal, both included. Ties go to the earlier neighbour."""
    came_from: dict[N, N | None] = dict.fromkeys(starts)
    queue = list(came_from)
    for node in queue:
        if node == goal:
            route = [node]
            while (previous := came_from[route[-1]]) is not None:
                route.append(previous)
            return route[::-1]
        for neighbour in neighbours(node):
            if neighbour not in came_from:
                came_from[neighbour] = node
                queue.append(neighbour)
    return None


def components(starts: Iterable[N], neighbours: Callable[[N], Iterable[N]]) -> Iterator[list[N]]:
    """Tarjan's strongly connected components, each after all those that it leads to."""
    finished = 1 << 62
    lowest: dict[N, int] = {}
    stack: list[N] = []
    for start in starts:
        if start in lowest:
            continue
        lowest[start] = len(stack)
        walk = [(start, iter(neighbours(start)), len(stack))]
        stack.append(start)
        while walk:
            node, remaining, depth = walk[-1]
            for neighbour in remaining:
                low = lowest.get(neighbour)
                if low is None:
                    lowest[neighbour] = len(stack)
                    walk.append((neighbour, iter(neighbours(neighbour)), len(stack)))
                    stack.append(neighbour)
                    break
                if low < lowest[node]:
                    lowest[node] = low
            else:
                walk.pop()
                if lowest[node] == depth:
                    component = stack[depth:]
                    del stack[depth:]
                    for member in component:
                        lowest[member] = finished
                    yield component
                elif lowest[node] < lowest[walk[-1][0]]:
                    lowest[walk[-1][0]] = lowest[node]
