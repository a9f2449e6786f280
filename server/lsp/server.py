"""Builds the server and runs it on the standard streams."""

import asyncio
import gc
import logging
import os
import sys
from collections.abc import Awaitable, Callable
from concurrent.futures import Future
from contextlib import suppress
from functools import partial
from typing import Any, BinaryIO, cast

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer

from ...semantics.base.budget import OUT_OF_MEMORY, CancellationToken, Cancelled
from ...semantics.base.errors import OntolensError
from ..ide.workspace import Workspace
from ..version import VERSION
from . import features
from .background import Background
from .client import Client
from .protocol import Protocol, is_worth_logging
from .registry import COMMANDS, FEATURES, Feature
from .scheduler import Escalation, Scheduler, Urgency
from .session import Outdated, Session
from .transport import Writer, read_body
from .uris import name_of

# How long the analysis thread may keep the interpreter while the protocol loop wants it.
_SWITCH_SECONDS = 0.0005


def serve(notation: str | None, isolated: bool) -> int:
    # The protocol gets the real standard output, and any stray print goes to standard error.
    output = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    logging.basicConfig(level=logging.WARNING, format="%(name)s: %(message)s")
    logging.getLogger("pygls.protocol.json_rpc").addFilter(is_worth_logging)
    sys.setswitchinterval(_SWITCH_SECONDS)
    gc.enable()
    server, session = create_server(Workspace(notation, isolated))
    protocol = cast(Protocol, server.protocol)
    protocol.set_writer(Writer(output), include_headers=False)
    with suppress(KeyboardInterrupt, SystemExit):  # pygls raises the last on `exit`.
        asyncio.run(_listen(server, protocol, sys.stdin.buffer))
    if session.scratch:
        session.scratch.cleanup()
    return 0 if protocol.was_shut_down else 1


async def _listen(server: LanguageServer, protocol: Protocol, stream: BinaryIO) -> None:
    loop = asyncio.get_running_loop()
    while (body := await loop.run_in_executor(server.thread_pool, read_body, stream)) is not None:
        protocol.receive(body)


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
        cast(Protocol, server.protocol).is_initialized = True

    @server.feature(types.INITIALIZED)
    def initialized(_: types.InitializedParams) -> None:
        scheduler.start()
        if session.client.watches_files:
            # Any file may matter: `[files]` can name any extension, and folders come and go.
            options = {"watchers": [{"globPattern": "**/*"}]}
            watch = types.Registration("ontolens.files", types.WORKSPACE_DID_CHANGE_WATCHED_FILES, options)
            server.client_register_capability(types.RegistrationParams([watch])).add_done_callback(on_registration)

    def on_registration(answer: Future[None]) -> None:
        if not answer.cancelled() and answer.exception() is None:
            scheduler.submit(Urgency.READ, note_watching)

    def note_watching(_: CancellationToken) -> None:
        session.is_watched = True
        session.ask_for_rescan()  # Nobody reports a change made between the first scan and now.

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
        def answer(token: CancellationToken) -> Any:
            if feature.urgency is Urgency.JOB:
                token = background.before_job(token)
            with session.working_for(token):
                return feature.handler(session, params)

        def mend_and_answer(outdated: Outdated, token: CancellationToken) -> Any:
            return session.answer_after(outdated, partial(answer, token))

        def work(token: CancellationToken) -> Any:
            try:
                return answer(token)
            except Outdated as outdated:
                if feature.urgency is Urgency.READ:  # It may be running in the middle of other work.
                    raise Escalation(partial(mend_and_answer, outdated)) from None
                return mend_and_answer(outdated, token)

        try:
            return await asyncio.wrap_future(scheduler.submit(feature.urgency, work))
        except Cancelled:
            raise JsonRpcException("the text changed meanwhile", types.LSPErrorCodes.ContentModified) from None
        except OntolensError as error:
            raise JsonRpcException(str(error), types.LSPErrorCodes.RequestFailed) from None
        except MemoryError:
            raise JsonRpcException(OUT_OF_MEMORY, types.LSPErrorCodes.RequestFailed) from None

    return handle
