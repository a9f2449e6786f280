"""Operators in capitals, a colon before each role, and the file's own style of connective throughout."""

from collections.abc import Iterable

from ..formatting import Style, nodes_of, tokens_of
from ..syntax import Node, Token
from .lexer import OPERATORS, SYMBOLS

_IN_ASCII = {symbol: written for written, symbol in SYMBOLS.items() if written.isascii()}
_CONNECTIVES = ("SUBSUMED", "DEFINED", "SATISFIES", "ENTAILS", "NOT_ENTAILS")


def prefers_ascii(tokens: Iterable[Token]) -> bool:
    """By majority."""
    return sum(1 if t.text.isascii() else -1 for t in tokens if t.kind in ("CONNECTIVE", "TURNSTILE")) > 0


def style(tree: Node, in_ascii: bool) -> Style:
    respelt: dict[int, str] = {}
    for token in tokens_of(tree):
        if (keyword := token.kind.replace("_", "-")) in (*OPERATORS, "KB"):
            respelt[token.start] = keyword
        elif token.kind in _CONNECTIVES:
            symbol = SYMBOLS.get(token.text, token.text)
            respelt[token.start] = _IN_ASCII[symbol] if in_ascii else symbol
    for role in nodes_of(tree, "role"):
        if len(role.children) == 1:
            respelt[role.start] = f":{role.tokens()[0].text}"
    rounds = sum(token.text == "(" for token in tokens_of(tree))

    def level(token: Token, depth: int) -> int:
        return max(depth - rounds, 0 if token.text in (")", "]") else 1)

    return Style(lambda before, token: before.text in ("(", "[", ":") or token.text in (")", "]", "."), level, respelt)
