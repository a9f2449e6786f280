from lsprotocol import types

from ...ide.hover import hover
from ...ide.markdown import as_plain_text
from ..positions import Json
from ..registry import feature
from ..session import Session


@feature(types.TEXT_DOCUMENT_HOVER)
def on_hover(session: Session, params: types.HoverParams) -> Json | None:
    cursor = session.cursor(params.text_document.uri, params.position)
    found = hover(*cursor, session.moment()) if cursor else None
    if found is None:
        return None
    if session.client.renders_markdown_in_hover:
        contents = {"kind": "markdown", "value": found.markdown}
    else:
        contents = {"kind": "plaintext", "value": as_plain_text(found.markdown)}
    return {"contents": contents, "range": session.range(found.place)}
