"""How long work may take, and how to stop it early."""

from math import inf
from time import monotonic

from .errors import LimitError

OUT_OF_MEMORY = "ran out of memory; lower `file-size` or `chase-facts` under [limits]"

_TICKS_PER_CHECK = 64


class Cancelled(Exception):
    """Nobody wants the result any more."""


class CancellationToken:
    """Lets another thread stop a question that is being answered."""

    def __init__(self) -> None:
        self.cancelled = False

    def cancel(self) -> None:
        self.cancelled = True

    def checkpoint(self) -> None:
        if self.cancelled:
            raise Cancelled


class Budget:
    """Long loops call `tick` where their state is consistent, since it may raise or let other work run."""

    __slots__ = ("_countdown", "_deadline", "_seconds", "_token")

    def __init__(self, seconds: float | None = None, token: CancellationToken | None = None) -> None:
        self._seconds = seconds
        self._deadline = None if seconds is None else monotonic() + seconds
        self._token = token
        self._countdown = 1

    def at_most(self, seconds: float = inf) -> "Budget":
        """A budget for an optional part of the work, which leaves time for the rest."""
        left = seconds if self._deadline is None else (self._deadline - monotonic()) / 2
        return Budget(min(seconds, left), self._token)

    def uninterrupted(self) -> "Budget":
        """The same deadline, for a short stretch in which no other work may be let in."""
        budget = Budget(self._seconds)
        budget._deadline = self._deadline
        return budget

    def tick(self, work: int = 1) -> None:
        self._countdown -= work
        if self._countdown <= 0:
            self._countdown = _TICKS_PER_CHECK
            self.check()

    def check(self) -> None:
        if self._token is not None:
            self._token.checkpoint()
        if self._deadline is not None and monotonic() > self._deadline:
            raise LimitError(f"stopped after {self._seconds:g} s; the limit is `seconds` under [limits]")
