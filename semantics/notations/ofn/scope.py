"""What the statements of a file must know of each other: the prefixes, and whether `Ontology(` and `)` enclose them."""

import re
from enum import Enum, auto

from ....grammars.document import PieceKind
from ....grammars.ofn.lexer import significant
from ...logic.axioms import Prefix
from ...logic.iris import STANDARD_PREFIXES
from ...store.change import Change, Scope
from ...store.source_file import SourceFile
from ...store.statement import Statement
from ..owl.notation import scope_of_blank_nodes
from .names import Names

_FRAME = re.compile(r"(?:Prefix|Ontology)(?![^\s(\ufeff\x1a])|\)")


class Misplaced(Enum):
    NO_HEADER = auto()
    BEFORE_HEADER = auto()
    SECOND_HEADER = auto()
    LATE_PREFIX = auto()
    NEVER_CLOSED = auto()
    CLOSES_NOTHING = auto()
    CLOSES_EARLY = auto()


def prefix_in(text: str) -> Prefix | None:
    tokens = significant(text)
    if len(tokens) != 6 or [tokens[index].text for index in (0, 1, 3, 5)] != ["Prefix", "(", "=", ")"]:
        return None
    name, iri = tokens[2], tokens[4]
    if name.kind != "NAME" or iri.kind != "IRI" or name.text == "_:" or name.text.index(":") != len(name.text) - 1:
        return None
    return Prefix(name.text[:-1], iri.text[1:-1])


class FileScope(Scope):
    def __init__(self, file: SourceFile) -> None:
        self._file = file
        self.names = Names(STANDARD_PREFIXES, scope_of_blank_nodes(file))
        self.misplaced: dict[Statement, Misplaced] = {}
        self.prefix_statements: dict[Statement, Prefix | None] = {}
        """None for one that is broken."""
        self._headers: set[Statement] = set()
        self._closers: set[Statement] = set()

    def forget_spellings(self) -> None:
        self.names.known.clear()

    def update(self, change: Change) -> list[Statement]:
        for statement in change.removed:
            self.prefix_statements.pop(statement, None)
            self._headers.discard(statement)
            self._closers.discard(statement)
        for statement in change.added:
            if statement.text[0] in "PO)" and (frame := _FRAME.match(statement.text)):
                if frame[0] == "Prefix":
                    self.prefix_statements[statement] = prefix_in(statement.text)
                else:
                    (self._headers if frame[0] == "Ontology" else self._closers).add(statement)
        before, self.misplaced = self.misplaced, self._find_misplaced()
        moved = [statement for statement, _ in before.items() ^ self.misplaced.items() if statement.is_current]
        return [*moved, *self._update_prefixes(change)]

    def _update_prefixes(self, change: Change) -> list[Statement]:
        """Of two declarations of a prefix the later holds, throughout the file."""
        in_order = sorted(self.prefix_statements.items(), key=lambda pair: pair[0].start)
        prefixes = STANDARD_PREFIXES | {prefix.name: prefix.namespace for _, prefix in in_order if prefix}
        changed = {name for name, _ in prefixes.items() ^ self.names.prefixes.items()}
        if not changed:
            return []
        self.names = Names(prefixes, scope_of_blank_nodes(self._file))
        added = set(change.added)
        others = [s for s in self._file.document if s not in added and not s.is_comment]
        use = re.compile(rf"(?<![A-Za-z0-9])(?:{'|'.join(map(re.escape, changed))}):" if others else "")
        return [statement for statement in others if statement.problems or use.search(statement.text)]

    def _find_misplaced(self) -> dict[Statement, Misplaced]:
        document = self._file.document
        last = next((s for s in document.backwards_from(len(self._file.text)) if not s.is_comment), None)
        if last is None:
            return {}
        first = next((s for s in document if not s.is_comment and s not in self.prefix_statements), last)
        if not self._headers:
            return dict.fromkeys(self._closers - {last}, Misplaced.CLOSES_NOTHING) | {first: Misplaced.NO_HEADER}
        header = min(self._headers, key=lambda statement: statement.start)
        found = dict.fromkeys(self._headers - {header}, Misplaced.SECOND_HEADER)
        found |= {s: Misplaced.LATE_PREFIX for s in self.prefix_statements if s.start > header.start}
        found |= dict.fromkeys(self._closers - {last}, Misplaced.CLOSES_NOTHING)
        if first is not header:
            found.setdefault(first, Misplaced.BEFORE_HEADER)
        if last not in self._closers:
            closer = max(self._closers, key=lambda statement: statement.start, default=None)
            if closer and closer.start > header.start:
                found[closer] = Misplaced.CLOSES_EARLY
            elif last.kind is not PieceKind.UNFINISHED:
                found.setdefault(last, Misplaced.NEVER_CLOSED)
        return found


def scope_of(file: SourceFile) -> FileScope:
    assert isinstance(file.scope, FileScope)
    return file.scope
