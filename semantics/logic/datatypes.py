"""The values of literals, and whether one lies in a data range, by section 4 of OWL 2's structural specification.

A literal is parsed to a `Value`, and a range is evaluated on it in three-valued logic. Invariant: two values are equal
just when OWL takes them for the same, and None is the answer to whatever is not known for sure.
"""

import base64
import math
import operator
import re
import struct
from collections.abc import Callable, Iterable, Mapping
from datetime import datetime, timedelta
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from .concepts import And, Concept, Datatype, Facet, Not, OneOf, Or
from .iris import ANY_LITERAL, OWL, RDF, iri_of
from .literals import XSD, Literal


class Value(NamedTuple):
    space: str
    """The primitive datatype. No two of them overlap."""
    datum: Any
    variant: str = ""
    """What tells apart values that compare as equal: a language, a time zone, or the sign of a zero."""


_INTEGERS = {
    "integer": (-math.inf, math.inf),
    "nonNegativeInteger": (0, math.inf),
    "positiveInteger": (1, math.inf),
    "nonPositiveInteger": (-math.inf, 0),
    "negativeInteger": (-math.inf, -1),
}
for _name, _bits in (("Long", 64), ("Int", 32), ("Short", 16), ("Byte", 8)):
    _INTEGERS[_name.lower()] = (-(2 ** (_bits - 1)), 2 ** (_bits - 1) - 1)
    _INTEGERS["unsigned" + _name] = (0, 2**_bits - 1)

_STRINGS = {
    "string": r"(?s).*",
    "normalizedString": r"[^\t\n\r]*",
    "token": r"([^ \t\n\r]+( [^ \t\n\r]+)*)?",
    "language": r"[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*",
}
_XML_NAMES = {"Name": r"[A-Za-z_:][\w.:-]*", "NCName": r"[A-Za-z_][\w.-]*", "NMTOKEN": r"[\w.:-]+"}
_PRIMITIVES = ("float", "double", "boolean", "anyURI", "hexBinary", "base64Binary", "dateTime")
_SPACES = {
    **dict.fromkeys(["real", "rational", "decimal", *_INTEGERS], "real"),
    **dict.fromkeys(["PlainLiteral", "langString", *_STRINGS, *_XML_NAMES], "text"),
    **{name: name for name in _PRIMITIVES},
    "dateTimeStamp": "dateTime",
}
_NAMESPACES = {"real": OWL, "rational": OWL, "PlainLiteral": RDF, "langString": RDF}
_SHORT_NAMES = {_NAMESPACES.get(name, XSD) + name: name for name in _SPACES}

_DECIMAL = r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)"
_DATE_TIME = re.compile(r"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d+)?(Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?", re.ASCII)
_ORDERS = {
    "minInclusive": operator.ge,
    "minExclusive": operator.gt,
    "maxInclusive": operator.le,
    "maxExclusive": operator.lt,
}
_LENGTHS = {"length": operator.eq, "minLength": operator.ge, "maxLength": operator.le}
# The patterns that Python reads as XML Schema does. They have no groups, so matching cannot take exponential time.
_PLAIN_PATTERN = re.compile(r"(([\w @:/,.-]|\\[d.+-]|\[\^?[\w @:/,.+-]+\])([*+?]|\{\d+(,\d*)?\})?|\|)*")


@lru_cache(maxsize=4096)
def value_of(literal: Literal) -> Value | None:
    """None if the datatype is unknown, or the text is none of its own."""
    literal = literal.typed
    text = literal.content
    if not literal.datatype:
        return Value("text", text, literal.language.lower())
    if (name := _SHORT_NAMES.get(literal.datatype)) is None:
        return None
    try:
        value = _parse(name, text)
    except (ValueError, ArithmeticError):
        return None
    return value if value is not None and _has_type(value, name) else None


def contains(data_range: Concept, literal: Literal) -> bool | None:
    """None if that cannot be told."""
    value = value_of(literal)
    return None if value is None else contains_value(data_range, value, {})


def contains_value(data_range: Concept, value: Value, definitions: Mapping[str, Concept]) -> bool | None:
    match data_range:
        case Not():
            return _negation(contains_value(data_range.concept, value, definitions))
        case And():
            return _all(contains_value(part, value, definitions) for part in data_range.parts)
        case Or():
            return _any(contains_value(part, value, definitions) for part in data_range.parts)
        case OneOf():
            members = (value_of(member) if isinstance(member, Literal) else None for member in data_range.constants)
            return _any(None if member is None else member == value for member in members)
        case Datatype(name, ()) if name in definitions:
            others = {key: definition for key, definition in definitions.items() if key != name}
            return contains_value(definitions[name], value, others)
        case Datatype(name, ()) if name == ANY_LITERAL:
            return True
        case Datatype(name, facets) if iri_of(name) in _SHORT_NAMES:
            return _has_type(value, _SHORT_NAMES[iri_of(name)]) and _all(_meets(value, facet) for facet in facets)
    return None


