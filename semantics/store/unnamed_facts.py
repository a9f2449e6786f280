"""Facts as nodes of the graph of arcs. Only OnTule names its facts, so any other gets a key made of its parts.

A restriction that calls for a value is such a node too: `violin SubClassOf played_with some bow` joins the two concepts
as a fact joins two individuals.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Self

from ..logic.concepts import Fills
from .index import Index
from .restrictions import Restriction
from .statement import Statement, by_place
from .told import Fact

_FIELDS = (("arg-of", "subject", "name"), ("value-of", "value", "targets"), ("has-relinstance", "relation", None))
"""Each arc that leads to a fact, with the field that holds its start in a `Fact` and in a `Restriction`."""


class UnnamedFact(str):
    """Two are equal if they say the same, wherever they are stated."""

    statement: Statement
    subject: str
    relation: str
    value: str
    quantifier: str

    def __new__(cls, statement: Statement, subject: str, relation: str, value: str, quantifier: str = "") -> Self:
        key = super().__new__(cls, f"({subject} {relation} {quantifier}{value})")
        key.statement, key.subject, key.relation, key.value = statement, subject, relation, value
        key.quantifier = quantifier
        return key

    def written(self, spell: Callable[[str], str]) -> str:
        return f"({spell(self.subject)} {spell(self.relation)} {self.quantifier}{spell(self.value)})"

    @property
    def arcs(self) -> list[tuple[str, str]]:
        ends = [("argument", self.subject), ("value", self.value)]
        return ends if self.quantifier else [*ends, ("relinstance-of", self.relation)]


def arcs_to_unnamed_facts(index: Index, key: str) -> Iterator[tuple[str, UnnamedFact]]:
    """What is stated twice comes once, from its first statement, and not at all if OnTule has named it."""
    for label, fact_field, restriction_field in _FIELDS:
        facts = sorted(index.by(Fact, fact_field).get(key, ()), key=by_place)
        named = {(fact.subject, fact.relation, fact.value) for fact in facts if fact.name}
        nodes = [_of_fact(fact) for fact in facts if (fact.subject, fact.relation, fact.value) not in named]
        if restriction_field:
            restrictions = sorted(index.by(Restriction, restriction_field).get(key, ()), key=by_place)
            nodes += (node for node in _of_restrictions(restrictions) if label == "arg-of" or node.value == key)
        yield from ((label, node) for node in dict.fromkeys(nodes))


def all_unnamed_facts(index: Index) -> Iterator[UnnamedFact]:
    yield from (_of_fact(fact) for fact in index.all(Fact) if not fact.name)
    yield from _of_restrictions(index.all(Restriction))


def _of_fact(fact: Fact) -> UnnamedFact:
    return UnnamedFact(fact.statement, fact.subject, fact.relation, fact.value)


def _of_restrictions(restrictions: Iterable[Restriction]) -> Iterator[UnnamedFact]:
    for told in restrictions:
        if told.relation and told.requires_a_value and not told.is_part_arc:
            quantifier = "value " if isinstance(told.concept, Fills) else "some "
            yield from (UnnamedFact(told.statement, told.name, told.relation, t, quantifier) for t in told.targets)
