"""The axioms about relations, closed so that the engine can look up what it needs of a role.

Roles are numbered. Beside each relation and its inverse there are three kinds that exist only here:

- a *counted* role `r≥n`, so that `[EXISTS n :r C]` is an existential like any other. It lies under `r≥m` for m ≤ n;
- the *typical* role of `r`, which leads to what any filler of `r` would be, if there were one;
- a role for each prefix of a long chain, so that every chain has two parts.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable
from typing import NamedTuple

from ...base.graphs import reachable
from ...logic.concepts import InverseOf, Role, relation_of
from ...logic.iris import TOP_OBJECT_PROPERTY, is_iri

ANY = 0
"""Above every role that leads to something that exists, which is all but the typical ones."""


class _Counted(NamedTuple):
    role: int
    number: int


class _Typical(NamedTuple):
    role: int


class Composition(NamedTuple):
    """`first ∘ second ⊑ result`."""

    first: int
    second: int
    result: int


class Roles:
    def __init__(self) -> None:
        self.keys: list[Hashable] = [None]
        self.numbers: dict[Hashable, int] = {}
        self._inverses: dict[int, int] = {}
        self.counted_variants: defaultdict[int, list[int]] = defaultdict(list)
        self.parents: Counter[tuple[int, int]] = Counter()
        self.compositions: Counter[Composition] = Counter()
        self.ranges: Counter[tuple[int, int]] = Counter()
        """Each a role and a concept."""
        self.functional: Counter[int] = Counter()
        self.sought: set[int] = set()
        """The roles of the existentials that some rule waits for. A chain that leads to none of them is not run."""
        self.universals: dict[int, int] = {}
        """From each role whose `ALL` some rule waits for to its typical role."""

    def number(self, role: Role) -> int:
        if isinstance(role, InverseOf):
            return self.inverse(self.number(role.relation))
        if role not in self.numbers:
            forwards, backwards = self._new(role), self._new(InverseOf(role))
            self._inverses |= {forwards: backwards, backwards: forwards}
        return self.numbers[role]

    def inverse(self, role: int) -> int:
        return self._inverses[role]

    def counted(self, role: int, number: int) -> int:
        key = _Counted(role, number)
        if number > 1 and key not in self.numbers:
            self.counted_variants[role].append(self._new(key))
        return self.numbers[key] if number > 1 else role

    def typical(self, role: int) -> int:
        return self.numbers.get(_Typical(role)) or self._new(_Typical(role))

    def chain(self, roles: list[int], result: int) -> list[Composition]:
        """A chain of two or more roles, as compositions of two."""
        parts: list[Composition] = []
        first = roles[0]
        for length in range(2, len(roles)):
            key = ("prefix", *roles[:length])
            prefix = self.numbers.get(key) or self._new(key)
            parts.append(Composition(first, roles[length - 1], prefix))
            first = prefix
        return [*parts, Composition(first, roles[-1], result)]

    def is_plain(self, role: int) -> bool:
        """Whether it is a relation or the inverse of one."""
        return role in self._inverses

    def is_own(self, role: int) -> bool:
        """Whether it is a relation of our own notations, or the inverse of one."""
        key = self.keys[role]
        return isinstance(key, str | InverseOf) and not is_iri(relation_of(key))

    def uncounted(self, role: int) -> int:
        key = self.keys[role]
        return key.role if isinstance(key, _Counted) else role

    def _new(self, key: Hashable) -> int:
        self.numbers[key] = len(self.keys)
        self.keys.append(key)
        return self.numbers[key]


class RoleFacts(NamedTuple):
    above: frozenset[int]
    """The role itself included."""
    ranges: frozenset[int]
    functional: frozenset[int]
    """Those above it that allow one filler at most."""
    seconds: dict[int, list[int]]
    """For each second part of a composition that it can begin, the results."""
    is_second: bool


class ClosedRoles(dict[int, RoleFacts]):
    """For one state of the axioms about relations. A role's facts are worked out when first asked for."""

    def __init__(self, roles: Roles) -> None:
        self._roles = roles
        self._parents: defaultdict[int, list[int]] = defaultdict(list)
        for child, parent in roles.parents:
            self._parents[child].append(parent)
        self._ranges: defaultdict[int, list[int]] = defaultdict(list)
        for role, concept in roles.ranges:
            self._ranges[role].append(concept)
        self.top = roles.numbers.get(TOP_OBJECT_PROPERTY)
        """`owl:topObjectProperty`, if anything mentions it."""
        self._above: dict[int, frozenset[int]] = {}
        self._results: dict[tuple[int, int], tuple[int, ...]] = {}
        self.transitive = frozenset(c.result for c in roles.compositions if c.first == c.second == c.result)
        self.compositions = self.useful_compositions()
        self._seconds = {composition.second for composition in self.compositions}

    def __missing__(self, role: int) -> RoleFacts:
        above = self.above(role)
        seconds: dict[int, list[int]] = {}
        for first, second, result in self.compositions:
            if first in above:
                seconds.setdefault(second, []).append(result)
        facts = self[role] = RoleFacts(
            above,
            frozenset(concept for general in above for concept in self._ranges.get(general, ())),
            frozenset(above & self._roles.functional.keys()),
            seconds,
            not self._seconds.isdisjoint(above),
        )
        return facts

    def above(self, role: int) -> frozenset[int]:
        if role not in self._above:
            self._above[role] = frozenset(self._work_out_above(role))
        return self._above[role]

    def results(self, first: int, second: int) -> tuple[int, ...]:
        """The most specific roles that the one followed by the other amounts to."""
        found = self._results.get((first, second))
        if found is None:
            seconds = self[first].seconds
            results = sorted({result for general in seconds.keys() & self.above(second) for result in seconds[general]})
            found = self._results[first, second] = tuple(
                result
                for result in results
                if not any(result in self.above(other) and other not in self.above(result) for other in results)
            )
        return found

    def useful_compositions(self) -> frozenset[Composition]:
        """Those whose result some rule waits for, or some other useful composition."""
        wanted = self._roles.sought - {ANY}
        remaining, useful = set(self._roles.compositions), set[Composition]()
        while found := {c for c in remaining if not wanted.isdisjoint(self.above(c.result))}:
            remaining -= found
            useful |= found
            wanted = {part for composition in found for part in composition[:2]}
        return frozenset(useful)

    def _work_out_above(self, role: int) -> Iterable[int]:
        roles = self._roles
        key = roles.keys[role]
        if isinstance(key, _Typical):
            return [role]
        if isinstance(key, _Counted):
            plain = self.above(key.role)
            counted = (other for general in plain for other in roles.counted_variants.get(general, ()))
            return [*plain, *(other for other in counted if _number_of(roles.keys[other]) <= key.number)]
        starts = [role, self.top] if self.top else [role]
        return [ANY, *reachable(starts, lambda lower: self._parents.get(lower, ()))]


def _number_of(key: Hashable) -> int:
    return key.number if isinstance(key, _Counted) else 1
