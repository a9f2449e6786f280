"""The table of notations. Each has a folder here, which is imported when a file first needs it.

The folder exports a `Notation` object as `NOTATION`, and its `writing.py` exports the function `write`.
"""

import os
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import NamedTuple

from ..store.notation import Notation


class Row(NamedTuple):
    name: str
    language_id: str
    """What editors call it."""
    extensions: tuple[str, ...]
    is_owl: bool = False
    is_writable: bool = True


TABLE = (
    Row("ontule", "ontule", (".ontule",)),
    Row("dl", "dl", (".dl",)),
    Row("etalog", "etalog", (".etalog",)),
    Row("pnet", "pnet", (".pnet",), is_writable=False),
    Row("ofn", "owl-functional", (".ofn",), is_owl=True),
    Row("turtle", "turtle", (".ttl", ".nt"), is_owl=True),
    Row("rdfxml", "xml", (".rdf", ".owl"), is_owl=True),
    Row("obo", "obo", (".obo",), is_owl=True),
    Row("manchester", "owl-manchester", (".omn",), is_owl=True),
    Row("owlxml", "xml", (".owx",), is_owl=True),
)
NAMES = tuple(row.name for row in TABLE)
OWN_NAMES = tuple(row.name for row in TABLE if not row.is_owl)
OWL_NAMES = tuple(row.name for row in TABLE if row.is_owl)
EXTENSIONS = {extension: row.name for row in TABLE for extension in row.extensions}
OWN_EXTENSIONS = tuple(extension for extension, name in EXTENSIONS.items() if name in OWN_NAMES)

# We know JSON-LD only to say that we cannot read it.
_ONTOLOGY_EXTENSIONS = (*(extension for extension in EXTENSIONS if extension not in OWN_EXTENSIONS), ".jsonld")
_SAMPLE = 1 << 16


@cache
def notation_named(name: str) -> Notation:
    return import_module(f"{__name__}.{name}").NOTATION


def writing_of(name: str) -> ModuleType:
    return import_module(f"{__name__}.{name}.writing")


def name_by_extension(path: str) -> str | None:
    """One of our own notations. Which syntax of OWL a file is in, its content decides."""
    name = EXTENSIONS.get(os.path.splitext(path)[1].lower())
    return name if name in OWN_NAMES else None


def is_ontology_path(path: str) -> bool:
    return path.lower().removesuffix(".gz").endswith(_ONTOLOGY_EXTENSIONS)


def is_readable_ontology_path(path: str) -> bool:
    return is_ontology_path(path) and not path.lower().removesuffix(".gz").endswith(".jsonld")


def owl_syntax(path: str, text: str) -> Notation:
    """For a file that is known to be OWL."""
    from .owl.syntaxes import likeliest_syntax

    extension = os.path.splitext(path.lower().removesuffix(".gz"))[1]
    return notation_named(likeliest_syntax(text, None if extension == ".owl" else EXTENSIONS.get(extension)))


def recognise(text: str) -> Notation | None:
    """The notation that the text is clearly written in."""
    from .owl.syntaxes import syntax_of

    if name := syntax_of(text):
        return notation_named(name)
    scores = sorted(((notation_named(name).likelihood(text[:_SAMPLE]), name) for name in OWN_NAMES), reverse=True)
    (best, name), (runner_up, _) = scores[:2]
    return notation_named(name) if best > 2 * runner_up else None
