"""Keeps lowering in step with the rest of the knowledge base, where what a name means depends on that."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import TYPE_CHECKING

from ..logic.iris import is_iri
from ..logic.names import ORDINARY_ENTITY, SIGILS, TOP, fold, without_sigil
from .change import Change
from .short_names import ShortNames
from .statement import Mention, Statement
from .symbols import SymbolTable

if TYPE_CHECKING:
    from .store import Store

_INVERTED = re.compile(r"&is(.+)of|&has(.+)")


class Vocabulary:
    """`String` is `££string` as a rule, but an IRI where OWL has one, and `$string` where OnTule has only that."""

    def __init__(self, store: "Store") -> None:
        self._store = store
        self._declarations: defaultdict[str, Counter[str]] = defaultdict(Counter)
        self._short_names = store.derived(ShortNames)
        self._unsettled = self._short_names.usual_keys()
        self._count(store.statements(), 1)

    def update(self, change: Change) -> None:
        self._count(change.added, 1)
        self._count(change.removed, -1)
        self._unsettled |= self._short_names.rebound

    def settle(self) -> list[Statement]:
        """Bring the store's names up to date. Returns the statements that were lowered with the old ones."""
        names = self._store.names
        changed = {u: key for u in self._unsettled if (key := self._choice(u)) != names.declared.get(u)}
        self._unsettled.clear()
        moves = [(names.declared.get(usual, usual), key or usual) for usual, key in changed.items()]
        moves = [(old, new) for old, new in moves if old != new]
        # Whether `isAgentOf` is a relation of its own depends on which of the two are declared.
        stems = [match[1] or match[2] for match in map(_INVERTED.fullmatch, changed) if match]
        twins = [names.declared.get(usual, usual) for stem in stems for usual in (f"&is{stem}of", f"&has{stem}")]
        stale = self._users([*(old for old, _ in moves), *twins], has_sigils=False)
        # A name with a sigil is taken as it is written, unless it means an IRI.
        stale += self._users([old for old, new in moves if is_iri(old) or is_iri(new)], has_sigils=True)
        for usual, key in changed.items():
            names.redeclare(usual, key)
        return list(dict.fromkeys(stale))

    def _users(self, keys: list[str], has_sigils: bool) -> list[Statement]:
        """The statements of our own notations, those with sigils or those without, that mention one of the keys."""
        files = self._store.files.values()
        affected = {file for file in files if not file.notation.is_owl and file.notation.has_sigils == has_sigils}
        mentioned = [key for key in keys if key in self._store.names.first_spelling] if affected else []
        if not mentioned:
            return []
        symbols = self._store.derived(SymbolTable)
        return [statement for key in mentioned for statement in symbols.statements(key) if statement.file in affected]

    def _choice(self, usual: str) -> str | None:
        if term := self._short_names.key(usual):
            return term
        keys = self._declarations.get(usual)
        return None if not keys else usual if usual in keys else min(keys)

    def _count(self, statements: Iterable[Statement], step: int) -> None:
        for statement in statements:
            if statement.file.notation.is_ontology and not statement.file.notation.is_owl:
                for key, role, *_ in statement.mentions:
                    if key == TOP and statement.file.notation.has_sigils:
                        self._adjust(ORDINARY_ENTITY, key, step)
                    elif role.declares in SIGILS and not is_iri(key):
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

    def __init__(self, store: "Store") -> None:
        self._store = store
        self._symbols = store.derived(SymbolTable)
        self._guessers: dict[str, set[Statement]] = {}
        self._unsettled: set[str] = set()
        self.update(Change([], list(store.statements())))

    def update(self, change: Change) -> None:
        for statement in change.added:
            for name in _guessed(statement):
                self._guessers.setdefault(name, set()).add(statement)
        mentioned = {use.key for statement in change.statements for use in statement.uses}
        self._unsettled.update(self._guessers.keys() & map(self._bare_name, mentioned))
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

    def _bare_name(self, key: str) -> str:
        return fold(self._store.derived(ShortNames).name(key)) if is_iri(key) else without_sigil(key)

    def _is_known(self, key: str) -> bool:
        def is_sure(mention: Mention) -> bool:
            return mention.key == key and not mention.role.is_guess

        return key == TOP or any(any(map(is_sure, s.uses)) for s in self._symbols.statements(key))


def _guessed(statement: Statement) -> set[str]:
    return {fold(mention.spelling) for mention in statement.uses if mention.role.is_guess}
