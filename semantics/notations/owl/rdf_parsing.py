"""From Turtle, N-Triples or RDF/XML to triples."""

import io
import re
from collections import defaultdict
from typing import Any, NamedTuple

import pyoxigraph as rdf

from .faults import UnreadableOntology
from .xml_guard import checked_xml

BASE = "urn:ontolens:/"
"""For relative IRIs. It is the same for every file, so that no result depends on where a file lies."""

Node = str | rdf.Literal
"""An IRI, a blank node's label after `_:`, or a literal."""
Graph = dict[str, dict[str, list[Node]]]
"""From subject to predicate to objects, in the order of the text."""

_POSITION = re.compile(r"\AParser error (?:at|between) line .*?: ")


class Parsed(NamedTuple):
    graph: Graph
    prefixes: dict[str, str]


def is_blank(node: Node) -> bool:
    return isinstance(node, str) and node.startswith("_:")


def parse(text: str, is_xml: bool, size_limit: int) -> Parsed:
    text = checked_xml(text, size_limit) if is_xml else text
    graph: Graph = defaultdict(dict)
    parser = _parser(text, is_xml)
    try:
        for quad in parser:
            if not isinstance(value := quad.object, rdf.Triple):
                objects = graph[_node(quad.subject)].setdefault(quad.predicate.value, [])
                objects.append(value if isinstance(value, rdf.Literal) else _node(value))
    except SyntaxError as error:
        cause = f"broken {'RDF/XML' if is_xml else 'Turtle'}: {_POSITION.sub('', error.msg)}"
        raise UnreadableOntology(cause, error.lineno or _failing_line(text), error.offset) from None
    declared = re.findall(r"""xmlns:([\w.-]+)\s*=\s*["']([^"']*)""", text[:65536]) if is_xml else ()
    return Parsed(dict(graph), dict(declared) | parser.prefixes)


def _parser(source: Any, is_xml: bool) -> rdf.QuadParser:
    """Lenient, because published ontologies hold IRIs and language tags that the standards forbid."""
    return rdf.parse(source, rdf.RdfFormat.RDF_XML if is_xml else rdf.RdfFormat.TURTLE, base_iri=BASE, lenient=is_xml)


def _node(node: Any) -> str:
    return node.value if isinstance(node, rdf.NamedNode) else f"_:{node.value}"


class _LineByLine(io.BytesIO):
    def read(self, size: int | None = -1) -> bytes:
        return self.readline(size)


def _failing_line(text: str) -> int:
    """The RDF/XML parser tells no place, so see how far it reads before it fails."""
    stream = _LineByLine(text.encode())
    try:
        for _ in _parser(stream, is_xml=True):
            pass
    except SyntaxError:
        pass
    return stream.getvalue().count(b"\n", 0, max(stream.tell() - 1, 0)) + 1
