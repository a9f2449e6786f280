"""Concept expressions of the description logic. An atom is its key."""

from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

from .names import without_sigil


class And(NamedTuple):
    parts: tuple["Concept", ...]


class All(NamedTuple):
    role: str
    filler: "Concept"


class Exists(NamedTuple):
    role: str
    at_least: int


class Fills(NamedTuple):
    role: str
    constant: str


Concept: TypeAlias = str | And | All | Exists | Fills

SUBSUMED, DEFINED, SATISFIES = "⊑", "≐", "→"


class Claim(NamedTuple):
    """A sentence as a question. With `→`, the left is a constant."""

    left: Concept
    connective: str
    right: Concept


def parts_of(concept: Concept) -> Iterator[Concept]:
    """The concept and all within it, in the order of the text."""
    pending = [concept]
    while pending:
        yield (part := pending.pop())
        if isinstance(part, And):
            pending += reversed(part.parts)
        elif isinstance(part, All):
            pending.append(part.filler)


def conjuncts(concept: Concept) -> Iterator[Concept]:
    if isinstance(concept, And):
        for part in concept.parts:
            yield from conjuncts(part)
    else:
        yield concept


def keys_in(concept: Concept) -> Iterator[str]:
    """Atoms, roles and constants."""
    for part in parts_of(concept):
        if isinstance(part, str):
            yield part
        elif not isinstance(part, And):
            yield from part if isinstance(part, Fills) else (part.role,)


def written(concept: Concept, spell: Callable[[str], str]) -> str:
    if isinstance(concept, str):
        return spell(concept)
    if isinstance(concept, And):
        return f"[{' '.join(['AND', *(written(part, spell) for part in concept.parts)])}]"
    role = f":{without_sigil(spell(concept.role))}"
    if isinstance(concept, All):
        return f"[ALL {role} {written(concept.filler, spell)}]"
    return (
        f"[FILLS {role} {spell(concept.constant)}]"
        if isinstance(concept, Fills)
        else f"[EXISTS {concept.at_least} {role}]"
    )
