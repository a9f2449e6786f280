"""One file of a knowledge base."""

from collections.abc import Callable, Iterable, Mapping
from typing import TYPE_CHECKING

from ...grammars.decoding import Encoding
from ...grammars.document import Document
from ...grammars.text import SourceText
from .statement import Statement

if TYPE_CHECKING:
    from ..base.snapshots import Snapshot
    from .edits import Fix
    from .notation import Notation
    from .store import Store


class SourceFile:
    def __init__(self, store: "Store", name: str, notation: "Notation", text: str, is_dependency: bool) -> None:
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
        self.is_dependency = is_dependency
        """It is read for what it tells the other files, and is never reported on or edited."""
        self.is_reported_elsewhere = False
        """It is a dependency here, but another knowledge base of the same run reports on it."""
        self.is_imported = False
        """Only an import brought it in."""
        self.is_packed = False
        """It came out of gzip, and is never written back."""
        self.imports: Mapping[str, str] = {}
        """From the IRI of an import to the name of the file that was found for it. See `Store.set_imports`."""
        self.import_fixes: Callable[[str], Iterable[Fix]] = lambda _: ()
        """For the IRI of an unresolved import. Only the project layer, which knows the disk, can offer any."""
        self.scope = notation.scope(self)
        self.document: Document[Statement] = notation.document(self, text)

    @property
    def source(self) -> SourceText:
        return self.document.source

    @property
    def text(self) -> str:
        return self.document.source.text

    def __repr__(self) -> str:
        return f"<SourceFile {self.name!r}>"
