"""How an answer of a net came about, down to the arcs and general statements that it rests on."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...logic.atoms import Fact
from ...notations.pnet.general import General
from ...notations.pnet.lattice import TOP
from ...notations.pnet.net import Arc
from ...store.statement import Statement
from .deduction import Deduction, as_arc
from .drafting import HIDDEN


class Step(NamedTuple):
    depth: int
    arc: tuple[str, str, str]
    how: str
    statement: Statement | None
    """None also for an arc that a program added."""


class Explainer:
    def __init__(self, deduction: Deduction, visible: Sequence[Arc]) -> None:
        """The deduction must be traced."""
        self._deduction = deduction
        self._stated = {deduction.fact(arc): arc for arc in reversed(visible)}

    def steps(self, facts: Sequence[Fact]) -> Iterator[Step]:
        """Each fact, then what it rests on, one level deeper."""
        shown: set[Fact] = set()
        firings: set[object] = set()
        pending = [(0, fact) for fact in reversed(dict.fromkeys(facts))]
        while pending:
            depth, fact = pending.pop()
            if arc := self._stated.get(fact):
                yield Step(
                    depth, as_arc(fact), "stated" if arc.space == TOP else f"stated in {arc.space}", arc.statement
                )
                continue
            rule, premises, _ = self._deduction.chase.reasons[fact]
            is_repeated = (rule, premises) in firings
            firings.add((rule, premises))
            if fact[0].startswith(HIDDEN):  # It only sets off a nested statement, so what gave it takes its place.
                pending += ((depth, premise) for premise in reversed(premises) if not is_repeated)
            elif fact in shown:
                yield Step(depth, as_arc(fact), "see above", None)
            else:
                shown.add(fact)
                if isinstance(rule.source, General):
                    how, statement = f"by general statement {rule.source.node.name}", rule.source.arc.statement
                else:
                    how, statement = "by subset", None
                    premises = (*premises, self._deduction.fact(rule.source)) if rule.source else premises
                yield Step(depth, as_arc(fact), f"{how}, as above" if is_repeated else how, statement)
                pending += ((depth + 1, premise) for premise in reversed(dict.fromkeys(premises)) if not is_repeated)
