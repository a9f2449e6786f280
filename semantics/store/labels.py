"""The labels of names like `HP_0001250`: what to show a reader, and what a reader may type."""

import re
from collections.abc import Callable, Iterable, Mapping

from ..logic.iris import COMMENT, LABEL, iri_of, is_anonymous, is_iri
from ..logic.literals import Literal
from ..logic.names import SIGILS, fold, usual_key
from .comments import doc_comment
from .ontology import Ontology
from .remarks import ALTERNATIVE_ID, EXACT_SYNONYM, PREFERRED_LABEL, SHORTHAND, Remark
from .unnamed_facts import UnnamedFact

_OPAQUE = re.compile(r"\d{3}|^\W*[^\W\d]{0,5}[-_:]?\d+$")
_LABELS = (LABEL, PREFERRED_LABEL)


def any_label(ontology: Ontology, key: str) -> str | None:
    """In the preferred language, if it has one in that. One in a foreign language is only for an opaque name."""
    labels = [remark for remark in ontology.told(Remark, "name", key) if remark.predicate in _LABELS]
    if len(labels) > 1:
        labels = ontology.by_language(labels)
    if not labels:
        return None
    readable = ("", "en", ontology.store.config.language.lower().partition("-")[0])
    is_foreign = labels[0].language.partition("-")[0] not in readable
    return None if is_foreign and not _OPAQUE.search(ontology.spelling(key)) else labels[0].text


def label_of(ontology: Ontology, key: str) -> str | None:
    """None if the name has no label, or speaks for itself."""
    if isinstance(key, UnnamedFact):
        written = key.written(lambda p: p if isinstance(p, Literal) else label_of(ontology, p) or ontology.spelling(p))
        return written[1:-1] if written != ontology.spelling(key) else None
    label = any_label(ontology, key)
    return label if label and label != (name := ontology.spelling(key)) and _OPAQUE.search(name) else None


def titled(name: str, labels: Mapping[str, str]) -> str:
    return f"{name} ({labels[name]})" if name in labels else name


def cited(ontology: Ontology, key: str) -> str:
    """For a message: in backquotes, with the label of an opaque id."""
    label = label_of(ontology, key) if is_iri(key) else None
    return ontology.quoted(key) + (f" ({label})" if label else "")


def all_labels(ontology: Ontology) -> list[Remark]:
    by_predicate = ontology.store.index.by(Remark, "predicate")
    return [remark for predicate in _LABELS for remark in by_predicate.get(predicate, ())]


def keys_labelled(ontology: Ontology, name: str, fits: Callable[[str], bool] = bool) -> list[str]:
    """Those whose label this is, or else whose other id, or else whose exact synonym. `_` may stand for a space."""
    wanted = _loosely(name)
    by_predicate = ontology.store.index.by(Remark, "predicate")
    for predicates in (_LABELS, (SHORTHAND, ALTERNATIVE_ID), (EXACT_SYNONYM,)):
        remarks = (remark for predicate in predicates for remark in by_predicate.get(predicate, ()))
        if found := [remark for remark in remarks if _loosely(remark.text) == wanted and fits(remark.name)]:
            as_typed = [remark for remark in found if remark.text == name]
            return ontology.in_order({remark.name for remark in as_typed or found})
    return []


def _loosely(text: str) -> str:
    return fold(text).replace("_", " ").replace(":", " ")


def iris_for(ontology: Ontology, keys: Iterable[str]) -> dict[str, str]:
    """From short name to IRI, for those of the keys that have one."""
    named = {key for key in keys if is_iri(key) and not isinstance(key, Literal) and not is_anonymous(key)}
    return {ontology.spelling(key): iri_of(key) for key in ontology.in_order(named)}


def terms_spelt(ontology: Ontology, names: Iterable[str]) -> list[str]:
    """The IRIs behind the short names in a result, for `iris_for` and `labels_for`."""
    if not ontology.store.has_owl:
        return []
    found = ((name, ontology.short_names.key(usual_key(kind, name))) for name in set(names) for kind in SIGILS)
    return [key for name, key in found if key and ontology.spelling(key) == name]


def labels_for(ontology: Ontology, keys: Iterable[str]) -> dict[str, str]:
    """By spelling, for those of the names that need one."""
    labelled = ((key, label_of(ontology, key)) for key in ontology.in_order(set(keys)))
    return {ontology.spelling(key): label for key, label in labelled if label}


def documentation(ontology: Ontology, key: str) -> str:
    """The comment at a name's declaration, or in OWL its definition or comment."""
    declaring = [head.statement for head in ontology.heads(key) if head.mention.role.declares]
    own = [statement for statement in declaring[:8] if not statement.file.notation.is_owl]
    if comment := next(filter(None, map(doc_comment, own)), ""):
        return comment
    comments = [remark for remark in ontology.remarks(key) if remark.heading == "comment"]
    in_best_language = [remark for remark in comments if remark.language == comments[0].language]
    definitions = [remark for remark in in_best_language if remark.predicate != COMMENT]
    return (definitions or comments)[0].text if comments else ""
