"""What to show a reader for a name like `HP_0001250`."""

import re

from .axioms import Annotation
from .ontology import Ontology

_OPAQUE = re.compile(r"\d{3}|^\W*[^\W\d]{0,5}[-_:]?\d+$")


def label_of(ontology: Ontology, key: str) -> str | None:
    """None if the name has no label, or speaks for itself."""
    labels = (note.text for note in ontology.axioms(Annotation, "name", key) if note.label == "label")
    label = next(labels, None)
    return label if label and _OPAQUE.search(ontology.spelling(key)) else None
