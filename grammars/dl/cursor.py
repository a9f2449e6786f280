"""Finds the brackets that are open at a place in a sentence, however broken the sentence is."""

from dataclasses import dataclass, field

from ..syntax import Token

_SLOTS = {
    "ALL": ("role", "concept"),
    "EXISTS": ("count", "role", "concept"),
    "FILLS": ("role", "constant"),
    "SOME": ("role", "concept"),
    "AT-MOST": ("count", "role"),
    "NOT": ("concept",),
}
_REPEATED_SLOTS = {"AND": "concept", "OR": "concept", "ONE-OF": "constant"}


@dataclass(slots=True)
class OpenBracket:
    opener: Token
    items: list[Token] = field(default_factory=list)
    """A nested bracket counts as its opener, and a role's colon does not count."""

    @property
    def operator(self) -> str:
        return self.items[0].text.upper() if self.items and self.opener.text == "[" else ""

    @property
    def next_slot(self) -> str | None:
        """`operator`, `concept`, `role`, `count` or `constant`; None if the bracket is full or unknown."""
        if not self.items:
            return "operator"
        slots = _SLOTS.get(self.operator, ())
        return _REPEATED_SLOTS.get(self.operator) or next(iter(slots[len(self.items) - 1 :]), None)


def open_brackets(tokens: list[Token], offset: int) -> list[OpenBracket]:
    """Those still open after the tokens that end by the offset, outermost first."""
    brackets: list[OpenBracket] = []
    for token in tokens:
        if token.end > offset:
            break
        if token.text in (")", "]"):
            del brackets[-1:]
            continue
        if brackets and token.text != ":":
            brackets[-1].items.append(token)
        if token.text in ("(", "["):
            brackets.append(OpenBracket(token))
    return brackets
