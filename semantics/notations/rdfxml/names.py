"""The names that RDF/XML reserves, and those that XML allows."""

import re
from functools import cache

from ...logic.iris import RDF

ROOT, DESCRIPTION, ITEM = RDF + "RDF", RDF + "Description", RDF + "li"
ABOUT, ID, NODE_ID, RESOURCE = RDF + "about", RDF + "ID", RDF + "nodeID", RDF + "resource"
PARSE_TYPE, DATATYPE, TYPE = RDF + "parseType", RDF + "datatype", RDF + "type"

SYNTAX = frozenset(
    (
        ROOT,
        ABOUT,
        ID,
        NODE_ID,
        RESOURCE,
        PARSE_TYPE,
        DATATYPE,
        RDF + "aboutEach",
        RDF + "aboutEachPrefix",
        RDF + "bagID",
    )
)
NO_PROPERTIES = SYNTAX | {DESCRIPTION}
NO_TYPES = SYNTAX | {ITEM}
UNQUALIFIED = {name: RDF + name for name in ("about", "ID", "resource", "parseType", "type")}
"""The attributes that may stand without `rdf:`."""

_ASCII_NAME = re.compile(r"[A-Za-z_][A-Za-z0-9_.-]*")


def is_name(text: str) -> bool:
    """Whether it is an XML name without a colon."""
    if text.isascii():
        return _ASCII_NAME.fullmatch(text) is not None
    return _may_start(text[0]) and all(map(_may_follow, text))


def split_for_tag(iri: str) -> tuple[str, str] | None:
    """A namespace, and the longest end of the IRI that is an XML name."""
    cut = len(iri)
    while cut > 1 and _may_follow(iri[cut - 1]):
        cut -= 1
    cut = next((place for place in range(cut, len(iri)) if _may_start(iri[place])), 0)
    return (iri[:cut], iri[cut:]) if cut else None


def _may_start(character: str) -> bool:
    return _is_tag(character)


def _may_follow(character: str) -> bool:
    return _is_tag("a" + character + "a")


@cache
def _is_tag(name: str) -> bool:
    """Expat is asked, because parsers keep to the narrow letters of the fourth edition of XML 1.0."""
    from xml.parsers import expat

    if name.isascii():
        return _ASCII_NAME.fullmatch(name) is not None
    try:
        return bool(expat.ParserCreate().Parse(f"<{name}/>", True))
    except (expat.ExpatError, UnicodeError):
        return False
