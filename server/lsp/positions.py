"""Between our offsets and the client's positions, in the encoding that the two agreed on."""

from bisect import bisect_right
from typing import Any

from lsprotocol import types

from ...grammars.text import SourceText

Json = dict[str, Any]

_CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}
_LONG_LINE = 1000


class Positions:
    def __init__(self, encoding: str = "utf-16") -> None:
        self._codec, self._unit = _CODECS[encoding]
        self._last = ("", 0, 0, 0)
        """The text, the line's start, the offset and the character of the last position far along a line."""

    def width(self, text: str) -> int:
        return len(text) if text.isascii() else len(text.encode(self._codec, "surrogatepass")) // self._unit

    def offset(self, source: SourceText, position: types.Position) -> int:
        """A position past the end of its line means the end; one inside a character means its start."""
        start, line = source.line_start(position.line), source.line(position.line)
        if line.isascii():
            return start + min(position.character, len(line))
        return start + bisect_right(range(len(line)), position.character, key=lambda n: self.width(line[: n + 1]))

    def span(self, source: SourceText, where: types.Range) -> tuple[int, int]:
        start, end = self.offset(source, where.start), self.offset(source, where.end)
        return min(start, end), max(start, end)

    def position(self, source: SourceText, offset: int) -> Json:
        line, column = source.position(offset)
        if column < _LONG_LINE:
            return {"line": line, "character": self.width(source.text[offset - column : offset])}
        return {"line": line, "character": self._far_along(source.text, offset - column, offset)}

    def _far_along(self, text: str, line_start: int, offset: int) -> int:
        """Counts on from the last position, or a file of one huge line would take quadratic time."""
        last_text, last_line_start, known, character = self._last
        if last_text is not text or last_line_start != line_start:
            known, character = line_start, 0
        character += self.width(text[known:offset]) - self.width(text[offset:known])
        self._last = (text, line_start, offset, character)
        return character

    def range(self, source: SourceText, start: int, end: int) -> Json:
        return {"start": self.position(source, start), "end": self.position(source, end)}
