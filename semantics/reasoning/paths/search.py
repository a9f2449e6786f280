"""Finds the cheapest paths between two sets of nodes, with the costs and rules of section 3 of the report.

An arc costs 0 or 1, so the search is breadth first, one layer for each cost. Each state records all its cheapest
predecessors, and the paths are then read from that graph, best first.

A state is a node and what the rules remember, so every rule but "no node twice" is exact in a plain
shortest-path search over states. That last rule is enforced only for the nodes where it turns out to matter:
if the best walk repeats a node, that node becomes guarded, states remember visiting it, and the search runs again.

Invariant: a state is first reached at its least cost. A walk may repeat a node, but a path that is returned never does.
"""

from collections import Counter, deque
from collections.abc import Callable
from heapq import heapify, heappop, heappush
from typing import NamedTuple

from ...base.budget import Budget
from ...base.errors import LimitError
from .graph import DOWN, UP, PathGraph, Step
from .moves import Descent, Memory, Move, Path, Rules

State = tuple[str, Memory, frozenset[str]]
"""The last part holds the guarded nodes that the walk has visited."""

_MOST_STATES = 1_500_000
_NONE: frozenset[str] = frozenset()


class Terms(NamedTuple):
    """What holds for every search made for one question."""

    graph: PathGraph
    rules: Rules
    budget: Budget
    ends_free: bool
    """A run of `has-subclass` that ends the path costs nothing."""
    avoid: frozenset[str] = _NONE
    is_fallback: bool = False
    """The last arc may climb to a node that is too general."""
    inherits_ends: bool = False
    """The first arc may be a `domain` or a `range` that the source has only through `restricts`."""


class Found(NamedTuple):
    cost: int
    paths: list[Path]
    """Fewest arcs first, then alphabetically."""


def cheapest(
    terms: Terms,
    sources: frozenset[str],
    targets: frozenset[str],
    most: int,
    first_step: Callable[[Step], bool] | None = None,
) -> Found | None:
    guarded = _NONE
    while True:
        search = _Search(terms, sources - terms.avoid, targets - terms.avoid, guarded, first_step)
        cost = search.explore()
        if cost is None:
            return None
        (walk,) = search.walks(1, simple=False)
        repeated = {node for node, count in Counter(walk[::2]).items() if count > 1}
        if not repeated:
            return Found(cost, search.walks(most, simple=True))
        guarded |= repeated


