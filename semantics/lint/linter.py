"""Keeps a store's findings up to date, re-running only the checks that a change can affect."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, partial

from ..base.budget import Budget
from ..base.errors import LimitError
from ..logic.axioms import Axiom
from ..logic.names import Kind
from ..store.edits import from_repairs
from ..store.ontology import Ontology
from ..store.source_file import SourceFile
from ..store.statement import Statement
from ..store.store import Change, Store
from . import suppressions
from .finding import Finding, Place
from .registry import RULES
from .rule import AxiomCheck, NameCheck, ReasoningCheck, StatementCheck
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
        self._directives: defaultdict[SourceFile, set[Statement]] = defaultdict(set)
        self._habits = self._current_habits()
        self._stale: set[Unit] = set(ontology.symbols.keys())
        self._add(list(store.statements()))
        ontology.concepts.search_cycles()
        ontology.relations.search_cycles()
        self.changed_files: set[SourceFile] = set()
        """Where findings have come or gone since the caller last emptied this."""
        self.unfinished: LimitError | None = None
        """Why the last reasoning stopped short, if it did."""

    @property
    def backlog(self) -> int:
        return len(self._stale)

    @property
    def is_reasoned(self) -> bool:
        return self._reasoned_version == self._store.version

    def update(self, change: Change) -> None:
        ontology = self._ontology
        self._stale.update(ontology.affected_by(change))
        self._stale |= ontology.concepts.search_cycles() | ontology.relations.search_cycles()
        if self._habits != self._current_habits():
            self._habits = self._current_habits()
            self._stale.update(ontology.symbols.keys(), self._store.statements())
        for statement in change.removed:
            self._stale.add(statement)
            if statement in self._directives.get(statement.file, ()):
                self._directives[statement.file].remove(statement)
                if not self._directives[statement.file]:
                    del self._directives[statement.file]
        self._add(change.added)

    def refresh(self, budget: Budget) -> None:
        """Run the checks that need no reasoner. If it is cancelled, the next call goes on from there."""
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
                    if not finding.place.file.notation.is_read_only:
                        found[finding.place.file].append(finding)
        except LimitError as error:
            unfinished = error
        self.changed_files.update(self._reasoned, found, (place.file for _, place in refuted ^ self._refuted))
        self._reasoned, self._refuted = dict(found), refuted
        self._reasoned_version, self.unfinished = self._store.version, unfinished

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

    def _current_habits(self) -> tuple[bool, bool]:
        """What any check may read without a record: whether there is a `defconcept`, and an ontology."""
        symbols = self._ontology.symbols
        return bool(symbols.announcements), bool(symbols.ontology_statements)

    def _refutations(self, budget: Budget) -> Iterator[tuple[str, Place]]:
        """The findings that go away once inferred subsumptions count as well as told ones."""
        doubted = [
            (unit, {(f.rule, f.place) for f in found if RULES[f.rule].yields_to_inference})
            for by_unit in (self._findings.values() if self._store.axioms.has_sentences else ())
            for unit, found in by_unit.items()
        ]
        for unit, claims in doubted:
            if claims and isinstance(unit, Statement):
                from ..reasoning.structural.service import InferredOntology

                yield from claims - {
                    (f.rule, f.place) for f in _check_meaning(InferredOntology(self._store, budget), unit)
                }

    def _add(self, statements: Sequence[Statement]) -> None:
        self._stale.update(statements)
        for statement in statements:
            if suppressions.MARKER in statement.text:
                self._directives[statement.file].add(statement)

    def _check_statement(self, statement: Statement) -> list[Finding]:
        if not statement.is_current or statement.file.notation.is_read_only:
            return []
        ontology = self._ontology
        found = [
            RULES[problem.rule].finding(
                Place(statement, problem.start, problem.end),
                problem.message,
                fixes=partial(from_repairs, statement, problem),
            )
            for problem in statement.problems
        ]
        for mention in statement.mentions:
            standing = ontology.symbols.standing(mention.key)
            if mention.role.accepts and standing.kinds.isdisjoint(mention.role.accepts):
                for check in _UNFIT_NAME_CHECKS:
                    found += check(ontology, statement, mention, standing)
        return found + _check_meaning(ontology, statement)

    def _check_name(self, key: str) -> list[Finding]:
        found: list[Finding] = []
        if self._ontology.symbols.statements(key):
            standing = self._ontology.symbols.standing(key)
            for check in _name_checks(standing.kinds):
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


def _check_meaning(ontology: Ontology, statement: Statement) -> list[Finding]:
    found: list[Finding] = []
    for check in _statement_checks(statement.file.notation.name):
        found += check(ontology, statement)
    for axiom in statement.axioms:
        for check in _axiom_checks(type(axiom), statement.file.notation.name):
            found += check(ontology, axiom)
    return found


def _reasoning_checks(store: Store) -> list[ReasoningCheck]:
    return [check for rule in RULES.values() for notations, check in rule.reasoning_checks if store.uses(*notations)]


@cache
def _name_checks(kinds: frozenset[Kind]) -> list[NameCheck]:
    checks = (pair for rule in RULES.values() for pair in rule.name_checks)
    return [check for wanted, check in checks if not wanted or not kinds.isdisjoint(wanted)]


@cache
def _statement_checks(notation: str) -> list[StatementCheck]:
    return [check for rule in RULES.values() for wanted, check in rule.statement_checks if wanted == notation]


@cache
def _axiom_checks(kind: type[Axiom], notation: str) -> list[AxiomCheck]:
    rules = (rule for rule in RULES.values() if rule.notations is None or notation in rule.notations)
    return [check for rule in rules for wanted, check in rule.axiom_checks if issubclass(kind, wanted)]
