"""Formats a file. Comments and meaning stay, and so does any statement that has a syntax error."""

from collections.abc import Iterator

from ...grammars.formatting import lay_out
from ...grammars.syntax import Replacement
from ...grammars.text import LINE_BREAK
from ..base.budget import Budget
from ..store.source_file import SourceFile
from ..store.statement import Statement

_MOST_LINE_BREAKS = 3


def formatting_changes(file: SourceFile, budget: Budget) -> Iterator[Replacement]:
    notation, text = file.notation, file.text
    style_of, margin_of = notation.styles(file), notation.margins(file)
    previous: Statement | None = None
    margin, follows_broken = "", False
    for statement in file.document:
        budget.tick()
        start = previous.end if previous else 0
        gap = new_gap = text[start : statement.start]
        starts_line = previous is None or bool(LINE_BREAK.search(gap))
        if starts_line:
            margin = LINE_BREAK.split(gap)[-1]
        # Layout decides where a broken statement ends, so the text around one stays as it is.
        if not statement.problems and not follows_broken:
            if starts_line:
                margin = _blanks(margin) if (wanted := margin_of(statement)) is None else wanted
                new_gap = _line_breaks(gap, is_first=previous is None) + margin
            elif not statement.is_comment or not gap or gap.strip(" \t"):
                new_gap = " "
        if new_gap != gap:
            yield Replacement(start, statement.start, new_gap)
        stays = statement.is_comment or statement.problems or _touches_broken_digits(statement)
        tree = None if stays else notation.syntax(statement)
        new = (
            lay_out(statement.text, notation.tokenize(statement.text), _blanks(margin), style_of(tree))
            if tree
            else statement.text
        )
        new = new.rstrip() if statement.is_comment else new
        if new != statement.text:
            yield Replacement(statement.start, statement.end, new)
        previous = statement
        follows_broken = follows_broken if statement.is_comment else bool(statement.problems)
    end = previous.end if previous else 0
    last_break = LINE_BREAK.search(text, end)
    ending = "" if previous is None else last_break.group() if last_break else file.source.newline
    if text[end:] != ending and not (previous and previous.problems):
        yield Replacement(end, len(text), ending)


def _touches_broken_digits(statement: Statement) -> bool:
    """No space is put before a broken statement, so tidying `1 .` in `1 .5` would make a number of the two."""
    file, end = statement.file, statement.end
    following = file.document.piece_at(end) if file.text[end : end + 1].isdigit() else None
    return bool(following and following.problems)


def _line_breaks(gap: str, is_first: bool) -> str:
    """At most two blank lines. A form feed, which divides a Lisp file into pages, stays on a line of its own."""
    breaks = LINE_BREAK.findall(gap)
    if "\f" in gap and breaks:
        return f"{'' if is_first else breaks[0]}\f{breaks[-1]}"
    return "" if is_first else "".join(breaks[:_MOST_LINE_BREAKS])


def _blanks(margin: str) -> str:
    return "".join(character if character == "\t" else " " for character in margin if character not in "\f\ufeff\x1a")
