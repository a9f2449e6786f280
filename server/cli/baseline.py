"""Hides the findings that a team has accepted for now."""

import os
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping

from ...grammars.syntax import quoted
from ...semantics.base.wording import counted
from ...semantics.lint.finding import Finding
from ...semantics.store.source_file import SourceFile
from .baseline_file import Entry, baseline_text, read_entries, require_baseline_or_nothing
from .fingerprints import Fingerprinter
from .output import Output
from .report_paths import ReportPaths


class Baseline:
    def __init__(self, path: str) -> None:
        self._path = path
        self._paths = ReportPaths(os.path.dirname(os.path.abspath(path)))
        self._entries: defaultdict[str, Counter[Entry]] = defaultdict(Counter)
        self._hidden = 0
        self._stale: dict[str, int] = {}

    @classmethod
    def read(cls, path: str) -> "Baseline":
        baseline = cls(path)
        for entry, count in read_entries(path).items():
            baseline._entries[entry.file][entry] = count
        return baseline

    def write(self, findings: Iterable[Finding], output: Output, inputs: list[str]) -> None:
        fingerprinter = Fingerprinter()
        require_baseline_or_nothing(self._path)
        output.write(baseline_text(Counter(self._entry(finding, fingerprinter) for finding in findings)), inputs)

    def new_among(self, findings: list[Finding]) -> list[Finding]:
        return self._match(findings)[0]

    def hide(self, findings: list[Finding], judged: Iterable[SourceFile], levels: Mapping[str, str]) -> list[Finding]:
        """As `new_among`, and keep count. Entries can be stale only in the files that were judged in full."""
        new, used = self._match(findings)
        self._hidden += len(findings) - len(new)
        for name in map(self._name, judged):
            unused = self._entries.get(name, Counter()).items()
            self._stale[name] = sum(n > used[entry] for entry, n in unused if levels.get(entry.rule) != "off")
        return new

    def summary(self) -> str:
        stale = sum(self._stale.values()) + sum(
            len(entries)
            for name, entries in self._entries.items()
            if name not in self._stale and not os.path.exists(os.path.join(self._paths.root, name))
        )
        advice = "; `--write-baseline` renews the file" if stale else ""
        hidden = counted(self._hidden, "finding")
        return f"The baseline hid {hidden}, and has {counted(stale, 'stale entry', 'stale entries')}{advice}."

    def _match(self, findings: list[Finding]) -> tuple[list[Finding], Counter[Entry]]:
        """Each entry hides as many findings as its count. The closest matches get theirs first."""
        fingerprinter, used = Fingerprinter(), Counter[Entry]()
        pending = [(finding, self._entry(finding, fingerprinter)) for finding in findings]
        entries = [entry for name in {e.file for _, e in pending} for entry in self._entries.get(name, ())]
        keys: tuple[Callable[[Entry], object], ...] = (
            lambda entry: (entry.file, entry.rule, entry.fingerprint, entry.group),
            lambda entry: (entry.file, entry.rule, entry.fingerprint),
            lambda entry: entry.group and (entry.file, entry.rule, entry.group),
        )
        for key in keys:
            spare: defaultdict[object, list[Entry]] = defaultdict(list)
            for entry in entries:
                if key(entry) and used[entry] < self._entries[entry.file][entry]:
                    spare[key(entry)].append(entry)
            unmatched = []
            for finding, wanted in pending:
                if candidates := spare.get(key(wanted)):
                    entry = candidates[-1]
                    used[entry] += 1
                    if used[entry] == self._entries[entry.file][entry]:
                        candidates.pop()
                else:
                    unmatched.append((finding, wanted))
            pending = unmatched
        return [finding for finding, _ in pending], used

    def _entry(self, finding: Finding, fingerprinter: Fingerprinter) -> Entry:
        statement = finding.place.statement
        excerpt = quoted(fingerprinter.code(statement).strip() or statement.text)[1:-1]
        fingerprints = fingerprinter.of_place(finding), fingerprinter.of_group(finding)
        return Entry(self._name(statement.file), finding.rule, excerpt, *fingerprints)

    def _name(self, file: SourceFile) -> str:
        # macOS may give a file's name with its accents decomposed.
        return unicodedata.normalize("NFC", self._paths.relative(file.name))
