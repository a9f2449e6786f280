"""What the statements of one RDF file know of each other: labelled blank nodes, the types of terms, and the header.

Each statement files answers under some questions, and lowering asks questions. The invariant: when the answers to a
question change, every statement that asked it is lowered again.
"""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ...logic.axioms import Trait
from ...logic.iris import is_anonymous
from ...logic.names import Sort
from ...store.change import Change, Scope
from ...store.statement import Statement
from . import vocabulary as v
from .vocabulary import RdfTriple

_HAS_HEADER, _ONTOLOGIES = "has a header", "ontologies"
_NOTABLE_TYPES = {*v.SORT_OF_TYPE, v.RDFS_CLASS, v.RDF_PROPERTY, v.VARIABLE, v.ONTOLOGY} - {
    v.TYPE_OF_SORT[Sort.INDIVIDUAL]
}
_IMPLIED_SORTS = {
    **{kind: Sort.OBJECT_PROPERTY for kind, trait in v.TRAIT_OF_TYPE.items() if trait is not Trait.FUNCTIONAL},
    **{kind: sort for kind, sort in v.SORT_OF_TYPE.items() if sort not in (Sort.CLASS, Sort.INDIVIDUAL)},
}
_REIFYING = (v.ANNOTATED_SOURCE, v.ANNOTATED_PROPERTY, v.ANNOTATED_TARGET)


class Said(NamedTuple):
    """What one statement says."""

    triples: Sequence[RdfTriple] = ()
    has_labels: bool = False
    """It names a blank node, which other statements may name too."""
    is_sound: bool = True


class RdfScope(Scope, ABC):
    def __init__(self) -> None:
        self._answers: dict[str, dict[Statement, list[Any]]] = {}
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

    def description(self, node: str, asker: Statement) -> Sequence[tuple[str, str]]:
        """Predicates and objects: all of a blank node's or an axiom's; of a term, its chief types and version."""
        return self._ask(node, asker)

    def referrers(self, node: str, asker: Statement) -> Sequence[tuple[str, str]]:
        """The subjects and predicates whose object is a blank node."""
        return self._ask("^" + node, asker)

    def has_header(self, asker: Statement) -> bool:
        return bool(self._ask(_HAS_HEADER, asker))

    def ontology(self, asker: Statement) -> str | None:
        """The node that stands for the file's own ontology. OWL 1 gives those that it imports that type too."""
        found = self._ask(_ONTOLOGIES, asker)
        imported = {node for node, is_imported in found if is_imported}
        typed = [node for node, is_imported in found if not is_imported]
        return next((node for node in typed if node not in imported), typed[0] if typed else None)

    def is_annotated(self, triple: RdfTriple, asker: Statement) -> bool:
        """Whether an `owl:Annotation` written in one statement reifies the triple."""
        return bool(self._ask(" ".join(triple), asker))

    def _ask(self, question: str, asker: Statement) -> Sequence[Any]:
        if asker.is_current and asker not in self._askers[question]:
            self._askers[question].add(asker)
            self._asked_by[asker].append(question)
        answers = self._answers.get(question)
        if not answers:
            return ()
        if len(answers) == 1:
            return next(iter(answers.values()))
        return [item for statement in sorted(answers, key=lambda s: s.start) for item in answers[statement]]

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
    for subject, predicate, value in said.triples:
        if predicate == v.TYPE:
            if value in _NOTABLE_TYPES:
                if not is_anonymous(subject):
                    answers[subject].append((predicate, value))
                if value == v.ONTOLOGY:
                    answers[_HAS_HEADER].append(True)
                    answers[_ONTOLOGIES].append((subject, False))
            elif value == v.ANNOTATION:
                about = {p: o for s, p, o in said.triples if s == subject}
                answers[" ".join(about.get(part, "") for part in _REIFYING)].append(True)
            if value in v.AXIOM_TYPES and not is_anonymous(subject):
                answers[subject] = [(p, o) for s, p, o in said.triples if s == subject]
        elif predicate == v.VERSION_IRI and not is_anonymous(subject):
            answers[subject].append((predicate, value))
        elif predicate == v.IMPORTS:
            answers[_ONTOLOGIES].append((value, True))
    for subject, predicate, value in said.triples if said.has_labels else ():
        if is_anonymous(subject):
            answers[subject].append((predicate, value))
        if is_anonymous(value):
            answers["^" + value].append((subject, predicate))
    return answers


def sorts_stated(triples: Sequence[RdfTriple]) -> Iterator[tuple[str, Sort]]:
    """The properties and datatypes that the triples declare, or use as only an object property can be used."""
    for subject, predicate, value in triples:
        if predicate == v.TYPE:
            if value in _IMPLIED_SORTS and not is_anonymous(subject):
                yield subject, _IMPLIED_SORTS[value]
        elif predicate == v.INVERSE_OF:
            yield from ((key, Sort.OBJECT_PROPERTY) for key in (subject, value) if not is_anonymous(key))
