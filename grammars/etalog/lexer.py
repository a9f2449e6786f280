"""A lexer that accepts anything, for splitting, error messages and half-typed statements."""

import re
from collections.abc import Iterator

from ..garbled import COMMON_LOOKALIKES, Garbling
from ..syntax import SPACE, Token

# `\w` lacks the combining marks, without which many scripts cannot spell a word.
_REST = r"(?:[\w\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0900-\u0dff\u0e31-\u0e4e\u3099\u309a]|-++(?=\w))*+"
WORD = re.compile(rf"[^\W\d_]{_REST}")
VARIABLE = re.compile(rf"\?\w{_REST}")
NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_INVERTED = re.compile(r"is(\w.*)Of")
_TOKEN = re.compile(
    rf"""[{SPACE}]*+(?:
        (?P<HEADER>(?:Rule|Query)(?=(?:\s+[^\s:(),./]+)?\s*:)) | (?P<WORD>{WORD.pattern})
      | (?P<VARIABLE>{VARIABLE.pattern}) | (?P<NUMBERED>\#[0-9]+) | (?P<NUMBER>{NUMBER.pattern}(?!\w))
      | (?P<STRING>"(?:[^"\\\r\n]|\\[^\r\n])*+"|“[^“”"\r\n]*”) | (?P<UNCLOSED>"[^\r\n]*)
      | (?P<COMMENT>//[^\r\n]*) | (?P<PUNCTUATION>->|[(),.:=]) | (?P<MARK>.)
    )""",
    re.VERBOSE,
)


def tokenize(text: str, offset: int = 0) -> Iterator[Token]:
    """A word is CAPITALISED or SMALL. One in a script without capitals counts as CAPITALISED."""
    while match := _TOKEN.match(text, offset):
        kind = match.lastgroup or ""
        start, offset = match.span(kind)
        if kind == "WORD":
            kind = "SMALL" if text[start].islower() else "CAPITALISED"
        yield Token(kind, text[start:offset], start, offset)


def significant(text: str) -> list[Token]:
    return [token for token in tokenize(text) if token.kind != "COMMENT"]


def direct_form(relation: str) -> str | None:
    """`hasAgent` for `isAgentOf`."""
    match = _INVERTED.fullmatch(relation)
    return f"has{match[1]}" if match and match[1][0].isupper() else None


def inverse_form(relation: str) -> str | None:
    """`isAgentOf` for `hasAgent`."""
    return f"is{relation[3:]}Of" if relation.startswith("has") and relation[3:4].isupper() else None


GARBLING = Garbling({**COMMON_LOOKALIKES, "→": "->"}, tokenize)
