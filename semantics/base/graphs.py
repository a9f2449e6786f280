"""Graph walks that use no recursion, since a hierarchy may be 50,000 deep."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Generic, TypeVar

N = TypeVar("N", bound=Hashable)
V = TypeVar("V")

_MOST_REMEMBERED = 1_000_000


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


class Reachability(Generic[N]):
    """Questions about one goal share their work, so that asking for every node of a long chain is linear."""

    def __init__(self, neighbours: Callable[[N], Iterable[N]], rank: Callable[[N], int] | None = None) -> None:
        """If every arc leads to a lower rank, the search need not pass below the goal's."""
        self._neighbours = neighbours
        self._rank = rank
        self._answers: dict[N, dict[N, bool]] = {}
        self._size = 0

    def leads_to(self, start: N, goal: N) -> bool:
        if start == goal:
            return True
        if self._size > _MOST_REMEMBERED:
            self.forget()
        known = self._answers.setdefault(goal, {goal: True})
        came_from: dict[N, N | None] = {start: None}
        queue, rank = [start], self._rank
        for node in queue:
            answer = known.get(node)
            if answer:
                earlier = came_from[node]
                while earlier is not None:
                    known[earlier], earlier = True, came_from[earlier]
                    self._size += 1
                return True
            if answer is None and (rank is None or rank(node) > rank(goal)):
                for neighbour in self._neighbours(node):
                    if neighbour not in came_from:
                        came_from[neighbour] = node
                        queue.append(neighbour)
        known.update(dict.fromkeys(queue, False))
        self._size += len(queue)
        return False

    def forget(self) -> None:
        self._answers.clear()
        self._size = 0


def evaluate(
    goal: N, memo: dict[N, V], needs: Callable[[N], Iterable[N]], compute: Callable[[N], V], tick: Callable[[], None]
) -> V:
    """A memoized recursion run on a stack of our own: `compute` finds what `needs` names in the memo."""
    pending = [goal]
    while pending:
        if (current := pending[-1]) in memo:
            pending.pop()
        elif missing := [need for need in needs(current) if need not in memo]:
            pending += missing
        else:
            memo[pending.pop()] = compute(current)
            tick()
    return memo[goal]
