"""Cuts the client's stream into messages, finds its footing after a damaged one, and outlasts the client."""

import re
from contextlib import suppress
from typing import BinaryIO

from .outgoing import fit_to_show

# Not anchored at the start: a body that had no usable header runs into the header of the next message.
_LENGTH = re.compile(rb"content-length[ \t]*:[ \t]*([0-9]{1,9})\s*\Z", re.IGNORECASE)
_LONGEST_HEADER = 100


def read_body(stream: BinaryIO) -> bytes | None:
    """None once the client has gone."""
    length = None
    with suppress(OSError):  # Some editors give us sockets, which report a reset where a pipe would just end.
        while line := stream.readline():
            if match := _LENGTH.search(line[-_LONGEST_HEADER:]):
                length = int(match[1])
            elif length is not None and not line.strip():
                body = stream.read(length)
                return body if len(body) == length else None
    return None


class Writer:
    """Drops what cannot be sent. pygls would report the failure to the client, fail again, and never end."""

    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream

    def write(self, data: bytes) -> None:
        """Takes a message without its header."""
        body = fit_to_show(data)
        with suppress(OSError, ValueError):
            self._stream.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
            self._stream.flush()

    def close(self) -> None:
        with suppress(OSError):
            self._stream.close()
