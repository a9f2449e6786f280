"""The corpus's archives, unpacked once for each test process."""

import tarfile
import tempfile
from functools import cache
from pathlib import Path

from . import corpus

MAIN_FILES = {
    "cco": "src/cco-merged/AllCoreOntology.ttl",
    "cl": "src/ontology/cl-edit.owl",
    "galen-el": "galen-el.ofn",
    "gist": "ontologies/gistCore.ttl",
    "obi": "src/ontology/obi-edit.owl",
    "oeo": "src/ontology/oeo.omn",
    "pato": "src/ontology/pato-edit.obo",
    "pizza": "pizza.owl",
    "po": "plant-ontology.obo",
    "psi-ms": "psi-ms.obo",
    "ro": "src/ontology/ro-edit.owl",
    "uberon-module": "uberon_import.obo",
}


@cache
def _scratch():
    return tempfile.TemporaryDirectory()


@cache
def unpacked(name):
    """`ontologies/pizza` or `suites/elk`."""
    with tarfile.open(corpus(f"{name}.tar.xz")) as archive:
        archive.extractall(_scratch().name, filter="data")
    return Path(_scratch().name, Path(name).name)
