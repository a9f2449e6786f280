"""Compares the transitive closures of two graphs without building either.

Only a node at or below a changed link can reach anything new, and most such nodes gain just what their parent gains.
"""

from collections.abc import Iterator, Mapping, Set

from ...base.budget import Budget
from ...base.graphs import Reachability, components, reachable

Links = Mapping[str, tuple[str, ...]]
"""From each node to those directly above it. Two graphs that are compared have the same nodes."""

_MOST_TESTED_SINGLY = 8
_NOTHING: Set[str] = frozenset()


class Gains:
    """Each node, with what it reaches in the new graph and not in the old."""

    def __init__(self, old: Links, new: Links, budget: Budget) -> None:
        self._old = old
        self._new = new
        self._budget = budget
        self._reached_before = Reachability(self._old_parents)
        self._gains: dict[str, Set[str]] = {}

    def __iter__(self) -> Iterator[tuple[str, Set[str]]]:
        affected = self._affected()
        for cycle in components(affected, lambda node: filter(affected.__contains__, self._new[node])):
            self._budget.tick()
            is_relinked = any(not {*self._old[node]}.issuperset(self._new[node]) for node in cycle)
            for node, gain in self._afresh(cycle) if is_relinked else self._inherited(cycle):
                if gain:
                    self._gains[node] = gain
                    yield node, gain

    def _affected(self) -> dict[str, None]:
        changed = [node for node, parents in self._new.items() if parents != self._old[node]]
        children: dict[str, list[str]] = {}
        for node, parents in self._new.items() if changed else ():
            for parent in parents:
                children.setdefault(parent, []).append(node)
        return dict.fromkeys(reachable(changed, lambda node: children.get(node, ())))

    def _afresh(self, cycle: list[str]) -> Iterator[tuple[str, Set[str]]]:
        now = set(reachable(cycle, self._new_parents))
        members = set(cycle)
        for same in components(cycle, lambda node: filter(members.__contains__, self._old[node])):
            gain = now.difference(reachable(same, self._old_parents))
            yield from ((node, gain) for node in same)

    def _inherited(self, cycle: list[str]) -> Iterator[tuple[str, Set[str]]]:
        """Every link of these nodes was there before, so they were a cycle then too."""
        members = set(cycle)
        offered = [self._gains.get(p, _NOTHING) for node in cycle for p in self._new[node] if p not in members]
        gain = offered[0] if len(offered) == 1 else set[str]().union(*offered)
        self._budget.tick(len(gain))
        has_lost_links = any(self._old[node] != self._new[node] for node in cycle)
        if has_lost_links or len(offered) > 1:
            # What is new to every parent is new here. The rest may have been reached through another.
            doubtful = [upper for upper in gain if has_lost_links or any(upper not in one for one in offered)]
            if len(doubtful) > _MOST_TESTED_SINGLY:
                gain = gain - set(reachable(cycle, self._old_parents))
            else:
                gain = gain - {upper for upper in doubtful if self._reached_before.leads_to(cycle[0], upper)}
        return ((node, gain) for node in cycle)

    def _old_parents(self, node: str) -> tuple[str, ...]:
        self._budget.tick()
        return self._old[node]

    def _new_parents(self, node: str) -> tuple[str, ...]:
        self._budget.tick()
        return self._new[node]
