"""One client's state, and the protocol's form of our places and edits.

Results are plain JSON: building and unbuilding lsprotocol's objects costs more than most features do.
"""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from tempfile import TemporaryDirectory
from typing import NamedTuple

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import from_fs_path, to_fs_path

from ...semantics.base.budget import Budget, CancellationToken
from ...semantics.lint.finding import Edit, Place
from ...semantics.store.source_file import SourceFile
from ...semantics.store.store import Store
from ..ide.report import Offer
from ..ide.workspace import Workspace
from .activity import Activity
from .client import Client
from .positions import Json, Positions

_MOMENT_SECONDS = 0.5


class OpenDocument(NamedTuple):
    uri: str
    version: int


class Session:
    """Only the analysis thread touches it, once the client is initialized."""

    def __init__(self, server: LanguageServer, workspace: Workspace) -> None:
        self.server = server
        self.workspace = workspace
        self.client = Client(types.ClientCapabilities())
        self.positions = Positions()
        self.activity = Activity(server, self.client)
        self.open: dict[str, OpenDocument] = {}
        """By the workspace's key."""
        self.edited: set[SourceFile] = set()
        """The files whose diagnostics must be sent again, changed or not."""
        self.needs_rescan = False
        self.path_start: str | None = None
        self.scratch: TemporaryDirectory[str] | None = None
        """Holds the reports that have been shown."""
        self.token = CancellationToken()
        """That of the request being answered."""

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

    def file(self, uri: str) -> SourceFile | None:
        return self.workspace.files.get(self.workspace.key_of(name_of(uri)))

    def cursor(self, uri: str, position: types.Position) -> tuple[SourceFile, int] | None:
        file = self.file(uri)
        return None if file is None else (file, self.positions.offset(file.source, position))

    def document(self, file: SourceFile) -> OpenDocument | None:
        return self.open.get(file.identity)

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
        changes: dict[str, list[Json]] = {}
        for edit in edits:
            changes.setdefault(self.uri(edit.file), []).append(self.text_edit(edit))
        return {"changes": changes}

    def command(self, file: SourceFile, offer: Offer) -> Json:
        return {
            "title": offer.title,
            "command": offer.command,
            "arguments": [{"uri": self.uri(file), **offer.arguments}],
        }

    def notify(self, method: str, params: Json) -> None:
        self.server.protocol.notify(method, params)

    def tell(self, message: str, level: types.MessageType = types.MessageType.Info) -> None:
        self.server.window_show_message(types.ShowMessageParams(level, message))


def name_of(uri: str) -> str:
    """The path, or the URI itself for a document that has none."""
    path = to_fs_path(uri) if uri.lower().startswith("file:") else None
    return os.path.abspath(path) if path else uri


def uri_of(name: str) -> str:
    return (from_fs_path(name) if os.path.isabs(name) else None) or name
