"""Writes a general statement, or a space, as a formula of first-order logic.

A form reads as `∀ universals [premise → ∃ other nodes [other arcs]]`, and a nested statement is one more conjunct. An
`e` arc from a variable moves into its quantifier, as in `∀p ∈ PARROTS`, if the set is in scope by then.

Source of the reading: Hendrix, "Expanding the Utility of Semantic Networks through Partitioning", SRI Technical Note
105, 1975.

Invariant: different nodes are written differently. After `_MOST_FORMS` forms, the rest is shown as `…`.
"""

from collections import Counter

from ...notations.pnet.general import General, claims_in, sound_statements
from ...notations.pnet.lattice import TOP
from ...notations.pnet.net import ELEMENT, SUBSET, Arc, Network, Node

_MOST_FORMS = 100


class Formula:
    def __init__(self, net: Network) -> None:
        self._net = net
        self._room = _MOST_FORMS
        self._parts: list[str | Node] = []

    def of_statement(self, general: General) -> str:
        self._quantified(general.form, general.universals, general.premise)
        return self._text()

    def of_space(self, space: str) -> str:
        self._quantified(space, [], [])
        return self._text()

    def _text(self) -> str:
        """A node is written with its space only if another node of the formula has the same name."""
        nodes = {part for part in self._parts if isinstance(part, Node)}
        namesakes = Counter(node.name for node in nodes)

        def written(node: Node) -> str:
            return node.name if namesakes[node.name] == 1 else self._net.written(node)

        return "".join(part if isinstance(part, str) else written(part) for part in self._parts)

    def _quantified(self, space: str, universals: list[Node], premise: list[Arc]) -> None:
        self._room -= 1
        if self._room < 0:
            self._parts.append("…")
            return
        nested = sound_statements(self._net, self._net.arcs_in(space))
        skipped = {*universals, *(general.node for general in nested)}
        # The nodes of the top space are the constants that everything else speaks of.
        variables = [] if space == TOP else [Node(space, name) for name in self._net.names_in(space)]
        existentials = [node for node in variables if node not in skipped]
        conditions = list(premise)
        claims = [arc for arc in claims_in(self._net, space) if arc not in premise]
        unbound = {*universals, *existentials}
        self._quantifiers("∀", universals, conditions, unbound)
        if conditions:
            self._parts.append("[")
            self._conjunction(conditions, [])
            self._parts.append(" → ")
        self._quantifiers("∃", existentials, claims, unbound)
        is_bracketed = bool(universals or existentials)
        self._parts += "[" * is_bracketed
        self._conjunction(claims, nested)
        self._parts += "]" * (is_bracketed + bool(conditions))

    def _quantifiers(self, symbol: str, variables: list[Node], arcs: list[Arc], unbound: set[Node]) -> None:
        """Write a quantifier for each variable. An `e` arc that is written as its bound is removed from `arcs`."""
        for variable in variables:
            bounds = (
                arc for arc in arcs if (arc.source, arc.label) == (variable, ELEMENT) and arc.target not in unbound
            )
            bound = next(bounds, None)
            unbound.discard(variable)
            self._parts += (symbol, variable, *((" ∈ ", bound.target) if bound else ()), " ")
            if bound:
                arcs.remove(bound)

    def _conjunction(self, arcs: list[Arc], nested: list[General]) -> None:
        if not arcs and not nested:
            self._parts.append("true")
        for number, item in enumerate((*arcs, *nested)):
            self._parts += [" ∧ "] if number else []
            if isinstance(item, General):
                self._quantified(item.form, item.universals, item.premise)
            elif item.label in (ELEMENT, SUBSET):
                self._parts += (item.source, " ∈ " if item.label == ELEMENT else " ⊆ ", item.target)
            else:
                self._parts += (f"{item.label}(", item.source, ", ", item.target, ")")
