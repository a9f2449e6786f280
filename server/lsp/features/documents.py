"""Keeps the workspace in step with the editor's buffers, its folders and the disk."""

from lsprotocol import types

from ....grammars.text import differing_span
from ..registry import feature
from ..scheduler import Urgency
from ..session import OpenDocument, Session, name_of


@feature(types.TEXT_DOCUMENT_DID_OPEN, urgency=Urgency.CHANGE)
def did_open(session: Session, params: types.DidOpenTextDocumentParams) -> None:
    item = params.text_document
    session.activity.loading(item.uri, len(item.text))
    name = name_of(item.uri)
    if session.workspace.open(name, item.language_id, item.text):
        session.open[session.workspace.key_of(name)] = OpenDocument(item.uri, item.version)
        if file := session.file(item.uri):
            session.edited.update(file.store.files.values())


@feature(types.TEXT_DOCUMENT_DID_CHANGE, urgency=Urgency.EDIT)
def did_change(session: Session, params: types.DidChangeTextDocumentParams) -> None:
    workspace, document = session.workspace, params.text_document
    key = workspace.key_of(name_of(document.uri))
    if key not in session.open:
        return
    for change in params.content_changes:
        source = workspace.source(key)
        if isinstance(change, types.TextDocumentContentChangePartial):
            workspace.edit(key, *session.positions.span(source, change.range), change.text)
        elif change.text != source.text:
            start, old_end, new_end = differing_span(source.text, change.text)
            workspace.edit(key, start, old_end, change.text[start:new_end])
    session.open[key] = OpenDocument(document.uri, document.version)
    if file := workspace.files.get(key):
        session.edited.add(file)


@feature(types.TEXT_DOCUMENT_DID_CLOSE, urgency=Urgency.CHANGE)
def did_close(session: Session, params: types.DidCloseTextDocumentParams) -> None:
    name = name_of(params.text_document.uri)
    if file := session.file(params.text_document.uri):
        session.edited.add(file)  # Some diagnostics are only for open documents.
    session.open.pop(session.workspace.key_of(name), None)
    session.workspace.close(name)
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
