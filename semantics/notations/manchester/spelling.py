"""How a file spells an IRI."""

from collections.abc import Mapping

from ....grammars.manchester.keywords import FACETS, KEYWORDS, RESERVED, RESTRICTIONS, TRAITS
from ....grammars.manchester.lexer import NUMBER
from ...logic.iris import iri_of, is_anonymous
from ..owl.prefixes import abbreviations_for
from .rules import IDENTITIES
from .scope import BARE_BUILT_INS, is_prefix_name

# The OWL API takes its keywords in any case, and some of them with or without their colon.
_TAKEN = frozenset(
    word.lower().removesuffix(":")
    for word in (*KEYWORDS, *RESERVED, *RESTRICTIONS, *FACETS, *TRAITS, *IDENTITIES, *BARE_BUILT_INS, "o", "inv")
)
_KEYWORDS_IN_LOWER_CASE = frozenset(keyword.lower() for keyword in KEYWORDS)


class Spelling:
    def __init__(self, prefixes: Mapping[str, str]) -> None:
        usable = {
            name: namespace
            for name, namespace in prefixes.items()
            if is_prefix_name(f"{name}:") and f"{name.lower()}:" not in _KEYWORDS_IN_LOWER_CASE
        }
        self._abbreviations = abbreviations_for(usable)
        self.prefixes = self._abbreviations.prefixes
        """Those that can be written."""

    def of(self, key: str) -> str:
        """A name in the default namespace needs no colon, unless it could be taken for something else."""
        if is_anonymous(key):
            return "_:" + key[:-1].partition("#")[2]
        name = self._abbreviations.shorten(iri_of(key))
        bare = name.removeprefix(":")
        return name if bare.lower() in _TAKEN or NUMBER.fullmatch(bare) else bare
