"""An ontology that several knowledge bases import has its home in one. Each of the others reads a copy."""

from dataclasses import replace

from ...semantics.base.errors import InputError
from ...semantics.project.loading import Content, add_member, naming
from ...semantics.project.planning import Group, GroupKey, Member
from ...semantics.store.source_file import SourceFile
from ...semantics.store.store import Store


class Copies:
    """A copy is a dependency, and has the text of its original."""

    def __init__(self) -> None:
        self._files: dict[tuple[Store, str], SourceFile] = {}

    def of(self, key: str) -> list[SourceFile]:
        return [copy for copy in self._files.values() if copy.identity == key]

    def refresh(self, store: Store, key: str, member: Member, original: SourceFile | None) -> None:
        copy = self._files.get((store, key))
        if copy and not (original and original.notation is copy.notation and copy.name == member.path):
            self._remove(copy)
            copy = None
        try:
            if original and copy:
                with naming(member.label):
                    store.set_text(copy, original.text)
                store.set_imports(copy, member.imports)
            elif original:
                content = Content(original.notation, original.text, original.encoding, None, original.is_packed)
                copy = self._files[store, key] = add_member(store, replace(member, is_reported=False), content)
                copy.identity = key
        except InputError as error:
            store.unread[member.path] = str(error)
            if copy:
                self._remove(copy)

    def follow(self, original: SourceFile) -> None:
        for copy in self.of(original.identity):
            member = Member(copy.name, copy.label, None, is_imported=copy.is_imported, imports=dict(copy.imports))
            self.refresh(copy.store, copy.identity, member, original)

    def release(self, store: Store, key: str) -> SourceFile | None:
        """It stays in the store, to become the original."""
        return self._files.pop((store, key), None)

    def keep_only(self, wanted: set[tuple[Store, str]], stores: set[Store]) -> None:
        for store, key in self._files.keys() - wanted:
            copy = self._files.pop((store, key))
            if store in stores:
                store.remove_file(copy)

    def _remove(self, copy: SourceFile) -> None:
        del self._files[copy.store, copy.identity]
        copy.store.remove_file(copy)


def keep_each_file_once(groups: list[Group], homes: dict[str, Group]) -> dict[tuple[GroupKey, str], Member]:
    """A file is in one store at a time. Returns the ontologies that were taken out of a group, which needs a copy.

    An open document stays where it was opened, and a closed file goes to a group with an open one if it can.
    """
    in_use = {group.key for group in homes.values()}
    ranked = sorted(groups, key=lambda group: group.key in in_use)
    owners = {key: group for group in ranked for key in group.members} | homes
    borrowed: dict[tuple[GroupKey, str], Member] = {}
    for group in groups:
        borrowed |= {(group.key, key): m for key, m in group.members.items() if owners[key] is not group and m.is_owl}
        group.members = {key: member for key, member in group.members.items() if owners[key] is group}
    return borrowed
