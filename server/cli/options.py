"""The arguments that commands share, and the knowledge base that they name."""

import re
from argparse import ArgumentParser, Namespace
from collections.abc import Iterable

from ...semantics import notations
from ...semantics.api.knowledge_base import KnowledgeBase, load_candidates, nets_last, only_one
from ...semantics.base.config import REASONERS
from ...semantics.base.wording import listed
from ...semantics.project.files import shown
from . import terminal


def add_paths(parser: ArgumentParser) -> None:
    parser.add_argument("paths", nargs="*", metavar="PATH", help="files or folders (default: the current folder)")


def add_common(parser: ArgumentParser, formats: Iterable[str] = ("text", "json")) -> None:
    choices = list(formats)
    parser.add_argument("--format", choices=choices, default=choices[0], help="default: %(default)s")
    parser.add_argument("--notation", choices=notations.NAMES, help="read the named files as this notation")
    parser.add_argument("--isolated", action="store_true", help="make each file a knowledge base of its own")


def add_reasoner(parser: ArgumentParser) -> None:
    meaning = "fast: our own alone; full: rustdl too; auto, the default: rustdl where it matters and is quick"
    parser.add_argument("--reasoner", choices=REASONERS, help=meaning)


def comma_separated(text: str) -> list[str]:
    return [item.strip() for item in text.split(",") if item.strip()]


def knowledge_base(options: Namespace, hint: str = "", notation: str = "", reads_nets: bool = False) -> KnowledgeBase:
    """Where a folder holds several, the one that has most of the names in the hint, and then the notation.

    A net is taken only if there is nothing else, or if the command reads nets and the hint fits it best.
    """
    with terminal.progress("Loading"):
        found = load_candidates(options.paths or ["."], options.notation, options.isolated)
    preferred = nets_last(found)
    nets = [one for one in found if one not in preferred]
    found = found if reads_nets else preferred
    if len(found) > 1:
        words = set(re.findall(r"[^\s,()\[\]:]+", hint))
        words |= set(re.findall(r"'[^']+'|<[^<>\s]+>|\w+:\w+", hint)) | {hint}
        scores = [(sum(word in one for word in words), notation in one.notations) for one in found]
        found = [one for one, score in zip(found, scores, strict=True) if score == max(scores)]
    chosen = only_one(nets_last(found))
    chosen.reasoner = getattr(options, "reasoner", None) or chosen.reasoner
    terminal.write_notes(chosen.notes)
    if nets and not hint:
        left_out = listed((shown(net.files[0]) for net in nets), most=4)
        terminal.write_notes([f"a net is a knowledge base of its own, so this leaves out {left_out}"])
    if chosen.notations == ["pnet"] and not reads_nets:
        terminal.write_notes(["this command does not reason with a net; ask `ontolens net`"])
    return chosen
