"""GitHub Actions workflow commands, which show as annotations on a pull request."""

from collections.abc import Mapping

from ....semantics.lint.finding import Finding
from ....semantics.store.results import coordinates
from .. import terminal
from ..report_paths import ReportPaths
from .plain import plain_lines
from .report import Report

_COMMANDS = {"error": "error", "warning": "warning", "info": "notice"}
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def write(report: Report) -> None:
    paths = ReportPaths.in_repository()
    # These come first, since GitHub shows only a step's first few annotations.
    for failure in report.failures():
        place = {"file": paths.relative(failure.path), "line": failure.line} if failure.path else {}
        print(_command("error", {**place, "title": "ontolens"}, terminal.printable(failure.message)))
    for finding in report.findings:
        print(_annotation(finding, paths))


def _annotation(finding: Finding, paths: ReportPaths) -> str:
    _, line, column, end_line, end_column = coordinates(finding.place.file, *finding.place.span)
    properties = {
        "file": paths.relative(finding.place.file.name),
        "line": line,
        "endLine": end_line,
        # GitHub refuses columns on an annotation of several lines.
        **({"col": column, "endColumn": end_column} if line == end_line else {}),
        "title": f"ontolens ({finding.rule})",
    }
    return _command(_COMMANDS[finding.severity], properties, "\n".join(plain_lines(finding, paths)))


def _command(name: str, properties: Mapping[str, object], message: str) -> str:
    pairs = ",".join(f"{key}={str(value).translate(_IN_PROPERTY)}" for key, value in properties.items())
    return terminal.printable(f"::{name} {pairs}::{message.translate(_IN_MESSAGE)}")
