"""What is wrong with a file as a whole, and so is no finding of the linter."""

import os
from typing import NamedTuple

from ...semantics.base.config import CONFIG_NAME, Config
from ...semantics.project.files import shown


class Trouble(NamedTuple):
    """Why a file could not be read, or what is amiss in it."""

    line: int
    message: str


def notes_of(config: Config) -> tuple[str, list[Trouble]]:
    """The path of the configuration, and its settings that can have no effect."""
    path = os.path.join(config.root or "", CONFIG_NAME)
    parts = (note.removeprefix(f"{shown(path)}:").partition(" ") for note in config.notes)
    return path, [Trouble(int(line[:-1]) if line[:-1].isdigit() else 1, message) for line, _, message in parts]
