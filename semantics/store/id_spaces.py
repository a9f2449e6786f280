"""Which families of IRIs each file declares terms in, and which of them are its ontology's own."""

import re
from collections import Counter

from ..logic.axioms import Declaration, OntologyId
from ..logic.iris import OBO, iri_of, is_built_in, split_iri
from .change import Change
from .source_file import SourceFile
from .store import Store

_OBO_ID = re.compile(re.escape(OBO) + r"([A-Za-z][A-Za-z0-9]*(?:_[A-Za-z]+)*_)[^/#]*")
_OBO_ONTOLOGY = re.compile(re.escape(OBO) + r"([A-Za-z][A-Za-z0-9_]*)")


def id_space(key: str) -> str:
    """The namespace, or where all ontologies share the OBO Foundry's, that with the id's prefix: `…/obo/cl_`."""
    iri = iri_of(key)
    match = _OBO_ID.fullmatch(iri)
    return OBO + match[1].lower() if match else split_iri(iri)[0]


class IdSpaces:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._counts: dict[SourceFile, Counter[str]] = {}
        self.own: dict[SourceFile, frozenset[str]] = {}
        """For each file that declares anything: the spaces that its IRI suggests, or else the one it declares most."""
        self.declared: frozenset[str] = frozenset()
        """By any file."""
        for file in store.files.values():
            self.update(Change([], list(file.document)))

    def update(self, change: Change) -> None:
        statements = change.statements
        if not statements or not (file := statements[0].file).notation.is_owl:
            return
        counts, matters = self._counts.setdefault(file, Counter()), False
        for statements, step in ((change.added, 1), (change.removed, -1)):
            for axiom in (axiom for statement in statements for axiom in statement.axioms):
                if type(axiom) is Declaration and not is_built_in(axiom.name):
                    counts[id_space(axiom.name)] += step
                    matters = True
                elif type(axiom) is OntologyId:
                    matters = True
        if matters:
            self._counts[file] = +counts
            self.own = {other: spaces for other, spaces in self.own.items() if other is not file}
            self.own |= {file: self._own_spaces(file)} if self._counts[file] else {}
            self.declared = frozenset().union(*self._counts.values())
        if not self._counts[file]:
            del self._counts[file]

    def _own_spaces(self, file: SourceFile) -> frozenset[str]:
        counts = self._counts[file]
        iris = [axiom.iri for statement, axiom in self._store.index.stated(OntologyId) if statement.file is file]
        suggested = {iri.rstrip("#/") + end for iri in iris for end in "#/"}
        suggested |= {f"{OBO}{match[1].lower()}_" for match in map(_OBO_ONTOLOGY.match, iris) if match}
        return frozenset(suggested & counts.keys() or [max(sorted(counts), key=counts.__getitem__)])
