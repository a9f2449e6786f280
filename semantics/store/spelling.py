"""How a name is written: in a notation that may not be the one that declares it, and in how many ways."""

import unicodedata

from ..logic.names import SIGILS, TOP, without_sigil
from .notation import Notation
from .ontology import Ontology


def composed(spelling: str) -> str:
    return unicodedata.normalize("NFC", spelling)


def has_same_letters(one: str, other: str) -> bool:
    """Stricter than having one key, which `Maße` and `Masse` do."""
    return composed(one.lower()) == composed(other.lower())


def is_surely_one_name(ontology: Ontology, key: str) -> bool:
    """False if two of its spellings may be meant as two things. They are compared within each notation."""
    if key not in ontology.store.names.other_spellings:
        return True
    uses = ontology.symbols.occurrences(key)
    plain = str.lower if is_declared_one_way(ontology, key) else str
    spellings = {(statement.file.notation, composed(plain(mention.spelling))) for statement, mention in uses}
    return len(spellings) == len({notation for notation, _ in spellings})


def is_declared_one_way(ontology: Ontology, key: str) -> bool:
    """Then a use in other capitals can mean nothing else. Where use alone makes a name, it can."""
    heads = [(s, m) for s, m in ontology.heads(key) if m.role.declares and s.file.notation.is_ontology]
    return key == TOP or len({composed(mention.spelling) for _, mention in heads}) == 1


def spelling_in(notation: Notation, ontology: Ontology, key: str) -> str | None:
    """None if the notation cannot name it."""
    if key == TOP:
        return TOP if notation.has_sigils else "Thing"
    source = ontology.home(key)
    if source is None:
        return None
    spelling, origin = source.mention.spelling, source.statement.file.notation
    if origin is notation:
        return spelling
    kinds = ontology.standing(key).kinds or source.mention.role.accepts
    names = ontology.store.names
    for kind in (kind for kind in SIGILS if kind in kinds):
        written = notation.spell(without_sigil(spelling) if origin.has_sigils else spelling, kind)
        if written and (names.with_sigil if notation.has_sigils else names.of_kind(kind)).key_of(written) == key:
            return written
    return None
