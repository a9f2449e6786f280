"""What may be typed at a place in a net: only what is visible from there."""

from itertools import pairwise

from ....grammars.pnet.lexer import tokenize
from ...logic.names import Kind
from ...store.notation import Site, Snippet
from ...store.source_file import SourceFile
from ...store.statement import Statement
from .building import layout_of
from .net import GENERAL_STATEMENTS, Node

_SNIPPETS = (
    Snippet("node", "node ${1:NAME}.", "Declares nodes in this space."),
    Snippet("space", "space ${1:NAME} {\n  $0\n}", "Opens a space below this one."),
)
_LABELS = {
    "e": "is an element of",
    "s": "is a subset of",
    "form": "has as its pattern",
    "forall": "holds for every",
    "given": "has as its premise",
}


def opening_site(file: SourceFile, offset: int, start: int, end: int) -> Site:
    return Site(start, end, snippets=_SNIPPETS, words=_visible(file, offset), word_kind=Kind.NODE)


def site(statement: Statement, offset: int) -> Site | None:
    file, place = statement.file, statement.start + offset
    everything = list(tokenize(statement.text))
    word = next((t for t in everything if t.start < offset <= t.end and t.kind != "PUNCTUATION"), None)
    if word and word.kind != "NAME":
        return None
    start, end = (word.start, word.end) if word else (offset, offset)
    before = [token.text for token in everything if token.end <= start and token.kind != "COMMENT"]
    net = layout_of(file.store).net
    spaces = Site(start, end, words=tuple(net.spaces), word_kind=Kind.SPACE)
    if not before or before[-1] in (".", "{", "}"):
        return opening_site(file, place, start, end)
    if before[0] == "space":
        return (
            spaces
            if "below" in before
            else Site(start, end, snippets=(Snippet("below", "below"),) * (len(before) == 2))
        )
    if before[0] == "node":
        return None
    if before[-1] == "::":
        return Site(start, end, words=tuple(net.names_in(before[-2] if len(before) > 1 else "")), word_kind=Kind.NODE)
    if (len(before) - 2 * before.count("::")) % 2:
        labels = tuple(sorted({arc.label for arc in net.arcs} - _LABELS.keys()))
        built_in = tuple(Snippet(label, label, meaning) for label, meaning in _LABELS.items())
        return Site(start, end, snippets=built_in, words=labels, word_kind=Kind.LABEL)
    if before[-1] == "forall":
        forms = [name for label, name in pairwise(before) if label == "form"]
        return Site(start, end, words=tuple(f"{f}::{n}" for f in forms for n in net.names_in(f)), word_kind=Kind.NODE)
    is_premise = before[-1] == "given" and not {GENERAL_STATEMENTS.name, "form", "forall"}.isdisjoint(before)
    return (
        spaces
        if before[-1] == "form" or is_premise
        else Site(start, end, words=_visible(file, place), word_kind=Kind.NODE)
    )


def _visible(file: SourceFile, offset: int) -> tuple[str, ...]:
    """Nearest first. One that a nearer node hides needs its space."""
    layout = layout_of(file.store)
    net, here = layout.net, layout.space_at(offset)
    nodes = (Node(space, name) for space in net.lattice.upwards(here) for name in net.names_in(space))
    return (*(net.name_from(node, here) for node in nodes), GENERAL_STATEMENTS.name)
