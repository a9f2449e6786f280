"""Two values for a functional relation, where a description or an inverse gives at least one of them.

Two of OnTule's own values are left to the quick check, and whatever Etalog takes part in to `functional-conflict`.
Where OWL declares the relation functional, the values that OWL gives it are inferred to be one individual.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ....base.budget import Budget
from ....base.graphs import components, reachable
from ....logic.axioms import InverseProperties
from ....logic.concepts import AtLeast, Concept, Exactly, Fills
from ....store.identities import Identity
from ....store.labels import cited
from ....store.ontology import Ontology
from ....store.places import Place, of_entry
from ....store.restrictions import Restriction
from ....store.statement import Statement, by_place
from ....store.told import Fact, Functional, Instance, Link, Subclass
from ...finding import Finding, Note
from ...rule import Findings
from ..relations.cardinality_exceeded import RULE
from .descriptions import DESCRIBING, Contradictions, Places, conjunctions_using


class _Value(NamedTuple):
    key: str
    entry: Fact | Restriction
    written: Concept
    link: Link | None = None
    """The link through which it is inherited."""

    @property
    def statement(self) -> Statement:
        return self.entry.statement

    @property
    def is_mirrored(self) -> bool:
        return isinstance(self.entry, Fact) and self.key != self.entry.value


@RULE.on_reasoning("ontule", *DESCRIBING)
def check_values(ontology: Ontology, budget: Budget) -> Findings:
    store = ontology.store
    if all(file.notation.is_owl for file in store.files.values()) or not store.index.all(Functional):
        return ()
    if not store.uses(*DESCRIBING) and not store.index.holders(InverseProperties):
        return ()
    checker = _Checker(ontology, budget)
    findings: dict[tuple[Place, str], Finding] = {}
    for limit in sorted(store.index.all(Functional), key=lambda limit: (by_place(limit), limit[1:])):
        for subject, finding in (*checker.of_names(limit), *checker.of_conjunctions(limit)):
            findings.setdefault((finding.place, subject), finding)
    return findings.values()


class _Checker:
    def __init__(self, ontology: Ontology, budget: Budget) -> None:
        self._ontology = ontology
        self._budget = budget
        self._contradictions = Contradictions(ontology, budget)
        self._places = Places()

    def of_names(self, limit: Functional) -> Iterator[tuple[str, Finding]]:
        """Each conflict is reported where its two values first meet."""
        ontology, own = self._ontology, self._own_values(limit)
        handed = self._handed_down(own)
        members = {link.child for concept in handed for link in ontology.unordered(Instance, "parent", concept)}
        for name in ontology.in_order({*handed, *members, *(name for name, values in own.items() if len(values) > 1)}):
            self._budget.tick()
            links = (*ontology.told(Subclass, "child", name), *ontology.told(Instance, "child", name))
            bringing = [link for link in links if link.parent in handed]
            if any(len(handed[link.parent]) > 1 for link in bringing):
                continue
            first, *others = [*(handed[link.parent][0]._replace(link=link) for link in bringing), *own.get(name, ())]
            for other in others:
                is_conflict = _is_checked_here(limit, first, other) and self._differ(first.key, other.key)
                if is_conflict and name not in self._contradictions:
                    yield name, self._finding(limit, name, first, other)

    def of_conjunctions(self, limit: Functional) -> Iterator[tuple[str, Finding]]:
        """For what has no name of its own: a filler, a case of a union, or the left side of an inclusion."""
        ontology = self._ontology
        relations = set() if limit.backwards else set(ontology.relations.descendants(limit.relation))
        for statement, axiom, conjunction in conjunctions_using(ontology, relations, self._budget):
            if statement.file.notation.is_owl and limit.statement.file.notation.is_owl:
                continue
            fills = [p for p in (*conjunction.context, *conjunction.parts) if isinstance(p, Fills)]
            first = next((part.constant for part in fills if part.role in relations), "")
            for part in conjunction.parts:
                if isinstance(part, AtLeast | Exactly) and part.role in relations and part.number > 1:
                    excess = f"this calls for {part.number}"
                elif isinstance(part, Fills) and part.role in relations and not conjunction.is_outermost:
                    excess = self._differ(first, part.constant) and f"this has {self._both(first, part.constant)}"
                else:
                    continue
                if excess and conjunction.owner not in self._contradictions:
                    message = f"{cited(ontology, limit.relation)} allows one value, but {excess}"
                    related = [Note(limit.statement, "it is functional")]
                    yield "", RULE.finding(self._places.of(statement, part, axiom), message, related)

    def _own_values(self, limit: Functional) -> dict[str, list[_Value]]:
        """By the name that has them. OnTule's come first, so that the finding is at the description."""
        ontology = self._ontology
        same_way = set(ontology.relations.descendants(limit.relation))
        other_way = set(ontology.relations.descendants(*(i for key in same_way for i in ontology.inverses(key))))
        forwards, backwards = (other_way, same_way) if limit.backwards else (same_way, other_way)
        own: dict[str, list[_Value]] = {}
        for relation in sorted(forwards | backwards):
            for fact in ontology.unordered(Fact, "relation", relation):
                self._budget.tick()
                written = Fills(relation, fact.value)
                if relation in forwards:
                    own.setdefault(fact.subject, []).append(_Value(fact.value, fact, written))
                if relation in backwards and not ontology.datum(fact.value):
                    own.setdefault(fact.value, []).append(_Value(fact.subject, fact, written))
            for told in ontology.unordered(Restriction, "relation", relation) if relation in forwards else ():
                if isinstance(told.concept, Fills):
                    own.setdefault(told.name, []).append(_Value(told.concept.constant, told, told.concept))
        for values in own.values():
            if len(values) > 1:
                values.sort(key=self._order)
        return own

    def _order(self, value: _Value) -> tuple[bool, tuple[str, int], int]:
        notation = value.statement.file.notation
        offset = self._places.of(value.statement, value.written).start if notation.is_terminology else 0
        return notation.name in DESCRIBING, by_place(value), offset

    def _handed_down(self, own: dict[str, list[_Value]]) -> dict[str, list[_Value]]:
        """For each concept that gives its members a value, up to two different ones."""
        concepts = self._ontology.concepts
        told = {name: [v for v in values if isinstance(v.entry, Restriction)] for name, values in own.items()}
        heirs = set(concepts.descendants(*(name for name, values in told.items() if values)))

        def parents(name: str) -> list[str]:
            return sorted(heirs.intersection(concepts.parents(name)))

        handed: dict[str, list[_Value]] = {}
        for component in components(sorted(heirs), parents):
            self._budget.tick()
            distinct: dict[str, _Value] = {}
            for name in sorted(component):
                for value in (*(v for parent in parents(name) for v in handed.get(parent, ())), *told.get(name, ())):
                    distinct.setdefault(self._identity(value.key), value)
            handed.update(dict.fromkeys(component, list(distinct.values())[:2]))
        return handed

    def _identity(self, key: str) -> str:
        return datum.canonical if (datum := self._ontology.datum(key)) else key

    def _differ(self, one: str, other: str) -> bool:
        if self._identity(one) == self._identity(other):
            return False
        ontology = self._ontology
        are_known = all(ontology.datum(key) or ontology.standing(key).kinds for key in (one, other))
        return are_known and other not in reachable([one], self._said_to_be_the_same)

    def _said_to_be_the_same(self, key: str) -> Iterator[str]:
        for identity in self._ontology.unordered(Identity, "individuals", key):
            yield from identity.individuals if identity.are_same else ()

    def _both(self, one: str, other: str) -> str:
        ontology = self._ontology
        shown = [f"`{datum}`" if (datum := ontology.datum(key)) else cited(ontology, key) for key in (one, other)]
        return f"both {shown[0]} and {shown[1]}"

    def _finding(self, limit: Functional, name: str, first: _Value, other: _Value) -> Finding:
        ontology = self._ontology
        if other.link or not other.statement.file.notation.is_terminology:
            place = of_entry(other.link or other.entry)
        else:
            place = self._places.of(other.statement, other.written)
        allowed = "one subject for each value" if limit.backwards else "one value"
        has = f"{cited(ontology, name)} has {self._both(first.key, other.key)}"
        related = [
            Note(first.statement, "the other value"),
            Note(other.statement, "this value is inherited"),
            Note(limit.statement, "it is functional"),
        ]
        return RULE.finding(place, f"{cited(ontology, limit.relation)} allows {allowed}, but {has}", related)


def _is_checked_here(limit: Functional, *values: _Value) -> bool:
    notations = [value.statement.file.notation for value in values]
    if limit.statement.file.notation.is_owl and any(notation.is_owl for notation in notations):
        return False
    links = [value.link for value in values if value.link]
    has_etalog = any(part.statement.file.notation.name == "etalog" for part in (limit, *values, *links))
    last = values[-1].link or values[-1].entry
    is_chased = has_etalog and isinstance(last, Fact | Instance)
    is_described = any(notation.name in DESCRIBING for notation in notations)
    return not is_chased and (is_described or (not limit.backwards and any(value.is_mirrored for value in values)))
