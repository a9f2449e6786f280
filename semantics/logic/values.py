"""What all values of the logic share. Each is a named tuple: immutable, hashable and cheap to make."""

from collections.abc import Iterator
from typing import Any, TypeVar

T = TypeVar("T", bound=type)


def value(cls: T) -> T:
    """Makes a named tuple equal only to one of its own type, so that `Some(r, C)` is not `All(r, C)`."""
    target: Any = cls
    target.__eq__, target.__ne__, target.__hash__ = _equal, _unequal, tuple.__hash__
    return cls


def _equal(one: tuple[Any, ...], other: object) -> bool:
    return type(one) is type(other) and tuple.__eq__(one, other)


def _unequal(one: tuple[Any, ...], other: object) -> bool:
    return not _equal(one, other)


def parts_within(whole: object) -> Iterator[Any]:
    """The value and everything in it at any depth, in the order of the fields."""
    pending = [whole]
    while pending:
        yield (part := pending.pop())
        if isinstance(part, tuple):
            pending += reversed(part)
