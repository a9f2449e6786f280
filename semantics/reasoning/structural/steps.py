"""The book's six steps of normalization, applied to the text of a concept so that each can be shown."""

from collections.abc import Callable, Iterator

from ...base.budget import Budget
from ...logic.axioms import Subclass
from ...logic.concepts import All, And, Concept, Exists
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
            if (rewritten := _everywhere(concept, rewrite)) != concept:
                yield name, (concept := rewritten)


def _expand(terminology: Terminology, concept: Concept, budget: Budget) -> Concept:
    room = _MOST_PARTS

    def expand(part: Concept, within: tuple[str, ...]) -> Concept:
        nonlocal room
        if (room := room - 1) < 0 or len(within) > _DEEPEST:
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
        above = (expand(a.parent if isinstance(a, Subclass) else a.concept, (*within, part)) for a in inclusions)
        return And((part, *above)) if inclusions else part

    return expand(concept, ())


def _everywhere(concept: Concept, rewrite: Rewrite) -> Concept:
    """A concept that is no AND counts as an AND of one."""

    def inside(part: Concept) -> Concept:
        if isinstance(part, And):
            return _everywhere(part, rewrite)
        return All(part.role, _everywhere(part.filler, rewrite)) if isinstance(part, All) else part

    parts = rewrite([inside(part) for part in (concept.parts if isinstance(concept, And) else [concept])])
    return TOP if not parts else parts[0] if len(parts) == 1 else And(tuple(parts))


def _flatten(parts: list[Concept]) -> list[Concept]:
    return [inner for part in parts for inner in (part.parts if isinstance(part, And) else [part])]


def _combine_alls(parts: list[Concept]) -> list[Concept]:
    def combined(first: All) -> All:
        fillers = tuple(part.filler for part in parts if isinstance(part, All) and part.role == first.role)
        return All(first.role, And(fillers)) if len(fillers) > 1 else first

    return [combined(part) if isinstance(part, All) else part for part in _first_of_each_role(parts, All)]


def _combine_exists(parts: list[Concept]) -> list[Concept]:
    def largest(first: Exists) -> Exists:
        return max(part for part in parts if isinstance(part, Exists) and part.role == first.role)

    return [largest(part) if isinstance(part, Exists) else part for part in _first_of_each_role(parts, Exists)]


def _first_of_each_role(parts: list[Concept], kind: type[All] | type[Exists]) -> list[Concept]:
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
