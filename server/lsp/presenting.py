"""Makes a command's result visible in a client that has no plug-in of ours."""

import os
import re
import tempfile
from functools import partial

from lsprotocol import types

from ...semantics.store.places import Place
from ..ide import markdown as md
from ..ide.report import Report
from .positions import Json
from .session import Session
from .uris import uri_of


def present(session: Session, report: Report, is_silent: bool) -> Json:
    """The report's data, with what a plug-in needs to show it in its own way."""
    markdown = report.markdown(partial(_link, session))
    if not is_silent:
        _show(session, report, markdown)
    items = [
        {"text": entry.text, "depth": entry.depth, "location": session.location(entry.place) if entry.place else None}
        for entry in report.shown_entries
    ]
    shown = {"title": report.title, "summary": report.summary, "markdown": markdown, "items": items}
    return report.data | {"report": shown | {"code": report.code, "language": report.language}}


def _show(session: Session, report: Report, markdown: str) -> None:
    if report.is_short or not session.client.shows_documents:
        session.tell(report.plain())
        return
    session.scratch = session.scratch or tempfile.TemporaryDirectory(prefix="ontolens-")
    # A new file each time: an editor would go on showing an old buffer of the same name.
    stem = re.sub(r"[^a-z0-9]+", "-", report.title.lower()).strip("-")[:40]
    path = os.path.join(session.scratch.name, f"{len(os.listdir(session.scratch.name)) + 1}-{stem}.md")
    with open(path, "w", encoding="utf-8", errors="replace") as stream:
        stream.write(markdown)
    request = types.ShowDocumentParams(uri_of(path), take_focus=True)
    session.ask(types.WINDOW_SHOW_DOCUMENT, request, "success", partial(session.tell, report.plain()))


def _link(session: Session, place: Place) -> str:
    address = session.uri(place.file).replace("(", "%28").replace(")", "%29").replace(" ", "%20")
    line = place.file.source.line_of(place.span[0]) + 1
    return f"[{md.text(os.path.basename(place.file.name))}:{line}]({address}#L{line})"
