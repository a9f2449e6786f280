"""SPARQL over the chased structure, through pyoxigraph."""

import re
from collections.abc import Callable
from concurrent.futures import Future
from threading import Event, Thread
from typing import Any, TypeVar
from urllib.parse import quote

import pyoxigraph as rdf

from ...base.budget import Budget
from ...base.errors import LimitError, QuestionError
from ...base.results import QueryResult
from ...logic.literals import Literal
from ...logic.names import Kind
from ...notations.owl.terms import PREFIXES, RDF_TYPE, literal_from_rdf, literal_to_rdf
from .questions import answering
from .showing import Writer
from .world import World

T = TypeVar("T")

BASE = "urn:ontolens:"
_ESCAPE = re.compile(r"\\u([0-9A-Fa-f]{4})|\\U000([0-9A-Fa-f]{5})")
# Strings, IRIs, comments, variables and the local part of a prefixed name, in which the word is harmless.
_INERT = re.compile(
    r'''"""(?:\\.|[^\\])*?"""|\'\'\'(?:\\.|[^\\])*?\'\'\'|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|<[^<>"{}|^`\\\s]*>|#[^\r\n]*|[?$:](?:\w|\\.)+'''
)


class Graph:
    """Every name is `:Name`, spelt as in Etalog, and an unnamed individual is a blank node."""

    def __init__(self, world: World) -> None:
        self._world = world
        self._writer = Writer(world)
        self._nodes: dict[tuple[str, Kind], Any] = {}
        self._store = rdf.Store()
        self._store.extend(
            rdf.Quad(self._node(row[0]), RDF_TYPE, self._node(predicate, Kind.CONCEPT))
            if len(row) == 1
            else rdf.Quad(self._node(row[0]), self._node(predicate, Kind.RELATION), self._node(row[1]))
            for predicate, row in world.facts()
            if not isinstance(row[0], Literal)
        )
        self._terms = {node: term for (term, _), node in self._nodes.items()}

    def query(self, text: str, budget: Budget) -> QueryResult:
        world = self._world
        if "service" in _INERT.sub(" ", _ESCAPE.sub(lambda code: chr(int(code[1] or code[2], 16)), text)).lower():
            raise QuestionError("SERVICE is not allowed: Ontolens fetches nothing from a network")
        notes = list(world.notes())
        try:
            rows = _interruptibly(lambda stopped: self._rows(text, stopped), budget.at_most())
        except LimitError as error:
            return QueryResult(False, (), {}, (*notes, f"the query {error}"))
        descriptions, remarks = answering(world).describe(
            (tuple(row.values()) for row in rows), lambda _: set(), budget
        )
        answers = tuple({name: world.spelling(term) for name, term in row.items()} for row in rows)
        return QueryResult(world.is_complete, answers, descriptions, (*notes, *remarks))

    def _rows(self, text: str, stopped: Event) -> list[dict[str, str]]:
        try:
            result = self._store.query(text, prefixes={"": BASE, **PREFIXES})
        except (SyntaxError, OSError, RuntimeError, ValueError) as error:
            cause = " ".join(str(error).split())
            raise QuestionError(f"not a SPARQL query: {cause[:200]}{'…' * (len(cause) > 200)}") from None
        if isinstance(result, rdf.QueryBoolean):
            return [{}] if result else []
        if not isinstance(result, rdf.QuerySolutions):
            raise QuestionError("only SELECT and ASK queries are answered")
        names, rows = [variable.value for variable in result.variables], []
        for solution in result:
            rows.append({name: self._term(solution[name]) for name in names if solution[name] is not None})
            if stopped.is_set() or len(rows) > self._world.ontology.store.config.limits.chase_facts:
                raise LimitError("has too many answers; the limit is `chase-facts` under [limits]")
        return rows if re.search(r"(?i)order\s+by", text) else sorted(rows, key=lambda row: list(row.values()))

    def _node(self, term: str, kind: Kind = Kind.INDIVIDUAL) -> Any:
        if (term, kind) not in self._nodes:
            if isinstance(term, Literal):
                node = literal_to_rdf(term)
            elif term in self._world.chase.individuals:
                node = rdf.BlankNode()
            else:
                name = self._writer.name(term, kind)
                node = rdf.NamedNode(BASE + "".join(c if c.isalnum() or c > "\u02ff" else quote(c) for c in name))
            self._nodes[term, kind] = node
        return self._nodes[term, kind]

    def _term(self, node: Any) -> str:
        if isinstance(node, rdf.Literal):
            return literal_from_rdf(node)
        return "isA" if node == RDF_TYPE else self._terms.get(node) or str(node)


def graph_of(world: World) -> Graph:
    world.rdf = world.rdf or Graph(world)
    return world.rdf


def _interruptibly(work: Callable[[Event], T], budget: Budget) -> T:
    """pyoxigraph cannot be interrupted, so it runs on a thread that can be left behind."""
    outcome: Future[T] = Future()
    stopped = Event()

    def run() -> None:
        try:
            outcome.set_result(work(stopped))
        except Exception as error:
            outcome.set_exception(error.with_traceback(None))

    thread = Thread(target=run, daemon=True)
    thread.start()
    try:
        while thread.is_alive():
            thread.join(0.02)
            budget.tick(1000)
    finally:
        stopped.set()
    return outcome.result()
