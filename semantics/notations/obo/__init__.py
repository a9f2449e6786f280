"""The OBO flat-file format as a notation."""

import re
from collections.abc import Iterator, Mapping

from ....grammars.document import Span
from ....grammars.obo import formatter
from ....grammars.obo.grammar import tree_of
from ....grammars.obo.lexer import tokenize
from ....grammars.obo.splitter import split
from ....grammars.obo.tags import INSTANCE, SCOPES, TERM, TYPEDEF
from ....grammars.obo.terminals import escaped, unescaped
from ....grammars.syntax import Node, Replacement, Token
from ....grammars.text import LINE_BREAK
from ...base.budget import Budget
from ...logic.axioms import Axiom
from ...logic.iris import OBO, iri_of, is_anonymous, is_iri
from ...logic.names import TOP, Kind
from ...store.notation import Site
from ...store.source_file import SourceFile
from ...store.statement import Lowered, Mention, Occurrence, Statement
from ...store.store import Store
from ..owl.notation import OwlNotation
from . import completion, lowering
from .scope import FileScope, scope_of
from .vocabulary import property_of

_TITLES = {Kind.CONCEPT: TERM, Kind.RELATION: TYPEDEF, Kind.ANNOTATION_PROPERTY: TYPEDEF, Kind.INDIVIDUAL: INSTANCE}
_CUSTOMARY_ID = re.compile(r"[A-Za-z]+:[0-9]+")
_NEED_NO_STANZA = (property_of("subsetdef"), property_of("synonymtypedef"), f"<{OBO}xsd_")
"""How the keys of the format's own terms begin. Files write `xsd:string` where a class belongs."""


class Obo(OwlNotation):
    name = "obo"
    title = "OBO"
    line_comment = "!"

    def split(self, text: str, offset: int) -> Iterator[Span]:
        return split(text, offset)

    def scope(self, file: SourceFile) -> FileScope:
        return FileScope(file)

    def tokenize(self, text: str) -> Iterator[Token]:
        return tokenize(text)

    def is_free_text(self, token: Token) -> bool:
        return token.kind == "TEXT" or not (token.kind in ("TAG", "KEY", "BOOLEAN") or token.text in SCOPES)

    def syntax(self, statement: Statement) -> Node | None:
        return tree_of(statement.text)

    def lower(self, statement: Statement) -> Lowered:
        return lowering.lower(statement)

    def quick_axioms(self, statement: Statement) -> tuple[Axiom, ...] | None:
        return lowering.stated_axioms(statement)

    def uses(self, statement: Statement) -> tuple[Mention, ...]:
        uses = super().uses(statement)
        return tuple([use for use in uses if use.role.is_head or not use.key.startswith(_NEED_NO_STANZA)])

    def beyond_axioms(self, file: SourceFile) -> dict[str, int]:
        return {"descriptions of xrefs in lists": sum(map(lowering.described_xrefs, file.document))}

    def site(self, statement: Statement, offset: int) -> Site | None:
        return completion.site(statement.text, offset)

    def opening_site(self, file: SourceFile, offset: int) -> Site:
        return completion.opening_site(file, offset)

    def prefixes(self, file: SourceFile) -> Mapping[str, str]:
        """Any other prefix may be used too, and stands for an ontology of the OBO Foundry."""
        return {**self.id_spaces(file), **scope_of(file).ids.spaces}

    def id_spaces(self, file: SourceFile) -> dict[str, str]:
        """From the prefix of each id that has a stanza in the file to its namespace, the commonest first."""
        return scope_of(file).id_spaces()

    def read_term(self, file: SourceFile, text: str) -> str | None:
        is_id = [token[:2] for token in tokenize(f"id: {text}")][1:] == [("ID", text)]
        return scope_of(file).ids[unescaped(text)] if is_id else None

    def write_term(self, file: SourceFile, key: str, instead_of: Occurrence | None = None) -> str | None:
        if is_anonymous(key) or not (key == TOP or is_iri(key)):
            return None
        if instead_of and instead_of.statement.text.startswith("owl-axioms:"):
            return escaped(f"<{iri_of(key)}>", "TEXT")
        ids = scope_of(file).ids
        # `CL:1` is the custom even where an `idspace` would allow `obo:CL_1`.
        customary = iri_of(key).removeprefix(OBO).replace("_", ":", 1) if key.startswith(f"<{OBO}") else ""
        known = (*ids.typedefs, *[customary] * bool(_CUSTOMARY_ID.fullmatch(customary)))
        name = next((name for name in known if ids[name] == key), None) or ids.id_of(key, iri_of(key))
        return name and escaped(name, "ID")

    def declare_prefix(self, file: SourceFile, name: str, namespace: str) -> Replacement | None:
        line, newline = f"idspace: {name} {escaped(namespace, 'ID')}", file.source.newline
        header = [statement for statement in file.document if statement.text[0] not in "[!"]
        if above := [statement for statement in header if statement.text.startswith("idspace:")] or header:
            return Replacement(above[-1].end, above[-1].end, newline + line)
        return Replacement(0, 0, line + newline * 2)

    def label_comment(self, file: SourceFile, end: int, kind: Kind, label: str) -> Replacement | None:
        return completion.label_comment(file, end, kind, label)

    def declare(self, store: Store, spelling: str, kind: Kind) -> list[str]:
        metadata = ["is_metadata_tag: true"] if kind is Kind.ANNOTATION_PROPERTY else []
        return [f"[{_TITLES[kind]}]", f"id: {spelling}", *metadata] if kind in _TITLES else []

    def formatting(self, file: SourceFile, budget: Budget) -> Iterator[Replacement]:
        text, above = file.text, None
        for statement in file.document:
            budget.tick()
            start = statement.start
            if not statement.is_comment and not statement.problems:
                if statement.text[0] == "[" and above and not above.is_comment:
                    line_breaks = LINE_BREAK.findall(text, above.end, start)
                    if len(line_breaks) == 1:
                        yield Replacement(above.end, above.end, line_breaks[0])
                yield from formatter.indentation(text, start)
                yield from (Replacement(start + a, start + b, new) for a, b, new in formatter.tidy(statement.text))
            above = statement


NOTATION = Obo()
