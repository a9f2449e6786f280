"""Finds the brackets that are open at a place in a statement, however broken the statement is."""

from dataclasses import dataclass

from ..syntax import Token
from .vocabulary import CONSTRUCTS, DATA_KEYS, OBJECT_KEYS, Slot


@dataclass(slots=True)
class OpenBracket:
    keyword: str
    start: int
    """Of the keyword, if it has one."""
    end: int
    count: int = 0
    """How many operands it has so far, annotations aside."""

    @property
    def next_slot(self) -> Slot | None:
        construct = CONSTRUCTS.get(self.keyword)
        return construct.slot(self.count) if construct else None

    @property
    def takes_annotation(self) -> bool:
        return not self.count and self.keyword in CONSTRUCTS and CONSTRUCTS[self.keyword].is_annotated

    @property
    def is_complete(self) -> bool:
        return self.keyword in CONSTRUCTS and CONSTRUCTS[self.keyword].is_complete(self.count)


def open_brackets(tokens: list[Token]) -> list[OpenBracket]:
    """Those still open after the tokens, among which are no comments. The outermost comes first."""
    brackets: list[OpenBracket] = []
    before = Token("", "", 0, 0)
    for token in tokens:
        if token.text == "(" and before.kind == "KEYWORD":
            brackets.append(OpenBracket(before.text, before.start, token.end))
        elif token.text == "(":
            is_second = bool(brackets) and brackets[-1].count > 1
            brackets.append(OpenBracket(DATA_KEYS if is_second else OBJECT_KEYS, token.start, token.end))
        elif token.text == ")":
            if brackets and brackets.pop().keyword != "Annotation" and brackets:
                brackets[-1].count += 1
        elif brackets and token.kind not in ("KEYWORD", "LANGUAGE", "MARK") and before.text != "^^":
            brackets[-1].count += 1
        before = token
    return brackets
