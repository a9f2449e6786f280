"""Reads class expressions, data ranges, lists and SWRL atoms from the blank nodes that spell them."""

from ....grammars.syntax import too_deep
from ...logic import concepts as c
from ...logic import swrl
from ...logic.concepts import Concept, Role
from ...logic.iris import ANY_LITERAL, iri_of, is_anonymous
from ...logic.literals import Literal
from ...logic.names import TOP, Sort
from . import vocabulary as v
from .graph import Expansion, Graph, Malformed, TooLarge

_COUNTED = {key: kind for table in (v.CARDINALITIES, v.QUALIFIED_CARDINALITIES) for kind, key in table.items()}
_MOST_DIGITS = 18


class Expressions:
    def __init__(self, graph: Graph, nesting: int) -> None:
        self._graph = graph
        self._nesting = nesting
        self._expansion: Expansion | None = None
        self.individuals: list[str] = []
        """The blank nodes that were taken as they are, so that nothing has read their structure."""

    def start_axiom(self) -> None:
        self._expansion = None if self._graph.is_local else Expansion(self._graph)
        self.individuals.clear()

    def value(self, node: str) -> str:
        if is_anonymous(node):
            self.individuals.append(node)
        return node

    def individual(self, node: str) -> str:
        if type(node) is Literal:
            raise Malformed
        return self.value(node)

    def name(self, node: str) -> str:
        if type(node) is Literal or is_anonymous(node):
            raise Malformed
        return node

    def role(self, node: str) -> Role:
        if not is_anonymous(node):
            return self.name(node)
        parts = self._graph.structure(node)
        if parts.keys() != {v.INVERSE_OF}:
            raise Malformed
        return c.InverseOf(self.name(parts[v.INVERSE_OF]))

    def items(self, node: str, at_least: int = 1) -> list[str]:
        cells: dict[str, str] = {}
        while node != v.NIL:
            parts = self._enter(node, 0)
            if node in cells or len(parts) != 2 or v.FIRST not in parts or v.REST not in parts:
                raise Malformed
            cells[node], node = parts[v.FIRST], parts[v.REST]
        if len(cells) < at_least:
            raise Malformed
        return list(cells.values())

    def is_data_range(self, node: str) -> bool:
        """Whether it says so itself."""
        if not is_anonymous(node):
            return node.startswith(v.BUILT_IN_DATATYPES) or Sort.DATATYPE in self._graph.sorts(node)
        for predicate, value in self._graph.shape(node):
            if predicate == v.TYPE and value in (v.RDFS_DATATYPE, v.DATA_RANGE):
                return True
            if predicate in (v.ON_DATATYPE, v.DATATYPE_COMPLEMENT_OF):
                return True
        return False

    def concept(self, node: str, is_data: bool = False, depth: int = 0) -> Concept:
        if not is_anonymous(node):
            return c.Datatype(self.name(node)) if is_data else self.name(node)
        parts = self._enter(node, depth)
        if v.ON_PROPERTY in parts and not is_data:
            return self._restriction(parts, depth + 1)
        if is_data and parts.keys() == {v.ON_DATATYPE, v.WITH_RESTRICTIONS}:
            facets = tuple(map(self._facet, self.items(parts[v.WITH_RESTRICTIONS])))
            return c.Datatype(self.name(parts[v.ON_DATATYPE]), facets)
        if len(parts) != 1:
            raise Malformed
        return self.constructed(*parts.popitem(), is_data, depth + 1)

    def constructed(self, constructor: str, operand: str, is_data: bool, depth: int = 0) -> Concept:
        if constructor in (v.INTERSECTION_OF, v.UNION_OF):
            parts: list[Concept] = []
            for item in self.items(operand):
                parts.append(self.concept(item, is_data, depth))
            if len(parts) == 1:
                return parts[0]
            return c.And(tuple(parts)) if constructor == v.INTERSECTION_OF else c.Or(tuple(parts))
        if constructor == v.ONE_OF:
            members = self.items(operand)
            if any((type(member) is Literal) != is_data for member in members):
                raise Malformed
            return c.OneOf(tuple(map(self.value, members)))
        if constructor == v.COMPLEMENT_OF or (constructor == v.DATATYPE_COMPLEMENT_OF and is_data):
            return c.Not(self.concept(operand, is_data, depth))
        raise Malformed

    def atom(self, node: str) -> swrl.SwrlAtom:
        graph, parts = self._graph, self._enter(node, 0)
        if parts.keys() == {v.BUILT_IN_PREDICATE, v.ARGUMENTS}:
            arguments = tuple(map(self._argument, self.items(parts[v.ARGUMENTS], at_least=0)))
            return swrl.BuiltInAtom(iri_of(self.name(parts[v.BUILT_IN_PREDICATE])), arguments)
        arguments = [self._argument(parts.pop(place)) for place in (v.ARGUMENT_1, v.ARGUMENT_2) if place in parts]
        match list(parts.items()), arguments:
            case [(v.CLASS_PREDICATE | v.DATA_RANGE_PREDICATE as kind, concept)], [argument]:
                return swrl.ConceptAtom(self.concept(concept, kind == v.DATA_RANGE_PREDICATE), argument)
            case [(v.PROPERTY_PREDICATE, role)], [subject, value]:
                sort = Sort.DATA_PROPERTY if graph.has_type(node, v.DATA_PROPERTY_ATOM) else Sort.OBJECT_PROPERTY
                return swrl.PropertyAtom(self.role(role), subject, value, sort)
            case [], [one, other] if graph.has_type(node, v.SAME_ATOM) != graph.has_type(node, v.DIFFERENT_ATOM):
                return swrl.IdentityAtom(one, other, graph.has_type(node, v.SAME_ATOM))
        raise Malformed

    def visit(self, node: str, depth: int) -> None:
        """Counts a step into a blank node against the limits."""
        if depth >= self._nesting:
            raise TooLarge(too_deep(self._nesting).replace("brackets nest", "blank nodes lie in a circle or nest"))
        if self._expansion:
            self._expansion.visit(node)

    def _enter(self, node: str, depth: int) -> dict[str, str]:
        if not is_anonymous(node):
            raise Malformed
        self.visit(node, depth)
        return self._graph.structure(node)

    def _restriction(self, parts: dict[str, str], depth: int) -> Concept:
        role = self.role(parts.pop(v.ON_PROPERTY))
        on_data = parts.pop(v.ON_DATA_RANGE, None)
        filler = on_data or parts.pop(v.ON_CLASS, None)
        if len(parts) != 1:
            raise Malformed
        kind, operand = parts.popitem()
        if kind in _COUNTED:
            if filler:
                return _COUNTED[kind](role, _number(operand), self.concept(filler, on_data is not None, depth))
            return _COUNTED[kind](role, _number(operand), c.Datatype(ANY_LITERAL) if self._has_data(role) else TOP)
        if filler:
            raise Malformed
        if kind in (v.SOME_VALUES_FROM, v.ALL_VALUES_FROM):
            concept = self.concept(operand, self._has_data(role, operand), depth)
            return c.Some(role, concept) if kind == v.SOME_VALUES_FROM else c.All(role, concept)
        if kind == v.HAS_VALUE:
            return c.Fills(role, self.value(operand))
        if kind == v.HAS_SELF and type(operand) is Literal and operand.content in ("true", "1"):
            return c.HasSelf(role)
        raise Malformed

    def _has_data(self, role: Role, filler: str | None = None) -> bool:
        if not isinstance(role, str):
            return False
        sorts = self._graph.sorts(role)
        if Sort.OBJECT_PROPERTY in sorts and Sort.DATA_PROPERTY not in sorts:
            return filler is not None and filler.startswith(v.BUILT_IN_DATATYPES)
        if filler is None:
            return Sort.DATA_PROPERTY in sorts and Sort.OBJECT_PROPERTY not in sorts
        if self.is_data_range(filler):
            return True
        is_class = filler == TOP or self._graph.has_type(filler, v.CLASS) or self._graph.has_type(filler, v.RESTRICTION)
        return Sort.DATA_PROPERTY in sorts and not is_class

    def _facet(self, node: str) -> c.Facet:
        parts = self._enter(node, 0)
        name, bound = parts.popitem() if len(parts) == 1 else ("", "")
        if name not in v.FACETS or type(bound) is not Literal:
            raise Malformed
        return c.Facet(name, bound)

    def _argument(self, node: str) -> swrl.Argument:
        is_variable = type(node) is not Literal and self._graph.has_type(node, v.VARIABLE)
        return swrl.Variable(iri_of(node)) if is_variable else self.value(node)


def _number(node: str) -> int:
    digits = node.content.strip().removeprefix("+") if type(node) is Literal else ""
    if not (digits.isascii() and digits.isdigit() and len(digits) <= _MOST_DIGITS):
        raise Malformed
    return int(digits)
