"""Cuts the client's stream into messages, and finds its footing again after a damaged one."""

import re
from typing import BinaryIO

# Not anchored at the start: a body that had no usable header runs into the header of the next message.
_LENGTH = re.compile(rb"content-length[ \t]*:[ \t]*([0-9]{1,9})\s*\Z", re.IGNORECASE)
_LONGEST_HEADER = 100


def read_body(stream: BinaryIO) -> bytes | None:
    """None once the client has gone."""
    length = None
    while line := stream.readline():
        if match := _LENGTH.search(line[-_LONGEST_HEADER:]):
            length = int(match[1])
        elif length is not None and not line.strip():
            body = stream.read(length)
            return body if len(body) == length else None
    return None
