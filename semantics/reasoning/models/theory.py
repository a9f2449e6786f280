"""The axioms, turned into labels, tables of roles and the facts that a search starts from.

Invariant: all but keys and rules is there. Those are met by adding the assertions that the checker finds wanting.
"""

from functools import cached_property

from ...logic import axioms as ax
from ...logic import concepts as c
from ...logic.datatypes import Value, contains_value
from ...logic.iris import BOTTOM, BOTTOM_PROPERTIES, TOP_OBJECT_PROPERTY
from ...logic.literals import Literal
from ...logic.signature import signature
from .examples import example_values
from .interpretation import Effort
from .labels import Kind, Label, Labels
from .roles import Roles, inverse_of
from .vocabulary import Vocabulary


class Theory:
    def __init__(self, vocabulary: Vocabulary, axioms: list[ax.Axiom], effort: Effort) -> None:
        self.vocabulary = vocabulary
        self.roles = Roles(vocabulary.relations, axioms)
        self.labels = Labels(self.roles, vocabulary.data_properties, effort)
        self.memberships: list[tuple[str, Label]] = []
        self.edges: list[tuple[int, str, str]] = []
        self.universal_role: int | None = None
        self._effort = effort
        self._ranges_by_value: dict[Value, dict[Label, None]] = {}
        for axiom in axioms:
            effort.budget.tick()
            self._add(axiom)
        for key in BOTTOM_PROPERTIES:
            if key in self.roles.numbers:
                self._add(ax.PropertyDomain(key, BOTTOM))
        if TOP_OBJECT_PROPERTY in self.roles.numbers and any(map(_uses_universal_role, axioms)):
            self.universal_role = self.roles.numbers[TOP_OBJECT_PROPERTY]

    @cached_property
    def examples(self) -> dict[Value, Literal]:
        ranges = [*self.labels.data_ranges, *self.vocabulary.datatypes.values()]
        return example_values(ranges, self.labels.largest_number + 2)

    def ranges_of(self, value: Value) -> dict[Label, None]:
        """The labels of the data ranges that are known to have it."""
        if value not in self._ranges_by_value:
            self._effort.spend(len(self.labels.data_ranges))
            self._ranges_by_value[value] = {
                label: None
                for data_range, label in self.labels.data_ranges.items()
                if contains_value(data_range, value, self.vocabulary.datatypes)
            }
        return self._ranges_by_value[value]

    def _add(self, axiom: ax.Axiom) -> None:
        labels = self.labels
        match axiom:
            case ax.SubClassOf():
                self._include(axiom.child, axiom.parent)
            case ax.EquivalentClasses((first, *others)):
                for other in others:
                    self._include(first, other)
                    self._include(other, first)
            case ax.DisjointClasses():
                covers = [labels.cover(concept) for concept in axiom.concepts]
                labels.exclude(labels.every_object if cover is labels.anything else cover for cover in covers)
            case ax.DisjointUnion():
                self._add(ax.EquivalentClasses((axiom.name, c.Or(axiom.concepts))))
                self._add(ax.DisjointClasses(axiom.concepts))
            case ax.PropertyEnd():
                role = axiom.role if isinstance(axiom, ax.PropertyDomain) else inverse_of(axiom.role)
                labels.of_sources[self.roles.numbers[role]].append(labels.demand(axiom.concept))
            case ax.Characteristic():
                self._add_trait(axiom.role, axiom.trait)
            case ax.ClassAssertion():
                self.memberships.append((axiom.individual, labels.demand(axiom.concept)))
            case ax.PropertyAssertion():
                self.edges.append((self.roles.numbers[axiom.role], axiom.subject, axiom.value))
            case ax.NegativePropertyAssertion():
                self.memberships.append((axiom.subject, labels.demand(c.Fills(axiom.role, axiom.value), False)))
            case ax.SameIndividual((first, *others)):
                self.memberships += ((other, labels.nominals[first]) for other in others)
            case ax.DifferentIndividuals():
                labels.exclude(labels.nominals[individual] for individual in axiom.individuals)

    def _include(self, lower: c.Concept, upper: c.Concept) -> None:
        labels = self.labels
        for part in lower.parts if isinstance(lower, c.Or) else (lower,):
            if isinstance(part, str) and (name := labels.demand(part)).kind is Kind.NAME:
                name.implied.append(labels.demand(upper))
            else:
                labels.include(part, labels.demand(upper))

    def _add_trait(self, role: c.Role, trait: ax.Trait) -> None:
        match trait:
            case ax.Trait.FUNCTIONAL:
                self._add(ax.PropertyDomain(role, c.AtMost(role, 1)))
            case ax.Trait.INVERSE_FUNCTIONAL:
                self._add_trait(inverse_of(role), ax.Trait.FUNCTIONAL)
            case ax.Trait.REFLEXIVE:
                self.labels.every_object.implied.append(self.labels.demand(c.HasSelf(role)))
            case ax.Trait.IRREFLEXIVE:
                self._include(c.HasSelf(role), BOTTOM)


def _uses_universal_role(axiom: ax.Axiom) -> bool:
    """Many ontologies only put their relations under it, and its edges would be a waste."""
    if isinstance(axiom, ax.SubPropertyOf) and axiom.parent == TOP_OBJECT_PROPERTY:
        return False
    return any(key == TOP_OBJECT_PROPERTY for key, _ in signature(axiom))
