"""Parses one OnTule statement."""

import re
from pathlib import Path

from ..lark_grammar import LarkGrammar, Rejection
from ..operators import refusal
from ..syntax import DEFAULT_NESTING, SPACE, Node, Parsed, Replacement, Token, nesting_problem, replaced
from .errors import explain_rejection, repeated_clause, unclosed_token
from .lexer import GARBLING, tokenize
from .operators import SUSPECTS, misplaced_operators

GRAMMAR = LarkGrammar(Path(__file__).with_name("ontule.lark"))

_OTHER = rf"""{SPACE}()";'`,|\\{GARBLING.suspects}{SUSPECTS}"""
_PLAIN_NAME = rf"([^{_OTHER}#0-9+.-][^{_OTHER}]*+)"
SIMPLE_STATEMENT = re.compile(rf"\((?:(subclass-of|instance) {_PLAIN_NAME}|(defconcept)) {_PLAIN_NAME}\)")
"""The bulk of a large ontology. Tests hold that these parse as the grammar would parse them."""


def parse(text: str, nesting: int = DEFAULT_NESTING) -> Parsed:
    if match := SIMPLE_STATEMENT.fullmatch(text):
        return Parsed(_simple_tree(match))
    return GARBLING.parse(text, lambda sound: parse_by_grammar(sound, nesting))


def parse_by_grammar(text: str, nesting: int = DEFAULT_NESTING) -> Parsed:
    everything = list(tokenize(text))
    tokens = [token for token in everything if token.kind != "COMMENT"]
    if problem := unclosed_token(tokens) or nesting_problem(tokens, nesting):
        return Parsed(None, (problem,))
    comments = [token for token in everything if token.kind == "COMMENT"]
    text = replaced(text, [Replacement(c.start, c.end, " " * len(c.text)) for c in comments])
    tree = GRAMMAR.parse(text)
    if refused := refusal(misplaced_operators(text, tokens, is_accepted=isinstance(tree, Node))):
        return refused
    if isinstance(tree, Rejection):
        return Parsed(None, (explain_rejection(text, tokens, tree.offset, GRAMMAR.accepts),))
    problem = repeated_clause(tree)
    return Parsed(None, (problem,)) if problem else Parsed(tree)


def _simple_tree(match: re.Match[str]) -> Node:
    keyword = match[1] or match[3]
    kind, end = keyword.replace("-", "_"), match.end()
    children: list[Node | Token] = [
        Token("LPAR", "(", 0, 1),
        Token(kind.upper(), keyword, 1, 1 + len(keyword)),
    ]
    children += [Token("NAME", match[group], *match.span(group)) for group in (2, 4) if match[group]]
    children.append(Token("RPAR", ")", end - 1, end))
    return Node(kind, children, 0, end)
