import re

from lsprotocol import types

from ....semantics.logic.names import Kind
from ....semantics.store.notation import Snippet
from ....semantics.store.source_file import SourceFile
from ...ide.completion import Completions, complete, site_at
from ...ide.display import displayable
from ...ide.term_completion import Candidate
from ..positions import Json
from ..registry import feature
from ..session import Session

_ITEM_KINDS = {Kind.CONCEPT: types.CompletionItemKind.Class, Kind.RELATION: types.CompletionItemKind.Property}
_PLACEHOLDER = re.compile(r"\$\{\d+:([^}]*)\}|\$\d+")


@feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=list("(£&$§[:?\\")))
def on_completion(session: Session, params: types.CompletionParams) -> Json | None:
    cursor = session.cursor(params.text_document.uri, params.position)
    found = complete(*cursor) if cursor else None
    if cursor is None or found is None:
        return None
    where = session.positions.range(cursor[0].source, found.start, found.end)
    items = [_name_item(session, cursor[0], found, name) for name in found.names]
    items += (_snippet_item(session, snippet, where) for snippet in found.snippets)
    # Names are cut short and matched here, so the client must ask again as the word grows.
    return {"isIncomplete": True, "items": [item | {"sortText": f"{n:04}"} for n, item in enumerate(items)]}


@feature(types.TEXT_DOCUMENT_SIGNATURE_HELP, types.SignatureHelpOptions(trigger_characters=[" "]))
def on_signature_help(session: Session, params: types.SignatureHelpParams) -> Json | None:
    cursor = session.cursor(params.text_document.uri, params.position)
    site = site_at(*cursor)[1] if cursor else None
    if site is None or site.signature is None:
        return None
    label, parameters, active, meaning = site.signature
    spans, end = [], 0
    for parameter in parameters:
        start = label.index(parameter, end)
        end = start + len(parameter)
        offsets = [session.positions.width(label[:offset]) for offset in (start, end)]
        spans.append(offsets if session.client.takes_label_offsets else parameter)
    signature = {"label": label, "documentation": _unmarked(meaning), "parameters": [{"label": span} for span in spans]}
    return {"signatures": [signature], "activeSignature": 0, "activeParameter": max(active, 0)}


def _name_item(session: Session, file: SourceFile, found: Completions, name: Candidate) -> Json:
    where = session.positions.range(file.source, found.start, name.end or found.end)
    item = {
        "label": name.label,
        "kind": _item_kind(session, name.kind),
        "detail": name.detail,
        "filterText": name.filter_text,
        "textEdit": {"range": where, "newText": name.label + name.comment},
    }
    is_titled = name.title and session.client.takes_label_details
    return item | {"labelDetails": {"description": displayable(name.title)}} if is_titled else item


def _item_kind(session: Session, kind: Kind) -> types.CompletionItemKind:
    best = _ITEM_KINDS.get(kind, types.CompletionItemKind.Constant)
    return best if best in session.client.completion_kinds else types.CompletionItemKind.Value


def _unmarked(meaning: str) -> str:
    """These fields are plain text in every client."""
    return meaning.replace("`", "")


def _snippet_item(session: Session, snippet: Snippet, where: Json) -> Json:
    item = {"label": snippet.label, "kind": types.CompletionItemKind.Keyword, "detail": _unmarked(snippet.meaning)}
    if session.client.expands_snippets:
        edit = {"range": where, "newText": snippet.body}
        return item | {"textEdit": edit, "insertTextFormat": types.InsertTextFormat.Snippet}
    return item | {"textEdit": {"range": where, "newText": _PLACEHOLDER.sub(r"\1", snippet.body)}}
