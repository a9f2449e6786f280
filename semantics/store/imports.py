"""Which imports a knowledge base has the whole of.

An import is met by the file that the project layer found for it, or else by any file with that ontology or version
IRI. So this also holds for texts in memory, and under edits.
"""

from typing import TYPE_CHECKING

from ..logic.axioms import Import, OntologyId
from .change import Change
from .source_file import SourceFile
from .statement import Stated, Statement

if TYPE_CHECKING:
    from .store import Store


def plain_iri(iri: str) -> str:
    """The same for the IRIs that people use for one ontology. OBO's ids end in `.owl`, whatever the syntax."""
    trimmed = iri.rstrip("#/")
    return trimmed.removesuffix(".obo") + ".owl" if trimmed.endswith(".obo") else trimmed


class Imports:
    def __init__(self, store: "Store") -> None:
        self._store = store
        self.faulty: set[Statement] = set()
        """The statements of OWL of which something could not be read."""
        self.update(Change([], [s for file in store.files.values() if file.notation.is_owl for s in file.document]))

    def update(self, change: Change) -> None:
        self.faulty.difference_update(change.removed)
        self.faulty.update(s for s in change.added if s.has_faults and s.file.notation.is_owl)

    def targets(self) -> list[tuple[Stated[Import], SourceFile | None]]:
        """Each import with the file that meets it, in the order of their places."""
        index, files = self._store.index, self._store.files
        ids = sorted(index.stated(OntologyId), key=lambda stated: stated.statement.order, reverse=True)
        by_iri = {plain_iri(iri): statement.file for statement, axiom in ids for iri in axiom if iri}
        found: list[tuple[Stated[Import], SourceFile | None]] = []
        for stated in sorted(index.stated(Import), key=lambda stated: stated.statement.order):
            planned = files.get(stated.statement.file.imports.get(stated.axiom.iri, ""))
            found.append((stated, planned or by_iri.get(plain_iri(stated.axiom.iri))))
        return found

    def unresolved(self) -> list[Stated[Import]]:
        return [stated for stated, target in self.targets() if target is None]

    def is_whole(self) -> bool:
        """Whether every import is there, and every file that is not reported on was read in full."""
        return not self.unresolved() and not any(statement.file.is_dependency for statement in self.faulty)

    def gaps(self) -> set[Statement]:
        """The statements because of which the knowledge base lacks something that its files of OWL mean it to have."""
        return self.faulty | {stated.statement for stated in self.unresolved()}
