"""SARIF 2.1.0, for code scanning services and viewers."""

import os
import re
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ....semantics.lint.finding import Finding, Fix, Place
from ....semantics.lint.reference import rule_markdown
from ....semantics.lint.registry import RULES
from ....semantics.lint.rule import Rule
from ....semantics.store.results import coordinates
from ....semantics.store.source_file import SourceFile
from ...version import VERSION
from .. import terminal
from ..fingerprints import unique_fingerprints
from ..report_paths import ReportPaths
from . import sarif_limits as limits
from .report import Failure, Report

Json = dict[str, Any]

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"error": "error", "warning": "warning", "info": "note"}
_RULE_INDEX = {name: index for index, name in enumerate(RULES)}
_ROOT = "SRCROOT"
# Each attempt to fit keeps at most this share of the results, so that few attempts are needed.
_MOST_KEPT_SHARE = 0.95


def write(report: Report) -> None:
    paths, findings = ReportPaths.in_repository(), report.findings
    fingerprints = list(unique_fingerprints(findings, paths))
    ranked = limits.most_severe_first(findings)
    kept = min(len(ranked), limits.MOST_RESULTS)
    results = {index: _result(findings[index], fingerprints[index], paths) for index in ranked[:kept]}
    while True:
        left_out = [findings[index] for index in ranked[kept:]]
        omissions = [limits.omission(left_out, kept)] if left_out else []
        log = _log(report, [results[index] for index in sorted(ranked[:kept])], omissions, paths)
        share = limits.share_that_fits(terminal.json_text(log))
        if share >= 1 or not kept:
            break
        kept = int(kept * min(share, _MOST_KEPT_SHARE))
    terminal.write_json(log)
    for message in omissions:
        terminal.note(message)


def _log(report: Report, results: list[Json], omissions: list[str], paths: ReportPaths) -> Json:
    notifications = [_notification(failure, paths) for failure in report.failures()]
    notifications += ({"level": "warning", "message": _message(message)} for message in omissions)
    invocation = {"executionSuccessful": not report.errors, "toolExecutionNotifications": notifications}
    run = {
        "tool": {"driver": {"name": "Ontolens", "version": VERSION, "rules": [_rule(r) for r in RULES.values()]}},
        "invocations": [invocation],
        "originalUriBaseIds": {_ROOT: {"uri": Path(paths.root).as_uri().removesuffix("/") + "/"}},
        "columnKind": "unicodeCodePoints",
        "newlineSequences": ["\r\n", "\n", "\r"],
        "results": results,
    }
    return {"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}


def _rule(rule: Rule) -> Json:
    explanation = _escaped(" ".join(rule.explanation.split()))
    return {
        "id": rule.name,
        "name": rule.name.title().replace("-", ""),
        "shortDescription": _message(rule.summary),
        "fullDescription": {"text": explanation},
        "help": {"text": explanation, "markdown": _braces_doubled(rule_markdown(rule))},
        "defaultConfiguration": {"level": _LEVELS[rule.severity]},
    }


def _result(finding: Finding, fingerprint: str, paths: ReportPaths) -> Json:
    related = [
        {"id": number, **_location(note.place, paths), "message": _message(note.message)}
        for number, note in enumerate(finding.related, 1)
    ]
    fixes = [_fix(fix, paths) for fix in dict.fromkeys(finding.all_fixes()) if fix.edits]
    return {
        "ruleId": finding.rule,
        "ruleIndex": _RULE_INDEX[finding.rule],
        "level": _LEVELS[finding.severity],
        "message": _message(finding.message),
        "locations": [_location(finding.place, paths)],
        "partialFingerprints": {"ontolens/v1": fingerprint},
        **({"relatedLocations": related} if related else {}),
        **({"fixes": fixes} if fixes else {}),
    }


def _fix(fix: Fix, paths: ReportPaths) -> Json:
    replacements: dict[SourceFile, list[Json]] = {}
    for file, change in sorted(fix.edits, key=lambda edit: (edit.file.name, edit.change.start, edit.change.end)):
        replacement = {
            "deletedRegion": _region(file, change.start, change.end),
            "insertedContent": {"text": change.text},
        }
        replacements.setdefault(file, []).append(replacement)
    changes = [{"artifactLocation": _artifact(f.name, paths), "replacements": r} for f, r in replacements.items()]
    return {"description": _message(fix.title), "artifactChanges": changes, "properties": {"safe": fix.is_safe}}


def _notification(failure: Failure, paths: ReportPaths) -> Json:
    notification: Json = {"level": "error", "message": _message(failure.message)}
    if failure.path:
        place = {"artifactLocation": _artifact(failure.path, paths), "region": {"startLine": failure.line}}
        notification["locations"] = [{"physicalLocation": place}]
    return notification


def _location(place: Place, paths: ReportPaths) -> Json:
    artifact = _artifact(place.file.name, paths)
    return {"physicalLocation": {"artifactLocation": artifact, "region": _region(place.file, *place.span)}}


def _artifact(path: str, paths: ReportPaths) -> Json:
    relative = paths.relative(path)
    if relative.startswith("../") or os.path.isabs(relative):  # SARIF allows no `..` in a file's URI.
        return {"uri": Path(path).as_uri()}
    return {"uri": quote(os.fsencode(relative)), "uriBaseId": _ROOT}


def _region(file: SourceFile, start: int, end: int) -> Json:
    _, line, column, end_line, end_column = coordinates(file, start, end)
    return {"startLine": line, "startColumn": column, "endLine": end_line, "endColumn": end_column}


def _message(text: str) -> Json:
    return {"text": _escaped(terminal.printable(text))}


def _escaped(text: str) -> str:
    """A viewer reads `[text](target)` as a link. Other brackets are left alone, as not every viewer unescapes."""
    return _braces_doubled(re.sub(r"[\\\[\]]", r"\\\g<0>", text) if "](" in text else text)


def _braces_doubled(text: str) -> str:
    """A viewer reads `{0}` as a placeholder."""
    return text.replace("{", "{{").replace("}", "}}")
