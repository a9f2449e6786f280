"""What an edit did to a store, and those who are told of it."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple, Protocol

from .statement import Statement

if TYPE_CHECKING:
    from .store import Store


class Change(NamedTuple):
    removed: Sequence[Statement]
    added: Sequence[Statement]

    @property
    def statements(self) -> list[Statement]:
        return [*self.removed, *self.added]


class Derived(Protocol):
    """Built from the store on first use, then told of each change, after all that it asked for itself."""

    def __init__(self, store: "Store") -> None: ...

    def update(self, change: Change) -> None: ...


class Scope:
    """What the statements of one file must know of each other to be lowered, such as its prefixes."""

    def update(self, change: Change) -> list[Statement]:
        """Called before the added statements are lowered. Returns the others that now mean something else.

        Those are then replaced by fresh statements with the same text, a change that must outdate no more.
        """
        return []

    def forget_spellings(self) -> None:
        """Empties its cache of the names that it has read, which would otherwise keep every half-typed one."""
