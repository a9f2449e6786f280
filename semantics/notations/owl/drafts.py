"""What an OWL or OBO file says, in our own axioms, while its names are still IRIs."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

from ...base.graphs import components
from ...logic import axioms as ax
from ...logic.concepts import And, Concept, conjuncts, parts_of
from ...logic.names import SIGILS, Kind
from .terms import OWL

_KINDS = {SIGILS[kind].ljust(2): kind for kind in SIGILS}


class Term(str):
    """An IRI as one kind of thing, since OWL lets one IRI name both a class and an individual."""

    __slots__ = ()

    @staticmethod
    def of(kind: Kind, iri: str) -> "Term":
        return Term(SIGILS[kind].ljust(2) + iri)

    @property
    def kind(self) -> Kind:
        return _KINDS[self[:2]]

    @property
    def iri(self) -> str:
        return self[2:]


THING = Term.of(Kind.CONCEPT, OWL + "Thing")

Draft: TypeAlias = tuple[Any, ...]
"""The type of an axiom and then its fields, with terms for keys."""


class Place(NamedTuple):
    """Where a file introduces an IRI: the part of the line that does so, and the name within it."""

    start: int = 0
    end: int = 0
    name_start: int = 0
    name_end: int = 0


class Entry(NamedTuple):
    place: Place
    subjects: list[Term]
    drafts: list[Draft]


class Imported(NamedTuple):
    entries: dict[int, Entry]
    """By start, in order. Terms that have no place of their own share the entry at the top of the file."""
    prefixes: Mapping[str, str]
    left_out: Counter[str]
    """How many there are of each kind of thing that our notations cannot say, or only in part."""
    data_relations: set[Term]
    says_more: int | None
    """The start of an entry from which OWL may conclude more about classes and members than our reasoner does."""


class Drafts:
    """Collects a file's axioms. All that it gives out is entailed by what it was told."""

    def __init__(self) -> None:
        self.left_out: Counter[str] = Counter()
        self.data_relations: set[Term] = set()
        self._about: defaultdict[Term, list[Draft]] = defaultdict(list)
        self._above: defaultdict[Term, dict[Concept, None]] = defaultdict(dict)
        self._definitions: dict[Term, Concept] = {}
        self._equals: defaultdict[Term, list[Term]] = defaultdict(list)
        self._weakened: dict[Term, None] = {}

    def term(self, kind: Kind, iri: str) -> Term:
        term = Term.of(kind, iri)
        if term not in self._about and term != THING:
            self._about[term].append((ax.Declaration, term, kind))
        return term

    def add(self, subject: Term, *draft: Any) -> None:
        self._about[subject].append(draft)

    def note(self, subject: Term, label: str, text: str) -> None:
        self.add(subject, ax.Annotation, subject, label, text)

    def leave_out(self, what: str, subject: Term | None = None) -> None:
        """With a subject, it was an axiom that a reasoner for OWL would use."""
        self.left_out[what] += 1
        if subject is not None:
            self._weakened[subject] = None

    def subsume(self, subject: Term, upper: Concept) -> None:
        if subject != THING:
            self._above[subject].update(dict.fromkeys(conjuncts(upper)))
        elif upper != THING:
            self.leave_out("axioms about everything", subject)

    def define(self, subject: Term, concept: Concept) -> None:
        self.subsume(subject, concept)
        if subject in self._definitions:
            self.leave_out("definitions kept only as inclusions", subject)
        elif subject != THING:
            self._definitions[subject] = concept

    def equate(self, one: Term, other: Term) -> None:
        if THING in (one, other):
            self.leave_out("axioms about everything", THING)
        else:
            self._equals[one].append(other)
            self._equals[other].append(one)

    def classify(self, individual: Term, concept: Concept) -> None:
        for part in conjuncts(concept):
            self.add(individual, ax.Instance if isinstance(part, str) else ax.Assertion, individual, part)

    def finish(self, places: Mapping[str, Place], prefixes: Mapping[str, str]) -> Imported:
        self._join_equals()
        self._break_cycles()
        for subject, uppers in self._above.items():
            self._draft_sentences(subject, list(uppers))
        entries: dict[int, Entry] = {}
        nowhere = Place()
        located = [(places.get(term.iri, nowhere), term) for term in self._about]
        for place, term in sorted(located, key=lambda pair: (pair[0].start, -pair[0].end, pair[1])):
            entry = entries.setdefault(place.start, Entry(place, [], []))
            entry.subjects.append(term)
            entry.drafts.extend(dict.fromkeys(self._about[term]))
        suspect = self._first_that_says_more()
        says_more = None if suspect is None or not entries else places.get(suspect.iri, nowhere).start
        return Imported(entries, prefixes, self.left_out, self.data_relations, says_more)

    def _join_equals(self) -> None:
        """Subclass links both ways say it, but they would cost a defined class its definition."""
        for group in components(list(self._equals), self._equals.__getitem__):
            first, *others = sorted(group, key=lambda term: (term not in self._definitions, term))
            for other in others:
                if first in self._definitions:
                    if self._definitions.get(other, self._definitions[first]) != self._definitions[first]:
                        self.leave_out("definitions kept only as inclusions", other)
                    self._above[first].update(self._above.pop(other, {}))
                    self._definitions[other] = first
                    self.add(first, ax.Subclass, first, other, True)
                else:
                    self.subsume(first, other)
                self.subsume(other, first)

    def _break_cycles(self) -> None:
        """Our logic has no concept that is described in terms of itself, so those parts go."""
        if all(isinstance(upper, str) for uppers in self._above.values() for upper in uppers) and not self._definitions:
            return

        def atoms(subject: Any) -> list[Any]:
            return [part for upper in self._above.get(subject, ()) for part in parts_of(upper) if type(part) is Term]

        for component in components(list(self._above), atoms):
            members = set(component)
            for subject in (subject for subject in component if not members.isdisjoint(atoms(subject))):
                if self._definitions.pop(subject, None):
                    self.leave_out("definitions kept only as inclusions", subject)
                for upper in list(self._above[subject]):
                    if not isinstance(upper, str) and not members.isdisjoint(parts_of(upper)):
                        del self._above[subject][upper]
                        self.leave_out("circular restrictions", subject)

    def _draft_sentences(self, subject: Term, uppers: list[Concept]) -> None:
        """A defined concept can have nothing else above it; what is told above it then counts for more."""
        definition = self._definitions.get(subject)
        if definition is not None and {*conjuncts(definition), THING}.issuperset(uppers):
            return self.add(subject, ax.Definition, subject, definition)
        if definition is not None:
            self.leave_out("definitions kept only as inclusions", subject)
        for parent in (upper for upper in uppers if isinstance(upper, str) and upper not in (THING, subject)):
            self.add(subject, ax.Subclass, subject, parent)
        if parts := [upper for upper in uppers if not isinstance(upper, str)]:
            self.add(subject, ax.Inclusion, subject, And(tuple(parts)) if len(parts) > 1 else parts[0])
        return None

    def _first_that_says_more(self) -> Term | None:
        """Axioms about relations matter only if some class or individual has a relation."""
        uses = (*ax.SENTENCES, ax.Fact)
        unused_by_reasoner = (ax.Domain, ax.Range, ax.Subrelation, ax.Inverse, ax.Functional)
        suspects = [term for term in self._weakened if term.kind is not Kind.RELATION]
        if not suspects and any(draft[0] in uses for drafts in self._about.values() for draft in drafts):
            told = (
                term for term, drafts in self._about.items() if any(kind in unused_by_reasoner for kind, *_ in drafts)
            )
            suspects = [*self._weakened, *told]
        # `Thing` has no entry of its own.
        return next((term for term in (*suspects, *self._about) if term in self._about), None) if suspects else None
