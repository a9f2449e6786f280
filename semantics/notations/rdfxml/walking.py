"""Finds the triples of one top-level element, by the grammar of RDF/XML. A mistake costs the element that has it."""

import sys
from collections.abc import Iterable
from typing import NamedTuple

from ....grammars.syntax import Problem, quoted, too_deep
from ....grammars.xml.elements import XML, XML_BASE, XML_LANG, Element
from ....grammars.xml.parser import Tree
from ...logic.iris import RDF, anonymous, term
from ...logic.literals import Literal
from ..rdf import vocabulary as v
from ..rdf.resolving import resolved
from ..rdf.scope import Said
from . import names as n
from .xml_literals import canonical_content

_REIFICATION = (v.TYPE, f"<{RDF}subject>", f"<{RDF}predicate>", f"<{RDF}object>")


class Keys(dict[str, str]):
    """From an IRI as written under one base to its key."""

    def __init__(self, base: str) -> None:
        self.base = base

    def __missing__(self, reference: str) -> str:
        key = self[reference] = sys.intern(term(resolved(reference, self.base)))
        return key


class Context(NamedTuple):
    """What an element inherits."""

    keys: Keys
    language: str = ""

    def within(self, element: Element) -> "Context":
        base = element.attributes.get(XML_BASE)
        keys = self.keys if base is None else Keys(resolved(base, self.keys.base))
        return Context(keys, element.attributes.get(XML_LANG, self.language))


class Name(NamedTuple):
    key: str
    element: Element
    attribute: str = ""
    """Empty for the element's own name."""
    is_value: bool = False


