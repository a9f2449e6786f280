"""File paths as they are written in reports that are read somewhere else."""

import os
from pathlib import Path

from ...semantics.project.walking import folders_from


class ReportPaths:
    def __init__(self, root: str, follows_file_links: bool = False) -> None:
        self.root = os.path.realpath(root)
        self._follows_file_links = follows_file_links
        self._known: dict[str, str] = {}

    @classmethod
    def in_repository(cls) -> "ReportPaths":
        """Code hosts want paths from the top of the repository, wherever the command ran, and through no link."""
        here = os.getcwd()
        root = next((top for top in folders_from(here) if os.path.exists(os.path.join(top, ".git"))), here)
        return cls(root, follows_file_links=True)

    def relative(self, path: str) -> str:
        """With forward slashes. A file on another drive keeps its absolute path."""
        if path not in self._known:
            folder, name = os.path.split(path)
            real = os.path.join(os.path.realpath(folder), name)
            # Of a link that leaves the repository, a code host has only the link itself.
            if self._follows_file_links and Path(target := os.path.realpath(real)).is_relative_to(self.root):
                real = target
            try:
                self._known[path] = os.path.relpath(real, self.root).replace(os.sep, "/")
            except ValueError:
                self._known[path] = real.replace(os.sep, "/")
        return self._known[path]
