"""Keeps lowering in step with the rest of the knowledge base, where what a name means depends on that."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable

from ..logic.names import ORDINARY_ENTITY, SIGILS, TOP, fold, without_sigil
from .statement import Mention, Statement
from .store import Change, Store
from .symbols import SymbolTable

_INVERTED = re.compile(r"&is(.+)of|&has(.+)")


class Vocabulary:
    """`String` is `££string` as a rule, but `$string` where an ontology declares only that."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._declarations: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._unsettled: set[str] = set()
        self._count(store.statements(), 1)

    def update(self, change: Change) -> None:
        self._count(change.added, 1)
        self._count(change.removed, -1)

    def settle(self) -> list[Statement]:
        """Bring the store's names up to date. Returns the statements that were lowered with the old ones."""
        names = self._store.names
        changed = {u: key for u in self._unsettled if (key := self._choice(u)) != names.declared.get(u)}
        self._unsettled.clear()
        old_keys = [
            old for usual, key in changed.items() if (old := names.declared.get(usual, usual)) != (key or usual)
        ]
        # Whether `isAgentOf` is a relation of its own depends on which of the two are declared.
        for stem in (match[1] or match[2] for match in map(_INVERTED.fullmatch, changed) if match):
            old_keys += (names.declared.get(usual, usual) for usual in (f"&is{stem}of", f"&has{stem}"))
        stale: dict[Statement, None] = {}
        if old_keys and any(not file.notation.is_ontology for file in self._store.files.values()):
            symbols = self._store.derived(SymbolTable)
            users = (statement for key in old_keys for statement in symbols.statements(key))
            stale = dict.fromkeys(s for s in users if not s.file.notation.is_ontology)
        for usual, key in changed.items():
            names.redeclare(usual, key)
        return list(stale)

    def _choice(self, usual: str) -> str | None:
        keys = self._declarations.get(usual)
        return None if not keys else usual if usual in keys else min(keys)

    def _count(self, statements: Iterable[Statement], step: int) -> None:
        for statement in statements:
            if statement.file.notation.is_ontology:
                for key, role, *_ in statement.mentions:
                    if key == TOP and statement.file.notation.has_sigils:
                        self._adjust(ORDINARY_ENTITY, key, step)
                    elif role.declares in SIGILS:
                        usual = SIGILS[role.declares] + without_sigil(key)
                        if usual != TOP:
                            self._adjust(usual, key, step)

    def _adjust(self, usual: str, key: str, step: int) -> None:
        keys = self._declarations[usual]
        keys[key] += step
        if not keys[key]:
            del keys[key]
            if not keys:
                del self._declarations[usual]
        self._unsettled.add(usual)


class Guesses:
    """A lone capitalised subject in Etalog is a class, unless the knowledge base knows it only as an individual."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._symbols = store.derived(SymbolTable)
        self._guessers: dict[str, set[Statement]] = {}
        self._unsettled: set[str] = set()
        self.update(Change([], list(store.statements())))

    def update(self, change: Change) -> None:
        for statement in change.added:
            for name in _guessed(statement):
                self._guessers.setdefault(name, set()).add(statement)
        mentioned = (m.key for statements in change for statement in statements for m in statement.mentions)
        self._unsettled.update(self._guessers.keys() & map(without_sigil, mentioned))
        for statement in change.removed:
            for name in _guessed(statement):
                self._guessers[name].discard(statement)
        self._unsettled.update(name for statements in change for s in statements for name in _guessed(s))

    def settle(self) -> list[Statement]:
        names = self._store.names
        stale: set[Statement] = set()
        for name in self._unsettled:
            is_individual = self._is_known(names.individuals.key_of(name)) and not self._is_known(
                names.concepts.key_of(name)
            )
            if (is_individual and bool(self._guessers[name])) != (name in names.individual_only):
                names.individual_only ^= {name}
                stale |= self._guessers[name]
            if not self._guessers[name]:
                del self._guessers[name]
        self._unsettled.clear()
        return list(stale)

    def _is_known(self, key: str) -> bool:
        def is_sure(mention: Mention) -> bool:
            return mention.key == key and not mention.role.is_guess

        return key == TOP or any(any(map(is_sure, s.mentions)) for s in self._symbols.statements(key))


def _guessed(statement: Statement) -> set[str]:
    return {fold(mention.spelling) for mention in statement.mentions if mention.role.is_guess}
