"""The files of one knowledge base, and everything derived from them, kept in step with edits."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple, Protocol, TypeVar

from ...grammars.text import differing_span
from ..base.config import Config
from ..logic.names import Names
from .index import AxiomIndex
from .notation import Notation
from .source_file import SourceFile
from .statement import Statement


class Change(NamedTuple):
    removed: Sequence[Statement]
    added: Sequence[Statement]


class Derived(Protocol):
    """Built from the store on first use, then told of each change, after all that it asked for itself."""

    def __init__(self, store: "Store") -> None: ...

    def update(self, change: Change) -> None: ...


D = TypeVar("D", bound=Derived)


class Store:
    def __init__(self, config: Config | None = None) -> None:
        self.config = config or Config()
        self.files: dict[str, SourceFile] = {}
        self.names = Names()
        self.axioms = AxiomIndex()
        self.version = 0
        """Counts the changes of statements. An edit that only moves them is none."""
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

    def add_file(self, name: str, notation: Notation, text: str) -> SourceFile:
        self._settle_names(also=notation)
        file = self.files[name] = SourceFile(self, name, notation, text)
        self._apply(*self._regrouped(file, [], list(file.document)))
        return file

    def remove_file(self, file: SourceFile) -> None:
        removed = self._emptied(file)
        del self.files[file.name]
        self._apply(*self._regrouped(file, removed, []))
        self.version += 1

    def edit(self, file: SourceFile, start: int, end: int, text: str) -> None:
        self.version += file.notation.reads_layout
        self._apply(*file.document.edit(start, end, text))

    def set_text(self, file: SourceFile, text: str) -> None:
        if text != file.text and file.notation.is_read_only:
            old, size = file.document, len(file.text)
            self._freeze(old)
            file.read(text)
            self._apply(*self._regrouped(file, old.edit(0, size, "")[0], list(file.document)))
        elif text != file.text:
            start, old_end, new_end = differing_span(file.text, text)
            self.edit(file, start, old_end, text[start:new_end])

    def _emptied(self, file: SourceFile) -> list[Statement]:
        self._freeze(file.document)
        return file.document.edit(0, len(file.text), "")[0]

    def _regrouped(self, file: SourceFile, removed: list[Statement], added: list[Statement]) -> Change:
        """What IRIs are called depends on all the read-only files, so one that comes or goes may change the others."""
        if file.notation.is_read_only:
            peers = [other for other in self.files.values() if other.notation is file.notation and other is not file]
            stale = [statement for other in peers for statement in other.document]
            self._freeze(stale)
            if file.notation.regroup(self):
                return Change(removed + stale, added + [s.file.document.renew(s) for s in stale])
        return Change(removed, added)

    @staticmethod
    def _freeze(statements: Iterable[Statement]) -> None:
        """Those who are told that a statement has gone ask for its mentions, which then cannot be worked out."""
        for statement in statements:
            if statement.file.notation.is_read_only:
                _ = statement.mentions

    def _apply(self, removed: Sequence[Statement], added: Sequence[Statement]) -> None:
        if not removed and not added:
            return
        for statement in added:
            statement.lower()
        self.axioms.update([a for s in removed for a in s.axioms], [a for s in added for a in s.axioms])
        self.version += 1
        change = Change(removed, added)
        for derived in list(self._derived.values()):
            derived.update(change)
        self._settle_names()

    def _settle_names(self, also: Notation | None = None) -> None:
        """Lower again the statements whose names the rest of the knowledge base now resolves differently."""
        from .vocabulary import Guesses, Vocabulary

        notations = {file.notation for file in self.files.values()} | ({also} if also else set())
        if Vocabulary in self._derived or len({notation.is_ontology for notation in notations}) > 1:
            self._lower_again(self.derived(Vocabulary).settle())
        if self.names.has_guesses:
            self._lower_again(self.derived(Guesses).settle())

    def _lower_again(self, stale: list[Statement]) -> None:
        self._apply(stale, [statement.file.document.renew(statement) for statement in stale])
