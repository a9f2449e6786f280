from lsprotocol import types

from ...ide.hover import hover
from ..positions import Json
from ..registry import feature
from ..session import Session


@feature(types.TEXT_DOCUMENT_HOVER)
def on_hover(session: Session, params: types.HoverParams) -> Json | None:
    cursor = session.cursor(params.text_document.uri, params.position)
    found = hover(*cursor, session.moment()) if cursor else None
    if found is None:
        return None
    contents = {"kind": session.client.hover_format, "value": found.markdown}
    return {"contents": contents, "range": session.range(found.place)}
