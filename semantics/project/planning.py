"""Decides which files form one knowledge base.

Files in our own notations belong together by where they are. A file of OWL joins them if it is named with them or
listed under `ontologies`; otherwise it is a knowledge base of its own. Either way it brings its imports.
"""

import os
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from ...grammars.similar import did_you_mean
from .. import notations
from ..base.budget import Budget
from ..base.config import CONFIG_NAME, Config
from ..base.errors import ConfigError, InputError, OntolensError
from .files import identity
from .globs import Globs
from .groups import ANY_OWL, Group, GroupKey, Member, is_owl
from .walking import folders_from, walk

if TYPE_CHECKING:
    from .importing import Importer

__all__ = ["ANY_OWL", "Group", "GroupKey", "Member", "Planner", "identity", "is_excluded"]


class Planner:
    """Collects groups. What goes wrong is noted in `errors`, and the rest is still planned."""

    def __init__(
        self,
        notation: str | None = None,
        isolated: bool = False,
        strict_config: bool = True,
        budget: Budget | None = None,
    ) -> None:
        """Without `strict_config`, the files under a faulty configuration are planned with the defaults."""
        if notation is not None and notation not in notations.NAMES:
            advice = did_you_mean(notation, notations.NAMES) or f"; expected {', '.join(notations.NAMES)}"
            raise InputError(f"unknown notation `{notation}`{advice}")
        self.groups: dict[GroupKey, Group] = {}
        self.errors: list[OntolensError] = []
        self.config_errors: dict[str, ConfigError] = {}
        self._notation = notation
        self._isolated = isolated
        self._strict_config = strict_config
        self._budget = budget or Budget()
        self._configs: dict[str, Config] = {}
        self._relative_labels = False
        self._found: dict[str, Member] = {}
        self._found_own_notation = False

    @property
    def configs(self) -> list[Config]:
        """Those that have had a say."""
        return list({config.root: config for config in self._configs.values()}.values())

    @property
    def notes(self) -> list[str]:
        """Those of every configuration and catalog that has had a say."""
        notes = [note for config in self._configs.values() for note in config.notes]
        return list(dict.fromkeys([*notes, *self.catalog_notes]))

    @property
    def catalog_notes(self) -> list[str]:
        return self.importer.resolver.notes if "importer" in vars(self) else []

    @property
    def catalog_paths(self) -> set[str]:
        """Where a catalog that comes, goes or changes could alter the plan."""
        return self.importer.resolver.catalog_paths if "importer" in vars(self) else set()

    @cached_property
    def importer(self) -> "Importer":
        from .importing import Importer

        return Importer(self._budget, self._member, self.errors)

    def add_arguments(self, paths: Iterable[str]) -> None:
        ontologies: list[str] = []
        for given in paths:
            path = os.path.abspath(given)
            self._relative_labels = not os.path.isabs(given)
            if os.path.isdir(path):
                self.add_folder(path)
            elif os.path.basename(path) == CONFIG_NAME and os.path.exists(path):
                self.add_folder(os.path.dirname(path))
            elif os.path.exists(path) and self.owl_notation_of(path):
                ontologies.append(given)
            elif os.path.exists(path):
                self.add_file(path, self._notation, named=True).members[identity(path)].label = given
            else:
                folder, name = os.path.split(path)
                beside = os.listdir(folder) if os.access(folder, os.R_OK) and os.path.isdir(folder) else []
                self.errors.append(InputError(f"{given}: no such file or folder{did_you_mean(name, beside)}"))
        self.add_named_ontologies(ontologies)
        self.add_found_ontologies()

    def add_named_ontologies(self, named: list[str]) -> None:
        """They join every knowledge base that is named with them, or else form one. The first reports on them."""
        hosts = [group for group in self.groups.values() if group.key.reason not in ("alone", "ontology")]
        joined: dict[GroupKey, Group] = {}
        for given in named:
            path = os.path.abspath(given)
            config, notation = self.config_for(os.path.dirname(path)), self.owl_notation_of(path)
            if self._isolated:
                homes = [self._group(GroupKey("alone", identity(path)), config)]
            elif not hosts and _is_listed(config, path):
                homes = hosts = [self._group(GroupKey("project", config.root or ""), config)]
            else:
                homes = hosts = hosts or [self._group(GroupKey("named", config.root or ""), config)]
            for group in homes:
                is_first = group is homes[0]
                group.members[identity(path)] = Member(path, given, notation, is_first, not is_first)
                joined[group.key] = group
        for group in joined.values():
            self.importer.reported.update(identity(given) for given in named)
            self.importer.follow(group)

    def add_folder(self, folder: str) -> None:
        """The files of OWL in it are only noted, for `add_found_ontologies`."""
        config = self.config_for(folder)
        if config.root == folder and config.ontologies:
            self._group(GroupKey("project", folder), config)
        for path in walk(folder, self._enters, self.errors.append):
            notation = self.notation_of(path)
            is_ontology = is_owl(notation) or (notation is None and notations.is_readable_ontology_path(path))
            if not (notation or is_ontology) or is_excluded(config := self.config_for(os.path.dirname(path)), path):
                continue
            if is_ontology:
                is_incidental = notation is None and not _matches(config, config.include, path)
                member = replace(self._member(path), notation=notation or ANY_OWL, is_incidental=is_incidental)
                self._found.setdefault(identity(path), member)
            else:
                self._found_own_notation = True
                self.add_file(path)

    def take_included_ontologies(self) -> dict[str, Member]:
        """In place of `add_found_ontologies`: those that a setting asks for, by `identity`, left unplanned."""
        found, self._found = self._found, {}
        return {key: member for key, member in found.items() if not member.is_incidental}

    def add_found_ontologies(self) -> None:
        """Each that no other imports is a knowledge base. Each is reported on once, in the first that has it."""
        found = {key: m for key, m in self._found.items() if not (m.is_incidental and self._found_own_notation)}
        self._found = {}
        planned = [group for _, group in sorted(self.groups.items())]
        held = {key for group in planned for key in group.members}
        candidates: list[Group] = []
        for key, member in sorted(found.items()):
            config = self.config_for(os.path.dirname(member.path))
            is_alone = self._isolated or _matches(config, config.isolated, member.path)
            if key not in held or is_alone:
                group = Group(GroupKey("ontology", key), config, {key: replace(member, is_reported=is_alone)})
                self.importer.follow(group)
                (planned if is_alone else candidates).append(group)
        # What another file imports has the smaller closure, so that this order meets it only after its importer.
        for group in sorted(candidates, key=lambda group: -len(group.members)):
            if group.key.place not in held:
                held.update(group.members)
                planned.append(group)
        self.groups |= {group.key: group for group in planned}
        reported = {key for group in planned for key, member in group.members.items() if member.is_reported}
        roots = [(group, group.key.place) for group in planned if group.key.reason == "ontology"]
        others = [(group, key) for group in planned for key in group.members]
        for group, key in (*roots, *others):
            if key in found and key not in reported:
                reported.add(key)
                group.members[key] = replace(found[key], is_reported=True)
        for group in planned if found else ():
            self.importer.reported = reported
            self.importer.follow(group)

    def add_ontology(self, path: str, notation: str = ANY_OWL, text: str | None = None) -> Group:
        """Plan a file of OWL that is open in an editor, to be reported on. `text` stands in for what is on disk.

        It stays in a knowledge base that has it already, its project's included. Otherwise it forms one.
        """
        config, key = self.config_for(os.path.dirname(path)), identity(path)
        if text is not None:
            self.importer.resolver.stand_in(path, text)
        if _is_listed(config, path) and not self._isolated:
            self._group(GroupKey("project", config.root or ""), config)
        is_alone = self._isolated or _matches(config, config.isolated, path)
        holders = (group for group in self.groups.values() if key in group.members and not is_alone)
        group = next(holders, None) or self._group(GroupKey("ontology", key), config)
        group.members[key] = replace(self._member(path), notation=notation, is_reported=True)
        self.importer.follow(group)
        return group

    def add_file(self, path: str, notation: str | None = None, named: bool = False) -> Group:
        """Plan the file, to be reported on, and the rest of its knowledge base."""
        config = self.config_for(os.path.dirname(path))
        notation = notation or self.notation_of(path)
        if notation and is_owl(notation):
            return self.add_ontology(path, notation)
        group = self._group(self._key(path, notation, named), config)
        member = group.members.setdefault(identity(path), self._member(path))
        member.notation, member.is_reported, member.is_imported = notation, True, False
        if notation is None:  # Its content may turn out to be OWL.
            self.importer.follow(group)
        return group

    def owl_notation_of(self, path: str) -> str | None:
        """For a named file: its syntax of OWL, `ANY_OWL`, or None if neither its name nor a setting says it is OWL."""
        notation = self.notation_of(path)
        if is_owl(self._notation):
            return self._notation
        if notation is None and notations.is_ontology_path(path):
            return ANY_OWL
        return notation if is_owl(notation) and not self._notation else None

    def notation_of(self, path: str) -> str | None:
        self._budget.tick()
        config = self.config_for(os.path.dirname(path))
        mapped = (name for pattern, name in config.files.items() if _matches(config, [pattern], path))
        return next(mapped, None) or notations.name_by_extension(path)

    def config_for(self, folder: str) -> Config:
        if folder not in self._configs:
            root = next((f for f in folders_from(folder) if os.path.isfile(os.path.join(f, CONFIG_NAME))), None)
            if root is None:
                self._configs[folder] = Config()
            else:
                self._configs[folder] = self._read(root) if root == folder else self.config_for(root)
        return self._configs[folder]

    def _read(self, root: str) -> Config:
        from .config_file import read_config

        path = os.path.join(root, CONFIG_NAME)
        try:
            return read_config(path)
        except ConfigError as error:
            if self._strict_config:
                raise
            self.config_errors[path] = error
            return Config(root)

    def _key(self, path: str, notation: str | None, named: bool) -> GroupKey:
        config = self.config_for(os.path.dirname(path))
        stands_alone = notation is not None and notations.notation_named(notation).stands_alone
        if stands_alone or self._isolated or _matches(config, config.isolated, path):
            return GroupKey("alone", identity(path))
        if config.root and not is_excluded(config, path):
            return GroupKey("project", config.root)
        return GroupKey("named", config.root or "") if named else GroupKey("folder", os.path.dirname(path))

    def _group(self, key: GroupKey, config: Config) -> Group:
        if key not in self.groups:
            self.groups[key] = Group(key, config)
            self._fill(self.groups[key])
        return self.groups[key]

    def _fill(self, group: Group) -> None:
        """Add the files that belong whether or not they were asked for."""
        reason, place = group.key
        if reason in ("project", "folder"):
            for path in walk(place, lambda sub: reason == "project" and self._is_within(sub), self.errors.append):
                notation = self.notation_of(path)
                if notation in notations.OWN_NAMES and self._key(path, notation, named=False) == group.key:
                    group.members.setdefault(identity(path), self._member(path))
        if reason == "project" and group.config.ontologies:
            for member in map(self._member, _ontology_paths(group.config)):
                member.notation = member.notation if member.is_owl else ANY_OWL
                group.members.setdefault(identity(member.path), member)
            self.importer.follow(group)

    def _is_within(self, folder: str) -> bool:
        return not os.path.isfile(os.path.join(folder, CONFIG_NAME)) and self._enters(folder)

    def _enters(self, folder: str) -> bool:
        config = self.config_for(os.path.dirname(folder))
        return not is_excluded(config, folder, is_folder=True)

    def _member(self, path: str) -> Member:
        is_near = self._relative_labels and os.path.splitdrive(path)[0] == os.path.splitdrive(os.getcwd())[0]
        return Member(path, os.path.relpath(path) if is_near else path, self.notation_of(path))


def _ontology_paths(config: Config) -> list[str]:
    return [os.path.normpath(os.path.join(config.root or "", path)) for path in config.ontologies]


def _is_listed(config: Config, path: str) -> bool:
    return identity(path) in map(identity, _ontology_paths(config))


def is_excluded(config: Config, path: str, is_folder: bool = False) -> bool:
    return _matches(config, config.exclude, path, is_folder)


def _matches(config: Config, patterns: Iterable[str], path: str, is_folder: bool = False) -> bool:
    return bool(config.root and Globs(config.root, patterns).verdict(path, is_folder))
