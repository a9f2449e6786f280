"""The axioms that are kept from rustdl, since its yes is taken unchecked. Withholding one can only lose a yes."""

from ...logic import axioms as ax
from ...logic.concepts import Concept, Counted, parts_of
from ...logic.extras import Implication
from ...logic.names import Sort

# It builds a node for each filler that is counted, and panics at a count beyond 32 bits.
_LARGEST_COUNT = 1000


def is_trusted(axiom: ax.Axiom) -> bool:
    if isinstance(axiom, Implication):  # It is beyond OWL.
        return False
    if isinstance(axiom, ax.SubPropertyOf | ax.EquivalentProperties):
        # Once `d` has a subproperty, 0.4.42 takes "whatever has the value 0 for `d` is a B" to hold of any value.
        return axiom.sort is not Sort.DATA_PROPERTY
    parts = (part for concept in _concepts_of(axiom) for part in parts_of(concept))
    return not any(isinstance(part, Counted) and part.number > _LARGEST_COUNT for part in parts)


def _concepts_of(axiom: ax.Axiom) -> tuple[Concept, ...]:
    match axiom:
        case ax.SubClassOf():
            return axiom.child, axiom.parent
        case ax.EquivalentClasses() | ax.DisjointClasses() | ax.DisjointUnion():
            return axiom.concepts
        case ax.ClassAssertion() | ax.PropertyEnd():
            return (axiom.concept,)
    return ()
