"""Lays out one statement's tokens. The author's line breaks stay; spaces and indentation become regular."""

from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from .syntax import Node, Token
from .text import LINE_BREAK

INDENT = "  "


class Style(NamedTuple):
    is_glued: Callable[[Token, Token], bool]
    """Whether no space goes between these two."""
    level: Callable[[Token, int], int]
    """How far to indent a line that starts with this token, given how many brackets are open."""
    respelt: Mapping[int, str]
    """New text for the token at an offset."""


def lay_out(text: str, tokens: Iterable[Token], margin: str, style: Style) -> str:
    everything = list(tokens)
    parts: list[str] = []
    depth = leader = 0
    for index, token in enumerate(everything):
        depth -= token.text in (")", "]")
        if index:
            before = everything[index - 1]
            gap = text[before.end : token.start]
            if line_break := LINE_BREAK.search(gap):
                # A comment is indented like what it stands above.
                leader = max(leader, index)
                while everything[leader].kind == "COMMENT" and leader + 1 < len(everything):
                    leader += 1
                parts.append(line_break.group() + margin + INDENT * style.level(everything[leader], depth))
            elif "COMMENT" in (before.kind, token.kind):
                parts.append(gap if gap and not gap.strip(" \t") else " ")
            elif not style.is_glued(before, token):
                parts.append(" ")
        parts.append(token.text.rstrip() if token.kind == "COMMENT" else style.respelt.get(token.start, token.text))
        depth += token.text in ("(", "[")
    return "".join(parts)


def tokens_of(tree: Node) -> list[Token]:
    return [item for item in tree.walk() if isinstance(item, Token)]


def nodes_of(tree: Node, kind: str) -> list[Node]:
    return [item for item in tree.walk() if isinstance(item, Node) and item.kind == kind]
