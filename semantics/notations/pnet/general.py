"""General statements: a form, and the nodes in it that are universally quantified."""

from collections.abc import Iterable
from typing import NamedTuple

from .net import ELEMENT, FORALL, FORM, GENERAL_STATEMENTS, Arc, Network, Node


class General(NamedTuple):
    node: Node
    space: str
    """Where it is asserted."""
    form: str
    universals: list[Node]
    ranges: list[Arc]
    """The `e` arcs of the universals."""
    arc: Arc
    """Its `form` arc."""


class Malformed(NamedTuple):
    arc: Arc
    complaint: str


def is_structural(arc: Arc) -> bool:
    """It makes a general statement, and says nothing about the world."""
    return arc.label in (FORM, FORALL) or (arc.label == ELEMENT and arc.target == GENERAL_STATEMENTS)


def general_statements(net: Network, arcs: Iterable[Arc]) -> list[General | Malformed]:
    """Those that these arcs make."""
    by_node: dict[Node, list[Arc]] = {}
    for arc in filter(is_structural, arcs):
        by_node.setdefault(arc.source, []).append(arc)
    return [_read(net, node, its) for node, its in by_node.items()]


def sound_statements(net: Network, arcs: Iterable[Arc]) -> list[General]:
    return [general for general in general_statements(net, arcs) if isinstance(general, General)]


def _read(net: Network, node: Node, arcs: list[Arc]) -> General | Malformed:
    forms = list({arc.target: arc for arc in arcs if arc.label == FORM}.values())
    if not forms:
        return Malformed(arcs[0], f"`{node.name}` is a general statement with no `form`")
    if len(forms) > 1:
        return Malformed(forms[1], f"`{node.name}` has two forms")
    arc, form = forms[0], forms[0].target.name
    if not arc.target.is_space:
        return Malformed(arc, f"the form of `{node.name}` must be a space, but `{form}` is a node")
    if net.lattice.sees(arc.space, form):
        return Malformed(arc, f"the form `{form}` is visible from here, so its variables would pass for facts")
    quantifiers = [arc for arc in arcs if arc.label == FORALL]
    universals = list(dict.fromkeys(arc.target for arc in quantifiers))
    ranges = [arc for arc in net.arcs_in(form) if arc.label == ELEMENT and arc.source in universals]
    # A set that is chosen after the variable cannot be its range.
    ranges = [arc for arc in ranges if arc.target.space != form or arc.target in universals]
    for quantifier in quantifiers:
        variable = quantifier.target
        if variable.space != form:
            return Malformed(quantifier, f"the `forall` node `{net.written(variable)}` is outside the form `{form}`")
        if all(arc.source != variable for arc in ranges):
            return Malformed(quantifier, f"`{variable.name}` has no range: add `{variable.name} e SET.` in `{form}`")
    return General(node, arc.space, form, universals, ranges, arc)
