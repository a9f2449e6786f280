"""OnTule's domains and ranges, held against descriptions. OWL's own are not checked: classes are inferred from them."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from ....base.budget import Budget
from ....base.graphs import reachable
from ....logic.axioms import Axiom
from ....logic.concepts import All, Concept, Fills, HasSelf, InverseOf, Role, relation_of
from ....logic.conjunctions import Conjunction, Requirement, as_requirement, positive_conjuncts
from ....logic.extras import DomainConstraint, RangeConstraint
from ....logic.names import Kind
from ....store.labels import cited
from ....store.ontology import Ontology
from ....store.places import Place, of_entry
from ....store.restrictions import Restriction
from ....store.statement import Statement
from ....store.told import Domain, End, Fact, Instance, Range, Subclass
from ...finding import Finding, Note
from ...rule import Findings
from ..relations.end_violations import DOMAIN_VIOLATION, RANGE_VIOLATION
from ..relations.ends import end_name, is_sound
from .descriptions import DESCRIBING, Contradictions, Places, conjunctions_using


class _Written(NamedTuple):
    statement: Statement
    concept: Concept
    axiom: Axiom | None = None


@DOMAIN_VIOLATION.on_reasoning(*DESCRIBING)
def check_both_ends(ontology: Ontology, budget: Budget) -> Findings:
    """It reports `range-violation` too, as one walk finds both, and an inverse makes a subject into a value."""
    index = ontology.store.index
    constrained = {end.relation for kind in (DomainConstraint, RangeConstraint) for _, end in index.stated(kind)}
    if not constrained:
        return ()
    checker = _Checker(ontology, budget)
    for statement, axiom, conjunction in conjunctions_using(
        ontology, ontology.relations.descendants(*constrained), budget
    ):
        checker.check(statement, axiom, conjunction)
    return checker.findings.values()


class _Checker:
    def __init__(self, ontology: Ontology, budget: Budget) -> None:
        from .membership import Membership

        self._ontology = ontology
        self._budget = budget
        self._membership = Membership(ontology, budget)
        self._contradictions = Contradictions(ontology, budget)
        self._places = Places()
        self._ends = cache(self._constraints)
        self._is_bounded_somewhere = cache(self._has_universal)
        self._descended: set[tuple[str, Role, End]] = set()
        self.findings: dict[tuple[Place, str], Finding] = {}

    def check(self, statement: Statement, axiom: Axiom, conjunction: Conjunction) -> None:
        by_role: dict[Role, list[Requirement]] = {}
        for requirement in filter(None, map(as_requirement, conjunction.parts)):
            by_role.setdefault(requirement.role, []).append(requirement)
        for role, requirements in by_role.items():
            self._check_subject(conjunction, role, _Written(statement, requirements[0], axiom))
        bounded = [part.role for part in conjunction.parts if isinstance(part, All)]
        for role in dict.fromkeys([*by_role, *bounded]):
            if self._ends(role, Range) and not self._check_universals(statement, axiom, conjunction, role):
                for requirement in by_role.get(role, ()):
                    self._check_value(conjunction, requirement, _Written(statement, requirement, axiom))

    def _check_subject(self, conjunction: Conjunction, role: Role, written: _Written) -> None:
        for end in self._ends(role, Domain):
            if what := self._subject_outside(conjunction, end):
                self._report(conjunction.owner, written, what, role, end)
                return
            if conjunction.is_outermost and conjunction.owner and not conjunction.individual:
                self._check_heirs(conjunction.owner, role, end, written.statement)

    def _subject_outside(self, conjunction: Conjunction, end: End) -> str | None:
        if conjunction.individual:
            return self._membership.constant_outside(end, conjunction.individual, conjunction.atoms)
        owner = conjunction.owner if conjunction.is_outermost else None
        called = cited(self._ontology, owner) if owner else "what is described here"
        return self._membership.description_outside(end, [*conjunction.parts, *conjunction.context], called)

    def _check_heirs(self, concept: str, role: Role, end: End, source: Statement) -> None:
        """A concept may say too little to be at fault, and leave that to what lies under it."""
        ontology, membership = self._ontology, self._membership

        def innocent_heirs(parent: str) -> Iterator[str]:
            if (parent, role, end) in self._descended or membership.is_told_inside(end, [parent]):
                return
            self._descended.add((parent, role, end))
            for link in (*ontology.told(Subclass, "parent", parent), *ontology.told(Instance, "parent", parent)):
                self._budget.tick()
                if self._calls_for_a_value(link.child, role):
                    continue  # It is checked where it does so.
                if isinstance(link, Instance):
                    what = membership.constant_outside(end, link.child)
                else:
                    what = membership.description_outside(end, [link.child], cited(ontology, link.child))
                if what and link.child not in self._contradictions:
                    note = Note(source, f"{cited(ontology, concept)} must have a value")
                    self._add(of_entry(link), what, role, end, note)
                elif isinstance(link, Subclass):
                    yield link.child

        list(reachable([concept], innocent_heirs))

    def _calls_for_a_value(self, name: str, role: Role) -> bool:
        restrictions = self._ontology.unordered(Restriction, "name", name)
        has_fact = any(fact.relation == role for fact in self._ontology.unordered(Fact, "subject", name))
        return has_fact or any(told.relation == role and told.requires_a_value for told in restrictions)

    def _check_universals(self, statement: Statement, axiom: Axiom, conjunction: Conjunction, role: Role) -> bool:
        """Returns whether an `ALL` puts the role's values outside. That is a fault only if there must be a value."""
        known = [_Written(statement, part, axiom) for part in (*conjunction.parts, *conjunction.context)]
        if self._is_bounded_somewhere(role) or any(isinstance(one.concept, All) for one in known):
            known += self._inherited(conjunction)
        universals = [one for one in known if isinstance(one.concept, All) and self._is_under(role, one.concept.role)]
        if not universals or not self._has_value(conjunction, role, known):
            return False
        fillers = [positive_conjuncts(one.concept.filler) for one in universals if isinstance(one.concept, All)]
        together = [part for filler in fillers for part in filler]
        for end in self._ends(role, Range):
            if what := self._membership.description_outside(end, together, "each value"):
                alone = (self._membership.description_outside(end, filler, "each value") for filler in fillers)
                guilty = next((one for one, verdict in zip(universals, alone, strict=True) if verdict), universals[0])
                self._report(conjunction.owner, guilty, what, role, end)
                return True
        return False

    def _has_universal(self, role: Role) -> bool:
        relations = self._ontology.superrelations(relation_of(role))
        restrictions = (told for key in relations for told in self._ontology.unordered(Restriction, "relation", key))
        return any(isinstance(told.concept, All) for told in restrictions)

    def _has_value(self, conjunction: Conjunction, role: Role, known: list[_Written]) -> bool:
        roles = [requirement.role for one in known if (requirement := as_requirement(one.concept))]
        if conjunction.individual:
            roles += (fact.relation for fact in self._ontology.unordered(Fact, "subject", conjunction.individual))
        return any(self._is_under(required, role) for required in roles)

    def _inherited(self, conjunction: Conjunction) -> list[_Written]:
        ontology, individual = self._ontology, conjunction.individual
        starts = [*conjunction.atoms, *([individual, *ontology.types(individual)] if individual else [])]
        names = ontology.in_order(ontology.concepts.ancestors(*starts))
        return [_Written(r.statement, r.concept) for name in names for r in ontology.told(Restriction, "name", name)]

    def _check_value(self, conjunction: Conjunction, requirement: Requirement, written: _Written) -> None:
        for end in self._ends(requirement.role, Range):
            if isinstance(requirement, Fills):
                what = self._membership.constant_outside(end, requirement.constant)
            elif isinstance(requirement, HasSelf):
                what = self._subject_outside(conjunction, end)
            else:
                what = self._membership.description_outside(end, positive_conjuncts(requirement.filler), "the value")
            if what:
                self._report(conjunction.owner, written, what, requirement.role, end)
                return

    def _constraints(self, role: Role, kind: type[End]) -> list[End]:
        ontology, relation = self._ontology, relation_of(role)
        if isinstance(role, InverseOf):
            kind = Range if kind is Domain else Domain
        ends = ontology.ends(kind, relation) if ontology.standing(relation).is_sound(Kind.RELATION) else []
        return [end for end in ends if not end.statement.file.notation.is_owl and is_sound(ontology, end)]

    def _is_under(self, role: Role, other: Role) -> bool:
        is_same_way = isinstance(role, InverseOf) == isinstance(other, InverseOf)
        return is_same_way and self._ontology.relations.is_under(relation_of(role), relation_of(other))

    def _report(self, owner: str | None, written: _Written, what: str, role: Role, end: End) -> None:
        if owner not in self._contradictions:
            self._add(self._places.of(*written), what, role, end)

    def _add(self, place: Place, what: str, role: Role, end: End, *notes: Note) -> None:
        rule = DOMAIN_VIOLATION if isinstance(end, Domain) else RANGE_VIOLATION
        where = f"the {end_name(end)} of {cited(self._ontology, relation_of(role))}"
        message = f"{what}, which is outside {where}, `{self._ontology.written(end)}`"
        related = [Note(end.statement, f"the {end_name(end)} is declared here"), *notes]
        self.findings.setdefault((place, rule.name), rule.finding(place, message, related))
