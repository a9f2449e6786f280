"""Weak acyclicity: a sufficient test that a chase ends."""

from collections.abc import Iterator, Sequence

from ...base.graphs import components, reachable, shortest_route
from ...logic.atoms import Atom
from .engine import Theory
from .rules import Rule, variables_of

Position = tuple[str, int, int]
"""A predicate, its number of places, and one of them."""


def runaway_cycles(theory: Theory) -> Iterator[tuple[Rule, list[Position]]]:
    """Each rule whose new individual can come round to its own premise, and a way round."""
    flows: dict[Position, dict[Position, None]] = {}
    creations: list[tuple[Rule, Position, Position]] = []

    def take(rule: Rule) -> list[tuple[str, int]]:
        sources, targets = _positions(rule.premise), _positions(rule.conclusion)
        new = [position for variable, its in targets.items() if variable not in sources for position in its]
        for variable in variables_of(rule.conclusion):
            for source in sources.get(variable, ()):
                flows.setdefault(source, {}).update(dict.fromkeys([*targets[variable], *new]))
                creations.extend((rule, source, position) for position in new)
        return [(atom.predicate, len(atom.terms)) for atom in rule.conclusion]

    concluded = [predicate for rule in theory.rules for predicate in take(rule)]
    list(reachable(concluded, lambda predicate: [p for rule in theory.rules_about(*predicate) for p in take(rule)]))

    def onward(position: Position) -> list[Position]:
        return sorted(flows.get(position, ()))

    tangle = {position: n for n, members in enumerate(components(flows, onward)) for position in members}
    reported: set[Rule] = set()
    for rule, source, target in creations:
        if tangle[source] == tangle[target] and rule not in reported:
            reported.add(rule)
            yield rule, [source, *(shortest_route([target], source, onward) or ())]


def _positions(atoms: Sequence[Atom]) -> dict[int, list[Position]]:
    found: dict[int, list[Position]] = {}
    for predicate, terms in atoms:
        for place, term in enumerate(terms):
            if isinstance(term, int):
                found.setdefault(term, []).append((predicate, len(terms), place))
    return found
