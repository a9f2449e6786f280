"""Finds logical operators, which are good Lisp symbols and would pass for names or for stray text."""

import re
from collections.abc import Iterator

from .. import operators as op
from ..syntax import SPACE, Problem, Token
from .lexer import NAME_END

_WORDS = ("not", "or", "xor", "nor")
_HEADS = (*_WORDS, "if", "iff", "implies", "unless", "forall", "exists", "some", "only", "=>", "->", "<=>")
_SIGNS = rf"[{op.SYMBOLS}{op.NEGATING_PREFIXES}]|{op.COMMANDS}"
COMPOUND = re.compile(
    rf"\([{SPACE}]*+(?:(?i:{'|'.join(_HEADS)})|{_SIGNS}){NAME_END}(?![{SPACE}]*+\([{SPACE}]*+(?i:disjoint-sets))"
)
"""The opening of `(not …)` and the like."""
PREFIX = re.compile(rf"(?i:{'|'.join(_WORDS)}|=>|->)|(?:{_SIGNS})+")
"""A word that governs the statement after it."""

SUSPECTS = op.SYMBOLS + op.COMPARISONS + op.NEGATING_PREFIXES
_SUSPECT = re.compile(rf"[{SUSPECTS}\\]")
_IN_NAME = re.compile(
    rf"""(?P<sign>[{op.SYMBOLS}] | {op.COMMANDS} | \A[{op.COMPARISONS}]
                 | (?<![^£$§&])[{op.NEGATING_PREFIXES}](?![0-9]))
      | \\. | \|[^|]*\|""",
    re.VERBOSE,
)
_ESCAPING = "a name that holds it stands between bars, as in `|a¬b|`"


def misplaced_operators(text: str, tokens: list[Token], is_accepted: bool) -> Iterator[Problem]:
    if is_accepted and not _SUSPECT.search(text) and not _has_operator_word(text):
        return
    heads: list[str] = []  # The first word of each open list.
    data_depth = 0
    for index, token in enumerate(tokens):
        after = tokens[index + 1] if index + 1 < len(tokens) else token._replace(kind="END")
        if token.kind == "OPEN":
            heads.append(after.text.lower())
            data_depth += bool(data_depth) or heads[-1] == "expands-as"
        elif token.kind == "CLOSE":
            del heads[-1:]
            data_depth -= bool(data_depth)
        elif token.kind == "NAME" and not data_depth:
            is_head = index and tokens[index - 1].kind == "OPEN"
            if is_head and not is_accepted:
                is_operator = token.text.lower() in _HEADS
            else:
                is_in_list = len(heads) > 1 and not (is_head and token.text.lower() != "not")
                is_misplaced = after.kind in ("NAME", "OPEN") and (is_in_list or not is_accepted)
                is_operator = is_misplaced and token.text.lower() in _WORDS and (bool(heads) or after.kind == "OPEN")
            if is_operator:
                yield op.unsupported(token.text, token.start, "OnTule")
            for sign in _IN_NAME.finditer(token.text):
                if sign["sign"]:
                    yield op.unsupported(sign["sign"], token.start + sign.start(), "OnTule", _ESCAPING)


def _has_operator_word(text: str) -> bool:
    """In a statement that the grammar accepts, one can hide only in an inner list."""
    return text.count("(") > 1 and not set(_WORDS).isdisjoint(text.lower().replace("(", " ").split())


def is_plain_name(name: str) -> bool:
    return not any(match["sign"] for match in _IN_NAME.finditer(name))
