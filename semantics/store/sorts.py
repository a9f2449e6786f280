"""Which IRIs are declared as which sort of property, or as datatypes, anywhere in a knowledge base.

RDF and Manchester syntax cannot be lowered without this: `:a :p :b` is a fact or an annotation, as `:p` is declared.
"""

from collections import Counter
from collections.abc import Collection

from ..logic.names import Sort
from .change import Change
from .statement import Statement

_IRRELEVANT = (Sort.CLASS, Sort.INDIVIDUAL)


class DeclaredSorts:
    def __init__(self) -> None:
        self._counts: dict[str, Counter[Sort]] = {}
        self._declared_by: dict[Statement, list[tuple[str, Sort]]] = {}
        self._askers: dict[str, set[Statement]] = {}
        self._asked_by: dict[Statement, list[str]] = {}

    def of(self, key: str, asker: Statement | None = None) -> Collection[Sort]:
        """The statement that asks is lowered again when the answer changes."""
        if asker is not None and asker.is_current and asker not in self._askers.get(key, ()):
            self._askers.setdefault(key, set()).add(asker)
            self._asked_by.setdefault(asker, []).append(key)
        return self._counts.get(key, ())

    def update(self, change: Change) -> set[Statement]:
        """Returns the statements that were lowered with an answer that no longer holds."""
        before: dict[str, set[Sort]] = {}
        for statement in change.removed:
            self._forget_questions(statement)
            for key, sort in self._declared_by.pop(statement, ()):
                self._count(key, sort, -1, before)
        for statement in change.added:
            for key, sort in () if statement.is_comment else statement.file.notation.declarations(statement):
                if sort not in _IRRELEVANT:
                    self._declared_by.setdefault(statement, []).append((key, sort))
                    self._count(key, sort, 1, before)
        changed = [key for key, sorts in before.items() if sorts != set(self.of(key))]
        return {asker for key in changed for asker in self._askers.get(key, ())}

    def _count(self, key: str, sort: Sort, step: int, before: dict[str, set[Sort]]) -> None:
        counts = self._counts.setdefault(key, Counter())
        before.setdefault(key, set(counts))
        counts[sort] += step
        if not counts[sort]:
            del counts[sort]
        if not counts:
            del self._counts[key]

    def _forget_questions(self, statement: Statement) -> None:
        for key in self._asked_by.pop(statement, ()):
            self._askers[key].remove(statement)
            if not self._askers[key]:
                del self._askers[key]
