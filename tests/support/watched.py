"""The server in this process, with its background work."""

from lsprotocol import types

from ontolens.semantics.base.budget import CancellationToken, Cancelled
from ontolens.server.lsp.background import Background
from ontolens.server.lsp.client import Client

from . import write
from .in_process import Server


class Watched(Server):
    """Runs the background work as the scheduler does, for a client that reports changes on disk."""

    def __init__(self, folder, files):
        super().__init__()
        write(folder, files)
        self.folder, self.shown = folder, {}
        watching = types.DidChangeWatchedFilesClientCapabilities(dynamic_registration=True)
        workspace = types.WorkspaceClientCapabilities(did_change_watched_files=watching)
        self.session.client = Client(types.ClientCapabilities(workspace=workspace))
        self.session.notify = lambda _, params: self.shown.update({params["uri"]: params["diagnostics"]})
        self.session.set_folders([str(folder)])
        self.background = Background(self.session)

    def save(self, files):
        write(self.folder, files)
        self.hear_of(*files)

    def hear_of(self, *names):
        events = [types.FileEvent((self.folder / name).as_uri(), types.FileChangeType.Changed) for name in names]
        self.call(types.WORKSPACE_DID_CHANGE_WATCHED_FILES, types.DidChangeWatchedFilesParams(events))

    def type(self, name, start, end, text):
        where = types.Range(types.Position(0, start), types.Position(0, end))
        document = types.VersionedTextDocumentIdentifier(2, (self.folder / name).as_uri())
        params = types.DidChangeTextDocumentParams(document, [types.TextDocumentContentChangePartial(where, text)])
        self.call(types.TEXT_DOCUMENT_DID_CHANGE, params)

    def settle(self, token=None):
        while True:
            try:
                if self.background(token or CancellationToken()):  # The seconds until it polls.
                    return
            except Cancelled:
                continue

    def says(self, name):
        self.settle()
        return self.last_said(name)

    def last_said(self, name):
        return " ".join(d["message"] for d in self.shown.get((self.folder / name).as_uri(), []))

    def rules(self, name):
        self.settle()
        return [d.get("code") for d in self.shown.get((self.folder / name).as_uri(), [])]

    def file(self, name):
        return self.session.file((self.folder / name).as_uri())

    def replace(self, name, old, new):
        workspace = self.session.workspace
        text = workspace.source(workspace.key_of(str(self.folder / name))).text
        assert old in text
        document = types.VersionedTextDocumentIdentifier(2, (self.folder / name).as_uri())
        change = types.TextDocumentContentChangeWholeDocument(text.replace(old, new, 1))
        self.call(types.TEXT_DOCUMENT_DID_CHANGE, types.DidChangeTextDocumentParams(document, [change]))

    def close(self, name):
        document = types.TextDocumentIdentifier((self.folder / name).as_uri())
        self.call(types.TEXT_DOCUMENT_DID_CLOSE, types.DidCloseTextDocumentParams(document))
