"""The rules that pass something on to a successor: `ALL`, ranges, functional relations, and individuals.

A successor's context is shared by all that link to it, so nothing may be added to it. Instead the link is repeated
to a context whose root has the further conjuncts, as in Kazakov, "Consequence-Driven Reasoning for Horn SHIQ
Ontologies" (2009). An individual is the exception. There is only one of it, so what is known of it as a successor
holds of it everywhere, provided that the predecessor exists. Such a conclusion is *learnt*: it becomes a rule, and
all learnt rules are taken back whenever any rule goes.
"""

from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING, NamedTuple

from ...base.graphs import reachable
from ...logic.concepts import Fills
from ...logic.iris import TOP_OBJECT_PROPERTY, is_iri
from ...logic.names import is_local
from .context import Context
from .numbering import NOTHING, THING
from .roles import ANY

if TYPE_CHECKING:
    from .engine import Engine


class _Restrictions(NamedTuple):
    """What the subsumers of one context say of its successors. The pairs are a role and a filler."""

    existentials: list[tuple[int, int]]
    universals: list[tuple[int, int]]
    singles: set[int]
    loops: list[int]


class Narrowing:
    def __init__(self, engine: "Engine") -> None:
        self._engine = engine
        self._rules = engine.rules
        self.waiting: set[Context] = set()
        """The contexts whose successors may have to be narrowed again."""
        self._learnt: set[tuple[int, int]] = set()
        self._aliases: dict[Context, set[str]] = {}
        """The contexts whose member, if there is one, is an individual other than their root."""
        self._teachers: set[Context] = set()
        """The contexts that have passed something to an individual."""

    def note_individual(self, context: Context, individual: str) -> None:
        if context.root != self._rules.individuals[individual]:
            self._aliases.setdefault(context, set()).add(individual)

    def unlearn(self) -> None:
        for individual, concept in self._learnt:
            self._rules.imply(individual, concept, -1)
        self.waiting |= self._teachers
        self._learnt, self._teachers = set(), set()

    def forget(self, dropped: set[Context] | None) -> None:
        """None stands for all."""
        self.waiting = set() if dropped is None else self.waiting - dropped
        self._aliases = {} if dropped is None else {c: keys for c, keys in self._aliases.items() if c not in dropped}

    def advance(self) -> bool:
        """Takes one round, when all other rules are done. Returns False if there was nothing left to do."""
        has_work = bool(self.waiting)
        while self.waiting:
            self._narrow(self.waiting.pop())
        if not has_work:
            self._identify()
        has_work = has_work or bool(self._rules.touched)
        self._engine.catch_up()
        return has_work

    def suppositions(self) -> set[Context]:
        """The contexts that would tell an individual something new, if they were known to have a member."""
        return {context for context, _ in self._news()}

    def _narrow(self, context: Context) -> None:
        engine = self._engine
        restrictions = self._restrictions(context)
        for role, filler in restrictions.existentials:
            known = self._known_of_fillers(role, restrictions, filler) | self._seen_from_fillers(role, context)
            further = known - engine.context(filler).subsumers - {filler}
            if further and self._is_individual(context.root) and self._is_individual(filler):
                self._teachers.add(context)
                self._learn(filler, further)
            elif further:
                engine.link(context, role, engine.context(frozenset([filler, *further])))
        for role in restrictions.loops:
            if further := self._known_of_fillers(role, restrictions) - context.subsumers:
                engine.conclude(context, further)
        for role, typical in self._rules.roles.universals.items():
            if known := self._known_of_fillers(role, restrictions) | self._seen_from_fillers(role, context):
                engine.link(context, typical, engine.context(frozenset(known) if len(known) > 1 else known.pop()))

    def _restrictions(self, context: Context) -> _Restrictions:
        successor, rare = self._rules.successor, self._rules.rare
        existentials = [found for concept in context.subsumers if (found := successor[concept])]
        rares = [found for concept in context.subsumers if (found := rare[concept])] if context.is_restricted else []
        return _Restrictions(
            existentials,
            [found.universal for found in rares if found.universal],
            {found.single for found in rares if found.single is not None},
            [found.loop for found in rares if found.loop is not None],
        )

    def _known_of_fillers(self, role: int, restrictions: _Restrictions, this: int = THING) -> set[int]:
        roles = self._engine.roles
        above, known = roles[role].above, set(roles[role].ranges)
        # Where a role above it allows one filler only, every filler of that role is this one.
        if single := roles[role].functional | (restrictions.singles & above):
            for other, filler in restrictions.existentials:
                if not single.isdisjoint(roles[other].above) and not self._are_kept_apart(this, filler):
                    above |= roles[other].above
                    known |= {filler, *roles[other].ranges}
        for general, filler in restrictions.universals:
            if general in above:
                onward = (between for between in roles.transitive & above if general in roles.above(between))
                known |= {filler, *(self._rules.universal(between, filler) for between in onward)}
        return known - {THING}

    def _seen_from_fillers(self, role: int, context: Context) -> set[int]:
        """Not for relations of OWL: large ontologies have many inverses, and would need a context for most links."""
        roles = self._rules.roles
        role = roles.uncounted(role)
        return self._engine.offers(roles.inverse(role), context) - {NOTHING} if roles.is_own(role) else set()

    def _identify(self) -> None:
        """Tells each individual the root of every context that has a member, and whose member it must be."""
        engine, rules = self._engine, self._rules
        if engine.roles.top:  # The universal relation leads from anything to every individual.
            self._learn(THING, [rules.positive(Fills(TOP_OBJECT_PROPERTY, key)) for key in list(rules.individuals)])
        if news := list(self._news()):
            starts = (engine.contexts.get(number) for number in (THING, *rules.individuals.values()))
            inhabited = set(reachable(filter(None, starts), self._successors))
            for context, individual in news:
                if context in inhabited:
                    self._learn(individual, context.concepts)

    def _news(self) -> Iterator[tuple[Context, int]]:
        for context, keys in self._aliases.items():
            for individual in (self._rules.individuals[key] for key in keys):
                own = self._engine.contexts.get(individual)
                if own is None or not own.subsumers.issuperset(context.concepts):
                    yield context, individual

    def _successors(self, context: Context) -> Iterator[Context]:
        for role, targets in context.successors.items():
            if ANY in self._engine.roles.above(role):
                yield from targets

    def _learn(self, premise: int, concepts: Collection[int]) -> None:
        for concept in concepts:
            if (premise, concept) not in self._learnt:
                self._learnt.add((premise, concept))
                self._rules.imply(premise, concept)

    def _are_kept_apart(self, one: int, other: int) -> bool:
        """Two names for one functional relation are a conflict in our notations, and the same individual in OWL."""
        rares = (self._rules.rare[one], self._rules.rare[other])
        names = {rare.individual for rare in rares if rare and rare.individual}
        return len(names) == 2 and not all(map(is_iri, names)) and not any(map(is_local, names))

    def _is_individual(self, root: object) -> bool:
        rare = self._rules.rare[root] if isinstance(root, int) else None
        return rare is not None and rare.individual is not None
