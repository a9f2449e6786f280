"""What the server does between requests: lint, publish, follow the disk, reason, and publish again."""

import gc
from collections.abc import Callable
from contextlib import nullcontext, suppress
from functools import partial
from time import monotonic
from weakref import WeakSet

from ...semantics.base.budget import Budget, CancellationToken
from ...semantics.base.errors import LimitError
from ...semantics.base.memory import collection_paused
from ...semantics.lint.linter import Linter
from ...semantics.store.store import Store
from ..ide.inference import outlook
from .diagnostics import Publisher
from .session import Session

_POLL_SECONDS = 1.5
_LONGEST_POLL_SECONDS = 30
# A large tree is looked at less often, to keep polling to this much of the time.
_SHARE_OF_TIME = 0.1
_SHARE_OF_TIME_IF_WATCHED = 0.02
# Reasoning that ends this soon goes out with the other findings, in one message.
_PATIENCE_SECONDS = 0.3
# The same where it is unlikely to: the knowledge base is large, or the last reasoning took longer.
_LITTLE_PATIENCE_SECONDS = 0.005
# The full reasoner takes a process and maybe seconds, so it waits for a pause in the typing.
_QUIET_SECONDS = 0.5
_LARGE_TEXT = 100_000
_LARGE_BACKLOG = 5000
_FREEZES_BETWEEN_COLLECTIONS = 10


