"""The prefixes and the base of a file, and what its names stand for."""

import re
import sys

from ....grammars.xml.elements import XML_BASE, Element
from ...logic.axioms import Prefix
from ...logic.iris import STANDARD_PREFIXES, term
from ...store.change import Change
from ...store.source_file import SourceFile
from ...store.statement import Statement
from ..owl.notation import scope_of_blank_nodes
from ..owl.xml_notation import XmlScope

_SCHEME = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")


def keyword_of(element: Element) -> str:
    """The OWL API does not look at the namespace, and files from before OWL 2 was final have another."""
    return element.tag.rpartition("#")[2]


def prefix_in(element: Element) -> Prefix | None:
    attributes = element.attributes
    if keyword_of(element) != "Prefix" or "name" not in attributes or "IRI" not in attributes:
        return None
    return Prefix(attributes["name"].removesuffix(":"), attributes["IRI"])


class FileScope(XmlScope):
    def __init__(self, file: SourceFile) -> None:
        super().__init__()
        self.blank_nodes = scope_of_blank_nodes(file)
        self.prefixes = dict(STANDARD_PREFIXES)
        self.base = self._ontology = ""

    def update(self, change: Change) -> list[Statement]:
        root = self.tree.root
        attributes, children = (root.attributes, root.children) if root else ({}, ())
        declared = (prefix_in(child) for child in children if child.tag.endswith("Prefix"))
        self.prefixes = STANDARD_PREFIXES | dict(filter(None, declared))
        self.base, self._ontology = attributes.get(XML_BASE, ""), attributes.get("ontologyIRI", "")
        return []

    def key_of_iri(self, iri: str, base: str) -> str:
        """The OWL API writes a relative IRI by cutting off the base, and so reads it by putting the base in front."""
        if not _SCHEME.match(iri):
            iri = (base or (self._ontology if iri.startswith("#") else "")) + iri
        return sys.intern(term(iri))

    def key_of_abbreviation(self, text: str) -> str | None:
        """None if its prefix is undefined. One without a colon has the empty prefix."""
        prefix, colon, rest = text.partition(":")
        namespace = self.prefixes.get(prefix if colon else "")
        return None if namespace is None else sys.intern(term(namespace + (rest if colon else text)))


def scope_of(file: SourceFile) -> FileScope:
    assert isinstance(file.scope, FileScope)
    return file.scope
