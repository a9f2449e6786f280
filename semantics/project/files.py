"""The one place that reads users' files."""

import os
import stat
from typing import BinaryIO

from ...grammars.decoding import DecodingError, Encoding, decode
from ..base.errors import InputError
from ..base.snapshots import Snapshot

_CHUNK = 1 << 20


def shown(path: str) -> str:
    """The path as a message gives it: from the current folder if it is below that."""
    here = os.path.join(os.getcwd(), "")
    return path.removeprefix(here) if path != here else "."


def read_text(path: str, size_limit: int, label: str | None = None) -> tuple[str, Encoding]:
    label = label or shown(path)
    return decoded(read_bytes(path, size_limit, label)[0], size_limit, label)


def read_bytes(path: str, size_limit: int, label: str) -> tuple[bytes, Snapshot | None]:
    """A pipe or a device has no snapshot."""
    try:
        with open(path, "rb") as stream:
            status = os.fstat(stream.fileno())
            size = status.st_size
            check_size(size, size_limit, label)
            data = stream.read(size + 1) if size else read_unsized(stream, size_limit)
    except OSError as error:
        raise InputError(f"{label}: {describe_failure(error)}") from None
    return data, Snapshot.of(status, data) if stat.S_ISREG(status.st_mode) else None


def decoded(
    data: bytes, size_limit: int, label: str, stated: str | None = None, has_sigils: bool = True
) -> tuple[str, Encoding]:
    check_size(len(data), size_limit, label)
    try:
        return decode(data, stated, has_sigils)
    except DecodingError as error:
        raise InputError(f"{label}: {error}") from None


def check_size(size: int, size_limit: int, label: str) -> None:
    if size > size_limit:
        limit = f"{size_limit >> 20} MiB" if size_limit % (1 << 20) == 0 else f"{size_limit:,} bytes"
        raise InputError(f"{label}: is larger than {limit}; the limit is `file-size` under [limits]")


def describe_failure(error: OSError) -> str:
    if isinstance(error, FileNotFoundError):
        return "no such file or folder"
    return (error.strerror or str(error)).lower()


def read_unsized(stream: BinaryIO, size_limit: int) -> bytes:
    """Past the limit, if there is more. A pipe tells no size, and one `read` would set aside the whole limit."""
    data = bytearray()
    while len(data) <= size_limit and (chunk := stream.read(_CHUNK)):
        data += chunk
    return bytes(data)
