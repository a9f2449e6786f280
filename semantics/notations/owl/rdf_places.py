"""Finds where an RDF file introduces each IRI, which the parser does not tell. A miss only costs a precise link."""

import html
import re
from collections.abc import Iterator

from .drafts import Place
from .rdf_parsing import Parsed
from .xml_guard import entities_in

_TURTLE_SUBJECT = re.compile(
    r"(?:\A|(?<=\.)[ \t]*(?:#[^\r\n]*+)?[\r\n]|(?<=[\r\n])(?![ \t]))(?:\s|#[^\r\n]*+)*+"
    r"(?:<([^<>\s]*)>|([\w.-]*+):((?:[\w%:-]|\\.|\.(?=\w))++))"
)
_XML_SUBJECT = re.compile(r"""([ \t]*+)(<[\w:.-]++[^<>]*?\s[\w.-]+:(about|ID)\s*=\s*["']([^"'<>]*)["'][^<>]*+>)""")
_XML_BASE = re.compile(r"""xml:base\s*=\s*["']([^"']*)""")


def places_in(text: str, parsed: Parsed, is_xml: bool) -> dict[str, Place]:
    """Of several for one IRI, the first of those that are indented least."""
    found = sorted(_in_xml(text) if is_xml else _in_turtle(text, parsed), key=lambda item: item[0])
    places = {iri: place for _, iri, place in reversed(found)}
    by_ending = {_ending(iri): place for _, iri, place in reversed(found) if iri not in parsed.graph}
    return {iri: place for iri in parsed.graph if (place := places.get(iri) or by_ending.get(_ending(iri)))}


def _in_turtle(text: str, parsed: Parsed) -> Iterator[tuple[int, str, Place]]:
    for found in _TURTLE_SUBJECT.finditer(text):
        if found[1] is not None:
            yield 0, found[1], Place(found.start(1) - 1, found.end(), *found.span(1))
        else:
            iri = parsed.prefixes.get(found[2], "") + found[3].replace("\\", "")
            yield 0, iri, Place(found.start(2), found.end(), *found.span(3))


def _in_xml(text: str) -> Iterator[tuple[int, str, Place]]:
    entities = entities_in(text)

    def expanded(value: str) -> str:
        return html.unescape(re.sub(r"&(\w+);", lambda name: entities.get(name[1], name[0]), value))

    base = expanded(found[1]).partition("#")[0] if (found := _XML_BASE.search(text)) else ""
    for found in _XML_SUBJECT.finditer(text):
        iri = "#" * (found[3] == "ID") + expanded(found[4])
        name_start = found.end(4) - len(re.split("[#/;]", found[4])[-1])
        yield len(found[1]), base * iri.startswith("#") + iri, Place(*found.span(2), name_start, found.end(4))


def _ending(iri: str) -> str:
    return re.split("[#/]", iri)[-1]
