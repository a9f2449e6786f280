"""A lexer that accepts anything, for splitting, error messages and half-typed statements."""

import re
from collections.abc import Iterator

from ..garbled import COMMON_LOOKALIKES, Garbling
from ..syntax import SPACE, Token, scan

KEYWORDS = ("node", "space")
NAME = re.compile(rf"""(?:[^{SPACE}{{}},.:"?/()\[\];]|(?<=[0-9])\.(?=[0-9]))++""")
_TOKEN = re.compile(
    rf"""[{SPACE}]*+(?:
        (?P<STRING>"(?:[^"\\\r\n]|\\[^\r\n])*+") | (?P<UNCLOSED>"[^\r\n]*) | (?P<NAME>{NAME.pattern})
      | (?P<COMMENT>//[^\r\n]*) | (?P<PUNCTUATION>::|[{{}},.]) | (?P<MARK>.)
    )""",
    re.VERBOSE,
)


def tokenize(text: str, offset: int = 0) -> Iterator[Token]:
    return scan(_TOKEN, text, offset)


def significant(text: str) -> list[Token]:
    return [token for token in tokenize(text) if token.kind != "COMMENT"]


GARBLING = Garbling(
    {**COMMON_LOOKALIKES, **dict.fromkeys("⟨〈‹", "<"), **dict.fromkeys("⟩〉›", ">"), "∷": "::"}, tokenize
)
