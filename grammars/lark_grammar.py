"""Runs a `.lark` grammar on one statement and gives our own nodes."""

from collections.abc import Callable, Mapping
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from .syntax import Node, Token

if TYPE_CHECKING:
    from lark import Lark

Retype = Callable[[str, str], str]


class Rejection(NamedTuple):
    offset: int
    """The start of the first token that does not fit, or the text's length if it ends too soon."""


class LarkGrammar:
    """Lark is imported and the tables are built on first use: many files need only the fast paths."""

    def __init__(
        self, path: Path, starts: tuple[str, ...] = ("statement",), retyped: Mapping[str, Retype] | None = None
    ) -> None:
        """`retyped` gives, for some terminals, the kind that a token really has, from its kind and text."""
        self._retyped = retyped or {}
        self._path = path
        self._starts = starts

    @cached_property
    def _lark(self) -> "Lark":
        from lark import Lark

        # Building nodes as LALR reduces avoids Lark's `Transformer`, which recurses.
        return Lark(
            self._path.read_text(encoding="utf-8"),
            parser="lalr",
            start=list(self._starts),
            keep_all_tokens=True,
            maybe_placeholders=False,
            tree_class=_node,
            lexer_callbacks=dict.fromkeys(self._retyped, self._retype),
        )

    def parse(self, text: str, start: str = "statement") -> Node | Rejection:
        from lark import UnexpectedInput, UnexpectedToken

        try:
            tree: Any = self._lark.parse(text, start)
        except UnexpectedInput as error:
            ends_early = isinstance(error, UnexpectedToken) and error.token.type == "$END"
            return Rejection(len(text) if ends_early else error.pos_in_stream or 0)
        return tree

    def _retype(self, token: Any) -> Any:
        token.type = self._retyped[token.type](token.type, token.value)
        return token

    def accepts(self, text: str, start: str = "statement") -> bool:
        return isinstance(self.parse(text, start), Node)


def _node(kind: str, children: list[Any]) -> Node:
    if kind.startswith("_"):
        # Lark splices this into its parent. A repetition comes here once an item, so do no work for it.
        return Node(kind, children, 0, 0)
    ours = [c if type(c) is Node else Token(c.type, c.value, c.start_pos, c.end_pos) for c in children]
    return Node(str(kind), ours, ours[0].start, ours[-1].end)
