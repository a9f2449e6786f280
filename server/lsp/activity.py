"""Tells the client that the server is busy: progress while it loads, and a status for our own extension."""

import os
from uuid import uuid4

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer

from .client import Client

_NOTICEABLE_BYTES = 300_000


class Activity:
    def __init__(self, server: LanguageServer, client: Client) -> None:
        self._server = server
        self._client = client
        self._loaded = 0
        self._token: str | None = None
        self._is_working = False

    def loading(self, path: str, size: int) -> None:
        is_first_to_notice = self._loaded < _NOTICEABLE_BYTES <= self._loaded + size
        self._loaded += size
        if is_first_to_notice:
            self.working()
            self._begin_progress()
        if self._token:
            self._server.work_done_progress.report(
                self._token, types.WorkDoneProgressReport(message=os.path.basename(path))
            )

    def working(self) -> None:
        self._set_status(is_working=True)

    def idle(self) -> None:
        if self._token:
            self._server.work_done_progress.end(self._token, types.WorkDoneProgressEnd())
            self._server.work_done_progress.tokens.pop(self._token, None)
        self._token, self._loaded = None, 0
        self._set_status(is_working=False)

    def _begin_progress(self) -> None:
        if self._client.shows_progress:
            token = str(uuid4())
            try:
                self._server.work_done_progress.create(token).result(timeout=1)
            except (TimeoutError, JsonRpcException):
                return
            self._server.work_done_progress.begin(token, types.WorkDoneProgressBegin("Loading the knowledge base"))
            self._token = token

    def _set_status(self, is_working: bool) -> None:
        if self._client.wants_status and is_working != self._is_working:
            self._server.protocol.notify("ontolens/status", {"state": "working" if is_working else "idle"})
        self._is_working = is_working
