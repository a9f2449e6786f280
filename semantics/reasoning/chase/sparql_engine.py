"""pyoxigraph, as it runs in a child process."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import pyoxigraph as rdf

from ...base.errors import LimitError, QuestionError
from ...logic.names import Literal
from ...notations.owl.terms import PREFIXES, RDF_TYPE, literal_from_rdf, literal_to_rdf
from .sparql_guard import refuse_service

BASE = "urn:ontolens:"
_LONGEST_CAUSE = 200

Node = tuple[str, str | None]
"""A term and its IRI. A literal and an unnamed individual have none."""
Triple = tuple[int, int, int]
"""Three indexes into the nodes."""


class SparqlEngine:
    def __init__(self, nodes: Sequence[Node], triples: Sequence[Triple]) -> None:
        made = [_rdf_node(*node) for node in nodes]
        self._terms = {node: term for node, (term, _) in zip(made, nodes, strict=True)}
        self._store = rdf.Store()
        self._store.extend(rdf.Quad(made[subject], made[verb], made[value]) for subject, verb, value in triples)

    def rows(self, text: str, most: int) -> list[dict[str, str]]:
        refuse_service(text, lambda twin: _run(rdf.Store(), twin))
        result = _run(self._store, text)
        if isinstance(result, rdf.QueryBoolean):
            return [{}] if result else []
        if not isinstance(result, rdf.QuerySolutions):
            raise QuestionError("only SELECT and ASK queries are answered")
        names, rows = [variable.value for variable in result.variables], []
        with _blaming_the_query():
            for solution in result:
                rows.append({name: self._term(solution[name]) for name in names if solution[name] is not None})
                if len(rows) > most:
                    raise LimitError("has too many answers; the limit is `chase-facts` under [limits]")
        return rows

    def _term(self, node: Any) -> str:
        if isinstance(node, rdf.Literal):
            return literal_from_rdf(node)
        return "isA" if node == RDF_TYPE else self._terms.get(node) or str(node)


def _rdf_node(term: str, iri: str | None) -> Any:
    if isinstance(term, Literal):
        return literal_to_rdf(term)
    return rdf.NamedNode(iri) if iri else rdf.BlankNode()


def _run(store: rdf.Store, text: str) -> object:
    with _blaming_the_query():
        return store.query(text, prefixes={"": BASE, **PREFIXES})


@contextmanager
def _blaming_the_query() -> Iterator[None]:
    try:
        yield
    except (SyntaxError, OSError, RuntimeError, ValueError) as error:
        cause = " ".join(str(error).split())
        ending = "…" if len(cause) > _LONGEST_CAUSE else ""
        raise QuestionError(f"not a SPARQL query: {cause[:_LONGEST_CAUSE]}{ending}") from None
