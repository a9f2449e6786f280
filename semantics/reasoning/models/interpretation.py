"""A finite interpretation, and what concepts and roles denote in it by OWL 2's direct semantics.

Elements are numbers, and a set of them is a bitmask. Some elements stand for data values; the rest are objects.
Invariant: nothing here knows how the interpretation was found, and what cannot be told raises `Undecided`.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple, TypeAlias

from ...base.budget import Budget
from ...logic import concepts as c
from ...logic.datatypes import Value, contains_value, value_of
from ...logic.iris import BOTTOM, BOTTOM_PROPERTIES, TOP_DATA_PROPERTY, TOP_OBJECT_PROPERTY
from ...logic.literals import Literal
from ...logic.names import TOP

Rows: TypeAlias = dict[int, int]
"""A relation: from an element to the set of its fillers."""


class Undecided(Exception):
    """The axioms have something that cannot be evaluated, or the work allowed is used up."""


class Interpretation(NamedTuple):
    objects: int
    literals: dict[int, Literal]
    """The other elements, each with a spelling of its value."""
    individuals: dict[str, int]
    classes: dict[str, int]
    relations: dict[str, Rows]


class Effort:
    """A count of work, so that giving up does not depend on the machine."""

    def __init__(self, allowed: int, budget: Budget) -> None:
        self.left = allowed
        self.budget = budget

    def spend(self, work: int = 1) -> None:
        self.left -= work
        if self.left < 0:
            raise Undecided
        self.budget.tick(work)


def elements_of(mask: int) -> Iterator[int]:
    """In ascending order."""
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest


def image(rows: Rows, sources: int) -> int:
    found = 0
    for source in elements_of(sources):
        found |= rows.get(source, 0)
    return found


def known_value(literal: Literal) -> Value:
    if (value := value_of(literal)) is None:
        raise Undecided
    return value


class Denotations:
    def __init__(self, world: Interpretation, datatypes: Mapping[str, c.Concept]) -> None:
        self.world = world
        self._datatypes = datatypes
        self._values = {element: known_value(literal) for element, literal in world.literals.items()}
        self.elements_by_value = {value: element for element, value in self._values.items()}
        self.data = sum(1 << element for element in self._values)
        self._extensions: dict[c.Concept, int] = {TOP: world.objects, BOTTOM: 0}
        self._rows: dict[c.Role, Rows] = {key: {} for key in BOTTOM_PROPERTIES}

    def singleton(self, constant: str) -> int:
        """Empty for a value that nothing is related to."""
        if isinstance(constant, Literal):
            element = self.elements_by_value.get(known_value(constant))
            return 0 if element is None else 1 << element
        return 1 << self.element(constant)

    def element(self, individual: str) -> int:
        if individual not in self.world.individuals:
            raise Undecided
        return self.world.individuals[individual]

    def rows(self, role: c.Role) -> Rows:
        if role not in self._rows:
            self._rows[role] = self._rows_of(role)
        return self._rows[role]

    def converse(self, role: c.Role) -> Rows:
        return self.rows(c.InverseOf(role) if isinstance(role, str) else role.relation)

    def extension(self, concept: c.Concept) -> int:
        found = self._extensions.get(concept)
        if found is None:
            found = self._extensions[concept] = self._extension_of(concept)
        return found

    def fillers(self, role: c.Role, concept: c.Concept) -> int:
        """The elements in a class or data range, of which only the role's fillers are sure to be looked at."""
        if concept == TOP:
            return self.world.objects | self.data
        if not c.is_data_range(concept):
            return self.extension(concept)
        if isinstance(concept, c.OneOf):
            return sum(set(map(self.singleton, concept.constants)))
        used = self.converse(role)
        return sum(1 << element for element in self._values if element in used and self.is_in(element, concept))

    def is_in(self, element: int, concept: c.Concept) -> bool:
        if not c.is_data_range(concept):
            return bool(self.extension(concept) >> element & 1)
        answer = element in self._values and contains_value(concept, self._values[element], self._datatypes)
        if answer is None:
            raise Undecided
        return answer

    def _rows_of(self, role: c.Role) -> Rows:
        if isinstance(role, c.InverseOf):
            converse: Rows = {}
            for source, targets in self.rows(role.relation).items():
                for target in elements_of(targets):
                    converse[target] = converse.get(target, 0) | 1 << source
            return converse
        if role == TOP_DATA_PROPERTY:
            raise Undecided
        if role == TOP_OBJECT_PROPERTY:
            return dict.fromkeys(elements_of(self.world.objects), self.world.objects)
        return self.world.relations.get(role, {})

    def _extension_of(self, concept: c.Concept) -> int:
        objects = self.world.objects
        match concept:
            case str():
                return self.world.classes.get(concept, 0) & objects
            case c.And():
                for part in concept.parts:
                    objects &= self.extension(part)
                return objects
            case c.Or():
                return objects & ~self.extension(c.And(tuple(map(c.Not, concept.parts))))
            case c.Not():
                return objects & ~self.extension(concept.concept)
            case c.OneOf():
                return sum({1 << self.element(individual) for individual in concept.constants})
            case c.Some():
                return objects & image(self.converse(concept.role), self.fillers(concept.role, concept.filler))
            case c.All():
                others = (objects | self.data) & ~self.fillers(concept.role, concept.filler)
                return objects & ~self._related_to(concept.role, others)
            case c.Fills():
                return objects & image(self.converse(concept.role), self.singleton(concept.constant))
            case c.HasSelf():
                return sum(row & 1 << source for source, row in self.rows(concept.role).items())
            case c.AtLeast():
                return self._with_at_least(concept.number, concept)
            case c.AtMost():
                return objects & ~self._with_at_least(concept.number + 1, concept)
            case c.Exactly():
                return self._with_at_least(concept.number, concept) & ~self._with_at_least(concept.number + 1, concept)
        raise Undecided

    def _related_to(self, role: c.Role, targets: int) -> int:
        return sum(1 << source for source, row in self.rows(role).items() if row & targets)

    def _with_at_least(self, number: int, concept: c.Counted) -> int:
        if number <= 0:
            return self.world.objects
        fillers, rows = self.fillers(concept.role, concept.filler), self.rows(concept.role)
        counted = sum(1 << source for source, row in rows.items() if (row & fillers).bit_count() >= number)
        return counted & self.world.objects
