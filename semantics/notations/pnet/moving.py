"""Moves a node's declaration to another space. Its arcs stay, and every mention keeps its meaning."""

from collections.abc import Iterator

from ....grammars.syntax import Replacement
from ...lint.finding import Edit, Fix, Place
from ...logic.axioms import NetNode
from ...store import edits
from ...store.comments import following, line_breaks_between
from .building import Layout
from .lattice import BOTTOM, TOP
from .net import Node

_MOST_DESTINATIONS = 8


def moves(layout: Layout, node: Node) -> Iterator[Fix]:
    """To each space above, and to each directly below."""
    net, declaration = layout.net, layout.declarations.get(node)
    if declaration is None or declaration.statement.problems or layout.unclosed:
        return
    below = (space for space in net.spaces if space != BOTTOM and node.space in net.lattice.parents(space))
    free = [space for space in (*net.lattice.upwards(node.space), *below) if space not in net.declarers(node.name)]
    for space in list(dict.fromkeys(free))[:_MOST_DESTINATIONS]:
        changes = (_undeclare(declaration), _declare(layout, node, space), *_requalify(layout, node, space))
        yield Fix(f"Move {node.name} to {space}", changes, is_safe=False)


def _undeclare(declaration: NetNode) -> Edit:
    statement = declaration.statement
    if len(statement.axioms) == 1:
        return edits.remove(statement)
    names, index = statement.mentions, statement.axioms.index(declaration)
    start, end = (names[index - 1].end, names[index].end) if index else (names[0].start, names[1].start)
    gone = statement.text[start:end]
    return edits.replace(
        Place(statement, start, end),
        gone.replace(",", "", 1).replace(names[index].spelling, "", 1) if "//" in gone else "",
    )


def _declare(layout: Layout, node: Node, space: str) -> Edit:
    line, file = f"node {node.name}.", layout.file
    lists = (axiom.statement for other, axiom in layout.declarations.items() if other.space == space)
    if statement := next((statement for statement in lists if not statement.problems), None):
        return edits.replace(Place(statement, statement.mentions[-1].end, statement.mentions[-1].end), f", {node.name}")
    if space == TOP or space not in layout.openings:
        return edits.insert_above(next(iter(layout.space_of)), line)
    opening = layout.openings[space].statement
    after = following(opening)
    is_inline = after is not None and not line_breaks_between(opening, after) and not after.is_comment
    text = f" {line}" if is_inline else f"{file.source.newline}{edits.indentation(opening)}  {line}"
    return Edit(file, Replacement(opening.end, opening.end, text))


def _requalify(layout: Layout, node: Node, space: str) -> Iterator[Edit]:
    declarers = [space if declarer == node.space else declarer for declarer in layout.net.declarers(node.name)]
    for statement, reference, written_in, meant in layout.uses_of({node.name}):
        home = space if meant == node else meant.space
        if meant.is_ordinary and (meant == node or not reference.qualifier):
            start = (
                next(m for m in reversed(statement.mentions) if m.end <= reference.start).start
                if reference.qualifier
                else reference.start
            )
            text = node.name if layout.net.lattice.nearest(declarers, written_in) == [home] else f"{home}::{node.name}"
            if statement.text[start : reference.end] != text:
                yield edits.replace(Place(statement, start, reference.end), text)
