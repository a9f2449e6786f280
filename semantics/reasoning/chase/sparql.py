"""SPARQL over the chased structure."""

import re
from functools import partial
from urllib.parse import quote

from ...base.budget import Budget
from ...base.errors import LimitError
from ...base.isolation.engine import IsolatedEngine
from ...base.results import QueryResult
from ...logic.literals import Literal
from ...logic.names import Kind
from ...notations.owl.terms import RDF_TYPE
from .questions import answering
from .showing import Writer
from .sparql_engine import BASE, Node, SparqlEngine, Triple
from .world import World

_IS_A = 0


class Graph:
    """Every name is `:Name`, spelt as in Etalog, and an unnamed individual is a blank node."""

    def __init__(self, world: World) -> None:
        self._world = world
        self._writer = Writer(world)
        self._limits = world.ontology.store.config.limits
        self._nodes: list[Node] = [("isA", RDF_TYPE.value)]
        self._indexes: dict[tuple[str, Kind], int] = {}
        triples: list[Triple] = [
            (self._index(row[0]), _IS_A, self._index(predicate, Kind.CONCEPT))
            if len(row) == 1
            else (self._index(row[0]), self._index(predicate, Kind.RELATION), self._index(row[1]))
            for predicate, row in world.facts()
            if not isinstance(row[0], Literal)
        ]
        self._engine = IsolatedEngine(partial(SparqlEngine, self._nodes, triples), self._limits.memory)

    def query(self, text: str, budget: Budget) -> QueryResult:
        world = self._world
        is_complete = world.is_complete(budget)
        notes = list(world.notes(is_complete, budget))
        try:
            rows = self._engine.call(SparqlEngine.rows, text, self._limits.chase_facts, budget=budget.at_most())
        except LimitError as error:
            return QueryResult(False, (), {}, (*notes, f"the query {error}"))
        if not re.search(r"(?i)order\s+by", text):
            rows.sort(key=lambda row: list(row.values()))
        descriptions, remarks = answering(world).describe(
            (tuple(row.values()) for row in rows), lambda _: set(), budget
        )
        answers = tuple({name: world.spelling(term) for name, term in row.items()} for row in rows)
        return QueryResult(is_complete, answers, descriptions, (*notes, *remarks))

    def close(self) -> None:
        self._engine.close()

    def _index(self, term: str, kind: Kind = Kind.INDIVIDUAL) -> int:
        if (term, kind) not in self._indexes:
            self._indexes[term, kind] = len(self._nodes)
            self._nodes.append((term, self._iri(term, kind)))
        return self._indexes[term, kind]

    def _iri(self, term: str, kind: Kind) -> str | None:
        if isinstance(term, Literal) or term in self._world.chase.individuals:
            return None
        name = self._writer.name(term, kind)
        return BASE + "".join(c if c.isalnum() or c > "\u02ff" else quote(c) for c in name)


def graph_of(world: World) -> Graph:
    world.rdf = world.rdf or Graph(world)
    return world.rdf
