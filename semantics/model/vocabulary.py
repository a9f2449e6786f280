"""Decides which of an ontology's names a name without a sigil stands for.

`String` is `££string` as a rule, but `$string` where only that is declared.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable

from .names import ORDINARY_ENTITY, SIGILS, TOP, without_sigil
from .statement import Statement
from .store import Change, Store
from .symbols import SymbolTable


class Vocabulary:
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
