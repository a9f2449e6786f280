"""Tells the syntaxes of OWL apart, and reads those that we can."""

import os
import re

from ...base.config import Limits
from .drafts import Imported
from .faults import UnreadableOntology

_SAMPLE = 1 << 16
_XML_ROOT = re.compile(
    r"\s*(?:(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*+(?:\[.*?\]\s*)?>)\s*)*+<([\w:.-]+)(?=[\s>]|/>)", re.S
)
_SIGNS = {
    "OWL functional syntax": r"\A(?:\s|#.*+)*+(?:Prefix|Ontology)\s*\(",
    "Manchester syntax": r"\A(?:\s|#.*+)*+(?:Prefix|Ontology|Class):\s",
    "JSON-LD": r'\A[\s\[]*\{\s*"',
    "OBO": r"(?m)^(?:format-version:|\[(?:Term|Typedef|Instance)\]\s*$)",
    "Turtle": r"\A(?:\s|#.*+)*+(?:@prefix|@base|(?i:prefix)\s+[\w.-]*:\s*<|(?:<[^<>\s]*>|_:\S+)\s+(?:<[^<>\s]*>|a\s))",
}
_BY_EXTENSION = {
    ".obo": "OBO",
    ".ofn": "OWL functional syntax",
    ".omn": "Manchester syntax",
    ".owx": "OWL/XML",
    ".jsonld": "JSON-LD",
}


def syntax_of(text: str) -> str | None:
    """By content, since `.owl` is used for all of them."""
    sample = text[:_SAMPLE]
    root = _XML_ROOT.match(sample)
    if root and (root[1].rpartition(":")[2] in ("RDF", "Ontology") or "rdf-syntax-ns" in sample) and "xmlns" in sample:
        return "OWL/XML" if root[1].rpartition(":")[2] == "Ontology" and "rdf:about" not in sample else "RDF/XML"
    return next((name for name, sign in _SIGNS.items() if re.search(sign, sample)), None)


def read_ontology(name: str, text: str, limits: Limits) -> Imported:
    syntax = syntax_of(text) or _BY_EXTENSION.get(os.path.splitext(name)[1].lower())
    syntax = syntax or ("RDF/XML" if re.match(r"\s*<[?!]|\s*<[\w:]+\s", text) else "Turtle")
    if syntax == "OBO":
        from .obo import read_obo

        return read_obo(text)
    if syntax in ("RDF/XML", "Turtle"):
        from .rdf_reading import read_rdf

        return read_rdf(text, syntax == "RDF/XML", limits)
    raise UnreadableOntology(
        f"is in {syntax}, which Ontolens does not read; save it as Turtle or RDF/XML in Protégé, "
        "or run `robot convert --input FILE --output FILE.ttl`"
    )
