"""The axioms as sentences of the book's description logic, each about one name.

The structural reasoner and the writers of our own notations read these. An axiom of OWL, or a sentence that
uses the book's extensions, gives as much as the book can say of it, which is always entailed, and a `Loss` for each
part that it cannot.
"""

from collections.abc import Iterable, Iterator
from typing import NamedTuple, TypeVar

from ..logic import axioms as ax
from ..logic.book import weakened
from ..logic.concepts import Concept, Fills, InverseOf, OneOf, Or, conjuncts, is_data_range, parts_of
from ..logic.iris import BOTTOM
from ..logic.names import TOP, Sort
from ..logic.values import value
from .index import Index, entries_from, gives
from .statement import Statement
from .told import Instance, Subclass, alternatives, definitions_in


@value
class Sentence(NamedTuple):
    statement: Statement
    name: str
    concept: Concept
    atoms: tuple[str, ...]
    """All those in the concept."""
    constants: tuple[str, ...] = ()

    @property
    def is_strict(self) -> bool:
        """Whether the book's rules bind it: no atom is described in terms of itself, or defined twice."""
        return self.statement.file.notation.is_terminology

    @property
    def is_link(self) -> bool:
        """Whether it only puts one name under another. A cycle of those makes them all one."""
        return type(self.concept) is str and not self.is_strict


class Definition(Sentence):
    __slots__ = ()


class Inclusion(Sentence):
    __slots__ = ()


class Assertion(Sentence):
    __slots__ = ()


SENTENCES = (Definition, Inclusion, Assertion)
S = TypeVar("S", bound=Sentence)


def sentence(kind: type[S], statement: Statement, name: str, concept: Concept) -> S:
    if isinstance(concept, str):
        return kind(statement, name, concept, (concept,))
    parts = list(parts_of(concept))
    atoms = tuple({part: None for part in parts if isinstance(part, str)})
    constants = tuple({part.constant: None for part in parts if isinstance(part, Fills)})
    return kind(statement, name, concept, atoms, constants)


def sentence_of(statement: Statement) -> Sentence | None:
    """The one that a statement of the description logic states, or the first part of it that the book can say."""
    axioms = statement.axioms if statement.file.notation.is_terminology else ()
    found = (one for axiom in axioms for kind in SENTENCES for one in entries_from(kind, statement, axiom))
    return next((one for one in found if one.name != TOP), None)


def sides_of(statement: Statement) -> tuple[Concept, ...]:
    """The concepts of a sentence of the description logic, as they are written. An assertion has one."""
    match statement.axioms if statement.file.notation.is_terminology else ():
        case [ax.SubClassOf(child, parent)]:
            return child, parent
        case [ax.EquivalentClasses(concepts)]:
            return concepts
        case [ax.ClassAssertion(_, concept)]:
            return (concept,)
    return ()


def _as_far_as_possible(kind: type[S], statement: Statement, name: str, concept: Concept) -> list[S]:
    """OWL's conjuncts go one by one, so that leaving out a circular one costs no other."""
    if statement.is_in_book:
        return [sentence(kind, statement, name, concept)]
    parts = [part for part in conjuncts(weakened(concept, [])) if part != TOP or concept == TOP]
    if not parts and statement.file.notation.is_terminology:
        return [kind(statement, name, TOP, ())]  # It says nothing, but the editor finds what a line is about by it.
    return [sentence(kind, statement, name, part) for part in parts]


def _is_definition(statement: Statement, concept: Concept) -> bool:
    """Two equivalent names of OWL are each under the other, since neither is the one that is defined."""
    if statement.is_in_book:
        return True
    losses: list[str] = []
    weakened(concept, losses)
    return not losses and (concept == TOP or not isinstance(concept, str))


@gives(Inclusion, ax.SubClassOf)
def _inclusion(statement: Statement, axiom: ax.SubClassOf) -> Iterable[Inclusion]:
    child, parent, _ = axiom
    if type(child) is not str or child == BOTTOM:
        return ()
    if type(parent) is str and parent != BOTTOM:
        return (Inclusion(statement, child, parent, (parent,)),)
    return _as_far_as_possible(Inclusion, statement, child, parent)


@gives(Inclusion, ax.EquivalentClasses, ax.DisjointUnion)
def _half_definition(statement: Statement, axiom: ax.EquivalentClasses | ax.DisjointUnion) -> Iterator[Inclusion]:
    for name, concept in definitions_in(statement, axiom):
        if not statement.is_in_book:  # These stand even where the definition as a whole cannot be used.
            yield from _as_far_as_possible(Inclusion, statement, name, concept)
        # The book's rules bind only what a sentence says of its left side.
        if isinstance(concept, Or) and not statement.file.notation.is_terminology:
            members = (link for link in entries_from(Subclass, statement, axiom) if link.parent == name)
            yield from (sentence(Inclusion, statement, link.child, name) for link in members)


