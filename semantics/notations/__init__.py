"""The table of notations. Each is imported when a file first needs it."""

import os
from functools import cache
from importlib import import_module

from ..store.notation import Notation

EXTENSIONS = {".ontule": "ontule", ".dl": "dl", ".etalog": "etalog", ".pnet": "pnet"}
NAMES = tuple(EXTENSIONS.values())
ONTOLOGY_EXTENSIONS = (".owl", ".rdf", ".ttl", ".nt", ".obo", ".ofn", ".omn", ".owx", ".jsonld")
"""Read only when named. We know the last four only to say that we cannot read them."""
_SAMPLE = 1 << 16


@cache
def notation_named(name: str) -> Notation:
    return import_module(f"{__name__}.{name}").NOTATION


def name_by_extension(path: str) -> str | None:
    return EXTENSIONS.get(os.path.splitext(path)[1].lower())


def is_ontology_path(path: str) -> bool:
    return path.lower().endswith(ONTOLOGY_EXTENSIONS)


def recognise(text: str) -> Notation | None:
    """The notation that the text is clearly written in."""
    from .owl.syntaxes import syntax_of

    if syntax_of(text):
        return notation_named("owl")
    scores = sorted(((notation_named(name).likelihood(text[:_SAMPLE]), name) for name in NAMES), reverse=True)
    (best, name), (runner_up, _) = scores[:2]
    return notation_named(name) if best > 2 * runner_up else None
