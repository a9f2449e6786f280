"""Applies the rules until nothing new follows, and repairs the result when the rules change.

The method is that of Kazakov, Krötzsch and Simančík, "The Incredible ELK" (2014). A *context* stands for an arbitrary
member of its root, a conjunction of concepts. It collects that member's subsumers, and has a *link* for each successor
that it must have. Writing `X ⊑ C` for a subsumer and `X -r→ Y` for a link:

    told            X ⊑ C                    C ⊑ D is told       ⇒  X ⊑ D
    conjunction     X ⊑ C,  X ⊑ D            C ⊓ D is negative   ⇒  X ⊑ C ⊓ D
    disjointness    X ⊑ C,  X ⊑ D            they are disjoint   ⇒  X ⊑ ⊥
    successor       X ⊑ ∃r.C                 it is positive      ⇒  X -r→ C
    existential     X -r→ Y,  Y ⊑ C,  r ⊑ s  ∃s.C is negative    ⇒  X ⊑ ∃s.C
    bottom          X -r→ Y,  Y ⊑ ⊥                              ⇒  X ⊑ ⊥
    composition     X -r→ Y,  Y -s→ Z        r ∘ s ⊑ t           ⇒  X -t→ Z
    narrowing       X ⊑ ∃r.C,  X ⊑ ∀s.D,  r ⊑ s                  ⇒  X -r→ C ⊓ D
    inverse         X ⊑ ∃r.C,  X ⊑ D         ∃r⁻.D is negative   ⇒  X -r→ C ⊓ ∃r⁻.D
    individual      Y ⊑ {a},  Y has a member                     ⇒  {a} ⊑ Y is told

The last three wait until the others are done, so that a successor is narrowed once by all that is known of it. They
are in `narrowing.py`.

The invariant: all that a context holds follows from its root, its own subsumers and the contexts that it links to.
So when a rule goes, it is enough to drop the contexts that could have used it and all that link to those, as in
Kazakov and Klinov, "Incremental Reasoning in OWL EL without Bookkeeping" (2013).
"""

from collections.abc import Iterable

from ...base.budget import Budget
from ...base.graphs import reachable
from .context import Context, Root
from .indexing import Rules
from .narrowing import Narrowing
from .numbering import DATUM, NOTHING, THING, Rare
from .roles import ClosedRoles


