"""Brachman and Levesque's language, the part of the logic with `AND`, `ALL`, `EXISTS` and `FILLS` only."""

from collections.abc import Callable

from .concepts import (
    All,
    And,
    AtLeast,
    AtMost,
    Concept,
    Counted,
    Datatype,
    Exactly,
    Fills,
    Not,
    OneOf,
    Or,
    Some,
    conjunction,
    is_data_range,
    parts_of,
)
from .iris import ANY_LITERAL, BOTTOM, is_iri
from .literals import Literal
from .names import TOP, fold, without_sigil

_UNSAID = {Or: "unions", Not: "complements", OneOf: "enumerations", AtMost: "upper bounds on counts"}
_ANYTHING = (TOP, Datatype(ANY_LITERAL))


def weakened(concept: Concept, losses: list[str]) -> Concept:
    """A concept of the book's that subsumes this one. What it lacks is added to `losses`, by kind."""

    def lose(what: str, rest: Concept = TOP) -> Concept:
        losses.append(what)
        return rest

    if isinstance(concept, str):
        return lose("uses of owl:Nothing") if concept == BOTTOM else concept
    if is_data_range(concept):
        return lose("datatypes")
    if isinstance(concept, And):
        parts = [weakened(part, losses) for part in concept.parts]
        return conjunction([part for part in parts if part != TOP])
    if type(concept) in _UNSAID:
        return lose(_UNSAID[type(concept)])
    if not isinstance(concept, All | Some | Fills | Counted) or not isinstance(concept.role, str):
        return lose("other class expressions")
    if isinstance(concept, All):
        filler = weakened(concept.filler, losses)
        return TOP if filler == TOP else All(concept.role, filler)
    if isinstance(concept, Fills):
        is_datum = isinstance(concept.constant, Literal)
        return lose("required data values", AtLeast(concept.role, 1)) if is_datum else concept
    number = 1 if isinstance(concept, Some) else concept.number
    at_least = AtLeast(concept.role, number) if number else TOP
    if isinstance(concept, Exactly):
        return lose("upper bounds on counts", at_least)
    return at_least if concept.filler in _ANYTHING or not number else lose("classes of required values", at_least)


def constant_for(value: str) -> str:
    """The book has no data, so a datum of another notation is a constant."""
    return "£" + fold(value) if isinstance(value, Literal) else value


def value_for(relation: str, value: str) -> str:
    """A value of our own notations, as the reasoners take it. Only a relation of OWL leads to data."""
    if isinstance(value, Literal) and is_iri(relation):
        return value.canonical.typed
    return constant_for(value.canonical if isinstance(value, Literal) else value)


def is_in_book(concept: Concept) -> bool:
    return all(map(_is_book_part, parts_of(concept)))


def _is_book_part(part: Concept) -> bool:
    if isinstance(part, str | And):
        return part != BOTTOM
    if isinstance(part, AtLeast):
        return isinstance(part.role, str) and part.filler == TOP and part.number > 0
    if isinstance(part, Fills):
        return isinstance(part.role, str) and not isinstance(part.constant, Literal)
    return isinstance(part, All) and isinstance(part.role, str)


def can_be_written(concept: Concept) -> bool:
    """In the book's brackets, with the extensions that it sketches."""
    return all(
        isinstance(part, str | And | Or | Not | OneOf | Some | All | Fills | AtLeast | AtMost)
        and isinstance(getattr(part, "role", ""), str)
        and not (isinstance(part, AtMost) and part.filler != TOP)
        for part in parts_of(concept)
    )


def written(concept: Concept, spell: Callable[[str], str]) -> str:
    """For a concept that `can_be_written`."""

    def bracket(operator: str, *parts: Concept) -> str:
        return f"[{' '.join([operator, *(written(part, spell) for part in parts)])}]"

    match concept:
        case str():
            return "Nothing" if concept == BOTTOM else spell(concept)
        case And(parts) | Or(parts):
            return bracket("AND" if isinstance(concept, And) else "OR", *parts)
        case Not(inner):
            return bracket("NOT", inner)
        case OneOf(constants):
            return bracket("ONE-OF", *constants)
    assert isinstance(concept, Some | All | Fills | Counted) and isinstance(concept.role, str)
    role = f":{without_sigil(spell(concept.role))}"
    if isinstance(concept, Counted):
        operator = f"{'EXISTS' if isinstance(concept, AtLeast) else 'AT-MOST'} {concept.number} {role}"
        return bracket(operator) if concept.filler == TOP else bracket(operator, concept.filler)
    if isinstance(concept, Fills):
        return bracket(f"FILLS {role}", concept.constant)
    return bracket(f"{'SOME' if isinstance(concept, Some) else 'ALL'} {role}", concept.filler)
