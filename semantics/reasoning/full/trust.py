"""The axioms that are kept from rustdl, since its yes is taken unchecked. Withholding one can only lose a yes."""

from collections import defaultdict
from collections.abc import Callable, Iterable

from ...logic import axioms as ax
from ...logic.concepts import Concept, Counted, parts_of, relation_of
from ...logic.extras import Implication
from ...logic.iris import is_iri
from ...logic.names import Sort, is_local
from ...logic.signature import signature

# It builds a node for each filler that is counted, and panics at a count beyond 32 bits.
_LARGEST_COUNT = 1000
_ONE_AT_MOST = (ax.Trait.FUNCTIONAL, ax.Trait.INVERSE_FUNCTIONAL)


def is_trusted(axiom: ax.Axiom) -> bool:
    if isinstance(axiom, Implication):  # It is beyond OWL.
        return False
    if isinstance(axiom, ax.SubPropertyOf | ax.EquivalentProperties):
        # Once `d` has a subproperty, 0.4.42 takes "whatever has the value 0 for `d` is a B" to hold of any value.
        return axiom.sort is not Sort.DATA_PROPERTY
    parts = (part for concept in _concepts_of(axiom) for part in parts_of(concept))
    return not any(isinstance(part, Counted) and part.number > _LARGEST_COUNT for part in parts)


def without_conflicts(axioms: list[ax.Axiom], facts: Callable[[], Iterable[tuple[str, str, str]]]) -> list[ax.Axiom]:
    """Two names of our own for one functional relation are a fault, whereas rustdl would take them for the same."""
    limits = [axiom for axiom in axioms if isinstance(axiom, ax.Characteristic) and axiom.trait in _ONE_AT_MOST]
    limited = {(relation_of(axiom.role), axiom.trait is ax.Trait.INVERSE_FUNCTIONAL): axiom for axiom in limits}
    has_own_names = limited and any(
        not is_iri(key) for a in axioms for key, sort in signature(a) if sort is Sort.INDIVIDUAL
    )
    values: defaultdict[tuple[ax.Axiom, str], set[str]] = defaultdict(set)
    for relation, subject, value in facts() if has_own_names else ():
        for is_backwards, (start, end) in ((False, (subject, value)), (True, (value, subject))):
            if (limit := limited.get((relation, is_backwards))) and not is_local(end):
                values[limit, start].add(end)
    in_conflict = {limit for (limit, _), ends in values.items() if len(ends) > 1 and not all(map(is_iri, ends))}
    return [axiom for axiom in axioms if axiom not in in_conflict]


def _concepts_of(axiom: ax.Axiom) -> tuple[Concept, ...]:
    match axiom:
        case ax.SubClassOf():
            return axiom.child, axiom.parent
        case ax.EquivalentClasses() | ax.DisjointClasses() | ax.DisjointUnion():
            return axiom.concepts
        case ax.ClassAssertion() | ax.PropertyEnd():
            return (axiom.concept,)
    return ()
