"""Values to try where a data range needs a member.

They are a few of each datatype, then those at and around the bounds and members that the ranges mention. Nothing
rests on the list being complete: a value that is missing only costs a model.
"""

from collections.abc import Iterable, Iterator
from fractions import Fraction
from itertools import pairwise

from ...logic.concepts import Concept, Datatype, OneOf, parts_of
from ...logic.datatypes import Value, value_of
from ...logic.iris import OWL
from ...logic.literals import XSD, Literal

_LONGEST_TEXT = 1000
_NUMBERS = ("real", "float", "double")


def example_values(ranges: Iterable[Concept], how_many: int) -> dict[Value, Literal]:
    """With `how_many` of each datatype that has as many."""
    bounds: list[Literal] = []
    members: list[Literal] = []
    for part in (part for data_range in ranges for part in parts_of(data_range)):
        if isinstance(part, Datatype):
            bounds += (facet.bound for facet in part.facets)
        elif isinstance(part, OneOf):
            members += (constant for constant in part.constants if isinstance(constant, Literal))
    near = (literal for bound in bounds for literal in _near(bound, how_many))
    literals = (*_ordinary(how_many), *near, *_between(bounds), *members)
    return {value: literal for literal in literals if (value := value_of(literal)) is not None}


def _ordinary(how_many: int) -> Iterator[Literal]:
    for number in range(how_many):
        yield Literal.of(f"text{number}")
        yield Literal.of(f"text{number}", language="en")
        for text, datatype in (
            (f"{number}", "integer"),
            (f"-{number + 1}", "integer"),
            (f"{number}.5", "decimal"),
            (f"{number}", "double"),
            (f"{number}", "float"),
            (f"{number}", "boolean"),
            (f"urn:example:{number}", "anyURI"),
            (f"{2000 + number}-01-01T00:00:00Z", "dateTime"),
            (f"{2000 + number}-01-01T00:00:00", "dateTime"),
            (f"{number:04}", "hexBinary"),
            (f"{number:04}", "base64Binary"),
        ):
            yield Literal.of(text, XSD + datatype)


def _near(bound: Literal, how_many: int) -> Iterator[Literal]:
    yield bound
    limit = value_of(bound)
    if limit is None or limit.datum is None:
        return
    if limit.space == "real" and 0 <= limit.datum <= _LONGEST_TEXT:
        yield from (Literal.of(letter * int(limit.datum)) for letter in "abc")
    for step in range(-how_many, how_many + 1):
        if limit.space in _NUMBERS:
            yield _number(limit.space, limit.datum + step)
        elif limit.space == "dateTime":
            yield Literal.of(f"{int(bound.content[:4]) + step:04}{bound.content[4:]}", bound.datatype)


def _between(bounds: list[Literal]) -> Iterator[Literal]:
    limits = [limit for limit in map(value_of, bounds) if limit is not None and limit.datum is not None]
    for space in _NUMBERS:
        points = sorted({limit.datum for limit in limits if limit.space == space})
        yield from (_number(space, (low + high) / 2) for low, high in pairwise(points))


def _number(space: str, number: Fraction | float) -> Literal:
    if isinstance(number, Fraction):
        return Literal.of(f"{number.numerator}/{number.denominator}", OWL + "rational")
    return Literal.of(repr(number), XSD + space)
