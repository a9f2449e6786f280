"""Keeps a store's findings up to date, re-running only the checks that a change can affect.

There are two kinds of check. A quick one looks at one *unit*, a statement or a name, through a `TrackedOntology` that
records what it read; a change makes stale the units that read what it touched, and `refresh` checks those again.
One that needs a reasoner looks at the whole knowledge base, and `reason` runs all of those again after any change.

The invariant: once both have run, the findings are those of a fresh linter.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache, partial
from typing import get_args

from ...grammars.syntax import Problem
from .. import notations
from ..base.budget import Budget
from ..base.errors import LimitError
from ..logic.axioms import Axiom, Import, PropertyDomain, PropertyRange
from ..logic.extras import Implication
from ..logic.names import Kind
from ..store.change import Change
from ..store.edits import Fix, from_repairs
from ..store.gaps import Gap, gaps_in
from ..store.id_spaces import IdSpaces
from ..store.index import entries_from, kinds_given_by
from ..store.ontology import Ontology
from ..store.places import Place
from ..store.sentences import has_descriptions
from ..store.source_file import SourceFile
from ..store.statement import Sourced, Statement
from ..store.store import Store
from . import suppressions
from .finding import Finding
from .registry import RULES
from .rule import AxiomCheck, EntryCheck, NameCheck, ReasoningCheck, Rule, StatementCheck
from .rules.taxonomy.unsatisfiable import can_clash
from .tracking import TrackedOntology, Unit

_UNFIT_NAME_CHECKS = [check for rule in RULES.values() for check in rule.unfit_name_checks]


class Linter:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._ontology = ontology = TrackedOntology(store)
        self._findings: defaultdict[SourceFile, dict[Unit, list[Finding]]] = defaultdict(dict)
        self._files_of: dict[Unit, set[SourceFile]] = {}
        self._reasoned: dict[SourceFile, list[Finding]] = {}
        self._refuted: set[tuple[str, Place]] = set()
        self._reasoned_version: int | None = None
        self._fully_reasoned_version: int | None = None
        self._directives: defaultdict[SourceFile, set[Statement]] = defaultdict(set)
        self._habits = self._current_habits()
        self._gaps: list[Gap] = []
        self._reach: object = None
        self._stale: set[Unit] = set(ontology.symbols.keys())
        self._add(list(store.statements()))
        ontology.concepts.search_cycles()
        ontology.relations.search_cycles()
        self.changed_files: set[SourceFile] = set()
        """Where findings have come or gone since the caller last emptied this."""
        self.rounds_of_reasoning = 0
        self.unfinished: LimitError | None = None
        """Why the last reasoning stopped short, if it did."""

    @property
    def backlog(self) -> int:
        self._follow_ontologies()
        return len(self._stale)

    @property
    def is_reasoned(self) -> bool:
        return self._reasoned_version == self._store.version

    @property
    def is_fully_reasoned(self) -> bool:
        return self._fully_reasoned_version == self._store.version

    def update(self, change: Change) -> None:
        ontology = self._ontology
        self._stale.update(ontology.affected_by(change))
        self._stale |= ontology.concepts.search_cycles() | ontology.relations.search_cycles()
        if self._habits != self._current_habits():
            self._habits = self._current_habits()
            self._stale.update(ontology.symbols.keys(), filter(_has_checks, self._store.statements()))
        for statement in change.removed:
            self._stale.add(statement)
            if statement in self._directives.get(statement.file, ()):
                self._directives[statement.file].remove(statement)
                if not self._directives[statement.file]:
                    del self._directives[statement.file]
        self._add(change.added)

    def refresh(self, budget: Budget) -> None:
        """Run the checks that need no reasoner. If it is cancelled, the next call goes on from there."""
        self._follow_ontologies()
        while self._stale:
            unit = self._stale.pop()
            self._ontology.begin(unit)
            found = self._check_name(unit) if isinstance(unit, str) else self._check_statement(unit)
            self._ontology.begin(None)
            if found or unit in self._files_of:
                self._replace(unit, found)
            budget.tick()

    def reason(self, budget: Budget) -> None:
        """Run the checks that need a reasoner. Their old findings stand until this is done."""
        if self.is_reasoned:
            return
        found: defaultdict[SourceFile, list[Finding]] = defaultdict(list)
        refuted, unfinished = self._refuted, None
        try:
            refuted = set(self._refutations(budget))
            for check in _reasoning_checks(self._store):
                for finding in check(Ontology(self._store), budget):
                    if not finding.place.file.is_dependency:
                        found[finding.place.file].append(finding)
        except LimitError as error:
            unfinished = error
        self.changed_files.update(self._reasoned, found, (place.file for _, place in refuted ^ self._refuted))
        self._reasoned, self._refuted = dict(found), refuted
        self._reasoned_version, self.unfinished = self._store.version, unfinished
        self.rounds_of_reasoning += 1

    def reason_fully(self, budget: Budget) -> None:
        """As `reason`, but with whatever the full reasoner adds, which may take it seconds."""
        if self._fully_reasoned_version != self._store.version and can_clash(self._store):
            from ..reasoning.front import reasoning_of

            with suppress(LimitError):  # `reason` meets the same limit, and records it.
                if reasoning_of(self._store).consult_full_reasoner(budget):
                    self._reasoned_version = None
        self.reason(budget)
        self._fully_reasoned_version = self._store.version

    def report(self, file: SourceFile, levels: Mapping[str, str] | None = None) -> list[Finding]:
        """The file's findings in order, less the suppressed, at the configured levels. Refresh first."""
        findings = [finding for found in self._findings.get(file, {}).values() for finding in found]
        findings = [finding for finding in findings if (finding.rule, finding.place) not in self._refuted]
        findings += (finding for finding in self._reasoned.get(file, ()) if finding.is_current)
        if directives := self._directives.get(file):
            findings = suppressions.apply(findings, directives, self.is_reasoned and not self.unfinished)
        levels = self._store.config.rules if levels is None else levels
        leveled = (f._replace(severity=levels[f.rule]) if f.rule in levels else f for f in findings)
        return sorted((f for f in leveled if f.severity != "off"), key=lambda finding: finding.order)

    def files_linking_to(self, edited: set[SourceFile]) -> Iterator[SourceFile]:
        """Those with a finding whose related place may have moved, or with a suppression to judge again."""
        yield from self._directives
        for file in (self._findings.keys() | self._reasoned.keys()) - edited:
            groups = (*self._findings.get(file, {}).values(), self._reasoned.get(file, ()))
            if any(note.place.file in edited for group in groups for f in group for note in f.related):
                yield file

    def _current_habits(self) -> tuple[bool, bool, bool]:
        """What any check may read without a record: whether there is a `defconcept`, an ontology, and only OWL."""
        symbols = self._ontology.symbols
        is_all_owl = all(file.notation.is_owl for file in self._store.files.values())
        return bool(symbols.announcements), bool(symbols.ontology_statements), is_all_owl

    def _follow_ontologies(self) -> None:
        """What the checks of imports and of undefined terms read without a record."""
        if not self._store.has_owl:
            return
        gaps, spaces = gaps_in(self._store), self._store.derived(IdSpaces)
        if gaps != self._gaps:
            self._stale.update(self._store.index.holders(Import))
        reach = (bool(gaps), spaces.own, spaces.declared)
        if reach != self._reach:
            self._stale |= self._ontology.symbols.headless()
        self._gaps, self._reach = gaps, reach

    def _refutations(self, budget: Budget) -> Iterator[tuple[str, Place]]:
        """The findings that go away once inferred subsumptions count as well as told ones."""
        index = self._store.index
        doubted = [
            (unit, {(f.rule, f.place) for f in found if RULES[f.rule].yields_to_inference})
            for by_unit in self._findings.values()
            for unit, found in by_unit.items()
        ]
        for unit, claims in doubted:
            if claims and isinstance(unit, Statement) and (has_descriptions(index) or index.holders(Implication)):
                from ..reasoning.front import reasoning_of

                yield from claims - {
                    (f.rule, f.place) for f in _check_meaning(reasoning_of(self._store).ontology(budget), unit)
                }

    def _add(self, statements: Sequence[Statement]) -> None:
        self._stale.update(filter(_has_checks, statements))
        for statement in statements:
            if suppressions.MARKER in statement.text:
                self._directives[statement.file].add(statement)

    def _check_statement(self, statement: Statement) -> list[Finding]:
        if not statement.is_current or statement.file.is_dependency:
            return []
        ontology = self._ontology
        found = [
            RULES[problem.rule].finding(
                Place(statement, problem.start, problem.end),
                problem.message,
                fixes=partial(_problem_fixes, statement, problem),
            )
            for problem in statement.problems
        ]
        for mention in () if statement.file.notation.is_owl else statement.uses:
            standing = ontology.symbols.standing(mention.key)
            if mention.role.accepts and standing.kinds.isdisjoint(mention.role.accepts):
                for check in _UNFIT_NAME_CHECKS:
                    found += check(ontology, statement, mention, standing)
        return found + _check_meaning(ontology, statement)

    def _check_name(self, key: str) -> list[Finding]:
        found: list[Finding] = []
        if self._ontology.symbols.statements(key):
            standing = self._ontology.symbols.standing(key)
            for check in _name_checks(standing.kinds, self._habits[2]):
                found += check(self._ontology, key, standing)
        return found

    def _replace(self, unit: Unit, found: list[Finding]) -> None:
        for file in self._files_of.pop(unit, ()):
            self.changed_files.add(file)
            del self._findings[file][unit]
            if not self._findings[file]:
                del self._findings[file]
        for finding in found:
            if RULES[finding.rule].applies_to(finding.place.statement):
                file = finding.place.file
                self.changed_files.add(file)
                self._files_of.setdefault(unit, set()).add(file)
                self._findings[file].setdefault(unit, []).append(finding)


