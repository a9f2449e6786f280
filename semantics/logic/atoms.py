"""Atoms with variables, of which rules and queries are made."""

from collections.abc import Mapping
from typing import NamedTuple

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
