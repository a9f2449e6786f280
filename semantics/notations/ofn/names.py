"""What the names in a file stand for."""

import sys
from collections.abc import Mapping

from ...logic.iris import anonymous, term


class Names:
    def __init__(self, prefixes: Mapping[str, str], scope_of_blank_nodes: str) -> None:
        self.prefixes = prefixes
        self.known: dict[str, str] = {}
        """The keys of the IRIs and prefixed names that have been read."""
        self._scope = scope_of_blank_nodes

    def key(self, spelling: str) -> str | None:
        """For an IRI in angle brackets, a prefixed name or a blank node. None if its prefix is undefined."""
        if key := self.known.get(spelling):
            return key
        if spelling[0] == "<":
            iri = spelling[1:-1]
        else:
            prefix, colon, rest = spelling.partition(":")
            if prefix == "_" and colon:
                return anonymous(self._scope, rest)
            if not colon or prefix not in self.prefixes:
                return None
            iri = self.prefixes[prefix] + rest
        key = self.known[spelling] = sys.intern(term(iri))
        return key
