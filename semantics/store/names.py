"""From the spellings in a knowledge base's files to keys."""

from collections.abc import Callable

from ..logic.iris import is_iri
from ..logic.names import Kind, fold, lisp_key, usual_key


class _Keys(dict[str, str]):
    """From spelling to key, worked out once for each spelling."""

    def __init__(self, names: "Names", key_of: Callable[[str], str]) -> None:
        self._names = names
        self.key_of = key_of
        """The same answer, without remembering the spelling."""

    def __missing__(self, spelling: str) -> str:
        key = self[spelling] = self.key_of(spelling)
        self._names.record(key, spelling)
        return key


class Names:
    """The keys of one knowledge base, and the spellings that have been seen for each."""

    def __init__(self) -> None:
        self.first_spelling: dict[str, str] = {}
        self.other_spellings: dict[str, set[str]] = {}
        self.declared: dict[str, str] = {}
        """From a usual key to the key that an ontology declares it under: `££string` to `$string`."""
        self.individual_only: set[str] = set()
        """The folded names that the knowledge base knows as an individual and not as a concept."""
        self.has_guesses = False
        """Whether lowering has ever had to consult that."""
        self.with_sigil = _Keys(self, self._sigil_key)
        self.concepts = self._bare(Kind.CONCEPT)
        self.relations = self._bare(Kind.RELATION)
        self.individuals = self._bare(Kind.INDIVIDUAL)

    def record(self, key: str, spelling: str) -> None:
        if self.first_spelling.setdefault(key, spelling) != spelling:
            self.other_spellings.setdefault(key, set()).add(spelling)

    def of_kind(self, kind: Kind) -> _Keys:
        return {Kind.CONCEPT: self.concepts, Kind.RELATION: self.relations}.get(kind, self.individuals)

    def guesses_individual(self, name: str) -> bool:
        self.has_guesses = True
        return fold(name) in self.individual_only

    def forget(self, key: str) -> None:
        """Drop a name that nothing mentions, so that typing does not fill memory."""
        for spelling in (self.first_spelling.pop(key, ""), *self.other_spellings.pop(key, ())):
            for keys in (self.with_sigil, self.concepts, self.relations, self.individuals):
                if keys.get(spelling) == key:
                    del keys[spelling]

    def redeclare(self, usual: str, key: str | None) -> None:
        old = self.declared.pop(usual, usual)
        if key is not None:
            self.declared[usual] = key
        for spelling in (self.first_spelling.get(old, ""), *self.other_spellings.get(old, ())):
            for keys in (self.with_sigil, self.concepts, self.relations, self.individuals):
                if keys.get(spelling) == old:
                    del keys[spelling]

    def _sigil_key(self, spelling: str) -> str:
        key = lisp_key(spelling)
        declared = self.declared.get(key)
        return declared if declared and is_iri(declared) else key

    def _bare(self, kind: Kind) -> _Keys:
        def key_of(spelling: str) -> str:
            usual = usual_key(kind, spelling)
            return self.declared.get(usual, usual)

        return _Keys(self, key_of)
