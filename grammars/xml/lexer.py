"""A lexer that accepts anything, for colours and half-typed tags.

The quotes around a value, and the blanks around text, are no part of its token, so a name's token is its mention.
"""

import re
from collections.abc import Iterator

from ..syntax import Token

_CONTENT = re.compile(
    r"""(?sx)(?P<COMMENT><!--.*?(?:-->|\Z)) | (?P<STRING><!\[CDATA\[.*?(?:\]\]>|\Z)|[^\s\ufeff<](?:[^<]*[^\s<])?)
      | (?P<BRACKET><[/?!]?)"""
)
_IN_TAG = re.compile(
    r"""(?x)\s*+(?:(?P<BRACKET>[/?]?>|\[) | (?P<QUOTED>"[^"<]*+"?|'[^'<]*+'?)
      | (?P<NAME>[^\s<>/?="'\[]++) | (?P<MARK>[^<]))"""
)


def tokenize(text: str) -> Iterator[Token]:
    offset = 0
    while found := _CONTENT.search(text, offset):
        yield Token(found.lastgroup or "", found[0], *found.span())
        offset, is_in_tag = found.end(), found.lastgroup == "BRACKET"
        while is_in_tag and (found := _IN_TAG.match(text, offset)):
            kind = found.lastgroup or ""
            start, offset = found.span(kind)
            if kind == "QUOTED":
                yield from _quoted(found[kind], start)
            else:
                yield Token(kind, found[kind], start, offset)
            is_in_tag = kind != "BRACKET"


def _quoted(text: str, start: int) -> Iterator[Token]:
    quote, value = text[0], text[1:].removesuffix(text[0])
    end = start + 1 + len(value)
    yield Token("QUOTE", quote, start, start + 1)
    if value:
        yield Token("STRING", value, start + 1, end)
    if len(text) > len(value) + 1:
        yield Token("QUOTE", quote, end, end + 1)
