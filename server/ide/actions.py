"""Code actions: quick fixes, rewrites, and offers to run a command."""

import contextlib
from collections.abc import Iterator
from typing import NamedTuple

from ...semantics.base.budget import Budget
from ...semantics.base.errors import LimitError
from ...semantics.lint.finding import Finding
from ...semantics.lint.fixing import compatible_fixes
from ...semantics.lint.linter import Linter
from ...semantics.lint.suppressions import suppress
from ...semantics.store.edits import Edit, Fix
from ...semantics.store.source_file import SourceFile
from .concepts import concept_offers, pin_parents
from .explaining import explanation_offers
from .nets import node_moves
from .paths import path_offers
from .report import Offer
from .rules import refactorings, rule_offers

_MOST_FINDINGS = 20


class QuickFix(NamedTuple):
    fix: Fix
    finding: Finding
    is_preferred: bool


def current_findings(file: SourceFile) -> list[Finding]:
    linter = file.store.derived(Linter)
    linter.refresh(Budget())
    return linter.report(file)


def findings_at(file: SourceFile, start: int, end: int) -> list[Finding]:
    """Those that the range touches, or else those on its line."""
    findings = current_findings(file)
    line = file.source.line_of(start)
    on_line = (file.source.line_start(line), file.source.line_start(line) + len(file.source.line(line)))
    return (_touching(findings, start, end) or _touching(findings, *on_line))[:_MOST_FINDINGS]


def quick_fixes(file: SourceFile, start: int, end: int) -> Iterator[QuickFix]:
    touched = findings_at(file, start, end)
    for finding in touched:
        yield from (QuickFix(fix, finding, index == 0) for index, fix in enumerate(finding.all_fixes()))
    for finding in {(f.rule, f.place.statement): f for f in touched}.values():
        statement = finding.place.statement
        # Nothing may stand before an XML declaration.
        if not statement.is_comment and finding.rule != "syntax-error" and not statement.text.startswith("<?xml"):
            yield QuickFix(suppress(finding), finding, is_preferred=False)


def fix_all(file: SourceFile) -> Fix | None:
    changes, _ = compatible_fixes(current_findings(file), [file], unsafe=False)
    edits = tuple(Edit(file, change) for change in changes.get(file, ()))
    return Fix("Apply every safe fix in this file", edits, is_safe=True) if edits else None


def rewrites(file: SourceFile, offset: int, budget: Budget) -> Iterator[Fix]:
    if pinning := pin_parents(file, offset, budget):
        yield pinning
    yield from refactorings(file, offset)
    yield from node_moves(file, offset)


def offers(file: SourceFile, start: int, end: int, path_start: str | None, budget: Budget) -> Iterator[Offer]:
    with contextlib.suppress(LimitError):
        yield from explanation_offers(file, start, budget)
    yield from rule_offers(file, start)
    yield from concept_offers(file, start)
    yield from path_offers(file, start, end, path_start)


def _touching(findings: list[Finding], start: int, end: int) -> list[Finding]:
    return [finding for finding in findings if finding.place.span[0] <= end and start <= finding.place.span[1]]
