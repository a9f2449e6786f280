from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from ....semantics.reasoning.chase.questions import ChaseResult, Derivation
from .. import terminal
from ..answers import derivation_lines
from ..options import add_common, add_paths, add_reasoner, knowledge_base
from ..status import CANNOT, NO, YES
from ..terminal import Line

EXAMPLE = "ontolens chase match.etalog --explain 'Goal #1 hasAgent ?who'"


def configure(parser: ArgumentParser) -> None:
    add_paths(parser)
    add_reasoner(parser)
    add_common(parser)
    parser.add_argument("--new", action="store_true", help="only the facts that were derived")
    parser.add_argument("--explain", metavar="FACT", help="show how this fact, written in Etalog, was derived")


def run(options: Namespace) -> int:
    loaded = knowledge_base(options, hint=options.explain or "", notation="etalog")
    with terminal.progress("Running the rules"):
        result = loaded.derivation(options.explain) if options.explain else loaded.chase(only_new=options.new)
    if isinstance(result, Derivation):
        terminal.answer(options.format, result, _derivation(result), result.notes)
        return YES if result.holds else NO if result.complete else CANNOT
    terminal.answer(options.format, result, _etalog(result), result.notes)
    return CANNOT if not result.complete else NO if result.conflicts else YES


def _etalog(result: ChaseResult) -> Iterator[Line]:
    if not result.complete:
        yield ["// This is incomplete."]
    yield from ([line] for line in result.to_etalog().split("\n")[:-1])
    yield from ([(f"// {name}: {label}", "dim")] for name, label in result.labels.items())


def _derivation(result: Derivation) -> Iterator[Line]:
    if not result.holds:
        yield ["It does not follow." if result.complete else "It has not been derived, but the chase is incomplete."]
    yield from derivation_lines(result.derivation, result.labels)
