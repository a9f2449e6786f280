"""OWL and OBO as a notation that is read whole and never edited. All about one IRI is one statement."""

from collections.abc import Callable, Iterator
from typing import Any

from ....grammars.document import PieceKind, Span, Splitter
from ....grammars.formatting import Style
from ....grammars.syntax import Node, Token
from ...logic.axioms import Axiom, Sentence
from ...logic.names import Kind, usual_key
from ...store.notation import Notation, Site
from ...store.sentences import sentence_axioms
from ...store.source_file import SourceFile
from ...store.statement import DEFINES, USES, Lowered, Mention, Statement
from ...store.store import Change, Store
from .drafts import THING, Entry, Imported, Term
from .naming import names_for
from .quoting import quotation
from .syntaxes import read_ontology


class Imports:
    """The OWL and OBO files of a knowledge base, and what their IRIs are called in it."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self.files: dict[SourceFile, Imported] = {}
        self.names: dict[Term, str] = {}
        self._keys: dict[Term, str] = {}

    def update(self, change: Change) -> None:
        pass

    def rename(self) -> bool:
        """After a file has come or gone. Returns whether a name that was in use has changed."""
        self.files = {file: read for file, read in self.files.items() if self._store.files.get(file.name) is file}
        old, self.names = self.names, names_for(self.files.values())
        self._keys.clear()
        return any(self.names.get(term, name) != name for term, name in old.items())

    def key(self, term: Term) -> str:
        key = self._keys.get(term)
        if key is None or (key not in self._store.names.first_spelling and term != THING):
            key = self._keys[term] = usual_key(term.kind, self.names[term])
            if term != THING:
                self._store.names.record(key, self.names[term])
        return key

    def entry(self, statement: Statement) -> Entry:
        return self.files[statement.file].entries[statement.start]

    def with_keys(self, value: Any) -> Any:
        """A field of a draft as a field of an axiom."""
        if type(value) is Term:
            return self.key(value)
        if isinstance(value, tuple):
            parts = map(self.with_keys, value)
            return tuple(parts) if type(value) is tuple else type(value)(*parts)
        return value


class Owl(Notation):
    name = "owl"
    title = "OWL"
    line_comment = "#"
    is_read_only = True
    is_ontology = True

    def splitter(self, file: SourceFile, text: str) -> Splitter:
        read = file.store.derived(Imports).files[file] = read_ontology(file.name, text, file.store.config.limits)
        spans = [(entry.place.start, entry.place.end, PieceKind.STATEMENT) for entry in read.entries.values()]
        return lambda text, _: iter(spans if text else ())

    def regroup(self, store: Store) -> bool:
        return store.derived(Imports).rename()

    def says_more(self, file: SourceFile) -> Statement | None:
        start = file.store.derived(Imports).files[file].says_more
        return None if start is None else next(file.document.backwards_from(start), None)

    def quote(self, statement: Statement) -> str:
        return quotation(statement) or statement.text

    def quick_axioms(self, statement: Statement) -> tuple[Axiom, ...]:
        imports = statement.file.store.derived(Imports)
        axioms: list[Axiom] = []
        for kind, *fields in imports.entry(statement).drafts:
            fields = map(imports.with_keys, fields)
            axioms += (
                sentence_axioms(kind, statement, *fields) if issubclass(kind, Sentence) else [kind(statement, *fields)]
            )
        return tuple(axioms)

    def lower(self, statement: Statement) -> Lowered:
        """The parser tells no places, so every name is mentioned where the subject is."""
        imports = statement.file.store.derived(Imports)
        place, subjects, drafts = imports.entry(statement)
        span = place.name_start - place.start, place.name_end - place.start
        roles = {term: USES[term.kind] for term in _terms_in(tuple(drafts))} | {t: DEFINES[t.kind] for t in subjects}
        return Lowered(
            statement.axioms, tuple(Mention(imports.key(t), role, imports.names[t], *span) for t, role in roles.items())
        )

    def split(self, text: str, offset: int) -> Iterator[Span]:
        return iter(())

    def tokenize(self, text: str) -> Iterator[Token]:
        return iter(())

    def syntax(self, statement: Statement) -> Node | None:
        return None

    def styles(self, file: SourceFile) -> Callable[[Node], Style]:
        raise AssertionError("a read-only file is never formatted")

    def likelihood(self, sample: str) -> int:
        return 0

    def site(self, statement: Statement, offset: int) -> Site | None:
        return None

    def opening_site(self, file: SourceFile, offset: int) -> Site:
        return Site(offset, offset)

    def spell(self, name: str, kind: Kind) -> str | None:
        return name


def _terms_in(value: Any) -> Iterator[Term]:
    for part in value:
        if type(part) is Term:
            yield part
        elif isinstance(part, tuple):
            yield from _terms_in(part)


NOTATION = Owl()
