"""Markdown in which names and comments stay text."""

import re
from collections.abc import Iterable

from .display import displayable

_SPECIAL = re.compile(r"[\\`*_{}\[\]<>#|~&!$]|^[-+=]|(?<=\d)[.)]|:(?=//)|(?<=www)\.|@")
_BACKTICKS = re.compile("`+")
_MARKUP = re.compile(
    r"^(?P<fence>```+)\w*\n(?P<block>.*?)\n(?P=fence)$"
    r"|\\(?P<escaped>.)"
    r"|(?P<ticks>``+) (?P<padded>.*?) (?P=ticks)"
    r"|`(?P<code>[^`]*)`"
    r"|^(?P<indent> *)- "
    r"|\*+",
    re.MULTILINE | re.DOTALL,
)


def text(plain: str) -> str:
    return _SPECIAL.sub(lambda match: "\\" + match.group(), _one_line(plain))


def message(plain: str) -> str:
    """One of our own messages, in which backticks mark notation."""
    parts = re.split(r"`([^`]+)`", displayable(plain))
    return "".join(
        code(part) if n % 2 else _SPECIAL.sub(r"\\\g<0>", re.sub(r"\s+", " ", part)) for n, part in enumerate(parts)
    )


def code(plain: str) -> str:
    plain = _one_line(plain)
    fence = "`" * (_longest_run(plain) + 1)
    return f"{fence} {plain} {fence}" if "`" in plain else f"`{plain}`"


def block(plain: str, language: str = "") -> str:
    fence = "`" * max(3, _longest_run(plain) + 1)
    return f"{fence}{language}\n{displayable(plain)}\n{fence}"


def codes(names: Iterable[str], most: int = 12) -> str:
    names = list(names)
    shown = ", ".join(map(code, names[:most]))
    return shown if len(names) <= most else f"{shown} and {len(names) - most:,} more"


def bullets(items: list[str], most: int) -> str:
    return "\n".join([f"- {code(item)}" for item in items[:most]] + ["- …"] * (len(items) > most))


def as_plain_text(markdown: str) -> str:
    """Undoes what this module writes, and emphasis. It does not read Markdown in general."""

    def content(match: re.Match[str]) -> str:
        if match["indent"] is not None:
            return f"{match['indent']}• "
        return match["block"] or match["escaped"] or match["padded"] or match["code"] or ""

    return _MARKUP.sub(content, markdown)


def _one_line(plain: str) -> str:
    return displayable(" ".join(plain.split()))


def _longest_run(plain: str) -> int:
    return max(map(len, _BACKTICKS.findall(plain)), default=0)
