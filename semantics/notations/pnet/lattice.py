"""The order of spaces, and what can be seen from each."""

from collections.abc import Iterable, Iterator

from ...base.graphs import components, reachable

TOP, BOTTOM = "SA", "SZ"


class Lattice:
    def __init__(self) -> None:
        self._parents: dict[str, list[str]] = {TOP: [], BOTTOM: []}
        self._bits = {TOP: 1, BOTTOM: 2}
        self._views: dict[str, int] | None = None
        """For each space, one bit for each space that it sees."""

    def __contains__(self, space: str) -> bool:
        return space in self._parents

    def __iter__(self) -> Iterator[str]:
        return iter(self._parents)

    def add(self, space: str, below: Iterable[str] = ()) -> None:
        """Add the space, or put it below more."""
        parents = self._parents.setdefault(space, [])
        is_new = space not in self._bits
        self._bits.setdefault(space, 1 << len(self._bits))
        parents += (parent for parent in dict.fromkeys(below) if parent not in parents)
        if is_new and self._views is not None and BOTTOM not in parents:
            self._views[space] = self._view_of([space], self._views)
        else:
            self._views = None

    def parents(self, space: str) -> list[str]:
        if space == BOTTOM:
            return [other for other in self._parents if other != BOTTOM]
        return self._parents[space] or ([] if space == TOP else [TOP])

    def upwards(self, space: str) -> Iterator[str]:
        """The space and all that it sees, nearest first."""
        return reachable([space], self.parents)

    def sees(self, space: str, other: str) -> bool:
        if self._views is None:
            self._views = {BOTTOM: -1}
            for members in components(self._parents, lambda s: [] if s == BOTTOM else self.parents(s)):
                if members != [BOTTOM]:
                    self._views |= dict.fromkeys(members, self._view_of(members, self._views))
        return bool(self._views[space] & self._bits[other])

    def nearest(self, candidates: Iterable[str], space: str) -> list[str]:
        """The visible ones that no other hides, and of those the closest. More than one is an ambiguity."""
        visible = {candidate for candidate in candidates if self.sees(space, candidate)}
        if len(visible) < 2:
            return list(visible)
        level, seen = [space], {space}
        while level:
            found = (c for c in level if c in visible)
            if open_to_view := [c for c in found if not any(self.sees(o, c) and not self.sees(c, o) for o in visible)]:
                return sorted(open_to_view)
            level = list(
                dict.fromkeys(parent for lower in level for parent in self.parents(lower) if parent not in seen)
            )
            seen.update(level)
        return []

    def cycles(self) -> Iterator[list[str]]:
        return (m for m in components(self._parents, self.parents) if len(m) > 1 or m[0] in self.parents(m[0]))

    def _view_of(self, members: list[str], views: dict[str, int]) -> int:
        view = self._bits[TOP]
        for member in members:
            view |= self._bits[member]
            for parent in self.parents(member):
                view |= views.get(parent, 0)
        return view
