"""Cuts description logic into sentences and comments. A sentence needs no outer brackets and may span lines."""

import re
from collections.abc import Iterator

from ..document import PieceKind, Span
from ..splitting import pieces
from ..syntax import SPACE, Token
from ..text import LINE_BREAK
from .lexer import GARBLING, tokenize
from .operators import joins_lines

_NEXT = re.compile(rf"""[{SPACE}]*+(?:(\([^()\r\n;#/"“]*+\)\.?)|((?:;|#|//)[^\r\n]*)|(.))""")


def split(text: str, offset: int) -> Iterator[Span]:
    return pieces(_NEXT, _sentence, text, offset)


def _sentence(text: str, start: int) -> tuple[int, PieceKind]:
    rounds = squares = 0
    has_connective = is_bracketed = False
    kind = PieceKind.STATEMENT
    last: Token | None = None
    last_line_end: int | None = None  # Where to cut if this line turns out to hold another sentence.
    for token in tokenize(text, start):
        if token.kind == "COMMENT":
            continue
        is_connective = _is_connective(token)
        if last and LINE_BREAK.search(text, last.end, token.start):
            awaits_more = last.kind == "TURNSTILE" or _is_connective(last) or joins_lines(text, last, token)
            if rounds <= 0 and squares <= 0 and not awaits_more and (has_connective or not is_connective):
                return last.end, kind if has_connective else PieceKind.UNFINISHED
            if token.text == "(" and last.kind != "TURNSTILE":
                return last.end, PieceKind.UNFINISHED
            last_line_end = last.end
        if last_line_end and (token.kind == "TURNSTILE" or (is_connective and has_connective)):
            return last_line_end, PieceKind.UNFINISHED
        if is_connective:
            has_connective, last_line_end = True, None
        elif token.kind == "UNCLOSED" or "“" in token.text:
            kind = PieceKind.UNFINISHED
        elif token.kind == "BRACKET":
            is_bracketed |= token.text == "(" and (last is None or last.kind == "TURNSTILE")
            rounds += {"(": 1, ")": -1}.get(token.text, 0)
            squares += {"[": 1, "]": -1}.get(token.text, 0)
            if is_bracketed and rounds == 0:
                return token.end + text.startswith(".", token.end), kind
        last = token
    is_whole = has_connective and rounds <= 0 and squares <= 0
    return last.end if last else start + 1, kind if is_whole else PieceKind.UNFINISHED


def _is_connective(token: Token) -> bool:
    """A damaged one counts, or it would run two sentences together."""
    if token.kind != "NAME" or token.text.isascii():
        return token.kind == "CONNECTIVE"
    return any(symbol in GARBLING.mended(token.text) for symbol in "⊑⊆≐≡→")
