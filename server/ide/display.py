"""Text from users' files, made safe to show: an editor in a terminal may pass control codes on."""

import re

from ...semantics.answers.drawing.text import visible

_ALL_BUT_LAYOUT = re.compile(r"[^\t\r\n]+|\r(?!\n)")


def displayable(text: str) -> str:
    """Tabs and line breaks stay. Other control characters are spelt out, as in `\\x1b`."""
    return _ALL_BUT_LAYOUT.sub(lambda match: visible(match.group()), text)
