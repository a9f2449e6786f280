"""A document as a sequence of pieces (statements and comments) that an edit re-splits locally."""

from bisect import bisect_right
from collections.abc import Callable, Iterator
from enum import Enum
from operator import attrgetter
from typing import Generic, TypeVar

from .text import SourceText, even_cuts

_PIECES_PER_BLOCK = 128


class PieceKind(Enum):
    STATEMENT = "statement"
    COMMENT = "comment"
    UNFINISHED = "unfinished"
    """A statement whose end was found by error recovery, so that any later text may change it."""


Span = tuple[int, int, PieceKind]

Splitter = Callable[[str, int], Iterator[Span]]
"""Gives the pieces from an offset between two pieces onwards.

It keeps no state from piece to piece and never looks behind. Unless a piece is UNFINISHED, its extent
depends on no text past the end of the next piece that is not a comment.
"""


class _Block:
    """A run of pieces that share one origin, so that an edit shifts blocks and not every later piece."""

    __slots__ = ("pieces", "start")

    def __init__(self, start: int, pieces: list["Piece"]) -> None:
        self.start = start
        self.pieces = pieces


_NOWHERE = _Block(0, [])


class Piece:
    """Its text never changes: an edit replaces the pieces that it touches."""

    __slots__ = ("_block", "_offset", "kind", "text")

    text: str
    kind: PieceKind
    _block: _Block
    _offset: int

    @property
    def start(self) -> int:
        return self._block.start + self._offset

    @property
    def end(self) -> int:
        return self._block.start + self._offset + len(self.text)

    @property
    def is_comment(self) -> bool:
        return self.kind is PieceKind.COMMENT

    @property
    def is_current(self) -> bool:
        """False once an edit has taken the piece out; its offsets then mean nothing."""
        return self._block is not _NOWHERE


P = TypeVar("P", bound=Piece)
_start = attrgetter("start")


