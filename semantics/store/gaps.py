"""Says what is missing from the ontologies of a knowledge base, so that nothing is left out in silence."""

from collections.abc import Iterator
from typing import NamedTuple

from ..base.graphs import reachable
from ..base.wording import counted, listed
from ..logic.axioms import Import
from .imports import Imports
from .source_file import SourceFile
from .statement import Stated, Statement
from .store import Store


class Gap(NamedTuple):
    """An unresolved import, or the statements with errors in a file that is not reported on."""

    statement: Statement
    iri: str | None
    """Of the import."""
    message: str
    way_in: Stated[Import] | None
    """The import of a reported file that is, or leads to, the gap."""

    @property
    def is_reported_elsewhere(self) -> bool:
        return self.statement.file.is_reported_elsewhere


def gaps_in(store: Store) -> list[Gap]:
    if not store.has_owl:
        return []
    imports = store.derived(Imports)
    targets = imports.targets()
    ways_in = _ways_in(targets)
    gaps: list[Gap] = []
    for stated in (stated for stated, target in targets if target is None):
        file = stated.statement.file
        way_in = ways_in.get(file) if file.is_dependency else stated
        gaps.append(Gap(stated.statement, stated.axiom.iri, _why_unresolved(stated), way_in))
    faulty: dict[SourceFile, list[Statement]] = {}
    for statement in sorted((s for s in imports.faulty if s.file.is_dependency), key=lambda s: s.order):
        faulty.setdefault(statement.file, []).append(statement)
    for file, (first, *others) in faulty.items():
        problem = next(problem for problem in first.problems if not problem.is_sure)
        line = file.source.line_of(first.start + problem.start) + 1
        count = counted(len(others) + 1, "statement")
        message = f"{file.label} has {count} with errors, left out in whole or in part; line {line}: {problem.message}"
        gaps.append(Gap(first, None, message, ways_in.get(file)))
    return gaps


def gap_notes(gaps: list[Gap]) -> Iterator[str]:
    unresolved = [gap for gap in gaps if gap.iri is not None]
    if len(unresolved) > 3:
        iris = listed((f"<{gap.iri}>" for gap in unresolved), most=3)
        yield f"{len(unresolved):,} imports are unresolved, so answers may be incomplete: {iris}"
    else:
        yield from (f"{gap.statement.file.label}: {gap.message}" for gap in unresolved)
    yield from (gap.message for gap in gaps if gap.iri is None)


def _ways_in(targets: list[tuple[Stated[Import], SourceFile | None]]) -> dict[SourceFile, Stated[Import]]:
    """For each dependency, the first import of a reported file that leads to it; a direct one if there is one."""
    entrances: list[tuple[Stated[Import], SourceFile]] = []
    onward: dict[SourceFile, list[SourceFile]] = {}
    for stated, target in targets:
        if target and target.is_dependency:
            if stated.statement.file.is_dependency:
                onward.setdefault(stated.statement.file, []).append(target)
            else:
                entrances.append((stated, target))
    ways_in = {target: stated for stated, target in reversed(entrances)}
    for stated, target in entrances:
        for file in reachable([target], lambda file: (f for f in onward.get(file, ()) if f not in ways_in)):
            ways_in.setdefault(file, stated)
    return ways_in


def _why_unresolved(stated: Stated[Import]) -> str:
    file, iri = stated.statement.file, stated.axiom.iri
    if cause := file.store.unread.get(file.imports.get(iri, "")):
        return f"the import <{iri}> cannot be read: {cause}"
    return f"the import <{iri}> is unresolved: no catalog-v001.xml lists it, and no file at hand has that IRI"
