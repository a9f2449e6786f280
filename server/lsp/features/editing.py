from lsprotocol import types

from ....semantics.answers.formatting import formatting_changes
from ....semantics.answers.renaming import renamable, rename
from ....semantics.base.budget import Budget
from ....semantics.store.edits import Edit
from ....semantics.store.places import at
from ...ide import rename_gaps
from ...ide.navigation import occurrence_at
from ..positions import Json
from ..registry import feature
from ..scheduler import Urgency
from ..session import Session


@feature(types.TEXT_DOCUMENT_PREPARE_RENAME)
def prepare_rename(session: Session, params: types.PrepareRenameParams) -> Json | None:
    cursor = session.cursor(params.text_document.uri, params.position)
    here = occurrence_at(*cursor) if cursor else None
    if here is None:
        return None
    renamable(here)
    return {"range": session.range(at(*here)), "placeholder": here.mention.spelling}


@feature(types.TEXT_DOCUMENT_RENAME)
def on_rename(session: Session, params: types.RenameParams) -> Json | None:
    session.verify_knowledge_base(params.text_document.uri)
    cursor = session.cursor(params.text_document.uri, params.position)
    here = occurrence_at(*cursor) if cursor else None
    if here is None:
        return None
    edits = rename(here, params.new_name, session.workspace.importers_of(here.statement.file.store))
    rename_gaps.refuse_if_unread(session.workspace, here)
    result = session.workspace_edit(edits)
    for warning in rename_gaps.warnings(session.workspace, here, edits):
        session.tell(warning, types.MessageType.Warning)
    return result


@feature(types.TEXT_DOCUMENT_FORMATTING, urgency=Urgency.JOB)
def on_formatting(session: Session, params: types.DocumentFormattingParams) -> list[Json]:
    return _formatted(session, params.text_document.uri, None)


@feature(types.TEXT_DOCUMENT_RANGE_FORMATTING, urgency=Urgency.JOB)
def on_range_formatting(session: Session, params: types.DocumentRangeFormattingParams) -> list[Json]:
    return _formatted(session, params.text_document.uri, params.range)


def _formatted(session: Session, uri: str, where: types.Range | None) -> list[Json]:
    file = session.file(uri)
    if file is None:
        return []
    session.verify(file)
    start, end = session.positions.span(file.source, where) if where else (0, len(file.text))
    changes = formatting_changes(file, Budget(token=session.token))
    return [session.text_edit(Edit(file, change)) for change in changes if change.start <= end and start <= change.end]
