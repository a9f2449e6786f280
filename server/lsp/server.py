"""Builds the server and runs it on the standard streams."""

import asyncio
import gc
import logging
import os
import sys
from collections.abc import Awaitable, Callable
from typing import Any

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer

from ...semantics.budget import CancellationToken, Cancelled
from ...semantics.errors import OntolensError
from ..ide.workspace import Workspace
from ..version import VERSION
from . import features
from .background import Background
from .client import Client
from .protocol import Protocol
from .registry import COMMANDS, FEATURES, Feature
from .scheduler import Scheduler, Urgency
from .session import Session, name_of

# How long the analysis thread may keep the interpreter while the protocol loop wants it.
_SWITCH_SECONDS = 0.0005


def serve(notation: str | None, isolated: bool) -> int:
    # The protocol gets the real standard output, and any stray print goes to standard error.
    output = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    logging.basicConfig(level=logging.WARNING, format="%(name)s: %(message)s")
    sys.setswitchinterval(_SWITCH_SECONDS)
    gc.enable()
    server, session = create_server(Workspace(notation, isolated))
    server.start_io(sys.stdin.buffer, output)
    if session.scratch:
        session.scratch.cleanup()
    return 0 if server.protocol.was_shut_down else 1  # pyright: ignore[reportAttributeAccessIssue]


def create_server(workspace: Workspace) -> tuple[LanguageServer, Session]:
    server = LanguageServer("ontolens", VERSION, protocol_cls=Protocol)
    session = Session(server, workspace)
    background = Background(session)
    scheduler = Scheduler(background)

    @server.feature(types.INITIALIZE)
    def initialize(params: types.InitializeParams) -> None:
        encoding = server.workspace.position_encoding
        session.meet(
            Client(params.capabilities, params.initialization_options), str(getattr(encoding, "value", encoding))
        )
        uris = [folder.uri for folder in params.workspace_folders or ()] or [server.workspace.root_uri or ""]
        session.set_folders([name_of(uri) for uri in uris])

    @server.feature(types.INITIALIZED)
    def initialized(_: types.InitializedParams) -> None:
        scheduler.start()
        if session.client.watches_files:
            # Any file may matter: `[files]` can name any extension, and folders come and go.
            options = {"watchers": [{"globPattern": "**/*"}]}
            watch = types.Registration("ontolens.files", types.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
            server.client_register_capability(types.RegistrationParams([watch]))

    features.register_all()
    for one in FEATURES:
        server.feature(one.method, one.options)(_scheduled(one, session, scheduler, background))
    for one in COMMANDS:
        server.command(one.method)(_taking_arguments(_scheduled(one, session, scheduler, background)))
    return server, session


def _taking_arguments(handle: Callable[[Any], Awaitable[Any]]) -> Callable[..., Awaitable[Any]]:
    async def spread(*arguments: Any) -> Any:
        return await handle(list(arguments))

    return spread


def _scheduled(
    feature: Feature, session: Session, scheduler: Scheduler, background: Background
) -> Callable[[Any], Awaitable[Any]]:
    async def handle(params: Any) -> Any:
        def work(token: CancellationToken) -> Any:
            if feature.urgency is Urgency.JOB:
                token = background.before_job(token)
            with session.working_for(token):
                return feature.handler(session, params)

        try:
            return await asyncio.wrap_future(scheduler.submit(feature.urgency, work))
        except Cancelled:
            raise JsonRpcException("the text changed meanwhile", types.LSPErrorCodes.ContentModified) from None
        except OntolensError as error:
            raise JsonRpcException(str(error), types.LSPErrorCodes.RequestFailed) from None

    return handle
