"""Real ontologies, from the archives under ONTOLENS_CORPUS. Each is unpacked once, into the folder of workloads."""

import os
import tarfile
from pathlib import Path

from .harness import Unavailable, workload


def ontology(name: str) -> Path:
    """The folder with the files of `ontologies/NAME.tar.xz`."""

    def unpack(folder: Path) -> None:
        with tarfile.open(archive) as packed:
            packed.extractall(folder, filter="data")

    corpus = os.environ.get("ONTOLENS_CORPUS")
    if not corpus:
        raise Unavailable("ONTOLENS_CORPUS is not set")
    archive = Path(corpus, "ontologies", f"{name}.tar.xz")
    if not archive.is_file():
        raise Unavailable(f"{archive} is missing")
    return workload(f"corpus-{name}", unpack) / name
