"""Subsumption, satisfaction, classification and retrieval over the sentences of an index, as it changes.

This is the structural reasoner's front. `terminology.py` gives each concept a normal form, `forms.py` compares two,
`taxonomy.py` orders the atoms, and `propagation.py` and `satisfaction.py` do the same for constants. It is exact for
knowledge bases in the acyclic language of Brachman and Levesque's chapter 9.

Everything is worked out on demand, and `update` forgets whatever a changed statement can affect.
"""

from collections.abc import Mapping, Sequence
from functools import cached_property

from ...base.budget import Budget
from ...logic.book import constant_for
from ...logic.concepts import DEFINED, SATISFIES, Claim
from ...logic.literals import Literal
from ...logic.names import Kind, is_local
from ...store.index import Index, entries, keys_in
from ...store.sentences import SENTENCES, Assertion, Definition, Inclusion
from ...store.statement import Sourced, Statement
from ...store.told import Declared, Disjoint, Fact
from .forms import Form, Forms
from .propagation import World
from .satisfaction import satisfies_by_supposing
from .taxonomy import Taxonomy
from .terminology import Terminology

_CONCEPT_FIELDS: tuple[tuple[type[Sourced], str], ...] = (
    (Inclusion, "name"),
    (Inclusion, "atoms"),
    (Assertion, "atoms"),
    (Disjoint, "concepts"),
    (Definition, "name"),
    (Definition, "atoms"),
)


class Reasoner:
    def __init__(self, index: Index) -> None:
        self.index = index
        self.forms = Forms()
        self.terminology = Terminology(index, self.forms)
        self._taxonomy: Taxonomy | None = None
        self._told: dict[str, Form] = {}
        self._world: World | None = None
        self._has_restrictions = False
        """Whether any sentence had more than a name on its right when the world was made."""

    @property
    def size(self) -> int:
        """How much it remembers, outdated or not."""
        return self.forms.size + len(self._told) + (self._taxonomy.backlog if self._taxonomy else 0)

    def update(self, changed: Sequence[Statement]) -> None:
        """After these statements have come or gone."""
        redefined = {sentence.name for kind in (Definition, Inclusion) for sentence in entries(kind, changed)}
        forgotten = self.terminology.invalidate(redefined)
        subjects = [a.name for a in entries(Assertion, changed)] + [fact.subject for fact in entries(Fact, changed)]
        for constant in list(self._told) if forgotten else subjects:
            self._told.pop(constant, None)
        if forgotten or subjects:
            self._world = None
        if self._taxonomy:
            fields = (*_CONCEPT_FIELDS, (Declared, "name"))
            mentioned = {key for kind, field in fields for e in entries(kind, changed) for key in keys_in(e, field)}
            self._taxonomy.reconsider([*mentioned, *forgotten])

    def entails(self, claim: Claim, budget: Budget) -> bool:
        right = self.terminology.form(claim.right, budget)
        if claim.connective == SATISFIES:
            return self.satisfies(str(claim.left), right, budget)
        left = self.terminology.form(claim.left, budget)
        return left is right if claim.connective == DEFINED else self.forms.is_under(left, right, budget)

    def taxonomy(self, budget: Budget) -> Taxonomy:
        if self._taxonomy is None:
            atoms = dict.fromkeys(
                key for keys in (*self._concept_indexes, self._declared(Kind.CONCEPT)) for key in keys
            )
            self._taxonomy = Taxonomy(self.terminology, atoms, self.is_concept)
        self._taxonomy.settle(budget)
        return self._taxonomy

    def is_concept(self, key: str) -> bool:
        for index in self._concept_indexes:
            if key in index:
                return True
        return any(declared.kind is Kind.CONCEPT for declared in self.index.by(Declared, "name").get(key, ()))

    def constants(self) -> set[str]:
        """The named individuals."""
        by = self.index.by
        found = {*by(Assertion, "name"), *by(Fact, "subject"), *self._declared(Kind.INDIVIDUAL)}
        found.update(*(by(kind, "constants") for kind in SENTENCES))
        found.update(v for v in by(Fact, "value") if not isinstance(v, Literal) and not self.is_concept(v))
        return {key for key in found if not is_local(key)}

    def assertions(self, constant: str) -> list[Assertion | Fact]:
        by = self.index.by
        return [*by(Assertion, "name").get(constant, ()), *by(Fact, "subject").get(constant, ())]

    def world(self, budget: Budget) -> World:
        if self._world is None:
            world = World(self.forms, self._told_form, budget)
            self._has_restrictions = any(type(s.concept) is not str for kind in SENTENCES for s in self.index.all(kind))
            if self._has_restrictions:  # What passes from one constant to another is the filler of an `ALL`.
                world.propagate(self.index.by(Assertion, "name"))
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
        """Whether supposing a filler can tell the constant itself more: only if it has fillers, and is one."""
        return form.rest.has_constants and self._has_restrictions and self.is_filler(constant)

    def is_filler(self, constant: str) -> bool:
        indexes = (self.index.by(Fact, "value"), *(self.index.by(kind, "constants") for kind in SENTENCES))
        return any(constant in index for index in indexes)

    def most_specific_concepts(self, constant: str, budget: Budget) -> list[Form]:
        taxonomy, form = self.taxonomy(budget), self.world(budget).form(constant, budget)
        nodes = [form] if form in taxonomy.nodes else taxonomy.parents(form, budget)
        if not self.can_hear_back(constant, form):
            return nodes
        defined = {taxonomy.places[name] for name in self.index.by(Definition, "name")}
        hopeful = (d for d in defined if all(self.forms.has_atom(form, atom) for atom in d.atoms))
        more = [d for d in hopeful if not self.forms.is_under(form, d, budget) and self.satisfies(constant, d, budget)]
        if not more:
            return nodes
        below_the_top = [node for node in nodes if node is not self.forms.top]
        return taxonomy.most_specific([*below_the_top, *more], budget)

    def instances(self, goal: Form, budget: Budget) -> list[str]:
        return sorted(constant for constant in self.constants() if self.satisfies(constant, goal, budget))

    @cached_property
    def _concept_indexes(self) -> list[Mapping[str, Sequence[Sourced]]]:
        return [self.index.by(kind, field) for kind, field in _CONCEPT_FIELDS]

    def _declared(self, kind: Kind) -> list[str]:
        return [declared.name for declared in self.index.all(Declared) if declared.kind is kind]

    def _told_form(self, constant: str, budget: Budget) -> Form:
        if constant not in self._told:
            parts: list[Form] = []
            fills: dict[str, set[str]] = {}
            for told in self.assertions(constant):
                if isinstance(told, Fact):
                    fills.setdefault(told.relation, set()).add(constant_for(told.value))
                else:
                    parts.append(self.terminology.form(told.concept, budget))
            parts.append(self.forms.restriction({role: frozenset(values) for role, values in fills.items()}))
            self._told[constant] = self.forms.meet(parts, budget)
        return self._told[constant]
