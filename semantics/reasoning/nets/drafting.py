"""Writes general statements as existential rules over triples.

The arcs of a statement's `given` spaces and the `e` arcs of its `forall` nodes are the premise, and the other arcs of
its form are the conclusion. A nested statement becomes a rule of its own, which the outer rule sets off through hidden
facts.

Invariant: a statement that is in force in a space is in force, unchanged, in every space below it.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...base.budget import Budget
from ...base.graphs import reachable
from ...logic.atoms import Term
from ...notations.pnet.general import General, claims_in, conclusion_of, sound_statements, statement_arcs
from ...notations.pnet.net import GENERAL_STATEMENTS, Arc, Network, Node

HIDDEN = "\n"
"""Begins the predicates that are no arcs: they carry an outer statement's variables to a nested one."""

Triple = tuple[Term, str, Term]


class Draft(NamedTuple):
    space: str
    """It is in force there and below."""
    general: General
    premise: list[Triple]
    conclusion: list[Triple]
    stems: dict[int, str]


class _Pending(NamedTuple):
    space: str
    general: General
    outer_spaces: tuple[str, ...] = ()
    """Those that hold the variables of the statements around it."""
    carried: tuple[tuple[str, Node], ...] = ()
    """The outer variables that it needs, each with its hidden predicate."""


def draft_rules(net: Network, view: str, budget: Budget) -> list[Draft]:
    """For each statement that the space sees, and each nested in one."""
    drafts: list[Draft] = []
    pending = [_Pending(space, general) for space, general in _statements_in_force(net, view)]
    for space, general, outer_spaces, carried in pending:
        budget.tick()
        scope, numbers = (*outer_spaces, *general.spaces), {}

        def term(node: Node, scope: tuple[str, ...] = scope, numbers: dict[Node, int] = numbers) -> Term:
            return numbers.setdefault(node, len(numbers)) if node.space in scope else net.written(node)

        def triples(arcs: Iterable[Arc]) -> list[Triple]:
            return [(term(arc.source), arc.label, term(arc.target)) for arc in arcs]

        # Each copy of a nested statement is an individual, tied to the values that its outer variables had.
        copy = Node(general.form, HIDDEN)
        outer_values = [(term(copy), link, term(node)) for link, node in carried]
        premise = [*outer_values, *triples(general.premise)]
        conclusion = triples(conclusion_of(net, general))
        for number, inner in enumerate(g for g in _nested_in(net, general.form) if g.form not in scope):
            needed = [node for node in _mentioned_within(net, inner) if node.space in scope] or [GENERAL_STATEMENTS]
            links = tuple((f"{HIDDEN}{len(pending)} {n}", node) for n, node in enumerate(needed))
            inner_copy = Node(general.form, f"{HIDDEN}{number}")
            conclusion += ((term(inner_copy), link, term(node)) for link, node in links)
            pending.append(_Pending(space, inner, scope, links))
        stems = {n: "statement" if node.name[0] == HIDDEN else node.name.strip("<>") for node, n in numbers.items()}
        drafts.append(Draft(space, general, premise, conclusion, stems))
    return drafts


def _statements_in_force(net: Network, view: str) -> Iterator[tuple[str, General]]:
    """One whose arcs lie in several spaces is read anew in each space that sees more of them than those above it."""
    lattice = net.lattice
    for arcs in statement_arcs(net.visible_arcs(view)).values():
        holders = {arc.space for arc in arcs}
        spaces = holders if len(holders) == 1 else net.visible_spaces(view)
        seen = {space: [arc for arc in arcs if lattice.sees(space, arc.space)] for space in spaces}
        for space, its_arcs in seen.items():
            above = (parent for parent in lattice.parents(space) if not lattice.sees(parent, space))
            if all(seen.get(parent) != its_arcs for parent in above):
                yield from ((space, general) for general in sound_statements(net, its_arcs))


def _nested_in(net: Network, form: str) -> list[General]:
    return sound_statements(net, net.arcs_in(form))


def _mentioned_within(net: Network, general: General) -> list[Node]:
    spaces = reachable(general.spaces, lambda form: [space for g in _nested_in(net, form) for space in g.spaces])
    arcs = (arc for space in spaces for arc in claims_in(net, space))
    return list(dict.fromkeys(node for arc in arcs for node in (arc.source, arc.target)))
