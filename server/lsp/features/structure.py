from lsprotocol import types

from ....semantics.base.budget import Budget
from ....semantics.store.source_file import SourceFile
from ...ide.structure import COLOURS, colours, folds, selections
from ..positions import Json
from ..registry import feature
from ..scheduler import Urgency
from ..session import Session

_LEGEND = types.SemanticTokensLegend(list(COLOURS), ["declaration"])
# Editors ask for all of a file's colours and folds after every edit. Past this size they get those of a range only.
_LARGEST = 1 << 20


@feature(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, _LEGEND, Urgency.JOB)
def on_all_tokens(session: Session, params: types.SemanticTokensParams) -> Json | None:
    file = session.file(params.text_document.uri)
    return _tokens(session, file, 0, len(file.text)) if file and len(file.text) <= _LARGEST else None


@feature(types.TEXT_DOCUMENT_SEMANTIC_TOKENS_RANGE, _LEGEND, Urgency.JOB)
def on_some_tokens(session: Session, params: types.SemanticTokensRangeParams) -> Json | None:
    file = session.file(params.text_document.uri)
    return _tokens(session, file, *session.positions.span(file.source, params.range)) if file else None


def _tokens(session: Session, file: SourceFile, start: int, end: int) -> Json:
    data: list[int] = []
    last_line = last_character = 0
    for first, last, colour, is_declaration in colours(file, start, end, Budget(token=session.token)):
        line, character = session.positions.position(file.source, first).values()
        step = character - last_character if line == last_line else character
        data += (
            line - last_line,
            step,
            session.positions.width(file.text[first:last]),
            COLOURS.index(colour),
            int(is_declaration),
        )
        last_line, last_character = line, character
    return {"data": data}


@feature(types.TEXT_DOCUMENT_FOLDING_RANGE, urgency=Urgency.JOB)
def on_folds(session: Session, params: types.FoldingRangeParams) -> list[Json]:
    file = session.file(params.text_document.uri)
    if file is None or len(file.text) > _LARGEST:
        return []
    # An editor keeps one fold for each line, so give it the longest.
    found: dict[int, Json] = {}
    for start, end, is_comment in sorted(folds(file, Budget(token=session.token)), key=lambda fold: fold.end):
        first, last = file.source.line_of(start), file.source.line_of(end)
        if first < last:
            found[first] = {"startLine": first, "endLine": last} | ({"kind": "comment"} if is_comment else {})
    return [found[line] for line in sorted(found)[: session.client.most_folds]]


@feature(types.TEXT_DOCUMENT_SELECTION_RANGE)
def on_selections(session: Session, params: types.SelectionRangeParams) -> list[Json] | None:
    file = session.file(params.text_document.uri)
    if file is None:
        return None
    found: list[Json] = []
    for position in params.positions:
        innermost: Json = {}
        for span in selections(file, session.positions.offset(file.source, position))[-100:]:
            innermost = {"range": session.positions.range(file.source, *span)} | (
                {"parent": innermost} if innermost else {}
            )
        found.append(innermost)
    return found
