"""The description logic as a notation."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from ....grammars.dl import formatter
from ....grammars.dl.lexer import tokenize
from ....grammars.dl.operators import is_plain_name
from ....grammars.dl.splitter import split
from ....grammars.document import Span
from ....grammars.formatting import Style
from ....grammars.syntax import Node, Token
from ...logic.axioms import Axiom
from ...logic.concepts import Concept
from ...logic.names import Kind
from ...store.notation import Notation, Site
from ...store.source_file import SourceFile
from ...store.statement import Lowered, Statement
from . import completion, lowering, quick

_LOOKS_LIKE = re.compile(r"(?im)^[ \t(]*[^\s()\[?;]+\s*(?:[⊑⊆≐≡→=]|<=|->)\s*(?:\[|[\w-]+[ \t)]*\r?$)|^\s*KB\s*[⊨⊭|]")


class DescriptionLogic(Notation):
    name = "dl"
    title = "description logic"
    line_comment = ";"
    is_terminology = True

    def split(self, text: str, offset: int) -> Iterator[Span]:
        return split(text, offset)

    def tokenize(self, text: str) -> Iterator[Token]:
        return tokenize(text)

    def syntax(self, statement: Statement) -> Node | None:
        return lowering.syntax_of(statement)

    def styles(self, file: SourceFile) -> Callable[[Node], Style]:
        sound = (statement for statement in file.document if not statement.problems)
        in_ascii = formatter.prefers_ascii(token for statement in sound for token in tokenize(statement.text))
        return partial(formatter.style, in_ascii=in_ascii)

    def lower(self, statement: Statement) -> Lowered:
        return lowering.lower(statement)

    def quick_axioms(self, statement: Statement) -> tuple[Axiom, ...] | None:
        return quick.quick_axioms(statement)

    def likelihood(self, sample: str) -> int:
        return len(_LOOKS_LIKE.findall(sample))

    def site(self, statement: Statement, offset: int) -> Site | None:
        return completion.site(statement.text, offset, statement.file.store.config.dl.is_extended)

    def opening_site(self, file: SourceFile, offset: int) -> Site:
        return Site(offset, offset, (Kind.CONCEPT, Kind.INDIVIDUAL))

    def spell(self, name: str, kind: Kind) -> str | None:
        return name if [token.kind for token in tokenize(name)] == ["NAME"] and is_plain_name(name) else None

    def concepts_in(self, statement: Statement) -> list[tuple[Node, Concept]]:
        return lowering.concepts_in(statement) if statement.axioms else []


NOTATION = DescriptionLogic()
