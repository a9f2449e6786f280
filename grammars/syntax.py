"""What a parser gives for one statement. Every offset counts from the statement's own start."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

DEFAULT_NESTING = 200

# Spaces include what editors leave behind: a byte-order mark in joined files, and DOS's end-of-file mark.
SPACE = r"\s\ufeff\x1a"


class Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int


def scan(pattern: re.Pattern[str], text: str, offset: int) -> Iterator[Token]:
    """Each token's kind is the name of the group that matched it."""
    while match := pattern.match(text, offset):
        kind = match.lastgroup or ""
        start, offset = match.span(kind)
        yield Token(kind, text[start:offset], start, offset)


class Node(NamedTuple):
    """`kind` is the rule's name in the Lark grammar. Punctuation is kept among the children."""

    kind: str
    children: list["Node | Token"]
    start: int
    end: int

    def nodes(self, *kinds: str) -> list["Node"]:
        return [c for c in self.children if isinstance(c, Node) and (not kinds or c.kind in kinds)]

    def tokens(self, *kinds: str) -> list[Token]:
        return [c for c in self.children if isinstance(c, Token) and (not kinds or c.kind in kinds)]

    def walk(self) -> Iterator["Node | Token"]:
        """This node and everything in it, in the order of the text."""
        pending: list[Node | Token] = [self]
        while pending:
            item = pending.pop()
            yield item
            if isinstance(item, Node):
                pending.extend(reversed(item.children))


class Replacement(NamedTuple):
    start: int
    end: int
    text: str


class Repair(NamedTuple):
    title: str
    replacements: tuple[Replacement, ...]
    may_lose_text: bool = False
    """What it replaces may be a letter that was misread, so only the author can approve it."""


class Problem(NamedTuple):
    """A fault that shows in the statement alone. `rule` names the lint rule that reports it."""

    message: str
    start: int
    end: int
    repairs: tuple[Repair, ...] = ()
    rule: str = "syntax-error"
    is_sure: bool = False
    """The repairs are what the author meant, not a guess."""
    stand_in: str = ""
    """For an operator: what to read in its place when looking for the statement's names."""


class Parsed(NamedTuple):
    tree: Node | None
    """None when the statement is too broken to mean anything."""
    problems: tuple[Problem, ...] = ()


def repair(title: str, start: int, end: int, text: str) -> tuple[Repair]:
    """The usual case: one repair of one replacement."""
    return (Repair(title, (Replacement(start, end, text),)),)


def replaced(text: str, replacements: Iterable[Replacement]) -> str:
    """Apply replacements that do not overlap; insertions at one place keep their order."""
    parts: list[str] = []
    done = 0
    for start, end, new in sorted(replacements, key=lambda replacement: replacement[:2]):
        parts += (text[done:start], new)
        done = end
    return "".join([*parts, text[done:]])


def nesting_problem(tokens: Iterable[Token], limit: int) -> Problem | None:
    depth = 0
    for token in tokens:
        if token.text in ("(", "[", "{"):
            depth += 1
            if depth > limit:
                return Problem(too_deep(limit), token.start, token.end)
        elif token.text in (")", "]", "}"):
            depth -= 1
    return None


def too_deep(limit: int) -> str:
    return f"brackets nest more than {limit} deep; the limit is `nesting` under [limits]"


def quoted(text: str, most: int = 80) -> str:
    """Source text as a message shows it: on one line, and cut short if it is long."""
    text = " ".join(text.split())
    return f"`{text}`" if len(text) <= most else f"`{text[: most - 1]}…`"
