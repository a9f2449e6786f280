from ....semantics.api.diagnostics import diagnostic
from .. import terminal
from .report import Report


def write(report: Report) -> None:
    terminal.write_json({"diagnostics": [diagnostic(finding).to_json() for finding in report.findings]})
