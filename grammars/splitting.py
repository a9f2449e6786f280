"""The loop that every notation's splitter runs."""

import re
from collections.abc import Callable, Iterator

from .document import PieceKind, Span

_SIMPLE, _COMMENT = 1, 2


def pieces(
    pattern: re.Pattern[str], end_of_other: Callable[[str, int], tuple[int, PieceKind]], text: str, offset: int
) -> Iterator[Span]:
    """The pattern's three groups match a simple statement, a comment, and the first character of anything else."""
    statement = PieceKind.STATEMENT
    while match := pattern.match(text, offset):
        group = match.lastindex or 0
        start, offset = match.span(group)
        if group == _SIMPLE:
            yield start, offset, statement
        elif group == _COMMENT:
            yield start, offset, PieceKind.COMMENT
        else:
            offset, kind = end_of_other(text, start)
            yield start, offset, kind
