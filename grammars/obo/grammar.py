"""Runs obo.lark, which places the fault in a broken line and gives trees to the editor."""

from pathlib import Path

from ..lark_grammar import LarkGrammar, Rejection
from ..syntax import Node, Token
from .clauses import tag_at
from .lexer import lines
from .tags import FORMS, form_of

_GRAMMAR = LarkGrammar(Path(__file__).with_name("obo.lark"), ("title", *FORMS))


def parse_line(line: str) -> Node | Rejection:
    return _GRAMMAR.parse(line, "title" if line.startswith("[") else form_of(tag_at(line, 0, len(line)) or ""))


def tree_of(text: str) -> Node | None:
    """A statement's sound lines."""
    parsed = ((parse_line(text[start:end]), start) for start, end in lines(text) if text[start] != "!")
    children = [_shifted(tree, start) for tree, start in parsed if isinstance(tree, Node)]
    return Node("statement", children, 0, len(text)) if children else None


def _shifted(item: Node | Token, by: int) -> Node | Token:
    if isinstance(item, Token):
        return Token(item.kind, item.text, item.start + by, item.end + by)
    return Node(item.kind, [_shifted(child, by) for child in item.children], item.start + by, item.end + by)
