"""Data values: strings, numbers, and OWL's literals with a datatype or a language."""

import re
import unicodedata

XSD = "http://www.w3.org/2001/XMLSchema#"
XSD_STRING = XSD + "string"

_UNESCAPED = {"n": "\n", "r": "\r"}
_ESCAPE = re.compile(r"(?s)\\(.)")
_DECIMAL = re.compile(r"([+-]?)0*(\d*)(?:\.(\d*))?")
_PLAIN_NUMBER = re.compile(r"[+-]?[0-9]+(\.[0-9]+)?")
_NUMERIC_DATATYPE = re.compile(
    re.escape(XSD) + r"(decimal|double|float|.*[iI]nteger|(unsigned)?([iI]nt|[lL]ong|[sS]hort|[bB]yte))"
)


class Literal(str):
    """A value, spelt so that it never equals a key: `3.5`, `"text"`, `"texte"@fr` or `"1"^^<datatype>`.

    A bare number comes only from our own notations. A literal of OWL keeps its text exactly as it was written.
    """

    __slots__ = ()

    @staticmethod
    def of(text: str, datatype: str = "", language: str = "") -> "Literal":
        """`datatype` is a plain IRI. OWL 2 takes `xsd:string` and no datatype for the same, and so do we."""
        escaped = text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n").replace("\r", "\\r")
        if language:
            return Literal(f'"{escaped}"@{language}')
        return Literal(f'"{escaped}"^^<{datatype}>' if datatype and datatype != XSD_STRING else f'"{escaped}"')

    @staticmethod
    def string(content: str) -> "Literal":
        """A string of our own notations, in which an accent has one encoding."""
        return Literal.of(content).canonical

    @property
    def is_string(self) -> bool:
        """Whether it is in quotes, as all but a bare number are."""
        return self.startswith('"')

    @property
    def content(self) -> str:
        """What stands between the quotes, or the number."""
        if not self.is_string:
            return str(self)
        text = self[1 : self.rindex('"')]
        return _ESCAPE.sub(lambda escape: _UNESCAPED.get(escape[1], escape[1]), text) if "\\" in text else text

    @property
    def language(self) -> str:
        suffix = self._suffix
        return suffix[1:] if suffix.startswith("@") else ""

    @property
    def datatype(self) -> str:
        """A plain IRI; empty for a string with or without a language, and for a bare number."""
        suffix = self._suffix
        return suffix[3:-1] if suffix.startswith("^^") else ""

    @property
    def canonical(self) -> "Literal":
        """The same for every spelling of one value: `3`, `+3` and `3.0`, or a composed accent and its parts."""
        if self.is_string:
            return self if self.isascii() else Literal(unicodedata.normalize("NFC", self))
        number = _DECIMAL.fullmatch(self)
        if number is None:
            return self
        digits = f"{number[2] or 0}.{number[3] or ''}".rstrip("0").rstrip(".")
        return Literal("-" * (number[1] == "-" and digits != "0") + digits)

    @property
    def untyped(self) -> "Literal":
        """As our own notations see it. They have strings and decimal numbers, so any other datum is its text."""
        if not self._suffix:
            return self
        text = self.content
        is_number = _PLAIN_NUMBER.fullmatch(text) and _NUMERIC_DATATYPE.fullmatch(self.datatype)
        return Literal(text).canonical if is_number else Literal.string(text)

    @property
    def typed(self) -> "Literal":
        """As OWL writes it: a bare number gets a datatype."""
        if self.is_string:
            return self
        if number := _PLAIN_NUMBER.fullmatch(self.canonical):
            return Literal.of(number.group(), XSD + ("decimal" if number[1] else "integer"))
        return Literal.of(self, "" if "/" in self else XSD + "double")

    @property
    def _suffix(self) -> str:
        return self[self.rindex('"') + 1 :] if self.is_string else ""
