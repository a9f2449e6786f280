"""Subsumption, satisfaction, classification and retrieval over a set of axioms, kept up to date as it changes."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from ...base.budget import Budget
from ...logic import axioms as ax
from ...logic.concepts import DEFINED, SATISFIES, Claim
from ...logic.names import Kind, Literal, is_local
from ...store.index import AxiomIndex, keys_in
from ...store.sentences import constant_for
from .forms import Form, Forms
from .propagation import World
from .satisfaction import satisfies_by_supposing
from .taxonomy import Taxonomy
from .terminology import Terminology

_CONCEPT_FIELDS = (
    (ax.Subclass, "child"),
    (ax.Subclass, "parent"),
    (ax.Instance, "parent"),
    (ax.Disjoint, "concepts"),
    (ax.Definition, "name"),
    (ax.Inclusion, "name"),
    *((kind, "atoms") for kind in ax.SENTENCES),
)


class Reasoner:
    def __init__(self, axioms: AxiomIndex) -> None:
        self.axioms = axioms
        self.forms = Forms()
        self.terminology = Terminology(axioms, self.forms)
        self._taxonomy: Taxonomy | None = None
        self._told: dict[str, Form] = {}
        self._world: World | None = None

    @property
    def size(self) -> int:
        """How much it remembers, outdated or not."""
        return self.forms.size + len(self._told) + (self._taxonomy.backlog if self._taxonomy else 0)

    def update(self, changed: Iterable[ax.Axiom]) -> None:
        """After these axioms have come or gone."""
        redefined: set[str] = set()
        mentioned: set[str] = set()
        for axiom in changed:
            mentioned.update(_concepts_in(axiom))
            if isinstance(axiom, ax.Subclass | ax.Definition | ax.Inclusion):
                redefined.add(axiom.child if isinstance(axiom, ax.Link) else axiom.name)
            elif isinstance(axiom, ax.Instance | ax.Assertion | ax.Fact):
                self._told.pop(_subject(axiom), None)
                self._world = None
        forgotten = self.terminology.invalidate(redefined)
        if forgotten:
            self._told.clear()
            self._world = None
        if self._taxonomy:
            self._taxonomy.reconsider([*mentioned, *forgotten])

    def entails(self, claim: Claim, budget: Budget) -> bool:
        right = self.terminology.form(claim.right, budget)
        if claim.connective == SATISFIES:
            return self.satisfies(str(claim.left), right, budget)
        left = self.terminology.form(claim.left, budget)
        return left is right if claim.connective == DEFINED else self.forms.is_under(left, right, budget)

    def taxonomy(self, budget: Budget) -> Taxonomy:
        if self._taxonomy is None:
            declared = (a.name for a in self.axioms.all(ax.Declaration) if a.kind is Kind.CONCEPT)
            atoms = dict.fromkeys(key for keys in (*self._concept_indexes, declared) for key in keys)
            self._taxonomy = Taxonomy(self.terminology, atoms, self.is_concept)
        self._taxonomy.settle(budget)
        return self._taxonomy

    def is_concept(self, key: str) -> bool:
        for index in self._concept_indexes:
            if key in index:
                return True
        return any(a.kind is Kind.CONCEPT for a in self.axioms.by(ax.Declaration, "name").get(key, ()))

    def constants(self) -> set[str]:
        """The named individuals."""
        by = self.axioms.by
        found = {*by(ax.Instance, "child"), *by(ax.Assertion, "name"), *by(ax.Fact, "subject")}
        found.update(*(by(kind, "constants") for kind in ax.SENTENCES))
        found.update(a.name for a in self.axioms.all(ax.Declaration) if a.kind is Kind.INDIVIDUAL)
        found.update(v for v in by(ax.Fact, "value") if not isinstance(v, Literal) and not self.is_concept(v))
        return {key for key in found if not is_local(key)}

    def assertions(self, constant: str) -> list[ax.Assertion | ax.Instance | ax.Fact]:
        by = self.axioms.by
        plain = (*by(ax.Instance, "child").get(constant, ()), *by(ax.Fact, "subject").get(constant, ()))
        return [*by(ax.Assertion, "name").get(constant, ()), *(axiom for axiom in plain if not axiom.is_echo)]

    def world(self, budget: Budget) -> World:
        if self._world is None:
            world = World(self.forms, self._told_form, budget)
            if self.axioms.has_sentences:  # Nothing else has an ALL to pass on.
                world.propagate({*self.axioms.by(ax.Instance, "child"), *self.axioms.by(ax.Assertion, "name")})
            self._world = world
        return self._world

    def satisfies(self, constant: str, goal: Form, budget: Budget) -> bool:
        world = self.world(budget)
        form = world.form(constant, budget)
        if self.forms.is_under(form, goal, budget):
            return True
        may_need_more = not goal.names and self.can_hear_back(constant, form)
        return may_need_more and satisfies_by_supposing(self.forms, world, constant, goal, budget)

    def can_hear_back(self, constant: str, form: Form) -> bool:
        """Only a constant that has fillers and is one can learn from a supposition about itself."""
        return form.rest.has_constants and self.axioms.has_sentences and self.is_filler(constant)

    def is_filler(self, constant: str) -> bool:
        indexes = (self.axioms.by(ax.Fact, "value"), *(self.axioms.by(kind, "constants") for kind in ax.SENTENCES))
        return any(constant in index for index in indexes)

    def most_specific_concepts(self, constant: str, budget: Budget) -> list[Form]:
        taxonomy, form = self.taxonomy(budget), self.world(budget).form(constant, budget)
        nodes = [form] if form in taxonomy.nodes else taxonomy.parents(form, budget)
        if not self.can_hear_back(constant, form):
            return nodes
        defined = {taxonomy.places[name] for name in self.axioms.by(ax.Definition, "name")}
        hopeful = (d for d in defined if all(self.forms.has_atom(form, atom) for atom in d.atoms))
        more = [d for d in hopeful if not self.forms.is_under(form, d, budget) and self.satisfies(constant, d, budget)]
        return (
            taxonomy.most_specific([*(n for n in nodes if n is not self.forms.top), *more], budget) if more else nodes
        )

    def instances(self, goal: Form, budget: Budget) -> list[str]:
        return sorted(constant for constant in self.constants() if self.satisfies(constant, goal, budget))

    @cached_property
    def _concept_indexes(self) -> list[Mapping[str, Sequence[ax.Axiom]]]:
        return [self.axioms.by(kind, field) for kind, field in _CONCEPT_FIELDS]

    def _told_form(self, constant: str, budget: Budget) -> Form:
        if constant not in self._told:
            parts: list[Form] = []
            fills: dict[str, set[str]] = {}
            for axiom in self.assertions(constant):
                if isinstance(axiom, ax.Fact):
                    fills.setdefault(axiom.relation, set()).add(constant_for(axiom.value))
                else:
                    parts.append(
                        self.terminology.form(axiom.parent if isinstance(axiom, ax.Link) else axiom.concept, budget)
                    )
            parts.append(self.forms.restriction({role: frozenset(values) for role, values in fills.items()}))
            self._told[constant] = self.forms.meet(parts, budget)
        return self._told[constant]


def _subject(axiom: ax.Instance | ax.Assertion | ax.Fact) -> str:
    return axiom.child if isinstance(axiom, ax.Link) else axiom.subject if isinstance(axiom, ax.Fact) else axiom.name


def _concepts_in(axiom: ax.Axiom) -> Iterable[str]:
    if isinstance(axiom, ax.Declaration):
        return [axiom.name]
    return [key for kind, field in _CONCEPT_FIELDS if type(axiom) is kind for key in keys_in(axiom, field)]
