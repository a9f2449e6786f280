"""RDF's own vocabulary, and literals both ways."""

import re

import pyoxigraph as rdf

from ...logic.names import Literal

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
XSD = "http://www.w3.org/2001/XMLSchema#"
UNNAMED = "urn:ontolens:unnamed:"
"""Begins the IRIs that we give to blank nodes."""
PREFIXES = {"rdf": RDF, "rdfs": RDFS, "owl": OWL, "xsd": XSD}
RDF_TYPE = rdf.NamedNode(RDF + "type")

_DECIMAL = re.compile(r"[+-]?[0-9]+(\.[0-9]+)?")
_NUMERIC = re.compile(
    re.escape(XSD) + r"(decimal|double|float|.*[iI]nteger|(unsigned)?([iI]nt|[lL]ong|[sS]hort|[bB]yte))"
)


def is_iri(text: str) -> bool:
    try:
        return bool(rdf.NamedNode(text).value)
    except ValueError:
        return False


def literal_to_rdf(literal: Literal) -> rdf.Literal:
    if literal.is_string:
        return rdf.Literal(literal.content)
    number = _DECIMAL.fullmatch(literal.canonical)
    if number is None:
        return rdf.Literal(str(literal), datatype=rdf.NamedNode(XSD + ("string" if "/" in literal else "double")))
    return rdf.Literal(number.group(), datatype=rdf.NamedNode(XSD + ("decimal" if number[1] else "integer")))


def literal_from_rdf(node: rdf.Literal) -> Literal:
    """Our notations have strings and decimal numbers; any other datum becomes its text."""
    if _DECIMAL.fullmatch(node.value) and _NUMERIC.fullmatch(node.datatype.value):
        return Literal(node.value).canonical
    return Literal.string(node.value)
