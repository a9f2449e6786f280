"""Indents a frame as Protégé does: its keyword at the margin, clauses by four spaces, and their items by eight.

Protégé leaves blanks at the ends of lines and aligns what is nested in its own way, so all of that stays. So does an
item that is indented with spaces further than its clause.
"""

from collections.abc import Iterator

from ..syntax import Replacement
from .keywords import CLAUSES, opens_clause
from .lexer import margin_before, spans_of, words_of

CLAUSE_MARGIN = " " * 4
ITEM_MARGIN = " " * 8


def indented(frame: str) -> Iterator[Replacement]:
    words, is_in_clause = words_of(frame), False
    if words[0] not in CLAUSES:
        return
    for before, word, (start, _) in zip(words, words[1:], spans_of(frame)[1:], strict=False):
        is_keyword = opens_clause(before, word)
        is_in_clause |= is_keyword
        margin = margin_before(frame, start) if word and is_in_clause else None
        if margin is None:
            continue
        if is_keyword and margin != CLAUSE_MARGIN:
            yield Replacement(start - len(margin), start, CLAUSE_MARGIN)
        elif not is_keyword and ("\t" in margin or len(margin) <= len(CLAUSE_MARGIN)):
            yield Replacement(start - len(margin), start, ITEM_MARGIN)
