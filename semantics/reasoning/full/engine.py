"""The part of the full reasoner that runs in the child process, and the only module that touches rustdl."""

import warnings
from importlib import import_module
from typing import NamedTuple


class Hierarchy(NamedTuple):
    """Of IRIs. All that it says is rustdl's yes; what it lacks may still hold."""

    is_inconsistent: bool
    unsatisfiable: frozenset[str]
    above: dict[str, list[str]]
    """The parents and equivalents of each satisfiable class."""
    gave_up: bool = False
    """On some pair of classes."""


class Rustdl:
    def __init__(self) -> None:
        warnings.simplefilter("ignore")  # To show one would need a file.
        self._rustdl = import_module("rustdl")

    def classify(self, document: str, milliseconds_per_pair: int) -> Hierarchy:
        """rustdl's single questions are not used: they need a file, and hang on far more inputs than this does."""
        found = self._rustdl.classify_bytes(
            document.encode(errors="replace"),
            format="ofn",
            per_pair_timeout_ms=milliseconds_per_pair,
            global_timeout_ms=0,  # The parent keeps the time.
        )
        if found.inconsistent:
            return Hierarchy(True, frozenset(), {})
        empty = frozenset(found.unsatisfiable)
        above = {
            iri: sorted({*found.direct_subsumers(iri), *found.equivalent_classes(iri)} - {iri})
            for iri in sorted(set(found.classes) - empty)
        }
        return Hierarchy(False, empty, above, not found.complete)
