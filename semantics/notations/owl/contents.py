"""One ontology as the writers of OWL take it: each axiom once, in an order that depends on nothing but the axioms."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, get_args

from ...logic import axioms as ax
from ...logic.canonical import canonical
from ...logic.concepts import relation_of
from ...logic.iris import STANDARD_PREFIXES, anonymous, is_anonymous
from ...logic.values import parts_within

_BLANK_NODE = re.compile(r"<urn:ontolens:unnamed:[^>]*>")
_RANKS = {
    kind: rank
    for rank, kind in enumerate((ax.Declaration, ax.AnnotationAssertion, ax.EquivalentClasses, *get_args(ax.OwlAxiom)))
    if rank < 3 or kind not in (ax.Declaration, ax.AnnotationAssertion, ax.EquivalentClasses)
}


@dataclass
class Contents:
    prefixes: dict[str, str] = field(default_factory=lambda: dict(STANDARD_PREFIXES))
    id: ax.OntologyId = ax.OntologyId("")  # noqa: RUF009
    has_header: bool = False
    """Some file calls itself an ontology, if only one without an IRI."""
    imports: list[str] = field(default_factory=list)
    annotations: list[ax.Annotation] = field(default_factory=list)
    axioms: list[ax.OwlAxiom] = field(default_factory=list)
    """Sorted by `subject_of`, and canonical but for `_keeping_order`. Anonymous individuals are labelled `b1`, `b2`…"""
    triples: list[ax.Triple] = field(default_factory=list)


def contents_of(stated: Iterable[ax.Axiom]) -> Contents:
    """Of several ids, or several namespaces for one prefix, the first holds."""
    contents, prefixes = Contents(), {}
    rest: dict[Any, Any] = {}
    for axiom in stated:
        if isinstance(axiom, ax.Prefix):
            prefixes.setdefault(axiom.name, axiom.namespace)
        elif isinstance(axiom, ax.OntologyId):
            contents.has_header = True
            contents.id = ax.OntologyId(contents.id.iri or axiom.iri, contents.id.version or axiom.version)
        elif isinstance(axiom, ax.Import):
            contents.imports.append(axiom.iri)
        else:
            key = canonical(axiom)
            kept = _keeping_order(axiom, key)
            if (other := rest.setdefault(key, kept)) is not kept and other != kept:
                rest[key] = min(kept, other, key=repr)
    contents.prefixes = dict(sorted((contents.prefixes | prefixes).items()))
    contents.imports = sorted(set(contents.imports))
    for axiom in _in_order(rest.values()):
        if isinstance(axiom, ax.OntologyAnnotation):
            contents.annotations.append(axiom.annotation)
        elif isinstance(axiom, ax.Triple):
            contents.triples.append(axiom)
        else:
            contents.axioms.append(axiom)
    return contents


def subject_of(axiom: ax.Axiom) -> str:
    """The term under which Protégé would show the axiom; empty for a general inclusion, a rule and the like."""
    match axiom:
        case ax.AnnotationAssertion() | ax.PropertyAssertion() | ax.NegativePropertyAssertion() | ax.Triple():
            return axiom.subject
        case ax.SubPropertyOf(ax.Chain(), parent):
            return relation_of(parent)
        case ax.EquivalentClasses(operands) | ax.DisjointClasses(operands) | ax.InverseProperties(operands):
            first = operands[0] if operands else ""
        case ax.EquivalentProperties(operands) | ax.DisjointProperties(operands):
            first = operands[0] if operands else ""
        case ax.SameIndividual(operands) | ax.DifferentIndividuals(operands):
            first = operands[0] if operands else ""
        case _:
            first = next(iter(axiom), "")
    return first if isinstance(first, str) else ""


def _keeping_order(axiom: Any, in_canonical_form: Any) -> Any:
    """The order of a rule's atoms and of two inverses means nothing, but authors choose it, and Protégé keeps it."""
    if type(axiom) is ax.SwrlRule:
        body, head = (tuple(dict.fromkeys(map(canonical, atoms))) for atoms in (axiom.body, axiom.head))
        return in_canonical_form._replace(body=body, head=head)
    if type(axiom) is ax.InverseProperties:
        return in_canonical_form._replace(roles=axiom.roles)
    return in_canonical_form


def _in_order(axioms: Iterable[Any]) -> list[Any]:
    """The labels of blank nodes are arbitrary, so they play no part in the order, and are then given afresh by it."""
    rows = []
    for axiom in axioms:
        text, subject = repr(axiom), subject_of(axiom)
        masked = _BLANK_NODE.sub("_", text)
        rank = _RANKS.get(type(axiom), len(_RANKS) + 3)
        rows.append((("~" if not subject or is_anonymous(subject) else subject, rank, masked), masked != text, axiom))
    rows.sort(key=lambda row: row[0])
    labels: dict[str, str] = {}
    for _, has_blank_nodes, axiom in rows:
        for part in parts_within(axiom) if has_blank_nodes else ():
            if type(part) is str and is_anonymous(part) and part not in labels:
                labels[part] = anonymous("", f"b{len(labels) + 1}")
    return [_with_labels(axiom, labels) if has_blank_nodes else axiom for _, has_blank_nodes, axiom in rows]


def _with_labels(axiom: Any, labels: dict[str, str]) -> Any:
    relabelled = _relabelled(axiom, labels)
    return _keeping_order(relabelled, canonical(relabelled))


def _relabelled(value: Any, labels: dict[str, str]) -> Any:
    if isinstance(value, tuple):
        return tuple.__new__(type(value), [_relabelled(part, labels) for part in value])
    return labels.get(value, value) if type(value) is str else value
