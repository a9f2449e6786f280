"""Names for findings that stay the same when lines move or a file is reformatted.

Baseline files hold these, so a change to how they are made needs a new baseline version.
Messages play no part: they hold line numbers and counts, and a later release may reword them.
"""

import hashlib
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator

from ...semantics.lint.finding import Finding
from ...semantics.store.statement import Statement
from .report_paths import ReportPaths


class Fingerprinter:
    def __init__(self) -> None:
        self._code: dict[Statement, str] = {}
        self._digests: dict[Statement, str] = {}

    def of_place(self, finding: Finding) -> str:
        """From the rule, the statement, and the part of it that is marked."""
        statement, start, end = finding.place
        marked = _squeezed(self.code(statement)[start:end]) or _squeezed(statement.text[start:end])
        return digest(finding.rule, self._of_statement(statement), marked)

    def of_group(self, finding: Finding) -> str:
        """From all the statements involved, since their order in the file decides which one is marked."""
        if not finding.related:
            return ""
        statements = {finding.place.statement, *(note.place.statement for note in finding.related)}
        return digest(finding.rule, *sorted(map(self._of_statement, statements)))

    def code(self, statement: Statement) -> str:
        """The statement's text with its comments blanked out."""
        if statement not in self._code:
            text, parts, done = statement.text, [], 0
            for token in statement.file.notation.tokenize(text):
                if token.kind == "COMMENT":
                    parts += (text[done : token.start], " " * (token.end - token.start))
                    done = token.end
            self._code[statement] = "".join(parts) + text[done:]
        return self._code[statement]

    def _of_statement(self, statement: Statement) -> str:
        if statement not in self._digests:
            self._digests[statement] = digest(_squeezed(self.code(statement)))
        return self._digests[statement]


def unique_fingerprints(findings: Iterable[Finding], paths: ReportPaths) -> Iterator[str]:
    """One for each finding, with no two alike: code hosts show only the first of a kind."""
    fingerprinter, seen = Fingerprinter(), Counter[tuple[str, str]]()
    for finding in findings:
        key = paths.relative(finding.place.file.name), fingerprinter.of_place(finding)
        seen[key] += 1
        yield digest(*key, str(seen[key]))


def digest(*parts: str) -> str:
    return hashlib.sha256("\0".join(parts).encode("utf-8", "surrogatepass")).hexdigest()[:20]


def _squeezed(text: str) -> str:
    return unicodedata.normalize("NFD", "".join(text.split())).casefold()
