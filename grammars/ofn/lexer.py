"""A lexer that accepts anything, for splitting, error messages and half-typed axioms."""

import re
from collections.abc import Iterator

from ..syntax import SPACE, Token, scan

_LETTER = rf"""[^{SPACE}()<>"=@^\\]++|\\["\\]?"""
WORD = rf"(?!\#)(?:{_LETTER})++"
"""A keyword, a number or a prefixed name. As in the OWL API, a name may hold nearly anything."""
IRI = r"<[^<>\r\n]*+>"
LANGUAGE = r"@[A-Za-z0-9_-]++"
ONE_LINE_STRING = r'"[^"\\\r\n]*+(?:\\[^\r\n][^"\\\r\n]*+)*+"'
# A string may span lines, so a quote that was never closed would swallow the axioms up to the next quote. One that
# holds a line which looks like an axiom is therefore taken for a string only if it ends where a literal can.
STRING = (
    rf"{ONE_LINE_STRING}"
    rf'|"(?:[^"\\]++|\\[\s\S])*+"(?=[{SPACE}]*+(?:\)|\^\^|@[A-Za-z])|[{SPACE}]++["\#])'
    rf'|"(?:[^"\\\r\n]++|\\[\s\S]|[\r\n](?![ \t\f\ufeff]*+(?:[A-Z][A-Za-z]++\(|\#\ )))*+"'
)
_TOKEN = re.compile(
    rf"""[{SPACE}]*+(?:
        (?P<BRACKET>[()]) | (?P<COMMENT>\#[^\r\n]*)
      | (?P<KEYWORD>[A-Za-z]++(?!{_LETTER})) | (?P<NUMBER>[0-9]++(?!{_LETTER}))
      | (?P<NAME>(?=[^{SPACE}()<>"=@^:]*+:){WORD}) | (?P<WORD>{WORD})
      | (?P<IRI>{IRI}) | (?P<UNCLOSED_IRI><[^{SPACE}()<>"]*+)
      | (?P<STRING>{STRING}) | (?P<UNCLOSED>"[^\r\n]*)
      | (?P<LANGUAGE>{LANGUAGE}) | (?P<MARK>\^\^|.)
    )""",
    re.VERBOSE,
)


def tokenize(text: str, offset: int = 0) -> Iterator[Token]:
    return scan(_TOKEN, text, offset)


def significant(text: str) -> list[Token]:
    return [token for token in tokenize(text) if token.kind != "COMMENT"]
