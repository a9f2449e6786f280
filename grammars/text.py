"""Source text with a line index that an edit updates locally.

Only LF, CRLF and CR end a line, as in LSP. `str.splitlines` also breaks at a form feed and at U+2028.
"""

import re
from bisect import bisect_right

LINE_BREAK = re.compile(r"\r\n?|\n")
_LINES_PER_CHUNK = 256


class SourceText:
    """A string, addressed by offset or by zero-based line and column in code points."""

    def __init__(self, text: str) -> None:
        self.text = text
        # Parallel lists, one item for each chunk of lines. They are empty until a position is asked for.
        self._chunk_offsets: list[int] = []
        self._chunk_first_lines: list[int] = []
        self._chunk_line_starts: list[list[int]] = []

    @property
    def newline(self) -> str:
        """The line end that new lines should use."""
        first = LINE_BREAK.search(self.text)
        return first.group() if first else "\n"

    @property
    def line_count(self) -> int:
        self._ensure_index()
        return self._chunk_first_lines[-1] + len(self._chunk_line_starts[-1])

    def position(self, offset: int) -> tuple[int, int]:
        self._ensure_index()
        chunk = bisect_right(self._chunk_offsets, offset) - 1
        within = offset - self._chunk_offsets[chunk]
        starts = self._chunk_line_starts[chunk]
        line = bisect_right(starts, within) - 1
        return self._chunk_first_lines[chunk] + line, within - starts[line]

    def line_of(self, offset: int) -> int:
        return self.position(offset)[0]

    def line_start(self, line: int) -> int:
        """The line's offset; the end of the text for a line past the last."""
        if line >= self.line_count:
            return len(self.text)
        chunk = bisect_right(self._chunk_first_lines, line) - 1
        within = self._chunk_line_starts[chunk][line - self._chunk_first_lines[chunk]]
        return self._chunk_offsets[chunk] + within

    def line(self, line: int) -> str:
        """The line without its line end."""
        return self.text[self.line_start(line) : self.line_start(line + 1)].rstrip("\r\n")

    def before_on_line(self, offset: int) -> str:
        return self.text[offset - self.position(offset)[1] : offset]

    def replace(self, start: int, end: int, new: str) -> None:
        old_length = len(self.text)
        self.text = "".join((self.text[:start], new, self.text[end:]))
        offsets, first_lines = self._chunk_offsets, self._chunk_first_lines
        if not offsets:
            return
        growth = len(self.text) - old_length
        # One character further back, since the edit may join a CR to an LF.
        first = bisect_right(offsets, max(start - 1, 0)) - 1
        after = bisect_right(offsets, end)
        is_last = after == len(offsets)
        starts = self._line_starts(offsets[first], len(self.text) if is_last else offsets[after] + growth)
        if not is_last:
            starts.pop()  # It is the first line of the next chunk.
            new_lines = first_lines[first] + len(starts) - first_lines[after]
            offsets[after:] = [offset + growth for offset in offsets[after:]]
            first_lines[after:] = [line + new_lines for line in first_lines[after:]]
        self._set_chunks(slice(first, after), first_lines[first], starts)

    def _ensure_index(self) -> None:
        if not self._chunk_offsets:
            self._set_chunks(slice(0, 0), 0, self._line_starts(0, len(self.text)))

    def _line_starts(self, start: int, end: int) -> list[int]:
        return [start, *(match.end() for match in LINE_BREAK.finditer(self.text, start, end))]

    def _set_chunks(self, replaced: slice, first_line: int, starts: list[int]) -> None:
        cuts = even_cuts(len(starts), _LINES_PER_CHUNK)
        self._chunk_offsets[replaced] = [starts[cut] for cut in cuts]
        self._chunk_first_lines[replaced] = [first_line + cut for cut in cuts]
        self._chunk_line_starts[replaced] = [
            [start - starts[cut] for start in starts[cut : cut + cuts.step]] for cut in cuts
        ]


def even_cuts(count: int, size: int) -> range:
    """Where to cut `count` items into even runs of about `size`, so that edits leave no slivers."""
    runs = max(1, count // size)
    return range(0, count, max(1, -(-count // runs)))


def differing_span(old: str, new: str) -> tuple[int, int, int]:
    """`start, old_end, new_end` such that the two strings are equal outside that span."""
    shorter = min(len(old), len(new))
    prefix, step = 0, 1 << 16
    while step:
        while prefix + step <= shorter and old[prefix : prefix + step] == new[prefix : prefix + step]:
            prefix += step
        step >>= 4
    old_end, new_end, step = len(old), len(new), 1 << 16
    while step:
        while min(old_end, new_end) - step >= prefix and old[old_end - step : old_end] == new[new_end - step : new_end]:
            old_end, new_end = old_end - step, new_end - step
        step >>= 4
    return prefix, old_end, new_end
