"""Answers a conjunctive query on chased tables, and describes the unnamed individuals in the answers."""

from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from ...base.budget import Budget
from ...base.errors import LimitError
from ...base.wording import listed
from ...logic.atoms import Atom, Fact, Row
from ...store.results import QueryResult
from .individuals import Individuals
from .joins import Join, matches
from .referring import LARGEST, Describer, Tree
from .tables import Tables

_MOST_RESTATED = 200
_DESCRIBING_SECONDS = 10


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
        """The answer has each variable with a name, unless that begins with `_`."""
        wanted = [number for number, name in enumerate(variables) if name and not name.startswith("?_")]
        try:
            rows = sorted(matches(self.tables, atoms, wanted, budget.at_most(), most))
            if len(rows) > most:
                raise LimitError(f"has over {most:,} answers; the limit is `chase-facts` under [limits]")
            join = Join(self.tables, atoms, wanted, budget)
        except LimitError as error:
            return QueryResult(False, (), {}, (*notes, f"the query {error}"))

        def restated(row: Row) -> set[Fact]:
            found = islice((match for chunk in join.run([row], budget) for match in chunk), _MOST_RESTATED)
            return {atom.fact(join.values(match)) for match in found for atom in atoms}

        labels = [variables[number][1:] for number in wanted]
        answers = tuple(dict(zip(labels, map(self.spell, row), strict=True)) for row in rows)
        descriptions, remarks = self.describe(rows, restated, budget)
        return QueryResult(is_complete, answers, descriptions, (*notes, *remarks))

    def describe(
        self, rows: Iterable[Row], restated: Callable[[Row], set[Fact]], budget: Budget
    ) -> tuple[dict[str, str | None], list[str]]:
        """With a note for each reason that a description is missing."""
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
