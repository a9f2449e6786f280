"""An element of XML, and where its parts are written. Offsets count characters from the start of the file."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

XML = "http://www.w3.org/XML/1998/namespace"
XML_BASE, XML_LANG = XML + "base", XML + "lang"

_START_TAG = re.compile(r"""<([^\s/>]++)(?:[^>"']++|"[^"]*+"|'[^']*+')*+>""")
_ATTRIBUTE = re.compile(r"""\s++([^\s=/>]++)\s*+=\s*+(?:"([^"]*+)"|'([^']*+)')""")
_NAME = re.compile(r"[^\s/>]*")


class Attribute(NamedTuple):
    written: str
    """Its name with the prefix, such as `rdf:about`."""
    start: int
    value_start: int
    value_end: int
    """The value is between the quotes, and may hold references to entities."""


class Element:
    """Only `start` is kept for every element. The other places are read from the file's text when they are wanted."""

    __slots__ = ("attributes", "children", "closed_at", "start", "tag", "text")

    tag: str
    """The namespace and the local name, joined."""
    attributes: dict[str, str]
    """In the order of the text, by names like `tag`. Declarations of namespaces are not among them."""
    children: Sequence["Element"]
    text: str
    """All its character data. In an element with children, only the runs that are not blank."""
    start: int
    closed_at: int
    """Where its end tag starts, if it has one."""

    def walk(self) -> Iterator["Element"]:
        """This element and all within it, in the order of the text."""
        pending: list[Element] = [self]
        while pending:
            yield (element := pending.pop())
            pending += reversed(element.children)

    def name_span(self, source: str) -> tuple[int, int]:
        """The name in its start tag."""
        name = _NAME.match(source, self.start + 1)
        assert name
        return name.span()

    def start_tag_end(self, source: str) -> int:
        tag = _START_TAG.match(source, self.start)
        assert tag
        return tag.end()

    def content_span(self, source: str) -> tuple[int, int]:
        """What stands between its tags."""
        start = self.start_tag_end(source)
        return start, start if source[start - 2] == "/" else self.closed_at

    def end(self, source: str) -> int:
        if not self.children and source[(end := self.start_tag_end(source)) - 2] == "/":
            return end
        return source.index(">", self.closed_at) + 1

    def written_attributes(self, source: str) -> list[Attribute]:
        """With the declarations of namespaces."""
        found: list[Attribute] = []
        offset = self.name_span(source)[1]
        while match := _ATTRIBUTE.match(source, offset):
            found.append(Attribute(match[1], match.start(1), *match.span(match.lastindex or 0)))
            offset = match.end()
        return found

    def attribute_places(self, source: str) -> dict[str, Attribute]:
        """By the keys of `attributes`. One that a DTD gives by default has no place."""
        written = (each for each in self.written_attributes(source) if each.written.partition(":")[0] != "xmlns")
        return dict(zip(self.attributes, written, strict=False))

    def value_span(self, source: str, attribute: str) -> tuple[int, int]:
        """Where an attribute's value is written, or else the element's name."""
        place = self.attribute_places(source).get(attribute)
        return (place.value_start, place.value_end) if place else self.name_span(source)

    def __repr__(self) -> str:
        return f"<Element {self.tag} at {self.start}>"
