"""How a derived fact came about, down to statements."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...base.budget import Budget
from ...logic.atoms import Fact
from ...logic.axioms import EquivalentClasses
from ...logic.extras import Implication
from ...store import told
from ...store.sources import Citation
from ...store.statement import Stated, Statement
from .theory import name_of
from .world import World

_HOW = {
    told.Subclass: "subclass",
    told.Subrelation: "subrelation",
    told.Inverse: "inverse",
    told.Functional: "functional relation",
}


class Step(NamedTuple):
    depth: int
    fact: Fact
    how: str
    statement: Statement | None


def derivation(world: World, facts: list[Fact], budget: Budget) -> Iterator[Step]:
    """Each fact, then what it rests on, one level deeper. The world must be traced."""
    shown: set[Fact] = set()
    firings: set[object] = set()
    pending = [(0, fact) for fact in reversed(facts)]
    while pending:
        depth, fact = pending.pop()
        reason = world.chase.reasons.get(fact)
        is_new = fact not in world.stated and fact not in shown and reason is None
        if grounds := is_new and world.descriptions and world.descriptions.grounds(fact, budget):
            shown.add(fact)
            yield from _by_descriptions(depth, fact, grounds.citations)
            pending += ((depth + 1, premise) for premise in reversed(grounds.facts))
        elif fact in world.stated or (reason is None and fact not in shown):
            yield Step(depth, fact, "stated", world.stated[fact].statement if fact in world.stated else None)
        elif fact in shown or reason is None:
            yield Step(depth, fact, "see above", None)
        else:
            shown.add(fact)
            source = reason.rule.source
            how = (
                f"rule {name_of(reason.rule)}".strip()
                if isinstance(source, Stated)
                else _HOW.get(type(source), "Thing")
            )
            how = f"merged by {how}" if reason.is_merge else f"by {how}"
            firing = (source, *reason.premises)
            yield Step(depth, fact, f"{how}, as above" if firing in firings else how, source and source.statement)
            if firing not in firings:
                firings.add(firing)
                citations, premises = _without_probes(world, reason.premises, budget)
                yield from _by_descriptions(depth, fact, citations, is_first=False)
                pending += ((depth + 1, premise) for premise in reversed(dict.fromkeys(premises)))


def _without_probes(world: World, facts: Iterable[Fact], budget: Budget) -> tuple[list[Citation], list[Fact]]:
    """A probe is no fact that a reader knows, so its grounds stand in its place."""
    citations: list[Citation] = []
    premises: list[Fact] = []
    for fact in facts:
        descriptions = world.descriptions
        grounds = descriptions.grounds(fact, budget) if descriptions and descriptions.is_probe(fact[0]) else None
        citations += grounds.citations if grounds else ()
        premises += grounds.facts if grounds else [fact]
    return citations, premises


def _by_descriptions(depth: int, fact: Fact, citations: list[Citation], is_first: bool = True) -> Iterator[Step]:
    """One step for each statement that takes part."""
    for number, (statement, axiom) in enumerate(citations):
        rule = next((axiom for axiom in statement.axioms if isinstance(axiom, Implication)), None)
        how = (
            f"rule {rule.name}".strip()
            if rule
            else "definition"
            if isinstance(axiom, EquivalentClasses)
            else "description"
        )
        yield Step(depth, fact, f"by {how}" if is_first and not number else f"and by {how}", statement)
    if is_first and not citations:
        yield Step(depth, fact, "by logic", None)
