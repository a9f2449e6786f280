"""Text from standard input, standing in for one file."""

import os
import sys
from dataclasses import replace

from ...grammars.decoding import DecodingError
from ...semantics.base.errors import InputError
from ...semantics.project.files import describe_failure, read_unsized
from ...semantics.project.loading import Loaded, add_member, content_of, load_group
from ...semantics.project.planning import Planner, identity
from . import terminal


class StandardInput:
    def __init__(self, name: str, planner: Planner, notation: str | None) -> None:
        """Plans the file as if it had been named, unless a folder that is planned already holds it."""
        if not os.path.basename(name) or os.path.isdir(name):
            raise InputError(f"--stdin-filename needs the name of a file, not `{name}`")
        path = os.path.abspath(name)
        is_walked = any(key == ("folder", os.path.dirname(path)) for key in planner.groups)
        self.group = planner.add_file(path, notation, named=not is_walked)
        self.member = self.group.members[identity(path)]
        self.member.label = name
        self._data = read_standard_input(self.group.config.limits.file_size)
        self.content = content_of(self._data, self.member, self.group)

    def load(self) -> Loaded:
        """The file's knowledge base, with only this file to be reported on."""
        others = {key: member for key, member in self.group.members.items() if member is not self.member}
        store, _, errors = load_group(replace(self.group, members=others))
        file = add_member(store, self.member, self.content)
        return Loaded(store, [] if file.notation.is_read_only else [file], errors)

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
