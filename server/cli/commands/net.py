from argparse import ArgumentParser, Namespace
from collections.abc import Iterator

from ....semantics.api.knowledge_base import load
from ....semantics.api.net import ExplainedAnswers, Net, NetView
from ....semantics.base.errors import OntolensError
from .. import batch, terminal
from ..answers import derivation_lines, print_answers
from ..options import add_common
from ..status import NO, YES
from ..terminal import Line

EXAMPLE = "ontolens net ask '?b assailant Fido victim ?who' dogs.pnet --from SW"
_QUESTIONS = {"view": "", "members": "SET", "formula": "NAME", "ask": "PATTERN"}


def configure(parser: ArgumentParser) -> None:
    parser.usage = "\n       ".join(
        f"%(prog)s {name} {word} FILE [options]".replace("  ", " ") for name, word in _QUESTIONS.items()
    )
    meaning = "what is visible; a set's members; a general statement or space in logic; arcs with ?variables"
    parser.add_argument("question", choices=_QUESTIONS, help=meaning)
    parser.add_argument("words", nargs="*", metavar="… FILE", help="what is asked about, then the net")
    add_common(parser)
    parser.add_argument(
        "--from", dest="space", default="SA", metavar="SPACE", help="look from this space (default: SA)"
    )
    parser.add_argument("--batch", metavar="FILE", help="with ask: one PATTERN a line; prints JSON lines")
    parser.add_argument("--explain", action="store_true", help="with ask: show how each answer follows")


def run(options: Namespace) -> int:
    if (options.batch or options.explain) and options.question != "ask":
        raise OntolensError(f"{'--batch' if options.batch else '--explain'} goes with `net ask`")
    expected = f"{'' if options.batch else _QUESTIONS[options.question]} FILE".split()
    if len(options.words) != len(expected):
        raise OntolensError(f"expected `net {options.question} {' '.join(expected)}`")
    with terminal.progress("Loading"):
        loaded = load(options.words[-1], notation=options.notation)
        net = loaded.net()
    terminal.write_notes(loaded.notes)
    if options.batch:
        ask = net.explain if options.explain else net.ask
        return batch.answer_all(options, lambda pattern: ask(pattern, options.space))
    if options.explain:
        explained = net.explain(options.words[0], options.space)
        return print_answers(options.format, explained, _derivations(explained))
    if options.question == "ask":
        return print_answers(options.format, net.ask(options.words[0], options.space))
    if options.question == "view":
        view = net.view(options.space)
        terminal.answer(options.format, view, _view(view))
        return YES
    key, value = _lookup(net, options)
    if options.format == "json":
        terminal.write_json({key: value})
    else:
        terminal.write([line] for line in ([value] if isinstance(value, str) else value))
    return YES if value else NO


def _lookup(net: Net, options: Namespace) -> tuple[str, str | list[str]]:
    ask = net.members if options.question == "members" else net.formula
    return options.question, ask(options.words[0], options.space)


def _derivations(result: ExplainedAnswers) -> Iterator[Line]:
    for answer, steps in zip(result.answers, result.derivations, strict=True):
        yield [""]
        if answer:
            yield [(", ".join(f"{name} = {value}" for name, value in answer.items()) + ", because", "dim")]
        yield from derivation_lines(steps, {})


def _view(view: NetView) -> Iterator[Line]:
    yield [("spaces  ", "bold"), ", ".join(view.spaces)]
    yield [("nodes   ", "bold"), ", ".join(view.nodes)]
    for number, (source, label, target) in enumerate(view.arcs):
        yield [("        " if number else "arcs    ", "bold"), source, (f" {label} ", "cyan"), target]
