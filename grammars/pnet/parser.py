"""Parses one statement of a net, or a pattern."""

import re
from pathlib import Path

from ..lark_grammar import LarkGrammar, Rejection
from ..operators import refusal
from ..similar import nearest
from ..syntax import Node, Parsed, Problem, Token, quoted, repair
from .lexer import GARBLING, KEYWORDS, significant
from .operators import WORDS, misplaced_operators

GRAMMAR = LarkGrammar(Path(__file__).with_name("pnet.lark"), ("statement", "pattern"))

_NAME = r"[A-Za-z0-9_<>-]++"
_NODE = rf"(?!<>[ .]){_NAME}"
_LABEL = rf"(?!(?i:{'|'.join(WORDS)}) ){_NODE}"
SIMPLE_ARCS = re.compile(rf"(?!node |space ){_NODE}(?: {_LABEL} {_NODE})++\.")
"""The bulk of a large net. Tests hold that these parse as the grammar would parse them."""
_WORD = re.compile(_NAME)


def parse(text: str, start: str = "statement") -> Parsed:
    if start == "statement" and SIMPLE_ARCS.fullmatch(text):
        return Parsed(_simple_tree(text))
    return GARBLING.parse(text, lambda sound: parse_by_grammar(sound, start))


def parse_by_grammar(text: str, start: str = "statement") -> Parsed:
    tree = GRAMMAR.parse(text, start)
    if refused := refusal(misplaced_operators(text, tree if isinstance(tree, Node) else None)):
        return refused
    return Parsed(None, (_explain(text, tree.offset, start),)) if isinstance(tree, Rejection) else Parsed(tree)


def _simple_tree(text: str) -> Node:
    subject, *rest = (Token("NAME", word.group(), *word.span()) for word in _WORD.finditer(text))
    children: list[Node | Token] = [Node("reference", [subject], 0, subject.end)]
    for label, end in zip(rest[::2], rest[1::2], strict=True):
        children.append(Node("arc", [label, Node("reference", [end], end.start, end.end)], label.start, end.end))
    return Node("arcs", [*children, Token("DOT", ".", len(text) - 1, len(text))], 0, len(text))


def _explain(text: str, offset: int, start: str) -> Problem:
    tokens = significant(text)
    if not tokens:
        return Problem("there is nothing here to read", 0, len(text))
    first, last = tokens[0], tokens[-1]
    culprit = next((token for token in tokens if token.end > offset), None)
    if last.kind == "UNCLOSED":
        return Problem("this string is never closed", last.start, last.start + 1)
    for keyword in nearest(first.text.lower(), KEYWORDS, most=1) if first.text not in KEYWORDS else ():
        if GRAMMAR.accepts(keyword + text[first.end :]):
            repairs = repair(f"Change to `{keyword}`", first.start, first.end, keyword)
            return Problem(
                f"{quoted(first.text)} is no keyword; did you mean `{keyword}`?", first.start, first.end, repairs
            )
    closer = " {" if first.text == "space" else "."
    if culprit is None and GRAMMAR.accepts(text + closer, start):
        repairs = repair(f"Add the missing `{closer.strip()}`", last.end, last.end, closer)
        return Problem(f"a `{closer.strip()}` is missing after this", last.start, last.end, repairs)
    culprit = culprit or last
    if culprit.kind == "MARK":
        advice = {":": "a node of another space is written `S1::d`", "?": "variables stand only in a question"}
        message = f"`{culprit.text}` cannot stand here; {advice.get(culprit.text, 'a comment starts with `//`')}"
    elif first.text in KEYWORDS and start == "statement":
        shape = "`node NAME, NAME.`" if first.text == "node" else "`space NAME {` or `space NAME below NAME, NAME {`"
        message = f"expected {shape}, but found {quoted(culprit.text)}"
    else:
        message = "expected a node, then a label and a node for each arc, as in `Fido e DOGS.`"
    return Problem(message, culprit.start, culprit.end)
