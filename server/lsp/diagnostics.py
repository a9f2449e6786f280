"""Sends findings to the client. Push only: with pull as well, Neovim shows each twice."""

from collections.abc import Collection
from weakref import WeakKeyDictionary

from lsprotocol import types

from ...semantics.lint.finding import Finding
from ...semantics.lint.linter import Linter
from ...semantics.store.source_file import SourceFile
from ...semantics.store.store import Store
from .positions import Json
from .session import Session
from .uris import uri_of

_SEVERITIES = {"error": 1, "warning": 2, "info": 3}
# More would slow every keystroke, and editors stop showing them long before.
_MOST_DIAGNOSTICS = 2000


def diagnostic(session: Session, finding: Finding) -> Json:
    result = {
        "range": session.range(finding.place),
        "severity": _SEVERITIES[finding.severity],
        "code": finding.rule,
        "source": "ontolens",
        "message": finding.message,
    }
    if not session.client.takes_related_information:
        return result
    related = [{"location": session.location(note.place), "message": note.message} for note in finding.related]
    return result | {"relatedInformation": related} if related else result


def _about_the_file(line: int, severity: str, message: str) -> Json:
    where = {"start": {"line": line - 1, "character": 0}, "end": {"line": line, "character": 0}}
    return {"range": where, "severity": _SEVERITIES[severity], "source": "ontolens", "message": message}


class Publisher:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._sent: dict[str, dict[str, list[Json]]] = {}
        """What the client is showing, by the workspace's key and then by URI."""
        self._stops: WeakKeyDictionary[Store, str] = WeakKeyDictionary()
        """Why reasoning did not finish, where a limit stopped it."""

    def publish(self, store: Store) -> None:
        """Send what has changed in a store whose linter is refreshed."""
        linter, session = store.derived(Linter), self._session
        edited = {file for file in session.edited if file.store is store}
        changed = linter.changed_files | edited
        if changed:
            changed.update(linter.files_linking_to(edited))
        stop = f"some findings may be missing: reasoning {linter.unfinished}" if linter.unfinished else ""
        if stop != self._stops.get(store, ""):
            self._stops[store] = stop
            changed.update(filter(session.document, store.files.values()))
        linter.changed_files.clear()
        session.edited -= edited
        for file in sorted(changed, key=lambda file: (file not in edited, file.name)):
            if session.workspace.files.get(file.identity) is file:
                self.publish_file(file, is_awaited=file in edited)

    def publish_troubles(self) -> None:
        """Show which files cannot be read and which settings do nothing, and clear what has gone."""
        workspace = self._session.workspace
        warnings = {p: [_about_the_file(n, "warning", text) for n, text in its] for p, its in workspace.notes.items()}
        errors = {path: [_about_the_file(line, "error", text)] for path, (line, text) in workspace.troubles.items()}
        troubled = {workspace.key_of(path): (path, found) for path, found in (warnings | errors).items()}
        for key, (path, found) in troubled.items():
            self._show(key, uri_of(path), found)
        for key in self._sent.keys() - workspace.files.keys() - troubled.keys():
            self._clear(key, but=())

    def publish_file(self, file: SourceFile, is_awaited: bool = True) -> None:
        session, findings = self._session, file.store.derived(Linter).report(file)
        if len(findings) > _MOST_DIAGNOSTICS:
            findings = sorted(findings, key=lambda finding: _SEVERITIES[finding.severity])
        diagnostics = [diagnostic(session, finding) for finding in findings[:_MOST_DIAGNOSTICS]]
        if left_out := findings[_MOST_DIAGNOSTICS:]:
            message = f"{len(left_out):,} more findings are not shown; `ontolens check` lists them all"
            diagnostics.append(diagnostic(session, left_out[0]._replace(message=message, related=())))
        document = session.document(file)
        if document and (stop := self._stops.get(file.store)):
            diagnostics.append(_about_the_file(1, "info", stop))
        self._show(file.identity, uri_of(file.name), diagnostics, is_awaited)

    def _show(self, key: str, uri_if_closed: str, diagnostics: list[Json], is_awaited: bool = False) -> None:
        """Under each URI that has this text, and under none that the client has stopped using."""
        documents = self._session.documents
        self._clear(key, but=[document.uri for document in documents.of(key)] or [uri_if_closed])
        if not documents.of(key):
            self._send(key, uri_if_closed, diagnostics)
        for document in documents.of(key):
            if not documents.differs(document):
                self._send(key, document.uri, diagnostics, document.version, is_awaited)

    def _clear(self, key: str, but: Collection[str]) -> None:
        for uri in [uri for uri in self._sent.get(key, ()) if uri not in but]:
            self._send(key, uri, [])

    def _send(
        self, key: str, uri: str, diagnostics: list[Json], version: int | None = None, always: bool = False
    ) -> None:
        shown = self._sent.pop(key, {})
        if shown.pop(uri, []) != diagnostics or always:
            params = {"uri": uri, "diagnostics": diagnostics} | ({} if version is None else {"version": version})
            self._session.notify(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS, params)
        if diagnostics:
            shown[uri] = diagnostics
        if shown:
            self._sent[key] = shown
