from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from ....semantics.reasoning.structural.questions import Answer
from .. import batch, terminal
from ..options import add_common, knowledge_base
from ..sources import source_lines
from ..status import CANNOT, NO, YES
from ..terminal import Line

EXAMPLE = "ontolens ask 'Surgeon <= Person' clinic.dl --explain"


def configure(parser: ArgumentParser) -> None:
    batch.add_question(
        parser, "SENTENCE", "`C ⊑ D`, `C ≐ D` or `c → C`, the same with <=, = and ->, or Manchester syntax"
    )
    add_common(parser)
    parser.add_argument("--explain", action="store_true", help="show what matched, and the sentences that it rests on")


def run(options: Namespace) -> int:
    question = batch.take_question(options)
    loaded = knowledge_base(options, hint=" ".join(question))
    if options.batch:
        return batch.answer_all(options, loaded.ask)
    with terminal.progress("Reasoning"):
        answer = loaded.ask(question[0], explain=options.explain or options.format == "json")
    terminal.answer(options.format, answer, _lines(answer, options.explain), answer.notes)
    return YES if answer.entailed else NO if answer.complete else CANNOT


def _lines(answer: Answer, explain: bool) -> Iterator[Line]:
    if not answer.entailed:
        yield [("no", "bold red") if answer.complete else ("unknown", "bold yellow"), f": {answer.reason}"]
        if answer.left_out:
            yield ["These might matter, but have errors (see `ontolens check`) or say more than our logic can:"]
            yield from source_lines(answer.left_out)
        return
    yield [("yes", "bold green")]
    if explain:
        yield from (["  ", (m.wanted, "bold"), " is accounted for by ", (m.matched_by, "bold")] for m in answer.matches)
        remark = "" if answer.minimal else " (there was no time to drop all that is not needed)"
        yield [f"It follows from{remark}:" if answer.because else "It holds in every knowledge base."]
        yield from source_lines(answer.because)
