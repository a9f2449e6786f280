"""A lint rule: its name, its documentation, and the checks that report it."""

from collections.abc import Callable, Iterable, Mapping
from textwrap import dedent
from typing import Any, TypeVar

from ..base.budget import Budget
from ..logic.axioms import Axiom
from ..logic.names import Kind
from ..store.ontology import Ontology
from ..store.statement import Mention, Occurrence, Statement
from ..store.symbols import Standing
from .finding import Finding, Fix, Note, Place, place_of

A = TypeVar("A", bound=Axiom)
Findings = Iterable[Finding]
UnfitNameCheck = Callable[[Ontology, Statement, Mention, Standing], Findings]
StatementCheck = Callable[[Ontology, Statement], Findings]
AxiomCheck = Callable[[Ontology, Any], Findings]
NameCheck = Callable[[Ontology, str, Standing], Findings]
ReasoningCheck = Callable[[Ontology, Budget], Findings]

_MOST_RELATED = 12


class Rule:
    """A check must read only through the `Ontology` that it is given, which records what it depends on."""

    def __init__(
        self,
        name: str,
        severity: str,
        summary: str,
        explanation: str,
        example: Mapping[str, str],
        notations: tuple[str, ...] | None = None,
        fix: str = "",
        yields_to_inference: bool = False,
    ) -> None:
        self.name = name
        self.severity = severity
        self.summary = summary
        self.explanation = dedent(explanation).strip()
        self.example = {notation: dedent(text).lstrip("\n") for notation, text in example.items()}
        """Files, by notation, that together have this finding and no other."""
        self.notations = notations
        """Where it is reported; None for everywhere."""
        self.fix = fix
        self.yields_to_inference = yields_to_inference
        """Its axiom checks say "not under", which the description logic reasoner may prove wrong."""
        self.unfit_name_checks: list[UnfitNameCheck] = []
        self.statement_checks: list[tuple[str, StatementCheck]] = []
        self.axiom_checks: list[tuple[type[Axiom], AxiomCheck]] = []
        self.name_checks: list[tuple[tuple[Kind, ...], NameCheck]] = []
        self.reasoning_checks: list[tuple[tuple[str, ...], ReasoningCheck]] = []

    def applies_to(self, statement: Statement) -> bool:
        notation = statement.file.notation
        return not notation.is_read_only and (self.notations is None or notation.name in self.notations)

    def on_unfit_name(self, check: UnfitNameCheck) -> UnfitNameCheck:
        """For each mention of a name that is not declared as a kind that its position accepts."""
        self.unfit_name_checks.append(check)
        return check

    def on_statement(self, notation: str) -> Callable[[StatementCheck], None]:
        return lambda check: self.statement_checks.append((notation, check))

    def on_axiom(self, kind: type[A]) -> Callable[[Callable[[Ontology, A], Findings]], None]:
        return lambda check: self.axiom_checks.append((kind, check))

    def on_name(self, *kinds: Kind) -> Callable[[NameCheck], None]:
        """For each name declared as one of the kinds, or for every name."""
        return lambda check: self.name_checks.append((kinds, check))

    def on_reasoning(self, *notations: str) -> Callable[[ReasoningCheck], None]:
        """For a whole knowledge base that has one of the notations. The editor runs it in the background."""
        return lambda check: self.reasoning_checks.append((notations, check))

    def finding(
        self,
        where: Place | Statement | Occurrence,
        message: str,
        related: Iterable[Note] = (),
        fixes: Callable[[], Iterable[Fix]] = tuple,
        severity: str | None = None,
    ) -> Finding:
        place = place_of(where)
        notes = {note.place: note for note in related if note.place.statement is not place.statement}
        kept = tuple(notes.values())[:_MOST_RELATED]
        return Finding(self.name, severity or self.severity, place, message, kept, fixes)
