"""Partitioned networks in the editor."""

from collections.abc import Iterator
from itertools import groupby

from ...grammars.syntax import quoted
from ...semantics.api.net import Net
from ...semantics.base.budget import Budget
from ...semantics.logic.names import Kind
from ...semantics.notations.pnet.building import layout_of
from ...semantics.notations.pnet.general import has_given, sound_statements
from ...semantics.notations.pnet.moving import moves
from ...semantics.notations.pnet.net import FORM, GIVEN
from ...semantics.reasoning.nets.formula import Formula
from ...semantics.store.comments import doc_comment
from ...semantics.store.edits import Fix
from ...semantics.store.source_file import SourceFile
from ...semantics.store.statement import Occurrence, Statement
from . import markdown as md
from .navigation import occurrence_at
from .report import Report
from .rules import answers_report

_MOST_ARCS = 12
_LONGEST_FORMULA = 1500
_LABELS = {
    "e": "element of",
    "s": "subset of",
    "form": "a general statement's pattern",
    "forall": "a universal variable",
}
_PREMISE = "on a general statement, the space whose nodes are universal and whose arcs are its premise"


def net_sections(here: Occurrence) -> Iterator[str]:
    """For a hover."""
    layout, name = layout_of(here.statement.file.store), here.mention.spelling
    net, node = layout.net, layout.meaning(here)
    if node is None:
        is_label = here.mention.role.declares is Kind.LABEL
        meaning = _PREMISE if name == GIVEN and has_given(net) else _LABELS.get(name, "an attribute")
        yield f"**{md.code(name)}** · {meaning if is_label else 'not resolved'}"
        return
    declaration = layout.openings.get(node.name) if node.is_space else layout.declarations.get(node)
    parents = net.lattice.parents(node.name) if node.is_space else []
    what = (
        f"a space below {md.codes(parents)}"
        if parents
        else f"a node in {md.code(node.space)}"
        if node.is_ordinary
        else ""
    )
    yield f"**{md.code(net.written(node))}** · {what or ('the top space' if node.is_space else 'a datum')}"
    yield md.text(doc_comment(declaration.statement)) if declaration else ""
    arcs = [arc for arc in net.arcs if node in (arc.source, arc.target)]
    formed = {arc.source for arc in arcs if arc.label in (FORM, GIVEN)}
    candidates = sound_statements(net, (arc for arc in net.arcs if arc.source in formed))
    if generals := [g for g in candidates if g.node == node or (node.is_space and node.name in g.spaces)]:
        yield _formula(Formula(net).of_statement(generals[0]))
    elif node.is_space:
        yield _formula(Formula(net).of_space(node.name))
    space = layout.space_of[here.statement]
    seen = (arc for arc in arcs if net.lattice.sees(space, arc.space))
    yield md.bullets([f"{net.written(arc.source)} {arc.label} {net.written(arc.target)}" for arc in seen], _MOST_ARCS)


def _formula(text: str) -> str:
    return md.block(text if len(text) <= _LONGEST_FORMULA else text[:_LONGEST_FORMULA] + "…", "text")


def invisible_spans(file: SourceFile, offset: int) -> tuple[str, list[tuple[int, int]]]:
    """The space at the offset, and the runs of text that lie in spaces which it cannot see."""
    layout = layout_of(file.store)
    space = layout.space_at(offset)

    def is_hidden(piece: Statement) -> bool:
        return not layout.net.lattice.sees(space, layout.space_of.get(piece) or layout.space_at(piece.start))

    runs = (list(run) for hidden, run in groupby(file.document, is_hidden) if hidden)
    return space, [(run[0].start, run[-1].end) for run in runs]


def node_moves(file: SourceFile, offset: int) -> Iterator[Fix]:
    here = occurrence_at(file, offset) if file.notation.stands_alone else None
    if here and (node := layout_of(file.store).meaning(here)):
        yield from moves(layout_of(file.store), node)


def ask_net(file: SourceFile, offset: int, pattern: str, budget: Budget) -> Report:
    """From the space at the offset."""
    layout = layout_of(file.store, budget)
    net, space = Net._of(layout.net, file.store.config.limits, layout.is_faulty), layout.space_at(offset)
    return answers_report(f"{quoted(pattern)} from {space}", net._ask(pattern, space, budget))
