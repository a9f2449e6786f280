"""The one place that writes users' files. Each is left whole, old or new, and no one else's edit is overwritten."""

import os
import stat
from collections.abc import Callable
from contextlib import suppress
from io import FileIO

from ...grammars.decoding import DecodingError, Encoding
from ..base.errors import InputError
from ..base.snapshots import Snapshot
from .files import describe_failure
from .signals import stops_deferred


def write_text(path: str, text: str, encoding: Encoding, label: str, expected: Snapshot | None) -> None:
    """Refuses a file that is no longer as `expected`. Links and permissions stay."""
    try:
        data = encoding.encode(text)
        if os.path.exists(path) and not os.path.isfile(path):
            require_unchanged(path, label, expected)
            with open(path, "wb") as stream:  # A device or a pipe must not be replaced.
                stream.write(data)
        elif not _is_written_by_another_name(path, data):
            with stops_deferred():
                _write(os.path.realpath(path), data, label, lambda: require_unchanged(path, label, expected))
    except DecodingError as error:
        raise InputError(f"{label}: was not changed, because it {error}") from None
    except OSError as error:
        require_unchanged(path, label, expected)
        raise InputError(f"{label}: was not changed: {describe_failure(error)}") from None


def require_unchanged(path: str, label: str, expected: Snapshot | None) -> None:
    try:
        change = expected and expected.change_in(path)
    except OSError as error:
        raise InputError(f"{label}: was not changed: {describe_failure(error)}") from None
    if change:
        raise InputError(
            f"{label}: was {change} on disk while Ontolens ran, so it was left alone; run the command again"
        )


def _is_written_by_another_name(path: str, data: bytes) -> bool:
    """One run may reach a file through two of its hard links."""
    if not os.path.exists(path) or os.stat(path).st_nlink < 2:
        return False
    with open(path, "rb") as stream:
        return stream.read(len(data) + 1) == data


def _write(target: str, data: bytes, label: str, verify: Callable[[], None]) -> None:
    old = os.stat(target) if os.path.exists(target) else None
    if old and not os.access(target, os.W_OK):
        raise PermissionError(0, "it is read-only")
    # Hidden, so that one left by a killed process is never read as part of the knowledge base.
    scratch = os.path.join(os.path.dirname(target), f".ontolens-{os.urandom(6).hex()}.tmp")
    try:
        if old and old.st_nlink > 1:
            _overwrite(target, data, scratch, label, verify)
        else:
            _create(scratch, data, old)
            verify()
            os.replace(scratch, target)
    finally:
        if os.path.exists(scratch):
            os.unlink(scratch)


def _overwrite(target: str, data: bytes, backup: str, label: str, verify: Callable[[], None]) -> None:
    """A new file would part this name from its hard links. So write in place, with a copy to fall back on."""
    with FileIO(target, "r+") as stream:
        original = stream.readall()
        _create(backup, original, os.fstat(stream.fileno()))
        verify()
        try:
            # Growing comes first, so that a full disk shows before any old byte is gone.
            _write_at(stream, len(original), data[len(original) :])
            _fill(stream, data)
        except BaseException:
            _restore(stream, original, backup, label)
            raise


def _restore(stream: FileIO, original: bytes, backup: str, label: str) -> None:
    with suppress(OSError):
        stream.truncate(len(original))
        _fill(stream, original)
    with suppress(OSError):
        stream.seek(0)
        if stream.readall() == original:
            return
    kept = backup.removesuffix(".tmp") + ".old"
    os.replace(backup, kept)
    raise InputError(f"{label}: could be neither written nor put back; its old text is in {kept}")


def _fill(stream: FileIO, data: bytes) -> None:
    _write_at(stream, 0, data)
    stream.truncate(len(data))
    os.fsync(stream.fileno())


def _write_at(stream: FileIO, offset: int, data: bytes) -> None:
    stream.seek(offset)
    rest = memoryview(data)
    while rest:
        rest = rest[stream.write(rest) :]


def _create(path: str, data: bytes, like: os.stat_result | None) -> None:
    with open(path, "xb") as stream:
        if like:
            _copy_permissions(like, path)
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())


def _copy_permissions(old: os.stat_result, path: str) -> None:
    if os.name == "posix":
        with suppress(PermissionError):  # Only root may give a file away.
            os.chown(path, old.st_uid, old.st_gid)
    os.chmod(path, stat.S_IMODE(old.st_mode))
