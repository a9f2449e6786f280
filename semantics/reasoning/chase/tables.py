"""The chase's facts: a table of rows for each predicate, which has one argument or two.

A table keeps an append-only log beside its set of rows. Semi-naive evaluation reads the log from a mark to get the new
rows. So do the hash indexes, which catch up only when a join asks for them.

Invariant: a row leaves the rows and stays in the log only when a merge retires one of its terms. So it never returns,
and the log holds no row twice.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence

from ...logic.atoms import Atom, Fact, Row


class Table:
    __slots__ = ("_has_removals", "_indexed", "_indexes", "log", "predicate", "rows")

    def __init__(self, predicate: str) -> None:
        self.predicate = predicate
        self.rows: set[Row] = set()
        self.log: list[Row] = []
        """Every row that was ever added, so that a reader can ask what is new since it last looked."""
        self._has_removals = False
        self._indexes: tuple[dict[str, list[str]], ...] = ({}, {})
        self._indexed = [0, 0]

    def add(self, rows: Collection[Row]) -> set[Row]:
        """Returns the rows that were not there yet."""
        fresh = (rows if isinstance(rows, set) else set(rows)) - self.rows
        self.rows |= fresh
        self.log += fresh
        return fresh

    def since(self, mark: int) -> list[Row]:
        """The rows added since the log had this length, and not removed."""
        added = self.log[mark:]
        return [row for row in added if row in self.rows] if self._has_removals else added

    def index(self, position: int) -> Mapping[str, Sequence[str]]:
        """For a relation: maps each term at this position to the terms that it has at the other."""
        index = self._indexes[position]
        if self._indexed[position] < len(self.log):
            for row in self.since(self._indexed[position]):
                if row[position] in index:
                    index[row[position]].append(row[1 - position])
                else:
                    index[row[position]] = [row[1 - position]]
            self._indexed[position] = len(self.log)
        return index

    def truncate(self, length: int) -> None:
        """Undo all that was added since the log had this length. No row may have been taken out."""
        for position, index in enumerate(self._indexes):
            for row in self.log[length : self._indexed[position]]:
                index[row[position]].pop()
            self._indexed[position] = min(self._indexed[position], length)
        self.rows.difference_update(self.log[length:])
        del self.log[length:]

    def take_out(self, term: str) -> list[Row]:
        """Remove the rows that hold the term, which must never come back."""
        if not self.log or len(self.log[0]) == 1:
            gone: list[Row] = [(term,)] if (term,) in self.rows else []
        else:
            outgoing = [(term, other) for other in self.index(0).get(term, ())]
            incoming = [(other, term) for other in self.index(1).get(term, ()) if other != term]
            gone = outgoing + incoming
            for row in gone:
                self._indexes[0][row[0]].remove(row[1])
                self._indexes[1][row[1]].remove(row[0])
        self._has_removals |= bool(gone)
        self.rows.difference_update(gone)
        return gone


class Tables(dict[tuple[str, int], Table]):
    """By predicate and arity. Looking a table up makes it."""

    def __missing__(self, key: tuple[str, int]) -> Table:
        table = self[key] = Table(key[0])
        return table

    def of(self, atom: Atom) -> Table:
        return self[atom.predicate, len(atom.terms)]

    def holds(self, fact: Fact) -> bool:
        table = self.get((fact[0], len(fact[1])))
        return table is not None and fact[1] in table.rows

    def about(self, term: str) -> Iterator[Fact]:
        for (predicate, places), table in list(self.items()):
            if places == 1:
                yield from [(predicate, (term,))] if (term,) in table.rows else ()
            else:
                yield from ((predicate, (term, other)) for other in table.index(0).get(term, ()))
                yield from ((predicate, (other, term)) for other in table.index(1).get(term, ()) if other != term)

    def facts(self) -> Iterator[Fact]:
        return ((table.predicate, row) for table in self.values() for row in table.rows)
