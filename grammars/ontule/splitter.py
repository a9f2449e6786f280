"""Cuts OnTule text into statements and comments."""

import re
from collections.abc import Iterator
from itertools import islice

from ..document import PieceKind, Span
from ..splitting import pieces
from ..syntax import SPACE
from .lexer import STATEMENT_START, end_of_line, tokenize
from .operators import COMPOUND, PREFIX

_NEXT = re.compile(rf"""[{SPACE}]*+(?:(\([^()";|\\“]*+\))|(;[^\r\n]*)|(.))""")
_LONGEST_COMPOUND = 500


def split(text: str, offset: int) -> Iterator[Span]:
    return pieces(_NEXT, _other, text, offset)


def _other(text: str, start: int) -> tuple[int, PieceKind]:
    return _bracketed(text, start) if text[start] == "(" else _outside_brackets(text, start)


def _bracketed(text: str, start: int) -> tuple[int, PieceKind]:
    """To the matching bracket, or else to the last token before the next statement."""
    depth, end, kind = 0, start, PieceKind.STATEMENT
    governed_until = start  # A statement inside `(not …)` must not be read as one that stands alone.
    for token in tokenize(text, start):
        if token.kind == "OPEN":
            if token.start >= governed_until:
                if depth and STATEMENT_START.match(text, token.start):
                    break
                if COMPOUND.match(text, token.start):
                    governed_until, kind = _end_of_compound(text, token.start), PieceKind.UNFINISHED
            depth += 1
        elif token.kind == "CLOSE":
            depth -= 1
            if not depth:
                return token.end, kind
        elif token.kind in ("UNCLOSED", "MARK") or "“" in token.text:
            kind = PieceKind.UNFINISHED
        if token.kind != "COMMENT":
            end = token.end
    return end, PieceKind.UNFINISHED


def _end_of_compound(text: str, start: int) -> int:
    """Its closing bracket; one that has none governs the rest of its line."""
    depth = 0
    for token in islice(tokenize(text, start), _LONGEST_COMPOUND):
        depth += (token.kind == "OPEN") - (token.kind == "CLOSE")
        if not depth:
            return token.end
    return end_of_line(text, start)


def _outside_brackets(text: str, start: int) -> tuple[int, PieceKind]:
    """A block comment, or stray text up to a comment, a statement or the end of the line."""
    tokens = tokenize(text, start)
    first = next(tokens)
    if first.kind == "COMMENT":
        return first.end, PieceKind.COMMENT
    last, end = first, first.end
    for token in tokens:
        on_next_line = end_of_line(text[end : token.start], 0) < token.start - end
        is_governed = token.kind == "OPEN" and (last is first or not on_next_line) and PREFIX.fullmatch(last.text)
        if is_governed or (not on_next_line and COMPOUND.match(text, token.start)):
            return _bracketed(text, token.start)[0], PieceKind.UNFINISHED
        if on_next_line or token.kind == "COMMENT" or STATEMENT_START.match(text, token.start):
            break
        last, end = token, token.end
    return end, PieceKind.UNFINISHED
