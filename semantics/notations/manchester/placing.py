"""Finds each axiom its place: a clause in the frame of a named entity, or a frame of its own.

The OWL API reads only frames whose subject is a name. An axiom that has no name to stand under is restated as another
that means the same, and that is counted.
"""

from collections import Counter
from typing import NamedTuple

from ...logic import axioms as ax
from ...logic import swrl
from ...logic.concepts import And, InverseOf, Role, relation_of
from ...logic.iris import iri_of
from ...logic.names import Sort
from .rendering import Renderer
from .rules import BUILT_INS

_INVERTED_TRAITS = {ax.Trait.FUNCTIONAL: ax.Trait.INVERSE_FUNCTIONAL, ax.Trait.INVERSE_FUNCTIONAL: ax.Trait.FUNCTIONAL}


class Place(NamedTuple):
    subject: tuple[str, Sort] | None
    """None for a frame of its own."""
    keyword: str
    parts: list[str]
    """To be joined by commas."""


def restated(axiom: ax.OwlAxiom, left_out: Counter[str]) -> ax.OwlAxiom | None:
    """The axiom, or one with the same meaning that has a place; None if there is none."""
    if isinstance(axiom, ax.Declaration | ax.SwrlRule) and axiom.annotations:
        left_out[f"annotations on {'rules' if isinstance(axiom, ax.SwrlRule) else 'declarations'}"] += 1
        axiom = axiom._replace(annotations=())
    if what := _unwritable(axiom):
        left_out[what] += 1
        return None
    if isinstance(axiom, ax.SubClassOf) and not isinstance(axiom.child, str) and not isinstance(axiom.parent, str):
        left_out["general inclusions (written as equivalences)"] += 1
        return ax.EquivalentClasses((axiom.child, And((axiom.child, axiom.parent))), axiom.annotations)
    turned = _turned(axiom)
    left_out["axioms about inverse properties (turned round)"] += turned != axiom
    return turned


def place_of(axiom: ax.OwlAxiom, text: Renderer) -> Place:
    """For a restated axiom that is neither a declaration nor an annotation."""
    concept, role = text.concept, text.role
    match axiom:
        case ax.SubClassOf(str(child), parent):
            return Place((child, Sort.CLASS), "SubClassOf:", [concept(parent)])
        case ax.SubClassOf(child, str(parent)):
            return Place((parent, Sort.CLASS), "SuperClassOf:", [concept(child)])
        case ax.EquivalentClasses((str(one), other)):
            return Place((one, Sort.CLASS), "EquivalentTo:", [concept(other)])
        case ax.DisjointClasses((str(one), other)):
            return Place((one, Sort.CLASS), "DisjointWith:", [concept(other)])
        case ax.EquivalentClasses(concepts) | ax.DisjointClasses(concepts):
            return Place(None, f"{type(axiom).__name__}:", [*map(concept, concepts)])
        case ax.DisjointUnion(name, concepts):
            return Place((name, Sort.CLASS), "DisjointUnionOf:", [*map(concept, concepts)])
        case ax.HasKey(str(name), roles, data_properties):
            return Place((name, Sort.CLASS), "HasKey:", [*map(role, (*roles, *data_properties))])
        case ax.DatatypeDefinition(name, data_range):
            return Place((name, Sort.DATATYPE), "EquivalentTo:", [concept(data_range)])
        case ax.SubPropertyOf(ax.Chain() as chain, str(parent), sort):
            return Place((parent, sort), "SubPropertyChain:", [text.chain(chain)])
        case ax.SubPropertyOf(str(child), parent, sort):
            return Place((child, sort), "SubPropertyOf:", [role(parent)])
        case ax.SubPropertyOf(InverseOf() as child, str(parent), sort):
            return Place((parent, sort), "SuperPropertyOf:", [role(child)])
        case ax.EquivalentProperties((str(one), other), sort):
            return Place((one, sort), "EquivalentTo:", [role(other)])
        case ax.DisjointProperties((str(one), other), sort):
            return Place((one, sort), "DisjointWith:", [role(other)])
        case ax.EquivalentProperties(roles) | ax.DisjointProperties(roles):
            return Place(None, f"{type(axiom).__name__}:", [*map(role, roles)])
        case ax.InverseProperties((str(one), other)):
            return Place((one, Sort.OBJECT_PROPERTY), "InverseOf:", [role(other)])
        case ax.PropertyEnd(str(name), end, sort):
            keyword = "Domain:" if isinstance(axiom, ax.PropertyDomain) else "Range:"
            is_any_iri = sort is Sort.ANNOTATION_PROPERTY and isinstance(end, str)
            return Place((name, sort), keyword, [f"<{iri_of(str(end))}>" if is_any_iri else concept(end)])
        case ax.Characteristic(str(name), trait, sort):
            return Place((name, sort), "Characteristics:", [trait.value])
        case ax.ClassAssertion(individual, described):
            return Place((individual, Sort.INDIVIDUAL), "Types:", [concept(described)])
        case ax.PropertyAssertion(link, subject, value) | ax.NegativePropertyAssertion(link, subject, value):
            denial = "not " if isinstance(axiom, ax.NegativePropertyAssertion) else ""
            return Place((subject, Sort.INDIVIDUAL), "Facts:", [f"{denial}{role(link)} {text.constant(value)}"])
        case ax.SameIndividual((one, other)):
            return Place((one, Sort.INDIVIDUAL), "SameAs:", [text.name(other)])
        case ax.DifferentIndividuals((one, other)):
            return Place((one, Sort.INDIVIDUAL), "DifferentFrom:", [text.name(other)])
        case ax.SameIndividual(individuals) | ax.DifferentIndividuals(individuals):
            return Place(None, f"{type(axiom).__name__}:", [*map(text.name, individuals)])
    assert isinstance(axiom, ax.SwrlRule)
    return Place(None, "Rule:", [text.rule(axiom)])


