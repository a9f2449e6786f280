"""What can go wrong with the order of spaces, subsets and general statements."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from ....base.budget import Budget
from ....base.graphs import components, reachable, shortest_route
from ....base.wording import chained
from ....store.ontology import Ontology
from ...finding import Note
from ...rule import Findings, Rule
from ..implications import termination
from ..taxonomy import cycles
from .net_names import layout_in

if TYPE_CHECKING:
    from ....notations.pnet.net import Arc, Node

SPACE_CYCLE = Rule(
    "space-cycle",
    "error",
    "A space lies below itself.",
    "The spaces of the cycle all see one another, and the rest of the net works as usual.",
    {
        "pnet": """
        space S1 below S2 { }
        space S2 below S1 { }
        """
    },
    notations=("pnet",),
)

MALFORMED = Rule(
    "malformed-general-statement",
    "error",
    "A general statement has no form, or a universal node that is out of place or has no range.",
    """
    The form must be one space that the statement cannot see. Each `forall` node must lie in it, with an `e`
    arc there. Each node of a `given` space must have an arc in the premise, which can hold no general statement
    and use no existential node of the form. A malformed statement is left out of deduction.
    """,
    {
        "pnet": """
        node g.
        g e GS form S1 forall S1::d.
        space S1 { node d. }
        """
    },
    notations=("pnet",),
)


@SPACE_CYCLE.on_reasoning("pnet")
def check_spaces(ontology: Ontology, budget: Budget) -> Findings:
    from ....notations.pnet.lattice import BOTTOM

    layout = layout_in(ontology, budget)
    lattice = layout.net.lattice
    for members in lattice.cycles():
        openings = [opening for space in members if (opening := layout.openings.get(space))]
        naming = [opening for opening in openings if any(above.name in members for above in opening.axiom.below)]
        last = max(
            naming, key=lambda opening: (BOTTOM in [r.name for r in opening.axiom.below], opening.statement.start)
        )
        space = last.axiom.space.name
        route = [space, *(shortest_route(lattice.parents(space), space, lattice.parents) or ())]
        related = [
            Note(opening.statement, "part of the cycle") for opening in openings if opening.axiom.space.name in route
        ]
        yield SPACE_CYCLE.finding(last.statement, f"`{space}` lies below itself: {chained(route)}", related)


@cycles.SUBCLASS_CYCLE.on_reasoning("pnet")
def check_subsets(ontology: Ontology, budget: Budget) -> Findings:
    """Arcs in worlds that never meet make no cycle."""
    from ....notations.pnet.lattice import BOTTOM
    from ....notations.pnet.net import SUBSET

    net = layout_in(ontology, budget).net
    found: dict[Arc, list[Arc]] = {}
    for tangle in _tangles([arc for arc in net.arcs if arc.label == SUBSET]):
        holders = {arc.space for arc in tangle}
        views = (
            frozenset(h for h in holders if net.lattice.sees(s, h)) for s in net.spaces if s != BOTTOM or s in holders
        )
        for view in dict.fromkeys(views):
            budget.tick(len(tangle))
            for arcs in _tangles([arc for arc in tangle if arc.space in view]):
                found.setdefault(max(arcs, key=lambda arc: arc.statement.start if arc.statement else 0), arcs)
    for last, arcs in found.items():
        route = shortest_route([last.target], last.source, _onward(arcs)) or []
        message = (
            f"`{last.source.name}` is a subset of itself: {chained([net.written(n) for n in (last.source, *route)])}"
        )
        related = [Note(arc.statement, "part of the cycle") for arc in arcs if arc.statement and arc.source in route]
        yield from [cycles.SUBCLASS_CYCLE.finding(last.statement, message, related)] if last.statement else ()


@MALFORMED.on_reasoning("pnet")
def check_statements(ontology: Ontology, budget: Budget) -> Findings:
    from ....notations.pnet.general import Malformed, general_statements
    from ....notations.pnet.net import FORALL, GIVEN

    layout = layout_in(ontology, budget)
    # A name that is not resolved has its own finding, and may be the very part that is missing.
    faulty = {statement for statement, _, _ in layout.unresolved} | {s for s in layout.space_of if s.problems}
    faulty_spaces = {layout.space_of[statement] for statement in faulty}
    for general in general_statements(layout.net, layout.net.arcs):
        if not isinstance(general, Malformed) or not (statement := general.arc.statement) or statement in faulty:
            continue
        label, target = general.arc.label, general.arc.target
        if not (label == FORALL and target.space in faulty_spaces) and not (
            label == GIVEN and target.name in faulty_spaces
        ):
            yield MALFORMED.finding(statement, general.complaint)


@termination.CHASE_LIMIT.on_reasoning("pnet")
def check_deduction(ontology: Ontology, budget: Budget) -> Findings:
    from ....notations.pnet.general import sound_statements
    from ....reasoning.nets.deduction import Deduction
    from ....reasoning.nets.termination import may_run_away

    net, limits = layout_in(ontology, budget).net, ontology.store.config.limits
    generals = sound_statements(net, net.arcs)
    asserted_in = {general.form: general.space for general in generals}
    outermost = (
        [*reachable([g.space], lambda s: [asserted_in[s]] if s in asserted_in else [])][-1]
        for g in may_run_away(net, generals)
    )
    stops = {}
    for space in dict.fromkeys(outermost):
        stops |= {
            rule.source.arc: limit
            for limit, rule in Deduction(net, space, [], limits, budget.at_most()).enter(space).chase.stops
            if rule
        }
    for arc, limit in stops.items():
        yield termination.CHASE_LIMIT.finding(
            arc.statement, f"`{arc.source.name}` was stopped: {limits.explain(limit)}"
        )


def _onward(arcs: list[Arc]) -> Callable[[Node], list[Node]]:

    targets: dict[Node, list[Node]] = {}
    for arc in arcs:
        targets.setdefault(arc.source, []).append(arc.target)
    return lambda node: targets.get(node, [])


def _tangles(arcs: list[Arc]) -> Iterable[list[Arc]]:
    """The arcs that lie on cycles, in groups that hang together."""

    group = {
        node: n for n, nodes in enumerate(components([arc.source for arc in arcs], _onward(arcs))) for node in nodes
    }
    tangles: dict[int, list[Arc]] = {}
    for arc in arcs:
        if group[arc.source] == group[arc.target]:
            tangles.setdefault(group[arc.source], []).append(arc)
    return tangles.values()
