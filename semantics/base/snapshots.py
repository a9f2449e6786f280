"""Tells whether a file is still the one that was read. Sizes and times cannot: an edit may keep both."""

import os
from typing import NamedTuple


class Snapshot(NamedTuple):
    inode: int | None
    """None if there was no file."""
    content_hash: int | None = None
    """Comparable only within one process."""

    @staticmethod
    def of(status: os.stat_result, data: bytes) -> "Snapshot":
        return Snapshot(status.st_ino, hash(data))

    @staticmethod
    def take(path: str) -> "Snapshot":
        """Reading a pipe or a device would disturb it, so those count as no file."""
        if not os.path.isfile(path):
            return Snapshot(None)
        with open(path, "rb") as stream:
            return Snapshot.of(os.fstat(stream.fileno()), stream.read())

    def change_in(self, path: str) -> str | None:
        """What has happened to the file since: `created`, `deleted`, `changed` or `replaced`."""
        now = Snapshot.take(path)
        if now == self:
            return None
        if None in (self.inode, now.inode):
            return "created" if self.inode is None else "deleted"
        return "changed" if now.content_hash != self.content_hash else "replaced"
