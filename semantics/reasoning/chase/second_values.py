"""Finds where the chase invented a value for a relation that already had one, such as a second agent of one sale.

Unless a relation is functional, a stated value satisfies a rule only if all that the rule says about it holds already.
Rygaev's rules rely on an ontology that declares the roles of events functional, and without it they double them.

Invariant: a relation is reported only if nothing shows that several values are meant: no rule concludes two for one
subject, and no subject has two that were not invented.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple

from ...logic.atoms import Row
from ...logic.names import Kind
from .rules import Rule
from .showing import Writer
from .theory import functionality

if TYPE_CHECKING:
    from .world import World


class SecondValue(NamedTuple):
    relation: str
    subject: str
    first: str
    invented: str


def second_values(world: "World", relations: Collection[str] | None = None) -> Iterator[SecondValue]:
    """One example for each relation, or for each of the given ones."""
    suspects = [r for r in _given_new_values(world.chase.theory.rules) if relations is None or r in relations]
    created = set(world.chase.individuals.created) if suspects else set()
    for relation in suspects if created else ():
        rows = world.chase.tables[relation, 2].rows
        invented = [row for row in rows if row[1] in created]
        if invented and not functionality(world.ontology, relation, False):
            yield from _example(relation, invented, [row for row in rows if row[1] not in created])


def declaration(world: "World", relation: str) -> str:
    """The Etalog rule that makes the relation functional."""
    name = Writer(world).name(relation, Kind.RELATION)
    return f"Rule: {name}(?x, ?a), {name}(?x, ?b) -> ?a = ?b."


def advice(world: "World", found: SecondValue) -> str:
    subject, first, invented = map(world.spelling, found[1:])
    name = Writer(world).name(found.relation, Kind.RELATION)
    return (
        f"`{invented}` was invented as a second `{name}` of `{subject}`, beside `{first}`; "
        f"if there can be only one, declare `{declaration(world, found.relation)}`"
    )


def advice_notes(world: "World", relations: Collection[str] | None = None) -> list[str]:
    return [advice(world, found) for found in second_values(world, relations)]


def _given_new_values(rules: Iterable[Rule]) -> list[str]:
    """The relations that have an existential variable as their value in some conclusion."""
    found: set[str] = set()
    many_valued: set[str] = set()
    for rule in rules:
        universals = {variable for atom in rule.premise for variable in atom.variables}
        arcs = {atom for atom in rule.conclusion if len(atom.terms) == 2}
        found.update(p for p, (_, value) in arcs if isinstance(value, int) and value not in universals)
        value_counts = Counter((predicate, subject) for predicate, (subject, _) in arcs)
        many_valued.update(predicate for (predicate, _), count in value_counts.items() if count > 1)
    return sorted(found - many_valued)


def _example(relation: str, invented: list[Row], others: list[Row]) -> list[SecondValue]:
    firsts = {row[0]: row[1] for row in others}
    doubled = min((row for row in invented if row[0] in firsts), default=None)
    if doubled is None or len(firsts) < len(others):
        return []
    return [SecondValue(relation, doubled[0], firsts[doubled[0]], doubled[1])]
