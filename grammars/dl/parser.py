"""Parses one sentence, expectation or concept."""

from pathlib import Path

from ..lark_grammar import LarkGrammar, Rejection
from ..operators import refusal
from ..syntax import DEFAULT_NESTING, Parsed, nesting_problem
from .errors import explain_rejection
from .lexer import GARBLING, tokenize
from .operators import arrow_between_concepts, misplaced_operators

GRAMMAR = LarkGrammar(Path(__file__).with_name("dl.lark"), ("statement", "concept"))


def parse(text: str, nesting: int = DEFAULT_NESTING, start: str = "statement") -> Parsed:
    def accepts(tried: str) -> bool:
        return GRAMMAR.accepts(tried, start)

    def parse_sound(sound: str) -> Parsed:
        if sound.count("[") + sound.count("(") > nesting and (problem := nesting_problem(tokenize(sound), nesting)):
            return Parsed(None, (problem,))
        if refused := refusal(misplaced_operators(sound, accepts)):
            return refused
        tree = GRAMMAR.parse(sound, start)
        if isinstance(tree, Rejection):
            return Parsed(None, (explain_rejection(sound, tree.offset, accepts),))
        return Parsed(tree)

    return refusal(arrow_between_concepts(text)) or GARBLING.parse(text, parse_sound)
