"""The statements that no reasoner can use, because they have errors or name an import that was not found."""

from collections.abc import Container

from ..logic.names import TOP
from ..store.change import Change
from ..store.imports import Imports
from ..store.statement import Statement
from ..store.store import Store


class Unread:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._faulty = set(filter(_is_faulty, store.statements()))

    def update(self, change: Change) -> None:
        self._faulty.difference_update(change.removed)
        self._faulty.update(filter(_is_faulty, change.added))

    def all(self) -> list[Statement]:
        return sorted(self._faulty | self._store.derived(Imports).gaps(), key=lambda statement: statement.order)

    def touching(self, names: Container[str]) -> list[Statement]:
        """Those that might say something of one of these names."""
        return [s for s in self.all() if may_be_about_anything(s) or any(m.key in names for m in s.mentions)]


def may_be_about_anything(statement: Statement) -> bool:
    return statement.file.notation.is_owl or [mention.key for mention in statement.mentions[:1]] == [TOP]


def _is_faulty(statement: Statement) -> bool:
    """A sentence of the description logic is read whole or not at all. In other notations a part may be missing."""
    return statement.has_faults and (not statement.axioms or not statement.file.notation.is_terminology)
