"""Finds the general statements whose chase may not end, so that `check` need chase only where they are in force."""

from collections import defaultdict

from ...base.graphs import components
from ...notations.pnet.general import General, conclusion_of
from ...notations.pnet.net import ELEMENT, SUBSET, Arc, Network, Node

_Vertex = Node | str | tuple[str]
"""A set, a form, or a label."""


def may_run_away(net: Network, generals: list[General]) -> list[General]:
    """The statements for which what they conclude can come back into their own premise.

    They lie on a cycle of the graph in which a set feeds its supersets, a set or a label feeds the forms whose premise
    has it, and a form feeds the sets and labels of its conclusion. A set that is a variable may be any set.
    """
    with_variables = {space for general in generals for space in general.spaces}
    anywhere = Node("", "")
    feeds: defaultdict[_Vertex, list[_Vertex]] = defaultdict(list)

    def set_of(node: Node) -> Node:
        return anywhere if node.space in with_variables else node

    def matched_by(arc: Arc) -> _Vertex:
        return set_of(arc.target) if arc.label == ELEMENT else (arc.label,)

    for arc in net.arcs:
        if arc.label == SUBSET:
            feeds[set_of(arc.source)].append(set_of(arc.target))
    has_variable_set = any(matched_by(arc) == anywhere for general in generals for arc in general.premise)
    for general in generals:
        if general.space in with_variables:
            feeds[general.space].append(general.form)
        for arc in general.premise:
            feeds[matched_by(arc)].append(general.form)
            feeds[anywhere].append(general.form)
        for arc in conclusion_of(net, general):
            feeds[general.form].append(matched_by(arc))
            if has_variable_set and arc.label == ELEMENT:
                feeds[general.form].append(anywhere)
    forms: list[_Vertex] = [general.form for general in generals]
    strongly_connected = components(forms, lambda vertex: feeds.get(vertex, ()))
    on_cycles = {member for members in strongly_connected if len(members) > 1 for member in members}
    return [general for general in generals if general.form in on_cycles]
