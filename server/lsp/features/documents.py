"""Keeps the workspace in step with the editor's buffers, its folders and the disk."""

from lsprotocol import types

from ..registry import feature
from ..scheduler import Urgency
from ..session import Session
from ..uris import name_of


@feature(types.TEXT_DOCUMENT_DID_OPEN, urgency=Urgency.CHANGE)
def did_open(session: Session, params: types.DidOpenTextDocumentParams) -> None:
    item = params.text_document
    session.activity.loading(item.uri, len(item.text))
    session.documents.open(item.uri, item.language_id, item.version, item.text)
    if file := session.file(item.uri):
        session.edited.update(other for other in file.store.files.values() if not other.is_dependency)


@feature(types.TEXT_DOCUMENT_DID_CHANGE, urgency=Urgency.EDIT)
def did_change(session: Session, params: types.DidChangeTextDocumentParams) -> None:
    workspace, document = session.workspace, session.documents.find(params.text_document.uri)
    if document is None:
        return
    session.documents.bring_to_front(document)
    for change in params.content_changes:
        if isinstance(change, types.TextDocumentContentChangePartial):
            span = session.positions.span(workspace.source(document.key), change.range)
            workspace.edit(document.key, *span, change.text)
        else:
            workspace.set_text(document.key, change.text)
    document.version = params.text_document.version
    if file := workspace.files.get(document.key):
        session.edited.add(file)


@feature(types.TEXT_DOCUMENT_DID_CLOSE, urgency=Urgency.CHANGE)
def did_close(session: Session, params: types.DidCloseTextDocumentParams) -> None:
    document = session.documents.find(params.text_document.uri)
    if document is None:
        return
    session.documents.close(document)
    if file := session.workspace.files.get(document.key):
        session.edited.add(file)  # Some diagnostics are only for open documents.
    session.ask_for_rescan()


@feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def did_change_on_disk(session: Session, params: types.DidChangeWatchedFilesParams) -> None:
    # Git's own files change all the time, and are never ours.
    if any("/.git/" not in change.uri for change in params.changes):
        session.ask_for_rescan()


@feature(types.WORKSPACE_DID_CHANGE_WORKSPACE_FOLDERS, urgency=Urgency.CHANGE)
def did_change_folders(session: Session, params: types.DidChangeWorkspaceFoldersParams) -> None:
    removed = {name_of(folder.uri) for folder in params.event.removed}
    session.set_folders(
        [
            *(f for f in session.workspace.folders if f not in removed),
            *(name_of(f.uri) for f in params.event.added),
        ]
    )
