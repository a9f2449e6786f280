"""The result of a reasoning command, in a form that any client can show."""

from collections.abc import Callable
from typing import Any, NamedTuple

from ...semantics.store.places import Place, place_of
from ...semantics.store.statement import Statement
from . import markdown as md

MOST_ENTRIES = 5000


class Entry(NamedTuple):
    text: str
    where: Statement | Place | None = None
    """Where it leads."""
    depth: int = 0
    is_prose: bool = False
    """Otherwise the text is notation."""

    @property
    def place(self) -> Place | None:
        return self.where and place_of(self.where)

    @property
    def markdown(self) -> str:
        return f"{'  ' * min(self.depth, 30)}- {md.message(self.text) if self.is_prose else md.code(self.text)}"


class Report(NamedTuple):
    title: str
    summary: str
    entries: list[Entry]
    data: dict[str, Any]
    """What the command line prints as JSON."""
    code: str = ""
    language: str = ""

    @property
    def is_short(self) -> bool:
        return not self.entries and not self.code

    @property
    def shown_entries(self) -> list[Entry]:
        hidden = len(self.entries) - MOST_ENTRIES
        return self.entries if hidden <= 0 else [*self.entries[:MOST_ENTRIES], prose(f"and {hidden:,} more")]

    def markdown(self, link: Callable[[Place], str]) -> str:
        rows = (e.markdown + (f" · {link(e.place)}" if e.place else "") for e in self.shown_entries)
        code = md.block(self.code, self.language) if self.code else ""
        parts = (f"# {md.message(self.title)}", md.message(self.summary), code, "\n".join(rows))
        return "\n\n".join(filter(None, parts)) + "\n"

    def plain(self) -> str:
        rows = (f"{'  ' * entry.depth}{entry.text}" for entry in self.entries[:30])
        return "\n".join(filter(None, [f"{self.title}: {self.summary}", self.code[:2000], *rows]))


def prose(text: str, where: Statement | Place | None = None, depth: int = 0) -> Entry:
    return Entry(text, where, depth, is_prose=True)


class Offer(NamedTuple):
    """A code action or a lens that runs a command."""

    title: str
    command: str
    arguments: dict[str, Any]
