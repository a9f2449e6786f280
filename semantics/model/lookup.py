"""From a name as a person types it in a question to its key."""

from collections.abc import Callable, Iterable

from ...grammars.similar import nearest
from ...grammars.syntax import quoted
from ..errors import QuestionError
from ..wording import listed
from .names import TOP, Kind, fold, lisp_key, sigil_of, without_sigil
from .ontology import Ontology

Names = str | Iterable[str]
"""One name or several."""

_ALL_SIGILS = ("££", "£", "&", "$", "§", "--", "&&", "")


def matching_keys(ontology: Ontology, name: str) -> list[str]:
    """A sigil may be left off."""
    names = ontology.store.names
    exact = lisp_key(name)
    if exact in names.first_spelling or exact == TOP:
        return [exact]
    if sigil_of(name):
        return []
    bare = [names.of_kind(kind).key_of(name) for kind in (Kind.CONCEPT, Kind.INDIVIDUAL, Kind.RELATION)]
    known = [key for key in (*bare, *(sigil + exact for sigil in _ALL_SIGILS)) if key in names.first_spelling]
    as_typed = [key for key in known if ontology.spelling(key) == name]
    return list(dict.fromkeys(as_typed or known)) or ([TOP] if fold(name) in ("entity", "thing") else [])


def find_key(ontology: Ontology, name: str) -> str:
    keys = matching_keys(ontology, name)
    if len(keys) == 1:
        return keys[0]
    if keys:
        choices = listed((f"`{sigil_of(key)}{without_sigil(ontology.spelling(key))}`" for key in keys), "or")
        raise QuestionError(f"{quoted(name)} could be {choices}; add the sigil")
    similar = [ontology.quoted(key) for key in similar_keys(ontology, lisp_key(name))]
    advice = f"; did you mean {listed(similar, 'or')}?" if similar else ""
    raise QuestionError(f"the knowledge base has no {quoted(name)}{advice}")


def find_keys(ontology: Ontology, names: Names) -> list[str]:
    return [find_key(ontology, name) for name in ([names] if isinstance(names, str) else names)]


def same_but_for_sigil(key: str) -> list[str]:
    return [other for sigil in _ALL_SIGILS if (other := sigil + without_sigil(key)) != key]


def similar_keys(ontology: Ontology, key: str, fits: Callable[[str], bool] = bool) -> list[str]:
    """Up to three known keys that this one may be a slip for, those that differ only in the sigil first."""
    known = ontology.store.names.first_spelling
    found = [other for other in same_but_for_sigil(key) if other in known]
    for sigil in [sigil_of(key)] if sigil_of(key) else _ALL_SIGILS[:3]:
        found += nearest(sigil + without_sigil(key), known, most=12, ignoring=len(sigil))
    return [other for other in dict.fromkeys(found) if other != key and fits(other)][:3]
