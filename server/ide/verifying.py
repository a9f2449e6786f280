"""Compares what is loaded with the disk, by content. An edit to an outdated text would corrupt the file."""

import os

from ...semantics.base.errors import InputError
from ...semantics.project.loading import read_member
from ...semantics.project.planning import Group, GroupKey, Member
from ...semantics.store.source_file import SourceFile
from .workspace import Workspace


def is_new(file: SourceFile) -> bool:
    """A fix would create it, as it may a catalog. It is in no knowledge base."""
    return not file.text and file.name not in file.store.files


def is_current(workspace: Workspace, file: SourceFile) -> bool:
    """An open document always is: the editor applies edits to its buffer."""
    if workspace.is_open(file.identity):
        return True
    if is_new(file):
        return not os.path.exists(file.name) or not os.path.getsize(file.name)
    member = Member(file.name, file.label, file.notation.name)
    try:
        return read_member(member, Group(GroupKey("alone", file.identity), file.store.config)).text == file.text
    except InputError:
        return False


def is_all_current(workspace: Workspace, file: SourceFile) -> bool:
    """The file's knowledge base has the files, the texts and the configuration that the disk has."""
    group, _ = workspace.plan_around(file)
    loaded = {other.identity: other for other in file.store.files.values()}
    if group.config != file.store.config or group.members.keys() != loaded.keys():
        return False
    return all(is_current(workspace, other) for other in loaded.values())


def unread_parts(workspace: Workspace, file: SourceFile) -> list[str]:
    """Why each file or folder of the file's knowledge base is missing from it."""
    group, errors = workspace.plan_around(file)
    loaded = {other.identity for other in file.store.files.values()}
    reasons = list(map(str, errors))
    for key, member in group.members.items():
        if key in loaded:
            continue
        if trouble := workspace.troubles.get(member.path):
            reasons.append(trouble.message)
        elif not member.is_owl:
            reasons.append(f"{member.label}: is loaded as part of another knowledge base")
    return reasons
