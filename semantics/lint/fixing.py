"""Applies fixes until none is left."""

from bisect import bisect_left, insort
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable

from ...grammars.syntax import Replacement, replaced
from ..store.source_file import SourceFile
from .finding import Edit, Finding

_MOST_PASSES = 25


def compatible_fixes(
    findings: Iterable[Finding], files: Collection[SourceFile], unsafe: bool
) -> tuple[dict[SourceFile, list[Replacement]], Counter[SourceFile]]:
    """Each finding's best fix, unless it edits another file or collides with an earlier one, and how many."""
    chosen: defaultdict[SourceFile, list[Replacement]] = defaultdict(list)
    seen: set[Edit] = set()
    count: Counter[SourceFile] = Counter()
    for finding in findings:
        fix = next(finding.all_fixes() if unsafe else iter(finding.fixes()), None)
        if fix is None or not (fix.is_safe or unsafe) or any(edit.file not in files for edit in fix.edits):
            continue
        if not any(edit in seen or _collides(chosen[edit.file], edit.change) for edit in fix.edits):
            count[finding.place.file] += 1
            seen.update(fix.edits)
            for edit in fix.edits:
                insort(chosen[edit.file], edit.change)
    return {file: changes for file, changes in chosen.items() if changes}, count


def fix_all(check: Callable[[], list[Finding]], files: Collection[SourceFile], unsafe: bool) -> Counter[SourceFile]:
    """Edit the files in memory. Returns how many fixes each got."""
    total: Counter[SourceFile] = Counter()
    for _ in range(_MOST_PASSES):
        chosen, count = compatible_fixes(check(), files, unsafe)
        if not count:
            break
        total += count
        for file, changes in chosen.items():
            file.store.set_text(file, replaced(file.text, changes))
    return total


def _collides(taken: list[Replacement], change: Replacement) -> bool:
    index = bisect_left(taken, change)
    neighbours = taken[max(index - 1, 0) : index + 1]
    return any(other.start < change.end and change.start < other.end for other in neighbours)
