"""One file of a knowledge base."""

from functools import partial
from typing import TYPE_CHECKING

from ...grammars.decoding import Encoding
from ...grammars.document import Document
from ...grammars.text import SourceText
from .statement import Statement

if TYPE_CHECKING:
    from ..base.snapshots import Snapshot
    from .notation import Notation
    from .store import Store


class SourceFile:
    def __init__(self, store: "Store", name: str, notation: "Notation", text: str) -> None:
        self.store = store
        self.name = name
        """An absolute path, or the URI of a document that has none."""
        self.identity = name
        """The same for every path to the file."""
        self.label = name
        """What output calls the file."""
        self.notation = notation
        self.encoding = Encoding()
        self.snapshot: Snapshot | None = None
        """The file on disk when it was read."""
        self.read(text)

    def read(self, text: str) -> None:
        self.document: Document[Statement] = Document(
            text, self.notation.splitter(self, text), partial(Statement, self)
        )

    @property
    def source(self) -> SourceText:
        return self.document.source

    @property
    def text(self) -> str:
        return self.document.source.text

    def __repr__(self) -> str:
        return f"<SourceFile {self.name!r}>"
