"""Reads a planned group of files into a store."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from ...grammars.decoding import Encoding
from .. import notations
from ..base.errors import InputError
from ..base.memory import collection_paused
from ..base.snapshots import Snapshot
from ..notations.owl.faults import UnreadableOntology
from ..store.notation import Notation
from ..store.source_file import SourceFile
from ..store.store import Store
from .files import decoded, is_packed, read_bytes, unpacked
from .groups import ANY_OWL, Group, Member


class Content(NamedTuple):
    notation: Notation
    text: str
    encoding: Encoding
    snapshot: Snapshot | None = None
    is_packed: bool = False


class Loaded(NamedTuple):
    store: Store
    reported: list[SourceFile]
    """The files that were asked for; the others only belong with them."""
    errors: dict[InputError, str]
    """Each with the path of the file that it kept from being read."""


def load_group(group: Group, given: Mapping[str, Content] | None = None) -> Loaded:
    """`given` stands in for files, by path. An import that cannot be read is no error, but stays unresolved."""
    loaded = Loaded(Store(group.config), [], {})
    for member in sorted(group.members.values(), key=loading_order):
        try:
            content = given[member.path] if given and member.path in given else read_member(member, group)
            file = add_member(loaded.store, member, content)
        except InputError as error:
            loaded.store.unread[member.path] = str(error)
            if not member.is_imported:
                loaded.errors[error] = member.path
        else:
            loaded.reported.extend([file] if member.is_reported else [])
    return loaded


def loading_order(member: Member) -> tuple[bool, int, str]:
    """Any order gives the same result, but with ontologies first, and imports before them, nothing is lowered twice."""
    name = member.notation
    return name in notations.OWN_NAMES and not notations.notation_named(name).is_ontology, member.rank, member.path


def read_member(member: Member, group: Group) -> Content:
    data, snapshot = read_bytes(member.path, group.config.limits.file_size, member.label)
    return content_of(data, member, group)._replace(snapshot=snapshot)


def content_of(data: bytes, member: Member, group: Group) -> Content:
    has_sigils = member.notation is None or (not member.is_owl and notations.notation_named(member.notation).has_sigils)
    limit, is_gzip = group.config.limits.file_size, member.is_owl and is_packed(data)
    data = unpacked(data, limit, member.label) if is_gzip else data
    text, encoding = decoded(data, limit, member.label, group.config.encoding, has_sigils)
    return Content(notation_for(member, text), text, encoding, is_packed=is_gzip)


def notation_for(member: Member, text: str) -> Notation:
    if member.notation == ANY_OWL or (member.notation is None and notations.is_ontology_path(member.path)):
        with naming(member.label):
            return notations.owl_syntax(member.path, text)
    notation = notations.notation_named(member.notation) if member.notation else notations.recognise(text)
    if notation is None:
        choices = "|".join(notations.NAMES)
        raise InputError(f"{member.label}: cannot tell which notation this is; pass --notation {choices}")
    return notation


def add_member(store: Store, member: Member, content: Content) -> SourceFile:
    is_dependency = content.notation.is_owl and not member.is_reported
    with collection_paused(), naming(member.label):
        file = store.add_file(member.path, content.notation, content.text, is_dependency)
    file.label, file.encoding, file.snapshot = member.label, content.encoding, content.snapshot
    file.is_packed, file.is_imported = content.is_packed, member.is_imported
    file.is_reported_elsewhere = member.is_reported_elsewhere
    store.unread.pop(member.path, None)
    store.set_imports(file, member.imports)
    if content.notation.is_owl and os.path.isabs(member.path):
        from .catalog_fixes import CatalogFixes

        file.import_fixes = CatalogFixes(file)
    return file


def encoding_notes(files: Iterable[SourceFile]) -> list[str]:
    return sorted(f"{file.label}: {file.encoding.doubt}" for file in files if file.encoding.is_guess)


@contextmanager
def naming(label: str) -> Iterator[None]:
    try:
        yield
    except UnreadableOntology as error:
        raise InputError(f"{label}{error}") from None
