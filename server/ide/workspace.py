"""The knowledge bases that an editor has loaded: open buffers laid over the files on disk.

A file of OWL is loaded only if it is open, if a setting names it, or if such a file imports it.
"""

import os
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass, replace

from ...grammars.decoding import Encoding
from ...grammars.text import SourceText, differing_span
from ...semantics.base.budget import Budget
from ...semantics.base.config import Config
from ...semantics.base.errors import InputError, OntolensError
from ...semantics.notations.owl.faults import UnreadableOntology
from ...semantics.notations.owl.syntaxes import syntax_of
from ...semantics.project.files import check_size
from ...semantics.project.groups import is_owl
from ...semantics.project.loading import Content, add_member, loading_order, naming, notation_for, read_member
from ...semantics.project.planning import ANY_OWL, Group, GroupKey, Member, Planner, identity
from ...semantics.store.source_file import SourceFile
from ...semantics.store.store import Store
from .copies import Copies, keep_each_file_once
from .headers import Headers, RememberingResolver, header_in
from .languages import notation_of
from .stamps import Stamps, status_of
from .troubles import Trouble, notes_of


@dataclass
class _Buffer:
    """An open document."""

    name: str
    notation: str
    unloaded: SourceText | None
    """Its text while no knowledge base has it. One that is too large stays here, and edits may shrink it."""
    follows_content: bool = False
    """It is OWL, and no setting says in which syntax."""

    def adopt_syntax_of(self, text: str) -> bool:
        """Whether that is another. An unclear text changes nothing: it is most likely half typed."""
        before = self.notation
        self.notation = (self.follows_content and syntax_of(text)) or before
        return self.notation != before


