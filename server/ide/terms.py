"""What is told of a term of OWL, and how the editor names one."""

from collections.abc import Iterator
from typing import Any

from ...semantics.logic import axioms as ax
from ...semantics.logic.iris import BOTTOM, iri_of, is_anonymous, is_iri
from ...semantics.logic.names import Kind
from ...semantics.notations.owl.contents import subject_of
from ...semantics.notations.owl.notation import OwlNotation
from ...semantics.reasoning.showing import Shown
from ...semantics.store.labels import any_label, documentation, label_of
from ...semantics.store.ontology import Ontology
from ...semantics.store.statement import Stated
from ...semantics.store.terms import is_obsolete
from . import markdown as md

_MOST_AXIOMS = 12
_LONGEST_AXIOM = 400
_NOT_LOGICAL = (ax.Declaration, ax.AnnotationAssertion, ax.Triple)
_SYMMETRIC = (
    ax.EquivalentClasses,
    ax.DisjointClasses,
    ax.EquivalentProperties,
    ax.DisjointProperties,
    ax.InverseProperties,
    ax.SameIndividual,
    ax.DifferentIndividuals,
)
_LISTED = ("synonym", "alternative id", "shorthand", "replaced by")


def titled(ontology: Ontology, key: str) -> str:
    """The name, with its label if it says nothing by itself."""
    name, label = as_written(ontology, key), label_of(ontology, key)
    return f"{name} ({label})" if label else name


def as_written(ontology: Ontology, key: str) -> str:
    """The short name, but `HP:0001250` for someone who edits OBO, where the short name is nowhere to be seen."""
    name = "Nothing" if key == BOTTOM else ontology.spelling(key)
    for file in ontology.store.files.values() if is_iri(key) and "_" in name else ():
        if file.notation.name == "obo" and not file.is_dependency and isinstance(file.notation, OwlNotation):
            written = file.notation.write_term(file, key) or name
            return written if written.replace(":", "_") == name else name
    return name


def told_axioms(ontology: Ontology, key: str) -> list[Stated[ax.Axiom]]:
    """The logical ones in files of OWL that are about the term, in order."""
    found = [
        Stated(statement, axiom)
        for statement in ontology.symbols.statements(key)
        if statement.file.notation.is_owl
        for axiom in statement.axioms
        if type(axiom) not in _NOT_LOGICAL
        and (subject_of(axiom) == key or (isinstance(axiom, _SYMMETRIC) and key in axiom[0]))
    ]
    return sorted(found, key=lambda stated: (stated.statement.file.is_dependency, stated.statement.order))


def heading_sections(ontology: Ontology, key: str) -> Iterator[str]:
    name, label = as_written(ontology, key), any_label(ontology, key)
    kinds = [kind.value for kind in Kind if kind in ontology.standing(key).kinds]
    title = f"**{md.text(label)}** {md.code(name)}" if label and label != name else f"**{md.code(name)}**"
    yield " · ".join([title, *kinds, *["obsolete"] * is_obsolete(ontology, key)])
    if is_iri(key) and not is_anonymous(key):
        yield md.code(iri_of(key))


def told_sections(ontology: Ontology, key: str) -> Iterator[str]:
    yield md.text(documentation(ontology, key))
    remarks = ontology.remarks(key)
    texts = {heading: dict.fromkeys(r.text for r in remarks if r.heading == heading) for heading in _LISTED}
    yield "\n".join(f"- {heading}: {md.codes(values)}" for heading, values in texts.items() if values)
    shown = Shown(ontology)
    axioms = list(dict.fromkeys(_seen_from(key, axiom) for _, axiom in told_axioms(ontology, key)))
    lines = [_shortened(shown.axiom(axiom)) for axiom in axioms[:_MOST_AXIOMS]]
    if len(axioms) > _MOST_AXIOMS:
        lines.append(f"# and {len(axioms) - _MOST_AXIOMS:,} more")
    if lines:
        yield md.block("\n".join(lines), "owl-manchester")


def _seen_from(key: str, axiom: ax.Axiom) -> ax.Axiom:
    """With the term first where the order means nothing, so that an axiom stated both ways is shown once."""
    if not isinstance(axiom, _SYMMETRIC):
        return ax.without_annotations(axiom)
    operands = sorted(axiom[0], key=lambda operand: (operand != key, repr(operand)))
    plain: Any = ax.without_annotations(axiom)
    return plain._replace(**{plain._fields[0]: tuple(operands)})


def _shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_AXIOM else text[:_LONGEST_AXIOM] + " …"