class Background:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._publisher = Publisher(session)
        self._next_poll = 0.0
        self._last_scan_seconds = 0.0
        self._freezes = 0
        self._quiet_from = 0.0
        self._slow: WeakSet[Store] = WeakSet()

    def __call__(self, token: CancellationToken) -> float | None:
        session = self._session
        self._check_all(token)
        if session.needs_rescan or session.workspace.is_plan_outdated or monotonic() >= self._next_poll:
            self._rescan(token)
            self._check_all(token)
        if session.needs_rescan:  # The client told of another change at one of the checkpoints.
            return 0
        session.activity.idle()
        is_quiet = monotonic() >= self._quiet_from
        if is_quiet:
            self._reason_fully(token)
        if session.needs_rescan:
            return 0
        return max((self._next_poll if is_quiet else min(self._next_poll, self._quiet_from)) - monotonic(), 1e-3)

    def _reason_fully(self, token: CancellationToken) -> None:
        for store in self._stores():
            linter = store.derived(Linter)
            if not linter.is_fully_reasoned:
                with suppress(LimitError):  # So that the next hover finds it worked out.
                    outlook(store, Budget(store.config.limits.editor_seconds, token))
                before = linter.rounds_of_reasoning
                linter.reason_fully(Budget(store.config.limits.editor_seconds, token))
                if linter.rounds_of_reasoning != before:
                    self._publisher.publish(store)
                    self._refresh_annotations(store, was_edit=False)

    def _rescan(self, token: CancellationToken) -> None:
        """Polling never stops: a client that watches files may see only some of ours, and does not say which."""
        began = monotonic()
        self._next_poll = began + _POLL_SECONDS
        self._session.rescan(token)
        # The quicker of two scans, since one that loaded files says little about the next.
        seconds, self._last_scan_seconds = self._last_scan_seconds, monotonic() - began
        share = _SHARE_OF_TIME_IF_WATCHED if self._session.is_watched else _SHARE_OF_TIME
        pause = min(seconds, self._last_scan_seconds) / share
        self._next_poll = monotonic() + min(max(_POLL_SECONDS, pause), _LONGEST_POLL_SECONDS)

    def before_job(self, token: CancellationToken) -> CancellationToken:
        """Lint first, since the job may be long. With the token returned, the findings go out if it is."""
        stores = [store for store in self._stores() if any(file.store is store for file in self._session.edited)]
        for store in stores:
            self._lint(store, token)
        return _Impatient(token, partial(self._publish_early, stores), _LITTLE_PATIENCE_SECONDS * 10)

    def _stores(self) -> list[Store]:
        """The edited ones first."""
        session = self._session
        session.edited = {file for file in session.edited if session.workspace.files.get(file.identity) is file}
        edited = {file.store for file in session.edited}
        return sorted(session.workspace.stores.values(), key=lambda store: store not in edited)

    def _check_all(self, token: CancellationToken) -> None:
        self._publisher.publish_troubles()
        self._check_documents_behind()
        for store in self._stores():
            linter = self._lint(store, token)
            was_reasoned = linter.is_reasoned
            if not was_reasoned:
                self._reason(store, linter, token)
            self._publisher.publish(store)
            if not was_reasoned:
                self._quiet_from = monotonic() + _QUIET_SECONDS
                self._refresh_annotations(store, was_edit=True)

    def _check_documents_behind(self) -> None:
        """A file that is open twice with two texts has findings for each. Nothing else runs while they are swapped."""
        session = self._session
        for document in session.documents.differing():
            file = session.workspace.files.get(document.key)
            if file and (file in session.edited or not file.store.derived(Linter).is_reasoned):
                with session.documents.briefly_in_front(document):
                    if swapped := session.workspace.files.get(document.key):
                        self._lint(swapped.store, CancellationToken()).reason(Budget(_PATIENCE_SECONDS))
                        self._publisher.publish_file(swapped)

    def _reason(self, store: Store, linter: Linter, token: CancellationToken) -> None:
        is_slow = store in self._slow or sum(len(file.text) for file in store.files.values()) > _LARGE_TEXT
        patience, began = _LITTLE_PATIENCE_SECONDS if is_slow else _PATIENCE_SECONDS, monotonic()
        if is_slow and store.has_owl:  # Its reasoners go for long stretches without a checkpoint.
            self._publisher.publish(store)
        is_first_of_large = is_slow and store.has_owl and not linter.rounds_of_reasoning
        try:
            impatient = _Impatient(token, partial(self._publish_early, [store]), patience)
            with collection_paused() if is_first_of_large else nullcontext():
                linter.reason(Budget(store.config.limits.editor_seconds, impatient))
            if is_first_of_large:
                self._freeze()
            self._slow.discard(store)
        finally:
            if monotonic() - began > _PATIENCE_SECONDS:
                self._slow.add(store)

    def _lint(self, store: Store, token: CancellationToken) -> Linter:
        with collection_paused():
            linter = store.derived(Linter)
            is_large = linter.backlog > _LARGE_BACKLOG
            linter.refresh(Budget(token=token))
        if is_large:
            self._freeze()
        return linter

    def _freeze(self) -> None:
        """Or the collector would walk the whole knowledge base in the middle of some keystroke."""
        self._freezes += 1
        if self._freezes % _FREEZES_BETWEEN_COLLECTIONS == 0:  # What was frozen before may be garbage by now.
            gc.unfreeze()
            gc.collect()
        gc.freeze()

    def _publish_early(self, stores: list[Store]) -> None:
        self._session.activity.working()
        for store in stores:
            self._publisher.publish(store)

    def _refresh_annotations(self, store: Store, was_edit: bool) -> None:
        """A client asks again by itself only for the document that was edited."""
        session = self._session
        if session.documents.differing():  # Its requests would swap the two texts, which would bring us back here.
            return
        if (len(store.files) > 1 or not was_edit) and any(map(session.document, store.files.values())):
            for method in session.client.refreshes:
                session.server.protocol.send_request(method)


class _Impatient(CancellationToken):
    """Does something once, if the work is still going on after a moment."""

    def __init__(self, inner: CancellationToken, action: Callable[[], None], seconds: float) -> None:
        super().__init__()
        self._inner = inner
        self._action: Callable[[], None] | None = action
        self._deadline = monotonic() + seconds

    def checkpoint(self) -> None:
        if self._action and monotonic() > self._deadline:
            self._action()
            self._action = None
        self._inner.checkpoint()
