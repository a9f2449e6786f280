"""Two disjoint concepts in one conjunction, where that leaves nothing with a name empty: in an `ALL`, say."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from ....base.budget import Budget
from ....logic import axioms as ax
from ....logic.concepts import And, Concept, conjuncts
from ....logic.conjunctions import conjunctions_in
from ....logic.names import Kind
from ....logic.values import value
from ....store.index import gives
from ....store.labels import cited
from ....store.ontology import Ontology, separates
from ....store.places import of_entry
from ....store.statement import Statement, by_place
from ....store.told import Disjoint
from ...finding import Note
from ...rule import Findings
from ..taxonomy.disjointness_violation import RULE
from ..taxonomy.unsatisfiable import UNSATISFIABLE
from .descriptions import DESCRIBING, Contradictions, Places


@value
class Meeting(NamedTuple):
    """Named concepts that one inner conjunction joins."""

    statement: Statement
    axiom: ax.Axiom
    owner: str | None
    atoms: tuple[str, ...]
    parts: tuple[Concept, ...]


@gives(Meeting, ax.SubClassOf, ax.EquivalentClasses, ax.ClassAssertion)
def _meetings(
    statement: Statement, axiom: ax.SubClassOf | ax.EquivalentClasses | ax.ClassAssertion
) -> Iterator[Meeting]:
    sides = axiom.concepts if isinstance(axiom, ax.EquivalentClasses) else axiom[:2]
    # Most axioms of a large ontology are this flat, and are spared the walk.
    if sides and isinstance(sides[0], str) and all(_is_flat(part) for side in sides[1:] for part in conjuncts(side)):
        return
    for conjunction in conjunctions_in(axiom):
        atoms = tuple(dict.fromkeys(part for part in conjunction.parts if isinstance(part, str)))
        if len(atoms) > 1 and not conjunction.is_outermost:
            yield Meeting(statement, axiom, conjunction.owner, atoms, conjunction.parts)


def _is_flat(concept: Concept) -> bool:
    return isinstance(getattr(concept, "filler", concept), str)


@RULE.on_reasoning(*DESCRIBING)
def check_meetings(ontology: Ontology, budget: Budget) -> Findings:
    index = ontology.store.index
    if not index.all(Disjoint):
        return
    contradictions, places = Contradictions(ontology, budget), Places()
    for meeting in sorted(index.all(Meeting), key=by_place):
        budget.tick()
        statement, axiom, owner, atoms, parts = meeting
        sound = [atom for atom in atoms if ontology.standing(atom).is_sound(Kind.CONCEPT)]
        groups = {atom: found for atom in sound if (found := ontology.disjoint_groups(atom))}
        for one, other in combinations(groups, 2):
            if separates(groups[one], groups[other]) and not any(k in contradictions for k in (owner, one, other)):
                shared = (group for group in groups[one] if group in groups[other])
                listings = [listing for group in shared for listing in groups[other][group].values()]
                related = [Note(of_entry(a), "they are declared disjoint here") for a in sorted(listings, key=by_place)]
                message = f"nothing can be both {cited(ontology, one)} and {cited(ontology, other)}, which are disjoint"
                rule = UNSATISFIABLE if statement.file.notation.is_owl else RULE
                yield rule.finding(places.of(statement, And(parts), axiom), message, related)
                break
