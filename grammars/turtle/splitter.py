"""Cuts Turtle into statements and comments.

A statement runs to its `.`. One that the parser rejects ends sooner if a line starts at the margin, as the next
statement usually does.
"""

import re
import sys
from collections.abc import Iterator

from ..document import PieceKind, Span
from ..splitting import pieces
from ..syntax import Token
from .lexer import BLANK, tokenize, word_of
from .parser import read

# No line of it starts at the margin, and it has no dot that might or might not belong to a name.
_TIDY = r"""(?!@|(?ai:prefix|base)\b)(?:
      [^"'<\#.@\\\r\n]++
    | [\r\n]++(?=[ \t\])\#])
    | <[^<>\s]*+>
    | "(?!"")(?:[^"\\\r\n]++|\\.)*+"
    | @[A-Za-z0-9-]++(?!\.\S)
    | \"\"\"(?:[^"\\]++|\\[\s\S]|"(?!""))*+\"\"\"(?=\s*+[@^;,.\])])
    | \.(?=[0-9]) | (?<=[A-Za-z_])(?<!true)(?<!false)\.(?=[A-Za-z_])
    | \#[^\r\n]*+
)++\.(?=[ \t\r\n]|\Z)"""
_NEXT = re.compile(rf"[{BLANK}]*+(?:((?!\#){_TIDY})|(\#[^\r\n]*+)|([\s\S]))", re.VERBOSE)
_END_WITHIN_STRING = re.compile(r"\.(?=[ \t]*+[\r\n]++\S)")


def split(text: str, offset: int) -> Iterator[Span]:
    return pieces(_NEXT, _statement, text, offset)


def _statement(text: str, start: int) -> tuple[int, PieceKind]:
    upcoming = (token for token in tokenize(text, start) if token.kind != "COMMENT")
    tokens: list[Token] = []

    def words() -> Iterator[str]:
        for token in upcoming:
            tokens.append(token)
            yield word_of(token)

    if read(enumerate(words()), sys.maxsize).wanted is None:
        return tokens[-1].end, PieceKind.STATEMENT
    return _end_of_broken(text, tokens, upcoming), PieceKind.UNFINISHED


def _end_of_broken(text: str, tokens: list[Token], upcoming: Iterator[Token]) -> int:
    """The last of the tokens is the one that does not fit."""
    for token in tokens[-2:]:
        # A long string that was left open has run on to the quotes that open another.
        if token.text.startswith(('"""', "'''")) and (end := _END_WITHIN_STRING.search(text, token.start, token.end)):
            return end.end()
    for index in range(len(tokens) - 1, 0, -1):
        if _may_start_statement(text, tokens[index]):
            return tokens[index - 1].end
    last = tokens[-1]
    while last.text != "." and (token := next(upcoming, None)) and not _may_start_statement(text, token):
        last = token
    return last.end


def _may_start_statement(text: str, token: Token) -> bool:
    return text[token.start - 1] in "\r\n" and token.kind != "STRING" and token.text not in (*"]);,.", "a")
