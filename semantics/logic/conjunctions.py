"""The conjunctions within an axiom, at any depth, each with what else holds of the thing that it describes.

A complement is first pushed inwards, so that every restriction that is found is one that the thing must meet.
"""

from collections.abc import Iterator
from typing import NamedTuple

from . import axioms as ax
from .concepts import All, And, AtLeast, AtMost, Concept, Exactly, Fills, HasSelf, Not, Or, Role, Some
from .iris import BOTTOM

Requirement = Some | Fills | HasSelf | AtLeast | Exactly


class Conjunction(NamedTuple):
    parts: tuple[Concept, ...]
    context: tuple[Concept, ...] = ()
    """Written elsewhere in the axiom: on its left side, beside an enclosing union, or in an `ALL` that leads here."""
    individual: str | None = None
    """The one that it describes, if it has a name."""
    owner: str | None = None
    """The name that the whole axiom is about."""
    is_outermost: bool = False

    @property
    def atoms(self) -> list[str]:
        return [part for part in (*self.parts, *self.context) if isinstance(part, str)]


def conjunctions_in(axiom: ax.Axiom) -> Iterator[Conjunction]:
    pending = _outermost(axiom)[::-1]
    while pending:
        yield (conjunction := pending.pop())
        pending += reversed(list(_within(conjunction)))


def as_requirement(part: Concept) -> Requirement | None:
    """The part, if it calls for at least one value."""
    if isinstance(part, AtLeast | Exactly):
        return part if part.number else None
    return part if isinstance(part, Some | Fills | HasSelf) else None


def positive_conjuncts(concept: Concept) -> tuple[Concept, ...]:
    concept = _complement(concept.concept) if isinstance(concept, Not) else concept
    if isinstance(concept, And):
        return tuple(conjunct for part in concept.parts for conjunct in positive_conjuncts(part))
    return (concept,)


def _outermost(axiom: ax.Axiom) -> list[Conjunction]:
    """An axiom that equates something with Nothing is there to say that it is empty, and gives none."""
    match axiom:
        case ax.ClassAssertion(individual, concept):
            return [Conjunction(positive_conjuncts(concept), (), individual, individual, True)]
        case ax.PropertyAssertion(role, subject, value):
            return [Conjunction((Fills(role, value),), (), subject, subject, True)]
        case ax.SubClassOf(str(child), parent):
            return [Conjunction(positive_conjuncts(parent), (child,), None, child, True)]
        case ax.SubClassOf(child, parent) if parent != BOTTOM:
            premise = positive_conjuncts(child)
            return [Conjunction(premise), Conjunction(positive_conjuncts(parent), premise)]
        case ax.EquivalentClasses(concepts) if BOTTOM not in concepts:
            names = tuple(concept for concept in concepts if isinstance(concept, str))
            owner = names[0] if names else None
            described = (concept for concept in concepts if not isinstance(concept, str))
            return [Conjunction(positive_conjuncts(one), names, None, owner, bool(names)) for one in described]
        case ax.PropertyEnd(_, concept):
            return [Conjunction(positive_conjuncts(concept))]
    return []


def _within(outer: Conjunction) -> Iterator[Conjunction]:
    everything = (*outer.parts, *outer.context)
    passed_on: dict[Role, tuple[Concept, ...]] = {}
    for part in everything:
        if isinstance(part, All):
            passed_on[part.role] = (*passed_on.get(part.role, ()), *positive_conjuncts(part.filler))
    for part in outer.parts:
        if isinstance(part, Or):
            yield from (
                Conjunction(positive_conjuncts(p), everything, outer.individual, outer.owner) for p in part.parts
            )
        elif isinstance(part, Some | All | AtLeast | AtMost | Exactly) and not isinstance(part.filler, str):
            yield Conjunction(positive_conjuncts(part.filler), passed_on.get(part.role, ()), None, outer.owner)


def _complement(concept: Concept) -> Concept:
    """One step inwards, where there is one."""
    match concept:
        case Not(Not(inner)):
            return _complement(inner)
        case Not(inner):
            return inner
        case And(parts) | Or(parts):
            return (Or if isinstance(concept, And) else And)(tuple(map(Not, parts)))
        case Some(role, filler) | All(role, filler):
            return (All if isinstance(concept, Some) else Some)(role, Not(filler))
        case AtMost(role, number, filler):
            return AtLeast(role, number + 1, filler)
    return Not(concept)
