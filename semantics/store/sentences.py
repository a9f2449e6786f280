"""Makes the axioms for a sentence of the description logic, whichever notation it came from."""

from ..logic.axioms import Assertion, Axiom, Fact, Instance, Sentence, Subclass
from ..logic.concepts import Concept, Fills, conjuncts, parts_of
from ..logic.names import TOP, Literal, fold
from .statement import Statement


def sentence_axioms(kind: type[Sentence], statement: Statement, name: str, concept: Concept) -> tuple[Axiom, ...]:
    """The sentence, and its plain conjuncts again as links and facts."""
    link = Instance if kind is Assertion else Subclass
    if isinstance(concept, str):
        return kind(statement, name, concept, (concept,), ()), link(statement, name, concept, True)
    parts = list(parts_of(concept))
    atoms = tuple({part: None for part in parts if isinstance(part, str)})
    constants = tuple({part.constant: None for part in parts if isinstance(part, Fills)})
    axioms: list[Axiom] = [kind(statement, name, concept, atoms, constants)]
    for part in conjuncts(concept):
        if isinstance(part, str) and part != TOP:
            axioms.append(link(statement, name, part, True))
        elif isinstance(part, Fills) and kind is Assertion:
            axioms.append(Fact(statement, part.role, name, part.constant, None, True))
    return tuple(axioms)


def constant_for(value: str) -> str:
    """A datum of another notation is a constant here."""
    return "£" + fold(value) if isinstance(value, Literal) else value
