"""The one place that reads users' files, and the one that writes them."""

import os
import stat
from contextlib import suppress
from typing import BinaryIO

from ...grammars.decoding import DecodingError, Encoding, decode
from ..base.errors import InputError

_CHUNK = 1 << 20


def shown(path: str) -> str:
    """The path as a message gives it: from the current folder if it is below that."""
    here = os.path.join(os.getcwd(), "")
    return path.removeprefix(here) if path != here else "."


def read_text(path: str, size_limit: int, label: str | None = None) -> tuple[str, Encoding]:
    label = label or shown(path)
    try:
        with open(path, "rb") as stream:
            size = os.fstat(stream.fileno()).st_size
            data = b"" if size > size_limit else stream.read(size + 1) if size else read_unsized(stream, size_limit)
    except OSError as error:
        raise InputError(f"{label}: {describe_failure(error)}") from None
    return decoded(data, size_limit, label, size)


def decoded(data: bytes, size_limit: int, label: str, size: int = 0) -> tuple[str, Encoding]:
    check_size(max(size, len(data)), size_limit, label)
    try:
        return decode(data)
    except DecodingError as error:
        raise InputError(f"{label}: {error}") from None


def check_size(size: int, size_limit: int, label: str) -> None:
    if size > size_limit:
        limit = f"{size_limit >> 20} MiB" if size_limit % (1 << 20) == 0 else f"{size_limit:,} bytes"
        raise InputError(f"{label}: is larger than {limit}; the limit is `file-size` under [limits]")


def write_text(path: str, text: str, encoding: Encoding, label: str | None = None) -> None:
    """Whatever happens, the file is left whole: old or new. Links and permissions stay."""
    label = label or shown(path)
    try:
        _replace(os.path.realpath(path), encoding.encode(text))
    except DecodingError as error:
        raise InputError(f"{label}: was not changed, because it {error}") from None
    except OSError as error:
        raise InputError(f"{label}: was not changed: {describe_failure(error)}") from None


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


def _replace(target: str, data: bytes) -> None:
    old = os.stat(target) if os.path.exists(target) else None
    if old and not stat.S_ISREG(old.st_mode):
        with open(target, "wb") as stream:  # A device or a pipe must not be replaced.
            stream.write(data)
        return
    if old and not os.access(target, os.W_OK):
        raise PermissionError(0, "it is read-only")
    # Hidden, so that one left by a killed process is never read as part of the knowledge base.
    scratch = os.path.join(os.path.dirname(target), f".ontolens-{os.urandom(6).hex()}.tmp")
    try:
        with open(scratch, "xb") as stream:
            if old:
                _copy_permissions(old, scratch)
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(scratch, target)
    finally:
        if os.path.exists(scratch):
            os.unlink(scratch)


def _copy_permissions(old: os.stat_result, path: str) -> None:
    if os.name == "posix":
        with suppress(PermissionError):  # Only root may give a file away.
            os.chown(path, old.st_uid, old.st_gid)
    os.chmod(path, stat.S_IMODE(old.st_mode))
