"""The labels of names like `HP_0001250`: what to show a reader, and what a reader may type."""

import re
from collections.abc import Iterable, Mapping

from ..logic.axioms import Annotation
from ..logic.names import fold
from .ontology import Ontology

_OPAQUE = re.compile(r"\d{3}|^\W*[^\W\d]{0,5}[-_:]?\d+$")


def label_of(ontology: Ontology, key: str) -> str | None:
    """None if the name has no label, or speaks for itself."""
    labels = (note.text for note in ontology.axioms(Annotation, "name", key) if note.label == "label")
    label = next(labels, None)
    return label if label and _OPAQUE.search(ontology.spelling(key)) else None


def titled(name: str, labels: Mapping[str, str]) -> str:
    return f"{name} ({labels[name]})" if name in labels else name


def keys_labelled(ontology: Ontology, name: str) -> list[str]:
    """Those whose label, or else whose synonym, this is. `_` may stand for a space."""
    wanted = fold(name).replace("_", " ")
    by_label = ontology.store.axioms.by(Annotation, "label")
    for label in ("label", "synonym"):
        if keys := {note.name for note in by_label.get(label, ()) if fold(note.text).replace("_", " ") == wanted}:
            return sorted(keys)
    return []


def labels_for(ontology: Ontology, keys: Iterable[str]) -> dict[str, str]:
    """By spelling, for those of the names that need one."""
    return {ontology.spelling(key): label for key in sorted(set(keys)) if (label := label_of(ontology, key))}
