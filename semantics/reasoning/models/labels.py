"""Concepts as labels that the search puts on elements.

Negation is pushed inwards. As in the hypertableau calculus (Motik, Shearer and Horrocks, 2009), a disjunction waits
until its negative parts are seen to fail, so most inclusions involve no choice. `≥ n` is n existentials with
exclusive marks. Invariant: once every label's demand is met, an element belongs to the concepts of its labels, and
has the sign of every concept that it belongs to.
"""

from collections import defaultdict
from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple

from ...logic import concepts as c
from ...logic.iris import ANY_LITERAL, BOTTOM
from ...logic.names import TOP
from .interpretation import Effort, Undecided
from .roles import Roles

_MOST_FILLERS = 1000


class Kind(Enum):
    PLAIN = auto()
    NAME = auto()
    NOMINAL = auto()
    DATA_RANGE = auto()
    CHOICE = auto()
    SOME = auto()
    ALL = auto()
    AT_MOST = auto()
    SELF = auto()


class Label:
    __slots__ = "counted_over", "filler", "groups", "implied", "joint", "kind", "mark", "number", "options", "role"

    def __init__(self, kind: Kind = Kind.PLAIN, role: int = -1, filler: "Label | None" = None, number: int = 1) -> None:
        self.kind = kind
        self.role = role
        self.filler = filler or self
        self.number = number
        self.mark = self.filler
        """What else the filler of an existential must have."""
        self.options: list[Label] = []
        """Those of a choice."""
        self.implied: list[Label] = []
        self.joint: dict[Label, Label] = {}
        """What it implies together with another."""
        self.groups: list[int] = []
        """An element has at most one label of a group."""
        self.counted_over: list[int] = []
        """The roles of the upper bounds whose filler this is."""


class Sign(NamedTuple):
    """A label that every member of a concept comes to have."""

    label: Label
    is_exact: bool
    """Whether only members do."""


