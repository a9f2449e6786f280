from lsprotocol import types

from ...ide.navigation import definition, references
from ..positions import Json
from ..registry import feature
from ..session import Session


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
