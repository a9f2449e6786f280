"""Cuts OnTule text into statements and comments."""

import re
from collections.abc import Iterator

from ..document import PieceKind, Span
from ..splitting import pieces
from ..syntax import SPACE
from .lexer import STATEMENT_START, end_of_line, tokenize

_NEXT = re.compile(rf"""[{SPACE}]*+(?:(\([^()";|\\“]*+\))|(;[^\r\n]*)|(.))""")


def split(text: str, offset: int) -> Iterator[Span]:
    return pieces(_NEXT, _other, text, offset)


def _other(text: str, start: int) -> tuple[int, PieceKind]:
    return _bracketed(text, start) if text[start] == "(" else _outside_brackets(text, start)


def _bracketed(text: str, start: int) -> tuple[int, PieceKind]:
    """To the matching bracket, or else to the last token before the next statement."""
    depth, end, kind = 0, start, PieceKind.STATEMENT
    for token in tokenize(text, start):
        if token.kind == "OPEN":
            if depth and STATEMENT_START.match(text, token.start):
                break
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


def _outside_brackets(text: str, start: int) -> tuple[int, PieceKind]:
    """A block comment, or stray text up to a comment, a statement or the end of the line."""
    tokens = tokenize(text, start)
    first = next(tokens)
    if first.kind == "COMMENT":
        return first.end, PieceKind.COMMENT
    end = first.end
    for token in tokens:
        on_next_line = end_of_line(text[end : token.start], 0) < token.start - end
        if on_next_line or token.kind == "COMMENT" or STATEMENT_START.match(text, token.start):
            break
        end = token.end
    return end, PieceKind.UNFINISHED
