"""The normal form of each atom, worked out on demand and dropped when something that it rests on changes."""

from collections.abc import Iterable
from typing import NamedTuple

from ...base.budget import Budget
from ...base.graphs import components
from ...logic.axioms import Axiom, Definition, Inclusion, Sentence, Subclass
from ...logic.concepts import All, And, Concept, Exists
from ...logic.names import TOP
from ...store.index import AxiomIndex
from ...store.statement import by_place
from .forms import Form, Forms


class Cyclic(NamedTuple):
    members: frozenset[str]


class Redefined(NamedTuple):
    definition: Definition
    """The one that stands."""


class Told(NamedTuple):
    """What counts for an atom: its definition, or else all its inclusions."""

    definition: Definition | None
    inclusions: list[Inclusion | Subclass]


class Terminology:
    def __init__(self, axioms: AxiomIndex, forms: Forms) -> None:
        self.axioms = axioms
        self.forms = forms
        self._definitions = axioms.by(Definition, "name")
        self._inclusions = axioms.by(Inclusion, "name")
        self._links = axioms.by(Subclass, "child")
        self._known: dict[str, Form] = {TOP: forms.top}
        self.left_out: dict[str, dict[Axiom, Cyclic | Redefined]] = {}
        """By atom, for the atoms whose form is known."""

    def atom(self, key: str, budget: Budget) -> Form:
        form = self._known.get(key)
        if form is None:
            links = self._links.get(key, ())
            if len(links) == 1 and key not in self._definitions and self._has_only(key, links[0]):
                form = self._known[key] = self.forms.primitive((key,), self._known[links[0].parent])
                return form
            for component in components([key], self._unknown_dependencies):
                if component[0] not in self._known:  # Other work at a tick may have got there first.
                    self._work_out(component, budget)
                    budget.tick()
        return self._known[key]

    def form(self, concept: Concept, budget: Budget) -> Form:
        if isinstance(concept, str):
            return self.atom(concept, budget)
        if isinstance(concept, And):
            return self.forms.meet([self.form(part, budget) for part in concept.parts], budget)
        if isinstance(concept, All):
            return self.forms.restriction(alls={concept.role: self.form(concept.filler, budget)})
        if isinstance(concept, Exists):
            return self.forms.restriction(counts={concept.role: concept.at_least})
        return self.forms.restriction(fills={concept.role: frozenset([concept.constant])})

    def told(self, key: str) -> Told:
        """For an atom whose form is known."""
        out = self.left_out.get(key, ())
        definition = next((d for d in self._definitions.get(key, ()) if d not in out), None)
        return Told(definition, [] if definition else [a for a in self._all_inclusions(key) if a not in out])

    def dependencies(self, key: str) -> list[str]:
        """The atoms in the sentences about this one, but for a second definition."""
        definitions = self._definitions.get(key)
        sentences = [*([min(definitions, key=by_place)] if definitions else []), *self._inclusions.get(key, ())]
        parents = (link.parent for link in self._links.get(key, ()) if not link.is_echo)
        return [*(atom for sentence in sentences for atom in sentence.atoms), *parents]

    def invalidate(self, keys: Iterable[str]) -> list[str]:
        """Forget the forms of these atoms and of all that rest on them. Returns the atoms forgotten."""
        forgotten: list[str] = []
        pending = list(keys)
        while pending:
            key = pending.pop()
            if key != TOP and self._known.pop(key, None):
                forgotten.append(key)
                self.left_out.pop(key, None)
                pending += (link.child for link in self.axioms.by(Subclass, "parent").get(key, ()))
                pending += (
                    s.name for kind in (Definition, Inclusion) for s in self.axioms.by(kind, "atoms").get(key, ())
                )
        return forgotten

    def _has_only(self, key: str, link: Subclass) -> bool:
        """The commonest case by far: one parent, whose form is known, and nothing else."""
        inclusions = self._inclusions.get(key, ())
        is_plain = len(inclusions) == 1 and inclusions[0].concept == link.parent if link.is_echo else not inclusions
        return is_plain and link.parent in self._known

    def _all_inclusions(self, key: str) -> list[Inclusion | Subclass]:
        return [*self._inclusions.get(key, ()), *(link for link in self._links.get(key, ()) if not link.is_echo)]

    def _unknown_dependencies(self, key: str) -> list[str]:
        return [atom for atom in self.dependencies(key) if atom not in self._known]

    def _work_out(self, component: list[str], budget: Budget) -> None:
        """All the atoms of one tangle become known together, or none does."""
        members = frozenset(component)
        for key in component:
            definitions = sorted(self._definitions.get(key, ()), key=by_place)
            out: dict[Axiom, Cyclic | Redefined] = {later: Redefined(definitions[0]) for later in definitions[1:]}
            for sentence in (*definitions[:1], *self._inclusions.get(key, ())):
                if not members.isdisjoint(sentence.atoms):
                    out[sentence] = Cyclic(members)
            if out:
                self.left_out[key] = out
        # Only plain subclass links can still form a cycle, which makes its atoms one.
        found: dict[str, Form] = {}

        def form_of(axiom: Inclusion | Subclass) -> Form:
            if isinstance(axiom, Sentence):
                return self.form(axiom.concept, budget)
            return found.get(axiom.parent) or self._known.get(axiom.parent, self.forms.top)

        def parents_within(key: str) -> list[str]:
            return [a.parent for a in self.told(key).inclusions if isinstance(a, Subclass) and a.parent in members]

        for same in components(component, parents_within) if len(component) > 1 else [component]:
            if definition := self.told(same[0]).definition:
                found[same[0]] = self.form(definition.concept, budget)
            else:
                base = self.forms.meet([form_of(a) for key in same for a in self.told(key).inclusions], budget)
                found |= dict.fromkeys(same, self.forms.primitive(tuple(sorted(same)), base))
        for key in component:
            if key in self._definitions and (definition := self.told(key).definition):
                for extra in self._all_inclusions(key):
                    is_out = extra in self.left_out.get(key, ())
                    if not is_out and not self.forms.is_under(found[key], form_of(extra), budget):
                        self.left_out.setdefault(key, {})[extra] = Redefined(definition)
        self._known |= found
