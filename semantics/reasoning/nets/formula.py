"""A general statement or a space in first-order logic."""

from collections import Counter

from ...notations.pnet.general import General, is_structural, sound_statements
from ...notations.pnet.lattice import TOP
from ...notations.pnet.net import ELEMENT, SUBSET, Arc, Network, Node

_MOST_FORMS = 100


class Formula:
    def __init__(self, net: Network) -> None:
        self._net = net
        self._room = _MOST_FORMS
        self._parts: list[str | Node] = []

    def of_statement(self, general: General) -> str:
        self._quantified(general.form, general.universals, general.ranges)
        return self._text()

    def of_space(self, space: str) -> str:
        self._quantified(space, [], [])
        return self._text()

    def _text(self) -> str:
        """A node needs its space only if another has its name."""
        uses = Counter(node.name for node in {part for part in self._parts if isinstance(part, Node)})
        return "".join(
            p if isinstance(p, str) else p.name if uses[p.name] == 1 else self._net.written(p) for p in self._parts
        )

    def _quantified(self, space: str, universals: list[Node], ranges: list[Arc]) -> None:
        self._room -= 1
        if self._room < 0:
            self._parts.append("…")
            return
        arcs = self._net.arcs_in(space)
        nested = sound_statements(self._net, arcs)
        skipped = {*universals, *(general.node for general in nested)}
        # The nodes of the top space are the constants that everything else speaks of.
        existentials = [
            n for name in self._net.names_in(space) if space != TOP and (n := Node(space, name)) not in skipped
        ]
        conditions, claims = list(ranges), [arc for arc in arcs if arc not in ranges and not is_structural(arc)]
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
        """Takes from the arcs the one that bounds each variable."""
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
                self._quantified(item.form, item.universals, item.ranges)
            elif item.label in (ELEMENT, SUBSET):
                self._parts += (item.source, " ∈ " if item.label == ELEMENT else " ⊆ ", item.target)
            else:
                self._parts += (f"{item.label}(", item.source, ", ", item.target, ")")
