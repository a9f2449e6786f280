"""A GitLab Code Quality report."""

from typing import Any

from ....semantics.store.results import coordinates
from .. import terminal
from ..fingerprints import digest, unique_fingerprints
from ..report_paths import ReportPaths
from .report import Report

_SEVERITIES = {"error": "major", "warning": "minor", "info": "info"}
_UNREAD = "unreadable-file"


def write(report: Report) -> None:
    paths = ReportPaths.in_repository()
    issues = []
    for message, path, line in report.failures():
        if path:  # The format has no place for a fault that lies in no file.
            path = paths.relative(path)
            issues.append(_issue(_UNREAD, "blocker", message, digest(_UNREAD, path), path, line, line))
    for finding, fingerprint in zip(report.findings, unique_fingerprints(report.findings, paths), strict=True):
        _, line, _, end_line, _ = coordinates(finding.place.file, *finding.place.span)
        path, severity = paths.relative(finding.place.file.name), _SEVERITIES[finding.severity]
        issues.append(_issue(finding.rule, severity, finding.message, fingerprint, path, line, end_line))
    terminal.write_json(issues)


def _issue(name: str, severity: str, message: str, fingerprint: str, path: str, begin: int, end: int) -> dict[str, Any]:
    return {
        "description": terminal.printable(message),
        "check_name": name,
        "fingerprint": fingerprint,
        "severity": severity,
        "location": {"path": path, "lines": {"begin": begin, "end": end}},
    }
