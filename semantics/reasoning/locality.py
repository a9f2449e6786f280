"""The axioms that can matter to a question: syntactic locality modules.

After Cuenca Grau, Horrocks, Kazakov and Sattler, "Modular Reuse of Ontologies" (2008). An axiom is ⊥-local to some
names if it holds trivially once every other concept and relation is empty, and ⊤-local if it does once they are all
full. A module grows from the question's names by taking in each axiom that is not local, and that axiom's names.

Invariant: an axiom outside the module waits on a few names, and stays local until one of those arrives. So the work
follows the size of the module. Assertions are never local, and only OWL's logical axioms and SWRL are ever taken.
"""

from collections import defaultdict, deque
from collections.abc import Container, Iterable, Iterator
from itertools import count
from typing import TypeAlias

from ..base.budget import Budget
from ..logic import axioms as ax
from ..logic import concepts as c
from ..logic import swrl
from ..logic.extras import Implication
from ..logic.implications import as_swrl
from ..logic.iris import ANY_LITERAL, BOTTOM, BOTTOM_PROPERTIES, TOP_PROPERTIES
from ..logic.names import TOP, Sort
from ..logic.signature import signature

Proviso: TypeAlias = tuple[str, ...] | None
"""Something is so for as long as none of these names arrives. None if it is not known to be so."""

_TRUE_OF_A_FULL_RELATION = (ax.Trait.REFLEXIVE, ax.Trait.SYMMETRIC, ax.Trait.TRANSITIVE)


class Modules:
    """⊥-modules of a changing collection of axioms. An axiom that is added twice must be removed twice."""

    def __init__(self, *, others_are_full: bool = False) -> None:
        """With `others_are_full`, ⊤-modules."""
        self._others_are_full = others_are_full
        self._without_names = _Locality((), others_are_full)
        self._next_number = count()
        self._numbers: dict[ax.Axiom, list[int]] = {}
        self._axioms: dict[int, ax.Axiom] = {}
        self._never_local: set[int] = set()
        self._waiting: dict[str, set[int]] = {}

    def add(self, axiom: ax.Axiom) -> None:
        proviso = self._without_names.is_local(axiom)
        if proviso == ():
            return
        numbers = self._numbers.setdefault(axiom, [])
        numbers.append(number := numbers[0] if numbers else next(self._next_number))
        self._axioms[number] = axiom
        if proviso is None:
            self._never_local.add(number)
        for key in proviso or ():
            self._waiting.setdefault(key, set()).add(number)

    def remove(self, axiom: ax.Axiom) -> None:
        numbers = self._numbers.get(axiom)
        if numbers is None:
            return
        number = numbers.pop()
        if numbers:
            return
        del self._numbers[axiom], self._axioms[number]
        self._never_local.discard(number)
        for key in set(self._without_names.is_local(axiom) or ()):
            self._waiting[key].remove(number)
            if not self._waiting[key]:
                del self._waiting[key]

    def module(self, keys: Iterable[str], budget: Budget) -> list[ax.Axiom]:
        """In the order in which they were added. A ⊥-module also has all that gives a subsumer to one of the keys."""
        return [self._axioms[number] for number in sorted(self._grow(set(keys), self._never_local, budget))]

    def outwards(self, keys: Iterable[str], budget: Budget) -> Iterator[ax.Axiom]:
        """The part of the module that the keys themselves lead to, nearest first.

        Of the assertions, it has only those that mention a key.
        """
        names = set(keys)
        seeds = [n for n in self._never_local if any(key in names for key, _ in signature(self._axioms[n]))]
        return (self._axioms[number] for number in self._grow(names, seeds, budget))

    def _grow(self, names: set[str], seeds: Iterable[int], budget: Budget) -> Iterator[int]:
        locality = _Locality(names, self._others_are_full)
        taken: set[int] = set()
        still_waiting: defaultdict[str, list[int]] = defaultdict(list)
        pending = deque(sorted([*seeds, *(number for key in names for number in self._waiting.get(key, ()))]))
        while pending:
            budget.tick()
            if (number := pending.popleft()) in taken:
                continue
            axiom = self._axioms[number]
            if (proviso := locality.is_local(axiom)) is not None:
                for key in proviso:
                    still_waiting[key].append(number)
                continue
            taken.add(number)
            yield number
            for key, _ in signature(axiom):
                if key not in names:
                    names.add(key)
                    pending += self._waiting.get(key, ())
                    pending += still_waiting.pop(key, ())


