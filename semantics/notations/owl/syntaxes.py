"""Tells the syntaxes of OWL apart by content, since `.owl` is used for all of them."""

import re

from .faults import UnreadableOntology

_SAMPLE = 1 << 16
_XML_ROOT = re.compile(
    r"\s*(?:(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*+(?:\[.*?\]\s*)?>)\s*)*+<([\w:.-]+)(?=[\s>]|/>)", re.S
)
_BLANKS = r"\A(?:\s|#.*+)*+"
_SIGNS = {
    "ofn": _BLANKS + r"(?:Prefix|Ontology)\s*\(",
    "manchester": _BLANKS + r"(?:Prefix|Ontology|Class):\s",
    "turtle": _BLANKS + r"(?:@prefix|@base|(?i:prefix)\s+[\w.-]*:\s*<|(?:<[^<>\s]*>|_:\S+)\s+(?:<[^<>\s]*>|a\s))",
    "obo": r"(?m)^(?:format-version:|\[(?:Term|Typedef|Instance)\]\s*$)",
}
_JSON = re.compile(r'[\s\[]*\{\s*"')
_XML = re.compile(r"\s*<[?!]|\s*<[\w:]+\s")


def syntax_of(text: str) -> str | None:
    """The name of the syntax, if the text is clearly in one."""
    sample = text[:_SAMPLE]
    root = _XML_ROOT.match(sample)
    element = root[1].rpartition(":")[2] if root else None
    if root and (element in ("RDF", "Ontology") or "rdf-syntax-ns" in sample) and "xmlns" in sample:
        return "owlxml" if element == "Ontology" and "rdf:about" not in sample else "rdfxml"
    return next((name for name, sign in _SIGNS.items() if re.search(sign, sample)), None)


def likeliest_syntax(text: str, by_extension: str | None) -> str:
    if name := syntax_of(text):
        return name
    if _JSON.match(text):
        raise UnreadableOntology(
            "is in JSON-LD, which Ontolens does not read; save it as Turtle or RDF/XML in Protégé, "
            "or run `robot convert --input FILE --output FILE.ttl`"
        )
    return by_extension or ("rdfxml" if _XML.match(text) else "turtle")
