"""Whether a finite interpretation satisfies the axioms. Every "no" of the model finder rests on this alone.

Each axiom is evaluated as section 2.3 of OWL 2's direct semantics states it. Invariant: True is said only of a model;
what cannot be told raises `Undecided`.
"""

from collections.abc import Iterable
from itertools import combinations

from ...logic import axioms as ax
from ...logic import concepts as c
from ...logic.iris import TOP_PROPERTIES, is_iri
from .interpretation import Denotations, Effort, Rows, Undecided, image
from .rules import Rule, unmet_conclusions
from .vocabulary import Vocabulary


def is_model(meaning: Denotations, vocabulary: Vocabulary, effort: Effort) -> bool:
    if not _is_well_formed(meaning, vocabulary):
        return False
    for axiom in vocabulary.axioms:
        effort.budget.tick()
        if isinstance(axiom, Rule):
            if any(unmet_conclusions(axiom, meaning, effort)):
                return False
        elif not holds(axiom, meaning):
            return False
    return True


def _is_well_formed(meaning: Denotations, vocabulary: Vocabulary) -> bool:
    objects, data = meaning.world.objects, meaning.data
    if not objects or objects & data or data.bit_count() != len(meaning.elements_by_value):
        return False
    for key, rows in meaning.world.relations.items():
        allowed = data if key in vocabulary.data_properties else objects if is_iri(key) else objects | data
        if any(not objects >> source & 1 or row & ~allowed for source, row in rows.items()):
            return False
    return all(objects >> element & 1 for element in meaning.world.individuals.values())


def holds(axiom: ax.Axiom, meaning: Denotations) -> bool:
    """For all but keys and rules."""
    extension = meaning.extension
    match axiom:
        case ax.SubClassOf():
            return not extension(axiom.child) & ~extension(axiom.parent)
        case ax.EquivalentClasses():
            return len(set(map(extension, axiom.concepts))) <= 1
        case ax.DisjointClasses():
            return _are_disjoint(map(extension, axiom.concepts))
        case ax.DisjointUnion():
            is_union = extension(axiom.name) == extension(c.Or(axiom.concepts))
            return is_union and _are_disjoint(map(extension, axiom.concepts))
        case ax.ClassAssertion():
            return meaning.is_in(meaning.element(axiom.individual), axiom.concept)
        case ax.PropertyAssertion() | ax.NegativePropertyAssertion():
            fillers = meaning.rows(axiom.role).get(meaning.element(axiom.subject), 0)
            return bool(fillers & meaning.singleton(axiom.value)) == isinstance(axiom, ax.PropertyAssertion)
        case ax.SameIndividual():
            return len(set(map(meaning.element, axiom.individuals))) <= 1
        case ax.DifferentIndividuals():
            return len(set(map(meaning.element, axiom.individuals))) == len(axiom.individuals)
    return _holds_of_relations(axiom, meaning)


def _holds_of_relations(axiom: ax.Axiom, meaning: Denotations) -> bool:
    rows = meaning.rows
    match axiom:
        case ax.SubPropertyOf():
            lower = axiom.child.roles if isinstance(axiom.child, ax.Chain) else (axiom.child,)
            return axiom.parent in TOP_PROPERTIES or _is_within(_composed(map(rows, lower)), rows(axiom.parent))
        case ax.EquivalentProperties():
            return all(_are_equal(rows(axiom.roles[0]), rows(role)) for role in axiom.roles)
        case ax.DisjointProperties():
            return not any(_overlap(rows(one), rows(other)) for one, other in combinations(axiom.roles, 2))
        case ax.InverseProperties():
            return _are_equal(rows(axiom.roles[0]), meaning.converse(axiom.roles[1]))
        case ax.PropertyDomain():
            members = meaning.extension(axiom.concept)
            return all(members >> source & 1 for source, row in rows(axiom.role).items() if row)
        case ax.PropertyRange():
            members = meaning.fillers(axiom.role, axiom.concept)
            return not any(row & ~members for row in rows(axiom.role).values())
        case ax.Characteristic():
            return _has_trait(axiom.role, axiom.trait, meaning)
    raise Undecided


def _has_trait(role: c.Role, trait: ax.Trait, meaning: Denotations) -> bool:
    rows = meaning.rows(role)
    match trait:
        case ax.Trait.FUNCTIONAL:
            return all(row.bit_count() <= 1 for row in rows.values())
        case ax.Trait.INVERSE_FUNCTIONAL:
            return _are_disjoint(rows.values())
        case ax.Trait.REFLEXIVE:
            return meaning.extension(c.HasSelf(role)) == meaning.world.objects
        case ax.Trait.IRREFLEXIVE:
            return not meaning.extension(c.HasSelf(role))
        case ax.Trait.SYMMETRIC:
            return _is_within(rows, meaning.converse(role))
        case ax.Trait.ASYMMETRIC:
            return not _overlap(rows, meaning.converse(role))
        case ax.Trait.TRANSITIVE:
            return _is_within(_composed([rows, rows]), rows)


def _are_disjoint(sets: Iterable[int]) -> bool:
    seen = 0
    for members in sets:
        if seen & members:
            return False
        seen |= members
    return True


def _composed(chain: Iterable[Rows]) -> Rows:
    composed, *rest = chain
    for step in rest:
        images = {row: image(step, row) for row in set(composed.values())} if step else {}
        composed = {source: images.get(row, 0) for source, row in composed.items()}
    return composed


def _is_within(lower: Rows, upper: Rows) -> bool:
    return not any(row & ~upper.get(source, 0) for source, row in lower.items())


def _are_equal(one: Rows, other: Rows) -> bool:
    return _is_within(one, other) and _is_within(other, one)


def _overlap(one: Rows, other: Rows) -> bool:
    return any(row & other.get(source, 0) for source, row in one.items())
