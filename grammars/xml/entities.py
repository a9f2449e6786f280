"""Bounds what a DTD can make of a file, before expat expands anything in its content."""

import re
from collections import Counter

from ..syntax import quoted

# Older releases of expat recurse in C through a chain of entities, and a long one overflows the stack.
_MOST_NESTED = 1000
_PREDEFINED: dict[str, int] = dict.fromkeys(("lt", "gt", "amp", "quot", "apos"), 1)
_REFERENCE = re.compile(r"(?s)<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|&([^\s&#;<>]++);")


class Refusal(Exception):
    """The file is not read at all."""

    def __init__(self, cause: str, offset: int) -> None:
        super().__init__(cause)
        self.cause, self.offset = cause, offset


class EntityGuard:
    def __init__(self, text: str, size_limit: int) -> None:
        self.values: dict[str, str] = {}
        """What each general entity is declared as. It may refer to others."""
        self.has_unread_declarations = False
        """Expat then passes over a reference to an unknown entity in silence."""
        self._text, self._size_limit = text, size_limit
        self._nested = self._default_size = 0

    def declare(self, name: str, is_parameter: bool, value: str | None) -> str | None:
        """Returns why the file is refused, if it is."""
        if value is None:
            return f"the XML entity {quoted(name)} stands for another file, which is never read"
        if not is_parameter:
            self.values.setdefault(name, value)
            self._nested += "&" in value
            if self._nested > _MOST_NESTED:
                return f"more than {_MOST_NESTED:,} of its XML entities refer to other entities"
        return None

    def declare_default(self, value: str) -> None:
        """The value of an attribute, which any element might get."""
        self._default_size += len(value) + 1

    def check(self, offset: int) -> None:
        """Called at the end of the DTD."""
        sizes, with_markup = self._sizes()
        total = self._default_size and self._default_size * self._text.count("<", offset)
        for name, count in _references(self._text, offset).items():
            if name in with_markup:
                cause = f"the XML entity {quoted(name)} holds elements; only entities that hold text are read"
                raise Refusal(cause, self._text.find(f"&{name};", offset))
            if name not in sizes and name not in self.values and self.has_unread_declarations:
                cause = f"the XML entity {quoted(name)} is declared in another file, which is never read"
                raise Refusal(cause, self._text.find(f"&{name};", offset))
            total += count * sizes.get(name, 0)
        if max(total, *sizes.values()) > self._size_limit:
            cause = f"its XML entities expand to more than {self._size_limit:,} characters"
            raise Refusal(f"{cause}; the limit is `file-size` under [limits]", offset)

    def _sizes(self) -> tuple[dict[str, int], set[str]]:
        """How long each entity is in full, and those that hold markup. Expat itself refuses a circle."""
        uses = {name: _references(value, 0) for name, value in self.values.items()}
        sizes, entered = dict(_PREDEFINED), set(_PREDEFINED)
        with_markup: set[str] = set()
        pending = [(name, False) for name in uses]
        while pending:
            name, is_ready = pending.pop()
            if is_ready:
                within = sum(count * sizes.get(other, 0) for other, count in uses[name].items())
                sizes[name] = min(len(self.values[name]) + within, self._size_limit + 1)
                if "<" in self.values[name] or not with_markup.isdisjoint(uses[name]):
                    with_markup.add(name)
            elif name in uses and name not in entered:
                entered.add(name)
                pending += [(name, True), *((other, False) for other in uses[name])]
        return sizes, with_markup


def _references(text: str, offset: int) -> Counter[str]:
    return Counter(filter(None, _REFERENCE.findall(text, offset)))
