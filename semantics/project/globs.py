"""Patterns with the meaning that they have in `.gitignore`."""

import os
from collections.abc import Iterable
from functools import lru_cache
from typing import Any


class Globs:
    def __init__(self, base: str, patterns: Iterable[str]) -> None:
        self.base = base
        self._patterns = tuple(patterns)

    def verdict(self, path: str, is_folder: bool = False) -> bool | None:
        """True if a pattern takes the path, False if a `!` pattern spares it, None if none speaks of it."""
        if not self._patterns:
            return None
        relative = path[len(self.base) :].replace(os.sep, "/").lstrip("/")
        return _compiled(self._patterns).check_file(relative + "/" * is_folder).include

    @staticmethod
    def is_valid(pattern: str) -> bool:
        from pathspec import GitIgnoreSpec

        try:
            GitIgnoreSpec.from_lines([pattern])
        except ValueError:
            return False
        return True


@lru_cache(maxsize=256)
def _compiled(patterns: tuple[str, ...]) -> Any:
    from pathspec import GitIgnoreSpec

    return GitIgnoreSpec.from_lines(filter(Globs.is_valid, patterns))
