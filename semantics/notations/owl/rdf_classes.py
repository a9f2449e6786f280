"""Reads OWL's class expressions from triples, as far as our description logic can say them."""

import re
from collections.abc import Callable, Iterator

import pyoxigraph as rdf

from ...logic.concepts import All, And, Concept, Exists, Fills
from ...logic.names import Kind
from .drafts import THING, Drafts, Term
from .faults import UnreadableOntology
from .rdf_parsing import Graph, Node, is_blank
from .terms import OWL, RDF, RDFS, XSD

_BUILT_IN = (RDF, RDFS, OWL, XSD)
_MOST_PARTS = 100_000
_UNSAID = {"unionOf": "unions", "complementOf": "complements", "oneOf": "enumerations"}
_COUNTS = ("minCardinality", "cardinality", "minQualifiedCardinality", "qualifiedCardinality")


def is_built_in(node: Node) -> bool:
    return isinstance(node, str) and node.startswith(_BUILT_IN)


def is_name(node: Node | None) -> bool:
    return isinstance(node, str) and not is_blank(node) and (node == THING.iri or not is_built_in(node))


class Classes:
    def __init__(self, graph: Graph, drafts: Drafts, individual: Callable[[str], Term], nesting: int) -> None:
        self._graph = graph
        self._drafts = drafts
        self._individual = individual
        self._nesting = nesting
        self._losses: list[str] = []
        self._parts = 0

    def value(self, node: Node | None, predicate: str) -> Node | None:
        values = self._graph.get(node, {}).get(predicate) if isinstance(node, str) else None
        return values[0] if values else None

    def items(self, node: Node | None) -> Iterator[Node]:
        seen: set[Node | None] = set()
        while node not in seen and (item := self.value(node, RDF + "first")) is not None:
            seen.add(node)
            yield item
            node = self.value(node, RDF + "rest")

    def is_datatype(self, node: Node) -> bool:
        is_declared = isinstance(node, str) and RDFS + "Datatype" in self._graph.get(node, {}).get(RDF + "type", ())
        return is_declared or (is_built_in(node) and node not in (THING.iri, OWL + "Nothing"))

    def read(self, node: Node, subject: Term, by_parts: bool = False) -> tuple[Concept, bool]:
        """A concept that subsumes the class, and whether it is the class itself. What is lost is counted.

        `by_parts` reads the expression that OWL 1 hangs on a named class, and not the name.
        """
        self._losses, self._parts = [], 0
        concept = self._constructed(str(node), 0) if by_parts else self._concept(node, 0)
        for loss in self._losses:
            self._drafts.leave_out(loss, subject)
        return concept, not self._losses

    def alternatives(self, node: Node) -> tuple[list[Term], list[Term]] | None:
        """The classes and the individuals of a union or an enumeration, if it has nothing else."""
        classes: list[Term] = []
        individuals: list[Term] = []
        pending, seen = [node], set()
        while pending:
            if (part := pending.pop()) in seen:
                continue
            seen.add(part)
            listed = list(self.items(self.value(part, OWL + "oneOf")))
            if is_name(part) and not self.is_datatype(part):
                classes.append(self._drafts.term(Kind.CONCEPT, str(part)))
            elif members := list(self.items(self.value(part, OWL + "unionOf"))):
                pending += reversed(members)
            elif listed and all(map(is_name, listed)):
                individuals += (self._individual(str(item)) for item in listed)
            else:
                return None
        return (classes, individuals) if classes or individuals else None

    def _lose(self, what: str, rest: Concept = THING) -> Concept:
        self._losses.append(what)
        return rest

    def _concept(self, node: Node, depth: int) -> Concept:
        self._parts += 1
        if depth >= self._nesting or self._parts > _MOST_PARTS:
            raise UnreadableOntology(
                f"a class expression holds itself, has more than {_MOST_PARTS:,} parts, or is nested more than "
                f"{self._nesting} deep; the limit is `nesting` under [limits]"
            )
        if not isinstance(node, str) or self.is_datatype(node):
            return self._lose("datatypes")
        if is_blank(node):
            return self._constructed(node, depth)
        return self._drafts.term(Kind.CONCEPT, node) if is_name(node) else self._lose("uses of owl:Nothing")

    def _constructed(self, node: str, depth: int) -> Concept:
        if (listed := self.value(node, OWL + "intersectionOf")) is not None:
            parts = [part for item in self.items(listed) if (part := self._concept(item, depth + 1)) != THING]
            return THING if not parts else parts[0] if len(parts) == 1 else And(tuple(parts))
        relation = self.value(node, OWL + "onProperty")
        if is_name(relation):
            return self._restriction(node, self._drafts.term(Kind.RELATION, str(relation)), depth)
        kinds = (what for name, what in _UNSAID.items() if self.value(node, OWL + name) is not None)
        return self._lose(next(kinds, "other class expressions"))

    def _restriction(self, node: str, role: Term, depth: int) -> Concept:
        def part(name: str) -> Node | None:
            return self.value(node, OWL + name)

        if (filler := part("allValuesFrom")) is not None:
            return THING if (inner := self._concept(filler, depth + 1)) == THING else All(role, inner)
        if (filler := part("someValuesFrom")) is not None:
            is_plain = filler in (THING.iri, RDFS + "Literal")
            return Exists(role, 1) if is_plain else self._lose("classes of required values", Exists(role, 1))
        if (filler := part("hasValue")) is not None:
            if isinstance(filler, str):
                return Fills(role, self._individual(filler))
            return self._lose("required data values", Exists(role, 1))
        for name in _COUNTS:
            count = part(name)
            if isinstance(count, rdf.Literal) and re.fullmatch(r"\+?[0-9]{1,9}", count.value.strip()):
                least = Exists(role, int(count.value)) if int(count.value) else THING
                if not name.startswith("min"):
                    return self._lose("upper bounds on counts", least)
                is_plain = name == "minCardinality" or least == THING or part("onClass") == THING.iri
                return least if is_plain else self._lose("classes of required values", least)
        is_bound = part("maxCardinality") is not None or part("maxQualifiedCardinality") is not None
        return self._lose("upper bounds on counts" if is_bound else "other class expressions")