class Labels:
    def __init__(self, roles: Roles, data_properties: set[str], effort: Effort) -> None:
        self._roles = roles
        self._data_properties = data_properties
        self._effort = effort
        self.anything, self.nothing, self.every_object = Label(), Label(), Label()
        self.names: dict[str, Label] = {}
        self.nominals: defaultdict[str, Label] = defaultdict(lambda: Label(Kind.NOMINAL))
        self.data_ranges: defaultdict[c.Concept, Label] = defaultdict(lambda: Label(Kind.DATA_RANGE))
        self.of_sources: list[list[Label]] = [[] for _ in roles.inverse]
        """For a role, the labels of whatever has a filler."""
        self.of_loops: defaultdict[int, Label] = defaultdict(Label)
        self.largest_number = 1
        self._demands: dict[tuple[c.Concept, bool], Label] = {}
        self._signs: dict[tuple[c.Concept, bool], Sign] = {}
        self._groups = 0

    def demand(self, concept: c.Concept, positive: bool = True) -> Label:
        """The label that makes an element a member of the concept, or else of its complement."""
        label = self._demands.get((concept, positive))
        if label is None:
            self._effort.budget.tick()
            label = self._demands[concept, positive] = self._demand(concept, positive)
        return label

    def include(self, lower: c.Concept, upper: Label, scope: Label | None = None) -> None:
        """Within the scope, or everywhere, members of `lower` get `upper`."""
        self._add_clause(scope or self.anything, _disjuncts(lower, False), [upper])

    def cover(self, concept: c.Concept, scope: Label | None = None) -> Label:
        """A label that the concept's members have, and others need not."""
        sign = self._sign(concept, True)
        if sign.is_exact:
            return sign.label
        self.include(concept, label := Label(), scope)
        return label

    def exclude(self, labels: Iterable[Label]) -> None:
        self._groups += 1
        for label in labels:
            if self._groups in label.groups[-1:]:
                label.implied.append(self.nothing)
            label.groups.append(self._groups)

    def _demand(self, concept: c.Concept, positive: bool) -> Label:
        if concept in (TOP, BOTTOM):
            return self.anything if (concept == TOP) == positive else self.nothing
        if c.is_data_range(concept):
            return self.data_ranges[concept if positive else c.Not(concept)]
        match concept := _plainer(concept):
            case c.Not():
                return self.demand(concept.concept, not positive)
            case c.And() | c.Or() if isinstance(concept, c.And) == positive:
                return _conjunction(self.demand(part, positive) for part in concept.parts)
            case c.Some() | c.All():
                is_some = isinstance(concept, c.Some) == positive
                if is_some:
                    return self._at_least(1, concept.role, concept.filler, positive)
                return Label(Kind.ALL, self._roles.numbers[concept.role], self.demand(concept.filler, positive))
            case c.AtLeast(role, number, filler):
                return self._at_least(number, role, filler, True) if positive else self._at_most(number - 1, concept)
            case str() if positive:
                return self.names.setdefault(concept, Label(Kind.NAME))
            case c.OneOf((individual,)) if positive:
                return self.nominals[individual]
            case c.HasSelf() if positive:
                return Label(Kind.SELF, self._roles.numbers[concept.role])
        self._add_clause(label := Label(), _disjuncts(concept, positive), [])
        return label

    def _at_least(self, number: int, role: c.Role, concept: c.Concept, positive: bool) -> Label:
        if number > _MOST_FILLERS:
            raise Undecided
        self.largest_number = max(self.largest_number, number)
        filler = self.demand(concept, positive)
        if filler is self.anything and role in self._data_properties:
            filler = self.data_ranges[c.Datatype(ANY_LITERAL)]
        existentials = [Label(Kind.SOME, self._roles.numbers[role], filler, number) for _ in range(number)]
        if number == 1:
            return existentials[0]
        for existential in existentials:
            existential.mark = Label()
        self.exclude(existential.mark for existential in existentials)
        return _conjunction(existentials)

    def _at_most(self, number: int, concept: c.Counted) -> Label:
        role, sorting = self._roles.numbers[concept.role], Label()
        bound = Label(Kind.AT_MOST, role, self.cover(concept.filler, sorting), number)
        if bound.filler is not self.anything and role not in bound.filler.counted_over:
            bound.filler.counted_over.append(role)
        if sorting.implied or sorting.joint:
            bound.implied.append(Label(Kind.ALL, role, sorting))
        return bound

    def _add_clause(self, scope: Label, disjuncts: list[tuple[c.Concept, bool]], heads: list[Label]) -> None:
        condition, options = scope, []
        for concept, positive in disjuncts:
            failure = self._sign(concept, not positive)
            condition = self._both(condition, failure.label)
            if not failure.is_exact:
                options.append(self.demand(concept, positive))
        options = [option for option in options + heads if option is not self.nothing]
        if len(options) > 1:
            head = Label(Kind.CHOICE)
            head.options = options
        else:
            head = options[0] if options else self.nothing
        (self.every_object if condition is self.anything else condition).implied.append(head)

    def _both(self, one: Label, other: Label) -> Label:
        if one is self.anything or one is other:
            return other
        if other is self.anything:
            return one
        if other not in one.joint:
            one.joint[other] = other.joint[one] = Label()
        return one.joint[other]

    def _sign(self, concept: c.Concept, positive: bool) -> Sign:
        sign = self._signs.get((concept, positive))
        if sign is None:
            sign = self._signs[concept, positive] = self._new_sign(concept, positive)
        return sign

    def _new_sign(self, concept: c.Concept, positive: bool) -> Sign:
        if concept in (TOP, BOTTOM) or c.is_data_range(concept):
            return Sign(self.demand(concept, positive), True)
        match concept := _plainer(concept):
            case c.Not():
                return self._sign(concept.concept, not positive)
            case c.And() | c.Or():
                signs = [self._sign(part, positive) for part in concept.parts]
                combine = self._all_of if isinstance(concept, c.And) == positive else self._any_of
                return Sign(combine([sign.label for sign in signs]), all(sign.is_exact for sign in signs))
            case c.Some() | c.All() if isinstance(concept, c.Some) == positive:
                filler = self._sign(concept.filler, positive)
                return Sign(self._related_to(concept.role, filler.label), filler.is_exact)
            case c.AtLeast() if positive:
                return Sign(self._sign(c.Some(concept.role, concept.filler), True).label, False)
            case c.HasSelf() if positive:
                return Sign(self.of_loops[self._roles.numbers[concept.role]], True)
            case str() | c.OneOf() if positive:
                return Sign(self.demand(concept), True)
        return Sign(self.anything, False)

    def _all_of(self, labels: list[Label]) -> Label:
        whole = self.anything
        for label in labels:
            whole = self._both(whole, label)
        return whole

    def _any_of(self, labels: list[Label]) -> Label:
        if self.anything in labels:
            return self.anything
        whole = Label()
        for label in labels:
            label.implied.append(whole)
        return whole

    def _related_to(self, role: c.Role, filler: Label) -> Label:
        number, label = self._roles.numbers[role], Label()
        if filler is self.anything:
            self.of_sources[number].append(label)
        else:
            filler.implied.append(Label(Kind.ALL, self._roles.inverse[number], label))
        return label


def _conjunction(parts: Iterable[Label]) -> Label:
    label = Label()
    label.implied += parts
    return label


def _plainer(concept: c.Concept) -> c.Concept:
    """The same, without values, long enumerations, upper bounds and counts under two at the top."""
    match concept:
        case c.Fills(role, constant):
            return c.Some(role, c.OneOf((constant,)))
        case c.OneOf(constants) if len(constants) != 1:
            return c.Or(tuple(c.OneOf((constant,)) for constant in constants))
        case c.Exactly():
            return c.And((c.AtLeast(*concept), c.AtMost(*concept)))
        case c.AtMost(role, number, filler):
            return c.Not(c.AtLeast(role, number + 1, filler))
        case c.AtLeast(role, number, filler) if number < 2:
            return c.Some(role, filler) if number == 1 else c.And(())
    return concept


def _disjuncts(concept: c.Concept, positive: bool) -> list[tuple[c.Concept, bool]]:
    match concept := _plainer(concept):
        case c.Not():
            return _disjuncts(concept.concept, not positive)
        case c.And() | c.Or() if isinstance(concept, c.Or) == positive:
            return [disjunct for part in concept.parts for disjunct in _disjuncts(part, positive)]
        case c.And() | c.Or() if len(concept.parts) == 1:
            return _disjuncts(concept.parts[0], positive)
    return [(concept, positive)]
