"""Answers questions about plain axioms by saturation. A True is always right; `fragment.py` says when a False is."""

from collections.abc import Collection, Iterable

from ...base.budget import Budget
from ...base.graphs import reachable
from ...logic.axioms import Axiom
from ...logic.concepts import (
    DEFINED,
    SATISFIES,
    SUBSUMED,
    And,
    AtLeast,
    AtMost,
    Claim,
    Concept,
    Exactly,
    InverseOf,
    Not,
    OneOf,
    Or,
    Some,
    conjuncts,
)
from ...logic.iris import BOTTOM, anonymous, is_built_in, is_iri
from ...logic.names import TOP
from .context import Context
from .engine import Engine
from .indexing import Rules
from .numbering import NOTHING, THING

_SUPPOSED = anonymous("supposed", "member")
_MOST_SUPPOSITIONS = 300


class Saturation:
    def __init__(self, axioms: Iterable[Axiom] = ()) -> None:
        self._rules = Rules()
        self._engine = Engine(self._rules)
        self._supposed: dict[int, set[int]] = {}
        self._needing_supposition: set[int] | None = None
        self._clashing: list[str] | None = None
        self.update((), axioms)

    @property
    def size(self) -> int:
        """Grows with every edit and question, since outdated concepts and contexts are not freed one by one."""
        return len(self._rules) + len(self._engine.contexts)

    @property
    def individuals(self) -> list[str]:
        return [key for key in self._rules.individuals if key != _SUPPOSED]

    def update(self, removed: Iterable[Axiom], added: Iterable[Axiom]) -> None:
        for axiom in removed:
            self._rules.state(axiom, -1)
        for axiom in added:
            self._rules.state(axiom)
        self._supposed, self._needing_supposition, self._clashing = {}, None, None

    def clashing(self, budget: Budget) -> list[str]:
        """The individuals that cannot exist as they are described, and `TOP` if nothing can."""
        if self._clashing is None:
            everyone = {TOP: THING, **self._rules.individuals}
            contexts = self._contexts(list(everyone.values()), budget)
            self._clashing = [key for key, its in zip(everyone, contexts, strict=True) if NOTHING in its.subsumers]
        return self._clashing

    def is_inconsistent(self, budget: Budget) -> bool:
        """A clash about an individual of our own notations is a fault in that individual, and spreads no further."""
        return any(key == TOP or is_iri(key) for key in self.clashing(budget))

    def subsumers(self, concepts: Collection[Concept], budget: Budget) -> list[set[str]]:
        """The names above each concept, among which `BOTTOM` may be."""
        names = self._rules.names
        found = self._subsumers([self._rules.positive(concept) for concept in concepts], budget)
        return [{names[number] for number in its if number in names} for its in found]

    def below(self, concept: Concept, keys: Collection[str], budget: Budget) -> list[str]:
        """Those of the named concepts that it subsumes, but for any that it subsumes only by their being empty."""
        goal = self._rules.negative(concept)
        found = self._subsumers([self._rules.atom(key) for key in keys], budget)
        return [key for key, subsumers in zip(keys, found, strict=True) if goal in subsumers]

    def synonyms(self, keys: Collection[str], budget: Budget) -> list[list[str]]:
        """Each set of two or more satisfiable names that are equivalent."""
        numbers = [self._rules.atom(key) for key in keys]
        # Equivalent concepts have the same subsumers, so only those with as many need be compared.
        alike: dict[tuple[int, int], dict[int, set[int]]] = {}
        for number, subsumers in zip(numbers, self._subsumers(numbers, budget), strict=True):
            budget.tick()
            if NOTHING not in subsumers:
                named = subsumers & self._rules.names.keys()
                alike.setdefault((len(named), sum(named)), {})[number] = named
        groups = {
            frozenset(other for other in above if number in candidates.get(other, ()))
            for candidates in alike.values()
            if len(candidates) > 1
            for number, above in candidates.items()
        }
        return [[self._rules.names[number] for number in group] for group in groups if len(group) > 1]

    def entails(self, claim: Claim, budget: Budget) -> bool:
        left, connective, right = claim
        if connective == DEFINED:
            return all(self.entails(Claim(a, SUBSUMED, b), budget) for a, b in ((left, right), (right, left)))
        if self.is_inconsistent(budget):
            return True
        if connective == SATISFIES:
            return self._is_under(OneOf((str(left),)), right, budget, str(left) not in self.clashing(budget))
        return self._is_under(left, right, budget)

    def types(self, budget: Budget) -> dict[str, set[str]]:
        """For each individual, the names of all its concepts."""
        keys = self.individuals
        return dict(zip(keys, self.subsumers([OneOf((key,)) for key in keys], budget), strict=True))

    def members(self, concept: Concept, budget: Budget) -> list[str]:
        goal, keys = self._rules.negative(concept), self.individuals
        contexts = self._contexts([self._rules.individual(key) for key in keys], budget)
        return [key for key, context in zip(keys, contexts, strict=True) if goal in context.subsumers]

    def relations(self, budget: Budget) -> set[tuple[str, str, str]]:
        """Each relation that holds from an individual to an individual or a datum, with the two."""
        rules, keys = self._rules, self.individuals
        for relation in [key for key in rules.roles.keys if isinstance(key, str)]:
            rules.negative(Some(relation, TOP))  # A chain is run only if something waits for its result.
        constants = {rules.individual(key): key for key in keys} | rules.literals
        found: set[tuple[str, str, str]] = set()
        for key, context in zip(keys, self._contexts([rules.individual(key) for key in keys], budget), strict=True):
            budget.tick()
            for role, targets in list(context.successors.items()):
                values = {constants[number] for target in targets for number in constants.keys() & target.subsumers}
                for general in (rules.roles.keys[above] for above in self._engine.roles.above(role)):
                    if isinstance(general, str) and not is_built_in(general):
                        found.update((general, key, value) for value in values)
                    elif isinstance(general, InverseOf) and not is_built_in(general.relation):
                        found.update((general.relation, value, key) for value in values)
        return found

    def rests_on(self, key: str, budget: Budget) -> set[str]:
        """The other names that an unsatisfiable concept has above it, or above a successor that cannot exist."""
        names = self._rules.names

        def unnamed_empty_successors(context: Context) -> Iterable[Context]:
            if context is not start and context.root in names:
                return ()
            return (end for ends in context.successors.values() for end in ends if NOTHING in end.subsumers)

        (start,) = self._contexts([self._rules.atom(key)], budget)
        empty = reachable([start], unnamed_empty_successors)
        return {names[number] for context in empty for number in context.subsumers if number in names} - {key}

    def _is_under(self, lower: Concept, upper: Concept, budget: Budget, may_be_empty: bool = True) -> bool:
        for part in conjuncts(upper):
            goal = self._rules.negative(part)
            (subsumers,) = self._subsumers([self._rules.positive(lower)], budget)
            if goal in subsumers or (may_be_empty and NOTHING in subsumers):
                continue
            if NOTHING in subsumers or not self._is_under_by_cases(lower, part, budget):
                return False
        return True

    def _is_under_by_cases(self, lower: Concept, upper: Concept, budget: Budget) -> bool:
        """What the rules cannot put together or take apart can still be asked in another way."""
        match upper:
            case Not(inner):
                return self._is_under(And((lower, inner)), BOTTOM, budget)
            case AtMost(role, number, filler):
                return self._is_under(And((lower, AtLeast(role, number + 1, filler))), BOTTOM, budget)
            case Exactly(role, number, filler):
                return self._is_under(lower, And((AtLeast(role, number, filler), AtMost(role, number, filler))), budget)
        parts = list(conjuncts(lower))
        for position, part in enumerate(parts):
            if isinstance(part, Or):
                others = parts[:position] + parts[position + 1 :]
                return all(self._is_under(And((case, *others)), upper, budget) for case in part.parts)
        return False

    def _subsumers(self, roots: list[int], budget: Budget) -> list[set[int]]:
        contexts = self._contexts(roots, budget)
        needing = self._roots_needing_supposition()
        if needing.isdisjoint(roots):
            return [context.subsumers for context in contexts]
        for root in [root for root in roots if root in needing and root not in self._supposed][:_MOST_SUPPOSITIONS]:
            self._supposed[root] = self._suppose_a_member(root, budget)
        contexts = self._contexts(roots, budget)
        return [its.subsumers | self._supposed.get(root, set()) for root, its in zip(roots, contexts, strict=True)]

    def _roots_needing_supposition(self) -> set[int]:
        if self._needing_supposition is None:
            reaching = reachable(self._engine.suppositions(), Context.linked_from)
            self._needing_supposition = {context.root for context in reaching if isinstance(context.root, int)}
        return self._needing_supposition

    def _suppose_a_member(self, root: int, budget: Budget) -> set[int]:
        """What a member would tell the individuals that it is related to can come back to the member."""
        clashing = len(self.clashing(budget))
        member = self._rules.individual(_SUPPOSED)
        # A request that is let in at a tick must not see the supposition.
        unhurried = budget.uninterrupted()
        self._rules.imply(member, root)
        try:
            contexts = self._contexts([member, THING, *self._rules.individuals.values()], unhurried)
            has_new_clash = sum(NOTHING in context.subsumers for context in contexts[1:]) > clashing
            return contexts[0].subsumers | ({NOTHING} if has_new_clash else set())
        finally:
            self._rules.imply(member, root, -1)

    def _contexts(self, roots: list[int], budget: Budget) -> list[Context]:
        engine = self._engine
        while True:
            engine.catch_up()
            generation = engine.generation
            contexts = [engine.context(root) for root in roots]
            if not engine.is_saturated:
                # What is learnt of an individual depends on all the others.
                for root in (THING, *self._rules.individuals.values()):
                    engine.context(root)
                engine.saturate(budget)
                self._needing_supposition = None
            if generation == engine.generation:  # Otherwise a request that was let in has dropped contexts.
                return contexts
