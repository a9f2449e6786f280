"""The header's `owl-axioms`: a whole document in the functional syntax, escaped to fit on one line."""

import re
from bisect import bisect_left

from ....grammars.document import PieceKind
from ....grammars.obo.clauses import Clause
from ....grammars.obo.terminals import unescaped
from ....grammars.ofn.lexer import significant
from ....grammars.ofn.parser import parse
from ....grammars.ofn.splitter import split
from ....grammars.syntax import Problem, Token, quoted
from ...logic.axioms import AnnotationAssertion, Axiom, Declaration
from ...logic.iris import STANDARD_PREFIXES
from ..ofn.names import Names
from ..ofn.reading import read, words_in, words_of
from ..ofn.scope import prefix_in
from ..owl.mentions import Written
from .ids import Ids
from .meaning import Meaning

_ESCAPE = re.compile(r"\\.")
_FRAME = re.compile(r"Ontology\b|\)")


class EmbeddedMeaning(Meaning):
    def __init__(self, ids: Ids, scope_of_blank_nodes: str, nesting: int, with_names: bool) -> None:
        super().__init__(ids)
        self.problems: list[Problem] = []
        self._prefixes = dict(STANDARD_PREFIXES)
        self._names = Names(self._prefixes, scope_of_blank_nodes)
        self._nesting = nesting
        self._with_names = with_names
        self._start = 0
        self._escapes: list[int] = []

    def add(self, clause: Clause) -> None:
        for value in clause.values:
            text, self._start = unescaped(value.text), value.start
            self._escapes = [escape.start() - n for n, escape in enumerate(_ESCAPE.finditer(value.text))]
            for start, end, kind in split(text, 0):
                if kind is not PieceKind.COMMENT and not _FRAME.match(text, start):
                    self._add_statement(text[start:end], start)

    def _add_statement(self, text: str, start: int) -> None:
        if text.startswith("Prefix") and (prefix := prefix_in(text)):
            self._prefixes[prefix.name] = prefix.namespace
            return
        known, key = self._names.known, self._names.key
        axiom = read(words_in(text), known, key, self._nesting)
        tokens = significant(text) if axiom is None or self._with_names else []
        axiom = axiom or read(words_of(tokens), known, key, self._nesting)
        names = [token for token in tokens if token.kind in ("NAME", "IRI")]
        if axiom is None:
            self._complain(text, start, names)
            return
        self.axioms.append(axiom)
        self.spans.append(self._span(start, start + len(text)))
        subject = _subject(axiom)
        for name in names:
            if found := key(name.text):
                self.written.append(Written(found, *self._span(start + name.start, start + name.end), found == subject))

    def _complain(self, text: str, start: int, names: list[Token]) -> None:
        problems = parse(text, self._nesting).problems or [
            Problem(f"the prefix of {quoted(name.text)} is not declared", name.start, name.end)
            for name in names
            if self._names.key(name.text) is None
        ]
        for problem in problems or [Problem("this axiom cannot be read", 0, len(text))]:
            span = self._span(start + problem.start, start + problem.end)
            self.problems.append(Problem(f"in `owl-axioms`: {problem.message}", *span))

    def _span(self, start: int, end: int) -> tuple[int, int]:
        """From offsets in the unescaped document to offsets in the clause."""
        first, last = (self._start + offset + bisect_left(self._escapes, offset) for offset in (start, end))
        return first, last


def _subject(axiom: Axiom) -> str | None:
    return axiom.name if type(axiom) is Declaration else axiom.subject if type(axiom) is AnnotationAssertion else None
