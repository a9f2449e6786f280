from lsprotocol import types

from ....semantics.store.places import at
from ...ide.navigation import definition, highlights, references
from ..positions import Json
from ..registry import feature
from ..session import Session

_MOST_HIGHLIGHTS = 1000


@feature(types.TEXT_DOCUMENT_DEFINITION)
def on_definition(session: Session, params: types.DefinitionParams) -> list[Json] | None:
    cursor = session.cursor(params.text_document.uri, params.position)
    place = definition(*cursor) if cursor else None
    return [session.location(place)] if place else None


@feature(types.TEXT_DOCUMENT_REFERENCES)
def on_references(session: Session, params: types.ReferenceParams) -> list[Json]:
    cursor = session.cursor(params.text_document.uri, params.position)
    places = references(*cursor, params.context.include_declaration) if cursor else []
    return [session.location(place) for place in places]


@feature(types.TEXT_DOCUMENT_DOCUMENT_HIGHLIGHT)
def on_highlight(session: Session, params: types.DocumentHighlightParams) -> list[Json]:
    cursor = session.cursor(params.text_document.uri, params.position)
    uses = highlights(*cursor) if cursor else []
    kinds = (types.DocumentHighlightKind.Read, types.DocumentHighlightKind.Write)
    return [
        {"range": session.range(at(*use)), "kind": kinds[use.mention.role.is_head]} for use in uses[:_MOST_HIGHLIGHTS]
    ]
