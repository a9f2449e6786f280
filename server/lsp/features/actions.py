from lsprotocol import types

from ....semantics.model.source_file import SourceFile
from ...ide.actions import fix_all, quick_fixes
from ...ide.paths import path_offers
from ..diagnostics import diagnostic
from ..positions import Json
from ..registry import feature
from ..session import Session

_QUICK_FIX = "quickfix"
_FIX_ALL = "source.fixAll.ontolens"


@feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions(code_action_kinds=[_QUICK_FIX, _FIX_ALL]))
def on_code_action(session: Session, params: types.CodeActionParams) -> list[Json]:
    file = session.file(params.text_document.uri)
    if file is None:
        return []
    start, end = session.positions.span(file.source, params.range)
    only = [getattr(kind, "value", kind) for kind in params.context.only or [""]]

    def wants(kind: str) -> bool:
        return any(f"{kind}.".startswith(f"{wanted}.") or not wanted for wanted in only)

    actions = _quick_fixes(session, file, start, end) if wants(_QUICK_FIX) else []
    if wants(_FIX_ALL) and (actions or params.context.only) and (fix := fix_all(file)):
        actions.append({"title": fix.title, "kind": _FIX_ALL, "edit": session.workspace_edit(fix.edits)})
    if not params.context.only:  # No kind fits an action that only asks, so these go as plain commands.
        actions += (session.command(file, offer) for offer in path_offers(file, start, end, session.path_start))
    return actions


def _quick_fixes(session: Session, file: SourceFile, start: int, end: int) -> list[Json]:
    return [
        {
            "title": fix.title,
            "kind": _QUICK_FIX,
            "diagnostics": [diagnostic(session, finding)],
            "isPreferred": is_preferred,
            "edit": session.workspace_edit(fix.edits),
        }
        for fix, finding, is_preferred in quick_fixes(file, start, end)
    ]
