"""JUnit XML: a suite for each file, a failed case for each finding, and a passed case for a clean file."""

import re
from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from ....semantics.store.results import coordinates
from ..report_paths import ReportPaths
from ..terminal import printable
from .plain import plain_lines
from .report import Report

_TOOL = "ontolens"
_NOT_XML = re.compile("[\ud800-\udfff\ufffe\uffff]")


def write(report: Report) -> None:
    paths, suites = ReportPaths.in_repository(), _Suites()
    for failure in report.failures():
        case = suites.add_case(failure.path and paths.relative(failure.path), "could not check", failure.line)
        SubElement(case, "error", message=printable(failure.message)).text = printable(failure.message)
    for finding in report.findings:
        _, line, column, *_ = coordinates(finding.place.file, *finding.place.span)
        case = suites.add_case(paths.relative(finding.place.file.name), f"{finding.rule} at {line}:{column}", line)
        outcome = SubElement(case, "failure", message=printable(finding.message), type=finding.severity)
        outcome.text = "\n".join(plain_lines(finding, paths))
    faulty = {finding.place.file for finding in report.findings}
    for file in report.files:
        if file not in faulty:
            suites.add_case(paths.relative(file.name), "no findings", 1)
    print(suites.xml())


class _Suites:
    def __init__(self) -> None:
        self._suites: dict[str, Element] = {}
        self._names = Counter[tuple[str, str]]()

    def add_case(self, path: str | None, name: str, line: int) -> Element:
        title = printable(path or _TOOL)
        suite = self._suites.setdefault(title, Element("testsuite", name=title))
        # GitLab drops a case whose name it has seen.
        self._names[title, name] += 1
        name += f" ({count})" if (count := self._names[title, name]) > 1 else ""
        place = {"file": title, "line": str(line)} if path else {}
        return SubElement(suite, "testcase", {"name": name, "classname": title, **place})

    def xml(self) -> str:
        root = Element("testsuites", name=_TOOL)
        root.extend(self._suites[title] for title in sorted(self._suites))
        for element in (root, *root):
            for total, tag in (("tests", "testcase"), ("failures", "failure"), ("errors", "error")):
                element.set(total, str(sum(1 for _ in element.iter(tag))))
        indent(root)
        text = _NOT_XML.sub(lambda match: f"\\u{ord(match.group()):04x}", tostring(root, encoding="unicode"))
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}'
