"""Partitioned networks as a notation."""

import re
from collections.abc import Callable, Iterator

from ....grammars.document import Span
from ....grammars.formatting import INDENT, Style
from ....grammars.pnet.formatter import STYLE
from ....grammars.pnet.lexer import KEYWORDS, NAME, tokenize
from ....grammars.pnet.operators import is_plain_name
from ....grammars.pnet.parser import parse
from ....grammars.pnet.splitter import split
from ....grammars.syntax import Node, Token
from ...logic.axioms import SpaceClosing, SpaceOpening
from ...logic.names import Kind
from ...store.notation import Binding, Notation, Site
from ...store.source_file import SourceFile
from ...store.statement import Lowered, Occurrence, Statement
from . import completion, lowering, scopes

_LOOKS_LIKE = re.compile(r"(?m)^\s*(?:node [^\n]*\.|space [^\n]*\{|\S+ [es] [^\s?(]+[ .])")


class PartitionedNet(Notation):
    name = "pnet"
    title = "partitioned networks"
    line_comment = "//"
    terminators = (".", "{", "}")
    stands_alone = True
    reads_layout = True

    def split(self, text: str, offset: int) -> Iterator[Span]:
        return split(text, offset)

    def tokenize(self, text: str) -> Iterator[Token]:
        return tokenize(text)

    def syntax(self, statement: Statement) -> Node | None:
        return parse(statement.text).tree

    def styles(self, file: SourceFile) -> Callable[[Node], Style]:
        return lambda _: STYLE

    def margins(self, file: SourceFile) -> Callable[[Statement], str | None]:
        """Indentation stays while braces do not match, since it then decides where blocks end, and past `nesting`."""
        depths: dict[Statement, int] = {}
        depth = lowest = deepest = 0
        for statement in file.document:
            depth -= any(isinstance(axiom, SpaceClosing) for axiom in statement.axioms)
            depths[statement], lowest = depth, min(lowest, depth)
            depth += any(isinstance(axiom, SpaceOpening) for axiom in statement.axioms)
            deepest = max(deepest, depth)
        stays = depth or lowest or deepest > file.store.config.limits.nesting
        return lambda statement: None if stays else INDENT * depths[statement]

    def lower(self, statement: Statement) -> Lowered:
        return lowering.lower(statement)

    def likelihood(self, sample: str) -> int:
        return len(_LOOKS_LIKE.findall(sample))

    def site(self, statement: Statement, offset: int) -> Site | None:
        return completion.site(statement, offset)

    def opening_site(self, file: SourceFile, offset: int) -> Site:
        return completion.opening_site(file, offset, offset, offset)

    def spell(self, name: str, kind: Kind) -> str | None:
        is_name = NAME.fullmatch(name) and name not in KEYWORDS
        return name if is_name and is_plain_name(name, is_label=kind is Kind.LABEL) else None

    def binding(self, here: Occurrence) -> Binding:
        return scopes.binding(here)

    def clash(self, here: Occurrence, name: str) -> str | None:
        return scopes.clash(here, name)


NOTATION = PartitionedNet()
