"""Etalog as a notation."""

import re
from collections.abc import Callable, Iterator

from ....grammars.document import Span
from ....grammars.etalog import formatter
from ....grammars.etalog.lexer import VARIABLE, WORD, direct_form, inverse_form, tokenize
from ....grammars.etalog.operators import WORDS
from ....grammars.etalog.parser import parse
from ....grammars.etalog.splitter import split
from ....grammars.formatting import Style
from ....grammars.syntax import Node, Replacement, Token
from ...logic.axioms import Axiom
from ...logic.names import Kind, fold, local_key
from ...store.notation import Notation, Site
from ...store.source_file import SourceFile
from ...store.statement import Lowered, Mention, Occurrence, Statement
from ...store.symbols import SymbolTable
from . import completion, lowering

_LOOKS_LIKE = re.compile(r"(?m)^\s*(?:Rule|Query)\b[^:\n]*:|[ (]\?\w|\w #\d|^\w+\([^()\n]*\)\.")


class Etalog(Notation):
    name = "etalog"
    title = "Etalog"
    line_comment = "//"
    terminators = (".",)

    def split(self, text: str, offset: int) -> Iterator[Span]:
        return split(text, offset)

    def tokenize(self, text: str) -> Iterator[Token]:
        return tokenize(text)

    def syntax(self, statement: Statement) -> Node | None:
        return parse(statement.text, statement.file.store.config.limits.nesting).tree

    def styles(self, file: SourceFile) -> Callable[[Node], Style]:
        return formatter.style

    def lower(self, statement: Statement) -> Lowered:
        return lowering.lower(statement)

    def quick_axioms(self, statement: Statement) -> tuple[Axiom, ...] | None:
        return lowering.quick_axioms(statement)

    def likelihood(self, sample: str) -> int:
        return len(_LOOKS_LIKE.findall(sample))

    def site(self, statement: Statement, offset: int) -> Site | None:
        return completion.site(statement, offset)

    def opening_site(self, file: SourceFile, offset: int) -> Site:
        return Site(offset, offset, (Kind.CONCEPT, Kind.RELATION), completion.STATEMENT_SNIPPETS)

    def spell(self, name: str, kind: Kind) -> str | None:
        if kind is Kind.VARIABLE:
            return f"?{name}" if VARIABLE.fullmatch(f"?{name}") else None
        initial = name[:1].lower() if kind is Kind.RELATION else name[:1] if kind is Kind.RULE else name[:1].upper()
        is_operator = kind is Kind.RELATION and name.lower() in map(str.lower, WORDS)
        return initial + name[1:] if WORD.fullmatch(name) and not is_operator else None

    def respell(self, mention: Mention, spelling: str) -> str | None:
        return inverse_form(spelling) if mention.role.is_inverted else spelling

    def clash(self, here: Occurrence, name: str) -> str | None:
        direct = direct_form(name) if Kind.RELATION in here.mention.role.accepts else None
        return f"`{name}` would be read as the inverse of `{direct}`; rename it to that" if direct else None

    def consequences(self, use: Occurrence, spelling: str) -> list[Replacement]:
        """`Human #1` is `Human ?human_1`, so another class would make it another variable."""
        statement, mention = use
        after = next((m for m in statement.mentions if m.start >= mention.end), None)
        if after is None or statement.text[after.start] != "#" or Kind.CONCEPT not in mention.role.accepts:
            return []
        symbols, scope = statement.file.store.derived(SymbolTable), after.key.partition("\n")[2]
        is_always_numbered = all(s.text[m.start] == "#" for s, m in symbols.occurrences(after.key))
        renamed = local_key(fold(f"?{spelling}_{statement.text[after.start + 1 : after.end]}"), scope)
        return (
            []
            if is_always_numbered and not symbols.statements(renamed)
            else [Replacement(after.start, after.end, after.spelling)]
        )


NOTATION = Etalog()
