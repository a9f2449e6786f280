"""Parses one frame by the grammar."""

from pathlib import Path

from ..lark_grammar import LarkGrammar, Rejection
from ..syntax import Node

GRAMMAR = LarkGrammar(Path(__file__).with_name("manchester.lark"))


def tree_of(text: str) -> Node | None:
    tree = GRAMMAR.parse(text)
    return None if isinstance(tree, Rejection) else tree
