"""The part of a file's graph that one statement can see, and how the knowledge base declares its properties."""

from collections.abc import Callable, Collection, Iterator
from zlib import crc32

from ...logic.iris import is_anonymous
from ...logic.names import Sort
from ...store.statement import Statement
from . import vocabulary as v
from .scope import Pairs, RdfScope, Said
from .vocabulary import RdfTriple

_FREE_STEPS, _FREE_COPIES, _GROWTH = 1000, 100_000, 20


class Malformed(Exception):
    """The triples spell nothing that OWL has."""


class TooLarge(Malformed):
    """Its argument is the message."""


class Expansion:
    """Bounds what one axiom makes of shared blank nodes, which every statement that reaches them reads again."""

    def __init__(self, graph: "Graph") -> None:
        self._graph = graph
        self._visited: set[str] = set()
        self._steps = self._sharers = 0

    def visit(self, node: str) -> None:
        self._steps += 1
        self._visited.add(node)
        self._sharers = max(self._sharers, len(self._graph.referrers(node)))
        size = len(self._visited)
        is_exponential = self._steps > _FREE_STEPS + _GROWTH * size
        if is_exponential or size * self._sharers > _FREE_COPIES + _GROWTH * (size + self._sharers):
            raise TooLarge("blank nodes are shared so often that this is too large to write out; name some of them")


class Graph:
    def __init__(self, statement: Statement, scope: RdfScope, said: Said) -> None:
        self._statement = statement
        self._scope = scope
        self._said = said
        self._sorts = statement.file.store.sorts
        self.is_local = not said.has_labels
        """Then no blank node is shared."""
        self._shapes: dict[str, Pairs] = {}
        self._descriptions: dict[str, list[tuple[str, str]]] = {}
        self._referrers: dict[str, list[tuple[str, str]]] | None = None
        if self.is_local:
            descriptions, current, is_blank = self._descriptions, "", False
            for subject, predicate, value in said.triples:
                if subject is not current:
                    current, is_blank = subject, is_anonymous(subject)
                if is_blank:
                    descriptions.setdefault(subject, []).append((predicate, value))

    # These three answer as those of `RdfScope` do, which knows nothing of the blank nodes that no label leads to.

    def shape(self, node: str) -> Pairs:
        pairs = self._shapes.get(node)
        if pairs is None:
            if self.is_local and is_anonymous(node):
                pairs = [pair for pair in self._descriptions.get(node, ()) if pair[0] in v.SHAPING_PREDICATES]
            else:
                pairs = self._scope.shape(node, self._statement)
            self._shapes[node] = pairs
        return pairs

    def description(self, node: str) -> Pairs:
        if self.is_local and is_anonymous(node):
            return self._descriptions.get(node, ())
        return self._scope.description(node, self._statement)

    def referrers(self, node: str) -> Pairs:
        if not self.is_local:
            return self._scope.referrers(node, self._statement)
        if self._referrers is None:
            self._referrers = {}
            for subject, predicate, value in self._said.triples:
                if is_anonymous(value):
                    self._referrers.setdefault(value, []).append((subject, predicate))
        return self._referrers.get(node, ())

    def has_type(self, node: str, kind: str) -> bool:
        return (v.TYPE, kind) in self.shape(node)

    def axiom_type(self, node: str) -> str | None:
        for predicate, value in self.shape(node):
            if value in v.AXIOM_TYPES and predicate == v.TYPE:
                return value
        return None

    def structure(self, node: str) -> dict[str, str]:
        """The structural predicates of a blank node, each with its one object."""
        parts: dict[str, str] = {}
        for predicate, value in self.shape(node):
            if predicate in v.STRUCTURAL_PREDICATES and parts.setdefault(predicate, value) != value:
                if predicate != v.INVERSE_OF:
                    raise Malformed
                parts[predicate] = self.inverted(node) or value
        return parts

    def inverted(self, node: str) -> str | None:
        """The property whose inverse the blank node is. Any further `owl:inverseOf` is an axiom about that."""
        return next((o for p, o in self.shape(node) if p == v.INVERSE_OF and not is_anonymous(o)), None)

    def is_structural(self, node: str, predicate: str, value: str) -> bool:
        if predicate == v.TYPE:
            return value in v.STRUCTURAL_TYPES
        return (
            self.inverted(node) in (value, None) if predicate == v.INVERSE_OF else predicate in v.STRUCTURAL_PREDICATES
        )

    def structural_triples(self, node: str, seen: set[str]) -> Iterator[RdfTriple]:
        """Those of the blank node and of all that they lead to."""
        pending, expansion = [node], Expansion(self)
        while pending:
            if (node := pending.pop()) in seen or not is_anonymous(node) or self.axiom_type(node):
                continue
            seen.add(node)
            if not self.is_local:
                expansion.visit(node)
            for predicate, value in self.shape(node):
                if self.is_structural(node, predicate, value):
                    yield node, predicate, value
                    pending.append(value)

    def is_orphan(self, node: str) -> bool:
        """Whether no triple leads to the structure of this blank node, but for a circle that it stands for."""
        if not self.referrers(node):
            return all(self.is_structural(node, *pair) for pair in self.description(node))
        return not self.is_local and stands_for_circle(node, self._container)

    def _container(self, node: str) -> str | None:
        above, predicate = min(self.referrers(node), default=("", ""))
        return above if is_anonymous(above) and predicate in v.STRUCTURAL_PREDICATES else None

    def sorts(self, key: str) -> Collection[Sort]:
        built_in = v.BUILT_IN_PROPERTIES.get(key)
        return (built_in,) if built_in else self._sorts.of(key, self._statement)

    def is_plain(self) -> bool:
        """Whether the file is RDF that does not claim to be an ontology."""
        return not self._scope.has_header(self._statement)

    def is_ontology(self, node: str) -> bool:
        return self.has_type(node, v.ONTOLOGY) and self._scope.ontology(self._statement) == node

    def is_annotated(self, triple: RdfTriple) -> bool:
        return self._scope.is_annotated(triple, self._statement)


def stands_for_circle(node: str, step: Callable[[str], str | None]) -> bool:
    """Whether the steps lead back to the node, and it is the one of that circle with the least hash.

    A walk ends at the first lesser node, so that asking this of every node of a long chain is not quadratic.
    """
    least, seen, other = _rank(node), set(), step(node)
    while other is not None and other not in seen and _rank(other) > least:
        seen.add(other)
        other = step(other)
    return other == node


def _rank(node: str) -> tuple[int, str]:
    return crc32(node.encode(errors="replace")), node
