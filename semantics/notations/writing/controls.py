"""Keeps control characters out of converted text, wherever the target has an escape for them."""

import re

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


def escaped(text: str, target: str) -> str:
    """Our own notations and the functional syntax have no such escapes, so their strings stay as they are."""
    if target == "turtle":
        return _CONTROL.sub(lambda match: f"\\u{ord(match[0]):04X}", text)
    if target == "rdfxml":
        return _CONTROL.sub(lambda match: f"&#x{ord(match[0]):X};", text)
    return text


def in_comment(text: str) -> str:
    return _CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode(), text)