@gives(Definition, ax.EquivalentClasses)
def _definition(statement: Statement, axiom: ax.EquivalentClasses) -> Iterator[Definition]:
    for name, concept in definitions_in(statement, axiom):
        if _is_definition(statement, concept):
            exact = concept if statement.is_in_book else weakened(concept, [])
            yield sentence(Definition, statement, name, exact)


@gives(Assertion, ax.ClassAssertion)
def _assertion(statement: Statement, axiom: ax.ClassAssertion) -> Iterable[Assertion]:
    return _as_far_as_possible(Assertion, statement, axiom.individual, axiom.concept)


@gives(Assertion, ax.EquivalentClasses)
def _enumerated(statement: Statement, axiom: ax.EquivalentClasses) -> Iterator[Assertion]:
    if not statement.file.notation.is_terminology and any(isinstance(concept, OneOf) for concept in axiom.concepts):
        for link in entries_from(Instance, statement, axiom):
            yield sentence(Assertion, statement, link.child, link.parent)


@value
class Description(NamedTuple):
    """A statement from which more may follow than the told hierarchy says."""

    statement: Statement


@gives(Description, ax.SubClassOf, ax.ClassAssertion, ax.EquivalentClasses)
def _description(
    statement: Statement, axiom: ax.SubClassOf | ax.ClassAssertion | ax.EquivalentClasses
) -> Iterable[Description]:
    is_plain = not isinstance(axiom, ax.EquivalentClasses) and isinstance(axiom[0], str) and type(axiom[1]) is str
    return () if is_plain and not statement.file.notation.is_terminology else (Description(statement),)


def has_descriptions(index: Index) -> bool:
    """Without any, nothing can be inferred that is not told."""
    return bool(index.all(Description))


@value
class Loss(NamedTuple):
    """A part of an axiom that neither the book's sentences nor the entries of `told.py` say."""

    statement: Statement
    what: str
    """In the plural, for a count."""
    is_about_relations: bool = False


_WHOLLY_LOST: dict[type, tuple[str, bool]] = {
    ax.DisjointProperties: ("disjoint relations", True),
    ax.HasKey: ("keys", False),
    ax.SameIndividual: ("statements that individuals are the same", False),
    ax.DifferentIndividuals: ("statements that individuals differ", False),
    ax.NegativePropertyAssertion: ("negative facts", False),
    ax.SwrlRule: ("SWRL rules", False),
    ax.DisjointUnion: ("unions", False),
    ax.DatatypeDefinition: ("datatypes", True),
}
_TOLD_TRAITS = (ax.Trait.FUNCTIONAL, ax.Trait.INVERSE_FUNCTIONAL, ax.Trait.SYMMETRIC)


@gives(Loss, *_WHOLLY_LOST)
def _wholly_lost(statement: Statement, axiom: ax.Axiom) -> Iterable[Loss]:
    return (Loss(statement, *_WHOLLY_LOST[type(axiom)]),)


@gives(Loss, ax.SubClassOf, ax.EquivalentClasses, ax.ClassAssertion, ax.DisjointClasses)
def _lost_of_classes(statement: Statement, axiom: ax.Axiom) -> Iterable[Loss]:
    losses: list[str] = []
    match None if statement.is_in_book else axiom:
        case ax.SubClassOf(child, parent) if child == TOP != parent:
            losses.append("axioms about everything")
        case ax.SubClassOf(str(), concept) | ax.ClassAssertion(_, concept):
            weakened(concept, losses)
        case ax.EquivalentClasses() as equivalence if definitions := list(definitions_in(statement, equivalence)):
            for _, concept in definitions:
                weakened(concept, losses)
        case ax.SubClassOf() | ax.EquivalentClasses():
            losses.append("axioms about unnamed classes")
        case ax.DisjointClasses(concepts) if not all(isinstance(concept, str) for concept in concepts):
            losses.append("disjointness of unnamed classes")
    return [Loss(statement, what) for what in losses]


@gives(Loss, ax.SubPropertyOf, ax.EquivalentProperties, ax.InverseProperties, ax.Characteristic)
@gives(Loss, ax.PropertyDomain, ax.PropertyRange)
def _lost_of_relations(statement: Statement, axiom: ax.Axiom) -> Iterable[Loss]:
    match axiom:
        case ax.SubPropertyOf(ax.Chain()):
            what = "relation chains"
        case ax.Characteristic(_, trait) if trait not in _TOLD_TRAITS:
            what = f"{trait.value.lower()} relations"
        case ax.PropertyEnd(sort=Sort.ANNOTATION_PROPERTY):
            return ()
        case ax.PropertyEnd(_, concept) if is_data_range(concept):
            what = "datatypes"
        case ax.PropertyEnd(_, concept) if not all(map(alternatives, conjuncts(concept))):
            what = "complex domains and ranges"
        case _ if any(isinstance(part, InverseOf) for part in (*axiom, *getattr(axiom, "roles", ()))):
            what = "axioms about unnamed relations"
        case _:
            return ()
    return (Loss(statement, what, is_about_relations=True),)
