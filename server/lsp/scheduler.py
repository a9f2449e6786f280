"""Runs all analysis on one thread, so that the protocol loop never waits and nothing needs a lock.

Long work calls `Budget.tick` often. At a tick it answers the quick requests that have come in, and it
stops if a change is waiting.
"""

import logging
import threading
from collections import deque
from collections.abc import Callable
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress
from enum import Enum, auto
from typing import Any, NamedTuple, TypeVar

from ...semantics.base.budget import CancellationToken, Cancelled

T = TypeVar("T")

_log = logging.getLogger(__name__)


class Urgency(Enum):
    EDIT = auto()
    """Changes the text. It cancels a job, whose answer would be stale."""
    CHANGE = auto()
    """Changes the workspace otherwise. A job starts again after it."""
    READ = auto()
    """Quick, and safe in the middle of other work."""
    JOB = auto()
    """May be long. It goes before the background work, which carries on afterwards."""


class Escalation(Exception):
    """Raised by a read that finds it must change the workspace. Its `work` runs next in its place, as a change."""

    def __init__(self, work: Callable[[CancellationToken], Any]) -> None:
        super().__init__()
        self.work = work


class _Task(NamedTuple):
    urgency: Urgency
    work: Callable[[CancellationToken], Any]
    future: Future[Any]


class _Yielding(CancellationToken):
    def __init__(self, scheduler: "Scheduler", task: _Task | None) -> None:
        super().__init__()
        self._scheduler = scheduler
        self._task = task

    def checkpoint(self) -> None:
        self._scheduler.make_way(self._task)


class Scheduler:
    def __init__(self, background: Callable[[CancellationToken], float | None]) -> None:
        """`background` runs when nothing else is waiting, and says in how many seconds to run it again."""
        self._background = background
        self._queue: deque[_Task] = deque()
        self._arrival = threading.Condition()
        self._thread = threading.Thread(target=self._serve, name="analysis", daemon=True)

    def start(self) -> None:
        """Once only, however often a client says that it is initialized."""
        if self._thread.ident is None:
            self._thread.start()

    def submit(self, urgency: Urgency, work: Callable[[CancellationToken], T]) -> Future[T]:
        """Cancelling the future stops the work, even once it has begun."""
        task = _Task(urgency, work, Future())
        with self._arrival:
            self._queue.append(task)
            self._arrival.notify()
        return task.future

    def make_way(self, running: _Task | None) -> None:
        while self._queue:
            with self._arrival:
                waiting = (t for t in self._queue if running is None or t.urgency is not Urgency.JOB)
                task = next(waiting, None)
                if task is None:
                    break
                if task.urgency is not Urgency.READ:
                    if running and task.urgency is Urgency.CHANGE:
                        self._queue.insert(self._queue.index(task) + 1, running)
                    raise Cancelled
                self._queue.remove(task)
            self._run(task)
        if running and running.future.cancelled():
            raise Cancelled

    def _serve(self) -> None:
        while True:
            while self._queue:
                with self._arrival:
                    task = self._queue.popleft()
                self._run(task)
            pause = None
            try:
                pause = self._background(_Yielding(self, None))
            except Cancelled:
                continue
            except Exception:
                _log.exception("background analysis failed")
            with self._arrival:
                self._arrival.wait_for(lambda: self._queue, pause)

    def _run(self, task: _Task) -> None:
        if task.future.cancelled():
            return
        token = _Yielding(self, task) if task.urgency is Urgency.JOB else CancellationToken()
        try:
            outcome, settle = task.work(token), task.future.set_result
        except Escalation as escalation:
            with self._arrival:
                self._queue.appendleft(_Task(Urgency.CHANGE, escalation.work, task.future))
            return
        except Exception as error:
            with self._arrival:
                if task in self._queue:
                    return
            outcome, settle = error, task.future.set_exception
        with suppress(InvalidStateError):  # The client has cancelled it meanwhile.
            settle(outcome)
