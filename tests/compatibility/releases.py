"""The recorded releases: each folder here that holds a `surface.txt`."""

from pathlib import Path

RELEASES = sorted(file.parent for file in Path(__file__).parent.glob("*/surface.txt"))
assert RELEASES, "no release is recorded"


def recorded(release, name):
    return release.joinpath(name).read_text(encoding="utf-8").splitlines()
