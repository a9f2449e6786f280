"""General statements: a form, the nodes that are universally quantified, and the premise that they must meet."""

from collections.abc import Iterable
from typing import NamedTuple

from .net import ELEMENT, FORALL, FORM, GENERAL_STATEMENTS, GIVEN, Arc, Network, Node


class General(NamedTuple):
    node: Node
    space: str
    """Where it is asserted."""
    form: str
    universals: list[Node]
    """The nodes of its `given` spaces, then its `forall` nodes."""
    premise: list[Arc]
    """The arcs of its `given` spaces, then the `e` arcs of its `forall` nodes."""
    arc: Arc
    """Its `form` arc."""
    givens: list[Arc]
    """The `given` arcs that lead to its premise."""
    attributes: list[tuple[Arc, str]]
    """Its other `given` arcs, each with why it is only an attribute."""

    @property
    def spaces(self) -> list[str]:
        """Those whose nodes are its variables."""
        return [*(arc.target.name for arc in self.givens), self.form]


class Malformed(NamedTuple):
    arc: Arc
    complaint: str


def general_statements(net: Network, arcs: Iterable[Arc]) -> list[General | Malformed]:
    """Those that these arcs make."""
    return [_read(net, node, its) for node, its in statement_arcs(arcs).items()]


def sound_statements(net: Network, arcs: Iterable[Arc]) -> list[General]:
    return [general for general in general_statements(net, arcs) if isinstance(general, General)]


def statement_arcs(arcs: Iterable[Arc]) -> dict[Node, list[Arc]]:
    """For each general statement, the arcs that make it one, and then its `given` arcs."""
    by_node: dict[Node, list[Arc]] = {}
    givens: list[Arc] = []
    for arc in arcs:
        if arc.label == GIVEN:
            givens.append(arc)
        elif _is_structural(arc):
            by_node.setdefault(arc.source, []).append(arc)
    for arc in givens:
        if arc.source in by_node:
            by_node[arc.source].append(arc)
    return by_node


def claims_in(net: Network, space: str) -> list[Arc]:
    """The space's arcs that say something about the world, as opposed to making a general statement."""
    arcs = net.arcs_in(space)
    givens = {arc for general in sound_statements(net, arcs) for arc in general.givens}
    return [arc for arc in arcs if not _is_structural(arc) and arc not in givens]


def conclusion_of(net: Network, general: General) -> list[Arc]:
    """Without the statements that are nested in its form."""
    premise = set(general.premise)
    return [arc for arc in claims_in(net, general.form) if arc not in premise]


def has_given(net: Network) -> bool:
    """Whether `given` is the built-in label somewhere in this net."""
    return any(general.givens for general in sound_statements(net, net.arcs))


def _is_structural(arc: Arc) -> bool:
    return arc.label in (FORM, FORALL) or (arc.label == ELEMENT and arc.target == GENERAL_STATEMENTS)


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
    # With a part of its premise missing, a statement would conclude too much.
    if node in net.lacking:
        return Malformed(arc, f"`{node.name}` has a `given` that leads nowhere")
    quantifiers = [arc for arc in arcs if arc.label == FORALL]
    offered = {arc.target: arc for arc in arcs if arc.label == GIVEN}.values()
    judged = [(given, _why_no_premise(net, given, arc, bool(quantifiers))) for given in offered]
    givens = [given for given, objection in judged if not objection]
    given_spaces = [given.target.name for given in givens]
    given_nodes = [Node(space, name) for space in given_spaces for name in net.names_in(space)]
    quantifiers = [quantifier for quantifier in quantifiers if quantifier.target.space not in given_spaces]
    quantified = list(dict.fromkeys(quantifier.target for quantifier in quantifiers))
    universals = [*given_nodes, *quantified]
    ranges = [arc for arc in net.arcs_in(form) if arc.label == ELEMENT and arc.source in quantified]
    # A set that is chosen after the variable cannot be its range.
    ranges = [arc for arc in ranges if arc.target.space != form or arc.target in universals]
    for quantifier in quantifiers:
        variable = quantifier.target
        if variable.space != form:
            return Malformed(quantifier, f"the `forall` node `{net.written(variable)}` is outside the form `{form}`")
        if all(arc.source != variable for arc in ranges):
            return Malformed(quantifier, f"`{variable.name}` has no range: add `{variable.name} e SET.` in `{form}`")
    premise = [*(arc for space in given_spaces for arc in net.arcs_in(space)), *ranges]
    attributes = [(given, objection) for given, objection in judged if objection]
    general = General(node, arc.space, form, universals, premise, arc, givens, attributes)
    faults = (Malformed(given, complaint) for given in givens if (complaint := _complaint(net, general, given.target)))
    return next(faults, general)


def _why_no_premise(net: Network, given: Arc, form_arc: Arc, has_forall: bool) -> str:
    """Empty if it is one. Any label may be an attribute, so `given` stays one wherever it cannot be meant otherwise."""
    space, form = given.target.name, form_arc.target.name
    if not given.target.is_space:
        return f"`{space}` is no space"
    if space == form:
        return f"`{space}` is the form itself"
    if net.lattice.sees(form_arc.space, space):
        return f"`{space}` is visible from here, so its arcs are facts"
    ends = (end for arc in net.arcs_in(form) for end in (arc.source, arc.target))
    if has_forall and not net.lattice.sees(form, space) and all(end.space != space for end in ends):
        return f"the form has nothing to do with `{space}`; write `space {form} below {space}`"
    return ""


def _complaint(net: Network, general: General, given: Node) -> str:
    """What is wrong with one space of the premise, if anything."""
    space, arcs = given.name, net.arcs_in(given.name)
    if given in net.lacking:
        return f"the premise `{space}` has errors"
    if nested := next(filter(_is_structural, arcs), None):
        return f"the premise `{space}` holds the general statement `{nested.source.name}`; only a form can"
    for end in (end for arc in arcs for end in (arc.source, arc.target)):
        if end.space == general.form and end not in general.universals:
            return f"the premise `{space}` uses `{net.written(end)}`, which only the form brings about"
    bound = {end for arc in general.premise for end in (arc.source, arc.target)}
    free = next((name for name in net.names_in(space) if Node(space, name) not in bound), None)
    return f"`{free}` has no range: add `{free} e SET.` in `{space}`" if free else ""
