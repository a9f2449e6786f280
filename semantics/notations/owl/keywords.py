"""One table from the keywords of the functional syntax and OWL/XML to the values of the logic, and back.

Operands are in the order of `grammars/ofn/vocabulary.py`, which also says which of them fit. A named datatype is its
key among operands, and a `Datatype` within a value.
"""

from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from ....grammars.ofn.vocabulary import CONSTRUCTS, DATA_KEYS, OBJECT_KEYS
from ...logic import axioms as ax
from ...logic import concepts as co
from ...logic import swrl
from ...logic.iris import ANY_LITERAL, iri_of, term
from ...logic.literals import Literal
from ...logic.names import TOP, Sort

Build = Callable[[Sequence[Any], ax.Annotations], Any]
"""From the operands and the annotations."""


class Form(NamedTuple):
    """A construct as it is written. An operand is a key, a literal, a number, a value of the logic or a form."""

    keyword: str
    operands: Sequence[Any]


class _Row(NamedTuple):
    keyword: str
    kind: type
    variant: Hashable
    """Tells apart the keywords of one type; see `_variant`."""
    build: Build
    operands: Callable[[Any], Sequence[Any]]


_OBJECT, _DATA, _ANNOTATION = Sort.OBJECT_PROPERTY, Sort.DATA_PROPERTY, Sort.ANNOTATION_PROPERTY
_WORDS = {_OBJECT: "Object", _DATA: "Data", _ANNOTATION: "Annotation"}
_ANY_DATUM = co.Datatype(ANY_LITERAL)
_new = tuple.__new__  # It skips the constructor that a named tuple has in Python, which would double the cost.


def _range(operand: Any) -> Any:
    return co.Datatype(operand) if type(operand) is str else operand


def _plain(keyword: str, kind: type, variant: Hashable = None) -> _Row:
    """Its fields are the operands."""
    return _Row(keyword, kind, variant, lambda operands, _: _new(kind, operands), tuple)


def _listing(keyword: str, kind: type, variant: Hashable = None) -> _Row:
    """Its one field holds the operands."""
    return _Row(keyword, kind, variant, lambda operands, _: _new(kind, (tuple(operands),)), lambda value: value[0])


def _axiom(keyword: str, kind: type, variant: Hashable = None, *fixed: Any) -> _Row:
    """Its fields are the operands, some that the keyword fixes, and the annotations."""
    count = len(CONSTRUCTS[keyword].required)
    return _Row(keyword, kind, variant, lambda o, a: _new(kind, (*o, *fixed, a)), lambda value: value[:count])


def _set_axiom(keyword: str, kind: type, *sort: Sort) -> _Row:
    return _Row(keyword, kind, sort[0] if sort else None, lambda o, a: kind(tuple(o), *sort, a), lambda value: value[0])


def _quantifier(word: str, kind: type) -> list[_Row]:
    return [
        _plain(f"Object{word}ValuesFrom", kind, _OBJECT),
        _Row(f"Data{word}ValuesFrom", kind, _DATA, lambda o, _: kind(o[0], _range(o[1])), tuple),
    ]


def _cardinality(word: str, kind: type, sort: Sort) -> _Row:
    anything = TOP if sort is _OBJECT else _ANY_DATUM

    def build(operands: Sequence[Any], _: ax.Annotations) -> Any:
        filler = operands[2] if len(operands) > 2 else anything
        return kind(operands[1], operands[0], filler if sort is _OBJECT else _range(filler))

    def operands(value: co.Counted) -> Sequence[Any]:
        return (value.number, value.role) if value.filler == anything else (value.number, value.role, value.filler)

    return _Row(f"{_WORDS[sort]}{word}Cardinality", kind, sort, build, operands)


def _data_junction(keyword: str, kind: type) -> _Row:
    return _Row(keyword, kind, _DATA, lambda o, _: kind(tuple(map(_range, o))), lambda value: value.parts)


