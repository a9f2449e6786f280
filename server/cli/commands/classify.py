from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from ....semantics.reasoning.outline import outline
from ....semantics.reasoning.results import INCONSISTENT, Classification, Neighbourhood
from ....semantics.store.labels import titled
from .. import terminal
from ..options import add_common, add_paths, add_reasoner, knowledge_base
from ..sources import INCONSISTENT_LINE, LEFT_OUT
from ..status import YES
from ..terminal import Line

EXAMPLE = "ontolens classify clinic.dl"
_DEEPEST_DRAWN = 40


def configure(parser: ArgumentParser) -> None:
    add_paths(parser)
    add_common(parser)
    add_reasoner(parser)
    parser.add_argument("--concept", metavar="CONCEPT", help="only where this name or expression falls")


def run(options: Namespace) -> int:
    loaded = knowledge_base(options, hint=options.concept or "")
    if options.concept is not None:
        with terminal.progress("Classifying"):
            place = loaded.locate(options.concept)
        notes = [*place.notes, *([] if place.complete else [LEFT_OUT])]
        terminal.answer(options.format, place, _neighbours(place), notes)
        return YES
    with terminal.progress("Classifying"):
        result = loaded.classify()
    terminal.answer(options.format, result, _tree(result), [] if result.complete else [LEFT_OUT])
    return YES


def _neighbours(place: Neighbourhood) -> Iterator[Line]:
    if INCONSISTENT in place.notes:
        yield INCONSISTENT_LINE
    if not place.satisfiable:
        yield [("unsatisfiable", "bold red"), ": it can have no members, and so lies under everything"]
    for heading in ("parents", "equivalents", "children", "instances"):
        for index, name in enumerate(getattr(place, heading)):
            yield [(f"{'' if index else heading:<13}", "cyan"), titled(name, place.labels)]


def _tree(classification: Classification) -> Iterator[Line]:
    if not classification.consistent:
        yield [
            ("The knowledge base is inconsistent", "bold red"),
            ", so every concept is empty. `ontolens check` says why.",
        ]
        return
    yield from _satisfiable(classification)
    if classification.unsatisfiable:
        yield [("Unsatisfiable:", "bold red")]
        yield from (["  ", titled(name, classification.labels)] for name in classification.unsatisfiable)


def _satisfiable(classification: Classification) -> Iterator[Line]:
    rails: list[str] = []
    for depth, names, individuals, is_repeat, is_last in outline(classification):
        branch = ""
        if depth > _DEEPEST_DRAWN:
            branch = f"{''.join(rails)}({depth} deep) "
        elif depth:
            branch = "".join(rails[: depth - 1]) + ("└─ " if is_last else "├─ ")
            rails[depth - 1 :] = ["   " if is_last else "│  "]
        label = "".join(f"  {classification.labels[name]}" for name in names if name in classification.labels)
        members = f"  {{{', '.join(individuals)}}}" if individuals else ""
        yield [
            (branch, "dim"),
            " ≐ ".join(names),
            (label, "dim"),
            (members, "cyan"),
            (" (see above)" * is_repeat, "dim"),
        ]
