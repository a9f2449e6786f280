"""Finds logical operators that would pass for the names of nodes or for attributes."""

import re
from collections.abc import Iterator

from .. import operators as op
from ..syntax import Node, Problem, Token
from .lexer import KEYWORDS, significant

WORDS = ("not", "or", "and")
"""These would pass for labels."""
_BUILT_IN = {**dict.fromkeys(("∈", r"\in"), "e"), **dict.fromkeys(("⊆", "⊂", "⊑", r"\subseteq", r"\subset"), "s")}
_SIGN = re.compile(
    rf"[{op.SYMBOLS}]|{op.COMMANDS}|\|\|?|(?<!\w)\u0338|\A(?:!=|<>\Z|&&?\Z|[{op.NEGATING_PREFIXES}](?![0-9]))"
)
_SUSPECT = re.compile(rf"[{op.SYMBOLS}{op.NEGATING_PREFIXES}∈⊆⊂⊑\u0338\\|&]|<>|\b(?i:{'|'.join(WORDS)})\b")


def misplaced_operators(text: str, tree: Node | None) -> Iterator[Problem]:
    """`tree` is what the grammar made of the text."""
    if not _SUSPECT.search(text):
        return
    names = [token for token in significant(text) if token.kind == "NAME"]
    labels = set(_labels(tree) if tree else [] if names and names[0].text in KEYWORDS else names)
    for name in names:
        if name in labels and name.text in _BUILT_IN:
            meant = _BUILT_IN[name.text]
            yield op.near_miss(name.text, name.start, f"would be an attribute; did you mean `{meant}`?", [meant])
        elif name in labels and name.text.lower() in WORDS:
            yield op.unsupported(name.text, name.start, "a network", "an attribute needs another name")
        else:
            yield from (
                op.unsupported(s.group(), name.start + s.start(), "a network") for s in _SIGN.finditer(name.text)
            )


def is_plain_name(name: str, is_label: bool) -> bool:
    return not _SIGN.search(name) and not (is_label and (name.lower() in WORDS or name in _BUILT_IN))


def _labels(tree: Node) -> Iterator[Token]:
    return (node.tokens()[0] for node in tree.walk() if isinstance(node, Node) and node.kind in ("arc", "arc_asked"))
