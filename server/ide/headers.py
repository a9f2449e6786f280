"""Spares the planner from reading every ontology again each time that the server looks at the disk."""

from collections.abc import Callable

from ...semantics.base.budget import Budget
from ...semantics.base.config import Config
from ...semantics.logic.axioms import Import, OntologyId
from ...semantics.notations.owl.headers import Header
from ...semantics.project.resolving import Resolver
from ...semantics.store.source_file import SourceFile
from .stamps import Stamps, status_of


def header_in(file: SourceFile) -> Header:
    index = file.store.index
    iris = {iri for statement, ids in index.stated(OntologyId) if statement.file is file for iri in ids if iri}
    imports = {axiom.iri for statement, axiom in index.stated(Import) if statement.file is file}
    return Header(tuple(sorted(iris)), tuple(sorted(imports)))


class Headers:
    """Those of closed files, kept until the file changes, and those of open ones as they are now."""

    def __init__(self, open_file: Callable[[str], SourceFile | None]) -> None:
        self._open_file = open_file
        self._known: dict[str, tuple[Config, Header]] = {}
        self._stamps = Stamps()

    def get(self, path: str, config: Config, read: Callable[[], Header]) -> Header:
        if file := self._open_file(path):
            return header_in(file)
        status = status_of(path)
        if path not in self._known or self._known[path][0] != config or not self._stamps.is_unchanged(path, status):
            self._known[path] = config, read()
            self._stamps.note(path, status)
        return self._known[path][1]

    def forget(self, path: str) -> None:
        self._known.pop(path, None)


class RememberingResolver(Resolver):
    def __init__(self, budget: Budget, headers: Headers) -> None:
        super().__init__(budget)
        self._remembered = headers

    def header(self, path: str, notation: str | None, config: Config, needs_iris: bool) -> Header:
        read = super().header
        if self.texts and self.has_stand_in(path):
            return read(path, notation, config, needs_iris)
        return self._remembered.get(path, config, lambda: read(path, notation, config, True))
