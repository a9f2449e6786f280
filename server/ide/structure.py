"""What the editor learns from the shape of the text: colours, folds and selections."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from ...grammars.syntax import Token
from ...grammars.text import LINE_BREAK
from ...semantics.base.budget import Budget
from ...semantics.logic.names import Kind
from ...semantics.logic.nets import SpaceClosing, SpaceOpening
from ...semantics.store.comments import starts_its_line
from ...semantics.store.notation import Notation
from ...semantics.store.ontology import Ontology
from ...semantics.store.source_file import SourceFile
from ...semantics.store.statement import Mention, Statement
from .navigation import statements_between

_NAME_COLOURS = {
    Kind.CONCEPT: "class",
    Kind.RELATION: "property",
    Kind.INDIVIDUAL: "enumMember",
    Kind.RELATION_INSTANCE: "event",
    Kind.DISJOINT_SET: "enum",
    Kind.CONSTRAINT: "event",
    Kind.VARIABLE: "parameter",
    Kind.RULE: "function",
    Kind.SPACE: "namespace",
    Kind.LABEL: "property",
    Kind.NODE: "variable",
    Kind.ANNOTATION_PROPERTY: "property",
    Kind.DATATYPE: "class",
}
_TOKEN_COLOURS = {
    "COMMENT": "comment",
    "STRING": "string",
    "NUMBER": "number",
    "CONNECTIVE": "operator",
    "TURNSTILE": "operator",
}
COLOURS = (*dict.fromkeys((*_NAME_COLOURS.values(), *_TOKEN_COLOURS.values())), "keyword")


class Coloured(NamedTuple):
    """Never more than one line."""

    start: int
    end: int
    colour: str
    is_declaration: bool = False


class Fold(NamedTuple):
    start: int
    end: int
    is_comment: bool = False


def colours(file: SourceFile, start: int, end: int, budget: Budget) -> Iterator[Coloured]:
    ontology = Ontology(file.store)
    for statement in statements_between(file, start, end):
        budget.tick()
        origin = statement.start
        for span in _colours_in(ontology, statement):
            at = span.start
            for line in LINE_BREAK.split(statement.text[span.start : span.end]):
                at = statement.text.index(line, at)
                yield from [span._replace(start=origin + at, end=origin + at + len(line))] if line else ()
                at += len(line)


def _colours_in(ontology: Ontology, statement: Statement) -> Iterator[Coloured]:
    mentions = {mention.start: mention for mention in statement.mentions}
    is_sound, done = not statement.problems, 0
    for token in statement.file.notation.tokenize(statement.text):
        if token.start < done:
            continue
        if mention := mentions.get(token.start):
            done = mention.end
            yield Coloured(mention.start, mention.end, _NAME_COLOURS[_kind(ontology, mention)], mention.role.is_head)
        elif token.kind in _TOKEN_COLOURS or token.text == "->":
            yield Coloured(token.start, token.end, _TOKEN_COLOURS.get(token.kind, "operator"))
        elif is_sound and token.text[0].isalnum():
            yield Coloured(token.start, token.end, _word_colour(statement.file.notation, token))


def _word_colour(notation: Notation, token: Token) -> str:
    if notation.is_free_text(token):
        return "string"
    if notation.is_owl and token.kind == "NAME" and token.text.endswith(":"):
        return "namespace"
    return "number" if token.text.isdigit() else "keyword"


def _kind(ontology: Ontology, mention: Mention) -> Kind:
    kinds, role = ontology.kinds(mention.key), mention.role
    fitting = (kind for kind in (*role.accepts, *_NAME_COLOURS) if kind in kinds)
    return role.declares or next(fitting, None) or next(iter(role.accepts), Kind.NODE)


def folds(file: SourceFile, budget: Budget) -> Iterator[Fold]:
    """Long statements, runs of comments, blocks, and statements that are indented under another."""
    for is_comment, run in groupby(file.document, lambda piece: piece.is_comment and starts_its_line(piece)):
        pieces = list(run)
        budget.tick(len(pieces))
        yield from (
            [Fold(pieces[0].start, pieces[-1].end, True)] if is_comment else (Fold(p.start, p.end) for p in pieces)
        )
    yield from _blocks(file)
    if not file.notation.reads_layout:
        yield from _indented(file)


def _blocks(file: SourceFile) -> Iterator[Fold]:
    open_blocks: list[Statement] = []
    for statement in file.document if file.notation.reads_layout else ():
        if any(isinstance(axiom, SpaceOpening) for axiom in statement.axioms):
            open_blocks.append(statement)
        elif open_blocks and any(isinstance(axiom, SpaceClosing) for axiom in statement.axioms):
            yield Fold(open_blocks.pop().start, statement.end)


def _indented(file: SourceFile) -> Iterator[Fold]:
    above: list[tuple[int, Statement]] = []
    last: Statement | None = None
    for statement in (*(piece for piece in file.document if not piece.is_comment), None):
        before = file.source.before_on_line(statement.start) if statement else ""
        if not before.strip():
            while last and above and above[-1][0] >= len(before):
                head = above.pop()[1]
                yield from [Fold(head.start, last.end)] if head is not last else ()
            above += [(len(before), statement)] if statement else []
        last = statement


def selections(file: SourceFile, offset: int) -> list[tuple[int, int]]:
    """The spans around an offset, outermost first."""
    spans = sorted(fold[:2] for fold in _blocks(file) if fold.start <= offset <= fold.end)
    statement = file.document.piece_at(offset)
    if statement:
        tree = None if statement.is_comment else file.notation.syntax(statement)
        parts = tree.walk() if tree else file.notation.tokenize(statement.text)
        inner = [(statement.start + part.start, statement.start + part.end) for part in parts]
        spans += [(statement.start, statement.end), *(span for span in inner if span[0] <= offset < span[1])]
    return list(dict.fromkeys(spans)) or [(offset, offset)]
