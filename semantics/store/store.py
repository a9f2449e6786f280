"""The files of one knowledge base, and everything derived from them, kept in step with edits.

An edit removes some statements and adds others. The store lowers the new ones, updates its index, and tells each
derived structure. What a statement means can depend on others: on its file's prefixes, on how a property is declared,
or on which name an ontology declares. A statement whose meaning an edit has changed is replaced by a fresh one with
the same text, which is a change like any other.

The invariant: any series of edits gives what a fresh load gives.
"""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeVar

from ...grammars.text import differing_span
from ..base.config import Config
from ..logic.axioms import Import
from .change import Change, Derived
from .imports import Imports
from .index import Index
from .names import Names
from .notation import Notation
from .sorts import DeclaredSorts
from .source_file import SourceFile
from .statement import Stated, Statement
from .vocabulary import Guesses, Vocabulary

D = TypeVar("D", bound=Derived)

_EDITS_BETWEEN_SWEEPS = 100


class Store:
    def __init__(self, config: Config | None = None) -> None:
        self.config = config or Config()
        self.files: dict[str, SourceFile] = {}
        self.unread: dict[str, str] = {}
        """By name, why each imported file that is not among them could not be read."""
        self.names = Names()
        self.sorts = DeclaredSorts()
        self.index = Index()
        self.version = 0
        """Counts the changes of statements. An edit that only moves them is none."""
        self._edits = 0
        self._derived: dict[type, Any] = {}

    def derived(self, kind: type[D]) -> D:
        if kind not in self._derived:
            self._derived[kind] = kind(self)
        return self._derived[kind]

    def statements(self) -> Iterator[Statement]:
        for file in self.files.values():
            yield from file.document

    def uses(self, *notations: str) -> bool:
        return any(file.notation.name in notations for file in self.files.values())

    @property
    def has_owl(self) -> bool:
        return any(file.notation.is_owl for file in self.files.values())

    def unresolved_imports(self) -> list[Stated[Import]]:
        return self.derived(Imports).unresolved() if self.has_owl else []

    def set_imports(self, file: SourceFile, imports: Mapping[str, str]) -> None:
        """Says which file each import means, where that is not plain from the files' own IRIs."""
        if imports != file.imports:
            file.imports = dict(imports)
            self.version += 1

    def add_file(self, name: str, notation: Notation, text: str, is_dependency: bool = False) -> SourceFile:
        self._settle_names(also=notation)
        file = self.files[name] = SourceFile(self, name, notation, text, is_dependency)
        self._apply(Change([], list(file.document)))
        return file

    def remove_file(self, file: SourceFile) -> None:
        removed = file.document.clear()
        del self.files[file.name]
        self._apply(Change(removed, []))
        self.version += 1

    def edit(self, file: SourceFile, start: int, end: int, text: str) -> None:
        self.version += file.notation.reads_layout
        self._apply(Change(*file.document.edit(start, end, text)))
        self._edits += 1
        if self._edits % _EDITS_BETWEEN_SWEEPS == 0:
            for each in self.files.values():
                each.scope.forget_spellings()

    def set_text(self, file: SourceFile, text: str) -> None:
        if text != file.text:
            start, old_end, new_end = differing_span(file.text, text)
            self.edit(file, start, old_end, text[start:new_end])

    def _apply(self, change: Change) -> None:
        """All the statements of the change are in one file."""
        if not change.removed and not change.added:
            return
        outdated = self._lower(change)
        self.index.update(*change)
        self.version += 1
        for derived in list(self._derived.values()):
            derived.update(change)
        self._lower_again(outdated)
        self._settle_names()

    def _lower(self, change: Change) -> set[Statement]:
        """Lowers the added statements. Returns the others whose meaning the change has altered."""
        file = (change.added or change.removed)[0].file
        outdated = set(file.scope.update(change))
        if file.notation.reads_sorts:
            outdated |= self.sorts.update(change)
        for statement in change.added:
            statement.lower()
        if file.notation.is_owl and not file.notation.reads_sorts:
            outdated |= self.sorts.update(change)
        return outdated and outdated.difference(change.added)

    def _settle_names(self, also: Notation | None = None) -> None:
        """Lower again the statements whose names the rest of the knowledge base now resolves differently."""
        notations = {file.notation for file in self.files.values()} | ({also} if also else set())
        ways_of_naming = {(notation.is_ontology, notation.is_owl) for notation in notations}
        if Vocabulary in self._derived or len(ways_of_naming) > 1:
            self._lower_again(self.derived(Vocabulary).settle())
        if self.names.has_guesses:
            self._lower_again(self.derived(Guesses).settle())

    def _lower_again(self, outdated: Iterable[Statement]) -> None:
        by_file: dict[SourceFile, list[Statement]] = {}
        for statement in outdated:
            by_file.setdefault(statement.file, []).append(statement)
        for file, statements in by_file.items():
            # Renewing those of an earlier file may have renewed some of these already.
            current = sorted((s for s in statements if s.is_current), key=lambda statement: statement.start)
            self._apply(Change(current, [file.document.renew(statement) for statement in current]))
