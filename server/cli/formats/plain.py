"""A finding as plain lines, for the formats that have no field for related places."""

from collections.abc import Iterator

from ....semantics.lint.finding import Finding, Place
from ....semantics.store.results import coordinates
from ..report_paths import ReportPaths
from ..terminal import printable


def plain_lines(finding: Finding, paths: ReportPaths) -> Iterator[str]:
    yield printable(f"{_address(finding.place, paths)}: {finding.message}")
    yield from (printable(f"{_address(note.place, paths)}: note: {note.message}") for note in finding.related)


def _address(place: Place, paths: ReportPaths) -> str:
    _, line, column, *_ = coordinates(place.file, *place.span)
    return f"{paths.relative(place.file.name)}:{line}:{column}"
