"""Finds the file that an import means. Nothing is ever fetched, and only regular files are opened."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from .. import notations
from ..base.budget import Budget
from ..base.config import CONFIG_NAME, Config
from ..base.errors import InputError
from ..base.graphs import reachable
from ..notations.owl.headers import Header, header_of, may_import
from ..store.imports import plain_iri
from .catalogs import CATALOG_NAME, Catalog, local_path, read_catalog, uri_from
from .files import decoded, identity, read_bytes, unpacked
from .walking import folders_from, walk

_MOST_FOLDERS_UP = 3


class Resolver:
    """It remembers what it has read, so it serves one round of planning."""

    def __init__(self, budget: Budget) -> None:
        self.texts: dict[str, str | bytes] = {}
        """By `identity`, what stands in for a file on disk."""
        self.catalog_paths: set[str] = set()
        """Every place where a catalog was looked for, whether or not one was there."""
        self._budget = budget
        self._catalogs: dict[str, Catalog] = {}
        self._headers: dict[str, Header] = {}
        self._by_iri: dict[tuple[str, bool], dict[str, list[str]]] = {}

    @property
    def notes(self) -> list[str]:
        return [catalog.fault for catalog in self._catalogs.values() if catalog.fault]

    def stand_in(self, path: str, text: str | bytes) -> None:
        self.texts[identity(path)] = text
        self._headers.pop(path, None)

    def has_stand_in(self, path: str) -> bool:
        return identity(path) in self.texts

    def forget_catalogs(self) -> None:
        self._catalogs.clear()

    def imports_of(self, path: str, notation: str | None, config: Config) -> tuple[str, ...]:
        return self.header(path, notation, config, needs_iris=False).imports

    def resolve(self, iri: str, importer: str, roots: Iterable[str], config: Config) -> str | None:
        """The catalogs of the files that were asked for come first, as in Protégé.

        A path that a catalog gives in vain is returned if nothing else fits, so that loading can say what is wrong.
        """
        folders = list(dict.fromkeys(os.path.dirname(path) for path in (*roots, importer)))
        named = [path for catalog in self._catalogs_for(folders) for path in catalog.paths_for(iri)]
        named += filter(None, [local_path(uri_from(iri, Path(importer).as_uri()))])
        if found := next(filter(os.path.isfile, named), None):
            return found
        places = [(folder, False) for folder in reversed(folders)] + ([(config.root, True)] if config.root else [])
        for folder, is_deep in places:
            if found := self._with_iri(iri, folder, is_deep, config):
                return found
        further = [path for catalog in self._catalogs_above(folders) for path in catalog.paths_for(iri)]
        if found := next(filter(os.path.isfile, further), None):
            return found
        return next((path for path in (*named, *further) if not os.path.exists(path)), None)

    def has_iri(self, path: str, iri: str, notation: str | None, config: Config) -> bool:
        return plain_iri(iri) in map(plain_iri, self.header(path, notation, config, needs_iris=True).iris)

    def _catalogs_for(self, folders: list[str]) -> Iterator[Catalog]:
        return self._catalogs_in(above for folder in folders for above in _within_project(folder) or [folder])

    def _catalogs_above(self, folders: list[str]) -> Iterator[Catalog]:
        """Where nothing marks a project's root, as in an unpacked archive, these may be strangers, and so come last."""
        loose = (folder for folder in folders if not _within_project(folder))
        return self._catalogs_in(up for folder in loose for up in islice(folders_from(folder), 1, _MOST_FOLDERS_UP + 1))

    def _catalogs_in(self, folders: Iterable[str]) -> Iterator[Catalog]:
        paths = [os.path.join(folder, CATALOG_NAME) for folder in folders]
        return map(self._catalog, reachable(paths, lambda path: self._catalog(path).next_catalogs))

    def _catalog(self, path: str) -> Catalog:
        self.catalog_paths.add(path)
        self._budget.tick()
        key = identity(path)  # Through a link, `nextCatalog` could give one file ever longer paths.
        if key not in self._catalogs:
            self._catalogs[key] = read_catalog(path) if os.path.isfile(path) else Catalog()
        return self._catalogs[key]

    def _with_iri(self, iri: str, folder: str, is_deep: bool, config: Config) -> str | None:
        if (folder, is_deep) not in self._by_iri:
            index = self._by_iri[folder, is_deep] = {}
            for path in filter(notations.is_ontology_path, walk(folder, lambda _: is_deep, lambda _: None)):
                for its_iri in self.header(path, None, config, needs_iris=True).iris:
                    index.setdefault(plain_iri(its_iri), []).append(path)
        fitting = self._by_iri[folder, is_deep].get(plain_iri(iri), [])
        return min(fitting, key=lambda path: (not iri.endswith(os.path.basename(path)), len(path), path), default=None)

    def header(self, path: str, notation: str | None, config: Config, needs_iris: bool) -> Header:
        """Empty for a file that cannot be read: loading says why, if the file is wanted."""
        if path not in self._headers:
            self._budget.tick(1000)
            with suppress(InputError):
                text = self._text(path, config)
                if not needs_iris and not may_import(text):
                    return Header()
                if notation in notations.OWL_NAMES:
                    syntax = notations.notation_named(notation)
                else:
                    is_owl = notation is not None or notations.is_ontology_path(path)
                    syntax = notations.owl_syntax(path, text) if is_owl else notations.recognise(text)
                if syntax and syntax.is_owl:
                    self._headers[path] = header_of(path, syntax, text, config)
        return self._headers.setdefault(path, Header())

    def _text(self, path: str, config: Config) -> str:
        limit, data = config.limits.file_size, self.texts.get(identity(path))
        if data is None:
            data = read_bytes(path, limit, path)[0] if os.path.isfile(path) else ""  # A pipe can be read only once.
        if isinstance(data, str):
            return data
        return decoded(unpacked(data, limit, path), limit, path, config.encoding, has_sigils=False)[0]


def _within_project(folder: str) -> list[str]:
    """The folder, and those above it as far as the root of its project or repository. Empty if it has none."""
    above: list[str] = []
    for candidate in folders_from(folder):
        above.append(candidate)
        if any(os.path.exists(os.path.join(candidate, mark)) for mark in (CONFIG_NAME, ".git")):
            return above
    return []