class _Search:
    def __init__(
        self,
        terms: Terms,
        sources: frozenset[str],
        targets: frozenset[str],
        guarded: frozenset[str],
        first_step: Callable[[Step], bool] | None,
    ) -> None:
        self._terms = terms
        self._targets = targets
        self._only_target = min(targets) if len(targets) == 1 else None
        self._guarded = guarded
        self._first_step = first_step
        self._closed = terms.avoid | (sources if len(sources) == 1 else _NONE)
        self._towards_targets = terms.graph.children_towards(targets)
        self._starts: list[State] = [(node, terms.rules.start(node), guarded & {node}) for node in sorted(sources)]
        self._cost = dict.fromkeys(self._starts, 0)
        self._cheapest_from: dict[State, list[State]] = {state: [] for state in self._starts}
        self._arrivals: list[State] = []

    def explore(self) -> int | None:
        """The least cost of reaching a target, or None.

        Free moves append to the layer that is being read. Free descents that lead to no target are put off until the
        layer is known to hold none.
        """
        layer, cost = list(self._starts) if self._targets else [], 0
        while layer:
            for state in layer:
                self._extend(state, self._free_moves(state[0], state[1]), cost, layer)
            self._arrivals = [state for state in layer if state[0] in self._targets]
            if self._arrivals:
                return cost
            for state in layer:
                if _descends_free(state[1]):
                    self._extend(state, self._detours(state[0], state[1]), cost, layer)
            following: list[State] = []
            for state in layer:
                self._extend(state, self._paid_moves(state[0], state[1]), cost + 1, following)
            layer, cost = following, cost + 1
        return None

    def walks(self, most: int, simple: bool) -> list[Path]:
        """The cheapest walks, fewest arcs first and then alphabetically. With `simple`, none repeats a node.

        A backward pass counts the arcs from each state to a target, and that count guides a best-first search.
        """
        arcs_left = dict.fromkeys(self._arrivals, 0)
        onwards: dict[State, list[State]] = {}
        queue = deque(self._arrivals)
        while queue:
            state = queue.popleft()
            for earlier in self._cheapest_from[state]:
                onwards.setdefault(earlier, []).append(state)
                if earlier not in arcs_left:
                    arcs_left[earlier] = arcs_left[state] + 1
                    queue.append(earlier)
        # The ids keep the heap from ever comparing two states.
        heap: list[tuple[int, Path, int, State]] = []
        heap += ((arcs_left[state], (state[0],), id(state), state) for state in self._starts if state in arcs_left)
        heapify(heap)
        found: list[Path] = []
        while heap and len(found) < most:
            _, beginning, _, state = heappop(heap)
            self._spend(len(heap) * 8, len(beginning))
            path, visited = list(beginning), set(beginning[::2])
            while True:
                choices = [later for later in onwards.get(state, ()) if not (simple and later[0] in visited)]
                if len(choices) != 1 or arcs_left[choices[0]] >= arcs_left[state]:
                    break
                state = choices[0]  # Nothing to choose, so it need not wait in the heap.
                path += (state[1].label, state[0])
                visited.add(state[0])
            if arcs_left[state] == 0:
                found.append(tuple(path))
            for later in choices:
                longer = (*path, later[1].label, later[0])
                heappush(heap, (len(longer) // 2 + arcs_left[later], longer, id(later), later))
        return found

    def _free_moves(self, node: str, memory: Memory) -> list[Move]:
        """Climbs that do not follow a descent, and the free descents that lead towards a target."""
        rules = self._terms.rules
        climbs = [] if memory.label == DOWN else rules.climbs(node, memory)
        descent = Descent.AFTER_END if _descends_free(memory) else memory.descent
        if descent is None and self._terms.ends_free:
            descent = Descent.FINAL
        if node not in self._towards_targets or descent in (None, Descent.PAID):
            return climbs
        return climbs + rules.moves(node, memory, ((DOWN, child) for child in self._towards_targets[node]), descent)

    def _detours(self, node: str, memory: Memory) -> list[Move]:
        """The free descents after `domain` or `range` that lead towards a junction but no target."""
        moves = self._terms.rules.descents(node, memory, Descent.AFTER_END)
        return [move for move in moves if move[0] not in self._towards_targets]

    def _paid_moves(self, node: str, memory: Memory) -> list[Move]:
        graph, rules = self._terms.graph, self._terms.rules
        if memory.descent is Descent.FINAL:
            return []
        moves = rules.level_moves(node, memory)
        if self._terms.inherits_ends and not memory.label:
            moves = moves + rules.moves(node, memory, graph.inherited_ends(node))
        if memory.label == DOWN and len(graph.parents(node)) > 1:  # An only parent is where the path came from.
            moves = moves + rules.climbs(node, memory)
        if not _descends_free(memory):
            others = (child for child in self._towards_targets.get(node, ()) if child not in graph.through_children)
            moves = moves + rules.descents(node, memory, Descent.PAID)
            moves += rules.moves(node, memory, ((DOWN, child) for child in others), Descent.PAID)
        return moves

    def _extend(self, state: State, moves: list[Move], cost: int, reached: list[State]) -> None:
        """Take the moves at this total cost, and append the states that are new to `reached`."""
        node, memory, visited = state
        too_general = self._terms.rules.too_general
        ends_here = node == self._only_target or (memory.label == UP and node in too_general)
        if not moves or ends_here:
            return
        self._spend(len(self._cost), 1)
        if self._first_step and not memory.label:
            moves = [move for move in moves if self._first_step((move[1].label, move[0]))]
        for target, remembered in moves:
            if target in self._closed or target in visited:
                continue
            may_climb = self._terms.is_fallback and target in self._targets
            if target in too_general and remembered.label == UP and not may_climb:
                continue
            after = (target, remembered, visited | {target} if target in self._guarded else visited)
            known = self._cost.get(after)
            if known is None:
                self._cost[after], self._cheapest_from[after] = cost, [state]
                reached.append(after)
            elif known == cost:
                self._cheapest_from[after].append(state)

    def _spend(self, size: int, work: int) -> None:
        self._terms.budget.tick(work)
        if size > _MOST_STATES:
            raise LimitError(f"stopped after looking at {_MOST_STATES:,} partial paths")


def _descends_free(memory: Memory) -> bool:
    return memory.descent is Descent.AFTER_END or memory.label in ("domain", "range")
