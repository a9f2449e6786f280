"""How a derived fact came about, down to statements."""

from collections.abc import Iterator
from typing import NamedTuple

from ...logic import axioms as ax
from ...logic.atoms import Fact
from ...store.statement import Statement
from .world import World

_HOW = {
    ax.Subclass: "subclass",
    ax.Subrelation: "subrelation",
    ax.Inverse: "inverse",
    ax.Functional: "functional relation",
}


class Step(NamedTuple):
    depth: int
    fact: Fact
    how: str
    statement: Statement | None


def derivation(world: World, facts: list[Fact]) -> Iterator[Step]:
    """Each fact, then what it rests on, one level deeper. The world must be traced."""
    shown: set[Fact] = set()
    firings: set[object] = set()
    pending = [(0, fact) for fact in reversed(facts)]
    while pending:
        depth, fact = pending.pop()
        reason = world.chase.reasons.get(fact)
        if fact in world.stated or reason is None:
            yield Step(depth, fact, "stated", world.stated[fact].statement if fact in world.stated else None)
        elif fact in shown:
            yield Step(depth, fact, "see above", None)
        else:
            shown.add(fact)
            source = reason.rule.source
            how = (
                f"rule {source.name}".strip() if isinstance(source, ax.Implication) else _HOW.get(type(source), "Thing")
            )
            how = f"merged by {how}" if reason.is_merge else f"by {how}"
            firing = (source, *reason.premises)
            yield Step(depth, fact, f"{how}, as above" if firing in firings else how, source and source.statement)
            if firing not in firings:
                firings.add(firing)
                pending += ((depth + 1, premise) for premise in reversed(dict.fromkeys(reason.premises)))
