"""Findings for people: a source excerpt with carets, the related places, and the fixes."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator

from ....semantics.base.wording import counted, listed
from ....semantics.lint.finding import Finding, Place
from ....semantics.store.results import coordinates
from .. import terminal
from ..terminal import Line
from .report import SEVERITY_STYLES, Report

_MARGIN = "blue"
_CONTEXT = 110
_MOST_RELATED = 4
_BLANK = re.compile(r"[^\S\t]|[\ufeff\x1a]")


def write(report: Report) -> None:
    terminal.write(line for finding in report.findings for line in _finding(finding))
    terminal.write([line] for line in _summary(report))


def _finding(finding: Finding) -> Iterator[Line]:
    style = SEVERITY_STYLES[finding.severity]
    notes = finding.related[:_MOST_RELATED]
    places = [finding.place, *(note.place for note in notes)]
    margin = " " * max(len(str(place.file.source.line_of(place.span[0]) + 1)) for place in places)
    yield [(f"{finding.severity}[{finding.rule}]", style), (f": {finding.message}", "bold")]
    yield [(f"{margin}--> ", _MARGIN), _address(finding.place)]
    yield from _excerpt(finding.place, margin, "^", style, "")
    for note in notes:
        if note.place.file is not finding.place.file:
            yield [(f"{margin}::: ", _MARGIN), _address(note.place)]
        yield from _excerpt(note.place, margin, "-", _MARGIN, note.message)
    if more := len(finding.related) - len(notes):
        yield [(f"{margin} = ", _MARGIN), f"and {counted(more, 'more related statement')}"]
    for fix in finding.all_fixes():
        yield [(f"{margin} = ", _MARGIN), ("fix" if fix.is_safe else "help", "bold green"), f": {fix.title}"]
    yield []


def _address(place: Place) -> str:
    return "{}:{}:{}".format(*coordinates(place.file, *place.span))


def _excerpt(place: Place, margin: str, mark: str, style: str, label: str) -> Iterator[Line]:
    start, end = place.span
    number, column = place.file.source.position(start)
    line = place.file.source.line(number)
    stop = min(column + end - start, len(line), column + _CONTEXT)
    before = "…" * (column > _CONTEXT) + line[max(column - _CONTEXT, 0) : column]
    after = line[stop : stop + _CONTEXT] + "…" * (len(line) > stop + _CONTEXT)
    before, marked, after = map(_visible, (before, line[column:stop], after))
    yield [(f"{number + 1:>{len(margin)}} | ", _MARGIN), before + marked + after]
    yield [
        (f"{margin} | ", _MARGIN),
        " " * _width(before),
        (f"{mark * max(_width(marked), 1)} {label}", style),
    ]


def _visible(text: str) -> str:
    return terminal.printable(_BLANK.sub(" ", text).replace("\t", "    "))


def _width(text: str) -> int:
    shown = (c for c in text if unicodedata.category(c) not in ("Mn", "Me", "Cf"))
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in shown)


def _summary(report: Report) -> Iterator[str]:
    if report.fixed:
        yield f"Applied {counted(report.fixed, 'fix', 'fixes')}."
    counts = Counter(finding.severity for finding in report.findings)
    nouns = {"error": "error", "warning": "warning", "info": "note"}
    found = listed(counted(counts[level], noun) for level, noun in nouns.items() if counts[level])
    yield f"Checked {counted(len(report.files), 'file')}: {found or 'no findings'}."
    if fixable := sum(any(fix.is_safe for fix in finding.fixes()) for finding in report.findings):
        yield f"{fixable:,} can be fixed with `--fix`."