def _problem_fixes(statement: Statement, problem: Problem) -> Iterator[Fix]:
    yield from from_repairs(statement, problem)
    for fixes in RULES[problem.rule].problem_fixes:
        yield from fixes(Place(statement, problem.start, problem.end))


def _has_checks(statement: Statement) -> bool:
    """Most statements of OWL have none of their own, as a use there always fits its name."""
    file = statement.file
    if not file.notation.is_owl:
        return True
    if file.is_dependency:
        return False
    kinds = _checked_axioms(file.notation.name)
    return bool(statement.problems) or any(type(axiom) in kinds for axiom in statement.axioms)


def _check_meaning(ontology: Ontology, statement: Statement) -> list[Finding]:
    found: list[Finding] = []
    for check in _statement_checks(statement.file.notation.name):
        found += check(ontology, statement)
    for axiom in statement.axioms:
        for check in _axiom_checks(type(axiom), statement.file.notation.name):
            found += check(ontology, statement, axiom)
        for kind, check in _entry_checks(type(axiom), statement.file.notation.name):
            for entry in entries_from(kind, statement, axiom):
                found += check(ontology, entry)
    return found


def _reasoning_checks(store: Store) -> list[ReasoningCheck]:
    return [check for rule in RULES.values() for names, check in rule.reasoning_checks if store.uses(*names)]