def _with_property(sort: Sort) -> list[_Row]:
    word = _WORDS[sort]
    return [
        _set_axiom(f"Equivalent{word}Properties", ax.EquivalentProperties, sort),
        _set_axiom(f"Disjoint{word}Properties", ax.DisjointProperties, sort),
        _axiom(f"Negative{word}PropertyAssertion", ax.NegativePropertyAssertion, sort),
        _Row(
            f"{word}PropertyAssertion",
            ax.PropertyAssertion,
            sort,
            lambda o, a: _new(ax.PropertyAssertion, (*o, a, None)),
            lambda value: value[:3],
        ),
        _Row(
            f"{word}PropertyAtom",
            swrl.PropertyAtom,
            sort,
            lambda o, _: swrl.PropertyAtom(o[0], o[1], o[2], sort),
            lambda value: value[:3],
        ),
    ]


def _identity(keyword: str, is_same: bool) -> _Row:
    kind = swrl.IdentityAtom
    return _Row(keyword, kind, is_same, lambda o, _: kind(o[0], o[1], is_same), lambda value: value[:2])


_ROWS = [
    _Row("Import", ax.Import, None, lambda o, _: ax.Import(iri_of(o[0])), lambda v: [term(v.iri)]),
    _axiom("Annotation", ax.Annotation),
    _Row(
        "Declaration",
        ax.Declaration,
        None,
        lambda o, a: _new(ax.Declaration, (*o[0], a)),
        lambda v: [Form(v.sort.value, [v.name])],
    ),
    _plain("ObjectInverseOf", co.InverseOf),
    _listing("ObjectPropertyChain", ax.Chain),
    _listing("ObjectIntersectionOf", co.And, _OBJECT),
    _listing("ObjectUnionOf", co.Or, _OBJECT),
    _plain("ObjectComplementOf", co.Not, _OBJECT),
    _listing("ObjectOneOf", co.OneOf, _OBJECT),
    _data_junction("DataIntersectionOf", co.And),
    _data_junction("DataUnionOf", co.Or),
    _Row("DataComplementOf", co.Not, _DATA, lambda o, _: co.Not(_range(o[0])), tuple),
    _listing("DataOneOf", co.OneOf, _DATA),
    _Row(
        "DatatypeRestriction",
        co.Datatype,
        None,
        lambda o, _: co.Datatype(o[0], tuple(map(co.Facet, o[1::2], o[2::2]))),
        lambda v: [v.name, *(part for facet in v.facets for part in facet)],
    ),
    *_quantifier("Some", co.Some),
    *_quantifier("All", co.All),
    _plain("ObjectHasValue", co.Fills, _OBJECT),
    _plain("DataHasValue", co.Fills, _DATA),
    _plain("ObjectHasSelf", co.HasSelf),
    *(
        _cardinality(word, kind, sort)
        for word, kind in (("Min", co.AtLeast), ("Max", co.AtMost), ("Exact", co.Exactly))
        for sort in (_OBJECT, _DATA)
    ),
    _axiom("SubClassOf", ax.SubClassOf),
    _set_axiom("EquivalentClasses", ax.EquivalentClasses),
    _set_axiom("DisjointClasses", ax.DisjointClasses),
    _Row(
        "DisjointUnion",
        ax.DisjointUnion,
        None,
        lambda o, a: ax.DisjointUnion(o[0], tuple(o[1:]), a),
        lambda v: [v.name, *v.concepts],
    ),
    _Row(
        "DatatypeDefinition",
        ax.DatatypeDefinition,
        None,
        lambda o, a: ax.DatatypeDefinition(o[0], _range(o[1]), a),
        lambda v: v[:2],
    ),
    _Row(
        "HasKey",
        ax.HasKey,
        None,
        lambda o, a: ax.HasKey(o[0], o[1], o[2], a),
        lambda v: [v.concept, Form(OBJECT_KEYS, v.roles), Form(DATA_KEYS, v.data_properties)],
    ),
    *(_axiom(f"Sub{word}PropertyOf", ax.SubPropertyOf, sort, sort) for sort, word in _WORDS.items()),
    *(_axiom(f"{word}PropertyDomain", ax.PropertyDomain, sort, sort) for sort, word in _WORDS.items()),
    *(_axiom(f"{_WORDS[sort]}PropertyRange", ax.PropertyRange, sort, sort) for sort in (_OBJECT, _ANNOTATION)),
    _Row(
        "DataPropertyRange",
        ax.PropertyRange,
        _DATA,
        lambda o, a: ax.PropertyRange(o[0], _range(o[1]), _DATA, a),
        lambda v: v[:2],
    ),
    *_with_property(_OBJECT),
    *_with_property(_DATA),
    _set_axiom("InverseObjectProperties", ax.InverseProperties),
    *(_axiom(f"{t.value}ObjectProperty", ax.Characteristic, (t, _OBJECT), t, _OBJECT) for t in ax.Trait),
    _axiom("FunctionalDataProperty", ax.Characteristic, (ax.Trait.FUNCTIONAL, _DATA), ax.Trait.FUNCTIONAL, _DATA),
    _set_axiom("SameIndividual", ax.SameIndividual),
    _set_axiom("DifferentIndividuals", ax.DifferentIndividuals),
    _Row(
        "ClassAssertion",
        ax.ClassAssertion,
        None,
        lambda o, a: ax.ClassAssertion(o[1], o[0], a),
        lambda v: [v.concept, v.individual],
    ),
    _axiom("AnnotationAssertion", ax.AnnotationAssertion),
    _Row(
        "DLSafeRule",
        ax.SwrlRule,
        None,
        lambda o, a: ax.SwrlRule(o[0], o[1], a),
        lambda v: [Form("Body", v.body), Form("Head", v.head)],
    ),
    _Row("Variable", swrl.Variable, None, lambda o, _: swrl.Variable(iri_of(o[0])), lambda v: [term(v.iri)]),
    _plain("ClassAtom", swrl.ConceptAtom, _OBJECT),
    _Row("DataRangeAtom", swrl.ConceptAtom, _DATA, lambda o, _: swrl.ConceptAtom(_range(o[0]), o[1]), tuple),
    _Row(
        "BuiltInAtom",
        swrl.BuiltInAtom,
        None,
        lambda o, _: swrl.BuiltInAtom(iri_of(o[0]), tuple(o[1:])),
        lambda v: [term(v.iri), *v.arguments],
    ),
    _identity("SameIndividualAtom", True),
    _identity("DifferentIndividualsAtom", False),
]


