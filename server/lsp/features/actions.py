from contextlib import suppress
from functools import partial

from lsprotocol import types

from ....semantics.base.errors import LimitError, QuestionError
from ....semantics.store.edits import Fix
from ....semantics.store.source_file import SourceFile
from ...ide.actions import findings_at, fix_all, offers, quick_fixes, rewrites
from ...ide.explaining import rule_explained_by
from ...ide.report import Offer
from ...ide.verifying import is_new
from ..commands import Request, command
from ..diagnostics import diagnostic
from ..positions import Json
from ..registry import feature
from ..scheduler import Urgency
from ..session import Session

_QUICK_FIX = "quickfix"
_REWRITE = "refactor.rewrite"
_FIX_ALL = "source.fixAll.ontolens"
_APPLY = "ontolens.applyAction"


@feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions(code_action_kinds=[_QUICK_FIX, _FIX_ALL, _REWRITE]))
def on_code_action(session: Session, params: types.CodeActionParams) -> list[Json]:
    uri, context = params.text_document.uri, params.context
    file = session.file(uri)
    if file is None:
        return []
    session.verify(file)
    start, end = session.positions.span(file.source, params.range)
    actions = _editing_actions(session, file, start, end, [getattr(kind, "value", kind) for kind in context.only or ()])
    # A fix may rest on what other files say. Reading them all is too slow for every move of the cursor.
    if actions and (context.only or context.trigger_kind != types.CodeActionTriggerKind.Automatic):
        session.verify_knowledge_base(uri)
    if not session.client.takes_action_literals:
        where = {"uri": uri, "range": session.positions.range(file.source, start, end)}
        actions = [_as_command(action, where) for action in actions] if session.client.applies_edits else []
    if not context.only:  # No kind fits an action that only asks, so these go as plain commands.
        found = list(offers(file, start, end, session.path_start, session.moment()))
        reasons = [_explanation(session, file, start, end, offer) for offer in found if rule_explained_by(offer)]
        others = [session.command(file, offer) for offer in found if not rule_explained_by(offer)]
        return [*reasons, *actions, *others]
    return actions


def _explanation(session: Session, file: SourceFile, start: int, end: int, offer: Offer) -> Json:
    """At its finding it is a quick fix, since editors list those first, and "Suppress" is one."""
    asking = session.command(file, offer)
    findings = [finding for finding in findings_at(file, start, end) if finding.rule == rule_explained_by(offer)]
    if not findings or not session.client.takes_action_literals:
        return asking
    diagnostics = [diagnostic(session, finding) for finding in findings]
    return {"title": offer.title, "kind": _QUICK_FIX, "diagnostics": diagnostics, "command": asking}


@command(_APPLY, Urgency.READ)
def on_apply_action(request: Request) -> Json:
    """The action is worked out again, since the text may have changed after it was offered."""
    session, edit = request.session, request.values.get("edit")
    session.verify_knowledge_base(request.text("uri"))
    offered = _editing_actions(session, request.file, *request.span, [request.text("kind")])
    action = next((action for action in offered if action["edit"] == edit), None)
    if action is None:
        raise QuestionError("the text has changed since this action was offered, so nothing was edited")
    complain = partial(session.tell, f"the editor did not apply: {action['title']}", types.MessageType.Warning)
    session.ask(types.WORKSPACE_APPLY_EDIT, {"label": action["title"], "edit": action["edit"]}, "applied", complain)
    return {"title": action["title"]}


def _editing_actions(session: Session, file: SourceFile, start: int, end: int, only: list[str]) -> list[Json]:
    def wants(kind: str) -> bool:
        return not only or any(f"{kind}.".startswith(f"{wanted}.") or not wanted for wanted in only)

    actions = _quick_fixes(session, file, start, end) if wants(_QUICK_FIX) else []
    if wants(_FIX_ALL) and (actions or only) and (fix := fix_all(file)):
        actions.append(_edit(session, fix, _FIX_ALL))
    if wants(_REWRITE):
        with suppress(LimitError):
            actions += (_edit(session, fix, _REWRITE) for fix in rewrites(file, start, session.moment()))
    return actions


def _edit(session: Session, fix: Fix, kind: str) -> Json:
    return {"title": fix.title, "kind": kind, "edit": session.workspace_edit(fix.edits)}


def _quick_fixes(session: Session, file: SourceFile, start: int, end: int) -> list[Json]:
    return [
        _edit(session, fix, _QUICK_FIX)
        | {"diagnostics": [diagnostic(session, finding)]}
        | ({"isPreferred": is_preferred} if session.client.takes_preferred_actions else {})
        for fix, finding, is_preferred in quick_fixes(file, start, end)
        if session.client.creates_files or not any(is_new(edit.file) for edit in fix.edits)
    ]


def _as_command(action: Json, where: Json) -> Json:
    argument = where | {"kind": action["kind"], "edit": action["edit"]}
    return {"title": action["title"], "command": _APPLY, "arguments": [argument]}
