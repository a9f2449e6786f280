"""Checks stated attributes against category rules.

A category rule is a general statement about all elements of a set, which says of what sets their attributes' values
are: every bite has an assailant that is an animal. An element breaks it if the attribute has stated values, and none
can be deduced to be of those sets. Deduction then invents a further value, which is seldom what was meant.

Source: section VII of Hendrix, "Expanding the Utility of Semantic Networks through Partitioning", where such rules tell
whether a parse is semantically well formed.

Invariant: each space is judged by what it sees. Forms and premises hold variables, and are not judged.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...base.budget import Budget
from ...base.config import Limits
from ...notations.pnet.general import General, conclusion_of, sound_statements
from ...notations.pnet.lattice import BOTTOM
from ...notations.pnet.net import ELEMENT, SUBSET, Arc, Network, Node
from .deduction import Deduction


class CategoryRule(NamedTuple):
    """What one general statement says about one attribute."""

    general: General
    category: list[Node]
    """It is about what lies in all these sets."""
    label: str
    choices: list[list[Node]]
    """For each value that the form gives the attribute, the sets that it lies in."""


class Violation(NamedTuple):
    arc: Arc
    rule: CategoryRule
    space: str


def category_violations(net: Network, limits: Limits, budget: Budget) -> Iterable[Violation]:
    generals = sound_statements(net, net.arcs)
    with_variables = {space for general in generals for space in general.spaces}
    rules: defaultdict[str, list[CategoryRule]] = defaultdict(list)
    for general in (general for general in generals if general.space not in with_variables):
        for rule in _category_rules(net, general):
            rules[rule.label].append(rule)
    attributes: defaultdict[Node, list[Arc]] = defaultdict(list)
    for arc in net.arcs if rules else ():
        if arc.label in rules and arc.space not in with_variables:
            attributes[arc.source].append(arc)
    found: dict[Arc, Violation] = {}
    deduction: Deduction | None = None
    for space in net.spaces if attributes else ():
        arcs = net.arcs_in(space)
        # A new subset or rule may concern any node. Other arcs matter to the nodes that they start from.
        concerns_all = any(arc.label == SUBSET for arc in arcs) or bool(sound_statements(net, arcs))
        concerned = attributes if concerns_all else [arc.source for arc in arcs if arc.source in attributes]
        if not concerned or any(net.lattice.sees(space, other) for other in with_variables):
            continue
        deduction = (deduction or Deduction(net, BOTTOM, [], limits, budget)).enter(space)
        if deduction.chase.was_cut_short:  # A membership that is missing now might yet have been derived.
            break
        for node in dict.fromkeys(concerned):
            budget.tick()
            for violation in _violations_at(net, deduction, space, attributes[node], rules):
                found.setdefault(violation.arc, violation)
    return found.values()


def _category_rules(net: Network, general: General) -> Iterator[CategoryRule]:
    if len(general.universals) != 1:
        return
    element, variable_spaces = general.universals[0], general.spaces

    def is_membership(arc: Arc) -> bool:
        return arc.label == ELEMENT and arc.target.space not in variable_spaces

    if not all(arc.source == element and is_membership(arc) for arc in general.premise):
        return
    conclusion = conclusion_of(net, general)
    sets: defaultdict[Node, list[Node]] = defaultdict(list)
    for arc in filter(is_membership, conclusion):
        if arc.source.space == general.form and arc.source != element:
            sets[arc.source].append(arc.target)
    choices: defaultdict[str, list[list[Node]]] = defaultdict(list)
    for arc in conclusion:
        if arc.source == element and arc.label not in (ELEMENT, SUBSET):
            choices[arc.label].append(sets[arc.target])
    category = [arc.target for arc in general.premise]
    yield from (CategoryRule(general, category, label, its) for label, its in choices.items() if all(its))


def _violations_at(
    net: Network, deduction: Deduction, space: str, arcs: list[Arc], rules: dict[str, list[CategoryRule]]
) -> Iterator[Violation]:
    """`arcs` are the attributes of one node, and the deduction has entered the space."""

    def lies_in(node: Node, sets: list[Node]) -> bool:
        return all(deduction.chase.tables.holds(deduction.fact(Arc(node, ELEMENT, one, space))) for one in sets)

    def fits(value: Node, rule: CategoryRule) -> bool:
        """Numbers, strings and spaces are seldom declared to be elements of anything."""
        return not value.is_ordinary or any(lies_in(value, sets) for sets in rule.choices)

    visible = [arc for arc in arcs if net.lattice.sees(space, arc.space)]
    for label in dict.fromkeys(arc.label for arc in visible):
        stated = [arc for arc in visible if arc.label == label]
        for rule in rules[label]:
            applies = net.lattice.sees(space, rule.general.space) and lies_in(stated[0].source, rule.category)
            if applies and not any(fits(arc.target, rule) for arc in stated):
                yield from (Violation(arc, rule, space) for arc in stated)
