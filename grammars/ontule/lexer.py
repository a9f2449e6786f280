"""A lexer that accepts anything, for splitting, error messages and half-typed statements."""

import re
from collections.abc import Iterator

from ..garbled import COMMON_LOOKALIKES, Garbling
from ..syntax import SPACE, Token
from .forms import DUAL_FORMS, STATEMENTS

NAME_END = rf"""(?![^{SPACE}()";'`,])"""
NUMBER = rf"[+-]?(?:[0-9]+/[0-9]+|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?){NAME_END}"
_NAME = rf"""(?:[^{SPACE}()";'`,|\\]|\\[^\r\n]|\|[^|\r\n]*\|)++"""
_KEYWORD = "|".join([*STATEMENTS, *DUAL_FORMS])
_START = rf"\([{SPACE}]*+(?i:{_KEYWORD}|{_NAME}[{SPACE}]*+\([{SPACE}]*+disjoint-sets){NAME_END}"

STATEMENT_START = re.compile(_START)
_DEEPEST_COMMENT = 200
_COMMENT_MARK = re.compile(r"#\||\|#")
_REST_OF_LINE = re.compile(r"[^\r\n]*")
# A string may span lines, but not run into a line that starts a statement: a lost quote costs only its own.
_TOKEN = re.compile(
    rf"""[{SPACE}]*+(?:
        (?P<OPEN>\() | (?P<CLOSE>\)) | (?P<COMMENT>;[^\r\n]*) | (?P<BLOCK>\#\|)
      | (?P<STRING>"(?:[^"\\\r\n]|\\[\s\S]|[\r\n](?![ \t]*{_START}))*+" | “[^“”"\r\n]*”)
      | (?P<UNCLOSED>"[^\r\n]*)
      | (?P<NUMBER>{NUMBER}) | (?P<NAME>{_NAME}) | (?P<MARK>.)
    )""",
    re.VERBOSE,
)


def tokenize(text: str, offset: int = 0) -> Iterator[Token]:
    """An UNCLOSED string or block comment runs to the end of its line."""
    while match := _TOKEN.match(text, offset):
        kind = match.lastgroup or ""
        start, offset = match.span(kind)
        if kind == "BLOCK":
            kind, offset = _block_comment(text, start)
        yield Token(kind, text[start:offset], start, offset)


def significant(text: str) -> list[Token]:
    return [token for token in tokenize(text) if token.kind != "COMMENT"]


def end_of_line(text: str, offset: int) -> int:
    rest = _REST_OF_LINE.match(text, offset)
    return rest.end() if rest else offset


def _block_comment(text: str, start: int) -> tuple[str, int]:
    depth = 0
    for mark in _COMMENT_MARK.finditer(text, start):
        depth += 1 if mark.group() == "#|" else -1
        if depth == 0:
            return "COMMENT", mark.end()
        if depth > _DEEPEST_COMMENT:
            break
    return "UNCLOSED", end_of_line(text, start)


GARBLING = Garbling({**COMMON_LOOKALIKES, "₤": "£", "￡": "£", "＆": "&"}, tokenize)
