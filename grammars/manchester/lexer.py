"""A lexer that accepts anything.

A string may span lines, so one missing quote could turn the rest of the file inside out. What would then close the
string is the quote that opens the next, with that one's text right behind it. So a string that spans lines counts
as closed only if what follows it could follow a string. Otherwise it is UNCLOSED, and ends with its line.
"""

import re
from collections.abc import Iterator

from ..syntax import SPACE, Token, scan
from .keywords import KEYWORDS, RESERVED

_ENDS_WORD = rf"""{SPACE}()\[\]{{}},"<>=^@?\#*"""
_LETTERS = rf"(?:[^{_ENDS_WORD}\\-]++|-(?!>)|\\[^{SPACE}]?)++"
WORD_END = rf"(?=[{_ENDS_WORD}]|->|\Z)"
COMMENT = r"[\#*][^\r\n]*+"
LANGUAGE = r"@\w++(?:-\w++)*+"
UNCLOSED = r"""["'][^\r\n]*+"""

_IRI = rf"""<(?:[A-Za-z][A-Za-z0-9+.-]*+:[^<>"\r\n]*+|(?![=0-9+.-])[^<>"{SPACE}]*+)>"""
_STRING = rf""""(?:[^"\\\r\n]++|\\[^\r\n])*+"|"(?:[^"\\]++|\\[\s\S])*+"(?![^{SPACE},)\]}}@^\#])"""
_QUOTED_NAME = r"'(?:[^'\\\r\n]++|\\[^\r\n]|'(?=\w))*+'"
_KINDS = {
    "NAME": rf"(?!'){_LETTERS}|{_IRI}|{_QUOTED_NAME}",
    "STRING": _STRING,
    "LANGUAGE": LANGUAGE,
    "VARIABLE": rf"\?(?:{_IRI}|{_LETTERS})",
    "MARK": rf"""\^\^|->|[<>]=|[^{SPACE}"'\#*]""",
}
SOUND_TOKEN = "|".join(_KINDS.values())
"""Any token but a comment and what is UNCLOSED."""
NUMBER = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?[fF]?")

_NAMED_GROUPS = "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in _KINDS.items())
_TOKEN = re.compile(rf"[{SPACE}]*+(?:{_NAMED_GROUPS}|(?P<COMMENT>{COMMENT})|(?P<UNCLOSED>{UNCLOSED}))")
_WORD = re.compile(rf"(?:[{SPACE}]++|{COMMENT})*+({SOUND_TOKEN}|{UNCLOSED}|\Z)")
_NAME = re.compile(_KINDS["NAME"])
_CLOSED_STRING = re.compile(_STRING)
_PLAIN_NAME = re.compile(rf"(?!['<]){_LETTERS}")


def tokenize(text: str, offset: int = 0) -> Iterator[Token]:
    for token in scan(_TOKEN, text, offset):
        if token.kind != "NAME":
            yield token
        elif token.text in KEYWORDS or token.text in RESERVED:
            yield token._replace(kind="KEYWORD")
        else:
            yield token._replace(kind="NUMBER") if NUMBER.fullmatch(token.text) else token


def words_of(text: str) -> list[str]:
    """The text of each token but the comments. An empty word marks the end, and one more lets a reader look ahead."""
    return [*_WORD.findall(text), ""]


def spans_of(text: str) -> list[tuple[int, int]]:
    """Where each of `words_of` is."""
    return [*(match.span(1) for match in _WORD.finditer(text)), (len(text), len(text))]


def is_name(word: str) -> bool:
    return bool(_NAME.fullmatch(word)) and word not in RESERVED and word not in KEYWORDS and not NUMBER.fullmatch(word)


def is_plain_name(word: str) -> bool:
    """A name with no quotes or angle brackets round it."""
    return bool(_PLAIN_NAME.fullmatch(word)) and is_name(word)


def is_string(word: str) -> bool:
    return bool(_CLOSED_STRING.fullmatch(word))


def is_unclosed(word: str) -> bool:
    return word.startswith(('"', "'")) and not is_string(word) and not is_name(word)


def margin_before(text: str, offset: int) -> str | None:
    """None if something else stands before the offset on its line."""
    start = offset
    while start and text[start - 1] in " \t":
        start -= 1
    return text[start:offset] if not start or text[start - 1] in "\r\n" else None


def starts_line(text: str, offset: int) -> bool:
    return margin_before(text, offset) is not None