def _unwritable(axiom: ax.OwlAxiom) -> str | None:
    match axiom:
        case ax.HasKey(concept) if not isinstance(concept, str):
            return "keys of class expressions"
        case ax.SwrlRule(body, head) if not body or not head:
            return "rules with no body or no head"
        case ax.SwrlRule(body, head) if any(map(_looks_like_class_atom, (*body, *head))):
            return "rules with a custom built-in of one argument"
        case ax.HasKey(_, (), ()) | ax.DisjointUnion(_, ()) | ax.SubPropertyOf(ax.Chain(())):
            return "axioms with no operands"
    return "axioms with no operands" if type(axiom[0]) is tuple and not axiom[0] else None


def _looks_like_class_atom(atom: swrl.SwrlAtom) -> bool:
    return isinstance(atom, swrl.BuiltInAtom) and len(atom.arguments) < 2 and not atom.iri.startswith(BUILT_INS)


def _turned(axiom: ax.OwlAxiom) -> ax.OwlAxiom:
    """What an axiom about the inverse of a property says about the property."""
    match axiom:
        case ax.SubPropertyOf(ax.Chain((only,))):
            return _turned(axiom._replace(child=only))
        case ax.SubPropertyOf(ax.Chain(roles), InverseOf(parent)):
            return axiom._replace(child=ax.Chain(tuple(map(_inverse, reversed(roles)))), parent=parent)
        case ax.SubPropertyOf(InverseOf(child), InverseOf(parent)):
            return axiom._replace(child=child, parent=parent)
        case ax.InverseProperties((InverseOf(one), other)):
            return axiom._replace(roles=(one, _inverse(other)))
        case ax.PropertyEnd(InverseOf(name), concept, sort, annotations):
            kind = ax.PropertyRange if isinstance(axiom, ax.PropertyDomain) else ax.PropertyDomain
            return kind(name, concept, sort, annotations)
        case ax.Characteristic(InverseOf(name), trait):
            return axiom._replace(role=name, trait=_INVERTED_TRAITS.get(trait, trait))
        case ax.SwrlRule(body, head):
            return axiom._replace(body=tuple(map(_turned_atom, body)), head=tuple(map(_turned_atom, head)))
    return axiom


def _turned_atom(atom: swrl.SwrlAtom) -> swrl.SwrlAtom:
    if isinstance(atom, swrl.PropertyAtom) and isinstance(atom.role, InverseOf):
        return swrl.PropertyAtom(atom.role.relation, atom.value, atom.subject)
    return atom


def _inverse(role: Role) -> Role:
    return InverseOf(role) if isinstance(role, str) else relation_of(role)
