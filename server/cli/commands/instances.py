from argparse import ArgumentParser, Namespace

from ....semantics.store.labels import titled
from .. import terminal
from ..options import add_common, add_paths, add_reasoner, knowledge_base
from ..sources import INCONSISTENT_LINE, LEFT_OUT
from ..status import CANNOT, NO, YES

EXAMPLE = "ontolens instances '[EXISTS 1 :Child]' clinic.dl"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("concept", metavar="CONCEPT", help="an atom or any concept expression")
    add_paths(parser)
    add_common(parser)
    add_reasoner(parser)


def run(options: Namespace) -> int:
    loaded = knowledge_base(options, hint=options.concept)
    with terminal.progress("Reasoning"):
        result = loaded.instances(options.concept)
    notes = [*result.notes, *([] if result.complete else [LEFT_OUT])]
    names = ([titled(name, result.labels)] for name in result.instances)
    terminal.answer(options.format, result, names if result.consistent else [INCONSISTENT_LINE, *names], notes)
    return YES if result.instances else NO if result.complete else CANNOT
