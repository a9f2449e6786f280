"""pygls's protocol, less the parts that we do ourselves."""

import json
import logging
from enum import Enum
from typing import Any, cast

from cattrs import Converter
from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol

# pygls keeps a copy of each document, slowly, and splits its lines at form feeds.
_OURS = (types.TEXT_DOCUMENT_DID_OPEN, types.TEXT_DOCUMENT_DID_CHANGE, types.TEXT_DOCUMENT_DID_CLOSE)
_SENT_AS_JSON = (types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS, types.WORKSPACE_APPLY_EDIT)

_log = logging.getLogger(__name__)


class Protocol(LanguageServerProtocol):
    def __init__(self, server: LanguageServer, converter: Converter) -> None:
        super().__init__(server, converter)
        for method in _OURS:
            del self.fm.builtin_features[method]
        for kind in vars(types).values():
            if isinstance(kind, type) and issubclass(kind, Enum):
                converter.register_structure_hook(kind, _known_or_raw)
        self.is_initialized = False

    @property
    def was_shut_down(self) -> bool:
        return self._shutdown

    def get_message_type(self, method: str) -> type[Any] | None:
        return None if method in _SENT_AS_JSON else super().get_message_type(method)

    def receive(self, body: bytes) -> None:
        """pygls leaves a request that it cannot read unanswered, and the client would wait for ever."""
        try:
            data = json.loads(body)
        except (ValueError, RecursionError):
            self._refuse(None, types.ErrorCodes.ParseError, "a message is not valid JSON")
            return
        data = data if isinstance(data, dict) else {}
        method, identifier = data.get("method"), data.get("id")
        identifier = identifier if type(identifier) in (int, str) else None
        is_response = method is None and identifier is not None and ("result" in data or "error" in data)
        if data.get("jsonrpc") != self.VERSION or not (isinstance(method, str) or is_response):
            self._refuse(identifier, types.ErrorCodes.InvalidRequest, "a message is not one of JSON-RPC 2.0")
        elif not self.is_initialized and not is_response and method not in (types.INITIALIZE, types.EXIT):
            self._refuse(identifier, types.ErrorCodes.ServerNotInitialized, f"`{method}` came before `initialize`")
        elif method and identifier is not None and self._shutdown:
            self._refuse(identifier, types.ErrorCodes.InvalidRequest, "the server has been shut down")
        elif method == types.INITIALIZE and (self.is_initialized or identifier is None):
            self._refuse(identifier, types.ErrorCodes.InvalidRequest, "`initialize` must be requested once")
        elif method and identifier is not None and not self._handles(method):
            self._refuse(identifier, types.ErrorCodes.MethodNotFound, f"unknown method `{method}`")
        else:
            self._deliver(data, None if is_response else identifier)

    def _handle_notification(self, method_name: str, params: Any) -> None:
        """pygls files the future of a notification as it does a request's, but never takes it out again."""
        before = set(self._request_futures)
        super()._handle_notification(method_name, params)
        for key in self._request_futures.keys() - before:
            self._request_futures[key].add_done_callback(lambda _, key=key: self._request_futures.pop(key, None))

    def _handles(self, method: str) -> bool:
        return method in self.fm.builtin_features or method in self.fm.features

    def _deliver(self, data: dict[str, Any], request: int | str | None) -> None:
        try:
            self.handle_message(cast(Any, self.structure_message(data)))
        except Exception:
            message = f"`{data['method']}` has malformed parameters" if "method" in data else "a response is malformed"
            self._refuse(request, types.ErrorCodes.InvalidParams, message)

    def _refuse(self, request: int | str | None, code: int, message: str) -> None:
        if request is None:
            _log.warning("ignored: %s", message)
        else:
            self._send_response(request, error=types.ResponseError(code, message))


def _known_or_raw(value: Any, kind: type[Enum]) -> Any:
    """The specification lets a newer client send values that we do not know."""
    try:
        return kind(value)
    except ValueError:
        return value


def is_worth_logging(record: logging.LogRecord) -> bool:
    """pygls logs a traceback even for bad input, of which the client or the log is told in one line anyway."""
    error = record.exc_info[1] if record.exc_info else None
    return not isinstance(error, JsonRpcException) and not str(record.msg).startswith("Unable to deserialize")
