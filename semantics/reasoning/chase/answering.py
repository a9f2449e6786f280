"""Answers a conjunctive query on the result of the chase.

The answers are the query's matches, projected on its named variables. Each unnamed individual among them gets a
referring expression from `referring.py`, which if possible does not use the facts that the query matched: the asker
knows those.

Invariant: a limit is never silent. If matching hits one, the result is incomplete and has no answers. If describing
does, the answers stand and a note says which descriptions are missing.
"""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from ...base.budget import Budget
from ...base.errors import LimitError
from ...base.results import QueryResult
from ...base.wording import listed
from ...logic.atoms import Atom, Fact, Row
from .individuals import Individuals
from .joins import Join, matches
from .referring import LARGEST, Describer, Tree
from .tables import Tables

_MOST_RESTATED = 200
_DESCRIBING_SECONDS = 10


def wanted_variables(variables: Sequence[str]) -> list[int]:
    """Answers omit the nameless and those that begin with `?_`."""
    return [number for number, name in enumerate(variables) if name and not name.startswith("?_")]


def all_matches(tables: Tables, atoms: Sequence[Atom], wanted: list[int], most: int, budget: Budget) -> set[Row]:
    rows = matches(tables, atoms, wanted, budget.at_most(), most)
    if len(rows) > most:
        raise LimitError(f"has over {most:,} answers; the limit is `chase-facts` under [limits]")
    return rows


class Answering(NamedTuple):
    tables: Tables
    individuals: Individuals
    spell: Callable[[str], str]
    most_specific: Callable[[list[str]], list[str]]
    """Of an individual's classes, those worth naming, best first."""
    can_invert: Callable[[str], bool]
    write: Callable[[Tree], str]

    def answer(
        self,
        atoms: Sequence[Atom],
        variables: Sequence[str],
        is_complete: bool,
        notes: list[str],
        most: int,
        budget: Budget,
    ) -> QueryResult:
        """`variables` names each variable by its number."""
        try:
            rows = all_matches(self.tables, atoms, wanted_variables(variables), most, budget)
        except LimitError as error:
            return QueryResult(False, (), {}, (*notes, f"the query {error}"))
        return self.present(rows, atoms, variables, is_complete, notes, budget)

    def present(
        self,
        found: set[Row],
        atoms: Sequence[Atom],
        variables: Sequence[str],
        is_complete: bool,
        notes: list[str],
        budget: Budget,
    ) -> QueryResult:
        rows, wanted = sorted(found), wanted_variables(variables)
        join = Join(self.tables, atoms, wanted, Budget())

        def restated(row: Row) -> set[Fact]:
            """The facts by which this answer matches the query."""
            its_matches = islice((match for chunk in join.run([row], budget) for match in chunk), _MOST_RESTATED)
            return {atom.fact(join.values(match)) for match in its_matches for atom in atoms}

        labels = [variables[number][1:] for number in wanted]
        answers = tuple(dict(zip(labels, map(self.spell, row), strict=True)) for row in rows)
        descriptions, remarks = self.describe(rows, restated, budget)
        return QueryResult(is_complete, answers, descriptions, (*notes, *remarks))

    def describe(
        self, rows: Iterable[Row], restated: Callable[[Row], set[Fact]], budget: Budget
    ) -> tuple[dict[str, str | None], list[str]]:
        """A description or None for each unnamed individual in the rows, and notes on why any are missing."""
        first_rows: dict[str, Row] = {}
        for row in rows:
            for term in filter(self.individuals.__contains__, row):
                first_rows.setdefault(term, row)
        describer = Describer(self.tables, self.individuals.__contains__, self.most_specific, self.can_invert)
        found: dict[str, str | None] = {}
        notes: list[str] = []
        try:
            allowance = budget.at_most(_DESCRIBING_SECONDS)
            for term, row in first_rows.items():
                tree = describer.describe(term, restated(row), allowance)
                found[term] = tree and self.write(tree)
        except LimitError:
            notes.append(f"there was no time to describe {listed(term for term in first_rows if term not in found)}")
        if alike := [term for term, description in found.items() if description is None]:
            notes.append(f"nothing tells {listed(alike)} apart from other individuals, in {LARGEST} relations or fewer")
        return dict.fromkeys(first_rows) | found, notes
