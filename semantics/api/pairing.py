"""Decides which knowledge base under one path is compared with which under the other."""

import os
from typing import NamedTuple

from ..base.config import CONFIG_NAME
from ..base.errors import InputError
from ..base.wording import counted
from ..project.loading import load_group
from ..project.planning import Group, Planner, identity
from .knowledge_base import KnowledgeBase, loads, nothing_found


class Pair(NamedTuple):
    name: str
    """Its place under the folder that was named."""
    old: KnowledgeBase
    new: KnowledgeBase


class _Base(NamedTuple):
    name: str
    files: set[str]
    """Relative to the path that was named."""
    loaded: KnowledgeBase


class _Side:
    def __init__(self, path: str, notation: str | None, isolated: bool) -> None:
        self.given = path
        self.path = os.path.abspath(os.path.dirname(path) if os.path.basename(path) == CONFIG_NAME else path)
        planner = Planner(notation, isolated)
        planner.add_arguments([path])
        for error in planner.errors:
            raise error
        self.groups = [group for _, group in sorted(planner.groups.items())]
        self.project = next((g.key.place for g in self.groups if self._is_part_of(g)), None)
        """The root of the project, if the path is only a part of one."""

    def keep_only_named(self) -> int:
        """Returns how many files of the project went."""
        count = 0
        for group in filter(self._is_part_of, self.groups):
            is_ontology_named = any(m.is_reported and m.notation == "owl" for m in group.members.values())
            named = {
                key: member
                for key, member in group.members.items()
                if member.is_reported or (member.notation == "owl" and not is_ontology_named)
            }
            count += len(group.members) - len(named)
            group.members = named
        return count

    def leave_out(self, inner: "_Side") -> None:
        for group in self.groups:
            group.members = {key: m for key, m in group.members.items() if not _is_within(key, inner.path)}

    def load(self) -> list[_Base]:
        bases: list[_Base] = []
        for group in (group for group in self.groups if group.members):
            loaded = load_group(group)
            for error in loaded.errors:
                raise error
            files = {self._relative(member.path) for member in group.members.values() if member.is_reported}
            name = self._relative(group.key.place) if group.key.reason in ("project", "folder") else min(files)
            bases.append(_Base(name, files, KnowledgeBase(loaded.store, loaded.reported)))
        return bases

    def _is_part_of(self, group: Group) -> bool:
        return group.key.reason == "project" and not _is_within(group.key.place, self.path)

    def _relative(self, path: str) -> str:
        return os.path.relpath(path, self.path).replace(os.sep, "/") if path.startswith(self.path) else "."


def pairs_of(old: str, new: str, notation: str | None, isolated: bool) -> tuple[list[Pair], list[str]]:
    """The pairs, and notes on what was not compared. A knowledge base with no counterpart gets an empty one."""
    before, after = _Side(old, notation, isolated), _Side(new, notation, isolated)
    notes = _separate(before, after)
    found = before.load(), after.load()
    if not any(found):
        raise nothing_found()
    olds, news = ([base for base in bases if "pnet" not in base.loaded.notations] for bases in found)
    for side, bases, kept in zip((before, after), found, (olds, news), strict=True):
        if bases and not kept and (os.path.isfile(side.path) or not (olds or news)):
            raise InputError(f"{side.given}: a net has no subsumptions or memberships to compare")
        if not bases:
            notes.append(f"{side.given} holds no knowledge base")
    if len(olds) + len(news) < sum(map(len, found)):
        notes.append("nets are not compared")
    for side, other, bases in ((before, after, news), (after, before, olds)):
        if not os.path.isdir(side.path) and len(bases) > 1:
            raise InputError(
                f"{other.given}: holds {len(bases)} knowledge bases; name one to compare {side.given} with"
            )
    return _matched(olds, news), notes


def _separate(before: _Side, after: _Side) -> list[str]:
    """A file brings its project along only if the other does too, and it is another project."""
    if identity(before.path) == identity(after.path):
        return ["both arguments name the same files"]
    notes: list[str] = []
    if not before.project or not after.project or identity(before.project) == identity(after.project):
        for side in (before, after):
            if count := side.keep_only_named():
                notes.append(f"{side.given} is read without the {counted(count, 'other file')} of its {CONFIG_NAME}")
    for outer, inner in ((before, after), (after, before)):
        if _is_within(inner.path, outer.path):
            outer.leave_out(inner)
            notes.append(f"{outer.given} is read without {inner.given}")
    return notes


def _matched(olds: list[_Base], news: list[_Base]) -> list[Pair]:
    if len(olds) == len(news) == 1:
        return [Pair(news[0].name, olds[0].loaded, news[0].loaded)]
    unmatched = {base.name: base for base in olds}
    counterparts = {base.name: unmatched.pop(base.name) for base in news if base.name in unmatched}
    for base in (base for base in news if base.name not in counterparts):
        # An ontolens.toml that came or went changes where a knowledge base is, but not its files.
        if name := next((name for name, other in unmatched.items() if other.files & base.files), None):
            counterparts[base.name] = unmatched.pop(name)
    pairs = [Pair(b.name, counterparts[b.name].loaded if b.name in counterparts else loads({}), b.loaded) for b in news]
    pairs += (Pair(name, base.loaded, loads({})) for name, base in unmatched.items())
    return sorted(pairs, key=lambda pair: pair.name)


def _is_within(path: str, folder: str) -> bool:
    return os.path.join(identity(path), "").startswith(os.path.join(identity(folder), ""))
