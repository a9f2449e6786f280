"""Reads a planned group of files into a store."""

import gc
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from ...grammars.decoding import Encoding
from .. import notations
from ..base.errors import InputError
from ..base.snapshots import Snapshot
from ..notations.owl.faults import UnreadableOntology
from ..store.notation import Notation
from ..store.source_file import SourceFile
from ..store.store import Store
from .files import decoded, read_bytes
from .planning import Group, Member


class Content(NamedTuple):
    notation: Notation
    text: str
    encoding: Encoding
    snapshot: Snapshot | None = None


class Loaded(NamedTuple):
    store: Store
    reported: list[SourceFile]
    """The files that were asked for; the others only belong with them."""
    errors: dict[InputError, str]
    """Each with the path of the file that it kept from being read."""


def load_group(group: Group) -> Loaded:
    loaded = Loaded(Store(group.config), [], {})
    for member in sorted(group.members.values(), key=loading_order):
        try:
            file = add_member(loaded.store, member, read_member(member, group))
        except InputError as error:
            loaded.errors[error] = member.path
        else:
            loaded.reported.extend([file] if member.is_reported else [])
    return loaded


def loading_order(member: Member) -> tuple[bool, str]:
    """Any order gives the same result, but with ontologies first nothing is lowered twice."""
    return member.notation is not None and not notations.notation_named(member.notation).is_ontology, member.path


def read_member(member: Member, group: Group) -> Content:
    data, snapshot = read_bytes(member.path, group.config.limits.file_size, member.label)
    return content_of(data, member, group)._replace(snapshot=snapshot)


def content_of(data: bytes, member: Member, group: Group) -> Content:
    has_sigils = member.notation is None or notations.notation_named(member.notation).has_sigils
    text, encoding = decoded(data, group.config.limits.file_size, member.label, group.config.encoding, has_sigils)
    return Content(notation_for(member, text), text, encoding)


def notation_for(member: Member, text: str) -> Notation:
    name = member.notation or ("owl" if notations.is_ontology_path(member.path) else None)
    notation = notations.notation_named(name) if name else notations.recognise(text)
    if notation is None:
        choices = "|".join(notations.NAMES)
        raise InputError(f"{member.label}: cannot tell which notation this is; pass --notation {choices}")
    return notation


def add_member(store: Store, member: Member, content: Content) -> SourceFile:
    with collection_paused(), naming(member.label):
        file = store.add_file(member.path, content.notation, content.text)
    file.label, file.encoding, file.snapshot = member.label, content.encoding, content.snapshot
    return file


def encoding_notes(files: Iterable[SourceFile]) -> list[str]:
    return sorted(f"{file.label}: {file.encoding.doubt}" for file in files if file.encoding.is_guess)


@contextmanager
def naming(label: str) -> Iterator[None]:
    try:
        yield
    except UnreadableOntology as error:
        raise InputError(f"{label}{error}") from None


@contextmanager
def collection_paused() -> Iterator[None]:
    """Building many objects that all stay takes twice as long with the cycle collector on."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
