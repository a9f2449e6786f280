"""Axioms as trees of keywords, from which the functional syntax and OWL/XML are written."""

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple, TypeAlias, TypeVar

from ....grammars.ofn import vocabulary
from ...base.budget import Budget
from ...logic.concepts import And, Datatype, OneOf, Or
from ...logic.iris import BOTTOM, is_anonymous
from ...logic.literals import Literal
from ...logic.names import TOP
from .contents import Contents
from .keywords import builder, form_of

T = TypeVar("T")


class Branch(NamedTuple):
    keyword: str
    annotations: list["Operand"]
    operands: list["Operand"]


Operand: TypeAlias = Branch | str | int
"""A string is a key or a literal."""

_WHEN_EMPTY = {And: TOP, Or: BOTTOM, OneOf: BOTTOM}


class _NoForm(Exception):
    pass


def left_out_of(contents: Contents) -> Counter[str]:
    """What has no place in either syntax, axioms aside."""
    lone_version = bool(contents.id.version and not contents.id.iri)
    return +Counter({"triples that are no OWL": len(contents.triples), "versions without an IRI": int(lone_version)})


def branches(values: Iterable[T], left_out: Counter[str], budget: Budget) -> Iterator[tuple[T, Branch]]:
    """RDF can put anything anywhere. What does not fit OWL's structure is counted, and passed over."""
    for value in values:
        budget.tick()
        try:
            branch = _operand(value)[0]
        except _NoForm:
            left_out["axioms that OWL 2 has no form for"] += 1
        else:
            assert isinstance(branch, Branch)
            yield value, branch


def blank_label(key: str) -> str:
    return key[:-1].partition("#")[2]


def _operand(value: Any) -> tuple[Operand, str]:
    """With its code."""
    kind = type(value)
    if kind is str:
        return value, vocabulary.BLANK_NODE if is_anonymous(value) else vocabulary.NAME
    if kind is Literal:
        return value.typed, vocabulary.LITERAL
    if kind is int:
        return value, vocabulary.NUMBER if 0 <= value < 10**vocabulary.MOST_DIGITS else "?"
    if kind is Datatype and not value.facets:
        return value.name, vocabulary.CODES_OF_ENTITIES["Datatype"]
    if kind in _WHEN_EMPTY and not value[0]:
        return _WHEN_EMPTY[kind], vocabulary.CODES_OF_ENTITIES["Class"]
    form = form_of(value)
    if form is None:
        raise _NoForm
    annotations = getattr(value, "annotations", ())
    parts: list[Operand] = []
    codes = ""
    for part in (*annotations, *form.operands):
        operand, code = _operand(part)
        parts.append(operand)
        codes += code
    found = builder(form.keyword, codes)
    if found is None:
        raise _NoForm
    return Branch(form.keyword, parts[: len(annotations)], parts[len(annotations) :]), found[2]
