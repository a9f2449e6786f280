"""Values and data ranges, as OWL 2's datatype map has them."""

import pytest

from ontolens.semantics.logic.concepts import And, Datatype, Facet, Not, OneOf, Or
from ontolens.semantics.logic.datatypes import contains, value_of
from ontolens.semantics.logic.literals import XSD, Literal

UNKNOWN = Datatype("<urn:unknown>")


def typed(text, name):
    return Literal.of(text, XSD + name)


def xsd(name, **facets):
    return Datatype(f"<{XSD}{name}>", tuple(Facet(f"<{XSD}{facet}>", bound) for facet, bound in facets.items()))


@pytest.mark.parametrize(
    ("one", "other", "is_same"),
    [
        (typed("+01", "int"), typed("1.0", "decimal"), True),
        (Literal("1"), typed("1", "integer"), True),
        (typed("1", "integer"), typed("1", "double"), False),
        (typed("1", "float"), typed("1", "double"), False),
        (typed("0", "double"), typed("-0", "double"), False),
        (typed("NaN", "double"), typed("NaN", "double"), True),
        (typed("16777217", "float"), typed("16777216", "float"), True),
        (typed("1", "boolean"), typed("true", "boolean"), True),
        (Literal.of("a", language="EN"), Literal.of("a", language="en"), True),
        (Literal.of("a"), typed("a", "anyURI"), False),
        (typed("2020-01-01T00:00:00Z", "dateTime"), typed("2020-01-01T00:00:00.0+00:00", "dateTime"), True),
        (typed("2020-01-01T00:00:00Z", "dateTime"), typed("2020-01-01T01:00:00+01:00", "dateTime"), False),
    ],
)
def test_identity(one, other, is_same):
    assert None not in (value_of(one), value_of(other))
    assert (value_of(one) == value_of(other)) == is_same


@pytest.mark.parametrize(
    ("text", "name"),
    [("1.5", "integer"), ("128", "byte"), ("1_0", "double"), ("2020-02-30T00:00:00", "dateTime"), ("x", "unheard")],
)
def test_a_literal_without_a_known_value(text, name):
    assert value_of(typed(text, name)) is None


@pytest.mark.parametrize(
    ("data_range", "literal", "expected"),
    [
        (xsd("integer"), typed("2.0", "decimal"), True),
        (xsd("unsignedByte"), Literal("256"), False),
        (xsd("decimal", minExclusive=Literal("2")), Literal("2"), False),
        (xsd("decimal", maxInclusive=Literal("2")), Literal("2"), True),
        (xsd("double", minInclusive=typed("0", "double")), typed("NaN", "double"), False),
        (xsd("string"), Literal.of("a", language="en"), False),
        (xsd("token"), Literal.of("a  b"), False),
        (xsd("string", maxLength=Literal("2")), Literal.of("abc"), False),
        (xsd("string", pattern=Literal.of(r"[A-Z]\d{2}")), Literal.of("B12"), True),
        (xsd("string", pattern=Literal.of(r"\p{L}")), Literal.of("B"), None),
        (
            xsd("dateTime", minInclusive=typed("2020-01-01T00:00:00Z", "dateTime")),
            typed("2020-01-01T01:00:00", "dateTime"),
            None,
        ),
        (Not(OneOf((Literal("1"), Literal("2")))), typed("2", "long"), False),
        (Not(UNKNOWN), Literal("1"), None),
        (Or((UNKNOWN, xsd("integer"))), Literal("1"), True),
        (And((UNKNOWN, xsd("string"))), Literal("1"), False),
    ],
)
def test_membership(data_range, literal, expected):
    assert contains(data_range, literal) is expected
