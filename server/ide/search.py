"""Finds names by a part of them."""

from collections.abc import Iterable, Iterator
from itertools import chain

from ...semantics.logic.axioms import Annotation
from ...semantics.logic.names import TOP, fold, without_sigil
from ...semantics.store.ontology import Ontology

_SIGILS = ("££", "£", "&", "$", "§", "--", "")
_MOST_SORTED = 2000


def matching(ontology: Ontology, typed: str) -> Iterator[str]:
    """Keys: those that begin with the word, shortest first; then those that hold it; then those whose label does."""
    word, keys = fold(without_sigil(typed + " ")[:-1]), ontology.symbols.keys()
    is_folded = not any(file.notation.stands_alone for file in ontology.store.files.values())
    folded = str if is_folded else fold  # The names of a net keep their case.
    found = [key for key in keys if word in (key if is_folded else fold(key))] if word else list(keys)
    found += [TOP] if word in TOP and TOP not in keys else []
    if len(found) <= _MOST_SORTED:
        found.sort()
    found.sort(key=len)
    beginnings = tuple(sigil + word for sigil in _SIGILS)
    labels = ontology.store.axioms.by(Annotation, "label").get("label", ()) if word else ()
    seen: set[str] = set()
    for key in chain((key for key in found if folded(key).startswith(beginnings)), found, _labelled(labels, word)):
        # A local key goes on after the name, with its scope.
        if key not in seen and ("\n" not in key or word in fold(key.partition("\n")[0])):
            seen.add(key)
            yield key


def _labelled(labels: Iterable[Annotation], word: str) -> Iterator[str]:
    fitting = [(len(label.text), label.name) for label in labels if word in label.text.lower()]
    yield from (key for _, key in sorted(fitting))
