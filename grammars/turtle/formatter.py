"""Regular spaces around punctuation, and none at the end of a line. Line breaks, indentation and columns stay."""

from collections.abc import Iterator
from itertools import pairwise

from ..syntax import Replacement, Token
from ..text import LINE_BREAK
from .lexer import tokenize


def changes_within(text: str, start: int) -> Iterator[Replacement]:
    """For a sound statement that stands at `start` in its file."""
    for before, after in pairwise(tokenize(text)):
        gap = text[before.end : after.start]
        wanted = without_trailing_spaces(gap) if LINE_BREAK.search(gap) else _spacing(before, gap, after)
        if wanted != gap:
            yield Replacement(start + before.end, start + after.start, wanted)


def without_trailing_spaces(gap: str) -> str:
    *lines, indentation = LINE_BREAK.split(gap)
    breaks = LINE_BREAK.findall(gap)
    return "".join(line.strip(" \t") + end for line, end in zip(lines, breaks, strict=True)) + indentation


def _spacing(before: Token, gap: str, after: Token) -> str:
    if "^^" in (before.text, after.text) or after.kind == "LANGUAGE" or before.text + after.text in ("[]", "()"):
        return gap
    # Protégé puts a space before a comma and other tools put none; a list may hug its items.
    if after.text in (",", ")") or before.text == "(":
        return gap and " "
    return " " if after.text in (";", ".") else gap or " "
