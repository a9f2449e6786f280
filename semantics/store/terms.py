"""The ways of naming a term of OWL other than by its short name or its label: an IRI, a CURIE, a former id."""

import re

from ..logic.axioms import Prefix
from ..logic.iris import BOTTOM, OBO, STANDARD_PREFIXES, is_iri, term
from ..logic.names import SIGILS, TOP, Kind, fold
from .ontology import Ontology
from .remarks import ALTERNATIVE_ID, DEPRECATED, Remark
from .told import Declared

_IN_BRACKETS = re.compile(r"<([^<>]*:[^<>]*)>")
_IN_QUOTES = re.compile(r"'(.+)'", re.S)


def unquoted(name: str) -> str | None:
    """What stands between single quotes, if the name is written so."""
    match = _IN_QUOTES.fullmatch(name)
    return match and re.sub(r"\\(.)", r"\1", match[1])


def readings(ontology: Ontology, name: str) -> list[str]:
    """The keys that an IRI or a CURIE may stand for, known or not. Files may give one prefix several namespaces."""
    if match := _IN_BRACKETS.fullmatch(name):
        return [term(match[1])]
    prefix, colon, rest = name.partition(":")
    if not colon:
        return []
    declared = (stated.axiom for stated in ontology.store.index.stated(Prefix))
    namespaces = sorted({axiom.namespace for axiom in declared if axiom.name == prefix})
    namespaces += [STANDARD_PREFIXES[prefix]] if prefix in STANDARD_PREFIXES else []
    iris = [*(namespace + rest for namespace in namespaces), name, f"{OBO}{prefix}_{rest}"]
    return list(dict.fromkeys(map(term, iris)))


def terms_written(ontology: Ontology, name: str) -> list[str]:
    """The terms of the knowledge base that an IRI or a CURIE stands for."""
    keys = readings(ontology, name)
    known = [key for key in keys if key in (TOP, BOTTOM) or ontology.is_mentioned(key) or _is_described(ontology, key)]
    return known or [key for key in keys if ontology.store.has_owl and ontology.symbols.statements(key)]


def kinds_of(ontology: Ontology, key: str) -> list[Kind]:
    """Of an IRI, without the cost of the symbol table."""
    if key in (TOP, BOTTOM):
        return [Kind.CONCEPT]
    return ontology.short_names.kinds(key) or [entry.kind for entry in ontology.unordered(Declared, "name", key)]


def auxiliary_terms(ontology: Ontology, name: str) -> list[str]:
    """The annotation properties and datatypes with this last part. They claim no short name, as no logic uses them."""
    declared = {entry.name for entry in ontology.store.index.all(Declared) if entry.kind not in SIGILS}
    alike = sorted(key for key in declared if is_iri(key) and fold(ontology.spelling(key)) == fold(name))
    return [key for key in alike if ontology.spelling(key) == name] or alike


def is_obsolete(ontology: Ontology, key: str) -> bool:
    remarks = ontology.unordered(Remark, "name", key)
    return any(remark.predicate == DEPRECATED and remark.text in ("true", "1") for remark in remarks)


def merged_into(ontology: Ontology, key: str) -> str:
    """OBO's `alt_id` leaves an obsolete stub behind. Whoever types its id means the term that took it over."""
    if not is_iri(key) or not is_obsolete(ontology, key):
        return key
    name = ontology.spelling(key)
    ids = ontology.unordered(Remark, "predicate", ALTERNATIVE_ID)
    heirs = {remark.name for remark in ids if remark.text.replace(":", "_") == name}
    return heirs.pop() if len(heirs) == 1 else key


def _is_described(ontology: Ontology, key: str) -> bool:
    return ontology.has(Declared, "name", key) or ontology.has(Remark, "name", key)
