"""Cuts a parsed file into pieces: the head, each element under the root, comments, and whatever is left."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from ..document import PieceKind
from ..syntax import Problem, quoted
from .elements import Element
from .parser import Tree

_BETWEEN = re.compile(r"(?s)(<!--.*?-->)|(<\?.*?\?>)|<!\[CDATA\[.*?\]\]>|[^\s\ufeff<](?:[^<]*[^\s\ufeff<])?")
_FIRST = re.compile(r"[^\s\ufeff]")


class Role(Enum):
    HEAD = auto()
    """From the start of the file to the end of the root's start tag."""
    ELEMENT = auto()
    OTHER = auto()
    """A comment, an instruction, the root's end tag, or text with a problem."""


class Part(NamedTuple):
    start: int
    end: int
    kind: PieceKind
    role: Role = Role.OTHER
    element: Element | None = None
    """The root, for the head."""
    problem: Problem | None = None
    """With offsets in the file."""


def parts_of(tree: Tree, is_wrapped: bool) -> list[Part]:
    """Unless the root only wraps the statements, it is itself the one statement."""
    parts = list(_sound_parts(tree, tree.root, is_wrapped)) if tree.root else []
    if tree.fault is None:
        return parts
    # The last piece holds the fault, and all that could not be read.
    while parts and parts[-1].end > tree.fault.start and parts[-1].role is Role.OTHER:
        parts.pop()
    first = _FIRST.search(tree.text, parts[-1].end if parts else 0)
    if first is None:
        return [*parts[:-1], parts[-1]._replace(problem=tree.fault)] if parts else []
    start = min(first.start(), max(tree.fault.start, parts[-1].end if parts else 0))
    end = max(len(tree.text.rstrip()), tree.fault.end, first.end())
    return [*parts, Part(start, end, PieceKind.UNFINISHED, problem=tree.fault)]


def _sound_parts(tree: Tree, root: Element, is_wrapped: bool) -> Iterator[Part]:
    text, statement = tree.text, PieceKind.STATEMENT
    first = _FIRST.search(text)
    start = first.start() if first else 0
    if is_wrapped:
        done = root.start_tag_end(text)
        yield Part(start, done, statement, Role.HEAD, root)
        for element in root.children[: -1 if len(tree.unclosed) > 1 else None]:
            if not text[done : element.start].isspace():
                yield from _between(text, done, element.start)
            done = element.end(text)
            yield Part(element.start, done, statement, Role.ELEMENT, element)
    if tree.unclosed:
        return
    end = root.end(text)
    if not is_wrapped:
        yield Part(start, end, statement, Role.ELEMENT, root)
    elif end > (done := max(root.start_tag_end(text), *(last.end(text) for last in root.children[-1:]), 0)):
        yield from _between(text, done, root.closed_at)
        yield Part(root.closed_at, end, statement)
    if tree.fault is None:
        yield from _between(text, end, len(text))


def _between(text: str, start: int, end: int) -> Iterator[Part]:
    for found in _BETWEEN.finditer(text, start, end):
        if found.lastindex:
            yield Part(*found.span(), PieceKind.COMMENT if found.lastindex == 1 else PieceKind.STATEMENT)
        else:
            problem = Problem(f"the text {quoted(found[0])} stands between elements, and says nothing", *found.span())
            yield Part(*found.span(), PieceKind.STATEMENT, problem=problem)
