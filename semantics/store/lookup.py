"""From a name as a person types it in a question to its key."""

from collections.abc import Callable, Collection, Iterable

from ...grammars.similar import nearest
from ...grammars.syntax import quoted
from ..base.errors import QuestionError
from ..base.wording import listed
from ..logic.iris import BOTTOM, iri_of, is_built_in, is_iri
from ..logic.names import KINDS_BY_SIGIL, SIGILS, TOP, Kind, fold, is_datum_constant, lisp_key, sigil_of, without_sigil
from .labels import all_labels, keys_labelled
from .ontology import Ontology
from .terms import auxiliary_terms, kinds_of, merged_into, readings, terms_written, unquoted

Names = str | Iterable[str]
"""One name or several."""

_ALL_SIGILS = ("££", "£", "&", "$", "§", "--", "&&", "")


def matching_keys(ontology: Ontology, name: str) -> list[str]:
    """A sigil may be left off. An IRI, a CURIE, another id, a label or an exact synonym stands for its term."""
    if not ontology.store.has_owl:
        return _keys_named(ontology, name) or keys_labelled(ontology, name)
    if label := unquoted(name):
        return keys_labelled(ontology, label) or _keys_named(ontology, name) or _keys_named(ontology, label)
    found = terms_written(ontology, name) or _keys_named(ontology, name) or auxiliary_terms(ontology, name)
    return [merged_into(ontology, key) for key in found] or keys_labelled(ontology, name)


def _keys_named(ontology: Ontology, name: str) -> list[str]:
    names = ontology.store.names
    exact = lisp_key(name)
    if exact == TOP or ontology.is_mentioned(_meant(ontology, exact)):
        return [_meant(ontology, exact)]
    bare = [names.of_kind(kind).key_of(name) for kind in (Kind.CONCEPT, Kind.INDIVIDUAL, Kind.RELATION)]
    if sigil_of(name):
        # In the description logic `$24.00/hour` is a constant, and its `$` no sigil.
        return [key for key in dict.fromkeys(bare) if ontology.is_mentioned(key) and ontology.spelling(key) == name]
    tried = (_meant(ontology, key) for key in (*bare, *(sigil + exact for sigil in _ALL_SIGILS)))
    known = list(filter(ontology.is_mentioned, tried))
    as_typed = [key for key in known if ontology.spelling(key) == name]
    found = list(dict.fromkeys(as_typed or known)) or ([TOP] if fold(name) in ("entity", "thing") else [])
    if not found and ":" in name:  # OBO writes `HP:0001250`.
        found = _keys_named(ontology, name.replace(":", "_"))
    return found


def _meant(ontology: Ontology, key: str) -> str:
    """The IRI whose short name has this key, if there is one."""
    return (ontology.store.has_owl and ontology.short_names.key(key)) or key


def _sigil(ontology: Ontology, key: str) -> str:
    kinds = ontology.short_names.kinds(key) if is_iri(key) else []
    return SIGILS[kinds[0]] if kinds else sigil_of(key)


def find_key(ontology: Ontology, name: str) -> str:
    keys = matching_keys(ontology, name)
    if len(keys) == 1:
        return keys[0]
    raise _ambiguity(ontology, name, keys) if keys else QuestionError(_not_found(ontology, name, lisp_key(name)))


def _ambiguity(ontology: Ontology, name: str, keys: list[str]) -> QuestionError:
    def choice(key: str) -> str:
        if is_iri(key) and not ontology.short_names.kinds(key):
            return f"`<{iri_of(key)}>`"
        return f"`{_sigil(ontology, key) * needs_sigils}{without_sigil(ontology.spelling(key))}`"

    names = {fold(without_sigil(ontology.spelling(key))) for key in keys}
    needs_sigils = len(names) < len(keys) or not all(map(is_iri, keys))
    differ_in_sigil = needs_sigils and len({_sigil(ontology, key) for key in keys}) > 1
    advice = "add the sigil" if differ_in_sigil else "name one of them"
    return QuestionError(f"{quoted(name)} could be {listed(map(choice, keys), 'or')}; {advice}")


def find_keys(ontology: Ontology, names: Names) -> list[str]:
    return [find_key(ontology, name) for name in ([names] if isinstance(names, str) else names)]


