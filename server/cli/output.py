"""Sends a command's text to standard output, or to the file that `-o` names."""

import os
import sys

from ...grammars.decoding import Encoding
from ...semantics.base.errors import InputError
from ...semantics.project.files import write_text


def write_output(text: str, path: str | None, inputs: list[str]) -> None:
    """No path, or `-`, is standard output. A file is written whole or not at all, and never over an input."""
    if path is None or path == "-":
        sys.stdout.write(text)
        return
    if not path:
        raise InputError("`-o` needs the name of a file")
    if os.path.isdir(path) or path.endswith(("/", os.sep)):
        raise InputError(f"{path}: is a folder; `-o` needs the name of a file")
    if any(_is_same_file(path, source) for source in inputs):
        raise InputError(f"{path}: is one of the input files; give `-o` another name")
    if not os.path.isdir(folder := os.path.dirname(path) or "."):
        raise InputError(f"{path}: cannot be written, because there is no folder {folder}")
    write_text(path, text, Encoding(), label=path)


def _is_same_file(one: str, other: str) -> bool:
    return os.path.isfile(one) and os.path.isfile(other) and os.path.samefile(one, other)
