"""Names as a picture shows them."""

import re

_INVISIBLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_LONGEST = 120


def visible(text: str) -> str:
    """Control characters are spelt out, as in `\\x1b`."""
    return _INVISIBLE.sub(lambda match: match.group().encode("unicode_escape").decode(), text)


def caption(text: str) -> str:
    return visible(text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…")
