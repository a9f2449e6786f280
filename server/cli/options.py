"""The arguments that commands share, and the knowledge base that they name."""

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable

from ...semantics import notations
from ...semantics.api.knowledge_base import KnowledgeBase, load_all, only_one
from . import terminal


def add_paths(parser: ArgumentParser) -> None:
    parser.add_argument("paths", nargs="*", metavar="PATH", help="files or folders (default: the current folder)")


def add_common(parser: ArgumentParser, formats: Iterable[str] = ("text", "json")) -> None:
    choices = list(formats)
    parser.add_argument("--format", choices=choices, default=choices[0], help="default: %(default)s")
    parser.add_argument("--notation", choices=notations.NAMES, help="read the named files as this notation")
    parser.add_argument("--isolated", action="store_true", help="make each file a knowledge base of its own")


def comma_separated(text: str) -> list[str]:
    return [item.strip() for item in text.split(",") if item.strip()]


def knowledge_base(options: Namespace, hint: str = "", notation: str = "") -> KnowledgeBase:
    """Where a folder holds several, the one that has most of the names in the hint, and then the notation."""
    with terminal.progress("Loading"):
        found = load_all(options.paths or ["."], notation=options.notation, isolated=options.isolated)
    if len(found) > 1:
        words = set(re.findall(r"[^\s,()\[\]:]+", hint))
        scores = [(sum(word in one for word in words), notation in one.notations) for one in found]
        found = [one for one, score in zip(found, scores, strict=True) if score == max(scores)]
    chosen = only_one(found)
    terminal.write_notes(chosen.notes)
    return chosen
