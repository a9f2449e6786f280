"""How a name is written in a notation that may not be the one that declares it."""

from ..logic.names import SIGILS, TOP, without_sigil
from .notation import Notation
from .ontology import Ontology


def spelling_in(notation: Notation, ontology: Ontology, key: str) -> str | None:
    """None if the notation cannot name it."""
    if key == TOP:
        return TOP if notation.has_sigils else "Thing"
    source = ontology.home(key)
    if source is None:
        return None
    origin = source.statement.file.notation
    spelling = ontology.spelling(key) if origin.is_owl else source.mention.spelling
    if origin is notation:
        return spelling
    kinds = ontology.standing(key).kinds or source.mention.role.accepts
    names = ontology.store.names
    for kind in (kind for kind in SIGILS if kind in kinds):
        written = notation.spell(without_sigil(spelling) if origin.has_sigils else spelling, kind)
        if written and (names.with_sigil if notation.has_sigils else names.of_kind(kind)).key_of(written) == key:
            return written
    return None
