"""OnTule as a notation."""

from collections.abc import Callable, Iterator

from ....grammars.document import Span
from ....grammars.formatting import Style
from ....grammars.ontule import formatter
from ....grammars.ontule.lexer import STATEMENT_START, tokenize
from ....grammars.ontule.operators import is_plain_name
from ....grammars.ontule.parser import parse
from ....grammars.ontule.splitter import split
from ....grammars.syntax import Node, Token
from ...logic.axioms import Axiom
from ...logic.names import SIGILS, TOP, Kind
from ...store.notation import Notation, Site
from ...store.source_file import SourceFile
from ...store.statement import Lowered, Statement
from ...store.store import Store
from ...store.symbols import SymbolTable
from . import completion, lowering


class OnTule(Notation):
    name = "ontule"
    title = "OnTule"
    line_comment = ";"
    has_sigils = True
    is_ontology = True

    def split(self, text: str, offset: int) -> Iterator[Span]:
        return split(text, offset)

    def tokenize(self, text: str) -> Iterator[Token]:
        return tokenize(text)

    def syntax(self, statement: Statement) -> Node | None:
        return parse(statement.text, statement.file.store.config.limits.nesting).tree

    def styles(self, file: SourceFile) -> Callable[[Node], Style]:
        return formatter.style

    def margins(self, file: SourceFile) -> Callable[[Statement], str | None]:
        """Authors show the hierarchy by indenting statements."""
        return lambda _: None

    def lower(self, statement: Statement) -> Lowered:
        return lowering.lower(statement)

    def quick_axioms(self, statement: Statement) -> tuple[Axiom, ...] | None:
        return lowering.quick_axioms(statement)

    def likelihood(self, sample: str) -> int:
        return len(STATEMENT_START.findall(sample))

    def site(self, statement: Statement, offset: int) -> Site | None:
        return completion.site(statement, offset)

    def opening_site(self, file: SourceFile, offset: int) -> Site:
        return Site(offset, offset, snippets=completion.STATEMENT_SNIPPETS)

    def spell(self, name: str, kind: Kind) -> str | None:
        spelling = SIGILS.get(kind, "&") + name
        return (
            spelling if [token.kind for token in tokenize(spelling)] == ["NAME"] and is_plain_name(spelling) else None
        )

    def declare(self, store: Store, spelling: str, kind: Kind) -> list[str]:
        announcement = [f"(defconcept {spelling})"] if store.derived(SymbolTable).announcements else []
        return {
            Kind.CONCEPT: [*announcement, f"(subclass-of {spelling} {TOP})"],
            Kind.INDIVIDUAL: [f"(instance {spelling} {TOP})"],
            Kind.RELATION: [f"(relation {spelling})"],
        }.get(kind, [])


NOTATION = OnTule()
