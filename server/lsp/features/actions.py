from contextlib import suppress

from lsprotocol import types

from ....semantics.base.errors import LimitError
from ....semantics.lint.finding import Fix
from ....semantics.store.source_file import SourceFile
from ...ide.actions import fix_all, offers, quick_fixes, rewrites
from ..diagnostics import diagnostic
from ..positions import Json
from ..registry import feature
from ..session import Session

_QUICK_FIX = "quickfix"
_REWRITE = "refactor.rewrite"
_FIX_ALL = "source.fixAll.ontolens"


@feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions(code_action_kinds=[_QUICK_FIX, _FIX_ALL, _REWRITE]))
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
        actions.append(_edit(session, fix, _FIX_ALL))
    if wants(_REWRITE):
        with suppress(LimitError):
            actions += (_edit(session, fix, _REWRITE) for fix in rewrites(file, start, session.moment()))
    if not params.context.only:  # No kind fits an action that only asks, so these go as plain commands.
        actions += (session.command(file, offer) for offer in offers(file, start, end, session.path_start))
    return actions


def _edit(session: Session, fix: Fix, kind: str) -> Json:
    return {"title": fix.title, "kind": kind, "edit": session.workspace_edit(fix.edits)}


def _quick_fixes(session: Session, file: SourceFile, start: int, end: int) -> list[Json]:
    return [
        _edit(session, fix, _QUICK_FIX) | {"diagnostics": [diagnostic(session, finding)], "isPreferred": is_preferred}
        for fix, finding, is_preferred in quick_fixes(file, start, end)
    ]
