"""Cuts a net into statements and comments."""

import re
from collections.abc import Iterator
from itertools import takewhile

from ..document import PieceKind, Span
from ..splitting import pieces
from ..syntax import SPACE, Token
from ..text import LINE_BREAK
from .lexer import KEYWORDS, tokenize

_NEXT = re.compile(rf"""[{SPACE}]*+(?:([^.{{}}"/\r\n]*+(?:\.(?![0-9])|\{{)|\}})|(//[^\r\n]*)|(.))""")


def split(text: str, offset: int) -> Iterator[Span]:
    return pieces(_NEXT, _statement, text, offset)


def _statement(text: str, start: int) -> tuple[int, PieceKind]:
    seen: list[Token] = []
    for token in tokenize(text, start):
        if token.kind == "COMMENT":
            continue
        is_on_new_line = bool(seen and LINE_BREAK.search(text, seen[-1].end, token.start))
        if token.text == "}" or (is_on_new_line and _begins_another(text, seen, token)):
            break
        if token.text in (".", "{") or token.kind == "UNCLOSED":
            return token.end, PieceKind.STATEMENT
        seen.append(token)
    return seen[-1].end, PieceKind.UNFINISHED


def _begins_another(text: str, seen: list[Token], first: Token) -> bool:
    """A line that goes on with arcs has an even number of names, and one that starts some has an odd number."""
    if first.text in KEYWORDS:
        return True
    if first.kind != "NAME" or first.text == "below" or seen[-1].text in (",", "::", "below", *KEYWORDS):
        return False
    line_break = LINE_BREAK.search(text, first.start)
    line = tokenize(text[first.start : line_break.start() if line_break else len(text)])
    coming = _count(list(takewhile(lambda token: token.text not in (".", "{", "}"), line)))
    return seen[0].text in KEYWORDS or (coming > 2 and coming % 2 == 1 and _count(seen) > 1)


def _count(tokens: list[Token]) -> int:
    return sum((token.kind in ("NAME", "STRING")) - (token.text == "::") for token in tokens)
