"""Text from standard input, standing in for one file."""

import os
import sys

from ...grammars.decoding import DecodingError
from ...semantics.base.errors import InputError
from ...semantics.project.files import describe_failure, read_unsized
from ...semantics.project.loading import Loaded, content_of, load_group
from ...semantics.project.planning import Planner, identity
from . import terminal


class StandardInput:
    def __init__(self, name: str, planner: Planner, notation: str | None) -> None:
        """Plans the file as if it had been named, unless a folder that is planned already holds it."""
        if not os.path.basename(name) or os.path.isdir(name):
            raise InputError(f"--stdin-filename needs the name of a file, not `{name}`")
        path = os.path.abspath(name)
        self._data = read_standard_input(planner.config_for(os.path.dirname(path)).limits.file_size)
        key, as_owl = identity(path), planner.owl_notation_of(path)
        if as_owl or not (notation or planner.notation_of(path)):
            planner.importer.resolver.stand_in(path, self._data)
        if not as_owl:
            is_walked = ("folder", os.path.dirname(path)) in planner.groups
            self.group = planner.add_file(path, notation, named=not is_walked)
        elif any(key in group.members for group in planner.groups.values()):
            self.group = planner.add_ontology(path, as_owl)
        else:
            planner.add_named_ontologies([name])
            self.group = next(group for group in planner.groups.values() if key in group.members)
        self.member = self.group.members[key]
        self.member.label = name
        self.content = content_of(self._data, self.member, self.group)

    def load(self) -> Loaded:
        """The file's knowledge base, with only this file to be reported on."""
        store, reported, errors = load_group(self.group, {self.member.path: self.content})
        for error in (error for error, path in errors.items() if path == self.member.path):
            raise error
        return Loaded(store, [file for file in reported if file.name == self.member.path], errors)

    def write_back(self, text: str) -> None:
        """To standard output, in the encoding and with the line ends that came in."""
        if sys.stdout.isatty():
            terminal.write_document(text)
            return
        try:
            data = self._data if text == self.content.text else self.content.encoding.encode(text)
        except DecodingError as error:
            raise InputError(f"{self.member.label}: was not changed, because it {error}") from None
        sys.stdout.flush()
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()


def read_standard_input(size_limit: int) -> bytes:
    if sys.stdin is None:
        raise InputError("cannot read standard input: it is closed")
    try:
        return read_unsized(sys.stdin.buffer, size_limit)
    except OSError as error:
        raise InputError(f"cannot read standard input: {describe_failure(error)}") from None