class Workspace:
    """A file is known by `identity`, or by its URI if it has no path."""

    def __init__(self, notation: str | None = None, isolated: bool = False) -> None:
        self.folders: list[str] = []
        self.stores: dict[GroupKey, Store] = {}
        self.files: dict[str, SourceFile] = {}
        self.troubles: dict[str, Trouble] = {}
        """By path."""
        self.notes: dict[str, list[Trouble]] = {}
        """By the path of a configuration, its settings that can have no effect."""
        self.on_load: Callable[[str, int], None] = lambda *_: None
        """Told the path and the size of each file that is about to be read."""
        self.is_plan_outdated = False
        """Which files belong together may have changed. `rescan` settles it."""
        self.copies = Copies()
        self._notation = notation
        self._isolated = isolated
        self._buffers: dict[str, _Buffer] = {}
        self._stamps = Stamps()
        self._headers = Headers(self._open_file)
        self._included: dict[str, Member] = {}
        """The files of OWL that a setting asks to have reported on."""

    def open(self, name: str, language: str, text: str) -> bool:
        """False if the document is not in one of our notations."""
        planner = self._planner()
        notation = notation_of(name, language, text, planner, self._notation)
        if notation is None:
            return False
        is_set = self._notation or (os.path.isabs(name) and planner.notation_of(name))
        buffer = _Buffer(name, notation, SourceText(text), follows_content=is_owl(notation) and not is_set)
        self._buffers[self.key_of(name)] = buffer
        self._load(buffer)
        return True

    def source(self, key: str) -> SourceText:
        """The text of an open document."""
        return self._buffers[key].unloaded or self.files[key].source

    def edit(self, key: str, start: int, end: int, text: str) -> None:
        buffer, source, file = self._buffers[key], self.source(key), self.files.get(key)
        if file and len(source.text) - (end - start) + len(text) <= file.store.config.limits.file_size:
            with suppress(UnreadableOntology):  # The text is as it was, and loading it afresh tells why.
                self._edit_loaded(buffer, file, start, end, text)
                return
        buffer.unloaded = SourceText(source.text[:start] + text + source.text[end:])
        buffer.adopt_syntax_of(buffer.unloaded.text)
        self._load(buffer)

    def _edit_loaded(self, buffer: _Buffer, file: SourceFile, start: int, end: int, text: str) -> None:
        if not file.notation.is_owl:
            file.store.edit(file, start, end, text)
            return
        header = header_in(file)
        file.store.edit(file, start, end, text)
        if buffer.adopt_syntax_of(file.text):
            buffer.unloaded = SourceText(file.text)
            self._load(buffer)
        else:
            self.is_plan_outdated |= header_in(file) != header
            self.copies.follow(file)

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

    def importers_of(self, store: Store) -> set[Store]:
        """The other knowledge bases that import a file which this one reports on."""
        reported = (file for file in store.files.values() if not file.is_dependency)
        return {copy.store for file in reported for copy in self.copies.of(file.identity)}

    def distrust(self, store: Store) -> None:
        """The next `rescan` reads the store's files, and the unreadable ones, whatever their times and sizes say."""
        for key in (*(file.identity for file in store.files.values()), *map(self.key_of, self.troubles)):
            self._stamps.forget(key)
        for name in store.files:
            self._headers.forget(name)

    def plan_around(self, file: SourceFile) -> tuple[Group, list[OntolensError]]:
        """What the disk now says belongs with the file, and why a folder could not be listed. It changes nothing."""
        planner, buffer = self._planner(), self._buffers.get(file.identity)
        if file.store.has_owl:
            place = next(key for key, store in self.stores.items() if store is file.store)
            if place.reason == "project":
                planner.add_folder(place.place)
            self._plan_documents(planner)
            if place in planner.groups:
                return planner.groups[place], planner.errors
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
        self._included = planner.take_included_ontologies()
        homes = self._plan_documents(planner)
        groups = list(planner.groups.values())
        planned = {member.path for group in groups for member in group.members.values()}
        borrowed = keep_each_file_once(groups, homes)
        self.troubles = {path: trouble for path, trouble in self.troubles.items() if path in planned}
        self.notes = {}
        self._note_troubles(planner)
        for group in groups:
            budget.tick(1000)
            self._reconcile(group)
        for key in self.stores.keys() - planner.groups.keys():
            del self.stores[key]
        for key in self.files.keys() - {key for group in groups for key in group.members}:
            self._remove(key)
        self.copies.keep_only({(self.stores[place], key) for place, key in borrowed}, set(self.stores.values()))
        for (place, key), member in borrowed.items():
            self.copies.refresh(self.stores[place], key, member, self.files.get(key))
        self.is_plan_outdated = False

    @staticmethod
    def key_of(name: str) -> str:
        return identity(name) if os.path.isabs(name) else name

    def _planner(self, budget: Budget | None = None) -> Planner:
        planner = Planner(isolated=self._isolated, strict_config=False, budget=budget)
        resolver = planner.importer.resolver = RememberingResolver(budget or Budget(), self._headers)
        for buffer in self._buffers.values():
            if buffer.unloaded and is_owl(buffer.notation) and os.path.isabs(buffer.name):
                resolver.stand_in(buffer.name, buffer.unloaded.text)
        return planner

    def _open_file(self, path: str) -> SourceFile | None:
        return self.files.get(key) if (key := self.key_of(path)) in self._buffers else None

    def _plan_documents(self, planner: Planner) -> dict[str, Group]:
        """The group of each file that is open or included. An ontology comes after those that import it."""
        ontologies = {key: (member.path, member.notation or ANY_OWL) for key, member in self._included.items()}
        homes: dict[str, Group] = {}
        for key, buffer in self._buffers.items():
            if is_owl(buffer.notation) and os.path.isabs(buffer.name):
                ontologies[key] = (buffer.name, buffer.notation)
            else:
                homes[key] = self._plan_buffer(planner, buffer)

        def reach(key: str) -> int:
            path, notation = ontologies[key]
            config = planner.config_for(os.path.dirname(path))
            group = Group(GroupKey("ontology", key), config, {key: Member(path, path, notation)})
            planner.importer.follow(group)
            return len(group.members)

        for key in sorted(ontologies, key=lambda key: (-reach(key), key)):
            homes[key] = planner.add_ontology(*ontologies[key])
        return homes

    def _plan_buffer(self, planner: Planner, buffer: _Buffer) -> Group:
        name, notation = buffer.name, buffer.notation
        if os.path.isabs(name):
            return planner.add_file(name, notation)
        key = GroupKey("alone", name)
        return planner.groups.setdefault(key, Group(key, Config(), {name: Member(name, name, notation)}))

    def _load(self, buffer: _Buffer) -> None:
        """Without walking the folders, which may take long. Whatever else must move is left to `rescan`."""
        key, planner = self.key_of(buffer.name), self._planner()
        if is_owl(buffer.notation) and (file := self.files.get(key)):
            member = Member(file.name, file.label, buffer.notation, imports=dict(file.imports))
            place = next(place for place, store in self.stores.items() if store is file.store)
            self._reconcile(Group(place, file.store.config, {key: member}))
        else:
            group = self._plan_buffer(planner, buffer)
            self._note_troubles(planner)
            self._reconcile(group, borrowed=[key for key in group.members if self._is_at_home_elsewhere(key, group)])
        if file := self.files.get(key):
            self.copies.follow(file)
        self.is_plan_outdated |= is_owl(buffer.notation)

    def _is_at_home_elsewhere(self, key: str, group: Group) -> bool:
        file = self.files.get(key)
        return file is not None and file.notation.is_owl and file.store is not self.stores.get(group.key)

    def _note_troubles(self, planner: Planner) -> None:
        self.troubles |= {path: Trouble(e.line, e.cause) for path, e in planner.config_errors.items()}
        self.notes |= dict(notes_of(config) for config in planner.configs if config.notes)

    def _reconcile(self, group: Group, borrowed: Collection[str] = ()) -> None:
        """Add and refresh the group's files. Those that no longer belong anywhere are left to `rescan`."""
        store = self.stores.get(group.key)
        if store is None or store.config != group.config:
            store = self.stores[group.key] = Store(group.config)
            for key in group.members:
                self._stamps.forget(key)  # A file that was refused may be within the new limits.
        for key, member in sorted(group.members.items(), key=lambda item: loading_order(item[1])):
            if key in borrowed and self.files[key].store in self.stores.values():
                self.copies.refresh(store, key, member, self.files[key])
            elif key in self._buffers or key in self._included:
                self._refresh(store, key, replace(member, is_reported=True, is_imported=False), group)
            else:
                self._refresh(store, key, member, group)

    def _refresh(self, store: Store, key: str, member: Member, group: Group) -> None:
        if copy := self.copies.release(store, key):
            if key in self.files:
                self._remove(key)
            self.files[key] = copy
            self._stamps.forget(key)
        try:
            if key in self._buffers:
                self._refresh_from_buffer(store, key, member)
            else:
                self._refresh_from_disk(store, key, member, group)
        except InputError as error:
            if member.is_owl:
                store.unread[member.path] = str(error)
            if not member.is_imported:  # Of an import, the importer's finding tells.
                self.troubles[member.path] = Trouble(1, str(error))
            if key in self.files:
                self._remove(key)
        if file := self.files.get(key):
            file.is_imported = member.is_imported
            store.set_imports(file, member.imports)

    def _refresh_from_buffer(self, store: Store, key: str, member: Member) -> None:
        buffer, file = self._buffers[key], self.files.get(key)
        if buffer.unloaded is None and file and _fits(file, store, member):
            self._follow_encoding(file, member)
            return
        source = buffer.unloaded = SourceText(self.source(key).text)  # A copy: removing a file empties its text.
        check_size(len(source.text), store.config.limits.file_size, member.label)
        notation = notation_for(replace(member, notation=buffer.notation), source.text)
        self._place(store, key, member, Content(notation, source.text, file.encoding if file else Encoding()))
        buffer.unloaded, buffer.notation = None, notation.name

    def _follow_encoding(self, file: SourceFile, member: Member) -> None:
        """The editor gives only text, and may have saved it in another encoding than it had."""
        status = status_of(member.path) if os.path.isfile(member.path) else None
        if not self._stamps.is_unchanged(file.identity, status):
            self._stamps.note(file.identity, status)
            with suppress(InputError):
                group = Group(GroupKey("alone", file.identity), file.store.config)
                _set_encoding(file, read_member(member, group).encoding if status else Encoding())

    def _refresh_from_disk(self, store: Store, key: str, member: Member, group: Group) -> None:
        status, file = status_of(member.path), self.files.get(key)
        if file and file.name != member.path:  # It was reached through a link, which may have gone.
            self._remove(key)
            self._stamps.forget(key)
            file = None
        is_refused = member.path in (store.unread if member.is_imported else self.troubles)
        is_settled = _fits(file, store, member) if file else is_refused
        if is_settled and self._stamps.is_unchanged(key, status):
            return
        self._stamps.note(key, status)
        self.on_load(member.path, status.st_size if status else 0)
        self._place(store, key, member, read_member(member, group))

    def _place(self, store: Store, key: str, member: Member, content: Content) -> None:
        self.troubles.pop(member.path, None)
        file = self.files.get(key)
        if file and _fits(file, store, member) and file.notation is content.notation:
            with naming(member.label):
                store.set_text(file, content.text)
            _set_encoding(file, content.encoding)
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


def _set_encoding(file: SourceFile, encoding: Encoding) -> None:
    if encoding != file.encoding:
        file.store.version += encoding.is_guess or file.encoding.is_guess  # Its finding may come or go.
        file.encoding = encoding


def _fits(file: SourceFile, store: Store, member: Member) -> bool:
    """A file that becomes a dependency, or stops being one, is loaded again: much is derived from that."""
    return file.store is store and file.is_dependency == (file.notation.is_owl and not member.is_reported)
