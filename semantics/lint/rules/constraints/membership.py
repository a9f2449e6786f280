"""Judges whether something that a description speaks of lies outside a domain or a range.

A description need not say all about a thing, so "not known to be inside" is no fault. A thing is outside if it is not
inferred to be inside, and its classes are disjoint from the end or unrelated to it. A concept that is defined, or that
no ontology declares, counts only for what lies above it: nobody has placed it.
"""

from collections.abc import Sequence

from ....base.budget import Budget
from ....base.graphs import components
from ....base.wording import listed
from ....logic.axioms import EquivalentClasses
from ....logic.concepts import SATISFIES, SUBSUMED, Claim, Concept, OneOf, Or, conjunction
from ....logic.conjunctions import positive_conjuncts
from ....logic.iris import BOTTOM
from ....logic.literals import Literal
from ....logic.names import TOP, Kind
from ....reasoning.front import reasoning_of
from ....store.labels import cited
from ....store.ontology import Ontology
from ....store.told import Disjoint, End, definitions_in
from ..relations.end_violations import takes


class Membership:
    """Each method gives the start of a message that says what the thing is, or None if it is not outside."""

    def __init__(self, ontology: Ontology, budget: Budget) -> None:
        self._ontology = ontology
        self._reasoning = reasoning_of(ontology.store)
        self._budget = budget
        self._landmarks: dict[str, frozenset[str]] = {}

    def constant_outside(self, end: End, key: str, atoms: Sequence[str] = ()) -> str | None:
        """`atoms` are concepts that it falls under in the case at hand."""
        ontology = self._ontology
        if datum := ontology.datum(key):
            is_taken = key in end.members or any(takes(ontology, member, datum) for member in end.members)
            if is_taken or not all(map(ontology.is_placed, end.members)):
                return None
            return f"`{datum}` is {'a string' if datum.is_string else 'a number'}"
        if self.is_told_inside(end, [key, *atoms]) or ontology.standing(key).is_doubtful:
            return None
        inferred = self._reasoning.taxonomy(self._budget).types(key)
        concepts = self._concepts_of(end)
        classes = self._classes_apart(concepts, [*atoms, *ontology.types(key), *inferred])
        if not classes or any(self._entails(key, SATISFIES, concept) for concept in concepts):
            return None
        return f"{cited(ontology, key)} is an instance of {self._listed(classes)}"

    def description_outside(self, end: End, parts: Sequence[Concept], called: str) -> str | None:
        atoms = [part for part in parts if isinstance(part, str)]
        if self.is_told_inside(end, atoms):
            return None
        for part in parts:
            if isinstance(part, Or | OneOf) and (what := self._every_case_outside(end, part, called)):
                return what
        classes = self._classes_apart(end.members, atoms)
        whole = conjunction(list(parts))
        if not classes or any(self._entails(whole, SUBSUMED, concept) for concept in self._concepts_of(end)):
            return None
        return f"{called} falls under {self._listed(classes)}"

    def is_told_inside(self, end: End, keys: Sequence[str]) -> bool:
        return TOP in end.members or any(self._ontology.admits(end, key) for key in keys)

    def _every_case_outside(self, end: End, cases: Or | OneOf, called: str) -> str | None:
        if isinstance(cases, OneOf):
            verdicts = [self.constant_outside(end, constant) for constant in cases.constants]
        else:
            verdicts = [self.description_outside(end, positive_conjuncts(case), called) for case in cases.parts]
        return verdicts[0] if verdicts and all(verdicts) else None

    def _classes_apart(self, members: Sequence[str], atoms: Sequence[str]) -> list[str]:
        """Those that set a thing under all these atoms apart from the members. Empty if that is not sure."""
        ontology = self._ontology
        landmarks = ontology.in_order({landmark for atom in atoms for landmark in self._landmarks_above(atom)})
        classes = ontology.concepts.lowest([key for key in landmarks if self._is_placed_by_hand(key)])
        disjoint = [key for key in landmarks if members and all(ontology.are_disjoint(key, m) for m in members)]
        inferred = self._reasoning.ontology(self._budget)
        if not disjoint and any(inferred.falls_under(member, key) for member in members for key in classes):
            return []  # It is merely more general.
        apart = ontology.concepts.lowest(disjoint) or classes
        return apart if apart and BOTTOM not in atoms and all(map(ontology.is_placed, [*atoms, *landmarks])) else []

    def _landmarks_above(self, atom: str) -> frozenset[str]:
        """The nearest concepts that were placed by hand, and any on the way to them that is in a disjoint set."""
        known = self._landmarks

        def onward(key: str) -> list[str]:
            return [] if key in known or self._is_placed_by_hand(key) else self._parents(key)

        for component in components([atom], onward):
            if component[0] not in known:
                own = [
                    k for k in component if self._is_placed_by_hand(k) or self._ontology.has(Disjoint, "concepts", k)
                ]
                above = [known.get(parent, ()) for key in component for parent in onward(key)]
                known.update(dict.fromkeys(component, frozenset(own).union(*above)))
        return known[atom]

    def _is_placed_by_hand(self, key: str) -> bool:
        statements = [head.statement for head in self._ontology.heads(key)]
        is_defined = any(
            name == key
            for statement in statements
            for axiom in statement.axioms
            if isinstance(axiom, EquivalentClasses)
            for name, _ in definitions_in(statement, axiom)
        )
        return key != TOP and not is_defined and any(statement.file.notation.is_ontology for statement in statements)

    def _parents(self, key: str) -> list[str]:
        return [*self._ontology.concepts.parents(key), *self._reasoning.taxonomy(self._budget).parents(key)]

    def _concepts_of(self, end: End) -> list[str]:
        named = (member for member in end.members if not isinstance(member, Literal))
        return [member for member in named if Kind.CONCEPT in self._ontology.standing(member).kinds]

    def _entails(self, left: Concept, connective: str, right: str) -> bool:
        return self._reasoning.entails(Claim(left, connective, right), self._budget)

    def _listed(self, classes: list[str]) -> str:
        return listed(cited(self._ontology, key) for key in classes)
