"""Parses one statement."""

from pathlib import Path

from ..lark_grammar import LarkGrammar, Rejection
from ..syntax import DEFAULT_NESTING, Parsed, nesting_problem
from .errors import explain_rejection, unclosed_token
from .lexer import significant

GRAMMAR = LarkGrammar(Path(__file__).with_name("ofn.lark"))


def parse(text: str, nesting: int = DEFAULT_NESTING) -> Parsed:
    tokens = significant(text)
    if problem := unclosed_token(tokens) or nesting_problem(tokens, nesting):
        return Parsed(None, (problem,))
    tree = GRAMMAR.parse(text)
    if isinstance(tree, Rejection):
        return Parsed(None, (explain_rejection(text, tokens, tree.offset, GRAMMAR.accepts),))
    return Parsed(tree)