def _entity(sort: Sort) -> Build:
    return lambda operands, _: (operands[0], sort)


_BUILDS: dict[str, Build] = {
    **{row.keyword: row.build for row in _ROWS},
    **{sort.value: _entity(sort) for sort in Sort},
    **dict.fromkeys(("Body", "Head", OBJECT_KEYS, DATA_KEYS), lambda operands, _: tuple(operands)),
}
_ROWS_BY_VALUE = {(row.kind, row.variant): row for row in _ROWS}


@lru_cache(maxsize=1 << 12)
def builder(keyword: str, codes: str) -> tuple[Build, int, str] | None:
    """How to build it, how many of its operands are annotations, and its own code; None if the operands do not fit."""
    construct = CONSTRUCTS.get(keyword)
    if construct is None or construct.misfit(codes) is not None:
        return None
    return _BUILDS[keyword], construct.annotation_count(codes), construct.code


def form_of(value: Any) -> Form | None:
    """Less its annotations. None for what OWL has no keyword for, such as a transitive data property."""
    if type(value) is Form:
        return value
    row = _ROWS_BY_VALUE.get((type(value), _variant(value)))
    return Form(row.keyword, row.operands(value)) if row else None


def _variant(value: Any) -> Hashable:
    kind = type(value)
    if kind in (co.Some, co.All, co.AtLeast, co.AtMost, co.Exactly):
        is_data = type(value.filler) is not str and co.is_data_range(value.filler)
    elif kind in (co.And, co.Or, co.Not, co.OneOf):
        is_data = co.is_data_range(value)
    elif kind is swrl.ConceptAtom:
        is_data = co.is_data_range(value.concept)
    elif kind is co.Fills:
        is_data = isinstance(value.constant, Literal)
    elif kind in (ax.PropertyAssertion, ax.NegativePropertyAssertion):
        is_data = isinstance(value.value, Literal)
    elif kind is ax.Characteristic:
        return value.trait, value.sort
    elif kind is swrl.IdentityAtom:
        return value.is_same
    else:
        return None if kind is ax.Declaration else getattr(value, "sort", None)
    return _DATA if is_data else _OBJECT
