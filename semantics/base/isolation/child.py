"""The program that a child process runs: it builds one engine, then calls its methods on request."""

import os
import signal
import threading
from collections.abc import Callable
from functools import partial
from typing import IO, Any

from ..errors import OntolensError
from . import confinement
from .messages import pack, receive, send


def main(lifeline: int, stack_bytes: int) -> None:
    confinement.exit_with_parent(lifeline)
    confinement.crash_quietly()
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent decides what Ctrl-C stops.
    requests, replies = (os.fdopen(os.dup(number), mode, 0) for number, mode in ((0, "rb"), (1, "wb")))
    os.dup2(2, 1)  # What an engine prints must not pass for a reply.
    # The size of the main thread's stack differs between systems, and cannot be chosen.
    threading.stack_size(stack_bytes)
    worker = threading.Thread(target=_serve, args=(requests, replies))
    worker.start()
    worker.join()


def _serve(requests: IO[bytes], replies: IO[bytes]) -> None:
    """It ends with the error of a closed pipe."""
    engine: Any = None

    def build() -> int:
        nonlocal engine
        engine = receive(requests)()
        confinement.forbid_new_files_and_sockets()
        return os.getpid()

    send(replies, _reply(build))
    while True:
        method, arguments = receive(requests)
        send(replies, _reply(partial(method, engine, *arguments)))


def _reply(work: Callable[[], object]) -> bytes:
    """A result and an error, one of which is None."""
    try:
        return pack((work(), None))
    except (OntolensError, MemoryError, RecursionError) as error:
        return pack((None, error.with_traceback(None)))
    except BaseException as error:  # A panic in Rust is no `Exception`.
        return pack((None, OntolensError(" ".join(f"the engine failed: {type(error).__name__}: {error}".split()))))
