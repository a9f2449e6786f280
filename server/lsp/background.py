"""What the server does between requests: lint, publish, follow the disk, reason, and publish again."""

import gc
from collections.abc import Callable
from time import monotonic

from ...semantics.budget import Budget, CancellationToken
from ...semantics.lint.linter import Linter
from ...semantics.model.store import Store
from ...semantics.project.loading import collection_paused
from .diagnostics import Publisher
from .session import Session

_POLL_SECONDS = 1.5
# Reasoning that ends this soon goes out with the other findings, in one message.
_PATIENCE_SECONDS = 0.02
_LARGE_BACKLOG = 5000


class Background:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._publisher = Publisher(session)
        self._next_poll = 0.0

    def __call__(self, token: CancellationToken) -> float | None:
        session = self._session
        self._check_all(token)
        polls = not session.client.watches_files
        if session.needs_rescan or (polls and monotonic() >= self._next_poll):
            self._rescan(token)
            self._check_all(token)
        return max(self._next_poll - monotonic(), 0) if polls else None

    def _rescan(self, token: CancellationToken) -> None:
        session, began = self._session, monotonic()
        before = {file: file.text for file in session.workspace.files.values()}
        try:
            session.workspace.rescan(Budget(token=token))
        finally:
            session.edited.update(f for f in session.workspace.files.values() if before.get(f) is not f.text)
        session.needs_rescan = False
        if {file.store for file in before}.difference(session.workspace.stores.values()):
            gc.unfreeze()  # A store has gone, and it is full of reference cycles.
        # A large tree is looked at less often, to keep polling to a tenth of the time.
        self._next_poll = monotonic() + min(max(_POLL_SECONDS, 10 * (monotonic() - began)), 30)

    def _check_all(self, token: CancellationToken) -> None:
        session = self._session
        edited = {file.store for file in session.edited}
        stores = sorted(session.workspace.stores.values(), key=lambda store: store not in edited)
        session.edited = {file for file in session.edited if session.workspace.files.get(file.identity) is file}
        self._publisher.publish_troubles()
        for store in stores:
            self._check(store, token)

    def _check(self, store: Store, token: CancellationToken) -> None:
        with collection_paused():
            linter = store.derived(Linter)
            is_large = linter.backlog > _LARGE_BACKLOG
            linter.refresh(Budget(token=token))
        if is_large:
            gc.freeze()  # Or the collector would walk the whole knowledge base in the middle of some keystroke.
        impatient = _Impatient(token, lambda: self._publisher.publish(store))
        linter.reason(Budget(store.config.limits.editor_seconds, impatient))
        self._publisher.publish(store)


class _Impatient(CancellationToken):
    """Does something once, if the work is still going on after a moment."""

    def __init__(self, inner: CancellationToken, action: Callable[[], None]) -> None:
        super().__init__()
        self._inner = inner
        self._action: Callable[[], None] | None = action
        self._deadline = monotonic() + _PATIENCE_SECONDS

    def checkpoint(self) -> None:
        if self._action and monotonic() > self._deadline:
            self._action()
            self._action = None
        self._inner.checkpoint()
