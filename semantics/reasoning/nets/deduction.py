"""Deduces what holds in a space of a partitioned network, by running its general statements on the chase.

The arcs visible from the space are the facts, and the visible general statements are the rules (see `drafting.py`).
Further rules carry membership up the `s` arcs.

The chase creates an individual only if none fits. Given all visible arcs at once, it would take a wished-for postman
for the real one whom every dog has bitten. So each space is chased after those above it, with what they derived and
with nothing else. The spaces being chased form a stack of trials, and a trial is taken back when the next space cannot
see it.

Source of the networks: Hendrix, "Expanding the Utility of Semantic Networks through Partitioning", SRI Technical Note
105, 1975. Deduction by the chase is our addition.

Invariants: what a hypothetical space holds is never concluded above or beside it. All that is concluded in a space
holds in those below it.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from ...base.budget import Budget
from ...base.config import Limits
from ...base.graphs import components, reachable
from ...logic.atoms import Atom, Fact, Row
from ...notations.pnet.net import ELEMENT, SUBSET, Arc, Network
from ..chase.engine import Theory
from ..chase.rules import Rule
from .drafting import Triple, draft_rules
from .trials import TrialChase

_MEMBER_OF = "e "


class Deduction:
    """The chase for one question, in the spaces that `view` sees. A node's term is its written name."""

    def __init__(
        self, net: Network, view: str, asked: Sequence[Triple], limits: Limits, budget: Budget, traces: bool = False
    ) -> None:
        self._net, self._budget = net, budget
        drafts = draft_rules(net, view, budget)
        concluded = [triple for draft in drafts for triple in draft.conclusion]
        sought = [*asked, *(triple for draft in drafts for triple in draft.premise)]
        # With one table for all `e` arcs, every new element would wake every rule. So each set gets a table of its
        # own, provided that no pattern has a variable for a set and no rule concludes an `s` arc.
        self._has_fixed_sets = all(isinstance(t, str) for _, label, t in (*sought, *concluded) if label == ELEMENT)
        self._has_fixed_sets &= all(label != SUBSET for _, label, _ in concluded)
        self._closes_subsets = any(label == SUBSET for _, label, _ in sought)
        self._rules: defaultdict[str, list[Rule]] = defaultdict(list)
        for space, general, premise, conclusion, stems in drafts:
            atoms = [*map(self.atom, premise)], [*map(self.atom, conclusion)]
            self._rules[space].append(Rule(*atoms, source=general, stems=stems))
        self._facts: dict[str, defaultdict[str, list[Row]]] = {}
        """For each space, by predicate, what it states and what was first derived there."""
        self._subset_rules: dict[str, list[Rule]] = {}
        self._supersets: defaultdict[str, list[tuple[str, Rule]]] = defaultdict(list)
        for space in net.visible_spaces(view):
            self._read(space)
        rules = [rule for its in self._rules.values() for rule in its]
        self.chase = TrialChase(Theory(rules, self._set_rules), limits.chase_depth, limits.chase_facts, traces)
        self._creates = any(map(_has_existentials, rules))
        self._chased: set[str] = set()
        self._trials: list[tuple[str, list[str]]] = []
        """Each space on the stack, with the spaces that its trial loaded."""

    def enter(self, space: str) -> "Deduction":
        """Make the chase's tables hold what is true in this space."""

        def unchased_parents(lower: str) -> list[str]:
            return [parent for parent in self._net.lattice.parents(lower) if parent not in self._chased]

        # The order of the spaces matters only to rules that create individuals.
        for higher, *_ in components([space], unchased_parents) if self._creates else ():
            if not self.chase.was_cut_short:
                self._chase_in(higher)
        if not self._trials or self._trials[-1][0] != space:
            self._chase_in(space)
        return self

    def atom(self, triple: Triple) -> Atom:
        source, label, target = triple
        if label == ELEMENT and self._has_fixed_sets:
            return Atom(f"{_MEMBER_OF}{target}", (source,))
        return Atom(label, (source, target))

    def fact(self, arc: Arc) -> Fact:
        return self.atom((self._net.written(arc.source), arc.label, self._net.written(arc.target))).fact({})

    def _read(self, space: str) -> None:
        facts = self._facts[space] = defaultdict(list)
        self._subset_rules[space] = []
        for arc in self._net.arcs_in(space):
            predicate, row = self.fact(arc)
            facts[predicate].append(row)
            if arc.label == SUBSET and self._has_fixed_sets:
                subset, superset = (Atom(_MEMBER_OF + name, (0,)) for name in row)
                rule = Rule([subset], [superset], source=arc)
                self._subset_rules[space].append(rule)
                self._supersets[subset.predicate].append((space, rule))

    def _chase_in(self, space: str) -> None:
        """After a limit has cut the chase short, this only adds the facts, so that the stated ones still answer."""
        lattice, chase = self._net.lattice, self.chase
        while self._trials and not lattice.sees(space, self._trials[-1][0]):
            self.chase.loaded.difference_update(self._trials.pop()[1])
            chase.take_back_trial()
        unloaded = reachable([space], lambda lower: [p for p in lattice.parents(lower) if p not in self.chase.loaded])
        missing = [other for other in unloaded if other not in self.chase.loaded]
        self._trials.append((space, missing))
        chase.begin_trial(space)
        self._load(missing[::-1])
        if not chase.was_cut_short:
            chase.run(self._budget)
        for predicate, rows in chase.newly_derived():
            self._facts[space][predicate] += rows
        self._chased.update(other for other in missing if lattice.sees(other, space))

    def _load(self, spaces: Sequence[str]) -> None:
        facts: defaultdict[str, list[Row]] = defaultdict(list)
        for space in spaces:
            # For a set that has no element yet, `_set_rules` is asked when it gets its first.
            needed = (rule for rule in self._subset_rules[space] if self.chase.tables.of(rule.premise[0]).log)
            for rule in (*self._rules[space], *needed):
                self.chase.enlist(rule)
            for predicate, rows in self._facts[space].items():
                facts[predicate] += rows
        self.chase.loaded.update(spaces)
        for predicate, rows in facts.items():
            self.chase.state(predicate, rows)

    def _set_rules(self, predicate: str, _: int) -> Iterator[Rule]:
        """An element of a set is an element of its supersets, and `s` is transitive if anything asks about it."""
        yield from (rule for space, rule in self._supersets.get(predicate, ()) if space in self.chase.loaded)
        if predicate == ELEMENT or (predicate == SUBSET and self._closes_subsets):
            yield Rule([Atom(predicate, (0, 1)), Atom(SUBSET, (1, 2))], [Atom(predicate, (0, 2))])


def as_arc(fact: Fact) -> tuple[str, str, str]:
    predicate, row = fact
    return (row[0], ELEMENT, predicate.removeprefix(_MEMBER_OF)) if len(row) == 1 else (row[0], predicate, row[1])


def _has_existentials(rule: Rule) -> bool:
    universals = {variable for atom in rule.premise for variable in atom.variables}
    return any(not universals.issuperset(atom.variables) for atom in rule.conclusion)
