"""A lexer that accepts anything, for splitting, error messages and half-typed sentences."""

import re
from collections.abc import Iterator

from ..garbled import COMMON_LOOKALIKES, Garbling
from ..syntax import SPACE, Token, scan

OPERATORS = {
    "AND": "[AND CONCEPT…]",
    "ALL": "[ALL :ROLE CONCEPT]",
    "EXISTS": "[EXISTS COUNT :ROLE]",
    "FILLS": "[FILLS :ROLE CONSTANT]",
    "SOME": "[SOME :ROLE CONCEPT]",
    "AT-MOST": "[AT-MOST COUNT :ROLE]",
    "ONE-OF": "[ONE-OF CONSTANT…]",
    "OR": "[OR CONCEPT…]",
    "NOT": "[NOT CONCEPT]",
}
QUALIFIED_EXISTS = "[EXISTS COUNT :ROLE CONCEPT]"
SYMBOLS = {"<=": "⊑", "⊆": "⊑", "=": "≐", "≡": "≐", "->": "→", "|=": "⊨", "|/=": "⊭", "⊨\u0338": "⊭"}
"""From the other spellings of a connective or turnstile to the book's."""

_NAME = rf"""(?:[^{SPACE}()\[\],;:"=|⊑⊆≐≡→⊨⊭</.-]|-(?!>)|<(?!=)|/(?!/)|\.(?=\w)|(?<=[0-9])[,:](?=[0-9]))++"""
_TOKEN = re.compile(
    rf"""[{SPACE}]*+(?:
        (?P<BRACKET>[()\[\]]) | (?P<COMMENT>(?:;|\#|//)[^\r\n]*)
      | (?P<CONNECTIVE>[⊑⊆≐≡=→]|<=|->) | (?P<TURNSTILE>⊨\u0338?|⊭|\|/?=)
      | (?P<STRING>"(?:[^"\\\r\n]|\\[^\r\n])*+"|“[^“”"\r\n]*”) | (?P<UNCLOSED>"[^\r\n]*)
      | (?P<NAME>{_NAME}) | (?P<MARK>.)
    )""",
    re.VERBOSE,
)


def tokenize(text: str, offset: int = 0) -> Iterator[Token]:
    return scan(_TOKEN, text, offset)


def significant(text: str) -> list[Token]:
    return [token for token in tokenize(text) if token.kind != "COMMENT"]


_LOOKALIKES = {**dict.fromkeys("⊏⊂", "⊑"), **dict.fromkeys("≑≗≜", "≐"), **dict.fromkeys("⟶➔➝⇒", "→"), "⊧": "⊨"}
GARBLING = Garbling(COMMON_LOOKALIKES | _LOOKALIKES, tokenize)
