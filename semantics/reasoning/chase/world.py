"""The chased structure of a store, kept until the next change."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import Any

from ...base.budget import Budget
from ...logic import axioms as ax
from ...logic.atoms import Fact, Row
from ...logic.names import TOP, Literal, fold, is_local
from ...project.loading import collection_paused
from ...store.ontology import Ontology
from ...store.statement import Statement
from ...store.store import Change, Store
from .engine import Chase
from .individuals import Individuals
from .rules import Rule
from .theory import stem_of, theory_of


class World:
    """An unnamed individual is a term like `?human_1`; anything else is its key or a `Literal`."""

    def __init__(self, store: Store, budget: Budget, traces: bool) -> None:
        self.ontology = Ontology(store)
        self.is_traced = traces
        self.rdf: Any = None
        """Kept here by sparql.py, for the next query."""
        limits, individuals = store.config.limits, Individuals()
        self.unnamed = self._name_the_unnamed(individuals)
        """From the key of each stated individual without a name to its term."""
        self.chase = Chase(theory_of(self.ontology), individuals, limits.chase_depth, limits.chase_facts, traces)
        for (predicate, _), rows in sorted(self._stated_rows().items()):
            self.chase.state(predicate, rows)
            budget.tick(len(rows) >> 8)
        self.chase.run(budget)

    @cached_property
    def faulty(self) -> list[Statement]:
        return sorted((s for s in self.ontology.store.statements() if s.has_faults), key=lambda s: s.order)

    @property
    def is_complete(self) -> bool:
        return not self.chase.stops and not self.faulty

    @cached_property
    def stated(self) -> dict[Fact, ax.Instance | ax.Fact]:
        """In the order of the text, each with the first axiom that states it."""
        axioms = self.ontology.store.axioms
        holders = {axiom.statement for kind in (ax.Instance, ax.Fact) for axiom in axioms.all(kind)}
        found: dict[Fact, ax.Instance | ax.Fact] = {}
        for axiom in (
            a for s in sorted(holders, key=lambda s: s.order) for a in s.axioms if isinstance(a, ax.Instance | ax.Fact)
        ):
            predicate, row = (
                (axiom.parent, [axiom.child])
                if isinstance(axiom, ax.Link)
                else (axiom.relation, [axiom.subject, axiom.value])
            )
            found.setdefault((predicate, tuple(map(self.term, row))), axiom)
        return found

    def term(self, key: str) -> str:
        return key.canonical if isinstance(key, Literal) else self.unnamed.get(key, key)

    def spelling(self, term: str) -> str:
        return (
            str(term) if isinstance(term, Literal) or term in self.chase.individuals else self.ontology.spelling(term)
        )

    def facts(self) -> Iterator[Fact]:
        """That something is a `Thing` is left out, unless that is all there is to say or it was stated."""
        has_things = any(atom.predicate == TOP for rule in self.chase.theory.rules for atom in rule.premise)
        return (fact for fact in self.chase.tables.facts() if fact[0] != TOP or not has_things or fact in self.stated)

    def notes(self) -> Iterator[str]:
        """Why the result is not complete, and what it cannot make true."""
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
        if isinstance(source, ax.Functional):
            return f"the functional relation {self.ontology.quoted(source.relation)}"
        name = f"rule `{source.name}`" if isinstance(source, ax.Implication) and source.name else "the rule"
        return f"{name} at {source.statement.file.label}:{source.statement.line}" if source else name

    def _name_the_unnamed(self, individuals: Individuals) -> dict[str, str]:
        """Each keeps its own name, unless an earlier file has used it."""
        axioms = self.ontology.store.axioms
        holders = {a.statement for a in axioms.all(ax.Instance) if "\n" in a.child}
        holders.update(a.statement for a in axioms.all(ax.Fact) if "\n" in a.subject or "\n" in a.value)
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

    def _stated_rows(self) -> dict[tuple[str, int], list[Row]]:
        axioms = self.ontology.store.axioms
        classes: defaultdict[str, list[Row]] = defaultdict(list)
        relations: defaultdict[str, list[Row]] = defaultdict(list)
        for link in axioms.all(ax.Instance):
            classes[link.parent].append((link.child,))
        for fact in axioms.all(ax.Fact):
            value = fact.value  # Etalog's literals are canonical already.
            relations[fact.relation].append((fact.subject, self.term(value) if fact.name else value))
        rows = {(key, 1): its for key, its in classes.items()} | {(key, 2): its for key, its in relations.items()}
        return {key: [tuple(map(self.term, row)) for row in its] for key, its in rows.items()} if self.unnamed else rows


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
    if chasing.latest is None or (traces and not chasing.latest.is_traced):
        chasing.forget()
        with collection_paused():
            chasing.latest = World(store, budget.at_most(), traces)
    return chasing.latest
