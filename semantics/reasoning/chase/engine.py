"""Applies existential rules to facts until nothing more follows: the restricted chase, with equality.

A trigger is a match of a rule's premise. In the restricted chase, a trigger creates individuals only if its
conclusion does not hold already. The steps are:

1. Saturate: derive all that needs no new individual, to a fixpoint. Evaluation is semi-naive, so a rule joins only the
   rows that are new to it. Equalities merge individuals. Triggers that may create individuals wait.
2. Give the rule that has waited longest a turn: fire its triggers, and saturate between them and afterwards.

Source: Rygaev, "Etalog – a natural-looking knowledge representation formalism", section 3. `rules.py` has the
splitting of conclusions that it describes.

Invariants: every fact follows from the stated facts and the rules, even if a limit stops the run. Whatever decides
the name of a created individual is sorted first, so every run gives the same names.
"""

from collections import Counter, deque
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from typing import NamedTuple

from ...base.budget import Budget
from ...base.errors import LimitError
from ...logic.atoms import Atom, Fact, Row, variables_of
from .individuals import Individuals
from .joins import Join
from .rules import Piece, Rule, split
from .tables import Table, Tables

# A rule with more waiting matches than this fires for several between one fixpoint and the next.
_FIXPOINTS_PER_TURN = 100


class Theory(NamedTuple):
    rules: Sequence[Rule]
    rules_about: Callable[[str, int], Iterable[Rule]] = lambda _predicate, _places: ()
    """More rules, asked for when a predicate gets its first fact. An ontology may have 100,000 that never apply."""
    is_functional: Callable[[str, bool], bool] = lambda _relation, _backwards: False
    """Only guides the splitting. The equalities themselves must be among the rules."""


class Reason(NamedTuple):
    rule: Rule
    premises: tuple[Fact, ...]
    is_merge: bool = False
    """The fact is the first premise, rewritten after the rule merged one of its individuals into another."""


class Conflict(NamedTuple):
    """A rule equates two different names, which cannot be merged."""

    one: str
    other: str
    reason: Reason


class Stop(NamedTuple):
    limit: str
    """Its key under [limits]."""
    rule: Rule | None


class _Overflow(Exception):
    pass


class _Running:
    """A rule, and how far it has read each table of its premise."""

    def __init__(self, rule: Rule, tables: Tables, theory: Theory) -> None:
        self.rule = rule
        self.split = split(rule, theory.is_functional)
        self.creates = bool(self.split.fixed or self.split.pieces)
        self.tables = [tables.of(atom) for atom in rule.premise]
        self.marks: list[int] | None = None
        """For each atom of the premise, the length of its table's log when the rule last ran."""
        self.joins: dict[int, Join] = {}
        self.piece_joins: list[tuple[Piece, list[int], Join]] = []
        self.waiting: dict[Row, Reason | None] = {}
        """The triggers that wait for the rule's turn, each as the values of the frontier."""
        self.is_queued = False


