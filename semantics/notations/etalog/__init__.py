"""Etalog as a notation."""

import re
from collections.abc import Iterator

from ....grammars.document import Span
from ....grammars.etalog.lexer import VARIABLE, WORD, inverse_form, tokenize
from ....grammars.etalog.splitter import split
from ....grammars.syntax import Token
from ...model.axioms import Axiom
from ...model.names import Kind
from ...model.notation import Notation, Site
from ...model.source_file import SourceFile
from ...model.statement import Lowered, Mention, Statement
from . import completion, lowering

_LOOKS_LIKE = re.compile(r"(?m)^\s*(?:Rule|Query)\b[^:\n]*:|[ (]\?\w|\w #\d|^\w+\([^()\n]*\)\.")


class Etalog(Notation):
    name = "etalog"
    title = "Etalog"
    extension = ".etalog"
    line_comment = "//"
    terminators = (".",)

    def split(self, text: str, offset: int) -> Iterator[Span]:
        return split(text, offset)

    def tokenize(self, text: str) -> Iterator[Token]:
        return tokenize(text)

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
        return initial + name[1:] if WORD.fullmatch(name) else None

    def respell(self, mention: Mention, spelling: str) -> str | None:
        return inverse_form(spelling) if mention.role.is_inverted else spelling


NOTATION = Etalog()
