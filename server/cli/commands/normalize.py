from argparse import ArgumentParser, Namespace

from .. import terminal
from ..options import add_common, add_paths, knowledge_base
from ..status import YES

EXAMPLE = "ontolens normalize '[AND Surgeon Parent]' clinic.dl --steps"


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("concept", metavar="CONCEPT", help="an atom or any concept expression")
    add_paths(parser)
    add_common(parser)
    parser.add_argument("--steps", action="store_true", help="show each step that changes something")


def run(options: Namespace) -> int:
    result = knowledge_base(options, hint=options.concept).normalize(options.concept, steps=options.steps)
    steps: list[terminal.Line] = [line for s in result.steps for line in ([(s.step, "cyan")], ["   ", s.concept])]
    lines = [*steps, [("normal form", "cyan")], ["   ", result.normal_form]] if steps else [[result.normal_form]]
    terminal.answer(options.format, result, lines, result.notes)
    return YES
