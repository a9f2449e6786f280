"""The taxonomy as an outline."""

from collections.abc import Iterator
from typing import NamedTuple

from .questions import Classification


class Row(NamedTuple):
    depth: int
    names: tuple[str, ...]
    """Equivalent to one another."""
    individuals: list[str]
    is_repeat: bool
    """It has several parents, and what is under it has been listed."""
    is_last: bool


def outline(classification: Classification) -> Iterator[Row]:
    def node_of(name: str) -> tuple[str, ...]:
        place = classification.concepts.get(name)
        return tuple(sorted((name, *(place.equivalents if place else ())), key=lambda n: (n != classification.top, n)))

    children: dict[str, dict[tuple[str, ...], None]] = {}
    for name, place in classification.concepts.items():
        for parent in place.parents:
            children.setdefault(parent, {})[node_of(name)] = None
    members: dict[str, list[str]] = {}
    for individual, concepts in classification.individuals.items():
        for concept in concepts:
            members.setdefault(concept, []).append(individual)
    listed: set[tuple[str, ...]] = set()
    pending = [(0, node_of(classification.top), True)]
    while pending:
        depth, node, is_last = pending.pop()
        below, individuals = list(children.get(node[0], ())), members.get(node[0], [])
        is_repeat = node in listed
        listed.add(node)
        yield Row(depth, node, [] if is_repeat else individuals, is_repeat and bool(below or individuals), is_last)
        if not is_repeat:
            pending += ((depth + 1, child, child is below[-1]) for child in reversed(below))
