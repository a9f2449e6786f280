"""The edits that fixes are made of. They keep comments, indentation and line ends."""

from collections.abc import Iterator

from ...grammars.syntax import Problem, Replacement
from ..lint.finding import Edit, Fix, Place
from .comments import comments_above, comments_beside, following, line_breaks_between, starts_its_line
from .statement import Statement


def replace(place: Place, text: str) -> Edit:
    return Edit(place.file, Replacement(*place.span, text))


def rewriting(place: Place, text: str, is_safe: bool) -> Fix:
    return Fix(f"Change to `{text}`", (replace(place, text),), is_safe)


def removal(statement: Statement, title: str, is_safe: bool) -> Iterator[Fix]:
    """Its comments stay where they are. `removing.py` has the fix that takes care of them."""
    yield Fix(title, (remove(statement),), is_safe)


def from_repairs(statement: Statement, problem: Problem) -> Iterator[Fix]:
    for title, replacements, may_lose_text in problem.repairs:
        edits = tuple(replace(Place(statement, start, end), text) for start, end, text in replacements)
        yield Fix(title, edits, problem.is_sure and not may_lose_text)


def remove(statement: Statement, with_comments: bool = False) -> Edit:
    """Take out the statement, and its lines if they hold nothing else."""
    file, source = statement.file, statement.file.source
    first = (comments_above(statement) or [statement])[0] if with_comments else statement
    last = _last_piece(statement) if with_comments else statement
    tokens = () if with_comments or statement.is_comment else file.notation.tokenize(statement.text)
    inner = [token.text for token in tokens if token.kind == "COMMENT"]
    after = following(last)
    kept = "".join(comment + source.newline + indentation(statement) for comment in inner)
    if after and not line_breaks_between(last, after):
        return Edit(file, Replacement(first.start, after.start, kept))
    if kept or not starts_its_line(first):
        gap = "" if kept else source.before_on_line(first.start)
        start = first.start - (len(gap) - len(gap.rstrip(" \t")))
        return Edit(file, Replacement(start, last.end, kept.rstrip()))
    start = source.line_start(source.line_of(first.start))
    return Edit(file, Replacement(start, source.line_start(source.line_of(last.end) + 1), ""))


def insert_above(statement: Statement, *lines: str) -> Edit:
    """Above the statement's comments too, since they belong to it."""
    first = (comments_above(statement) or [statement])[0]
    if lines and not starts_its_line(first) and _starts_with_comment(statement, lines[0]):
        lines = ("", *lines)  # A comment after another statement on the line would belong to that one.
    start = first.start
    line_break = statement.file.source.newline + indentation(statement)
    return Edit(statement.file, Replacement(start, start, "".join(line + line_break for line in lines)))


def insert_below(statement: Statement, *lines: str) -> Edit:
    end = _last_piece(statement).end
    line_break = statement.file.source.newline + indentation(statement)
    return Edit(statement.file, Replacement(end, end, "".join(line_break + line for line in lines)))


def with_its_comments(statement: Statement) -> list[str]:
    """The lines that move when the statement does."""
    end = _last_piece(statement).end
    return [
        *(comment.text for comment in comments_above(statement)),
        statement.file.text[statement.start : end],
    ]


def indentation(statement: Statement) -> str:
    before = statement.file.source.before_on_line(statement.start)
    return before[: len(before) - len(before.lstrip(" \t"))]


def _last_piece(statement: Statement) -> Statement:
    return [statement, *comments_beside(statement)][-1]


def _starts_with_comment(statement: Statement, line: str) -> bool:
    first = next(statement.file.notation.tokenize(line), None)
    return first is not None and first.kind == "COMMENT"
