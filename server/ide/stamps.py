"""Tells, without reading a file, whether it may have changed since it was last read."""

import os
from time import time_ns

# File times move in steps, on FAT of two seconds. Within one, a second write can leave the same stamp.
_CLOCK_STEP_NS = 2_000_000_000


class Stamps:
    def __init__(self) -> None:
        self._stamps: dict[str, tuple[int, ...]] = {}

    def is_unchanged(self, key: str, status: os.stat_result | None) -> bool:
        return self._stamps.get(key) == _stamp(status)

    def note(self, key: str, status: os.stat_result | None) -> None:
        """With the status from before the file is read."""
        if status and abs(time_ns() - max(status.st_mtime_ns, status.st_ctime_ns)) < _CLOCK_STEP_NS:
            self.forget(key)
        else:
            self._stamps[key] = _stamp(status)

    def forget(self, key: str) -> None:
        self._stamps.pop(key, None)


def status_of(path: str) -> os.stat_result | None:
    try:
        return os.stat(path)
    except OSError:
        return None


def _stamp(status: os.stat_result | None) -> tuple[int, ...]:
    # The change time also shows new permissions, and a copy that kept its modification time.
    return (status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino) if status else ()
