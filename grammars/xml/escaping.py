"""Text as XML must write it, so that it is read back unchanged."""

import re

_IN_TEXT = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
_IN_VALUE = _IN_TEXT | {'"': "&quot;", "'": "&apos;", "\n": "&#10;", "\t": "&#9;"}
_SPECIAL_IN_TEXT = re.compile(f"[{''.join(_IN_TEXT)}]")
_SPECIAL_IN_VALUE = re.compile(f"[{''.join(_IN_VALUE)}]")

FORBIDDEN = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
"""The characters that XML 1.0 cannot hold, even as references."""


def escaped_text(text: str) -> str:
    return _SPECIAL_IN_TEXT.sub(lambda special: _IN_TEXT[special[0]], text)


def escaped_value(text: str) -> str:
    """For an attribute, in either kind of quotes."""
    return _SPECIAL_IN_VALUE.sub(lambda special: _IN_VALUE[special[0]], text)
