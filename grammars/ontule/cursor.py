"""Finds the form and the slot at a place in a statement, however broken the statement is."""

from dataclasses import dataclass, field

from ..syntax import Token
from .forms import DUAL_FORMS, MEMBERSHIP, NAMED_DISJOINT_SET, STATEMENTS, Form, Slot

_TOP = Slot("STATEMENT", forms=(*STATEMENTS.values(), *DUAL_FORMS.values()))


@dataclass(slots=True)
class OpenList:
    opener: Token
    fills: Slot | None
    """The slot of the enclosing list that this one stands in."""
    items: list[Token] = field(default_factory=list)
    """A nested list counts as its opener."""

    @property
    def form(self) -> Form | None:
        head = self.items[0].text.casefold() if self.items else None
        choices = self.fills.forms if self.fills else ()
        form = next((form for form in choices if form.keyword in (head, "")), None)
        second = self.items[1].kind if len(self.items) > 1 else None
        if head == "disjoint-set" and form and second == "NAME":
            return NAMED_DISJOINT_SET
        return MEMBERSHIP if form is None and self.fills is _TOP and second == "OPEN" else form

    @property
    def arguments(self) -> list[Token]:
        form = self.form
        return self.items[1:] if form and form.keyword else self.items

    @property
    def next_slot(self) -> Slot | None:
        form = self.form
        if form is None and self.fills is _TOP and len(self.items) == 1:
            return MEMBERSHIP.slot(1)
        return form.slot(len(self.arguments)) if form else None


def open_lists(tokens: list[Token], offset: int) -> list[OpenList]:
    """The lists still open after the tokens that end by the offset, outermost first."""
    lists: list[OpenList] = []
    for token in tokens:
        if token.end > offset:
            break
        if token.kind == "CLOSE":
            del lists[-1:]
            continue
        fills = _TOP if not lists else lists[-1].next_slot if token.kind == "OPEN" else None
        if lists:
            lists[-1].items.append(token)
        if token.kind == "OPEN":
            lists.append(OpenList(token, fills))
    return lists