class Walk:
    def __init__(self, tree: Tree, blank_nodes: str, with_places: bool) -> None:
        self.triples: list[v.RdfTriple] = []
        self.places: list[Element] = []
        """For each triple, the element that states it."""
        self.names: list[Name] = []
        self.problems: list[Problem] = []
        """With offsets in the file."""
        self.subject = ""
        self._tree = tree
        self._blank_nodes = blank_nodes
        self._with_places = with_places
        self._has_labels = False

    def read(self, element: Element, context: Context, nesting: int) -> Said:
        try:
            self.subject = self._subject(element, context := context.within(element))
            self._describe(self.subject, element, context)
        except RecursionError:
            del self.triples[:], self.places[:]
            self._refuse(element, too_deep(nesting).replace("brackets", "elements"))
        return Said(self.triples, self._has_labels, not self.problems)

    def _subject(self, element: Element, context: Context) -> str:
        """Of a node element."""
        given = [name for name in element.attributes if n.UNQUALIFIED.get(name, name) in (n.ABOUT, n.ID, n.NODE_ID)]
        if len(given) > 1:
            self._refuse(element, "a node takes only one of `rdf:about`, `rdf:ID` and `rdf:nodeID`", given[1])
        return self._reference(element, given[0], context) if given else self._blank(element)

    def _describe(self, subject: str, element: Element, context: Context) -> None:
        tag = element.tag
        if tag in n.NO_TYPES or ":" not in tag:
            return self._refuse_name(element, tag, "be the type of a node")
        if tag != n.DESCRIPTION:
            self._add(subject, v.TYPE, self._name(element, context), element)
        if len(element.attributes) > (n.ABOUT in element.attributes):
            self._read_attributes(subject, element, context, (n.ABOUT, n.ID, n.NODE_ID))
        return self._read_properties(subject, element, context)

    def _read_properties(self, subject: str, element: Element, context: Context) -> None:
        if element.text and not element.text.isspace():
            self._refuse(element, f"the text {quoted(element.text)} stands where properties belong, and says nothing")
        items = 0
        for child in element.children:
            tag, attributes = child.tag, child.attributes
            if tag in n.NO_PROPERTIES or ":" not in tag:
                self._refuse_name(child, tag, "be a property")
                continue
            items += tag == n.ITEM
            predicate = f"<{RDF}_{items}>" if tag == n.ITEM else self._name(child, context)
            if not attributes and not child.children:
                self._add(subject, predicate, Literal.of(child.text, "", context.language), child)
            elif len(attributes) == 1 and n.RESOURCE in attributes and not child.children and not child.text:
                self._add(subject, predicate, self._reference(child, n.RESOURCE, context), child)
            else:
                self._read_property(subject, predicate, child, context.within(child) if attributes else context)

    def _read_property(self, subject: str, predicate: str, element: Element, context: Context) -> None:
        written = {n.UNQUALIFIED.get(name, name): name for name in element.attributes if not _is_ignored(name)}
        statement = written.pop(n.ID, None)
        first = len(self.triples)
        if n.PARSE_TYPE in written:
            self._read_parsed(subject, predicate, element, context, element.attributes[written.pop(n.PARSE_TYPE)])
            self._refuse_attributes(element, written.values(), "`rdf:parseType`")
        elif element.children:
            self._refuse_attributes(element, written.values(), "a nested node")
            self._read_nested(subject, predicate, element, context)
        elif written.keys() <= {n.DATATYPE}:
            if written:
                value = v.literal(element.text, self._reference(element, n.DATATYPE, context)[1:-1])
            else:
                value = Literal.of(element.text, "", context.language)
            self._add(subject, predicate, value, element)
        else:
            self._read_empty(subject, predicate, element, context, written)
        if statement:
            node = self._reference(element, statement, context)
            for part, value in zip(_REIFICATION, (f"<{RDF}Statement>", *self.triples[first]), strict=True):
                self._add(node, part, value, element)

    def _read_nested(self, subject: str, predicate: str, element: Element, context: Context) -> None:
        node = element.children[0]
        value = self._subject(node, context := context.within(node))
        self._add(subject, predicate, value, element)
        self._describe(value, node, context)
        if len(element.children) > 1:
            self._refuse(element.children[1], 'a property holds one node; for a list, add `rdf:parseType="Collection"`')
        elif element.text:
            self._refuse(element, 'a property holds text or a node; for markup, add `rdf:parseType="Literal"`')

    def _read_empty(
        self, subject: str, predicate: str, element: Element, context: Context, written: dict[str, str]
    ) -> None:
        given = [written[name] for name in (n.RESOURCE, n.NODE_ID) if name in written]
        if len(given) > 1:
            self._refuse(element, "a property takes only one of `rdf:resource` and `rdf:nodeID`", given[1])
        if element.text.strip():
            self._refuse(element, "a property that holds text takes no attribute but `rdf:datatype` and `xml:lang`")
        value = self._reference(element, given[0], context) if given else self._blank(element)
        self._add(subject, predicate, value, element)
        self._read_attributes(value, element, context, (n.RESOURCE, n.NODE_ID, n.ID))

    def _read_parsed(self, subject: str, predicate: str, element: Element, context: Context, kind: str) -> None:
        if kind == "Resource":
            self._add(subject, predicate, node := self._blank(element), element)
            self._read_properties(node, element, context)
        elif kind == "Collection":
            if element.text.strip():
                self._refuse(element, f"the text {quoted(element.text)} stands in a list of nodes, and says nothing")
            place = element
            for item in element.children:
                cell, inner = anonymous(self._blank_nodes, f"-{item.start}c"), context.within(item)
                self._add(subject, predicate, cell, place)
                self._add(cell, v.FIRST, value := self._subject(item, inner), item)
                self._describe(value, item, inner)
                subject, predicate, place = cell, v.REST, item
            self._add(subject, predicate, v.NIL, place)
        else:
            self._add(
                subject, predicate, Literal.of(canonical_content(self._tree, element), RDF + "XMLLiteral"), element
            )

    def _read_attributes(self, subject: str, element: Element, context: Context, read: tuple[str, ...]) -> None:
        """Each but those that are `read` already is a property."""
        for attribute, text in element.attributes.items():
            name = n.UNQUALIFIED.get(attribute, attribute)
            if name in read or _is_ignored(name):
                continue
            if name == n.TYPE:
                self._add(subject, v.TYPE, self._reference(element, attribute, context), element)
            elif name in n.NO_PROPERTIES or name == n.ITEM or ":" not in name:
                self._refuse_name(element, name, "stand here", attribute)
            else:
                self.names.append(Name(context.keys[name], element, attribute))
                self._add(subject, context.keys[name], Literal.of(text, "", context.language), element)

    def _reference(self, element: Element, attribute: str, context: Context) -> str:
        text = element.attributes[attribute]
        if attribute in (n.NODE_ID, n.ID, "ID") and not n.is_name(text):
            rule = "starts with a letter or `_`, and goes on with those, digits, `-` and `.`"
            span = element.value_span(self._tree.text, attribute)
            self.problems.append(Problem(f"{quoted(text)} cannot be an id, which {rule}", *span))
        if attribute == n.NODE_ID:
            key, self._has_labels = anonymous(self._blank_nodes, text.replace("%", "%25").replace(">", "%3E")), True
        else:
            key = context.keys["#" + text if attribute in (n.ID, "ID") else text]
        if self._with_places:
            self.names.append(Name(key, element, attribute, is_value=True))
        return key

    def _name(self, element: Element, context: Context) -> str:
        key = context.keys[element.tag]
        if self._with_places:
            self.names.append(Name(key, element))
        return key

    def _blank(self, element: Element) -> str:
        return anonymous(self._blank_nodes, f"-{element.start}")

    def _add(self, subject: str, predicate: str, value: str, place: Element) -> None:
        self.triples.append((subject, predicate, value))
        self.places.append(place)

    def _refuse_attributes(self, element: Element, attributes: Iterable[str], rival: str) -> None:
        for attribute in attributes:
            self._refuse(element, f"this attribute cannot go with {rival}", attribute)

    def _refuse_name(self, element: Element, name: str, use: str, attribute: str = "") -> None:
        if name.startswith(RDF):
            self._refuse(element, f"`rdf:{name.removeprefix(RDF)}` cannot {use}", attribute)
        else:
            self._refuse(element, f"{quoted(name)} has no namespace, so it stands for no IRI", attribute)

    def _refuse(self, element: Element, message: str, attribute: str = "") -> None:
        self.problems.append(Problem(message, *span_of(Name("", element, attribute), self._tree.text)))


def span_of(name: Name, text: str) -> tuple[int, int]:
    place = name.element.attribute_places(text).get(name.attribute) if name.attribute else None
    if place is None:
        return name.element.name_span(text)
    return (place.value_start, place.value_end) if name.is_value else (place.start, place.start + len(place.written))


def _is_ignored(attribute: str) -> bool:
    return attribute.startswith(XML) or attribute[:3].lower() == "xml"
