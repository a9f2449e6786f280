"""Prints the answers to a pattern and their derivations, for `query`, `chase` and `net ask`."""

from collections.abc import Iterable, Iterator
from itertools import chain

from ...semantics.base.results import QueryResult
from ...semantics.base.wording import counted
from ...semantics.reasoning.chase.questions import DerivationStep
from ...semantics.store.labels import titled
from . import terminal
from .status import CANNOT, NO, YES
from .terminal import Line


def print_answers(output_format: str, result: QueryResult, after: Iterable[Line] = ()) -> int:
    terminal.answer(output_format, result, chain(_lines(result), after), result.notes)
    return CANNOT if not result.complete else YES if result.answers else NO


def derivation_lines(steps: Iterable[DerivationStep], labels: dict[str, str]) -> Iterator[Line]:
    for step in steps:
        place = f"  {step.source.file}:{step.source.line}" if step.source else ""
        fact = " ".join(titled(name, labels) for name in step.fact)
        yield ["  " * min(step.depth, 40), (fact, "bold"), (f"  {step.how}", "cyan"), (place, "dim")]


def _lines(result: QueryResult) -> Iterator[Line]:
    if not any(result.answers):
        yield ["yes" if result.answers else "no answers" if result.complete else "no answers so far"]
        return
    names = list(dict.fromkeys(name for answer in result.answers for name in answer))
    rows = [{name: titled(answer.get(name, ""), result.labels) for name in names} for answer in result.answers]
    widths = {name: max(len(name), *(len(row[name]) for row in rows)) + 2 for name in names}
    yield [(name.ljust(widths[name]), "bold") for name in names]
    yield from ([row[name].ljust(widths[name]) for name in names] for row in rows)
    yield [(counted(len(result.answers), "answer") + ("" if result.complete else " so far"), "dim")]
    for term, description in result.descriptions.items():
        yield [(term, "cyan"), f" is {description}" if description else " cannot be told apart from others"]
