"""Shortens IRIs by a table of prefixes."""

import re
from collections.abc import Mapping
from functools import lru_cache

# What Turtle, SPARQL, the functional syntax and Manchester syntax all take without an escape.
_PREFIX = re.compile(r"(?:[A-Za-z](?:[A-Za-z0-9_.-]*[A-Za-z0-9_-])?)?")
# Turtle's PN_CHARS_BASE within the basic plane, less what some readers take for a blank or a byte-order mark.
_LETTERS = (
    r"A-Za-z0-9_\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u167f\u1681-\u180d\u180f-\u1fff"
    r"\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf"
)
_LOCAL_PART = re.compile(rf"[{_LETTERS}][{_LETTERS}.-]*(?<!\.)")


class Abbreviations:
    def __init__(self, prefixes: Mapping[str, str]) -> None:
        self.prefixes = {name: namespace for name, namespace in prefixes.items() if _PREFIX.fullmatch(name)}
        """Those that can be written."""
        # Of two prefixes for one namespace the empty one gives way, and then the later in the alphabet.
        by_preference = sorted(self.prefixes.items(), key=lambda pair: (pair[0] == "", pair[0]), reverse=True)
        self._names = {namespace: name for name, namespace in by_preference}
        self._lengths = sorted({len(namespace) for namespace in self._names}, reverse=True)

    def split(self, iri: str) -> tuple[str, str] | None:
        """The prefix with the longest namespace that fits, and the rest."""
        for length in self._lengths:
            name = self._names.get(iri[:length])
            if name is not None and _LOCAL_PART.fullmatch(iri, length):
                return name, iri[length:]
        return None

    def shorten(self, iri: str) -> str:
        """`prefix:rest`, or else `<iri>`."""
        parts = self.split(iri)
        return f"<{iri}>" if parts is None else ":".join(parts)


def abbreviations_for(prefixes: Mapping[str, str]) -> Abbreviations:
    """For those who ask again and again, as completion does for each term that it offers."""
    return _abbreviations(tuple(prefixes.items()))


@lru_cache(maxsize=8)
def _abbreviations(prefixes: tuple[tuple[str, str], ...]) -> Abbreviations:
    return Abbreviations(dict(prefixes))
