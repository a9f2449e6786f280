"""Cuts Etalog text into statements and comments.

A statement that has lost its full stop is UNFINISHED, except at the end of the file, where it needs none.
"""

import re
from collections.abc import Iterator

from ..document import PieceKind, Span
from ..splitting import pieces
from ..syntax import SPACE, Token
from .lexer import tokenize

_NEXT = re.compile(rf"""[{SPACE}]*+(?:((?:[^."/\r\n“]++|"[^"\\\r\n]*+")*+\.(?![0-9]))|(//[^\r\n]*)|(.))""")
_FUNCTIONAL = re.compile(r"""[\w-]+\([ \t]*(?:\??[\w-]+|"[^"\r\n]*")[ \t]*,""")


def split(text: str, offset: int) -> Iterator[Span]:
    return pieces(_NEXT, _statement, text, offset)


def _statement(text: str, start: int) -> tuple[int, PieceKind]:
    seen: list[Token] = []
    for token in tokenize(text, start):
        if token.kind == "COMMENT":
            continue
        gap = text[seen[-1].end : token.start] if seen else ""
        if ("\n" in gap or "\r" in gap) and _begins_another(text, seen, token, is_flush=gap[-1] in "\r\n"):
            return seen[-1].end, PieceKind.UNFINISHED
        if token.text == "." or token.kind == "UNCLOSED":
            return token.end, PieceKind.UNFINISHED if any(t.text == "“" for t in seen) else PieceKind.STATEMENT
        seen.append(token)
    return seen[-1].end, PieceKind.STATEMENT


def _begins_another(text: str, seen: list[Token], token: Token, is_flush: bool) -> bool:
    """For the first token of a line: a header, or at the margin something that cannot go on from a whole term."""
    last = seen[-1]
    is_object = last.kind == "CAPITALISED" and len(seen) > 1 and seen[-2].kind in ("SMALL", "CAPITALISED")
    is_whole = is_object or last.text == ")" or last.kind in ("VARIABLE", "NUMBERED", "NUMBER", "STRING")
    opens = token.kind in ("CAPITALISED", "VARIABLE") or token.text == "(" or bool(_FUNCTIONAL.match(text, token.start))
    is_relation = token.kind == "CAPITALISED" and not token.text[0].isupper()
    return token.kind == "HEADER" or (is_flush and is_whole and opens and not is_relation)
