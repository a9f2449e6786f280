"""The normal form of each atom, worked out on demand and dropped when something that it rests on changes.

An atom with a definition has the form of that definition. Any other is *primitive*: a form of its own, whose base is
the conjunction of all that it is told to be under. This is the first step of normalization in Brachman and Levesque's
chapter 9, "expand definitions", done once for each atom.

Expansion ends only if no atom is described in terms of itself. So atoms are worked out one strongly connected
component at a time, lowest first, and the sentences that close a cycle are left out and recorded in `left_out`.

The invariant: an atom is in `_known` only if every atom that its sentences mention is.
"""

from collections.abc import Iterable
from typing import NamedTuple

from ...base.budget import Budget
from ...base.graphs import components, reachable
from ...logic.concepts import All, And, AtLeast, Concept, Fills, parts_of
from ...logic.names import TOP
from ...store.index import Index, entries
from ...store.sentences import Definition, Inclusion, Loss, Sentence
from ...store.statement import by_place
from .forms import Form, Forms


class Cyclic(NamedTuple):
    members: frozenset[str]


class Redefined(NamedTuple):
    definition: Definition
    """The one that stands."""


class Incomplete(NamedTuple):
    """A definition from OWL, where more is told of its atom than the definition implies."""


class Told(NamedTuple):
    """What counts for an atom: its definition, or else all its inclusions."""

    definition: Definition | None
    inclusions: list[Inclusion]


