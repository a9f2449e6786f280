"""Finds the ways in which a conjunction of atoms matches the tables, many rows at a time."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from operator import itemgetter

from ...base.budget import Budget
from ...logic.atoms import Atom, Row, Term
from .tables import Table, Tables

_CHUNK = 4000
_Step = Callable[[Iterable[Row]], Iterator[Row]]


class Join:
    """A plan. A match is a row with a column for each term, constants included, in the order they get bound."""

    def __init__(
        self, tables: Tables, atoms: Sequence[Atom], given: Sequence[Term], budget: Budget, extra: Iterable[Term] = ()
    ) -> None:
        """`given` are the terms of the rows that it starts from; `extra` are constants to carry along."""
        self._columns: dict[Term, int] = {}
        self._width = 0
        self._steps: list[_Step] = []
        self._bind_given(given)
        terms = (term for group in (*(atom.terms for atom in atoms), extra) for term in group)
        if constants := tuple(dict.fromkeys(t for t in terms if isinstance(t, str) and t not in self._columns)):
            self._steps.append(lambda rows: (row + constants for row in rows))
            self._bind(constants)
        remaining = list(atoms)
        while remaining:
            budget.tick(len(remaining) >> 4)
            atom = min(remaining, key=lambda atom: self._expense(atom, tables.of(atom)))
            remaining.remove(atom)
            self._add_step(atom, tables.of(atom))

    def run(self, rows: Sequence[Row], budget: Budget) -> Iterator[Sequence[Row]]:
        """Chunks of matches. The tables must not change meanwhile."""
        if not self._steps:
            yield rows
            return
        pending = [self._steps[0](rows)]
        while pending:
            chunk = list(islice(pending[-1], _CHUNK))
            budget.tick((len(chunk) + len(pending)) >> 4)
            if not chunk:
                pending.pop()
            elif len(pending) == len(self._steps):
                yield chunk
            else:
                pending.append(self._steps[len(pending)](chunk))

    def has_match(self, row: Row, budget: Budget) -> bool:
        """Depth first, so that it stops at the first."""
        pending = [self._steps[0]((row,))]
        while pending:
            longer = next(pending[-1], None)
            if longer is None:
                pending.pop()
            elif len(pending) == len(self._steps):
                return True
            else:
                budget.tick()
                pending.append(self._steps[len(pending)]((longer,)))
        return False

    def project(self, terms: Sequence[Term], matches: Sequence[Row]) -> Iterable[Row]:
        columns = [self._columns[term] for term in terms]
        if columns == list(range(self._width)):
            return matches
        if not columns:
            return [()] * len(matches)
        picked = map(itemgetter(*columns), matches)
        return zip(picked) if len(columns) == 1 else picked

    def values(self, match: Row) -> dict[int, str]:
        return {term: match[column] for term, column in self._columns.items() if isinstance(term, int)}

    def _bind(self, terms: Iterable[Term]) -> None:
        for term in terms:
            self._columns.setdefault(term, self._width)
            self._width += 1

    def _bind_given(self, terms: Sequence[Term]) -> None:
        for term in terms:
            column, earlier = self._width, self._columns.get(term)
            if isinstance(term, str):
                self._steps.append(lambda rows, at=column, wanted=term: (row for row in rows if row[at] == wanted))
            elif earlier is not None:
                self._steps.append(lambda rows, at=column, same=earlier: (row for row in rows if row[at] == row[same]))
            self._bind([term])

    def _expense(self, atom: Atom, table: Table) -> tuple[int, int]:
        """Tests first, then look-ups, then scans; smaller tables before larger."""
        unbound = sum(term not in self._columns for term in atom.terms)
        return 0 if not unbound else 1 if unbound < len(atom.terms) else 2, len(table.rows)

    def _add_step(self, atom: Atom, table: Table) -> None:
        columns = [self._columns.get(term) for term in atom.terms]
        first, last = columns[0], columns[-1]
        if first is None and last is None:
            self._steps.append(lambda rows: (row + more for row in rows for more in table.rows))
            self._bind_given(atom.terms)
        elif first is None or last is None:
            self._steps.append(_look_up(table, int(first is None), last if first is None else first))
            self._bind([atom.terms[0 if first is None else 1]])
        elif len(columns) == 1:
            self._steps.append(lambda rows: (row for row in rows if (row[first],) in table.rows))
        else:
            self._steps.append(lambda rows: (row for row in rows if (row[first], row[last]) in table.rows))


def _look_up(table: Table, position: int, column: int | None) -> _Step:
    at = column or 0

    def step(rows: Iterable[Row]) -> Iterator[Row]:
        others = table.index(position).get
        return ((*row, other) for row in rows for other in others(row[at], ()))

    return step


def matches(tables: Tables, atoms: Sequence[Atom], wanted: Sequence[Term], budget: Budget, most: int) -> set[Row]:
    """The distinct values of the wanted terms; a few more than `most` if there are more."""
    join = Join(tables, atoms, (), budget)
    found: set[Row] = set()
    for chunk in join.run([()], budget):
        found.update(join.project(wanted, chunk))
        if len(found) > most or not wanted:
            break
    return found
