"""Lists the files under a folder, less the hidden and the git-ignored."""

import os
from collections.abc import Callable, Iterator

from ..base.errors import InputError
from .files import describe_failure, shown
from .globs import Globs


def walk(top: str, enters: Callable[[str], bool], report: Callable[[InputError], None]) -> Iterator[str]:
    """Links are followed, and each real folder is entered once, by its own name if that is in reach."""
    entered: set[str] = set()
    real_top = os.path.realpath(top)
    pending = [(top, _ignores_above(top))]
    linked: list[tuple[str, list[Globs]]] = []
    while pending or linked:
        folder, ignores = pending.pop() if pending else linked.pop(0)
        real = os.path.realpath(folder)
        # A link to a folder above would bring in everything beside the top.
        if real in entered or (folder != top and real_top.startswith(os.path.join(real, ""))):
            continue
        entered.add(real)
        try:
            entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
        except OSError as error:
            report(InputError(f"{shown(folder)}: {describe_failure(error)}"))
            continue
        if any(entry.name == "pyvenv.cfg" for entry in entries) and folder != top:
            continue
        ignores = [*ignores, *_ignores_in(folder)]
        for entry in entries:
            is_folder = os.path.isdir(entry.path) if entry.is_symlink() else entry.is_dir()
            if entry.name.startswith(".") or _is_ignored(ignores, entry.path, is_folder):
                continue
            if not is_folder:
                if os.path.isfile(entry.path) if entry.is_symlink() else entry.is_file():
                    yield entry.path
            elif enters(entry.path):
                (linked if entry.is_symlink() else pending).append((entry.path, ignores))


def folders_from(folder: str) -> Iterator[str]:
    """The folder, then each one above it."""
    yield folder
    while (parent := os.path.dirname(folder)) != folder:
        yield (folder := parent)


def _ignores_above(top: str) -> list[Globs]:
    """Those of the enclosing repository, unless they ignore the folder itself, which was asked for."""
    above = list(folders_from(top))
    depth = next((n for n, folder in enumerate(above) if os.path.exists(os.path.join(folder, ".git"))), 0)
    ignores = [globs for folder in above[depth:0:-1] for globs in _ignores_in(folder)]
    return [globs for globs in ignores if not globs.verdict(top, is_folder=True)]


def _ignores_in(folder: str) -> list[Globs]:
    try:
        with open(os.path.join(folder, ".gitignore"), encoding="utf-8-sig", errors="replace") as stream:
            return [Globs(folder, stream.read().splitlines())]
    except OSError:
        return []


def _is_ignored(ignores: list[Globs], path: str, is_folder: bool) -> bool:
    verdicts = (globs.verdict(path, is_folder) for globs in reversed(ignores))
    return next((verdict for verdict in verdicts if verdict is not None), False)
