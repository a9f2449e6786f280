"""The meaning of a store as one set of plain axioms, each with the statements that state it.

Annotations, declarations, expectations and OnTule's constraints say nothing, and are not in it. A rule of Etalog
is in it as inclusions, as far as it is tree-shaped. Two statements of
one axiom count once, so an edit that leaves the set as it was costs the reasoners nothing.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from typing import get_args

from ..logic import axioms as ax
from ..logic.book import constant_for, value_for
from ..logic.concepts import relation_of
from ..logic.extras import Implication
from ..logic.iris import BOTTOM, is_built_in
from ..logic.literals import Literal
from ..logic.names import TOP, Kind, Sort, is_local
from ..logic.signature import signature
from ..store.change import Change
from ..store.short_names import ShortNames
from ..store.sources import Citation
from ..store.statement import Statement
from ..store.store import Store
from .joint.trees import axioms_of, creating_parts

_LOGICAL = frozenset((*get_args(ax.OwlAxiom), ax.PropertyDomain, ax.PropertyRange)) - {
    ax.Declaration,
    ax.AnnotationAssertion,
}


class Theory:
    def __init__(self, store: Store, statements: Iterable[Statement] | None = None) -> None:
        """Of all the store's statements, unless some are given."""
        self._store = store
        self._short_names = store.derived(ShortNames)
        self._sources: dict[ax.Axiom, list[Statement]] = {}
        self._named_sets: dict[str, list[Citation]] = {}
        self._own_names: Counter[tuple[str, Sort | None]] = Counter()
        """Those of our own notations. The value of a fact has no sort, as in OnTule it may be a concept."""
        self._balance: dict[ax.Axiom, int] = {}
        self.update(Change([], list(store.statements() if statements is None else statements)))

    @property
    def axioms(self) -> Collection[ax.Axiom]:
        return self._sources.keys()

    def take_changes(self) -> tuple[list[ax.Axiom], list[ax.Axiom]]:
        """The axioms that have gone and those that have come since the last call."""
        balance, self._balance = self._balance, {}
        return [a for a, step in balance.items() if step < 0], [a for a, step in balance.items() if step > 0]

    def citations(self, axiom: ax.Axiom, about: Collection[str] = ()) -> list[Citation]:
        """Where it is first stated. A named disjoint set may take several statements: those about these names."""
        if isinstance(axiom, ax.DisjointClasses) and axiom.name:
            parts = self._named_sets[axiom.name]
            relevant = [part for part in parts if any(key in about for key in _members(part))] or parts
            return [Citation(part.statement, axiom) for part in relevant]
        return [Citation(min(self._sources[axiom], key=_preference), axiom)]

    def in_order(self, axioms: Iterable[ax.Axiom]) -> list[ax.Axiom]:
        """That of the text, so that what is chosen among them does not depend on the order of editing."""
        return sorted(axioms, key=lambda axiom: (self.citations(axiom)[0].statement.order, repr(axiom)))

    def creators(self, axioms: Collection[ax.Axiom]) -> list[Implication]:
        """The inclusions among them that stem from rules and create what one of their other rules may join on.

        Saturation has no individual for such a filler, so the chase must get these as rules too.
        """
        premises = (atom for rule in axioms if isinstance(rule, Implication) for atom in rule.premise)
        read = {atom.predicate for atom in premises if len(atom.terms) == 2}
        inclusions = {axiom for axiom in axioms if isinstance(axiom, ax.SubClassOf)}
        stated = (whole for one in inclusions for source in self._sources.get(one, ()) for whole in source.axioms)
        parts = (part for rule in stated if isinstance(rule, Implication) for part in creating_parts(rule))
        rules = {rule for inclusion, rule in parts if inclusion in inclusions}
        return [rule for rule in rules if any(atom.predicate in read for atom in rule.conclusion)]

    def concepts(self) -> set[str]:
        own = (key for key, sort in self._own_names if sort is Sort.CLASS)
        return {TOP, *own, *(key for key, kind in self._short_names.terms() if kind is Kind.CONCEPT)} - {BOTTOM}

    def constants(self) -> set[str]:
        """The named individuals."""
        names = self._own_names
        found = {key for key, sort in names if sort is Sort.INDIVIDUAL or (not sort and (key, Sort.CLASS) not in names)}
        found.update(key for key, kind in self._short_names.terms() if kind is Kind.INDIVIDUAL)
        return {key for key in found if not is_local(key)}

    def update(self, change: Change) -> None:
        for statements, step in ((change.removed, -1), (change.added, 1)):
            for statement in statements:
                is_owl = statement.file.notation.is_owl
                for axiom in statement.axioms:
                    if not is_owl:
                        self._count_own(statement, axiom, step)
                    elif type(axiom) in _LOGICAL and getattr(axiom, "sort", None) is not Sort.ANNOTATION_PROPERTY:
                        self._count(statement, ax.without_annotations(axiom), step)

    def _count_own(self, statement: Statement, axiom: ax.Axiom, step: int) -> None:
        for name in _names_in(axiom):
            self._own_names[name] += step
            if not self._own_names[name]:
                del self._own_names[name]
        if isinstance(axiom, ax.DisjointClasses) and axiom.name:
            self._change_named_set(axiom.name, Citation(statement, axiom), step)
        elif isinstance(axiom, Implication):
            for part in dict.fromkeys(axioms_of(axiom)):
                self._count(statement, part, step)
        elif type(axiom) in _LOGICAL:
            self._count(statement, as_in_owl(axiom), step)

    def _change_named_set(self, name: str, part: Citation, step: int) -> None:
        def count_the_whole(step: int) -> None:
            if parts:
                members = tuple(sorted({key for one in parts for key in _members(one)}))
                self._count(parts[0].statement, ax.DisjointClasses(members, name=name), step)

        parts = self._named_sets.setdefault(name, [])
        count_the_whole(-1)
        (parts.append if step > 0 else parts.remove)(part)
        count_the_whole(1)
        if not parts:
            del self._named_sets[name]

    def _count(self, statement: Statement, axiom: ax.Axiom, step: int) -> None:
        sources = self._sources.setdefault(axiom, [])
        (sources.append if step > 0 else sources.remove)(statement)
        if not sources:
            del self._sources[axiom]
        if len(sources) == (step > 0) and (balance := self._balance.pop(axiom, 0) + step):
            self._balance[axiom] = balance


