"""What the statements of one RDF file know of each other: labelled blank nodes, the types of terms, and the header.

Each statement files answers under some questions, and lowering asks questions. The invariant: when the answers to a
question change, every statement that asked it is lowered again.
"""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, TypeAlias

from ...logic.axioms import Trait
from ...logic.iris import is_anonymous
from ...logic.names import Sort
from ...store.change import Change, Scope
from ...store.statement import Statement
from . import vocabulary as v
from .vocabulary import RdfTriple

Pairs: TypeAlias = Sequence[tuple[str, str]]

_HAS_HEADER, _ONTOLOGIES, _ABOUT, _TO = "has a header", "ontologies", "about ", "to "
_TELLING = frozenset((v.TYPE, v.VERSION_IRI, v.IMPORTS))
_NOTABLE_TYPES = {*v.SORT_OF_TYPE, *v.AXIOM_TYPES, v.RDFS_CLASS, v.RDF_PROPERTY, v.VARIABLE, v.ONTOLOGY}
_NOTABLE_TYPES.remove(v.TYPE_OF_SORT[Sort.INDIVIDUAL])
_IMPLIED_SORTS = {
    **{kind: Sort.OBJECT_PROPERTY for kind, trait in v.TRAIT_OF_TYPE.items() if trait is not Trait.FUNCTIONAL},
    **{kind: sort for kind, sort in v.SORT_OF_TYPE.items() if sort not in (Sort.CLASS, Sort.INDIVIDUAL)},
}


class Said(NamedTuple):
    """What one statement says."""

    triples: Sequence[RdfTriple] = ()
    has_labels: bool = False
    """It names a blank node, which other statements may name too."""
    is_sound: bool = True


class RdfScope(Scope, ABC):
    def __init__(self) -> None:
        self._answers: dict[str, dict[Statement, list[Any]]] = {}
        self._merged: dict[str, list[Any]] = {}
        self._ontology: str | None = None
        self._answered_by: dict[Statement, tuple[str, ...]] = {}
        self._askers: defaultdict[str, set[Statement]] = defaultdict(set)
        self._asked_by: defaultdict[Statement, list[str]] = defaultdict(list)
        self.unlowered: dict[Statement, Said] = {}
        """What the statements of the last change say, kept from `update` until they are lowered."""

    @abstractmethod
    def read(self, statement: Statement) -> Said: ...

    def update(self, change: Change) -> list[Statement]:
        before: defaultdict[str, list[Any]] = defaultdict(list)
        after: defaultdict[str, list[Any]] = defaultdict(list)
        self._merged, self._ontology = {}, None
        for statement in change.removed:
            self._forget(statement, before)
        for statement in change.added:
            if not statement.is_comment:
                said = self.unlowered[statement] = self.read(statement)
                if answers := _answers_in(said):
                    self._answered_by[statement] = tuple(answers)
                    for question, items in answers.items():
                        self._answers.setdefault(question, {})[statement] = items
                        if question in self._askers:
                            after[question] += items
        changed = (question for question in before.keys() | after.keys() if before[question] != after[question])
        return [asker for question in changed for asker in self._askers.get(question, ())]

    def shape(self, node: str, asker: Statement) -> Pairs:
        """What tells the kind of a node: a blank node's types and structure, or a term's chief types and version."""
        return self._ask(node, asker)

    def description(self, node: str, asker: Statement) -> Pairs:
        """All that is said of a blank node, or of an axiom that has an IRI."""
        return self._ask(_ABOUT + node, asker)

    def referrers(self, node: str, asker: Statement) -> Pairs:
        """The subjects and predicates whose object is a blank node."""
        return self._ask(_TO + node, asker)

    def has_header(self, asker: Statement) -> bool:
        return bool(self._ask(_HAS_HEADER, asker))

    def ontology(self, asker: Statement) -> str | None:
        """The node that stands for the file's own ontology. OWL 1 gives those that it imports that type too."""
        found = self._ask(_ONTOLOGIES, asker)
        if self._ontology is None:
            imported = {node for node, is_imported in found if is_imported}
            typed = [node for node, is_imported in found if not is_imported]
            self._ontology = next((node for node in typed if node not in imported), typed[0] if typed else None)
        return self._ontology

    def is_annotated(self, triple: RdfTriple, asker: Statement) -> bool:
        """Whether an `owl:Annotation` reifies the triple."""
        wanted = {(v.TYPE, v.ANNOTATION), (v.ANNOTATED_PROPERTY, triple[1]), (v.ANNOTATED_TARGET, triple[2])}
        sources = (node for node, via in self.referrers(triple[0], asker) if via == v.ANNOTATED_SOURCE)
        return any(wanted.issubset(self.description(node, asker)) for node in sources)

    def _ask(self, question: str, asker: Statement) -> Sequence[Any]:
        if asker.is_current and asker not in self._askers[question]:
            self._askers[question].add(asker)
            self._asked_by[asker].append(question)
        answers = self._answers.get(question)
        if not answers:
            return ()
        if len(answers) == 1:
            return next(iter(answers.values()))
        if question not in self._merged:
            self._merged[question] = [item for s in sorted(answers, key=lambda s: s.start) for item in answers[s]]
        return self._merged[question]

    def _forget(self, statement: Statement, withdrawn: defaultdict[str, list[Any]]) -> None:
        for question in self._asked_by.pop(statement, ()):
            self._askers[question].remove(statement)
            if not self._askers[question]:
                del self._askers[question]
        for question in self._answered_by.pop(statement, ()):
            withdrawn[question] += self._answers[question].pop(statement)
            if not self._answers[question]:
                del self._answers[question]


def _answers_in(said: Said) -> dict[str, list[Any]]:
    answers: defaultdict[str, list[Any]] = defaultdict(list)
    is_shared = said.has_labels
    for subject, predicate, value in said.triples:
        if predicate not in _TELLING:
            continue
        if predicate == v.IMPORTS:
            answers[_ONTOLOGIES].append((value, True))
        elif predicate == v.VERSION_IRI or value in _NOTABLE_TYPES:
            is_shared |= value == v.ANNOTATION
            if value == v.ONTOLOGY:
                answers[_HAS_HEADER].append(True)
                answers[_ONTOLOGIES].append((subject, False))
            if not is_anonymous(subject):
                answers[subject].append((predicate, value))
                if value in v.AXIOM_TYPES:
                    answers[_ABOUT + subject] = [(p, o) for s, p, o in said.triples if s == subject]
    for subject, predicate, value in said.triples if is_shared else ():
        if is_anonymous(subject):
            answers[_ABOUT + subject].append((predicate, value))
            if predicate in v.SHAPING_PREDICATES:
                answers[subject].append((predicate, value))
        if is_anonymous(value) or predicate == v.ANNOTATED_SOURCE:
            answers[_TO + value].append((subject, predicate))
    return answers


def sorts_stated(triples: Sequence[RdfTriple]) -> Iterator[tuple[str, Sort]]:
    """The properties and datatypes that the triples declare, or use as only an object property can be used."""
    for subject, predicate, value in triples:
        if predicate == v.TYPE:
            if value in _IMPLIED_SORTS and not is_anonymous(subject):
                yield subject, _IMPLIED_SORTS[value]
        elif predicate == v.INVERSE_OF:
            yield from ((key, Sort.OBJECT_PROPERTY) for key in (subject, value) if not is_anonymous(key))
