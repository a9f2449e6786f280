"""Tests rules for weak acyclicity, which is enough for the chase to end on any facts.

The dependency graph has a node for each position of a predicate. For each variable that a rule carries from premise to
conclusion, an ordinary edge runs from where it is read to where it is written, and a special edge from where it is read
to each position of an existential variable. The rules are weakly acyclic if no cycle has a special edge, that is, if
no special edge lies within a strongly connected component.

The test errs one way only: a rule that it reports may still end, since the restricted chase reuses individuals.
"""

from collections.abc import Iterator, Sequence

from ...base.graphs import components, reachable, shortest_route
from ...logic.atoms import Atom, variables_of
from .engine import Theory
from .rules import Rule

Position = tuple[str, int, int]
"""A predicate, its arity, and the index of one argument."""


def runaway_cycles(theory: Theory) -> Iterator[tuple[Rule, list[Position]]]:
    """Each rule with a special edge on a cycle, and a shortest cycle through that edge."""
    flows: dict[Position, dict[Position, None]] = {}
    special_edges: list[tuple[Rule, Position, Position]] = []

    def add_edges(rule: Rule) -> list[tuple[str, int]]:
        """Returns the predicates that the rule concludes, each with its arity."""
        sources, targets = _positions(rule.premise), _positions(rule.conclusion)
        new = [position for variable, its in targets.items() if variable not in sources for position in its]
        for variable in variables_of(rule.conclusion):
            for source in sources.get(variable, ()):
                flows.setdefault(source, {}).update(dict.fromkeys([*targets[variable], *new]))
                special_edges.extend((rule, source, position) for position in new)
        return [(atom.predicate, len(atom.terms)) for atom in rule.conclusion]

    def add_rules_about(predicate: tuple[str, int]) -> list[tuple[str, int]]:
        return [concluded for rule in theory.rules_about(*predicate) for concluded in add_edges(rule)]

    concluded = [predicate for rule in theory.rules for predicate in add_edges(rule)]
    # The walk is run for its effect: it adds the ontology's rules, but only those that a conclusion can set off.
    list(reachable(concluded, add_rules_about))

    def onward(position: Position) -> list[Position]:
        return sorted(flows.get(position, ()))

    component_of = {position: n for n, members in enumerate(components(flows, onward)) for position in members}
    reported: set[Rule] = set()
    for rule, source, target in special_edges:
        if component_of[source] == component_of[target] and rule not in reported:
            reported.add(rule)
            yield rule, [source, *(shortest_route([target], source, onward) or ())]


def _positions(atoms: Sequence[Atom]) -> dict[int, list[Position]]:
    found: dict[int, list[Position]] = {}
    for predicate, terms in atoms:
        for place, term in enumerate(terms):
            if isinstance(term, int):
                found.setdefault(term, []).append((predicate, len(terms), place))
    return found
