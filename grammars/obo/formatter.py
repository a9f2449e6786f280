"""Tidies a statement: no indentation, and one space after each tag."""

from collections.abc import Iterator

from ..syntax import Replacement
from .clauses import read_clause
from .lexer import lines


def indentation(text: str, start: int) -> Iterator[Replacement]:
    """Removes the spaces and tabs before an offset, if nothing else is before it on its line."""
    margin = start
    while margin and text[margin - 1] in " \t":
        margin -= 1
    if margin < start and (margin == 0 or text[margin - 1] in "\r\n"):
        yield Replacement(margin, start, "")


def tidy(text: str) -> Iterator[Replacement]:
    for start, end in lines(text):
        if (clause := read_clause(text, start, end)) is None:
            continue
        yield from indentation(text, start)
        after_tag = start + len(clause.tag) + 1
        if clause.values and text[after_tag : clause.values[0].start] != " ":
            yield Replacement(after_tag, clause.values[0].start, " ")
