"""Records a release in a folder that holds a `project`. Run it with that release's Python; see README.md."""

import sys
from contextlib import chdir
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory

from . import meaning, surface
from .running import cli, copy_project

MEANINGS = {"meaning.txt": True, "meaning-without-ontologies.txt": False}


def checksums(project):
    files = {file.relative_to(project).as_posix(): file for file in project.rglob("*") if file.is_file()}
    return [f"{sha256(files[name].read_bytes()).hexdigest()}  {name}" for name in sorted(files)]


def record(release):
    def write(name, lines):
        (release / name).write_text("".join(f"{line}\n" for line in lines), encoding="utf-8", newline="\n")

    project = release / "project"
    with chdir(project):
        status, _, errors = cli("check", "--write-baseline", "baseline.json")
    if status:
        sys.exit(errors)
    write("checksums.txt", checksums(project))
    with TemporaryDirectory() as temporary:
        scratch = Path(temporary).resolve()
        write("surface.txt", surface.collect(project, scratch))
        for name, with_ontologies in MEANINGS.items():
            write(name, meaning.collect(copy_project(project, scratch / Path(name).stem, with_ontologies)))


if __name__ == "__main__":
    record(Path(sys.argv[1]).resolve())