class Terminology:
    def __init__(self, index: Index, forms: Forms) -> None:
        self.index = index
        self.forms = forms
        self._definitions = index.by(Definition, "name")
        self._inclusions = index.by(Inclusion, "name")
        self._known: dict[str, Form] = {TOP: forms.top}
        self.left_out: dict[str, dict[Sentence, Cyclic | Redefined | Incomplete]] = {}
        """By atom, for the atoms whose form is known."""

    def atom(self, key: str, budget: Budget) -> Form:
        if form := self._known.get(key):
            return form
        inclusions = self._inclusions.get(key, ())
        if len(inclusions) == 1 and key not in self._definitions:
            # The commonest case by far: one named parent, whose form is known.
            parent = inclusions[0].concept
            if type(parent) is str and (base := self._known.get(parent)):
                form = self._known[key] = self.forms.primitive((key,), base)
                return form
        for component in components([key], self._unknown_dependencies):
            if component[0] not in self._known:  # A request that was let in at a tick may have worked it out.
                self._work_out(component, budget)
                budget.tick()
        return self._known[key]

    def form(self, concept: Concept, budget: Budget) -> Form:
        """For a concept in the book's language."""
        if isinstance(concept, str):
            return self.atom(concept, budget)
        if isinstance(concept, And):
            return self.forms.meet([self.form(part, budget) for part in concept.parts], budget)
        assert isinstance(concept, All | AtLeast | Fills) and isinstance(concept.role, str)
        if isinstance(concept, All):
            return self.forms.restriction(alls={concept.role: self.form(concept.filler, budget)})
        if isinstance(concept, AtLeast):
            return self.forms.restriction(counts={concept.role: concept.number})
        return self.forms.restriction(fills={concept.role: frozenset([concept.constant])})

    def told(self, key: str) -> Told:
        """For an atom whose form is known."""
        out = self.left_out.get(key, ())
        definition = next((d for d in self._definitions.get(key, ()) if d not in out), None)
        return Told(definition, [] if definition else self._usable_inclusions(key))

    def has_weakened(self, concept: Concept) -> bool:
        """Whether a sentence behind the concept says less than the statement that it was taken from."""
        atoms = reachable((part for part in parts_of(concept) if isinstance(part, str)), self.dependencies)
        sentences = (s for key in atoms for index in (self._definitions, self._inclusions) for s in index.get(key, ()))
        return bool(entries(Loss, {s.statement for s in sentences if not s.statement.is_in_book}))

    def dependencies(self, key: str) -> list[str]:
        """The atoms in the sentences about this one, but for a second definition."""
        definitions = self._definitions.get(key)
        first_definition = [min(definitions, key=by_place)] if definitions else []
        return [atom for sentence in (*first_definition, *self._inclusions.get(key, ())) for atom in sentence.atoms]

    def invalidate(self, keys: Iterable[str]) -> list[str]:
        """Forget the forms of these atoms and of all that rest on them. Returns the atoms forgotten."""
        users = [self.index.by(kind, "atoms") for kind in (Definition, Inclusion)]
        forgotten: list[str] = []
        pending = list(keys)
        while pending:
            key = pending.pop()
            if key != TOP and self._known.pop(key, None):
                forgotten.append(key)
                self.left_out.pop(key, None)
                pending += (sentence.name for index in users for sentence in index.get(key, ()))
        return forgotten

    def _usable_inclusions(self, key: str) -> list[Inclusion]:
        """Plain links come last."""
        out = self.left_out.get(key, ())
        usable = [inclusion for inclusion in self._inclusions.get(key, ()) if inclusion not in out]
        return usable if len(usable) < 2 else sorted(usable, key=lambda inclusion: inclusion.is_link)

    def _unknown_dependencies(self, key: str) -> list[str]:
        return [atom for atom in self.dependencies(key) if atom not in self._known]

    def _work_out(self, component: list[str], budget: Budget) -> None:
        """All the atoms of one component become known together, or none does."""
        members = frozenset(component)
        for key in component:
            self._leave_out_repeated_and_cyclic(key, members)
            self._leave_out_incomplete_definition(key, members, budget)

        found: dict[str, Form] = {}

        def form_of(inclusion: Inclusion) -> Form:
            parent = inclusion.concept
            if isinstance(parent, str) and parent in members:
                return found.get(parent, self.forms.top)
            return self.form(parent, budget)

        def parents_within(key: str) -> list[str]:
            return [atom for inclusion in self.told(key).inclusions for atom in inclusion.atoms if atom in members]

        # Only plain links can still form a cycle, which makes its atoms one.
        for same in components(component, parents_within) if len(component) > 1 else [component]:
            if definition := self.told(same[0]).definition:
                found[same[0]] = self.form(definition.concept, budget)
            else:
                above = [form_of(inclusion) for key in same for inclusion in self.told(key).inclusions]
                found |= dict.fromkeys(same, self.forms.primitive(tuple(sorted(same)), self.forms.meet(above, budget)))

        # A definition says all there is to say of its atom, so an inclusion that says more cannot be used.
        for key in component:
            if key in self._definitions and (definition := self.told(key).definition):
                for extra in self._usable_inclusions(key):
                    if not self.forms.is_under(found[key], form_of(extra), budget):
                        self.left_out.setdefault(key, {})[extra] = Redefined(definition)
        self._known |= found

    def _leave_out_repeated_and_cyclic(self, key: str, members: frozenset[str]) -> None:
        definitions = sorted(self._definitions.get(key, ()), key=by_place)
        out: dict[Sentence, Cyclic | Redefined | Incomplete] = {
            later: Redefined(definitions[0]) for later in definitions[1:]
        }
        for sentence in (*definitions[:1], *self._inclusions.get(key, ())):
            is_link = type(sentence) is Inclusion and sentence.is_link
            if not members.isdisjoint(sentence.atoms) and not is_link:
                out[sentence] = Cyclic(members)
        if out:
            self.left_out[key] = out

    def _leave_out_incomplete_definition(self, key: str, members: frozenset[str], budget: Budget) -> None:
        """OWL lets a defined class have other superclasses. The book does not, and those count for more."""
        definition = self.told(key).definition if key in self._definitions else None
        if definition is None or definition.is_strict:
            return
        defined = self.form(definition.concept, budget)
        for extra in self._usable_inclusions(key):
            if not extra.statement.file.notation.is_owl:
                continue
            is_outside = members.isdisjoint(extra.atoms)
            if not (is_outside and self.forms.is_under(defined, self.form(extra.concept, budget), budget)):
                self.left_out.setdefault(key, {})[definition] = Incomplete()
                return