@cache
def _name_checks(kinds: frozenset[Kind], is_all_owl: bool) -> list[NameCheck]:
    rules = {rule: None for name in notations.OWL_NAMES for rule in _rules_in(name)} if is_all_owl else RULES.values()
    checks = (pair for rule in rules for pair in rule.name_checks)
    return [check for wanted, check in checks if not wanted or not kinds.isdisjoint(wanted)]


@cache
def _checked_axioms(notation: str) -> set[type]:
    kinds = {*get_args(Axiom), PropertyDomain, PropertyRange}
    return {k for k in kinds if _statement_checks(notation) or _axiom_checks(k, notation) or _entry_checks(k, notation)}


@cache
def _statement_checks(notation: str) -> list[StatementCheck]:
    return [check for rule in RULES.values() for wanted, check in rule.statement_checks if wanted == notation]


@cache
def _axiom_checks(axiom: type, notation: str) -> list[AxiomCheck]:
    return [check for rule in _rules_in(notation) for kind, check in rule.axiom_checks if issubclass(axiom, kind)]


@cache
def _entry_checks(axiom: type, notation: str) -> list[tuple[type[Sourced], EntryCheck]]:
    given = kinds_given_by(axiom)
    return [(kind, check) for rule in _rules_in(notation) for kind, check in rule.entry_checks if kind in given]


def _rules_in(notation: str) -> list[Rule]:
    return [rule for rule in RULES.values() if rule.notations is None or notation in rule.notations]
