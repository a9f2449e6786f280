"""The tokens of any text. What a character means depends on the tag of its line, so it goes line by line."""

import re
from collections.abc import Iterator

from ..syntax import SPACE, Token
from .clauses import Clause, Qualifier, read_clause, tag_at
from .terminals import COMMENT, ID, STRING

_LINE = re.compile(rf"[^{SPACE}][^\r\n]*")
_LOOSE = re.compile(rf'(?P<COMMENT>{COMMENT})|(?P<STRING>{STRING})|(?P<UNCLOSED>".*)|(?P<MARK>[\[\]{{\\])|(?P<ID>{ID})')
_TITLE = re.compile(r"\[[^\]!]*\]?")


def lines(text: str) -> Iterator[tuple[int, int]]:
    """The spans of those that are not blank, less their indentation."""
    return (line.span() for line in _LINE.finditer(text))


def tokenize(text: str) -> Iterator[Token]:
    """The punctuation of a sound clause gives no tokens."""
    for start, end in lines(text):
        if clause := read_clause(text, start, end):
            yield from tokens_of(clause)
        else:
            yield from loose_tokens(text, start, end)


def tokens_of(clause: Clause) -> Iterator[Token]:
    yield _tag(clause.tag, clause.start)
    yield from clause.values
    for xref in clause.xrefs:
        yield from filter(None, (xref.id, xref.description))
        yield from _of_qualifiers(xref.qualifiers)
    yield from _of_qualifiers(clause.qualifiers)
    if clause.comment:
        yield clause.comment


def loose_tokens(text: str, start: int, end: int) -> Iterator[Token]:
    """Those of a title, a comment or a broken clause."""
    if title := _TITLE.match(text, start, end):
        yield Token("TITLE", title[0], *title.span())
        start = title.end()
    elif tag := tag_at(text, start, end):
        yield _tag(tag, start)
        start += len(tag) + 1
    for match in _LOOSE.finditer(text, start, end):
        yield Token(match.lastgroup or "", match[0], *match.span())


def _tag(tag: str, start: int) -> Token:
    return Token("TAG", tag + ":", start, start + len(tag) + 1)


def _of_qualifiers(qualifiers: tuple[Qualifier, ...]) -> Iterator[Token]:
    for key, value in qualifiers:
        yield key
        yield value
