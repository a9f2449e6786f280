"""One space between words, and further lines of a statement indented under its first."""

from ..formatting import Style

STYLE = Style(lambda before, token: before.text == "::" or token.text in ("::", ",", "."), lambda _token, _depth: 1, {})
