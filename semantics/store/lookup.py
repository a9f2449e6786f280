"""From a name as a person types it in a question to its key."""

from collections.abc import Callable, Iterable

from ...grammars.similar import nearest
from ...grammars.syntax import quoted
from ..base.errors import QuestionError
from ..base.wording import listed
from ..logic.names import KINDS_BY_SIGIL, TOP, Kind, fold, lisp_key, sigil_of, without_sigil
from .labels import keys_labelled
from .ontology import Ontology

Names = str | Iterable[str]
"""One name or several."""

_ALL_SIGILS = ("££", "£", "&", "$", "§", "--", "&&", "")


def matching_keys(ontology: Ontology, name: str) -> list[str]:
    """A sigil may be left off, and a label stands for its name."""
    names = ontology.store.names
    exact = lisp_key(name)
    if exact in names.first_spelling or exact == TOP:
        return [exact]
    if sigil_of(name):
        return []
    bare = [names.of_kind(kind).key_of(name) for kind in (Kind.CONCEPT, Kind.INDIVIDUAL, Kind.RELATION)]
    known = [key for key in (*bare, *(sigil + exact for sigil in _ALL_SIGILS)) if key in names.first_spelling]
    as_typed = [key for key in known if ontology.spelling(key) == name]
    found = list(dict.fromkeys(as_typed or known)) or ([TOP] if fold(name) in ("entity", "thing") else [])
    if not found and ":" in name:  # OBO writes `HP:0001250`.
        found = matching_keys(ontology, name.replace(":", "_"))
    return found or keys_labelled(ontology, name)


def find_key(ontology: Ontology, name: str) -> str:
    keys = matching_keys(ontology, name)
    if len(keys) == 1:
        return keys[0]
    if keys:
        choices = listed((f"`{sigil_of(key)}{without_sigil(ontology.spelling(key))}`" for key in keys), "or")
        advice = "add the sigil" if len(set(map(sigil_of, keys))) > 1 else "name one of them"
        raise QuestionError(f"{quoted(name)} could be {choices}; {advice}")
    raise QuestionError(_not_found(ontology, name, lisp_key(name)))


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


class QuestionNames:
    """The names in one question, where position gives the kind and a name need not be known."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self._unknown: dict[str, str] = {}

    def key(self, name: str, kind: Kind) -> str:
        names = self.ontology.store.names
        usual, exact = names.of_kind(kind).key_of(name), lisp_key(name)
        sigils = [sigil for sigil, kinds in KINDS_BY_SIGIL.items() if kind in kinds]
        tried = (usual, *(sigil + exact for sigil in sigils), exact, "--" + exact)
        key = next((key for key in tried if key == TOP == usual or key in names.first_spelling), None)
        if key is None:
            labelled = [key for key in keys_labelled(self.ontology, name) if sigil_of(key) in sigils]
            key = labelled[0] if len(labelled) == 1 else None
        if key is None:
            self._unknown.setdefault(usual, name)
        return key or usual

    def is_individual_only(self, name: str) -> bool:
        known = QuestionNames(self.ontology)
        return (
            known.key(name, Kind.INDIVIDUAL) not in known._unknown and known.key(name, Kind.CONCEPT) in known._unknown
        )

    def spelling(self, key: str) -> str:
        return self._unknown.get(key) or self.ontology.spelling(key)

    def notes(self) -> tuple[str, ...]:
        """One for each name that the knowledge base does not have."""
        return tuple(
            _not_found(self.ontology, name, lisp_key(name) if sigil_of(name) else key)
            for key, name in self._unknown.items()
        )


def _not_found(ontology: Ontology, name: str, key: str) -> str:
    similar = [ontology.quoted(other) for other in similar_keys(ontology, key)]
    advice = f"; did you mean {listed(similar, 'or')}?" if similar else ""
    return f"the knowledge base has no {quoted(name)}{advice}"
