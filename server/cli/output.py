"""Sends a command's text to standard output, or to the file that `-o` names."""

import os
import sys
from collections.abc import Iterable

from ...grammars.decoding import Encoding
from ...semantics.base.config import CONFIG_NAME
from ...semantics.base.errors import InputError
from ...semantics.base.snapshots import Snapshot
from ...semantics.project.files import describe_failure
from ...semantics.project.writing import write_text
from . import terminal


class Output:
    """Make it before the work begins, so that a save to the file meanwhile is noticed."""

    def __init__(self, path: str | None, flag: str = "-o") -> None:
        """No path is standard output, and so is `-o -`."""
        self._path = None if (flag, path) == ("-o", "-") else path
        self._flag = flag
        try:
            self._snapshot = Snapshot.take(self._path) if self._path else None
        except OSError as error:
            raise InputError(f"{path}: was not changed: {describe_failure(error)}") from None

    def write(self, text: str, inputs: Iterable[str]) -> None:
        """A file is written whole or not at all, and never over an input."""
        path, flag = self._path, self._flag
        if path is None or _is_the_terminal(path):
            terminal.write_document(text)
            return
        if not path:
            raise InputError(f"`{flag}` needs the name of a file")
        if os.path.isdir(path) or path.endswith(("/", os.sep)):
            raise InputError(f"{path}: is a folder; `{flag}` needs the name of a file")
        if _is_configuration(path) or any(_is_same_file(path, source) for source in inputs):
            raise InputError(f"{path}: is one of the input files; give `{flag}` another name")
        if not os.path.isdir(folder := os.path.dirname(path) or "."):
            raise InputError(f"{path}: cannot be written, because there is no folder {folder}")
        write_text(path, text, Encoding(), path, self._snapshot)


def _is_the_terminal(path: str) -> bool:
    if not sys.stdout.isatty() or not os.path.exists(path):
        return False
    return path == "/dev/tty" or os.path.samestat(os.stat(path), os.fstat(sys.stdout.fileno()))


def _is_configuration(path: str) -> bool:
    return os.path.basename(os.path.realpath(path)) == CONFIG_NAME


def _is_same_file(one: str, other: str) -> bool:
    return os.path.isfile(one) and os.path.isfile(other) and os.path.samefile(one, other)
