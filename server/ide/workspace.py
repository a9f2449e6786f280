"""The knowledge bases that an editor has loaded: open buffers laid over the files on disk."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ...grammars.decoding import Encoding
from ...grammars.text import SourceText, differing_span
from ...semantics import notations
from ...semantics.base.budget import Budget
from ...semantics.base.config import Config
from ...semantics.base.errors import InputError, OntolensError
from ...semantics.project.files import check_size
from ...semantics.project.loading import Content, add_member, loading_order, naming, read_member
from ...semantics.project.planning import Group, GroupKey, Member, Planner, identity
from ...semantics.store.source_file import SourceFile
from ...semantics.store.store import Store
from .stamps import Stamps, status_of


class Trouble(NamedTuple):
    """Why a file could not be read."""

    line: int
    message: str


@dataclass
class _Buffer:
    """An open document."""

    name: str
    notation: str
    unloaded: SourceText | None
    """Its text while no knowledge base has it. One that is too large stays here, and edits may shrink it."""


class Workspace:
    """A file is known by `identity`, or by its URI if it has no path."""

    def __init__(self, notation: str | None = None, isolated: bool = False) -> None:
        self.folders: list[str] = []
        self.stores: dict[GroupKey, Store] = {}
        self.files: dict[str, SourceFile] = {}
        self.troubles: dict[str, Trouble] = {}
        """By path."""
        self.on_load: Callable[[str, int], None] = lambda *_: None
        """Told the path and the size of each file that is about to be read."""
        self._notation = notation
        self._isolated = isolated
        self._buffers: dict[str, _Buffer] = {}
        self._stamps = Stamps()

    def open(self, name: str, language: str, text: str) -> bool:
        """False if the document is not in one of our notations."""
        planner = self._planner()
        notation = language if language in notations.OWN_NAMES else self._notation
        if notation is None and notations.is_ontology_path(name):
            return False
        notation = notation or (planner.notation_of(name) if os.path.isabs(name) else None)
        if notation is None and (recognised := notations.recognise(text)):
            notation = recognised.name
        if notation is None or notations.notation_named(notation).is_owl:
            return False
        buffer = self._buffers[self.key_of(name)] = _Buffer(name, notation, SourceText(text))
        self._load(planner, buffer)
        return True

    def source(self, key: str) -> SourceText:
        """The text of an open document."""
        return self._buffers[key].unloaded or self.files[key].source

    def edit(self, key: str, start: int, end: int, text: str) -> None:
        buffer, source, file = self._buffers[key], self.source(key), self.files.get(key)
        if file and len(source.text) - (end - start) + len(text) <= file.store.config.limits.file_size:
            file.store.edit(file, start, end, text)
        else:
            buffer.unloaded = SourceText(source.text[:start] + text + source.text[end:])
            self._load(self._planner(), buffer)

    def set_text(self, key: str, text: str) -> None:
        old = self.source(key).text
        if text != old:
            start, old_end, new_end = differing_span(old, text)
            self.edit(key, start, old_end, text[start:new_end])

    def is_open(self, key: str) -> bool:
        return key in self._buffers

    def close(self, key: str) -> None:
        """The next `rescan` goes back to what is on disk."""
        self._buffers.pop(key, None)
        self._stamps.forget(key)

    def distrust(self, store: Store) -> None:
        """The next `rescan` reads the store's files, and the unreadable ones, whatever their times and sizes say."""
        for key in (*(file.identity for file in store.files.values()), *map(self.key_of, self.troubles)):
            self._stamps.forget(key)

    def plan_around(self, file: SourceFile) -> tuple[Group, list[OntolensError]]:
        """What the disk now says belongs with the file, and why a folder could not be listed. It changes nothing."""
        planner, buffer = self._planner(), self._buffers.get(file.identity)
        group = self._plan_buffer(planner, buffer) if buffer else planner.add_file(file.name)
        errors = list(planner.errors)
        for other in self._buffers.values():
            if other is not buffer and (known := self.files.get(self.key_of(other.name))) and known.store is file.store:
                self._plan_buffer(planner, other)
        return group, errors

    def rescan(self, budget: Budget) -> None:
        """Bring everything in line with the disk. If it is cancelled, each knowledge base is still whole."""
        planner = self._planner(budget)
        for folder in self.folders:
            planner.add_folder(folder)
        homes = {key: self._plan_buffer(planner, buffer) for key, buffer in self._buffers.items()}
        _keep_each_file_once(list(planner.groups.values()), homes)
        planned = {member.path for group in planner.groups.values() for member in group.members.values()}
        self.troubles = {path: trouble for path, trouble in self.troubles.items() if path in planned}
        self._note_troubles(planner)
        for group in planner.groups.values():
            budget.tick(1000)
            self._reconcile(group)
        for key in self.stores.keys() - planner.groups.keys():
            del self.stores[key]
        for key in self.files.keys() - {key for group in planner.groups.values() for key in group.members}:
            self._remove(key)

    @staticmethod
    def key_of(name: str) -> str:
        return identity(name) if os.path.isabs(name) else name

    def _planner(self, budget: Budget | None = None) -> Planner:
        return Planner(isolated=self._isolated, strict_config=False, budget=budget)

    def _plan_buffer(self, planner: Planner, buffer: _Buffer) -> Group:
        name, notation = buffer.name, buffer.notation
        if os.path.isabs(name):
            return planner.add_file(name, notation)
        key = GroupKey("alone", name)
        return planner.groups.setdefault(key, Group(key, Config(), {name: Member(name, name, notation)}))

    def _load(self, planner: Planner, buffer: _Buffer) -> None:
        group = self._plan_buffer(planner, buffer)
        self._note_troubles(planner)
        self._reconcile(group)

    def _note_troubles(self, planner: Planner) -> None:
        self.troubles |= {path: Trouble(e.line, e.cause) for path, e in planner.config_errors.items()}

    def _reconcile(self, group: Group) -> None:
        """Add and refresh the group's files. Those that no longer belong anywhere are left to `rescan`."""
        store = self.stores.get(group.key)
        if store is None or store.config != group.config:
            store = self.stores[group.key] = Store(group.config)
            for key in group.members:
                self._stamps.forget(key)  # A file that was refused may be within the new limits.
        for key, member in sorted(group.members.items(), key=lambda item: loading_order(item[1])):
            try:
                if key in self._buffers:
                    self._refresh_from_buffer(store, key, member)
                else:
                    self._refresh_from_disk(store, key, member, group)
            except InputError as error:
                self.troubles[member.path] = Trouble(1, str(error))
                if key in self.files:
                    self._remove(key)

    def _refresh_from_buffer(self, store: Store, key: str, member: Member) -> None:
        buffer, file = self._buffers[key], self.files.get(key)
        if buffer.unloaded is None and file and file.store is store:
            return
        source = buffer.unloaded = SourceText(self.source(key).text)  # A copy: removing a file empties its text.
        check_size(len(source.text), store.config.limits.file_size, member.label)
        self._place(store, key, member, Content(notations.notation_named(buffer.notation), source.text, Encoding()))
        buffer.unloaded = None

    def _refresh_from_disk(self, store: Store, key: str, member: Member, group: Group) -> None:
        status, file = status_of(member.path), self.files.get(key)
        if file and file.name != member.path:  # It was reached through a link, which may have gone.
            self._remove(key)
            self._stamps.forget(key)
            file = None
        is_settled = member.path in self.troubles if file is None else file.store is store
        if is_settled and self._stamps.is_unchanged(key, status):
            return
        self._stamps.note(key, status)
        self.on_load(member.path, status.st_size if status else 0)
        self._place(store, key, member, read_member(member, group))

    def _place(self, store: Store, key: str, member: Member, content: Content) -> None:
        self.troubles.pop(member.path, None)
        file = self.files.get(key)
        if file and file.store is store and file.notation is content.notation:
            with naming(member.label):
                store.set_text(file, content.text)
            return
        if file:
            self._remove(key)
        self.files[key] = add_member(store, member, content)
        self.files[key].identity = key

    def _remove(self, key: str) -> None:
        file = self.files.pop(key)
        if (buffer := self._buffers.get(key)) and buffer.unloaded is None:
            buffer.unloaded = SourceText(file.text)
        if file.store in self.stores.values():
            file.store.remove_file(file)


def _keep_each_file_once(groups: list[Group], homes: dict[str, Group]) -> None:
    """A file is in one store at a time. One that links put in several would be loaded again at every scan.

    An open document stays where it was opened, and a closed file goes to a group with an open one if it can.
    """
    in_use = {group.key for group in homes.values()}
    ranked = sorted(groups, key=lambda group: group.key in in_use)
    owners = {key: group for group in ranked for key in group.members} | homes
    for group in groups:
        group.members = {key: member for key, member in group.members.items() if owners[key] is group}
