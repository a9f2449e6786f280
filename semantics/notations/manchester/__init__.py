"""OWL's Manchester syntax as a notation."""

from collections.abc import Iterable, Iterator, Mapping

from ....grammars.document import Span
from ....grammars.manchester.formatter import indented
from ....grammars.manchester.lexer import is_name, margin_before, tokenize
from ....grammars.manchester.parser import tree_of
from ....grammars.manchester.splitter import split
from ....grammars.syntax import Node, Replacement, Token
from ...base.budget import Budget
from ...logic.axioms import Axiom
from ...logic.iris import is_anonymous, is_iri
from ...logic.names import KIND_OF_SORT, TOP, Kind, Sort
from ...store.notation import Site
from ...store.source_file import SourceFile
from ...store.statement import Lowered, Occurrence, Statement
from ...store.store import Store
from ..owl.notation import OwlNotation
from . import completion, lowering
from .rendering import frame_keyword
from .scope import FileScope, scope_of
from .spelling import Spelling


class Manchester(OwlNotation):
    name = "manchester"
    title = "Manchester syntax"
    terminators = ()
    reads_sorts = True

    def split(self, text: str, offset: int) -> Iterator[Span]:
        return split(text, offset)

    def scope(self, file: SourceFile) -> FileScope:
        return FileScope(file)

    def tokenize(self, text: str) -> Iterator[Token]:
        return tokenize(text)

    def syntax(self, statement: Statement) -> Node | None:
        return None if statement.problems else tree_of(statement.text)

    def declarations(self, statement: Statement) -> Iterable[tuple[str, Sort]]:
        return lowering.declarations(statement)

    def lower(self, statement: Statement) -> Lowered:
        return lowering.lower(statement)

    def quick_axioms(self, statement: Statement) -> tuple[Axiom, ...] | None:
        return lowering.quick_axioms(statement)

    def site(self, statement: Statement, offset: int) -> Site | None:
        return completion.site(statement, offset)

    def opening_site(self, file: SourceFile, offset: int) -> Site:
        return Site(offset, offset, snippets=completion.FRAME_SNIPPETS)

    def prefixes(self, file: SourceFile) -> Mapping[str, str]:
        return scope_of(file).prefixes

    def read_term(self, file: SourceFile, text: str) -> str | None:
        return scope_of(file).key(text) if is_name(text) else None

    def write_term(self, file: SourceFile, key: str, instead_of: Occurrence | None = None) -> str | None:
        """The OWL API finds a name only if it is spelt as in its frame, so a full IRI is replaced by another."""
        if key != TOP and not is_iri(key):
            return None
        keeps_full = instead_of is not None and instead_of.mention.spelling.startswith("<")
        prefixes = {} if keeps_full and not is_anonymous(key) else self.prefixes(file)
        text = Spelling(prefixes).of(key)
        return text if self.read_term(file, text) == key else None

    def declare_prefix(self, file: SourceFile, name: str, namespace: str) -> Replacement | None:
        line, newline = f"Prefix: {name}: <{namespace}>", file.source.newline
        if end := max((s.end for s in scope_of(file).prefix_statements if not s.problems), default=0):
            return Replacement(end, end, newline + line)
        start = next((statement.start for statement in file.document if not statement.is_comment), 0)
        return Replacement(start, start, line + newline)

    def declare(self, store: Store, spelling: str, kind: Kind) -> list[str]:
        sort = next((sort for sort, its_kind in KIND_OF_SORT.items() if its_kind is kind), None)
        return [f"{frame_keyword(sort)} {spelling}", ""] if sort else []

    def formatting(self, file: SourceFile, budget: Budget) -> Iterator[Replacement]:
        for statement in file.document:
            budget.tick()
            if statement.is_comment or statement.problems:
                continue
            start = statement.start
            if margin := margin_before(file.text, start):
                yield Replacement(start - len(margin), start, "")
            yield from (Replacement(start + first, start + last, new) for first, last, new in indented(statement.text))


NOTATION = Manchester()
