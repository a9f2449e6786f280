"""Makes the spaces within a statement regular. Line breaks, indentation and the OWL API's own habits stay."""

import re
from collections.abc import Iterator
from itertools import pairwise

from ..syntax import Replacement, Token
from ..text import LINE_BREAK
from .lexer import tokenize

_MAY_BE_UNTIDY = re.compile(r"[^\S ]|[(=^ ] | [()=^@]")
_TRAILING_BLANKS = re.compile(r"(?<![ \t])[ \t]++(?=[\r\n])")
# Some releases of the OWL API put a space before a closing bracket in these.
_LOOSELY_CLOSED = ("DisjointUnion", "HasKey", "DLSafeRule")


def tidied(text: str) -> Iterator[Replacement]:
    """For a statement without errors."""
    if not _MAY_BE_UNTIDY.search(text):
        return
    for before, token in pairwise(tokenize(text)):
        gap = text[before.end : token.start]
        if LINE_BREAK.search(gap):
            new = without_trailing_blanks(gap)
        elif token.kind == "COMMENT" or not gap or (gap == " " and _is_habit(text, token)):
            continue
        else:
            new = "" if _is_glued(before, token) else " "
        if new != gap:
            yield Replacement(before.end, token.start, new)


def without_trailing_blanks(gap: str) -> str:
    return _TRAILING_BLANKS.sub("", gap)


def _is_habit(text: str, token: Token) -> bool:
    return token.text == ")" and text.startswith(_LOOSELY_CLOSED)


def _is_glued(before: Token, token: Token) -> bool:
    if before.text in ("(", "=", "^^") or token.text in (")", "=", "^^"):
        return True
    return token.kind == "LANGUAGE" or (before.kind == "KEYWORD" and token.text == "(")
