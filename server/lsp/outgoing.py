"""Spells out control characters in whatever a message gives the client to show."""

import json
import re
from typing import Any

from ..ide.display import displayable

# JSON's escapes for all that `displayable` changes. Most messages have none, and are not parsed again.
_SUSPECT = re.compile(rb"\\(?:[bfr]|u(?:00[0189]|007f|202|206|d[89a-f]|fff))|\x7f")
_SHOWN = {"message", "title", "label", "detail", "tooltip", "documentation", "value", "name", "equivalents"}
_SHOWN_IN_REPORTS = {"summary", "remark", "markdown", "text", "code"}
# The client sends these back.
_VERBATIM = {"arguments", "data"}


def fit_to_show(body: bytes) -> bytes:
    """Edits and URIs stay as they are."""
    if not _SUSPECT.search(body):
        return body
    return json.dumps(_cleaned(json.loads(body), "")).encode()


def _cleaned(value: Any, key: str) -> Any:
    if isinstance(value, str):
        return displayable(value) if key in _SHOWN or key in _SHOWN_IN_REPORTS else value
    if isinstance(value, list):
        return [_cleaned(item, key) for item in value]
    if isinstance(value, dict):
        return {name: item if name in _VERBATIM else _cleaned(item, name) for name, item in value.items()}
    return value
