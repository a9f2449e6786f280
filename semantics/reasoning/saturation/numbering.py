"""Numbers concepts, and keeps the rules that say what each number means.

A concept is *positive* where an axiom concludes it and *negative* where an axiom waits for it. A positive one is taken
apart and a negative one is put together, so a complex concept has a number for each use. The rules that do this only
say what the number means, and so they stay when the axiom that needed them goes. Only the rules that an axiom
itself states are ever taken back.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable
from dataclasses import dataclass, field
from itertools import product
from typing import TypeVar

from ...logic.book import constant_for
from ...logic.canonical import canonical
from ...logic.concepts import (
    All,
    And,
    AtLeast,
    AtMost,
    Concept,
    Datatype,
    Exactly,
    Fills,
    HasSelf,
    InverseOf,
    Not,
    OneOf,
    Or,
    Role,
    Some,
    conjuncts,
    is_data_range,
)
from ...logic.datatypes import contains
from ...logic.iris import ANY_LITERAL, BOTTOM, BOTTOM_PROPERTIES, TOP_OBJECT_PROPERTY, is_iri
from ...logic.literals import Literal
from ...logic.names import TOP
from .roles import ANY, Roles

T = TypeVar("T")

THING, NOTHING, DATUM = range(3)
"""The top concept, the bottom one, and the top of all data."""
_ANY_DATUM = Datatype(ANY_LITERAL)


@dataclass(slots=True)
class Rare:
    """The rules of a concept that few concepts have."""

    disjoint_sets: list[frozenset[int]] = field(default_factory=list)
    universal: tuple[int, int] | None = None
    """It says that all fillers of this role fall under this concept."""
    single: int | None = None
    """It allows this role one filler at most."""
    loop: int | None = None
    """It says that this role leads from a thing to itself."""
    individual: str | None = None
    """It is the concept of just this individual."""


class Numbering:
    """The lists are indexed by the number of the concept that sets a rule off."""

    def __init__(self) -> None:
        self.roles = Roles()
        self.implied: list[list[int]] = []
        self.conjunctions: list[dict[int, int] | None] = []
        """From each other conjunct to the conjunction of the two."""
        self.successor: list[tuple[int, int] | None] = []
        """The role and the filler of a positive existential."""
        self.is_filler: list[bool] = []
        """Whether it is the filler of a negative existential."""
        self.rare: list[Rare | None] = []
        self.existentials: defaultdict[int, dict[int, list[int]]] = defaultdict(dict)
        """The negative ones, by role and filler."""
        self.selves: dict[int, int] = {}
        """The negative `Self` of each role."""
        self.atoms: dict[str, int] = {}
        self.names: dict[int, str] = {}
        self.individuals: dict[str, int] = {}
        self.literals: dict[int, Literal] = {}
        """The concepts of just one datum."""
        self.data: set[int] = set()
        """The concepts whose members are data, to which no axiom about everything applies."""
        self.touched: set[int] = set()
        """The concepts that have gained a rule since the engine last looked."""
        self.weakened: set[int] = set()
        """Those that have lost one."""
        self.new_existentials: list[tuple[int, int, int]] = []
        """The negative ones that it has not seen, each with its role and its filler."""
        self.roles_changed = False
        self.has_own_relations = False
        self._data_ranges: dict[int, Concept] = {}
        """The negative ones."""
        self._positives: dict[Hashable, int] = {}
        self._negatives: dict[Hashable, int] = {}
        self._opaque: dict[Hashable, int] = {}
        self._upper_bounds: defaultdict[Hashable, dict[int, int]] = defaultdict(dict)
        for _ in (THING, NOTHING, DATUM):
            self._new()
        self.atoms |= {TOP: THING, BOTTOM: NOTHING}
        self.names |= {THING: TOP, NOTHING: BOTTOM}
        self.data.add(DATUM)
        self._seek(ANY, NOTHING, NOTHING)

    def __len__(self) -> int:
        return len(self.implied)

    def _include(self, child: Concept, parent: Concept, step: int) -> None:
        premise = self.negative(child)
        for part in conjuncts(parent):
            self.imply(premise, self.positive(part), step)

    def imply(self, premise: int, conclusion: int, step: int = 1) -> None:
        if step > 0:
            self.implied[premise].append(conclusion)
            self.touched.add(premise)
        else:
            self.implied[premise].remove(conclusion)
            self.weakened.add(premise)

    def _compose(self, roles: tuple[Role, ...], parent: Role, step: int) -> None:
        backwards = [mirror(role) for role in reversed(roles)]
        for chain, result in ((roles, parent), (backwards, mirror(parent))):
            for composition in self.roles.chain([self._role(role) for role in chain], self._role(result)):
                self._count(self.roles.compositions, composition, step)

    def _count(self, table: Counter[T], item: T, step: int) -> None:
        table[item] += step
        if not table[item]:
            del table[item]
        self.roles_changed = True

    def _role(self, role: Role) -> int:
        relation = role if isinstance(role, str) else role.relation
        if relation not in self.roles.numbers:
            self.roles.number(relation)
            self.has_own_relations |= not is_iri(relation)
            if relation in BOTTOM_PROPERTIES:
                for empty in (relation, InverseOf(relation)):
                    self._include(Or((Some(empty, TOP), Some(empty, _ANY_DATUM))), BOTTOM, 1)
            elif relation == TOP_OBJECT_PROPERTY:
                self._compose((relation, relation), relation, 1)
                self._include(TOP, HasSelf(relation), 1)
        return self.roles.number(role)

    def atom(self, key: str) -> int:
        number = self.atoms.get(key)
        if number is None:
            number = self.atoms[key] = self._new()
            self.names[number] = key
        return number

    def individual(self, key: str) -> int:
        if key not in self.individuals:
            self.individuals[key] = self._new()
            self._rare(self.individuals[key]).individual = key
        return self.individuals[key]

    def positive(self, concept: Concept) -> int:
        if type(concept) is str:
            return self.atom(concept)
        number = self._positives.get(concept)
        if number is None:
            number = self._positives[concept] = self._take_apart(_simplified(concept))
            if is_data_range(concept):
                self.data.add(number)
                self._note_literal(concept, number)
        return number

    def negative(self, concept: Concept) -> int:
        if type(concept) is str:
            return self.atom(concept)
        number = self._negatives.get(concept)
        if number is None:
            number = self._negatives[concept] = self._put_together(_simplified(concept))
            if is_data_range(concept) and number != DATUM and not isinstance(concept, OneOf):
                self._data_ranges[number] = concept
                self._place_in_ranges(self.literals, {number: concept})
        return number

    def universal(self, role: int, filler: int) -> int:
        """The positive `ALL`."""
        key = ("all", role, filler)
        if key not in self._positives:
            self._positives[key] = self._new()
            self._rare(self._positives[key]).universal = role, filler
            if self.roles.is_own(role):  # A filler passes it back to whatever has that filler by the inverse.
                self._seek(self.roles.inverse(role), self._positives[key], filler)
        return self._positives[key]

    def _take_apart(self, concept: Concept) -> int:
        match concept:
            case And(parts):
                number = self._new()
                self.implied[number] += map(self.positive, parts)
            case AtLeast(role, count, filler):
                successor = self.roles.counted(self._role(role), count), self.positive(filler)
                number = self._new()
                self.successor[number] = successor
            case All(role, filler):
                number = self.universal(self._role(role), self.positive(filler))
            case HasSelf(role):
                number = self._new()
                self._rare(number).loop = self._role(role)
            case Not(inner):
                number = self._whole(concept)
                self.imply(self._conjunction(number, self.negative(inner)), NOTHING)
            case AtMost(role, count, filler):
                number = self._whole(concept)
                self.imply(self._conjunction(number, self.negative(AtLeast(role, count + 1, filler))), NOTHING)
                if count == 1 and filler in (TOP, _ANY_DATUM):
                    self._rare(number).single = self._role(role)
                    self.touched.add(number)
            case _:
                number = self._whole(concept)
        return number

    def _put_together(self, concept: Concept) -> int:
        match concept:
            case And(parts):
                number, *others = sorted({self.negative(part) for part in parts})
                for other in others:
                    number = self._conjunction(number, other)
            case AtLeast(role, count, filler):
                counted, filling = self.roles.counted(self._role(role), count), self.negative(filler)
                known = self.existentials[counted].get(filling)
                number = known[0] if known else self._seek(counted, filling, self._new())
                if (datum := self._datum_for(role, filler)) is not None:
                    self._seek(counted, datum, number)
            case All(role, filler):
                plain = self._role(role)
                self.roles_changed |= plain not in self.roles.universals
                typical = self.roles.universals[plain] = self.roles.typical(plain)
                number = self._seek(typical, self.negative(filler), self._new())
                self._seek(typical, NOTHING, number)
            case HasSelf(role):
                number = self.selves.get(self._role(role)) or self._new()
                self.selves[self._role(role)] = number
                self.roles_changed = True
            case Or(parts):
                number = self._whole(concept)
                for part in parts:
                    self.imply(self.negative(part), number)
            case _:
                number = self._whole(concept)
        return number

    def _whole(self, concept: Concept) -> int:
        """One number for both uses of a concept that is only ever recognised as it stands."""
        if isinstance(concept, str):
            return self.atom(concept)
        if isinstance(concept, OneOf) and not isinstance(concept.constants[0], Literal):
            return self.individual(concept.constants[0])
        if concept == _ANY_DATUM:
            return DATUM
        key = canonical(concept)
        if key not in self._opaque:
            self._opaque[key] = self._new()
            if isinstance(key, AtMost):
                self._order_upper_bounds(key, self._opaque[key])
        return self._opaque[key]

    def _datum_for(self, role: Role, filler: Concept) -> int | None:
        """The book has no data, so what it asks of a relation of OWL can be met by a datum."""
        if not isinstance(role, str) or not is_iri(role):
            return None
        if isinstance(filler, OneOf) and not is_data_range(filler) and not is_iri(filler.constants[0]):
            return self._named_datum(filler.constants[0])
        return DATUM if filler == TOP else None

    def _named_datum(self, constant: str) -> int:
        key = ("datum", constant)
        if key not in self._opaque:
            self._opaque[key] = self._new()
        return self._opaque[key]

    def _note_literal(self, data_range: Concept, number: int) -> None:
        match data_range:
            case OneOf((Literal() as literal,)):
                self.literals[number] = literal
                self.imply(number, self._named_datum(constant_for(literal.untyped.canonical)))
                self._place_in_ranges({number: literal}, self._data_ranges)

    def _place_in_ranges(self, literals: dict[int, Literal], data_ranges: dict[int, Concept]) -> None:
        for (datum, literal), (number, data_range) in product(literals.items(), data_ranges.items()):
            if contains(data_range, literal):
                self.imply(datum, number)

    def _order_upper_bounds(self, bound: AtMost, number: int) -> None:
        others = self._upper_bounds[bound.role, bound.filler]
        for count, other in others.items():
            self.imply(*((other, number) if count < bound.number else (number, other)))
        others[bound.number] = number

    def _conjunction(self, one: int, other: int) -> int:
        if one == other:
            return one
        known = self.conjunctions[one]
        if known and other in known:
            return known[other]
        number = self._new()
        for first, second in ((one, other), (other, one)):
            partners = self.conjunctions[first] = self.conjunctions[first] or {}
            partners[second] = number
        # Either will do, as a context needs both. A later number tends to be in fewer contexts.
        self.touched.add(max(one, other))
        return number

    def _seek(self, role: int, filler: int, existential: int) -> int:
        self.existentials[role].setdefault(filler, []).append(existential)
        self.is_filler[filler] = True
        self.touched.add(filler)
        self.new_existentials.append((role, filler, existential))
        self.roles_changed |= role not in self.roles.sought and not self.roles.is_plain(role)
        self.roles.sought.add(role)
        return existential

    def _rare(self, number: int) -> Rare:
        rare = self.rare[number] = self.rare[number] or Rare()
        return rare

    def _new(self) -> int:
        self.implied.append([])
        self.conjunctions.append(None)
        self.successor.append(None)
        self.is_filler.append(False)
        self.rare.append(None)
        return len(self.implied) - 1


def _simplified(concept: Concept) -> Concept:
    """The same concept, with fewer kinds of constructor at its top."""
    match concept:
        case Some(role, filler):
            return AtLeast(role, 1, filler)
        case Fills(role, constant):
            return AtLeast(role, 1, OneOf((constant,)))
        case AtLeast(_, 0) | And(()):
            return TOP
        case All(_, filler) if filler in (TOP, _ANY_DATUM):
            return TOP
        case Or(()) | OneOf(()):
            return BOTTOM
        case Or((only,)):
            return _simplified(only)
        case Exactly(role, count, filler):
            return And((AtLeast(role, count, filler), AtMost(role, count, filler)))
        case OneOf(constants) if len(constants) > 1:
            return Or(tuple(OneOf((constant,)) for constant in constants))
        case Not(Not(inner)):
            return _simplified(inner)
    return concept


def mirror(role: Role) -> Role:
    return InverseOf(role) if isinstance(role, str) else role.relation
