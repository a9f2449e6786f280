"""Reads one frame into axioms.

A fault costs the item that it is in and the rest of its clause. It costs the rest of the frame only where the clauses
that follow may be about something else: after a broken subject, or after what looks like a misspelt frame keyword.
Places are worked out only for faults, so a sound frame is read from its words alone.
"""

from collections.abc import Callable
from functools import cached_property
from typing import Any

from ....grammars.manchester.errors import Stop, explain, meant_keyword, misplaced_clause
from ....grammars.manchester.keywords import CLAUSE_KEYWORDS, CLAUSES, FRAMES, HEADER_FRAMES, opens_clause
from ....grammars.manchester.lexer import is_unclosed, spans_of, starts_line
from ....grammars.syntax import Problem
from ...logic.axioms import Axiom, Declaration
from ...logic.iris import is_anonymous
from ...logic.names import Kind, Sort
from ...store.statement import Statement
from .clauses import ITEMS, WHOLE_FRAMES
from .expressions import TooDeep, Unexpected
from .rendering import frame_keyword
from .terms import TermReader

SORTS = {frame_keyword(sort): sort for sort in Sort}

_SUBJECTS: dict[Sort, Callable[[TermReader], Any]] = {
    Sort.CLASS: TermReader.concept,
    Sort.OBJECT_PROPERTY: TermReader.role,
    Sort.DATA_PROPERTY: lambda reader: reader.name(Kind.RELATION),
    Sort.ANNOTATION_PROPERTY: lambda reader: reader.name(Kind.ANNOTATION_PROPERTY),
    Sort.INDIVIDUAL: TermReader.individual,
    Sort.DATATYPE: lambda reader: reader.name(Kind.DATATYPE),
}
_NEED_A_NAME = ("Annotations:", "DisjointUnionOf:")
_OPERATORS = ("and", "or")


class FrameReader(TermReader):
    def __init__(self, statement: Statement, text: str) -> None:
        super().__init__(statement, text)
        self.text = text
        self.frame = self.words[0]
        self.axioms: list[Axiom] = []
        self.extents: list[tuple[int, int]] = []
        """For each axiom, the indexes of its first and last words."""
        self.problems: list[Problem] = []
        self.subject_at: int | None = None
        self.wanted_at_end: Unexpected | None = None
        """If the text stops short."""
        self._subject: Any = None
        self._is_subject_resolved = True

    @cached_property
    def spans(self) -> list[tuple[int, int]]:
        return spans_of(self.text)

    def read(self) -> None:
        self.read_head()
        while self.words[self.at]:
            self._attempt(self._clause)

    def read_head(self) -> None:
        """Up to the first clause."""
        if self.frame != "Annotations:":
            self._attempt(self._head)

    def _head(self) -> None:
        if self.frame not in FRAMES:
            raise Unexpected("a frame such as `Class:`", choices=FRAMES)
        self.at = 1
        if self.frame in WHOLE_FRAMES:
            axiom = WHOLE_FRAMES[self.frame](self)
            # A prefix or an import holds whatever follows it, since so much depends on them.
            if self.frame in HEADER_FRAMES or self._is_at_clause():
                self._state(axiom, 0)
            self._end_clause("the next frame" if self.frame in HEADER_FRAMES else "")
            return
        sort, annotations = SORTS[self.frame], self.annotations()
        first = self.at
        subject = _SUBJECTS[sort](self)
        if self._is_at_clause() or self.words[self.at].endswith(":") or self._starts_line(self.at):
            self._subject = subject
            self._is_subject_resolved = not self.unresolved or self.unresolved[-1] < first
            if isinstance(subject, str):
                self.subject_at = next((index for index in self.named if index >= first), None)
                if not is_anonymous(subject):
                    self._state(Declaration(subject, sort, annotations), 0)
        self._end_clause(f"a clause such as `{CLAUSES[self.frame][1]}`")

    def _clause(self) -> None:
        keyword = self.words[self.at]
        read_item = ITEMS.get(self.frame, {}).get(keyword)
        if read_item is None:
            self.problems.append(misplaced_clause(self.frame, keyword, *self.spans[self.at]))
            self._skip(self.at)
        elif keyword in _NEED_A_NAME and isinstance(self._subject, tuple):
            message = f"`{keyword}` needs a frame whose subject is a name"
            self.problems.append(Problem(message, *self.spans[self.at]))
            self._skip(self.at)
        else:
            is_listing = True
            while is_listing:
                self.at += 1
                first = self.at
                axiom = read_item(self, self._subject, self.annotations())
                is_listing = self.words[self.at] == ","
                # A word that ends in a colon was meant as a keyword, so the item before it is whole.
                if is_listing or self._is_at_clause() or self.words[self.at].endswith(":"):
                    self._state(axiom, first)
            self._end_clause()

    def _state(self, axiom: Axiom, first: int) -> None:
        if self._is_subject_resolved and (not self.unresolved or self.unresolved[-1] < first):
            self.axioms.append(axiom)
            self.extents.append((first, self.at - 1))

    def _is_at_clause(self) -> bool:
        return not self.words[self.at] or self.words[self.at] in CLAUSE_KEYWORDS

    def _starts_line(self, index: int) -> bool:
        return starts_line(self.text, self.spans[index][0])

    def _end_clause(self, wanted: str = "") -> None:
        if not self._is_at_clause():
            choices = (*CLAUSES.get(self.frame, ()), *FRAMES, *_OPERATORS)
            raise Unexpected(wanted or "`,` or the next keyword", choices=choices)

    def _attempt(self, read: Callable[[], None]) -> None:
        first = self.at
        try:
            return read()
        except TooDeep as fault:
            self.problems.append(Problem(str(fault), *self.spans[self.at]))
        except Unexpected as fault:
            stop = Stop(first, self.at, fault.wanted, fault.choices)
            self.problems.append(explain(self.text, self.words, self.spans, stop))
            self.wanted_at_end = None if self.words[self.at] else fault
        self.depth = 0
        return self._skip(first)

    def _skip(self, first: int) -> None:
        """On to the next clause, keeping the names on the way as mentions."""
        words, at = self.words, max(self.at, first + 1)
        is_lost = self._subject is None and self.frame != "Annotations:"
        is_lost = is_lost or self._resembles_frame(at - 1)
        is_in_string = is_unclosed(words[self.at])
        while words[at] and (is_lost or not opens_clause(words[at - 1], words[at])):
            is_in_string |= is_unclosed(words[at])
            is_lost = is_lost or self._resembles_frame(at)
            if not is_in_string and ":" in words[at][:-1] and (key := self.key_of(words[at])):
                self.named[at] = key
            at += 1
        self.at = at

    def _resembles_frame(self, index: int) -> bool:
        word = self.words[index]
        if word in CLAUSE_KEYWORDS or not word[:1].isalpha() or not (word.endswith(":") or self._starts_line(index)):
            return False
        return meant_keyword(word, (*FRAMES, *sorted(CLAUSE_KEYWORDS))) in FRAMES
