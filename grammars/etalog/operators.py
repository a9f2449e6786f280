"""Finds negation, disjunction and the like, which Etalog lacks, and the near misses of its `->` and `,`."""

import re
from collections.abc import Iterator

from .. import operators as op
from ..syntax import Node, Problem, Token, repair
from .lexer import significant, tokenize

WORDS = ("not", "neg", "nor", "isNot", "isNotA", "unless", "or", "xor", "and", "some", "only")
"""These would pass for relations."""
_WORD = re.compile(rf"\b(?i:{'|'.join(WORDS)})\b")

_SPELLINGS = (
    r"=> ==> --> ---> ->> ~> ⇒ ⟹ ⟶ \to \rightarrow \Rightarrow \longrightarrow \implies",
    r":- <- <-- ← ⇐ ⟵ \leftarrow \Leftarrow",
    r"<-> <=> ↔ ⇔ ≡ \iff \equiv \leftrightarrow \Leftrightarrow",
)
_ARROWS, _BACKWARDS, _BOTH_WAYS = map(str.split, _SPELLINGS)
_SIGNS = [spelling for spelling in op.MEANINGS if not spelling.isalpha() and spelling != "\u0338"]
_SIGN = re.compile(op.any_of({*_SIGNS, *_ARROWS, *_BACKWARDS, *_BOTH_WAYS, "=="}))


def misplaced_operators(text: str, tree: Node | None) -> Iterator[Problem]:
    """`tree` is what the grammar made of the text. It accepts none of the signs."""
    if tree is None:
        signs = _SIGN.finditer(op.masked(text, tokenize(text)))
        yield from (_explain(text, sign.group(), sign.start()) for sign in signs if sign.group() != "->")
    if _WORD.search(text):
        words = _in_broken(significant(text)) if tree is None else _in_sound(tree)
        yield from (_explain(text, word.text, word.start) for word in words)


def _in_sound(tree: Node) -> Iterator[Token]:
    for node in tree.walk():
        if isinstance(node, Node) and node.kind in ("pair", "functional"):
            word = node.tokens()[0]
            # `Not(?gate)` is a class, but `Not(Banned(?x))` is applied to a proposition.
            if word.text in WORDS or (_WORD.fullmatch(word.text) and (node.kind == "pair" or node.nodes())):
                yield word


def _in_broken(tokens: list[Token]) -> Iterator[Token]:
    for index, token in enumerate(tokens):
        is_label = index and tokens[index - 1].kind == "HEADER"
        is_command = index and tokens[index - 1].text == "\\"
        if not is_label and not is_command and (token.text in WORDS or token.text in ("Not", "NOT", "OR", "AND")):
            yield token


def _explain(text: str, written: str, start: int) -> Problem:
    if written in _ARROWS:
        return op.near_miss(written, start, "is not Etalog's arrow; did you mean `->`?", ["->"], "->")
    if written == "==":
        return op.near_miss(written, start, "is not Etalog's equality; did you mean `=`?", ["="], "=")
    if written in _BACKWARDS:
        return op.near_miss(written, start, "is not Etalog's arrow; write the premise first, then `->`", ())
    if written in _BOTH_WAYS:
        return op.near_miss(written, start, "is not Etalog's arrow; write one rule with `->` for each direction", ())
    meaning = op.meaning_of(written)
    if meaning == op.CONJUNCTION:
        gap = start - len(text[:start].rstrip(" "))
        repairs = repair("Change to `,`", start - gap, start + len(written), ",")
        return op.unsupported(written, start, "Etalog", "separate propositions with `,`", repairs)
    advice = {
        op.NEGATION: "state what does hold, with a class or a relation of its own",
        op.DISJUNCTION: "for a choice in a premise, write one rule for each case",
        op.EXISTENTIAL: "a variable that is not in the premise is existential",
        op.UNIVERSAL: "the variables of a premise are universal",
    }
    return op.unsupported(written, start, "Etalog", advice.get(meaning, ""))
