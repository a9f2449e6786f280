"""What the checks of descriptions share: where to look, what is reported already, and where to point."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from ....base.budget import Budget
from ....logic.axioms import Axiom
from ....logic.concepts import Concept
from ....logic.conjunctions import Conjunction, conjunctions_in
from ....notations import OWL_NAMES
from ....store.ontology import Ontology
from ....store.places import Place, of_axiom, whole
from ....store.statement import Statement

DESCRIBING = ("dl", *OWL_NAMES)
"""The notations that have class expressions."""


def conjunctions_using(
    ontology: Ontology, relations: Iterable[str], budget: Budget
) -> Iterator[tuple[Statement, Axiom, Conjunction]]:
    """All those of each description that mentions one of the relations, in the order of the text."""
    users = {statement for relation in relations for statement in ontology.symbols.statements(relation)}
    describing = (statement for statement in users if statement.file.notation.name in DESCRIBING)
    for statement in sorted(describing, key=lambda statement: statement.order):
        for axiom in statement.axioms:
            for conjunction in conjunctions_in(axiom):
                budget.tick()
                yield statement, axiom, conjunction


class Contradictions:
    """The names that can have no members, or cannot be as described. Each has a finding, and needs no second."""

    def __init__(self, ontology: Ontology, budget: Budget) -> None:
        from ....reasoning.front import reasoning_of

        self._reasoning = reasoning_of(ontology.store)
        self._budget = budget

    def __contains__(self, key: str | None) -> bool:
        return self._names is None or key in self._names

    @cached_property
    def _names(self) -> set[str] | None:
        """None if the whole knowledge base is inconsistent."""
        if self._reasoning.is_structural(self._budget):
            return set()
        taxonomy = self._reasoning.taxonomy(self._budget)
        if not taxonomy.is_consistent():
            return None
        return {*taxonomy.unsatisfiable(), *self._reasoning.general.clashing(self._budget)}


class Places:
    """Finds where a class expression is written. A sentence is parsed once, however many faults it has."""

    def __init__(self) -> None:
        self._spans: dict[Statement, dict[Concept, tuple[int, int]]] = {}

    def of(self, statement: Statement, concept: Concept, axiom: Axiom | None = None) -> Place:
        """In OWL it is the whole axiom."""
        notation = statement.file.notation
        if notation.is_owl:
            return of_axiom(statement, axiom) if axiom else whole(statement)
        if statement not in self._spans:
            written = reversed(notation.concepts_in(statement))
            self._spans[statement] = {part: (node.start, node.end) for node, part in written}
        span = self._spans[statement].get(concept)
        return Place(statement, *span) if span else whole(statement)
