"""Cuts Manchester syntax into frames and the comments between them.

A frame runs up to the next frame's keyword, whatever brackets are open. Each `Prefix:`, `Ontology:` and `Import:` is a
piece of its own, and so are the ontology's `Annotations:` after them.
"""

import re
from collections.abc import Iterable, Iterator

from ..document import PieceKind, Span
from ..syntax import SPACE
from .keywords import FRAMES, HEADER_FRAMES
from .lexer import COMMENT, SOUND_TOKEN, UNCLOSED, WORD_END

_GAP = rf"(?:[{SPACE}]++|{COMMENT})*+"


def _up_to(keywords: Iterable[str]) -> re.Pattern[str]:
    """Tokens for as long as they are sound, and in a group the unclosed one that follows, if any."""
    return re.compile(rf"(?:{_GAP}(?!(?:{'|'.join(keywords)}){WORD_END})(?:{SOUND_TOKEN}))*+(?:{_GAP}({UNCLOSED}))?")


_FIRST = re.compile(rf"[{SPACE}]*+(?:({COMMENT})|({SOUND_TOKEN})|({UNCLOSED}))")
_IS_COMMENT, _IS_SOUND = 1, 2
_REST_OF_FRAME = _up_to(FRAMES)
_REST_OF_HEADER = _up_to((*FRAMES, "Annotations:"))


def split(text: str, offset: int) -> Iterator[Span]:
    while first := _FIRST.match(text, offset):
        start, offset = first.span(first.lastindex or 0)
        if first.lastindex == _IS_COMMENT:
            yield start, offset, PieceKind.COMMENT
            continue
        kind = PieceKind.STATEMENT if first.lastindex == _IS_SOUND else PieceKind.UNFINISHED
        pattern = _REST_OF_HEADER if first[_IS_SOUND] in HEADER_FRAMES else _REST_OF_FRAME
        while rest := pattern.match(text, offset):
            offset = rest.end()
            if not rest.lastindex:
                break
            kind = PieceKind.UNFINISHED
        yield start, offset, kind
