"""Cuts OBO into statements: each line of the header, and each stanza.

A stanza runs to the next line that begins with `[`, so nothing inside it, however broken, can reach further.
"""

import re
from collections.abc import Iterator

from ..document import PieceKind, Span
from ..syntax import SPACE
from .terminals import GAP

_LINE = re.compile(rf"[{SPACE}]*+([^\r\n]+)")
_NEXT_TITLE = re.compile(rf"[\r\n]{GAP}\[")
_IDLE = re.compile(rf"[{SPACE}]*+(?:!|\Z)")


def split(text: str, offset: int) -> Iterator[Span]:
    while line := _LINE.match(text, offset):
        start, offset = line.span(1)
        if text[start] == "[":
            title = _NEXT_TITLE.search(text, offset)
            offset = _end_of_clauses(text, offset, title.start() if title else len(text))
        yield start, offset, PieceKind.COMMENT if text[start] == "!" else PieceKind.STATEMENT


def _end_of_clauses(text: str, title_end: int, end: int) -> int:
    """Goes back over blank lines and comments, which belong to what follows."""
    while end > title_end:
        if text[end - 1] in "\r\n":
            end -= 1
            continue
        start = max(text.rfind("\n", title_end, end), title_end)
        start = max(text.rfind("\r", start, end), start)
        if not _IDLE.match(text, start, end):
            break
        end = start
    return end
