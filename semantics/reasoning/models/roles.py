"""What the axioms say of relations alone, in tables for the search.

Roles that include each other get one number, and a long chain is cut into pairs. Invariant: `chains` and `disjoint`
also have the mirror image of each entry, so an edge need only be looked up by its role, from each of its ends.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import permutations

from ...base.graphs import components, reachable
from ...logic import axioms as ax
from ...logic.concepts import InverseOf, Role
from ...logic.iris import TOP_PROPERTIES


def inverse_of(role: Role) -> Role:
    return InverseOf(role) if isinstance(role, str) else role.relation


class Roles:
    def __init__(self, relations: Iterable[str], axioms: list[ax.Axiom]) -> None:
        above: defaultdict[Role, list[Role]] = defaultdict(list)
        for lower, upper in (pair for axiom in axioms for pair in _inclusions(axiom)):
            above[lower].append(upper)
            above[inverse_of(lower)].append(inverse_of(upper))
        roles = [role for key in relations for role in (key, InverseOf(key))]
        alike = list(components(roles, above.__getitem__))
        self.numbers = {role: number for number, members in enumerate(alike) for role in members}
        self.inverse = [self.numbers[inverse_of(members[0])] for members in alike]
        self.parents = [
            sorted({self.numbers[upper] for role in members for upper in above[role]} - {number})
            for number, members in enumerate(alike)
        ]
        self.chains: list[list[tuple[int, int]]] = [[] for _ in alike]
        """For a role, each that may follow it, with what the two imply."""
        self.disjoint: list[list[int]] = [[] for _ in alike]
        self._ancestors: dict[int, list[int]] = {}
        for axiom in axioms:
            self._add(axiom)

    def ancestors(self, role: int) -> list[int]:
        """The role itself is the first."""
        if role not in self._ancestors:
            self._ancestors[role] = list(reachable([role], self.parents.__getitem__))
        return self._ancestors[role]

    def _add(self, axiom: ax.Axiom) -> None:
        match axiom:
            case ax.SubPropertyOf(ax.Chain(roles), parent) if len(roles) > 1 and parent not in TOP_PROPERTIES:
                first, *middle, last = (self.numbers[role] for role in roles)
                for second in middle:
                    first = self._add_chain(first, second, self._new_role())
                self._add_chain(first, last, self.numbers[parent])
            case ax.Characteristic(role, ax.Trait.TRANSITIVE):
                number = self.numbers[role]
                self._add_chain(number, number, number)
            case ax.Characteristic(role, ax.Trait.ASYMMETRIC):
                self._add_disjoint(self.numbers[role], self.numbers[inverse_of(role)])
            case ax.DisjointProperties(roles):
                for one, other in permutations(roles, 2):
                    self._add_disjoint(self.numbers[one], self.numbers[other])

    def _add_chain(self, first: int, second: int, whole: int) -> int:
        inverse = self.inverse
        for start, rest in ((first, (second, whole)), (inverse[second], (inverse[first], inverse[whole]))):
            if rest not in self.chains[start]:
                self.chains[start].append(rest)
        return whole

    def _add_disjoint(self, one: int, other: int) -> None:
        self.disjoint[one].append(other)
        self.disjoint[self.inverse[one]].append(self.inverse[other])

    def _new_role(self) -> int:
        number = len(self.inverse)
        self.inverse += [number + 1, number]
        for table in (self.parents, self.chains, self.disjoint):
            table.extend(([], []))
        return number


def _inclusions(axiom: ax.Axiom) -> Iterator[tuple[Role, Role]]:
    match axiom:
        case ax.SubPropertyOf(child, parent) if parent not in TOP_PROPERTIES:
            if not isinstance(child, ax.Chain):
                yield child, parent
            elif len(child.roles) == 1:
                yield child.roles[0], parent
        case ax.EquivalentProperties(roles):
            yield from permutations(roles, 2)
        case ax.InverseProperties((one, other)):
            yield from permutations((one, inverse_of(other)), 2)
        case ax.Characteristic(role, ax.Trait.SYMMETRIC):
            yield role, inverse_of(role)
