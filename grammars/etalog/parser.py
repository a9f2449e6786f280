"""Parses one Etalog statement."""

import re
from pathlib import Path

from ..lark_grammar import LarkGrammar, Rejection
from ..operators import refusal
from ..syntax import DEFAULT_NESTING, Node, Parsed, Problem, Token, nesting_problem, repair
from .errors import explain_rejection
from .lexer import GARBLING, tokenize
from .operators import WORDS, misplaced_operators


def _by_first_letter(kind: str, word: str) -> str:
    """In a script without capitals, the position decides."""
    return "SMALL" if word[0].islower() else "CAPITALISED" if word[0].isupper() or word[0].istitle() else kind


GRAMMAR = LarkGrammar(
    Path(__file__).with_name("etalog.lark"), retyped=dict.fromkeys(("CAPITALISED", "SMALL"), _by_first_letter)
)

_NAME = r"[A-Z][A-Za-z0-9_]*+"
_RELATION = rf"(?!is[A-Z]|(?i:{'|'.join(WORDS)})\()([a-z][A-Za-z0-9_]*+)"
SIMPLE_FACT = re.compile(rf"""(?:({_NAME})\(({_NAME})|{_RELATION}\(({_NAME}), (?:({_NAME})|("[ !#-\[\]-~]*+")))\)\.""")
"""The bulk of a large fact base. Tests hold that these parse as the grammar would parse them."""


def parse(text: str, nesting: int = DEFAULT_NESTING, lacks_full_stop: bool = False) -> Parsed:
    if match := SIMPLE_FACT.fullmatch(text):
        return Parsed(_simple_tree(match))
    return GARBLING.parse(text, lambda sound: parse_by_grammar(sound, nesting, lacks_full_stop))


def parse_by_grammar(text: str, nesting: int = DEFAULT_NESTING, lacks_full_stop: bool = False) -> Parsed:
    if text.count("(") > nesting and (problem := nesting_problem(tokenize(text), nesting)):
        return Parsed(None, (problem,))
    tree = GRAMMAR.parse(text)
    if refused := refusal(misplaced_operators(text, tree if isinstance(tree, Node) else None)):
        return refused
    if isinstance(tree, Rejection):
        return Parsed(None, (explain_rejection(text, tree.offset, GRAMMAR.accepts),))
    if lacks_full_stop and not text.endswith("."):
        repairs = repair("Add the missing `.`", tree.end, tree.end, ".")
        return Parsed(None, (Problem("a `.` is missing after this, or a `,`", tree.end - 1, tree.end, repairs),))
    return Parsed(tree)


def _simple_tree(match: re.Match[str]) -> Node:
    kinds = ("CAPITALISED", "CAPITALISED", "SMALL", "CAPITALISED", "CAPITALISED", "STRING")
    parts: list[Node | Token] = []
    for group, kind in enumerate(kinds, 1):
        if match[group]:
            start, end = match.span(group)
            mark = match.string[end]
            parts += (Token(kind, match[group], start, end), Token(_MARKS[mark], mark, end, end + 1))
    end = match.end() - 1
    propositions = Node("propositions", [Node("functional", parts, 0, end)], 0, end)
    return Node("facts", [propositions, Token("DOT", ".", end, end + 1)], 0, end + 1)


_MARKS = {"(": "LPAR", ",": "COMMA", ")": "RPAR"}
