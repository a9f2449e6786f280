"""All that a net says about one of its nodes or spaces."""

from collections import defaultdict

from ...grammars.similar import did_you_mean
from ...grammars.syntax import quoted
from ..base.errors import QuestionError
from ..base.wording import listed
from ..notations.pnet.building import Layout
from ..notations.pnet.general import sound_statements
from ..notations.pnet.lattice import BOTTOM, TOP
from ..notations.pnet.net import Network, Node
from ..reasoning.nets.formula import Formula
from ..store.comments import doc_comment
from ..store.sources import source_of
from .description import Description


def describe_in_net(layout: Layout, name: str) -> Description:
    """The arcs of all spaces are listed. One that lies outside SA and apart from the node says where."""
    net = layout.net
    node = _only_node(net, name)
    arcs: defaultdict[str, dict[str, None]] = defaultdict(dict)
    for arc in net.arcs:
        place = "" if arc.space in (TOP, node.space) else f" (in {arc.space})"
        if arc.source == node:
            arcs[arc.label][net.written(arc.target) + place] = None
        if arc.target == node:
            arcs[f"{arc.label} of"][net.written(arc.source) + place] = None
    declaration = layout.openings.get(node.name) if node.is_space else layout.declarations.get(node)
    return Description(
        name=net.written(node),
        kinds=("space" if node.is_space else "node",),
        doc=doc_comment(declaration.statement) if declaration else "",
        declared=source_of(declaration.statement) if declaration else None,
        arcs={label: tuple(ends) for label, ends in arcs.items()},
        inherited=(),
        properties={label: values for label, values in _properties(net, node).items() if values},
        labels={},
        iris={},
    )


def _only_node(net: Network, name: str) -> Node:
    found = net.called(name)
    if not found:
        raise QuestionError(f"the net has no node {quoted(name)}{did_you_mean(name, net.all_names())}")
    if len(found) > 1 and all(node.space != TOP for node in found):
        raise QuestionError(f"{quoted(name)} could be {listed((f'`{net.written(node)}`' for node in found), 'or')}")
    return next((node for node in found if node.space == TOP), found[0])


def _properties(net: Network, node: Node) -> dict[str, tuple[str, ...]]:
    generals = sound_statements(net, net.arcs)
    its = [g for g in generals if g.node == node or (node.is_space and node.name in g.spaces)]
    formulas = tuple(Formula(net).of_statement(general) for general in its)
    if not node.is_space:
        return {"lies in": (node.space,), "formula": formulas}
    lattice = net.lattice
    return {
        "lies below": tuple(lattice.parents(node.name)),
        "lies above": tuple(space for space in lattice if space != BOTTOM and node.name in lattice.parents(space)),
        "nodes": tuple(net.names_in(node.name)),
        "formula": formulas or (Formula(net).of_space(node.name),),
    }
