"""What the knowledge base is told, with inheritance but no other reasoning.

Everything is built on a few primitive reads, so that the linter can record what a check has looked at.
"""

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import TypeVar

from ..base.graphs import reachable
from ..logic.axioms import Axiom, Disjoint, End, Functional, Instance, Inverse, Link, Subrelation
from ..logic.names import TOP, Kind, is_local
from .hierarchy import ConceptHierarchy, Hierarchy, RelationHierarchy
from .statement import Occurrence, Statement, by_place
from .store import Store
from .symbols import Standing, SymbolTable

A = TypeVar("A", bound=Axiom)
E = TypeVar("E", bound=End)

DisjointGroups = dict[Hashable, dict[str, Disjoint]]
"""For each disjoint set, those of its members that something falls under, and where each is listed."""


class Ontology:
    def __init__(self, store: Store) -> None:
        self.store = store
        self.concepts = store.derived(ConceptHierarchy)
        self.relations = store.derived(RelationHierarchy)

    @cached_property
    def symbols(self) -> SymbolTable:
        return self.store.derived(SymbolTable)

    # The primitive reads.

    def unordered(self, kind: type[A], field: str, key: str) -> Sequence[A]:
        return self.store.axioms.by(kind, field).get(key, ())

    def standing(self, key: str) -> Standing:
        return self.symbols.standing(key)

    def mentions_of(self, key: str) -> SymbolTable:
        """The symbol table, for questions about this key only."""
        return self.symbols

    def above(self, hierarchy: Hierarchy, *keys: str) -> Hierarchy:
        """The hierarchy, for questions about what is above these keys only."""
        return hierarchy

    # Axioms and names.

    def axioms(self, kind: type[A], field: str, key: str) -> Sequence[A]:
        """Those with the key in the field, in the order of their places."""
        found = self.unordered(kind, field, key)
        return found if len(found) < 2 else sorted(found, key=by_place)

    def has(self, kind: type[Axiom], field: str, key: str) -> bool:
        return bool(self.unordered(kind, field, key))

    def declaration(self, key: str) -> Occurrence | None:
        return self.mentions_of(key).declaration(key)

    def home(self, key: str) -> Occurrence | None:
        """Where to go for a name: its declaration, or else its first use."""
        return self.declaration(key) or self.symbols.first_use(key)

    def home_statement(self, key: str) -> Statement | None:
        home = self.home(key)
        return home.statement if home else None

    def kinds(self, key: str) -> frozenset[Kind]:
        """As declared, or for a name that is not, as its first use takes it."""
        users = self.mentions_of(key).statements(key)
        return self.standing(key).kinds or frozenset(users[0].mention_of(key).role.accepts[:1] if users else ())

    def heads(self, key: str) -> Sequence[Occurrence]:
        return self.mentions_of(key).heads(key)

    def spelling(self, key: str) -> str:
        """As in the declaration, or else as in the first use."""
        names = self.store.names
        if key in names.first_spelling and key not in names.other_spellings:
            return names.first_spelling[key]
        is_mentioned = key in names.first_spelling or is_local(key)
        if occurrence := is_mentioned and self.home(key):
            return occurrence.mention.spelling
        has_sigils = any(file.notation.has_sigils for file in self.store.files.values())
        return "Thing" if key == TOP and not has_sigils else key

    def quoted(self, key: str) -> str:
        return f"`{self.spelling(key)}`"

    # Concepts and instances.

    def types(self, individual: str) -> list[str]:
        return [link.parent for link in self.axioms(Instance, "child", individual)]

    def is_subclass(self, concept: str, ancestor: str) -> bool:
        return self.above(self.concepts, concept).is_under(concept, ancestor)

    def falls_under(self, key: str, ancestor: str) -> bool:
        """The same name, or a subclass or an instance of it at any depth."""
        return self.is_subclass(key, ancestor) or any(self.is_subclass(t, ancestor) for t in self.types(key))

    def is_placed(self, key: str) -> bool:
        """Whether all above a concept or instance is declared and parses, so that a "not under" is sure."""
        starts = [key, *self.types(key)]
        ancestors = self.above(self.concepts, *starts).ancestors(*starts)
        return self.standing(key).is_sound(Kind.CONCEPT, Kind.INDIVIDUAL) and all(
            self.standing(ancestor).is_sound(Kind.CONCEPT) for ancestor in ancestors if ancestor != key
        )

    def links_up(self, hierarchy: Hierarchy, starts: Iterable[str], ancestor: str) -> list[Link]:
        """The statements along a shortest way up."""
        starts = list(starts)
        route = self.above(hierarchy, *starts).route(starts, ancestor) or []
        for key in route[:-1]:
            self.has(hierarchy.link, "child", key)
        return hierarchy.links_along(route)

    def disjoint_groups(self, *concepts: str) -> DisjointGroups:
        hierarchy = self.above(self.concepts, *concepts)
        listings = self.store.axioms.by(Disjoint, "concepts")
        groups: DisjointGroups = {}
        for ancestor in hierarchy.ancestors(*concepts) if listings else ():
            for axiom in sorted(listings.get(ancestor, ()), key=by_place):
                groups.setdefault(axiom.name or axiom, {}).setdefault(ancestor, axiom)
        return groups

    def are_disjoint(self, one: str, other: str) -> bool:
        return separates(self.disjoint_groups(one), self.disjoint_groups(other))

    # Relations.

    def superrelations(self, relation: str) -> list[str]:
        """The relation and all that it restricts, nearest first."""
        return list(reachable([relation], self._restricted))

    def ends(self, kind: type[E], relation: str) -> list[E]:
        """The relation's own domain or range, or else those of the nearest relations that it restricts."""

        def unless_it_has_its_own(key: str) -> list[str]:
            return [] if self.has(kind, "relation", key) else self._restricted(key)

        nearest = reachable([relation], unless_it_has_its_own)
        return [end for key in nearest for end in self.axioms(kind, "relation", key)]

    def admits(self, end: End, key: str) -> bool:
        return any(self.falls_under(key, member) for member in end.members)

    def inverses(self, relation: str) -> list[str]:
        return list(dict.fromkeys(a.other(relation) for a in self.axioms(Inverse, "relations", relation)))

    def functionality(self, relation: str) -> list[Functional]:
        """What allows the relation one value at most: its own axiom, or one that it inherits."""
        inherited = (a for key in self.superrelations(relation) for a in self.axioms(Functional, "relation", key))
        return [axiom for axiom in inherited if not axiom.backwards]

    def written(self, end: End) -> str:
        """A domain or range as OnTule writes it."""
        parts = [self.spelling(member) for member in end.members if member not in end.enumerated]
        if end.enumerated:
            parts.append(f"(one-of {' '.join(map(self.spelling, end.enumerated))})")
        return parts[0] if len(parts) == 1 else f"(union {' '.join(parts)})"

    def _restricted(self, relation: str) -> list[str]:
        return [link.parent for link in self.axioms(Subrelation, "child", relation)]


def separates(one: DisjointGroups, other: DisjointGroups) -> bool:
    return any(len(one[group].keys() | other[group].keys()) > 1 for group in one if group in other)
