"""Keywords in small letters, one space between words, and clauses indented under their statement."""

from ..formatting import Style, tokens_of
from ..syntax import Node, Token

_VERBATIM = ("NAME", "STRING", "NUMBER")


def style(tree: Node) -> Style:
    words = (token for token in tokens_of(tree) if token.kind not in _VERBATIM and token.text.isascii())
    respelt = {word.start: word.text.upper() if word.kind == "COUNT" else word.text.lower() for word in words}
    return Style(_is_glued, lambda _, depth: depth, respelt)


def _is_glued(before: Token, token: Token) -> bool:
    return before.text == "(" or token.text == ")" or (before.kind == "MARK" and before.end == token.start)