def as_in_owl(axiom: ax.Axiom) -> ax.Axiom:
    """An axiom of our own notations, less what only they can say of it."""
    if isinstance(axiom, ax.PropertyAssertion):
        value = value_for(relation_of(axiom.role), axiom.value)
        return ax.PropertyAssertion(axiom.role, value_for(TOP, axiom.subject), value)
    if isinstance(axiom, ax.ClassAssertion):
        return axiom._replace(individual=constant_for(axiom.individual))
    if isinstance(axiom, ax.DisjointClasses):
        return ax.DisjointClasses(tuple(dict.fromkeys(axiom.concepts)))
    return axiom


def _names_in(axiom: ax.Axiom) -> Iterator[tuple[str, Sort | None]]:
    if isinstance(axiom, ax.PropertyAssertion):
        yield axiom.subject, Sort.INDIVIDUAL
        if not isinstance(axiom.value, Literal):
            yield axiom.value, None
    elif isinstance(axiom, Implication):
        for predicate, terms in (*axiom.premise, *axiom.conclusion):
            yield from [(predicate, Sort.CLASS)] if len(terms) == 1 and predicate != TOP else ()
            yield from ((term, None) for term in terms if isinstance(term, str) and not isinstance(term, Literal))
    else:
        yield from (entity for entity in signature(axiom) if entity[0] == TOP or not is_built_in(entity[0]))


def _members(part: Citation) -> Iterator[str]:
    return (str(key) for key in part.axiom.concepts) if isinstance(part.axiom, ax.DisjointClasses) else iter(())


def _preference(statement: Statement) -> tuple[bool, tuple[str, int]]:
    """A line that the reader can edit comes before one of an import."""
    return statement.file.is_dependency, statement.order
