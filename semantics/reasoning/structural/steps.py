"""Normalizes a concept by rewriting it step by step, so that `normalize --steps` can show each step.

Definitions are expanded once. The other five steps, in `_REWRITES`, are then applied in order at every depth, until
none changes anything. The reasoner does not use this module: `forms.py` builds normal forms directly.

Source: the six steps of normalization in lecture slides on Brachman and Levesque's chapter "Structured Descriptions".

Invariant: given the terminology, the result of each step is equivalent to the concept before it.
"""

from collections.abc import Callable, Iterator

from ...base.budget import Budget
from ...logic.concepts import All, And, AtLeast, Concept
from ...logic.names import TOP
from .terminology import Terminology

_MOST_PARTS = 400
_DEEPEST = 60

Rewrite = Callable[[list[Concept]], list[Concept]]


class TooLarge(Exception):
    """The expansion is too long to be worth showing."""


def steps(terminology: Terminology, concept: Concept, budget: Budget) -> Iterator[tuple[str, Concept]]:
    """Each step that changes something, with its result."""
    expanded = _expand(terminology, concept, budget)
    if expanded != concept:
        yield "1. expand definitions", expanded
    concept, before = expanded, None
    while concept != before:
        before = concept
        for name, rewrite in _REWRITES.items():
            rewritten = _everywhere(concept, rewrite)
            if rewritten != concept:
                concept = rewritten
                yield name, concept


def _expand(terminology: Terminology, concept: Concept, budget: Budget) -> Concept:
    room = _MOST_PARTS

    def expand(part: Concept, within: tuple[str, ...]) -> Concept:
        nonlocal room
        room -= 1
        if room < 0 or len(within) > _DEEPEST:
            raise TooLarge
        if isinstance(part, And):
            return And(tuple(expand(inner, within) for inner in part.parts))
        if isinstance(part, All):
            return All(part.role, expand(part.filler, within))
        if not isinstance(part, str) or part == TOP or part in within:
            return part
        terminology.atom(part, budget)
        definition, inclusions = terminology.told(part)
        if definition:
            return expand(definition.concept, (*within, part))
        # `A ⊑ d` reads as `A ≐ [AND A d]`: the atom stands for whatever else it takes to be an A.
        above = (expand(inclusion.concept, (*within, part)) for inclusion in inclusions)
        return And((part, *above)) if inclusions else part

    return expand(concept, ())


def _everywhere(concept: Concept, rewrite: Rewrite) -> Concept:
    """Rewrite the conjuncts of every AND, innermost first. Any other concept counts as an AND of one part."""

    def inside(part: Concept) -> Concept:
        if isinstance(part, And):
            return _everywhere(part, rewrite)
        return All(part.role, _everywhere(part.filler, rewrite)) if isinstance(part, All) else part

    conjuncts = concept.parts if isinstance(concept, And) else [concept]
    parts = rewrite([inside(part) for part in conjuncts])
    return TOP if not parts else parts[0] if len(parts) == 1 else And(tuple(parts))


def _flatten(parts: list[Concept]) -> list[Concept]:
    return [inner for part in parts for inner in (part.parts if isinstance(part, And) else [part])]


def _combine_alls(parts: list[Concept]) -> list[Concept]:
    def combined(first: All) -> All:
        fillers = tuple(part.filler for part in parts if isinstance(part, All) and part.role == first.role)
        return All(first.role, And(fillers)) if len(fillers) > 1 else first

    return [combined(part) if isinstance(part, All) else part for part in _first_of_each_role(parts, All)]


def _combine_exists(parts: list[Concept]) -> list[Concept]:
    def largest(first: AtLeast) -> AtLeast:
        return max(part for part in parts if isinstance(part, AtLeast) and part.role == first.role)

    return [largest(part) if isinstance(part, AtLeast) else part for part in _first_of_each_role(parts, AtLeast)]


def _first_of_each_role(parts: list[Concept], kind: type[All] | type[AtLeast]) -> list[Concept]:
    """Of the parts of this kind, keep only the first for each role. Other parts all stay."""
    firsts = {part.role: n for n, part in reversed(list(enumerate(parts))) if isinstance(part, kind)}
    return [part for n, part in enumerate(parts) if not isinstance(part, kind) or firsts[part.role] == n]


def _drop_thing(parts: list[Concept]) -> list[Concept]:
    return [part for part in parts if (part.filler if isinstance(part, All) else part) != TOP]


_REWRITES: dict[str, Rewrite] = {
    "2. flatten AND": _flatten,
    "3. combine ALL": _combine_alls,
    "4. combine EXISTS": _combine_exists,
    "5. drop Thing": _drop_thing,
    "6. drop repetitions": lambda parts: list(dict.fromkeys(parts)),
}
