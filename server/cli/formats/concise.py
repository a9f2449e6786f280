"""One line a finding, as compilers print them."""

from ....semantics.lint.finding import Finding
from ....semantics.store.results import coordinates
from .. import terminal
from .report import SEVERITY_STYLES, Report


def write(report: Report) -> None:
    terminal.write(map(_line, report.findings))


def _line(finding: Finding) -> terminal.Line:
    file, line, column, *_ = coordinates(finding.place.file, *finding.place.span)
    level = (finding.severity, SEVERITY_STYLES[finding.severity])
    return [(f"{file}:{line}:{column}: ", "bold"), level, f"[{finding.rule}]: {finding.message}"]
