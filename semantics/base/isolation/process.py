"""One child process, as its parent sees it."""

import os
import signal
import subprocess
import sys
import weakref
from concurrent.futures import Future, wait
from contextlib import ExitStack
from threading import Thread
from typing import IO, Any, cast

from ..budget import Budget
from ..errors import LimitError, OntolensError
from .memory import memory_of
from .messages import pack, receive, send

_POLL_SECONDS = 0.01
_TICKS_PER_POLL = 1000
_MIB = 1 << 20
_LIMIT = "the limit is `memory` under [limits]"
# Not `multiprocessing`, which would run the caller's main module again.
_PROGRAM = (
    f"import sys; sys.path[:] = sys.argv[3:]; from {__package__}.child import main; main(*map(int, sys.argv[1:3]))"
)

# Rust aborts when it is refused memory, and Linux kills the largest process when it has none left.
if sys.platform == "win32":
    _STACK_OVERFLOW, _NO_MEMORY = {0xC00000FD}, {0xC0000409, 0xC0000017}
else:
    _STACK_OVERFLOW, _NO_MEMORY = {-signal.SIGSEGV, -signal.SIGBUS, -signal.SIGILL}, {-signal.SIGABRT, -signal.SIGKILL}


class ChildProcess:
    """It is killed when it is closed or collected, and when an exchange is cut short."""

    def __init__(self, memory: int) -> None:
        self._memory = memory
        self._stack = min(max(memory // 16 // _MIB, 1), 128) * _MIB
        self._engine_pid: int | None = None
        self._resting_memory = 0
        self._pipes = ExitStack()
        try:
            self._process = self._start()
        except OSError as error:
            self._pipes.close()
            raise OntolensError(f"cannot start `{sys.executable}` as a child process: {error.strerror}") from None
        self._requests = self._pipes.enter_context(cast(IO[bytes], self._process.stdin))
        self._replies = self._pipes.enter_context(cast(IO[bytes], self._process.stdout))
        self.close = weakref.finalize(self, _end, self._process, self._pipes)
        _ALL.add(self)

    @property
    def is_running(self) -> bool:
        return self.close.alive and self._process.poll() is None

    def build(self, recipe: object, budget: Budget) -> None:
        """The memory that the engine holds afterwards does not count towards the limit."""
        # On Windows, the process that was started may be only a virtual environment's launcher.
        pid = self.exchange(recipe, budget)
        self._engine_pid, self._resting_memory = pid, memory_of(pid)

    def exchange(self, request: object, budget: Budget) -> Any:
        reply: Future[tuple[Any, BaseException | None]] = Future()
        courier = Thread(target=self._deliver, args=(pack(request), reply), daemon=True)
        budget.tick(_TICKS_PER_POLL)
        courier.start()
        try:
            while not wait([reply], _POLL_SECONDS).done:
                budget.tick(_TICKS_PER_POLL)
                if self._engine_pid and memory_of(self._engine_pid) - self._resting_memory > self._memory:
                    raise LimitError(f"needs more than {self._memory / _MIB:,g} MiB of memory; {_LIMIT}")
            if isinstance(reply.exception(), EOFError | OSError):
                raise self._cause_of_death(self._process.wait())
            result, error = reply.result()
            if isinstance(error, MemoryError):
                raise self._refused_memory()
            if isinstance(error, RecursionError):
                raise self._too_deep()
        except BaseException:
            self._process.kill()
            courier.join()  # It must be out of the pipes before their numbers can be reused.
            self.close()
            raise
        if error:
            raise error
        return result

    def disown(self) -> None:
        """In a fork of the parent, which must neither use the child, kill it, nor keep it alive."""
        self.close.detach()
        self._process.returncode = 0
        self._pipes.close()

    def _start(self) -> subprocess.Popen[Any]:
        with ExitStack() as handed_over:
            options: dict[str, Any]
            if sys.platform == "win32":
                lifeline, options = os.getpid(), {"creationflags": subprocess.CREATE_NO_WINDOW}
            else:
                lifeline, held_open = os.pipe()
                handed_over.callback(os.close, lifeline)
                self._pipes.callback(os.close, held_open)
                options = {"pass_fds": [lifeline]}
            folders = [str(folder) for folder in sys.path if folder]
            command = [sys.executable or "", "-P", "-c", _PROGRAM, str(lifeline), str(self._stack), *folders]
            pipe = subprocess.PIPE
            return subprocess.Popen(command, bufsize=0, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, **options)

    def _deliver(self, request: bytes, reply: Future[Any]) -> None:
        try:
            send(self._requests, request)
            reply.set_result(receive(self._replies))
        except Exception as error:
            reply.set_exception(error.with_traceback(None))

    def _cause_of_death(self, status: int) -> OntolensError:
        if status in _STACK_OVERFLOW:
            return self._too_deep()
        if status in _NO_MEMORY:
            return self._refused_memory()
        return OntolensError(f"the child process `{sys.executable}` ended with status {status} before it answered")

    def _too_deep(self) -> LimitError:
        return LimitError(f"is too long or nests too deeply for {self._stack // _MIB} MiB of stack; {_LIMIT}")

    def _refused_memory(self) -> LimitError:
        return LimitError(f"ran out of the system's memory before it used {self._memory / _MIB:,g} MiB; {_LIMIT}")


def _end(process: subprocess.Popen[bytes], pipes: ExitStack) -> None:
    process.kill()
    process.wait()
    pipes.close()


def _disown_all() -> None:
    for child in list(_ALL):
        child.disown()


_ALL: weakref.WeakSet[ChildProcess] = weakref.WeakSet()
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_disown_all)
