from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from functools import partial

from ....semantics.base.wording import listed
from ....semantics.reasoning.results import Answer
from .. import batch, terminal
from ..options import add_common, add_reasoner, knowledge_base
from ..sources import source_lines
from ..status import CANNOT, NO, YES
from ..terminal import Line

EXAMPLE = "ontolens ask 'Surgeon <= Person' clinic.dl --explain"
_MOST_OBSTACLES = 10


def configure(parser: ArgumentParser) -> None:
    batch.add_question(
        parser, "SENTENCE", "`C ⊑ D`, `C ≐ D` or `c → C`, the same with <=, = and ->, or Manchester syntax"
    )
    add_common(parser)
    add_reasoner(parser)
    parser.add_argument("--explain", action="store_true", help="show a proof, and the lines that it rests on")
    parser.add_argument("--justifications", type=int, metavar="N", help="show up to N different minimal sets of lines")


def run(options: Namespace) -> int:
    question = batch.take_question(options)
    loaded = knowledge_base(options, hint=" ".join(question))
    explain = options.explain or options.justifications is not None
    most = 1 if options.justifications is None else options.justifications
    if options.batch:
        return batch.answer_all(options, partial(loaded.ask, justifications=most))
    with terminal.progress("Reasoning"):
        answer = loaded.ask(question[0], explain=explain or options.format == "json", justifications=most)
    terminal.answer(options.format, answer, _lines(answer, explain), answer.notes)
    return YES if answer.entailed else NO if answer.complete else CANNOT


def _lines(answer: Answer, explain: bool) -> Iterator[Line]:
    if not answer.entailed:
        yield [("no", "bold red") if answer.complete else ("unknown", "bold yellow"), f": {answer.reason}"]
        if answer.left_out:
            yield ["These might matter, but could not be used in full (`ontolens check` shows any errors in them):"]
            yield from source_lines(answer.left_out[:_MOST_OBSTACLES])
        if len(answer.left_out) > _MOST_OBSTACLES:
            yield [f"  and {len(answer.left_out) - _MOST_OBSTACLES:,} more; `--format json` lists them all"]
        return
    yield [("yes", "bold green"), *([] if answer.consistent else [": the knowledge base is inconsistent"])]
    if explain:
        yield from _proof(answer)
        yield from _justifications(answer)


def _proof(answer: Answer) -> Iterator[Line]:
    width = len(str(len(answer.proof)))
    for number, step in enumerate(answer.proof, 1):
        if step.premises:
            ground = f"by {listed(map(str, step.premises), most=len(step.premises))}"
        else:
            ground = f"{step.source.file}:{step.source.line}" if step.source else "always"
        yield [
            (f"  {number:>{width}}. ", "dim"),
            (step.sentence, "bold" if step.premises else ""),
            (f"  ({ground})", "dim"),
        ]


def _justifications(answer: Answer) -> Iterator[Line]:
    if not answer.because:
        yield ["It holds in every knowledge base."]
        return
    shown = {step.sentence for step in answer.proof}
    if len(answer.justifications) == 1 and all(source.text in shown for source in answer.because):
        return  # The proof has shown every line as it stands.
    remark = "" if answer.minimal else " (some of these may not be needed)"
    for number, sources in enumerate(answer.justifications):
        yield [f"{'It also follows' if number else 'It follows'} from{remark}:"]
        yield from source_lines(sources)