class Document(Generic[P]):
    def __init__(self, text: str, split: Splitter, new_piece: Callable[[], P]) -> None:
        self.source = SourceText(text)
        self._split = split
        self._new_piece = new_piece
        self._unfinished: set[P] = set()
        self._blocks = _blocks_of([self._piece(*span) for span in split(text, 0)])

    def __iter__(self) -> Iterator[P]:
        for block in self._blocks:
            yield from block.pieces  # pyright: ignore[reportReturnType]

    def piece_at(self, offset: int) -> P | None:
        """The piece that holds the offset or ends there."""
        piece = next(self.backwards_from(offset), None)
        return piece if piece is not None and offset <= piece.end else None

    def backwards_from(self, offset: int) -> Iterator[P]:
        """The pieces that start at or before the offset, nearest first."""
        block, index = self._locate(offset)
        for number in range(min(block, len(self._blocks) - 1), -1, -1):
            pieces = self._blocks[number].pieces
            yield from reversed(pieces[:index] if number == block else pieces)  # pyright: ignore[reportReturnType]

    def onwards_from(self, offset: int) -> Iterator[P]:
        """The pieces that start at or after the offset."""
        block, index = self._locate(offset - 1)
        for number in range(block, len(self._blocks)):
            pieces = self._blocks[number].pieces
            yield from pieces[index:] if number == block else pieces  # pyright: ignore[reportReturnType]

    def edit(self, start: int, end: int, new: str) -> tuple[list[P], list[P]]:
        """Replace a span of the text. Returns the pieces taken out and those put in."""
        self.source.replace(start, end, new)
        growth = len(new) - (end - start)
        restart = self._restart_offset(start)
        old_pieces = self.onwards_from(restart)
        old = next(old_pieces, None)
        removed: list[P] = []
        added: list[P] = []
        for span in self._split(self.source.text, restart):
            # Where this piece would have started before the edit; unknown within the new text.
            was = span[0] if span[0] < start else span[0] - growth if span[0] - growth >= end else start - 1
            while old is not None and old.start < was:
                removed.append(old)
                old = next(old_pieces, None)
            if old is not None and old.start == was:
                if was >= end:
                    break
                if span[1] <= start and (old.start, old.end, old.kind) == span:
                    old = next(old_pieces, None)
                    continue
            added.append(self._piece(*span))
        else:
            removed += [] if old is None else [old, *old_pieces]
            old = None
        self._splice(removed, added, restart, old, growth)
        return removed, added

    def clear(self) -> list[P]:
        """Take out every piece, and return them."""
        removed = list(self)
        for piece in removed:
            self._retire(piece)
        self.source, self._blocks = SourceText(""), []
        return removed

    def renew(self, piece: P) -> P:
        """Put a fresh piece with the same text in this one's place."""
        fresh = self._piece(piece.start, piece.end, piece.kind)
        block = piece._block
        block.pieces[block.pieces.index(piece)] = fresh
        fresh._block, fresh._offset = block, piece._offset
        self._retire(piece)
        return fresh

    def _piece(self, start: int, end: int, kind: PieceKind) -> P:
        piece = self._new_piece()
        piece.text, piece.kind = self.source.text[start:end], kind
        piece._block, piece._offset = _NOWHERE, start
        if kind is PieceKind.UNFINISHED:
            self._unfinished.add(piece)
        return piece

    def _retire(self, piece: P) -> None:
        piece._block = _NOWHERE
        self._unfinished.discard(piece)

    def _locate(self, offset: int) -> tuple[int, int]:
        """The block and index just after the last piece that starts at or before the offset."""
        block = bisect_right(self._blocks, offset, key=_start) - 1
        return (0, 0) if block < 0 else (block, bisect_right(self._blocks[block].pieces, offset, key=_start))

    def _restart_offset(self, edit_start: int) -> int:
        """The start of the first piece that an edit may have changed."""
        statements = (piece for piece in self.backwards_from(edit_start - 1) if not piece.is_comment)
        next(statements, None)
        looking_ahead = next(statements, None)
        restart = 0 if looking_ahead is None else looking_ahead.start
        for piece in self._unfinished:
            span = (piece.start, piece.end, piece.kind)
            if piece.start < restart and next(self._split(self.source.text, piece.start), None) != span:
                restart = min(restart, self._statement_before(piece))
        return restart

    def _statement_before(self, piece: P) -> int:
        return next((p.start for p in self.backwards_from(piece.start - 1) if not p.is_comment), 0)

    def _splice(self, removed: list[P], added: list[P], restart: int, resume: P | None, growth: int) -> None:
        """Rebuild the blocks from `restart` to `resume`, the first old piece after the edit that stays."""
        first = self._locate(restart)[0]
        after = len(self._blocks) if resume is None else self._locate(resume.start)[0] + 1
        shifted_from = None if resume is None else resume.start
        for piece in removed:
            self._retire(piece)
        pieces: list[Piece] = [p for block in self._blocks[first:after] for p in block.pieces if p.is_current]
        for piece in pieces:
            start = piece.start
            piece._offset = start + growth if shifted_from is not None and start >= shifted_from else start
        for block in self._blocks[after:]:
            block.start += growth
        self._blocks[first:after] = _blocks_of(sorted([*pieces, *added], key=attrgetter("_offset")))


class WholeDocument(Document[P]):
    """For a syntax that cannot be split from the middle, such as XML: an edit replaces every piece."""

    def edit(self, start: int, end: int, new: str) -> tuple[list[P], list[P]]:
        source = self.source
        # Split first, so that a text which the splitter refuses leaves the document as it was.
        spans = list(self._split(source.text[:start] + new + source.text[end:], 0))
        removed = self.clear()
        source.replace(start, end, new)
        self.source = source
        self._blocks = _blocks_of([self._piece(*span) for span in spans])
        return removed, list(self)


def _blocks_of(pieces: list[Piece]) -> list[_Block]:
    """Group pieces whose `_offset` is still absolute."""
    cuts = even_cuts(len(pieces), _PIECES_PER_BLOCK)
    blocks = [_Block(pieces[cut]._offset, pieces[cut : cut + cuts.step]) for cut in cuts]
    for block in blocks:
        start = block.start
        for piece in block.pieces:
            piece._block = block
            piece._offset -= start
    return blocks
