"""An object that lives in a child process."""

import weakref
from collections.abc import Callable
from typing import Any, Generic, TypeVar

from ..budget import Budget
from .process import ChildProcess

Engine = TypeVar("Engine")
T = TypeVar("T")

_MOST_IDLE = 4
# Oldest first. Whoever pops a child owns it, and that one step needs no lock between threads.
_idle: dict[object, ChildProcess] = {}


class IsolatedEngine(Generic[Engine]):
    """Its process starts on first use, waits for the next call, and is replaced if it has been killed.

    `build` and the methods must be importable, and their arguments and results must pickle. Once built, the engine
    can open no file or socket on Linux and macOS, so it must have imported all that it needs.
    """

    def __init__(self, build: Callable[[], Engine], memory: int) -> None:
        self._build = build
        self._memory = memory
        self._key = object()
        weakref.finalize(self, _dismiss, self._key)

    def call(self, method: Callable[..., T], *arguments: Any, budget: Budget) -> T:
        """Run `method(engine, *arguments)`. A `LimitError`'s message lacks its subject, such as "the query"."""
        child = _idle.pop(self._key, None)
        if child is None or not child.is_running:
            child = self._start(budget)
        try:
            return child.exchange((method, arguments), budget)
        finally:
            if child.is_running:
                _idle[self._key] = child
            for key in list(_idle)[:-_MOST_IDLE]:
                _dismiss(key)

    def close(self) -> None:
        _dismiss(self._key)

    def _start(self, budget: Budget) -> ChildProcess:
        child = ChildProcess(self._memory)
        try:
            child.build(self._build, budget)
        except BaseException:
            child.close()
            raise
        return child


def _dismiss(key: object) -> None:
    if child := _idle.pop(key, None):
        child.close()
