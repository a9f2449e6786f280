"""The unnamed individuals of a chase, known in database theory as labelled nulls: their names, generations and merges.

An individual stated in a file has generation 0. A created one is a generation after the latest individual of its
trigger, and `chase-depth` limits that number. Merges form a union-find forest, whose roots `current` finds.

Invariants: no name is given twice, and a named individual is never merged into another.
"""

from collections import Counter
from collections.abc import Iterable


class Individuals:
    def __init__(self) -> None:
        self._births: dict[str, tuple[int, int]] = {}
        """For each individual, its serial number and its generation."""
        self._same_as: dict[str, str] = {}
        self._numbers: Counter[str] = Counter()

    def __contains__(self, term: str) -> bool:
        return term in self._births

    @property
    def created(self) -> list[str]:
        return [name for name, (_, generation) in self._births.items() if generation and name not in self._same_as]

    def state(self, name: str) -> bool:
        """Add an individual that a file states. Returns False if the name is taken."""
        is_free = name not in self._births
        self._births.setdefault(name, (len(self._births), 0))
        return is_free

    def create(self, stem: str, generation: int) -> str:
        while True:
            self._numbers[stem] += 1
            if (name := f"?{stem}_{self._numbers[stem]}") not in self._births:
                self._births[name] = (len(self._births), generation)
                return name

    def generation_after(self, terms: Iterable[str]) -> int:
        births = self._births
        return 1 + max([births[term][1] for term in terms if term in births], default=0)

    def current(self, term: str) -> str:
        while term in self._same_as:
            term = self._same_as[term]
        return term

    def merged(self) -> list[tuple[str, str]]:
        """Each that went, with the one that it was merged into."""
        return list(self._same_as.items())

    def merge(self, one: str, other: str) -> tuple[str, str] | None:
        """Returns the one that goes and the one that stays, or None if both are named."""
        kept, gone = sorted((one, other), key=self._seniority)
        if gone not in self._births:
            return None
        self._same_as[gone] = kept
        return gone, kept

    def _seniority(self, term: str) -> tuple[int, int]:
        """Named individuals sort first, then earlier generations, then the earlier made."""
        serial, generation = self._births.get(term, (-1, 0))
        return generation, serial
