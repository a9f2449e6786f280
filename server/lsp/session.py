"""One client's state, and the protocol's form of our places and edits.

Results are plain JSON: building and unbuilding lsprotocol's objects costs more than most features do.
"""

import gc
import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from functools import partial
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

from lsprotocol import types
from pygls.lsp.server import LanguageServer

from ...semantics.base.budget import Budget, CancellationToken, Cancelled
from ...semantics.base.errors import OntolensError
from ...semantics.store.edits import Edit
from ...semantics.store.places import Place
from ...semantics.store.source_file import SourceFile
from ...semantics.store.store import Store
from ..ide.report import Offer
from ..ide.verifying import is_all_current, is_current, is_new
from ..ide.workspace import Workspace
from .activity import Activity
from .client import Client
from .open_documents import OpenDocument, OpenDocuments
from .positions import Json, Positions
from .uris import name_of, uri_of

T = TypeVar("T")

_MOMENT_SECONDS = 0.5


class Outdated(OntolensError):
    """The workspace must change before a request can be answered. `mend` does that, when no other work is running."""

    def __init__(self, file: SourceFile, mend: Callable[[], None]) -> None:
        super().__init__(f"{file.label} changed meanwhile, so nothing was edited; try again")
        self.mend = mend


class Session:
    """Only the analysis thread touches it, once the client is initialized."""

    def __init__(self, server: LanguageServer, workspace: Workspace) -> None:
        self.server = server
        self.workspace = workspace
        self.client = Client(types.ClientCapabilities())
        self.positions = Positions()
        self.activity = Activity(server, self.client)
        self.documents = OpenDocuments(workspace)
        self.edited: set[SourceFile] = set()
        """The files whose diagnostics must be sent again, changed or not."""
        self.needs_rescan = False
        self.is_watched = False
        """The client has agreed to report changes on disk, at least within its own folders."""
        self.path_start: str | None = None
        self.scratch: TemporaryDirectory[str] | None = None
        """Holds the reports that have been shown."""
        self.token = CancellationToken()
        """That of the request being answered."""
        self._has_just_reread = False

    @contextmanager
    def working_for(self, token: CancellationToken) -> Iterator[None]:
        outer, self.token = self.token, token
        try:
            yield
        finally:
            self.token = outer

    def meet(self, client: Client, encoding: str) -> None:
        self.client, self.positions, self.activity = client, Positions(encoding), Activity(self.server, client)
        self.workspace.on_load = self.activity.loading

    def budget(self, store: Store) -> Budget:
        return Budget(store.config.limits.editor_seconds, self.token)

    def moment(self) -> Budget:
        """For the reasoning within a quick request."""
        return Budget(_MOMENT_SECONDS, self.token)

    def set_folders(self, names: list[str]) -> None:
        self.workspace.folders = [name for name in dict.fromkeys(names) if os.path.isabs(name)]
        self.ask_for_rescan()

    def ask_for_rescan(self) -> None:
        self.needs_rescan = True

    def rescan(self, token: CancellationToken) -> None:
        before = {file: file.text for file in self.workspace.files.values()}
        self.needs_rescan = False  # First, since a change may come for a file that the scan has passed.
        try:
            self.workspace.rescan(Budget(token=token))
        except Cancelled:
            self.needs_rescan = True
            raise
        finally:
            self.edited.update(f for f in self.workspace.files.values() if before.get(f) is not f.text)
        if {file.store for file in before}.difference(self.workspace.stores.values()):
            gc.unfreeze()  # A store has gone, and it is full of reference cycles.

    def answer_after(self, outdated: Outdated, answer: Callable[[], T]) -> T:
        """Both the document in front and the disk may need mending, one after the other."""
        try:
            outdated.mend()
            try:
                return answer()
            except Outdated as again:
                again.mend()
                return answer()
        finally:
            self._has_just_reread = False

    def verify(self, file: SourceFile) -> None:
        """Before any edit to the file is given out."""
        if not is_current(self.workspace, file):
            raise Outdated(file, partial(self._reread, file.store))

    def verify_knowledge_base(self, uri: str) -> None:
        """Before an edit that depends on what every file holds."""
        file = self.file(uri)
        if file and not self._has_just_reread and not is_all_current(self.workspace, file):
            raise Outdated(file, partial(self._reread, file.store))

    def _reread(self, store: Store) -> None:
        self.workspace.distrust(store)
        self.rescan(CancellationToken())
        self._has_just_reread = True

    def bring_to_front(self, document: OpenDocument) -> None:
        self.documents.bring_to_front(document)
        if file := self.workspace.files.get(document.key):
            self.edited.add(file)

    def file(self, uri: str) -> SourceFile | None:
        """With the text that the client has under this URI."""
        document = self.documents.find(uri)
        file = self.workspace.files.get(document.key if document else self.workspace.key_of(name_of(uri)))
        if file and document:
            if self.documents.differs(document):
                raise Outdated(file, partial(self.bring_to_front, document))
            self.documents.bring_to_front(document)  # The same text, but the answer must use this URI.
        return file

    def cursor(self, uri: str, position: types.Position) -> tuple[SourceFile, int] | None:
        file = self.file(uri)
        return None if file is None else (file, self.positions.offset(file.source, position))

    def document(self, file: SourceFile) -> OpenDocument | None:
        return self.documents.in_front(file.identity)

    def uri(self, file: SourceFile) -> str:
        """As the client spelt it, if it has the file open."""
        document = self.document(file)
        return document.uri if document else uri_of(file.name)

    def range(self, place: Place) -> Json:
        return self.positions.range(place.file.source, *place.span)

    def location(self, place: Place) -> Json:
        return {"uri": self.uri(place.file), "range": self.range(place)}

    def text_edit(self, edit: Edit) -> Json:
        start, end, text = edit.change
        return {"range": self.positions.range(edit.file.source, start, end), "newText": text}

    def workspace_edit(self, edits: Iterable[Edit]) -> Json:
        changes: dict[SourceFile, list[Json]] = {}
        for edit in edits:
            changes.setdefault(edit.file, []).append(self.text_edit(edit))
        for file in changes:
            self.verify(file)
        if new := list(filter(is_new, changes)):
            creations = [{"kind": "create", "uri": self.uri(file), "options": {"ignoreIfExists": True}} for file in new]
            texts = [{"textDocument": {"uri": self.uri(f), "version": None}, "edits": e} for f, e in changes.items()]
            return {"documentChanges": [*creations, *texts]}
        return {"changes": {self.uri(file): its_edits for file, its_edits in changes.items()}}

    def command(self, file: SourceFile, offer: Offer) -> Json:
        return {
            "title": offer.title,
            "command": offer.command,
            "arguments": [{"uri": self.uri(file), **offer.arguments}],
        }

    def notify(self, method: str, params: Json) -> None:
        self.server.protocol.notify(method, params)

    def ask(self, method: str, params: Any, success: str, otherwise: Callable[[], None]) -> None:
        """A request that nobody waits for. `success` names the field of the result that says it was done."""

        def check(answer: Future[Any]) -> None:
            if not answer.cancelled() and (answer.exception() or not getattr(answer.result(), success, True)):
                otherwise()

        self.server.protocol.send_request(method, params).add_done_callback(check)

    def tell(self, message: str, level: types.MessageType = types.MessageType.Info) -> None:
        self.server.window_show_message(types.ShowMessageParams(level, message))
