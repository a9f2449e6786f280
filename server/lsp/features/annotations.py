from contextlib import suppress

from lsprotocol import types

from ....semantics.base.errors import LimitError
from ...ide.annotations import hints, lenses, uses_report
from ...ide.report import Report
from ..commands import Request, command
from ..positions import Json
from ..registry import feature
from ..scheduler import Urgency
from ..session import Session


@feature(types.TEXT_DOCUMENT_INLAY_HINT, urgency=Urgency.JOB)
def on_inlay_hints(session: Session, params: types.InlayHintParams) -> list[Json]:
    file = session.file(params.text_document.uri)
    found: list[Json] = []
    if file is not None:
        with suppress(LimitError):
            for offset, label, tooltip in hints(
                file, *session.positions.span(file.source, params.range), session.budget(file.store)
            ):
                position = session.positions.position(file.source, offset)
                found.append({"position": position, "label": label, "tooltip": tooltip, "paddingLeft": True})
    return found


@feature(types.TEXT_DOCUMENT_CODE_LENS, urgency=Urgency.JOB)
def on_code_lenses(session: Session, params: types.CodeLensParams) -> list[Json]:
    file = session.file(params.text_document.uri)
    found: list[Json] = []
    if file is not None:
        with suppress(LimitError):
            for place, offer in lenses(file, session.budget(file.store)):
                start = session.range(place)["start"]
                offer = offer._replace(arguments=offer.arguments | {"position": start})
                found.append({"range": {"start": start, "end": start}, "command": session.command(file, offer)})
    return found


@command("ontolens.uses", Urgency.READ)
def on_uses(request: Request) -> Report:
    return uses_report(request.file, request.offset)
