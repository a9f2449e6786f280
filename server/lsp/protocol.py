"""pygls's protocol, less the parts that we do ourselves."""

from typing import Any

from cattrs import Converter
from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol

# pygls keeps a copy of each document, slowly, and splits its lines at form feeds.
_OURS = (types.TEXT_DOCUMENT_DID_OPEN, types.TEXT_DOCUMENT_DID_CHANGE, types.TEXT_DOCUMENT_DID_CLOSE)
_SENT_AS_JSON = (types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS,)


class Protocol(LanguageServerProtocol):
    def __init__(self, server: LanguageServer, converter: Converter) -> None:
        super().__init__(server, converter)
        for method in _OURS:
            del self.fm.builtin_features[method]

    @property
    def was_shut_down(self) -> bool:
        return self._shutdown

    def get_message_type(self, method: str) -> type[Any] | None:
        return None if method in _SENT_AS_JSON else super().get_message_type(method)
