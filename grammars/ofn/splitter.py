"""Cuts the functional syntax into prefixes, imports, annotations, axioms and comments.

`Ontology(` with its IRIs is a statement, and so is the bracket that closes it. A statement that lacks a bracket ends
before the next line that begins as only a statement can.
"""

import re
from collections.abc import Iterator

from ..document import PieceKind, Span
from ..splitting import pieces
from ..syntax import SPACE, Token
from ..text import LINE_BREAK
from .lexer import IRI, ONE_LINE_STRING, tokenize
from .vocabulary import STATEMENT, keywords_for

_OPENERS = frozenset((*keywords_for(STATEMENT), "Prefix", "Ontology"))
_HEADER = ("Prefix", "Import", "Annotation")


def _brackets_on_one_line(depth: int) -> str:
    inner = f"|{_brackets_on_one_line(depth - 1)}" if depth else ""
    plain = r'[^()<"#\\\r\n]*+'
    return rf"\({plain}(?:(?:{ONE_LINE_STRING}|{IRI}{inner}){plain})*+\)"


_NEXT = re.compile(rf"[{SPACE}]*+(?:((?!Ontology\()[A-Za-z]++{_brackets_on_one_line(12)}|\))|(#[^\r\n]*)|(.))")


def split(text: str, offset: int) -> Iterator[Span]:
    return pieces(_NEXT, _statement, text, offset)


def _statement(text: str, start: int) -> tuple[int, PieceKind]:
    tokens = (token for token in tokenize(text, start) if token.kind != "COMMENT")
    first = last = next(tokens)
    if first.text == "Ontology":
        return _header(first, tokens)
    depth = int(first.text == "(")
    kind = PieceKind.STATEMENT if first.kind == "KEYWORD" else PieceKind.UNFINISHED
    for token in tokens:
        if LINE_BREAK.search(text, last.end, token.start):
            if _ends_between(first, last, token, depth):
                break
        elif not depth and token.text in _OPENERS and text.startswith("(", token.end):
            break
        last = token
        if token.kind in ("UNCLOSED", "UNCLOSED_IRI"):
            kind = PieceKind.UNFINISHED
        elif token.text == "(":
            depth += 1
        elif token.text == ")":
            depth -= 1
            if depth <= 0:
                return token.end, kind
    return last.end, PieceKind.UNFINISHED


def _ends_between(first: Token, last: Token, token: Token, depth: int) -> bool:
    """Whether a statement that is still open ends at the line break between two tokens."""
    if not depth:
        return token.text != "("
    if last.kind == "UNCLOSED" and last.text.rstrip().endswith(")"):
        return True
    if token.text == "Annotation":
        return first.text in _HEADER and last.kind != "BRACKET"
    return token.text in _OPENERS


def _header(keyword: Token, tokens: Iterator[Token]) -> tuple[int, PieceKind]:
    last, kind = keyword, PieceKind.STATEMENT
    for index, token in enumerate(tokens):
        if token.kind not in ("IRI", "NAME", "UNCLOSED_IRI") and (index or token.text != "("):
            break
        last = token
        if token.kind == "UNCLOSED_IRI":
            kind = PieceKind.UNFINISHED
    return last.end, kind