def _negation(truth: bool | None) -> bool | None:
    return None if truth is None else not truth


def _all(truths: Iterable[bool | None]) -> bool | None:
    found = set(truths)
    return False if False in found else None if None in found else True


def _any(truths: Iterable[bool | None]) -> bool | None:
    return _negation(_all(map(_negation, truths)))


def _parse(name: str, text: str) -> Value | None:
    space = _SPACES[name]
    match space:
        case "real":
            form = {"decimal": _DECIMAL, "rational": r"[+-]?[0-9]+/[0-9]+"}.get(name, r"[+-]?[0-9]+")
            return Value(space, Fraction(text)) if name != "real" and re.fullmatch(form, text) else None
        case "float" | "double":
            return _floating_point(space, text)
        case "text" if name == "PlainLiteral":
            content, at, language = text.rpartition("@")
            return Value(space, content, language.lower()) if at else None
        case "boolean":
            return Value(space, text in ("true", "1")) if text in ("true", "false", "1", "0") else None
        case "hexBinary":
            return Value(space, base64.b16decode(text, casefold=True))
        case "base64Binary":
            return Value(space, base64.b64decode(text.replace(" ", ""), validate=True))
        case "dateTime":
            return _date_time(text)
    return Value(space, text)


def _floating_point(space: str, text: str) -> Value | None:
    if text == "NaN":
        return Value(space, None)
    if not re.fullmatch(_DECIMAL + r"([eE][+-]?[0-9]+)?|[+-]?INF", text):
        return None
    number = float(text) if space == "double" else struct.unpack("<f", struct.pack("<f", float(text)))[0]
    return Value(space, number, "-" if number == 0 and text.startswith("-") else "")


def _date_time(text: str) -> Value | None:
    if (parts := _DATE_TIME.fullmatch(text)) is None:
        return None
    moment = datetime.fromisoformat(parts[1] + (parts[3] or ""))
    offset = moment.utcoffset()
    elapsed = moment.replace(tzinfo=None) - datetime.min - (offset or timedelta())
    seconds = elapsed // timedelta(seconds=1) + Fraction(parts[2] or 0)
    return Value("dateTime", seconds, "" if offset is None else str(offset))


def _has_type(value: Value, name: str) -> bool | None:
    if value.space != _SPACES[name]:
        return False
    if name in _INTEGERS:
        least, most = _INTEGERS[name]
        return value.datum.denominator == 1 and least <= value.datum <= most
    if name == "decimal":
        denominator = value.datum.denominator
        return pow(10, denominator.bit_length(), denominator) == 0
    if name in _STRINGS:
        return not value.variant and re.fullmatch(_STRINGS[name], value.datum) is not None
    if name in _XML_NAMES:
        is_name = not value.variant and re.fullmatch(_XML_NAMES[name], value.datum) is not None
        return is_name if value.datum.isascii() else None
    return bool(value.variant) if name in ("langString", "dateTimeStamp") else True


def _meets(value: Value, facet: Facet) -> bool | None:
    name, bound = facet.name.strip("<>").removeprefix(XSD), value_of(facet.bound)
    if bound is None:
        return None
    if name in _ORDERS:
        return _compare(_ORDERS[name], value, bound)
    if name in _LENGTHS and isinstance(value.datum, str | bytes) and bound.space == "real":
        return _LENGTHS[name](len(value.datum), bound.datum)
    if name == "pattern" and isinstance(value.datum, str) and bound.space == "text":
        return _matches(bound.datum, value.datum)
    return None


def _compare(order: Callable[[Any, Any], bool], value: Value, bound: Value) -> bool | None:
    if value.space != bound.space or value.space not in ("real", "float", "double", "dateTime"):
        return None
    if value.datum is None or bound.datum is None:
        return False
    # A time without a zone may be in any.
    lacks_a_zone = value.space == "dateTime" and bool(value.variant) != bool(bound.variant)
    return None if lacks_a_zone and abs(value.datum - bound.datum) <= 14 * 3600 else order(value.datum, bound.datum)


def _matches(pattern: str, text: str) -> bool | None:
    repetitions = sum(map(pattern.count, "*+?{"))
    is_quick = (len(text) + 1) ** repetitions <= 10**8
    if not is_quick or "\r" in text or "--" in pattern or not _PLAIN_PATTERN.fullmatch(pattern):
        return None
    try:
        return re.fullmatch(pattern, text) is not None
    except (re.error, OverflowError):
        return None
