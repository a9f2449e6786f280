"""Where each name is declared and used."""

from collections import Counter, defaultdict
from collections.abc import Iterable, KeysView, Sequence
from functools import cache
from typing import NamedTuple

from ..logic.names import TOP, Kind
from .index import without
from .statement import Occurrence, Statement
from .store import Change, Store


class Standing(NamedTuple):
    """All that the checks of a mere use need to know about a name."""

    kinds: frozenset[Kind]
    """Empty for a name that is never declared."""
    is_announced: bool
    is_doubtful: bool

    def is_sound(self, *kinds: Kind) -> bool:
        """Declared as one of the kinds, with no broken statement that might say more."""
        return not self.is_doubtful and not self.kinds.isdisjoint(kinds)


_shared_standing = cache(Standing)


class SymbolTable:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._users: dict[str, list[Statement]] = {}
        self._heads: dict[str, list[Occurrence]] = {}
        self._implied: dict[str, Counter[Kind]] = {}
        self._standings: dict[str, Standing] = {}
        self.announcements = 0
        """How many `defconcept` statements there are."""
        self.ontology_statements = 0
        self.restanding: list[str] = []
        """The keys whose standing the last change altered."""
        self._add(store.statements())

    def keys(self) -> KeysView[str]:
        return self._users.keys()

    def statements(self, key: str) -> Sequence[Statement]:
        return self._users.get(key, ())

    def occurrences(self, key: str) -> list[Occurrence]:
        found = (Occurrence(s, m) for s in self.statements(key) for m in s.mentions if m.key == key)
        return sorted(found, key=lambda occurrence: occurrence.order)

    def first_use(self, key: str) -> Occurrence | None:
        first = min(self.statements(key), key=lambda statement: statement.order, default=None)
        return first and Occurrence(first, first.mention_of(key))

    def heads(self, key: str) -> Sequence[Occurrence]:
        """The statements that are about the name, in order."""
        heads = self._heads.get(key, ())
        return heads if len(heads) < 2 else sorted(heads, key=lambda head: head.order)

    def declaration(self, key: str) -> Occurrence | None:
        """A `defconcept` before any other, then an ontology's; for a name that needs none, its first use."""
        declaring = [head for head in self.heads(key) if head.mention.role.declares]
        if declaring:
            return min(declaring, key=_authority)
        if key not in self._implied:
            return None
        users = (s for s in self._users[key] if any(m.key == key and m.role.declares for m in s.mentions))
        first = min(users, key=lambda statement: statement.order)
        return Occurrence(first, first.mention_of(key))

    def standing(self, key: str) -> Standing:
        standing = self._standings.get(key)
        if standing is None:
            standing = self._standing(key)
            if key in self._users:
                self._standings[key] = standing
        return standing

    def update(self, change: Change) -> None:
        keys = {m.key for statements in change for s in statements for m in s.mentions}
        before = {key: self.standing(key) for key in keys}
        self._remove(change.removed)
        self._add(change.added)
        for key in keys:
            self._standings.pop(key, None)
            if key not in self._users:
                self._store.names.forget(key)
        self.restanding = [key for key in keys if self.standing(key) is not before[key]]

    def _standing(self, key: str) -> Standing:
        kinds = set(self._implied.get(key, ()))
        is_announced = is_doubtful = False
        if key == TOP:
            kinds.add(Kind.CONCEPT)
        for _, mention in self._heads.get(key, ()):
            role = mention.role
            if role.declares:
                kinds.add(role.declares)
            is_announced |= role.announces
            is_doubtful |= role.is_doubtful
        return _shared_standing(frozenset(kinds), is_announced, is_doubtful)

    def _add(self, statements: Iterable[Statement]) -> None:
        for statement in statements:
            self.ontology_statements += statement.file.notation.is_ontology and not statement.is_comment
            for mention in statement.mentions:
                key, role = mention.key, mention.role
                users = self._users.get(key)
                if users is None:
                    self._users[key] = [statement]
                elif users[-1] is not statement:
                    users.append(statement)
                if role.is_head:
                    self._heads.setdefault(key, []).append(Occurrence(statement, mention))
                    self.announcements += role.announces
                elif role.declares:
                    if key not in self._implied:
                        self._implied[key] = Counter()
                    self._implied[key][role.declares] += 1

    def _remove(self, statements: Iterable[Statement]) -> None:
        leaving: defaultdict[str, set[Statement]] = defaultdict(set)
        for statement in statements:
            self.ontology_statements -= statement.file.notation.is_ontology and not statement.is_comment
            for key, role, *_ in statement.mentions:
                leaving[key].add(statement)
                self.announcements -= role.announces
                if role.declares and not role.is_head:
                    self._implied[key] -= Counter([role.declares])
        for key, gone in leaving.items():
            self._users[key] = without(self._users[key], gone)
            self._heads[key] = [head for head in self._heads.get(key, ()) if head.statement not in gone]
            for table in (self._users, self._heads, self._implied):
                if not table.get(key, True):
                    del table[key]


def _authority(occurrence: Occurrence) -> tuple[bool, bool, bool]:
    role = occurrence.mention.role
    return role.is_doubtful, not role.announces, not occurrence.statement.file.notation.is_ontology