def star_module(axioms: Iterable[ax.Axiom], keys: Iterable[str], budget: Budget) -> list[ax.Axiom]:
    """⊥- and ⊤-modules in turn until neither shrinks. It keeps every justification of a claim about the keys."""
    kept, names = list(axioms), list(keys)
    while True:
        size = len(kept)
        for others_are_full in (False, True):
            modules = Modules(others_are_full=others_are_full)
            for axiom in kept:
                budget.tick()
                modules.add(axiom)
            kept = modules.module(names, budget)
        if len(kept) == size:
            return kept


def _each(provisos: Iterable[Proviso]) -> Proviso:
    keys: list[str] = []
    for proviso in provisos:
        if proviso is None:
            return None
        keys += proviso
    return tuple(keys)


def _any(*provisos: Proviso) -> Proviso:
    """The shortest, and of those the last: a filler arrives more rarely than its relation or a definition's genus."""
    best = None
    for proviso in provisos:
        if proviso is not None and (best is None or len(proviso) <= len(best)):
            best = proviso
    return best


def _all_but_one(provisos: Iterable[Proviso]) -> Proviso:
    found = list(provisos)
    if None in found:
        found.remove(None)
    return _each(found)


class _Locality:
    """What is trivially so when every concept and relation outside the names is empty, or else full."""

    def __init__(self, names: Container[str], others_are_full: bool) -> None:
        self._names = names
        self._others_are_full = others_are_full

    def is_local(self, axiom: ax.Axiom) -> Proviso:
        if getattr(axiom, "sort", None) is Sort.ANNOTATION_PROPERTY:
            return ()
        match axiom:
            case ax.SubClassOf():
                return _any(self._is_full(axiom.parent), self._is_empty(axiom.child))
            case ax.EquivalentClasses():
                return _any(_each(map(self._is_empty, axiom.concepts)), _each(map(self._is_full, axiom.concepts)))
            case ax.DisjointClasses():
                # A named set may have further members in other axioms.
                return (_each if axiom.name else _all_but_one)(map(self._is_empty, axiom.concepts))
            case ax.DisjointUnion():
                union = ax.EquivalentClasses((axiom.name, c.Or(axiom.concepts)))
                return _each([self.is_local(union), self.is_local(ax.DisjointClasses(axiom.concepts))])
            case ax.DatatypeDefinition():
                return None if axiom.name in self._names else (axiom.name,)
            case ax.HasKey():
                roles = (*axiom.roles, *axiom.data_properties)
                return _any(self._is_empty(axiom.concept), *map(self._relates_none, roles))
            case Implication():
                return self.is_local(as_swrl(axiom))
            case ax.SwrlRule():
                return _any(*map(self._never_holds, axiom.body), _each(map(self._always_holds, axiom.head or [None])))
            case ax.ClassAssertion() | ax.PropertyAssertion() | ax.NegativePropertyAssertion():
                return None
            case ax.SameIndividual() | ax.DifferentIndividuals():
                return None
        return self._is_local_about_relations(axiom)

    def _is_local_about_relations(self, axiom: ax.Axiom) -> Proviso:
        match axiom:
            case ax.SubPropertyOf():
                lower = axiom.child.roles if isinstance(axiom.child, ax.Chain) else (axiom.child,)
                return _any(self._relates_all(axiom.parent), *map(self._relates_none, lower))
            case ax.EquivalentProperties() | ax.InverseProperties():
                return _any(_each(map(self._relates_none, axiom.roles)), _each(map(self._relates_all, axiom.roles)))
            case ax.DisjointProperties():
                return _all_but_one(map(self._relates_none, axiom.roles))
            case ax.PropertyEnd():
                return _any(self._is_full(axiom.concept), self._relates_none(axiom.role))
            case ax.Characteristic():
                return _any(
                    None if axiom.trait is ax.Trait.REFLEXIVE else self._relates_none(axiom.role),
                    self._relates_all(axiom.role) if axiom.trait in _TRUE_OF_A_FULL_RELATION else None,
                )
        return ()

    def _is_empty(self, concept: c.Concept) -> Proviso:
        match concept:
            case str():
                return () if concept == BOTTOM else None if concept == TOP else self._is_other(concept, full=False)
            case c.And():
                return _any(*map(self._is_empty, concept.parts))
            case c.Or():
                return _each(map(self._is_empty, concept.parts))
            case c.Not():
                return self._is_full(concept.concept)
            case c.Some():
                return self._has_fewer(concept.role, 1, concept.filler)
            case c.All():
                return self._has_as_many(concept.role, 1, c.Not(concept.filler))
            case c.Fills() | c.HasSelf():
                return self._relates_none(concept.role)
            case c.AtLeast() | c.Exactly():
                return self._has_fewer(concept.role, concept.number, concept.filler)
            case c.AtMost():
                return self._has_as_many(concept.role, concept.number + 1, concept.filler)
            case c.OneOf():
                return None if concept.constants else ()
        return None

    def _is_full(self, concept: c.Concept) -> Proviso:
        match concept:
            case str():
                return () if concept == TOP else None if concept == BOTTOM else self._is_other(concept, full=True)
            case c.And():
                return _each(map(self._is_full, concept.parts))
            case c.Or():
                return _any(*map(self._is_full, concept.parts))
            case c.Not():
                return self._is_empty(concept.concept)
            case c.Some():
                return self._has_as_many(concept.role, 1, concept.filler)
            case c.All():
                return self._has_fewer(concept.role, 1, c.Not(concept.filler))
            case c.Fills() | c.HasSelf():
                return self._relates_all(concept.role)
            case c.AtLeast():
                return self._has_as_many(concept.role, concept.number, concept.filler)
            case c.AtMost():
                return self._has_fewer(concept.role, concept.number + 1, concept.filler)
            case c.Exactly():
                return self._has_fewer(concept.role, 1, concept.filler) if concept.number == 0 else None
        return () if concept == c.Datatype(ANY_LITERAL) else None

    def _has_fewer(self, role: c.Role, number: int, filler: c.Concept) -> Proviso:
        return _any(self._relates_none(role), self._is_empty(filler)) if number > 0 else None

    def _has_as_many(self, role: c.Role, number: int, filler: c.Concept) -> Proviso:
        if number == 0:
            return ()
        # The world may have just one element.
        return _each([self._relates_all(role), self._is_full(filler)]) if number == 1 else None

    def _never_holds(self, atom: swrl.SwrlAtom) -> Proviso:
        if isinstance(atom, swrl.ConceptAtom):
            return self._is_empty(atom.concept)
        return self._relates_none(atom.role) if isinstance(atom, swrl.PropertyAtom) else None

    def _always_holds(self, atom: swrl.SwrlAtom | None) -> Proviso:
        """None stands for an empty head, which is false."""
        if isinstance(atom, swrl.ConceptAtom):
            return self._is_full(atom.concept)
        return self._relates_all(atom.role) if isinstance(atom, swrl.PropertyAtom) else None

    def _relates_none(self, role: c.Role) -> Proviso:
        key = c.relation_of(role)
        return () if key in BOTTOM_PROPERTIES else None if key in TOP_PROPERTIES else self._is_other(key, full=False)

    def _relates_all(self, role: c.Role) -> Proviso:
        key = c.relation_of(role)
        return () if key in TOP_PROPERTIES else None if key in BOTTOM_PROPERTIES else self._is_other(key, full=True)

    def _is_other(self, key: str, full: bool) -> Proviso:
        return (key,) if full == self._others_are_full and key not in self._names else None
