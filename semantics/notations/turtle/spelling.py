"""How Turtle writes a term."""

import re

from ...logic.iris import iri_of
from ..owl.prefixes import Abbreviations

FORBIDDEN = re.compile(r'[\x00-\x20<>"{}|^`\\]')
"""In an IRI, even as an escape."""


def spelt(key: str, abbreviations: Abbreviations) -> str:
    return abbreviations.shorten(encoded(iri_of(key)))


def encoded(iri: str) -> str:
    return FORBIDDEN.sub(lambda found: f"%{ord(found[0]):02X}", iri)
