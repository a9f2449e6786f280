"""Parses one sentence, expectation or concept."""

from pathlib import Path

from ..lark_grammar import LarkGrammar, Rejection
from ..syntax import DEFAULT_NESTING, Parsed, nesting_problem
from .errors import explain_rejection
from .lexer import GARBLING, tokenize

GRAMMAR = LarkGrammar(Path(__file__).with_name("dl.lark"), ("statement", "concept"))


def parse(text: str, nesting: int = DEFAULT_NESTING, start: str = "statement") -> Parsed:
    def parse_sound(sound: str) -> Parsed:
        if sound.count("[") + sound.count("(") > nesting and (problem := nesting_problem(tokenize(sound), nesting)):
            return Parsed(None, (problem,))
        tree = GRAMMAR.parse(sound, start)
        if isinstance(tree, Rejection):
            return Parsed(None, (explain_rejection(sound, tree.offset, lambda tried: GRAMMAR.accepts(tried, start)),))
        return Parsed(tree)

    return GARBLING.parse(text, parse_sound)
