"""OWL's functional syntax as a notation."""

import re
from collections.abc import Iterator, Mapping

from ....grammars.document import Span
from ....grammars.ofn.formatter import tidied, without_trailing_blanks
from ....grammars.ofn.lexer import IRI, tokenize
from ....grammars.ofn.parser import parse
from ....grammars.ofn.splitter import split
from ....grammars.syntax import Node, Replacement, Token
from ...base.budget import Budget
from ...logic.axioms import Axiom
from ...logic.iris import iri_of, is_anonymous, is_iri
from ...logic.names import KIND_OF_SORT, TOP, Kind
from ...store.notation import Site
from ...store.source_file import SourceFile
from ...store.statement import Lowered, Occurrence, Statement
from ...store.store import Store
from ..owl.notation import OwlNotation
from ..owl.prefixes import abbreviations_for
from . import completion, lowering
from .scope import FileScope, scope_of


class Functional(OwlNotation):
    name = "ofn"
    title = "OWL functional syntax"
    terminators = (")",)

    def split(self, text: str, offset: int) -> Iterator[Span]:
        return split(text, offset)

    def scope(self, file: SourceFile) -> FileScope:
        return FileScope(file)

    def tokenize(self, text: str) -> Iterator[Token]:
        return tokenize(text)

    def syntax(self, statement: Statement) -> Node | None:
        return parse(statement.text, statement.file.store.config.limits.nesting).tree

    def lower(self, statement: Statement) -> Lowered:
        return lowering.lower(statement)

    def quick_axioms(self, statement: Statement) -> tuple[Axiom, ...] | None:
        return lowering.quick_axioms(statement)

    def site(self, statement: Statement, offset: int) -> Site | None:
        return completion.site(statement.text, offset)

    def opening_site(self, file: SourceFile, offset: int) -> Site:
        return completion.opening_site(offset, offset)

    def prefixes(self, file: SourceFile) -> Mapping[str, str]:
        return scope_of(file).names.prefixes

    def read_term(self, file: SourceFile, text: str) -> str | None:
        is_name = [token[:2] for token in tokenize(text)] in ([("NAME", text)], [("IRI", text)])
        return scope_of(file).names.key(text) if is_name else None

    def write_term(self, file: SourceFile, key: str, instead_of: Occurrence | None = None) -> str | None:
        if is_anonymous(key):
            label = "_:" + key[:-1].partition("#")[2]
            return label if self.read_term(file, label) == key else None
        if key != TOP and not (is_iri(key) and re.fullmatch(IRI, key)):
            return None
        return abbreviations_for(self.prefixes(file)).shorten(iri_of(key))

    def declare_prefix(self, file: SourceFile, name: str, namespace: str) -> Replacement | None:
        line, newline = f"Prefix({name}:=<{namespace}>)", file.source.newline
        scope = scope_of(file)
        sound = [s for s, prefix in scope.prefix_statements.items() if prefix and s not in scope.misplaced]
        if end := max((statement.end for statement in sound), default=0):
            return Replacement(end, end, newline + line)
        start = next((statement.start for statement in file.document if not statement.is_comment), 0)
        return Replacement(start, start, line + newline)

    def declare(self, store: Store, spelling: str, kind: Kind) -> list[str]:
        sorts = [sort for sort, its_kind in KIND_OF_SORT.items() if its_kind is kind]
        return [f"Declaration({sort.value}({spelling}))" for sort in sorts[:1]]

    def formatting(self, file: SourceFile, budget: Budget) -> Iterator[Replacement]:
        text, end, follows_broken = file.text, 0, False
        for statement in file.document:
            budget.tick()
            start, is_broken = statement.start, bool(statement.problems)
            gap = text[end:start]
            if not is_broken and not follows_broken and (new := without_trailing_blanks(gap)) != gap:
                yield Replacement(end, start, new)
            if not is_broken and not statement.is_comment:
                yield from (Replacement(start + a, start + b, new) for a, b, new in tidied(statement.text))
            end, follows_broken = statement.end, is_broken


NOTATION = Functional()
