"""The chased structure of a store, kept until the next change."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ...base.budget import Budget
from ...base.errors import LimitError
from ...base.memory import collection_paused
from ...base.wording import listed
from ...logic.atoms import Fact, Row
from ...logic.axioms import Axiom, ClassAssertion, PropertyAssertion
from ...logic.literals import Literal
from ...logic.names import TOP, fold, is_local
from ...store import told
from ...store.change import Change
from ...store.index import entries_from
from ...store.ontology import Ontology
from ...store.statement import Stated, Statement
from ...store.store import Store
from ..results import INCONSISTENT
from .engine import Chase
from .individuals import Individuals
from .rules import Rule
from .theory import name_of, stem_of, theory_of

if TYPE_CHECKING:
    from .descriptions import Descriptions


class World:
    """An unnamed individual is a term like `?human_1`; anything else is its key or a `Literal`."""

    def __init__(self, store: Store, budget: Budget, traces: bool) -> None:
        self.ontology = Ontology(store)
        self.is_traced = traces
        self.rdf: Any = None
        """Kept here by sparql.py, for the next query."""
        limits, individuals = store.config.limits, Individuals()
        stated, holders = _stated_rows(store)
        self.unnamed = self._name_the_unnamed(individuals, holders)
        """From the key of each stated individual without a name to its term."""
        self.chase = Chase(theory_of(self.ontology), individuals, limits.chase_depth, limits.chase_facts, traces)
        for (predicate, _), rows in sorted(stated.items()):
            self.chase.state(predicate, [tuple(map(self.term, row)) for row in rows] if self.unnamed else rows)
            budget.tick(len(rows) >> 8)
        self.descriptions = self._run_with_descriptions(budget)
        if self.descriptions is None:
            self.chase.run(budget)

    @cached_property
    def faulty(self) -> list[Statement]:
        return sorted((s for s in self.ontology.store.statements() if s.has_faults), key=lambda s: s.order)

    @property
    def has_ended(self) -> bool:
        """Whether all statements were read, and the rules have run to their end."""
        return not self.chase.stops and not self.faulty

    def is_complete(self, budget: Budget) -> bool:
        return self.has_ended and (self.descriptions is None or self.descriptions.has_all_facts(budget.at_most()))

    @cached_property
    def stated(self) -> dict[Fact, Stated[Axiom]]:
        """In the order of the text, each with the first axiom that states it."""
        index = self.ontology.store.index
        holders = {entry.statement for kind in (told.Instance, told.Fact) for entry in index.all(kind)}
        found: dict[Fact, Stated[Axiom]] = {}
        for statement in sorted(holders, key=lambda statement: statement.order):
            for axiom in statement.axioms:
                stated = Stated(statement, axiom)
                for link in entries_from(told.Instance, statement, axiom):
                    found.setdefault((link.parent, (self.term(link.child),)), stated)
                for fact in entries_from(told.Fact, statement, axiom):
                    found.setdefault((fact.relation, (self.term(fact.subject), self.term(fact.value))), stated)
        return found

    def term(self, key: str) -> str:
        return key.canonical if isinstance(key, Literal) else self.unnamed.get(key, key)

    def spelling(self, term: str) -> str:
        return str(term) if isinstance(term, Literal) or term.startswith("?") else self.ontology.spelling(term)

    def facts(self) -> Iterator[Fact]:
        """That something is a `Thing` is left out, unless that is all there is to say or it was stated."""
        has_things = any(atom.predicate == TOP for rule in self.chase.theory.rules for atom in rule.premise)
        return (fact for fact in self.chase.tables.facts() if fact[0] != TOP or not has_things or fact in self.stated)

    def notes(self, is_complete: bool, budget: Budget) -> Iterator[str]:
        """Why a result is not complete, and what it cannot make true."""
        if self.descriptions and self.has_ended:
            yield from () if self.descriptions.is_consistent(budget) else [INCONSISTENT]
            if not is_complete:
                lines = (f"{c.statement.file.label}:{c.statement.line}" for c in self.descriptions.obstacles(budget))
                places = listed(dict.fromkeys(lines))
                yield "more may follow from descriptions" + (
                    f" that could not be used in full: {places}" if places else ""
                )
        for limit, rule in self.chase.stops:
            reason = self.ontology.store.config.limits.explain(limit)
            yield f"{self.called(rule) if rule else 'the chase'} was stopped: {reason}"
        if self.faulty:
            yield "some statements have errors and are left out, so this may be incomplete; see `ontolens check`"
        for one, other, reason in sorted(self.chase.conflicts.values(), key=lambda conflict: conflict[:2])[:10]:
            both = f"`{self.spelling(one)}` and `{self.spelling(other)}`"
            yield f"{self.called(reason.rule)} makes {both} one, which they cannot be"

    def called(self, rule: Rule) -> str:
        source = rule.source
        if isinstance(source, told.Functional):
            return f"the functional relation {self.ontology.quoted(source.relation)}"
        name = f"rule `{name_of(rule)}`" if name_of(rule) else "the rule"
        return f"{name} at {source.statement.file.label}:{source.statement.line}" if source else name

    def _run_with_descriptions(self, budget: Budget) -> "Descriptions | None":
        store = self.ontology.store
        if not _has_descriptions(store) or not (self.chase.theory.rules or _has_individuals(store)):
            return None
        from .descriptions import Descriptions

        return Descriptions(self, budget)

    def _name_the_unnamed(self, individuals: Individuals, holders: set[Statement]) -> dict[str, str]:
        """Each keeps its own name, unless an earlier file has used it."""
        found = {
            key: (unknown, statement)
            for statement in sorted(holders, key=lambda statement: statement.order)
            for key, unknown in (statement.structure.unknowns.items() if statement.structure else ())
            if is_local(key)
        }
        terms = {key: fold(u.name) for key, (u, _) in found.items() if u.name and individuals.state(fold(u.name))}
        for key, (unknown, statement) in found.items():
            if key not in terms:
                stem = fold(unknown.name)[1:].rstrip("0123456789").removesuffix("_")
                classes = statement.structure.classes_of(key)
                terms[key] = individuals.create(stem or (stem_of(self.ontology, classes[0]) if classes else "thing"), 0)
        return terms


def _stated_rows(store: Store) -> tuple[dict[tuple[str, int], list[Row]], set[Statement]]:
    """By predicate and arity, and the statements that have unnamed individuals among them."""
    rows: defaultdict[tuple[str, int], list[Row]] = defaultdict(list)
    holders: set[Statement] = set()
    for statement, predicate, row in _stated_facts(store):
        rows[predicate, len(row)].append(row)
        if "\n" in row[0] or "\n" in row[-1]:
            holders.add(statement)
    return rows, holders


def _stated_facts(store: Store) -> Iterator[tuple[Statement, str, Row]]:
    if all(file.notation.name == "etalog" for file in store.files.values()):
        # Its axioms are facts as they stand, and there may be millions. So they are not indexed as well.
        for statement in store.index.holders(ClassAssertion, PropertyAssertion):
            for axiom in statement.axioms:
                if type(axiom) is ClassAssertion:
                    yield statement, str(axiom.concept), (axiom.individual,)
                elif type(axiom) is PropertyAssertion:
                    yield statement, str(axiom.role), (axiom.subject, axiom.value)
        return
    yield from ((link.statement, link.parent, (link.child,)) for link in store.index.all(told.Instance))
    for fact in store.index.all(told.Fact):
        value = fact.value.canonical if fact.name and isinstance(fact.value, Literal) else fact.value
        yield fact.statement, fact.relation, (fact.subject, value)


def _has_descriptions(store: Store) -> bool:
    if not store.has_owl and not store.uses("dl"):
        return False
    from ..front import reasoning_of

    return reasoning_of(store).has_descriptions


def _has_individuals(store: Store) -> bool:
    return bool(store.index.holders(ClassAssertion, PropertyAssertion) or store.index.all(told.Instance))


class Chasing:
    def __init__(self, store: Store) -> None:
        self.latest: World | None = None

    def update(self, change: Change) -> None:
        if any(not statement.is_comment for statements in change for statement in statements):
            self.forget()

    def forget(self) -> None:
        if self.latest and self.latest.rdf:
            self.latest.rdf.close()
        self.latest = None


def world_of(store: Store, budget: Budget, traces: bool = False) -> World:
    """The chase gets part of the time, so that there is some left to say what it found."""
    chasing = store.derived(Chasing)
    world = chasing.latest
    if not world or (traces and not world.is_traced) or (world.descriptions and world.descriptions.is_outdated(budget)):
        chasing.forget()
        with collection_paused():
            world = chasing.latest = World(store, budget.at_most(), traces)
    return world


def whole_world_of(store: Store, budget: Budget, traces: bool = False) -> World:
    """With what the full reasoner finds. That may take seconds, so nothing that follows a keystroke calls this."""
    if _has_descriptions(store) and _has_individuals(store):
        from ..front import reasoning_of

        with suppress(LimitError):
            reasoning_of(store).consult_full_reasoner(budget.at_most())
    return world_of(store, budget, traces)
