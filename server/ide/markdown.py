"""Markdown in which names and comments stay text."""

import re
from collections.abc import Iterable

_SPECIAL = re.compile(r"[\\`*_{}\[\]<>#|~&!$]|^[-+=]|(?<=\d)[.)]|:(?=//)|(?<=www)\.|@")
_BACKTICKS = re.compile("`+")


def text(plain: str) -> str:
    return _SPECIAL.sub(lambda match: "\\" + match.group(), " ".join(plain.split()))


def message(plain: str) -> str:
    """One of our own messages, in which backticks mark notation."""
    parts = re.split(r"`([^`]+)`", plain)
    return "".join(
        code(part) if n % 2 else _SPECIAL.sub(r"\\\g<0>", re.sub(r"\s+", " ", part)) for n, part in enumerate(parts)
    )


def code(plain: str) -> str:
    plain = " ".join(plain.split())
    fence = "`" * (_longest_run(plain) + 1)
    return f"{fence} {plain} {fence}" if "`" in plain else f"`{plain}`"


def block(plain: str, language: str = "") -> str:
    fence = "`" * max(3, _longest_run(plain) + 1)
    return f"{fence}{language}\n{plain}\n{fence}"


def codes(names: Iterable[str], most: int = 12) -> str:
    names = list(names)
    shown = ", ".join(map(code, names[:most]))
    return shown if len(names) <= most else f"{shown} and {len(names) - most:,} more"


def bullets(items: list[str], most: int) -> str:
    return "\n".join([f"- {code(item)}" for item in items[:most]] + ["- …"] * (len(items) > most))


def _longest_run(plain: str) -> int:
    return max(map(len, _BACKTICKS.findall(plain)), default=0)
