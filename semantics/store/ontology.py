"""What the knowledge base is told, with inheritance but no other reasoning.

Everything is built on a few primitive reads, so that the linter can record what a check has looked at.
"""

import re
from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import TypeVar

from ..base.graphs import reachable
from ..logic.iris import is_iri
from ..logic.literals import Literal
from ..logic.names import TOP, Kind, is_datum_constant, is_local, without_sigil
from .hierarchy import ConceptHierarchy, Hierarchy, RelationHierarchy
from .index import entries_from
from .remarks import Remark
from .short_names import ShortNames
from .statement import Occurrence, Sourced, Statement, by_place
from .store import Store
from .symbols import Standing, SymbolTable
from .told import Declared, Disjoint, End, Functional, Instance, Inverse, Link, Subrelation
from .unnamed_facts import UnnamedFact

T = TypeVar("T", bound=Sourced)
E = TypeVar("E", bound=End)

_SPELT_AS_DATUM = re.compile(r'(?s)£(".*"|[+-]?[0-9]+(\.[0-9]+)?)')

DisjointGroups = dict[Hashable, dict[str, Disjoint]]
"""For each disjoint set, those of its members that something falls under, and where each is listed."""


class Ontology:
    def __init__(self, store: Store) -> None:
        self.store = store

    @cached_property
    def concepts(self) -> Hierarchy:
        return self.store.derived(ConceptHierarchy)

    @cached_property
    def relations(self) -> Hierarchy:
        return self.store.derived(RelationHierarchy)

    @cached_property
    def short_names(self) -> ShortNames:
        return self.store.derived(ShortNames)

    @cached_property
    def symbols(self) -> SymbolTable:
        return self.store.derived(SymbolTable)

    # The primitive reads.

    def unordered(self, kind: type[T], field: str, key: str) -> Sequence[T]:
        return self.store.index.by(kind, field).get(key, ())

    def standing(self, key: str) -> Standing:
        return self.symbols.standing(key)

    def mentions_of(self, key: str) -> SymbolTable:
        """The symbol table, for questions about this key only."""
        return self.symbols

    def above(self, hierarchy: Hierarchy, *keys: str) -> Hierarchy:
        """The hierarchy, for questions about what is above these keys only."""
        return hierarchy

    # Entries and names.

    def told(self, kind: type[T], field: str, key: str) -> Sequence[T]:
        """Those with the key in the field, in the order of their places."""
        found = self.unordered(kind, field, key)
        return found if len(found) < 2 else sorted(found, key=by_place)

    def has(self, kind: type[Sourced], field: str, key: str) -> bool:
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
        return self.standing(key).kinds or frozenset(
            users[0].occurrence_of(key).mention.role.accepts[:1] if users else ()
        )

    def heads(self, key: str) -> Sequence[Occurrence]:
        return self.mentions_of(key).heads(key)

    def spelling(self, key: str) -> str:
        """As in the declaration, or else as in the first use. An IRI goes by its short name."""
        if isinstance(key, UnnamedFact):
            return key.written(lambda part: part if isinstance(part, Literal) else self.spelling(part))
        if is_iri(key):
            return self.short_names.name(key)
        names = self.store.names
        if key in names.first_spelling and key not in names.other_spellings:
            return names.first_spelling[key]
        is_mentioned = key in names.first_spelling or is_local(key)
        if occurrence := is_mentioned and self.home(key):
            return occurrence.mention.spelling
        if is_local(key) and (links := self.told(Instance, "child", key)):
            statement = links[0].statement
            return f"(unnamed {self.spelling(links[0].parent)}, {statement.file.label}:{statement.line})"
        if is_datum_constant(key):
            return key[1:]
        has_sigils = any(file.notation.has_sigils for file in self.store.files.values())
        return "Thing" if key == TOP and not has_sigils else key

    def quoted(self, key: str) -> str:
        return f"`{self.spelling(key)}`"

    def is_mentioned(self, key: str) -> bool:
        return key in self.store.names.first_spelling or (is_iri(key) and bool(self.short_names.kinds(key)))

    def in_order(self, keys: Iterable[str]) -> list[str]:
        """Alphabetically by key, with each IRI where its short name would stand, and local names by their places."""
        keys, has_owl = list(keys), self.store.has_owl
        if not has_owl and "\n" not in "".join(keys):
            return sorted(keys)
        short_names = self.short_names if has_owl else None

        def rank(key: str) -> tuple[str, tuple[str, int], str]:
            if is_local(key) and (users := self.symbols.statements(key) or self._introducers(key)):
                return key.partition("\n")[0], min(statement.order for statement in users), key
            return short_names.sorting_key(key) if short_names else key, ("", 0), key

        return sorted(keys, key=rank)

    def _introducers(self, key: str) -> list[Statement]:
        """Etalog's `(Human)` makes an individual that nothing mentions."""
        return [link.statement for link in self.unordered(Instance, "child", key)]

    def remarks(self, key: str) -> list[Remark]:
        """All of them, those that a fast path put off included. The preferred language comes first."""
        holders = {entry.statement for kind in (Remark, Declared) for entry in self.unordered(kind, "name", key)}
        found = (
            remark
            for statement in sorted(holders, key=lambda statement: statement.order)
            for axiom in statement.all_axioms
            for remark in entries_from(Remark, statement, axiom)
        )
        return self.by_language(remark for remark in found if remark.name == key)

    def by_language(self, remarks: Iterable[Remark]) -> list[Remark]:
        """Those in the preferred language or in none, then those in English, then the rest."""
        preferred = self.store.config.language.lower()

        def distance(remark: Remark) -> int:
            language = remark.language
            main = language.partition("-")[0]
            if language == preferred or (not language and preferred == "en"):
                return 0
            return 1 if main == preferred.partition("-")[0] else 2 if main in ("", "en") else 3

        return sorted(remarks, key=distance)

    # Concepts and instances.

    def types(self, individual: str) -> list[str]:
        return [link.parent for link in self.told(Instance, "child", individual)]

    def datum(self, key: str) -> Literal | None:
        """The number or string that a value is. The description logic has only constants, which may be spelt as one."""
        if isinstance(key, Literal):
            return key.untyped
        if not _SPELT_AS_DATUM.fullmatch(key) or self.has(Instance, "child", key):
            return None
        return Literal(without_sigil(self.spelling(key)))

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
        listings = self.store.index.by(Disjoint, "concepts")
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
        return [end for key in nearest for end in self.told(kind, "relation", key)]

    def admits(self, end: End, key: str) -> bool:
        return any(self.falls_under(key, member) for member in end.members)

    def inverses(self, relation: str) -> list[str]:
        return list(dict.fromkeys(a.other(relation) for a in self.told(Inverse, "relations", relation)))

    def functionality(self, relation: str) -> list[Functional]:
        """What allows the relation one value at most: its own axiom, or one that it inherits."""
        inherited = (a for key in self.superrelations(relation) for a in self.told(Functional, "relation", key))
        return [axiom for axiom in inherited if not axiom.backwards]

    def written(self, end: End) -> str:
        """A domain or range as OnTule writes it."""
        parts = [self.spelling(member) for member in end.members if member not in end.enumerated]
        if end.enumerated:
            parts.append(f"(one-of {' '.join(map(self.spelling, end.enumerated))})")
        return parts[0] if len(parts) == 1 else f"(union {' '.join(parts)})"

    def _restricted(self, relation: str) -> list[str]:
        return [link.parent for link in self.told(Subrelation, "child", relation)]


def separates(one: DisjointGroups, other: DisjointGroups) -> bool:
    return any(len(one[group].keys() | other[group].keys()) > 1 for group in one if group in other)
