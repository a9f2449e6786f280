"""Finds names by a part of them."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import chain
from operator import contains

from ...semantics.logic.iris import is_iri
from ...semantics.logic.names import TOP, fold, without_sigil
from ...semantics.store.labels import all_labels
from ...semantics.store.ontology import Ontology
from ...semantics.store.remarks import EXACT_SYNONYM, Remark

_SIGILS = ("££", "£", "&", "$", "§", "--", "")
_MOST_SORTED = 2000
_BEFORE_LAST_PART = re.compile(r".*[:/#;]")


def matching(ontology: Ontology, typed: str) -> Iterator[str]:
    """Keys: those that begin with the word, shortest first; then those that hold it; then the terms of OWL."""
    word, keys = fold(without_sigil(typed + " ")[:-1]), ontology.symbols.keys()
    if ontology.store.has_owl:
        own = _own_names(ontology, word, {key for key in keys if not is_iri(key)})
        return chain(own, filter(is_iri, matching_terms(ontology, word)))
    return _own_names(ontology, word, keys)


def matching_terms(ontology: Ontology, typed: str) -> Iterator[str]:
    """Terms of OWL, by a part of a CURIE, an IRI, a label or an exact synonym. Those that begin with it come first."""
    word, name = typed.strip("'<>").lower(), ontology.short_names.last_part
    ending = _BEFORE_LAST_PART.sub("", word)
    # `CL:00` begins `CL_0000001`, and so does `obo:CL_00`. `obo:` alone could be followed by anything.
    forms = dict.fromkeys((word.replace(":", "_"), ending))
    keys = list(filter(is_iri, ontology.symbols.keys()))
    seen: set[str] = set()

    def by_id(fits: Callable[[str, str], bool]) -> Iterator[str]:
        for form in forms:
            found = [key for key in keys if form in key.lower()]
            found.sort(key=lambda key: (len(key), key))
            yield from (key for key in found if fits(name(key).lower(), form))

    def by_text(remarks: Iterable[Remark], fits: Callable[[str, str], bool]) -> Iterator[str]:
        found = [(len(r.value), r.name) for r in remarks if word in r.value.lower() and fits(r.text.lower(), word)]
        yield from (key for _, key in sorted(found))

    labels = all_labels(ontology) if word else []
    synonyms = ontology.unordered(Remark, "predicate", EXACT_SYNONYM) if word else []
    top = [TOP] if "thing".startswith(ending) else []
    beginning = chain(by_id(str.startswith), by_text(labels, str.startswith), top)
    for key in chain(beginning, by_text(labels, contains), by_id(contains), by_text(synonyms, contains)):
        if key not in seen:
            seen.add(key)
            yield key


def _own_names(ontology: Ontology, word: str, keys: Collection[str]) -> Iterator[str]:
    is_folded = not any(file.notation.stands_alone for file in ontology.store.files.values())
    folded = str if is_folded else fold  # The names of a net keep their case.
    found = [key for key in keys if word in (key if is_folded else fold(key))] if word else list(keys)
    found += [TOP] if word in TOP and TOP not in keys else []
    if len(found) <= _MOST_SORTED:
        found.sort()
    found.sort(key=len)
    beginnings = tuple(sigil + word for sigil in _SIGILS)
    seen: set[str] = set()
    for key in chain((key for key in found if folded(key).startswith(beginnings)), found):
        # A local key goes on after the name, with its scope.
        if key not in seen and ("\n" not in key or word in fold(key.partition("\n")[0])):
            seen.add(key)
            yield key
