"""Atoms with variables, of which rules and queries are made."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from ..base.graphs import reachable

Term = str | int
"""A constant, or a variable by its number."""
Row = tuple[str, ...]
Fact = tuple[str, Row]
"""A predicate and its arguments."""


class Atom(NamedTuple):
    predicate: str
    terms: tuple[Term, ...]

    @property
    def variables(self) -> list[int]:
        return [term for term in self.terms if isinstance(term, int)]

    def fact(self, values: Mapping[int, str]) -> Fact:
        return self.predicate, tuple([values[term] if isinstance(term, int) else term for term in self.terms])


def variables_of(atoms: Iterable[Atom]) -> list[int]:
    return list(dict.fromkeys(variable for atom in atoms for variable in atom.variables))


def connected(atoms: Sequence[Atom], through: Callable[[int], bool]) -> list[list[Atom]]:
    """The connected components of the atoms, linked by the variables that `through` accepts.

    An atom with no such variable is left out.
    """
    holders: dict[int, list[Atom]] = {}
    for atom in atoms:
        for variable in filter(through, atom.variables):
            holders.setdefault(variable, []).append(atom)

    def neighbours(variable: int) -> Iterable[int]:
        return filter(through, variables_of(holders[variable]))

    leaders: dict[int, int] = {}
    for start in holders:
        if start not in leaders:
            leaders |= dict.fromkeys(reachable([start], neighbours), start)
    groups: dict[int, list[Atom]] = {}
    for atom in atoms:
        if linking := [variable for variable in atom.variables if variable in leaders]:
            groups.setdefault(leaders[linking[0]], []).append(atom)
    return list(groups.values())