class Engine:
    def __init__(self, rules: Rules) -> None:
        self.rules = rules
        self._narrowing = Narrowing(self)
        self.generation = 0
        """Counts the times that contexts were dropped."""
        self._start_afresh()

    def context(self, root: Root) -> Context:
        """It is complete only after `saturate`."""
        context = self.contexts.get(root)
        if context is None:
            context = self.contexts[root] = Context(root)
            concepts = context.concepts
            context.pending += (THING if self.rules.data.isdisjoint(concepts) else DATUM, *concepts)
            self._active.append(context)
            self.is_saturated = False
            if self.rules.roles.universals:
                self._narrowing.waiting.add(context)
        return context

    def saturate(self, budget: Budget) -> None:
        """If the budget stops it, the next call goes on from there."""
        self.catch_up()
        while True:
            if self._links:
                self._follow_links(budget)
            elif self._active:
                budget.tick(self._derive(self._active.pop()))
            elif not self._narrowing.advance():
                self.is_saturated = True
                return
            else:
                budget.tick(64)

    def suppositions(self) -> set[Context]:
        return self._narrowing.suppositions()

    def conclude(self, context: Context, concepts: Iterable[int]) -> None:
        if not context.pending:
            self._active.append(context)
        context.pending += concepts

    def link(self, source: Context, role: int, target: Context) -> None:
        targets = source.successors.get(role)
        if targets is None:
            source.successors[role] = {target}
        elif target in targets:
            return
        else:
            targets.add(target)
        self._links.append((source, role, target))

    def offers(self, role: int, context: Context) -> set[int]:
        """The existentials that hold of whatever has the context's member as a filler of the role."""
        offered = self._offered_by(role)
        return {existential for filler in offered.keys() & context.subsumers for existential in offered[filler]}

    def catch_up(self) -> None:
        """Takes in what has changed in the rules. The contexts that are dropped must be asked for again."""
        rules = self.rules
        if not (rules.touched or rules.weakened or rules.roles_changed):
            return
        self.is_saturated = False
        if rules.weakened or rules.roles_changed:
            self._narrowing.unlearn()
        has_new_roles = len(rules.roles.sought) != self._sought
        if rules.roles_changed or (has_new_roles and self.roles.useful_compositions() != self.roles.compositions):
            self._start_afresh()
            return
        self._sought = len(rules.roles.sought)
        for role, filler, existential in rules.new_existentials:
            for lower, offered in self._offered.items():
                if role in self.roles.above(lower):
                    offered[filler] = [*offered.get(filler, ()), existential]
        if rules.weakened:
            self._drop_users(rules.weakened)
        for context in self.contexts.values() if rules.touched else ():
            if again := rules.touched & context.subsumers:
                context.subsumers -= again
                self.conclude(context, again)
        self._forget_changes()

    def _start_afresh(self) -> None:
        self.generation += 1
        self.is_saturated = False
        self.roles = ClosedRoles(self.rules.roles)
        self.contexts: dict[Root, Context] = {}
        self._active: list[Context] = []
        """Every context with pending subsumers, and perhaps others."""
        self._links: list[tuple[Context, int, Context]] = []
        """Those that their target has not heard of yet."""
        self._offered: dict[int, dict[int, list[int]]] = {}
        """For a role and a filler, the negative existentials that a link by that role to such a filler gives."""
        self._sought = len(self.rules.roles.sought)
        self._narrowing.forget(None)
        self._forget_changes()

    def _forget_changes(self) -> None:
        rules = self.rules
        rules.touched, rules.weakened, rules.new_existentials, rules.roles_changed = set(), set(), [], False

    def _drop_users(self, concepts: set[int]) -> None:
        """Drops the contexts that have one of the concepts, and all that link to those."""
        self.generation += 1
        users = [
            context
            for context in self.contexts.values()
            if not (concepts.isdisjoint(context.subsumers) and concepts.isdisjoint(context.pending))
        ]
        unheard: dict[Context, list[Context]] = {}
        for source, _, target in self._links:
            unheard.setdefault(target, []).append(source)
        dropped = set(reachable(users, lambda context: [*context.linked_from(), *unheard.get(context, ())]))
        for context in dropped:
            del self.contexts[context.root]
            for role, targets in context.successors.items():
                for target in targets - dropped:
                    target.predecessors.get(role, set()).discard(context)
        for context in dropped:
            context.clear()
        self._links = [link for link in self._links if link[0] not in dropped]
        self._narrowing.forget(dropped)

    def _derive(self, context: Context) -> int:
        """The rules that a new subsumer sets off. Returns a measure of the work done. This is the hot loop."""
        rules = self.rules
        implied, conjunctions, successor = rules.implied, rules.conjunctions, rules.successor
        is_filler, rare = rules.is_filler, rules.rare
        subsumers, pending = context.subsumers, context.pending
        fillers: list[int] = []
        existentials: list[tuple[int, int]] = []
        before = len(subsumers)
        while pending:
            concept = pending.pop()
            if concept in subsumers:
                continue
            subsumers.add(concept)
            pending += implied[concept]
            if partners := conjunctions[concept]:
                for partner in partners.keys() & subsumers:
                    pending.append(partners[partner])
            if is_filler[concept]:
                fillers.append(concept)
            if existential := successor[concept]:
                existentials.append(existential)
            if its_rare := rare[concept]:
                self._apply_rare(context, its_rare)
        if fillers and context.predecessors:
            self._offer(context, fillers)
        if existentials:
            self._link_successors(context, existentials)
        if rules.has_own_relations and (fillers or existentials) and context.successors:
            self._narrowing.waiting.add(context)
        return 1 + (len(subsumers) - before) // 8

    def _apply_rare(self, context: Context, rare: Rare) -> None:
        for members in rare.disjoint_sets:
            if len(members & context.subsumers) > 1:
                context.pending.append(NOTHING)
        if rare.loop is not None:
            for role in (rare.loop, self.rules.roles.inverse(rare.loop)):
                facts, selves = self.roles[role], self.rules.selves
                context.pending += (*facts.ranges, *(selves[general] for general in selves.keys() & facts.above))
                self.link(context, role, context)
        if rare.universal or rare.single is not None or rare.loop is not None:
            context.is_restricted = True
            self._narrowing.waiting.add(context)
        if rare.individual is not None:
            self._narrowing.note_individual(context, rare.individual)

    def _link_successors(self, context: Context, existentials: list[tuple[int, int]]) -> None:
        contexts, roles = self.contexts, self.roles
        may_narrow = context.is_restricted
        for role, filler in existentials:
            self.link(context, role, contexts.get(filler) or self.context(filler))
            facts = roles[role]
            may_narrow = may_narrow or facts.ranges or facts.functional
        if may_narrow:
            self._narrowing.waiting.add(context)

    def _offer(self, context: Context, fillers: list[int]) -> None:
        """Tells those that link to the context what its new subsumers mean for them."""
        for role, sources in context.predecessors.items():
            offered = self._offered[role]
            if found := [existential for filler in fillers if filler in offered for existential in offered[filler]]:
                context.offers[role].update(found)
                for source in sources:
                    self.conclude(source, found)

    def _follow_links(self, budget: Budget) -> None:
        """The rules that a new link sets off."""
        links, roles = self._links, self.roles
        done = 0
        while links and done < 256:
            done += 1
            source, role, target = links.pop()
            sources = target.predecessors.get(role)
            if sources is None:
                sources = target.predecessors[role] = set()
                target.offers[role] = self.offers(role, target)
            sources.add(source)
            if offers := target.offers[role]:
                self.conclude(source, offers)
            facts = roles[role]
            if facts.seconds:
                self._compose_onward(source, role, target)
            if facts.is_second:
                self._compose_backward(source, role, target)
        budget.tick(done // 8)

    def _compose_onward(self, source: Context, role: int, target: Context) -> None:
        results = self.roles.results
        for second, ends in list(target.successors.items()):
            for result in results(role, second):
                known = source.successors.setdefault(result, set())
                if new := ends - known:
                    known |= new
                    self._links += [(source, result, end) for end in new]

    def _compose_backward(self, source: Context, role: int, target: Context) -> None:
        results = self.roles.results
        for first, starts in source.predecessors.items():
            for result in results(first, role):
                known = target.predecessors.get(result)
                for start in starts - known if known else starts:
                    self.link(start, result, target)

    def _offered_by(self, role: int) -> dict[int, list[int]]:
        if role not in self._offered:
            offered: dict[int, list[int]] = {}
            for general in self.roles.above(role):
                for filler, existentials in self.rules.existentials.get(general, {}).items():
                    offered[filler] = offered.get(filler, []) + existentials
            self._offered[role] = offered
        return self._offered[role]
