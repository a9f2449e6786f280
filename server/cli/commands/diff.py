import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from typing import Any

from ....semantics.answers.diff.difference import Difference
from ....semantics.api.pairing import pairs_of
from ....semantics.store.labels import titled
from .. import terminal
from ..diff_markdown import differs, markdown, summary
from ..options import add_common, add_reasoner
from ..sources import LEFT_OUT
from ..status import CANNOT, NO, YES
from ..terminal import Line

EXAMPLE = "ontolens diff old/house.ontule house.ontule --format markdown"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help="the earlier version: a file or a folder")
    parser.add_argument("new", metavar="NEW", help="the later version")
    add_common(parser, ("text", "json", "markdown"))
    add_reasoner(parser)


def run(options: Namespace) -> int:
    with terminal.progress("Comparing"):
        pairs, notes = pairs_of(options.old, options.new, options.notation, options.isolated)
        for version in (version for pair in pairs for version in (pair.old, pair.new)):
            version.reasoner = options.reasoner or version.reasoner
        results = {pair.name if len(pairs) > 1 else "": pair.old.diff(pair.new) for pair in pairs}
    notes += dict.fromkeys(note for pair in pairs for note in (*pair.old.notes, *pair.new.notes))
    if any(result.left_out for result in results.values()):
        notes.append(LEFT_OUT)
    if options.format == "json":
        terminal.write_json(_json(results) | {"notes": notes})
    elif options.format == "markdown":
        sys.stdout.write(markdown(results, notes))
    else:
        terminal.write(_lines(results))
    for note in notes:
        terminal.note(f"note: {note}")
    if any(map(differs, results.values())):
        return NO
    return YES if all(result.complete for result in results.values()) else CANNOT


def _json(results: dict[str, Difference]) -> dict[str, Any]:
    whole: dict[str, Any] = {"gained": [], "lost": [], "labels": {}, "iris": {}, "complete": True, "left_out": []}
    whole |= {"unsatisfiable": [], "satisfiable": [], "consistent": {"old": True, "new": True}}
    for base, result in results.items():
        part = result.to_json()
        for key in ("gained", "lost", "left_out"):
            whole[key] += [item | {"base": base} for item in part[key]] if base else part[key]
        for key in ("unsatisfiable", "satisfiable"):
            whole[key] += part[key]
        whole["consistent"] = {age: holds and part["consistent"][age] for age, holds in whole["consistent"].items()}
        whole["labels"] |= result.labels
        whole["iris"] |= result.iris
        whole["complete"] &= result.complete
    return whole


def _lines(results: dict[str, Difference]) -> Iterator[Line]:
    for base, result in results.items():
        if base and differs(result):
            yield [(f"{base}:", "bold")]
        for sign, colour, names, state in (
            ("!", "red", result.unsatisfiable, "unsatisfiable"),
            ("+", "green", result.satisfiable, "satisfiable"),
        ):
            yield from ([(f"{sign} {titled(name, result.labels)} is now {state}", colour)] for name in names)
        for sign, colour, entailments in (("-", "red", result.lost), ("+", "green", result.gained)):
            for one in sorted(entailments, key=lambda one: not one.direct):
                labels = [
                    f"{name}: {result.labels[name]}" for name in (one.subject, one.concept) if name in result.labels
                ]
                remarks = ", ".join(labels if one.direct else ["indirect", *labels])
                yield [(f"{sign} {one.sentence}", colour), (f"  ; {remarks}" if remarks else "", "dim")]
    yield [(summary(results.values()), "bold")]
