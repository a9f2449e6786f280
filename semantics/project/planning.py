"""Decides which files form one knowledge base."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...grammars.similar import did_you_mean
from .. import notations
from ..base.budget import Budget
from ..base.config import CONFIG_NAME, Config
from ..base.errors import ConfigError, InputError, OntolensError
from .globs import Globs
from .walking import folders_from, walk


class GroupKey(NamedTuple):
    reason: str
    """`project`, `named`, `folder` or `alone`."""
    place: str


@dataclass(slots=True)
class Member:
    path: str
    label: str
    notation: str | None
    """None if the content must tell."""
    is_reported: bool = False


@dataclass(slots=True)
class Group:
    key: GroupKey
    config: Config
    members: dict[str, Member] = field(default_factory=dict)
    """By `identity`."""


def identity(path: str) -> str:
    """The same for every path to one file."""
    return os.path.normcase(os.path.realpath(path))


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

    @property
    def notes(self) -> list[str]:
        """Those of every configuration that has had a say."""
        return list(dict.fromkeys(note for config in self._configs.values() for note in config.notes))

    def add_arguments(self, paths: Iterable[str]) -> None:
        ontologies: list[str] = []
        for given in paths:
            path = os.path.abspath(given)
            self._relative_labels = not os.path.isabs(given)
            if os.path.isdir(path):
                self.add_folder(path)
            elif os.path.basename(path) == CONFIG_NAME and os.path.exists(path):
                self.add_folder(os.path.dirname(path))
            elif os.path.exists(path) and notations.is_ontology_path(path) and not self.notation_of(path):
                ontologies.append(given)
            elif os.path.exists(path):
                self.add_file(path, self._notation, named=True).members[identity(path)].label = given
            else:
                folder, name = os.path.split(path)
                beside = os.listdir(folder) if os.access(folder, os.R_OK) and os.path.isdir(folder) else []
                self.errors.append(InputError(f"{given}: no such file or folder{did_you_mean(name, beside)}"))

        self._add_ontologies(ontologies)

    def _add_ontologies(self, named: list[str]) -> None:
        """OWL files join every knowledge base that is named with them, or else form one."""
        hosts = [group for group in self.groups.values() if group.key.reason != "alone"]
        for given in named:
            path = os.path.abspath(given)
            config = self.config_for(os.path.dirname(path))
            if self._isolated:
                homes = [self._group(GroupKey("alone", identity(path)), config)]
            elif not hosts and identity(path) in map(identity, _ontology_paths(config)):
                homes = hosts = [self._group(GroupKey("project", config.root or ""), config)]
            else:
                homes = hosts = hosts or [self._group(GroupKey("named", config.root or ""), config)]
            for group in homes:
                group.members[identity(path)] = Member(path, given, "owl", is_reported=True)

    def add_folder(self, folder: str) -> None:
        config = self.config_for(folder)
        if config.root == folder and config.ontologies:
            self._group(GroupKey("project", folder), config)
        for path in walk(folder, self._enters, self.errors.append):
            if self._takes(path):
                self.add_file(path)

    def add_file(self, path: str, notation: str | None = None, named: bool = False) -> Group:
        """Plan the file, to be reported on, and the rest of its knowledge base."""
        config = self.config_for(os.path.dirname(path))
        notation = notation or self.notation_of(path)
        group = self._group(self._key(path, notation, named), config)
        member = group.members.setdefault(identity(path), self._member(path))
        member.notation, member.is_reported = notation, True
        return group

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
                if notation and self._key(path, notation, named=False) == group.key:
                    group.members.setdefault(identity(path), self._member(path))
        for path in _ontology_paths(group.config) if reason == "project" else ():
            group.members.setdefault(identity(path), replace(self._member(path), notation="owl"))

    def _is_within(self, folder: str) -> bool:
        return not os.path.isfile(os.path.join(folder, CONFIG_NAME)) and self._enters(folder)

    def _enters(self, folder: str) -> bool:
        config = self.config_for(os.path.dirname(folder))
        return not is_excluded(config, folder, is_folder=True)

    def _takes(self, path: str) -> bool:
        config = self.config_for(os.path.dirname(path))
        return self.notation_of(path) is not None and not is_excluded(config, path)

    def _member(self, path: str) -> Member:
        is_near = self._relative_labels and os.path.splitdrive(path)[0] == os.path.splitdrive(os.getcwd())[0]
        return Member(path, os.path.relpath(path) if is_near else path, self.notation_of(path))


def _ontology_paths(config: Config) -> list[str]:
    return [os.path.normpath(os.path.join(config.root or "", path)) for path in config.ontologies]


def is_excluded(config: Config, path: str, is_folder: bool = False) -> bool:
    return _matches(config, config.exclude, path, is_folder)


def _matches(config: Config, patterns: Iterable[str], path: str, is_folder: bool = False) -> bool:
    return bool(config.root and Globs(config.root, patterns).verdict(path, is_folder))
