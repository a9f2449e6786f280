"""SHACL's shapes are individuals to OWL, but they describe data, and are no part of what an ontology is about."""

from .ontology import Ontology
from .told import Instance

_SHACL = "<http://www.w3.org/ns/shacl#"


def is_of_shacl(key: object) -> bool:
    return isinstance(key, str) and key.startswith(_SHACL)


def shapes_in(ontology: Ontology) -> set[str]:
    by_concept = ontology.store.index.by(Instance, "parent") if ontology.store.has_owl else {}
    return {link.child for concept, links in by_concept.items() if is_of_shacl(concept) for link in links}
