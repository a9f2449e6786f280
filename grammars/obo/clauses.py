"""Reads one line without Lark. It accepts just what obo.lark does, and finds the same tokens."""

import re
from functools import cache
from typing import NamedTuple

from ..syntax import Token
from . import terminals
from .tags import form_of
from .terminals import BARE, BLANKS, COMMENT, GAP, ITEM, KEY, QUALIFIERS, STRING, TAG, XREFS, unescaped


class Qualifier(NamedTuple):
    key: Token
    value: Token


class Xref(NamedTuple):
    id: Token
    description: Token | None
    qualifiers: tuple[Qualifier, ...]


class Clause(NamedTuple):
    tag: str
    values: list[Token]
    xrefs: tuple[Xref, ...]
    qualifiers: tuple[Qualifier, ...]
    comment: Token | None
    start: int
    end: int
    """Before the comment."""


def content(token: Token) -> str:
    """What a token says, without quotes, escapes or trailing blanks."""
    return unescaped(token.text[1:-1]) if token.kind == "STRING" else unescaped(token.text).rstrip(BLANKS + "\n")


# Each part is a choice of terminals, and is optional if it ends in `?`.
_PARTS = {
    "text": "TEXT?",
    "id": "ID",
    "pair": "ID ID",
    "operand": "ID ID?",
    "boolean": "BOOLEAN",
    "definition": "STRING XREFS?",
    "synonym": "STRING WORD? WORD? XREFS?",
    "xref": "XREF STRING?",
    "value": "ID STRING|ID ID?",
    "described": "ID STRING WORD?",
    "idspace": "ID ID STRING?",
}
_PATTERNS = {kind: getattr(terminals, kind) for kind in ("TEXT", "ID", "WORD", "XREF", "STRING")}
_PATTERNS |= {"BOOLEAN": "true|false", "XREFS": XREFS, "QUALIFIERS": QUALIFIERS, "COMMENT": COMMENT}
_TAG = re.compile(TAG)
_QUALIFIER = re.compile(rf"({KEY}){GAP}={GAP}(?:({STRING})|({BARE}))")
_LISTED = re.compile(rf"{GAP}({ITEM})(?:({STRING}){GAP})?+(?:({QUALIFIERS}){GAP})?+,?")
TITLE = re.compile(rf"\[{GAP}(\w++){GAP}\]{GAP}({COMMENT})?")


@cache
def _reader(form: str) -> tuple[re.Pattern[str], list[str]]:
    """The pattern for what follows the tag, and the kind of each of its groups."""
    pattern, kinds = GAP, []
    for part in f"{_PARTS[form]} QUALIFIERS? COMMENT?".split():
        choices = part.removesuffix("?").split("|")
        pattern += f"(?:{'|'.join(f'({_PATTERNS[kind]})' for kind in choices)}){'?+' * part.endswith('?')}{GAP}"
        kinds += choices
    return re.compile(pattern), kinds


def tag_at(text: str, start: int, end: int) -> str | None:
    tag = _TAG.match(text, start, end)
    return tag[0][:-1] if tag else None


def read_clause(text: str, start: int, end: int) -> Clause | None:
    """The line between these offsets, which does not begin with a blank; None if it is malformed."""
    if (tag := tag_at(text, start, end)) is None:
        return None
    pattern, kinds = _reader(form_of(tag))
    if not (match := pattern.fullmatch(text, start + len(tag) + 1, end)):
        return None
    values: list[Token] = []
    xrefs, qualifiers, comment = (), (), None
    for kind, (first, last) in zip(kinds, match.regs[1:], strict=True):
        if first < 0:
            continue
        if kind == "XREFS":
            xrefs = _xrefs(text, first, last)
        elif kind == "QUALIFIERS":
            qualifiers = _qualifiers(text, first, last)
        elif kind == "COMMENT":
            comment = Token(kind, text[first:last], first, last)
        else:
            values.append(Token(kind, text[first:last], first, last))
    said = text[start : comment.start if comment else end].rstrip(BLANKS)
    return Clause(tag, values, xrefs, qualifiers, comment, start, start + len(said))


def _xrefs(text: str, start: int, end: int) -> tuple[Xref, ...]:
    xrefs, offset = [], start + 1
    while item := _LISTED.match(text, offset, end):
        qualifiers = _qualifiers(text, *item.span(3)) if item[3] else ()
        xrefs.append(Xref(_token("ITEM", item, 1), _token("STRING", item, 2) if item[2] else None, qualifiers))
        offset = item.end()
    return tuple(xrefs)


def _qualifiers(text: str, start: int, end: int) -> tuple[Qualifier, ...]:
    return tuple(
        Qualifier(_token("KEY", match, 1), _token("STRING", match, 2) if match[2] else _token("BARE", match, 3))
        for match in _QUALIFIER.finditer(text, start, end)
    )


def _token(kind: str, match: re.Match[str], group: int) -> Token:
    return Token(kind, match[group], *match.span(group))
