"""The unnamed individuals of a chase: their names, their generations, and which have turned out to be others."""

from collections import Counter
from collections.abc import Iterable


class Individuals:
    def __init__(self) -> None:
        self._births: dict[str, tuple[int, int]] = {}
        """The order of its making, and its generation: 0 for one that was stated."""
        self._same_as: dict[str, str] = {}
        self._numbers: Counter[str] = Counter()

    def __contains__(self, term: str) -> bool:
        return term in self._births

    @property
    def created(self) -> list[str]:
        return [name for name, (_, generation) in self._births.items() if generation and name not in self._same_as]

    def state(self, name: str) -> bool:
        """False if the name is taken."""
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

    def merge(self, one: str, other: str) -> tuple[str, str] | None:
        """Which goes and which stays: a name outlasts the unnamed, the older the newer. None if both are named."""
        kept, gone = sorted((one, other), key=lambda term: self._births.get(term, (-1, 0))[::-1])
        if gone not in self._births:
            return None
        self._same_as[gone] = kept
        return gone, kept
