"""Which comments belong to a statement."""

import re

from ...grammars.text import LINE_BREAK
from .statement import Statement

_MARKERS = re.compile(r"\A(?:#\||[;#/]+)|\|#\Z")
# Banners, switched-off statements and our own directives document nothing.
_NOT_PROSE = re.compile(r"\A(?:[(\[]|ontolens:|\Z)|([-*=.~_#])\1{3}")


def line_breaks_between(first: Statement, second: Statement) -> int:
    return len(LINE_BREAK.findall(first.file.text, first.end, second.start))


def previous(piece: Statement) -> Statement | None:
    return next(piece.file.document.backwards_from(piece.start - 1), None)


def following(piece: Statement) -> Statement | None:
    return next(piece.file.document.onwards_from(piece.end), None)


def starts_its_line(piece: Statement) -> bool:
    before = previous(piece)
    return before is None or line_breaks_between(before, piece) > 0


def comments_above(statement: Statement) -> list[Statement]:
    """The comments on lines of their own that reach down to the statement with no blank line."""
    found: list[Statement] = []
    below = statement
    while (piece := previous(below)) and piece.is_comment and line_breaks_between(piece, below) < 2:
        if not starts_its_line(piece):
            break
        found.append(piece)
        below = piece
    return found[::-1]


def comment_beside(statement: Statement) -> Statement | None:
    after = following(statement)
    return after if after and after.is_comment and not line_breaks_between(statement, after) else None


def comments_beside(statement: Statement) -> list[Statement]:
    """A block comment can have another after it."""
    found: list[Statement] = []
    while comment := comment_beside(found[-1] if found else statement):
        found.append(comment)
    return found


def comments_of(statement: Statement) -> list[str]:
    """Those above it, inside it and beside it."""
    pieces = (*comments_above(statement), statement, *comments_beside(statement))
    tokens = (token for piece in pieces for token in statement.file.notation.tokenize(piece.text))
    return [token.text for token in tokens if token.kind == "COMMENT"]


def shares_its_line(statement: Statement) -> bool:
    """With another statement, which a comment there may describe as well."""
    first, last = [*comments_above(statement), statement][0], [statement, *comments_beside(statement)][-1]
    after = following(last)
    return not starts_its_line(first) or bool(after and not line_breaks_between(last, after))


def doc_comment(statement: Statement) -> str:
    beside = comment_beside(statement)
    comments = [*comments_above(statement), *([beside] if beside else [])]
    texts = (" ".join(_MARKERS.sub("", comment.text).split()) for comment in comments)
    return " ".join(text for text in texts if not _NOT_PROSE.search(text))
