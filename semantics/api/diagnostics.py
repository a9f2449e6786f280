"""Findings as the public API and the reports give them: lines and columns from 1, in code points."""

from dataclasses import dataclass

from ..lint.finding import Finding
from ..store.results import Result, coordinates


@dataclass(frozen=True)
class Location(Result):
    file: str
    line: int
    column: int
    end_line: int
    end_column: int
    """Exclusive."""


@dataclass(frozen=True)
class Related(Location):
    message: str


@dataclass(frozen=True)
class TextEdit(Location):
    text: str


@dataclass(frozen=True)
class Fix(Result):
    title: str
    safe: bool
    edits: tuple[TextEdit, ...]


@dataclass(frozen=True)
class Diagnostic(Location):
    rule: str
    severity: str
    message: str
    related: tuple[Related, ...]
    fixes: tuple[Fix, ...]


def diagnostic(finding: Finding, with_fixes: bool = True) -> Diagnostic:
    related = (Related(*coordinates(n.place.file, *n.place.span), n.message) for n in finding.related)
    fixes = (
        Fix(title, is_safe, tuple(TextEdit(*coordinates(f, c.start, c.end), c.text) for f, c in edits))
        for title, edits, is_safe in (finding.all_fixes() if with_fixes else ())
    )
    where = coordinates(finding.place.file, *finding.place.span)
    return Diagnostic(*where, finding.rule, finding.severity, finding.message, tuple(related), tuple(fixes))
