"""Keeps the workspace in step with the editor's buffers, its folders and the disk."""

from lsprotocol import types

from ..registry import feature
from ..scheduler import Urgency
from ..session import OpenDocument, Session, name_of


@feature(types.TEXT_DOCUMENT_DID_OPEN, urgency=Urgency.CHANGE)
def did_open(session: Session, params: types.DidOpenTextDocumentParams) -> None:
    item = params.text_document
    session.activity.loading(item.uri, len(item.text))
    if file := session.workspace.open(name_of(item.uri), item.language_id, item.text):
        session.open[file.identity] = OpenDocument(item.uri, item.version)
        session.edited.update(file.store.files.values())


@feature(types.TEXT_DOCUMENT_DID_CHANGE, urgency=Urgency.EDIT)
def did_change(session: Session, params: types.DidChangeTextDocumentParams) -> None:
    file = session.file(params.text_document.uri)
    if file is None or file.identity not in session.open:
        return
    for change in params.content_changes:
        if isinstance(change, types.TextDocumentContentChangePartial):
            file.store.edit(file, *session.positions.span(file.source, change.range), change.text)
        else:
            file.store.set_text(file, change.text)
    session.open[file.identity] = OpenDocument(params.text_document.uri, params.text_document.version)
    session.edited.add(file)


@feature(types.TEXT_DOCUMENT_DID_CLOSE, urgency=Urgency.CHANGE)
def did_close(session: Session, params: types.DidCloseTextDocumentParams) -> None:
    name = name_of(params.text_document.uri)
    if file := session.file(params.text_document.uri):
        session.edited.add(file)  # Some diagnostics are only for open documents.
    session.open.pop(session.workspace.key_of(name), None)
    session.workspace.close(name)
    session.needs_rescan = True


@feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def did_change_on_disk(session: Session, params: types.DidChangeWatchedFilesParams) -> None:
    # Git's own files change all the time, and are never ours.
    session.needs_rescan |= any("/.git/" not in change.uri for change in params.changes)


@feature(types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS, urgency=Urgency.CHANGE)
def did_change_folders(session: Session, params: types.DidChangeWorkspaceFoldersParams) -> None:
    removed = {name_of(folder.uri) for folder in params.event.removed}
    session.set_folders(
        [
            *(f for f in session.workspace.folders if f not in removed),
            *(name_of(f.uri) for f in params.event.added),
        ]
    )
