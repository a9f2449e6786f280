"""The fix for an unresolved import: an entry in the catalog, if a file nearby has that IRI."""

import os
import re
from collections.abc import Iterator
from functools import cached_property
from html import escape
from itertools import islice
from urllib.parse import quote

from ...grammars.decoding import Encoding
from ...grammars.syntax import Replacement
from .. import notations
from ..base.budget import Budget
from ..base.errors import InputError
from ..store.edits import Edit, Fix
from ..store.source_file import SourceFile
from ..store.store import Store
from .catalogs import CATALOG_NAME
from .files import decoded, read_bytes
from .resolving import Resolver
from .walking import walk

_MOST_FILES = 2000
_DEEPEST = 3
_CLOSING_TAG = re.compile(r"</((?:[\w.-]+:)?)catalog\s*>\s*\Z")
_NEW_CATALOG = """<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<catalog prefer="public" xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
    {}
</catalog>
"""


class CatalogFixes:
    """For one importing file. The catalog is no part of its store; one that does not exist has no text."""

    def __init__(self, importer: SourceFile) -> None:
        self._importer = importer
        self._folder = os.path.dirname(importer.name)
        self._resolver = Resolver(Budget())

    def __call__(self, iri: str) -> Iterator[Fix]:
        config = self._importer.store.config
        found = next((path for path in self._nearby if self._resolver.has_iri(path, iri, None, config)), None)
        if found is None or found == self._importer.imports.get(iri) or not os.path.isfile(found):
            return
        relative = os.path.relpath(found, self._folder).replace(os.sep, "/")
        try:
            catalog = self._catalog()
        except InputError:
            return
        entry = f'uri name="{escape(iri)}" uri="{quote(relative, errors="surrogateescape")}"/>'
        if closing := _CLOSING_TAG.search(catalog.text):
            change = Replacement(closing.start(), closing.start(), f"    <{closing[1]}{entry}{catalog.source.newline}")
        elif not catalog.text:
            change = Replacement(0, 0, _NEW_CATALOG.format("<" + entry))
        else:
            return
        yield Fix(f"Add {relative} to {CATALOG_NAME}", (Edit(catalog, change),), is_safe=False)

    @cached_property
    def _nearby(self) -> list[str]:
        """Below the file's folder, and then below the one above."""

        def below(top: str) -> Iterator[str]:
            paths = walk(top, lambda folder: folder[len(top) :].count(os.sep) <= _DEEPEST, lambda _: None)
            return filter(notations.is_ontology_path, islice(paths, _MOST_FILES))

        return list(dict.fromkeys((*below(self._folder), *below(os.path.dirname(self._folder)))))

    def _catalog(self) -> SourceFile:
        path, limit = os.path.join(self._folder, CATALOG_NAME), self._importer.store.config.limits.file_size
        text, encoding, snapshot = "", Encoding(), None
        if os.path.isfile(path):
            data, snapshot = read_bytes(path, limit, path)
            text, encoding = decoded(data, limit, path, has_sigils=False)
        elif os.path.lexists(path):
            raise InputError(f"{path}: is no regular file")
        catalog = SourceFile(Store(), path, notations.notation_named("owlxml"), text, is_dependency=False)
        catalog.label = os.path.join(os.path.dirname(self._importer.label), CATALOG_NAME)
        catalog.encoding, catalog.snapshot = encoding, snapshot
        return catalog