class Chase:
    def __init__(
        self, theory: Theory, individuals: Individuals, depth: int, most_facts: int, traces: bool = False
    ) -> None:
        self.tables = Tables()
        self.individuals = individuals
        self.reasons: dict[Fact, Reason] = {}
        """For each derived fact, if `traces` is on."""
        self.conflicts: dict[tuple[Rule, str, str], Conflict] = {}
        self.stops: list[Stop] = []
        """Empty if the result is complete."""
        self.theory = theory
        self._depth = depth
        self._room = most_facts
        self._traces = traces
        self._budget = Budget()
        self._readers: dict[Table, list[_Running]] = {}
        self._queue: deque[_Running] = deque()
        self._turns: deque[_Running] = deque()
        self._yields: Counter[Rule] = Counter()
        """How many facts each rule derived, so that a stop can name the rule most likely at fault."""
        for rule in theory.rules:
            self.enlist(rule)

    def state(self, predicate: str, rows: Collection[Row]) -> None:
        """Add stated facts, all of the same arity."""
        if rows:
            self._insert(self.tables[predicate, len(next(iter(rows)))], rows)

    def run(self, budget: Budget, may_create: bool = True) -> None:
        """It can be run again, after more facts or rules."""
        self._budget = budget
        try:
            self._saturate()
            while self._turns and may_create:
                self._take_turn(self._turns.popleft())
        except (LimitError, _Overflow) as error:
            busiest = max(self.theory.rules, key=self._yields.__getitem__, default=None)
            self.stops.append(Stop("chase-facts" if isinstance(error, _Overflow) else "seconds", busiest))

    def enlist(self, rule: Rule) -> None:
        running = _Running(rule, self.tables, self.theory)
        for table in dict.fromkeys(running.tables):
            self._readers.setdefault(table, []).append(running)
        running.is_queued = True
        self._queue.append(running)

    def _insert(self, table: Table, rows: Collection[Row]) -> Collection[Row]:
        is_first = not table.log
        fresh = table.add(rows)
        if fresh:
            for rule in self.theory.rules_about(table.predicate, len(table.log[0])) if is_first else ():
                self.enlist(rule)
            for reader in self._readers.get(table, ()):
                if not reader.is_queued:
                    reader.is_queued = True
                    self._queue.append(reader)
        return fresh

    def _derive(self, rule: Rule, table: Table, rows: Collection[Row]) -> Collection[Row]:
        fresh = self._insert(table, rows)
        self._yields[rule] += len(fresh)
        self._room -= len(fresh)
        if self._room < 0:
            raise _Overflow
        return fresh

    def _saturate(self) -> None:
        while self._queue:
            running = self._queue.popleft()
            running.is_queued = False
            self._apply(running)

    def _new_matches(self, running: _Running) -> Iterator[tuple[Join, Sequence[Row]]]:
        """The semi-naive step: the premise's matches that use a row added since the rule last ran.

        On the first run every row is new, so one join, started from the smallest table, finds all matches.
        """
        rule, tables, marks = running.rule, running.tables, running.marks
        if not tables:
            join = Join(self.tables, (), (), self._budget, _constants(rule))
            yield from ((join, chunk) for chunk in join.run([()], self._budget))
        if not tables or not all(table.rows for table in tables):
            return
        running.marks = [len(table.log) for table in tables]
        smallest = min(range(len(tables)), key=lambda n: len(tables[n].rows))
        starts = [(smallest, 0)] if marks is None else enumerate(marks)
        for n, mark in starts:
            if rows := tables[n].since(mark):
                if n not in running.joins:
                    others = [*rule.premise[:n], *rule.premise[n + 1 :]]
                    running.joins[n] = Join(self.tables, others, rule.premise[n].terms, self._budget, _constants(rule))
                yield from ((running.joins[n], chunk) for chunk in running.joins[n].run(rows, self._budget))

    def _apply(self, running: _Running) -> None:
        """Derive what the new matches give without new individuals, and queue the triggers that may need some."""
        rule, certain = running.rule, running.split.certain
        concluded: list[set[Row]] = [set() for _ in certain]
        equal: dict[tuple[str, str], Reason] = {}
        traced: list[tuple[Row, Join]] = []
        was_waiting = bool(running.waiting)
        for join, chunk in self._new_matches(running):
            for atom, rows in zip(certain, concluded, strict=True):
                rows.update(join.project(atom.terms, chunk))
                if len(rows) > self._room + len(self.tables.of(atom).rows):
                    self._yields[rule] += len(rows)
                    raise _Overflow
            if running.creates and not self._traces:
                running.waiting.update(dict.fromkeys(join.project(running.split.frontier, chunk)))
                if len(running.waiting) > 2 * self._room + 1_000_000:
                    self._yields[rule] += len(running.waiting)
                    raise _Overflow
            for pair in rule.equalities:
                for (one, other), match in zip(join.project(pair, chunk), chunk, strict=True):
                    if one != other:
                        key = (min(one, other), max(one, other))
                        reason = _reason(rule, join, match)
                        # Matches come in no fixed order, so the least reason is kept and not the first.
                        equal[key] = min(equal.get(key, reason), reason, key=lambda r: r.premises)
            traced += ((match, join) for match in chunk) if self._traces else ()
        self._trace(running, traced)
        for atom, rows in zip(certain, concluded, strict=True):
            self._derive(rule, self.tables.of(atom), rows)
        for (one, other), reason in sorted(equal.items()):
            self._equate(one, other, reason)
        if running.waiting and not was_waiting:
            self._turns.append(running)

    def _trace(self, running: _Running, found: list[tuple[Row, Join]]) -> None:
        reasons = ((_reason(running.rule, join, match), join.values(match)) for match, join in found)
        for reason, values in sorted(reasons, key=lambda pair: pair[0].premises):
            for fact in (atom.fact(values) for atom in running.split.certain):
                if not self.tables.holds(fact):
                    self.reasons.setdefault(fact, reason)
            if running.creates:
                running.waiting.setdefault(tuple(values[v] for v in running.split.frontier), reason)

    def _equate(self, one: str, other: str, reason: Reason) -> None:
        """Merge two individuals and rewrite the facts about the one that goes, or record a conflict."""
        one, other = self.individuals.current(one), self.individuals.current(other)
        if one == other:
            return
        merged = self.individuals.merge(one, other)
        if merged is None:
            self.conflicts.setdefault((reason.rule, min(one, other), max(one, other)), Conflict(one, other, reason))
            return
        gone, kept = merged
        for table in list(self.tables.values()):
            for row in sorted(table.take_out(gone)):
                renamed = tuple(kept if term == gone else term for term in row)
                if self._insert(table, [renamed]) and self._traces:
                    premises = ((table.predicate, row), *reason.premises)
                    self.reasons[table.predicate, renamed] = Reason(reason.rule, premises, is_merge=True)
        self._budget.tick(len(self.tables))

    def _take_turn(self, running: _Running) -> None:
        """Fire the waiting triggers. Saturating in between lets what one creates satisfy the next."""
        waiting, running.waiting = running.waiting, {}
        between_fixpoints = len(waiting) // _FIXPOINTS_PER_TURN + 1
        for count, row in enumerate(sorted(waiting), 1):
            values = dict(zip(running.split.frontier, map(self.individuals.current, row), strict=True))
            self._fire(running, values, waiting[row])
            self._budget.tick()
            if count % between_fixpoints == 0:
                self._saturate()
        self._saturate()

    def _fire(self, running: _Running, values: dict[int, str], reason: Reason | None) -> None:
        """Make the conclusion hold for one trigger, creating only the parts that nothing matches yet."""
        rule, parts = running.rule, running.split
        generation = self.individuals.generation_after(values.values())

        def create(variables: list[int], atoms: list[Atom]) -> bool:
            if variables and generation > self._depth:
                if Stop("chase-depth", rule) not in self.stops:
                    self.stops.append(Stop("chase-depth", rule))
                return False
            for variable in variables:
                values[variable] = self.individuals.create(rule.stems.get(variable, "thing"), generation)
            for atom in atoms:
                fact = atom.fact(values)
                if self._derive(rule, self.tables.of(atom), {fact[1]}) and reason:
                    self.reasons[fact] = reason
            return True

        for variable, atom in parts.fixed:
            known_position = int(atom.terms[0] == variable)
            known = atom.terms[known_position]
            individual = values[known] if isinstance(known, int) else known
            if existing := self.tables.of(atom).index(known_position).get(individual):
                values[variable] = min(existing)
            elif not create([variable], [atom]):
                return
        create([], parts.about_fixed)
        for piece, known_variables, join in running.piece_joins or self._plan_pieces(running):
            if not join.has_match(tuple([values[variable] for variable in known_variables]), self._budget):
                create(*piece)

    def _plan_pieces(self, running: _Running) -> list[tuple[Piece, list[int], Join]]:
        for piece in running.split.pieces:
            known = [variable for variable in variables_of(piece.atoms) if variable not in piece.variables]
            running.piece_joins.append((piece, known, Join(self.tables, piece.atoms, known, self._budget)))
        return running.piece_joins


def _constants(rule: Rule) -> list[str]:
    groups = (*(atom.terms for atom in rule.conclusion), *rule.equalities)
    return [term for terms in groups for term in terms if isinstance(term, str)]


def _reason(rule: Rule, join: Join, match: Row) -> Reason:
    values = join.values(match)
    return Reason(rule, tuple(atom.fact(values) for atom in rule.premise))