def same_but_for_sigil(key: str) -> list[str]:
    return [other for sigil in _ALL_SIGILS if (other := sigil + without_sigil(key)) != key]


def similar_keys(ontology: Ontology, key: str, fits: Callable[[str], bool] = bool) -> list[str]:
    """Up to three known keys that this one may be a slip for, those that differ only in the sigil first."""
    known: Collection[str] = ontology.store.names.first_spelling
    if ontology.store.has_owl:
        known = {*known, *ontology.short_names.usual_keys()}
    found = [other for other in same_but_for_sigil(key) if other in known]
    for sigil in [sigil_of(key)] if sigil_of(key) else _ALL_SIGILS[:3]:
        found += nearest(sigil + without_sigil(key), known, most=12, ignoring=len(sigil))
    meant = (_meant(ontology, other) for other in found)
    return [other for other in dict.fromkeys(meant) if other != key and fits(other)][:3]


class QuestionNames:
    """The names in one question, where position gives the kind and a name need not be known."""

    def __init__(self, ontology: Ontology) -> None:
        self.ontology = ontology
        self._unknown: dict[str, str] = {}

    def key(self, name: str, kind: Kind) -> str:
        """Raises `QuestionError` if it could be several terms of this kind."""
        keys = self._candidates(name, kind)
        if len(keys) > 1:
            raise _ambiguity(self.ontology, name, keys)
        if keys:
            return merged_into(self.ontology, keys[0])
        if self.ontology.store.has_owl and name == "Nothing" and kind is Kind.CONCEPT:
            return BOTTOM
        written = readings(self.ontology, name) if self.ontology.store.has_owl else []
        key = written[0] if written else self.ontology.store.names.of_kind(kind).key_of(name)
        if not written or not is_built_in(key):
            self._unknown.setdefault(key, name)
        return key

    def _candidates(self, name: str, kind: Kind) -> list[str]:
        ontology = self.ontology

        def labelled(text: str) -> list[str]:
            return keys_labelled(ontology, text, lambda key: kind in kinds_of(ontology, key))

        if label := unquoted(name):
            return labelled(label) or self._named(name, kind) or self._named(label, kind)
        if ontology.store.has_owl and (terms := terms_written(ontology, name)):
            return [key for key in terms if kind in kinds_of(ontology, key)] or terms
        if kind is Kind.DATATYPE:
            return auxiliary_terms(ontology, name) or labelled(name)
        named = self._named(name, kind)
        return named or (self._named(name.replace(":", "_"), kind) if ontology.store.has_owl else []) or labelled(name)

    def _named(self, name: str, kind: Kind) -> list[str]:
        usual, exact = self.ontology.store.names.of_kind(kind).key_of(name), lisp_key(name)
        sigils = [sigil for sigil, kinds in KINDS_BY_SIGIL.items() if kind in kinds]
        tried = (usual, *(sigil + exact for sigil in sigils), exact, "--" + exact)
        meant = (_meant(self.ontology, key) for key in tried)
        return [key for key in meant if key == TOP == usual or self.ontology.is_mentioned(key)][:1]

    def is_individual_only(self, name: str) -> bool:
        return bool(self._candidates(name, Kind.INDIVIDUAL)) and not self._candidates(name, Kind.CONCEPT)

    def spelling(self, key: str) -> str:
        return self._unknown.get(key) or self.ontology.spelling(key)

    def notes(self) -> tuple[str, ...]:
        """One for each name that the knowledge base does not have."""
        return tuple(
            _not_found(self.ontology, name, lisp_key(name) if sigil_of(name) else key)
            for key, name in self._unknown.items()
            if not is_datum_constant(key)
        )


def _not_found(ontology: Ontology, name: str, key: str) -> str:
    similar = [ontology.quoted(other) for other in similar_keys(ontology, key)]
    if not similar and ontology.store.has_owl:
        labels = {remark.text for remark in all_labels(ontology)}
        similar = [f"`'{label}'`" for label in nearest(unquoted(name) or name, labels)]
    advice = f"; did you mean {listed(similar, 'or')}?" if similar else ""
    return f"the knowledge base has no {quoted(name)}{advice}"
