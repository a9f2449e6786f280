"""The predicates, look-ups and path functions of the TULE report's Appendix B."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

from ..base.budget import Budget
from ..base.errors import QuestionError
from ..logic.literals import Literal
from ..logic.names import Kind
from ..reasoning.paths.finder import PathFinder
from ..reasoning.paths.graph import DOWN, UP
from ..reasoning.paths.pruning import most_specific, relations_in
from ..store.arcs import DUALS, arcs_from
from ..store.lookup import Names, find_key, find_keys, matching_keys
from ..store.ontology import Ontology
from ..store.told import Domain, End, Fact, Range
from ..store.unnamed_facts import all_unnamed_facts

Path = Sequence[str]

_OTHER_ARGS = {"domain": "range", "domain-of": "range-of", "argument": "value", "arg-of": "value-of"}
_OTHER_ARGS |= {other: label for label, other in _OTHER_ARGS.items()} | {"needed-value-for": "domain-of"}
_DUALS = DUALS | {"needed-value-for": "range"}


class OntologyView:
    """What is told, with inheritance. Names may leave off their sigil, and come back spelt as declared.

    The `is_…` tests of a kind are false for an unknown name; elsewhere one raises `QuestionError`.
    Where the type is `Names`, one name or several will do, and a test holds if it holds for any.
    """

    def __init__(self, ontology: Ontology) -> None:
        self._ontology = ontology

    # Arcs.

    def is_arc(self, label: str) -> bool:
        return label.lower() in _DUALS

    def dual_arc(self, label: str) -> str:
        return _DUALS.get(label.lower(), label)

    def other_arg(self, label: str) -> str:
        return _OTHER_ARGS.get(label.lower(), label)

    # Predicates.

    def is_instance(self, name: str) -> bool:
        return self._is(name, Kind.INDIVIDUAL)

    def is_class(self, name: str) -> bool:
        return self._is(name, Kind.CONCEPT)

    def is_relinstance(self, name: str) -> bool:
        return self._is(name, Kind.RELATION_INSTANCE)

    def is_relation(self, name: str) -> bool:
        return self._is(name, Kind.RELATION)

    def is_datatype(self, name: str) -> bool:
        return any(self._ontology.is_subclass(key, "££datatype") for key in matching_keys(self._ontology, name))

    def is_subclass_of(self, lower: Names, upper: Names) -> bool:
        concepts = [key for key in self._keys(lower) if Kind.CONCEPT in self._ontology.standing(key).kinds]
        return any(self._ontology.is_subclass(a, b) for b in self._keys(upper) for a in concepts)

    def is_instance_of(self, instance: str, concept: Names) -> bool:
        types = self._ontology.types(self._key(instance))
        return any(self._ontology.is_subclass(a, b) for b in self._keys(concept) for a in types)

    def is_instance_or_subclass_of(self, names: Names, concept: str) -> bool:
        return any(self._ontology.falls_under(key, self._key(concept)) for key in self._keys(names))

    def is_relinstance_of(self, relinstance: str, relation: str) -> bool:
        own = self.relation_of(relinstance)
        return own is not None and self.is_restriction_of(own, relation)

    def is_restriction_of(self, lower: Names, upper: Names) -> bool:
        return not set(self._keys(upper)).isdisjoint(self._ontology.relations.ancestors(*self._keys(lower)))

    def are_siblings(self, one: str, other: str, level: int | None = None) -> bool:
        """Two classes that share an ancestor within `level` levels, the classes themselves being level 1."""
        shared = set(self.superclasses(one, level)) & set(self.superclasses(other, level))
        return self._key(one) != self._key(other) and (level is None or bool(shared))

    def are_inverses(self, one: str, other: str) -> bool:
        return self._key(other) in self._ontology.inverses(self._key(one))

    def are_disjoint(self, one: str, other: str) -> bool:
        return self._ontology.are_disjoint(self._key(one), self._key(other))

    # Look-ups.

    def common_nodes(self, one: Names, other: Names) -> list[str]:
        return self._spelt(sorted(set(self._keys(one)) & set(self._keys(other))))

    def linked(self, label: str, name: str) -> list[str]:
        """The other ends of a node's arcs with this label. Unions are flattened."""
        if label.lower() not in DUALS:
            raise QuestionError(f"`{label}` is no arc; the arcs are {', '.join(DUALS)}")
        arcs = arcs_from(self._ontology.store, self._key(name), label.lower())
        return self._spelt(sorted({arc.target for arc in arcs}))

    def classes_of(self, instance: str) -> list[str]:
        return self.linked("instance", instance)

    def relation_of(self, relinstance: str) -> str | None:
        facts = self._ontology.told(Fact, "name", self._key(relinstance))
        return self._ontology.spelling(facts[0].relation) if facts else None

    def inverse_of(self, relation: str) -> str | None:
        return next(iter(self._spelt(self._ontology.inverses(self._key(relation)))), None)

    def superclasses(self, concepts: Names, level: int | None = None) -> list[str]:
        """Nearest first. The concepts themselves are level 1."""
        found: dict[str, None] = {}
        layer, depth = self._keys(concepts), 1
        while layer and (level is None or depth <= level):
            found |= dict.fromkeys(layer)
            layer = sorted({p for key in layer for p in self._ontology.concepts.parents(key) if p not in found})
            depth += 1
        return self._spelt(found)

    def superrelations(self, relations: Names) -> list[str]:
        return self._spelt(
            dict.fromkeys(s for key in self._keys(relations) for s in self._ontology.superrelations(key))
        )

    def subclass_path(self, lower: Names, upper: str) -> list[str] | None:
        route = self._ontology.concepts.route(self._keys(lower), self._key(upper))
        return None if route is None else _joined(self._spelt(route), UP)

    def restrictions_for(self, relation: str, concept: str, end: str = "domain", *, exactly: bool = False) -> list[str]:
        """The relation and its restrictions whose `domain` or `range` holds the concept, most specific first."""
        ends: dict[str, type[End]] = {"domain": Domain, "range": Range, "value": Range}
        if end not in ends:
            raise QuestionError(f"`{end}` is no end of a relation; expected `domain` or `range`")
        ontology, key = self._ontology, self._key(concept)

        def holds(candidate: str) -> bool:
            found = ontology.ends(ends[end], candidate)
            return any(key in e.members for e in found) if exactly else all(ontology.admits(e, key) for e in found)

        fitting = filter(holds, ontology.relations.descendants(self._key(relation)))
        return self._spelt(sorted(fitting, key=lambda r: (-len(ontology.superrelations(r)), r)))

    # Paths: nodes and arc labels in turn.

    def collapse_descents(self, path: Path) -> list[str]:
        """Each run of `has-subclass` becomes its lowest concept."""
        return _collapse(path, {DOWN})

    def collapse_climbs(self, path: Path) -> list[str]:
        """Each run of `subclass-of` becomes its highest concept."""
        return _collapse(path, {UP})

    def collapse_taxonomy(self, path: Path) -> list[str]:
        """Each run of taxonomic arcs in either direction becomes its highest concept."""
        return _collapse(path, {UP, DOWN})

    def descent_through(self, concepts: Sequence[str]) -> list[str]:
        return _joined(concepts, DOWN)

    def with_dual_arcs(self, path: Path) -> list[str]:
        return [self.dual_arc(item) if index % 2 else item for index, item in enumerate(path)]

    def lowest_subclass(self, path: Path) -> str:
        """Where the climb that ends the path began."""
        at = len(path) - 1
        while at and path[at - 1].lower() == UP:
            at -= 2
        return path[at]

    def begins_in(self, path: Path, names: Names) -> bool:
        """Whether the first node, or one reached from it by taxonomic arcs alone, is among the names."""
        stop = next((at for at in range(1, len(path), 2) if path[at].lower() not in (UP, DOWN)), len(path))
        return bool(self.common_nodes(path[:stop:2], names))

    def passes_any(self, path: Path, names: Names) -> bool:
        return bool(self.common_nodes(path[::2], names))

    def passes_two_restrictions(self, path: Path) -> bool:
        """Whether it passes two different restrictions of one relation."""
        parents = [p for key in set(relations_in(self._path(path))) for p in set(self._ontology.relations.parents(key))]
        return len(parents) > len(set(parents))

    def passes_inverses(self, path: Path) -> bool:
        """Whether it takes a relation and then its inverse."""
        return any(b in self._ontology.inverses(a) for a, b in pairwise(relations_in(self._path(path))))

    def broken_rule(self, path: Path) -> str | None:
        """The report's letter for the first forbidden move in the path."""
        _, rules = self._ontology.store.derived(PathFinder).prepared(Budget())
        breach = rules.first_breach(self._path(path))
        return breach[0].name.lower() if breach else None

    def most_specific_paths(self, paths: Iterable[Path]) -> list[list[str]]:
        """Less each path for which another passes restrictions of the same relations."""
        by_keys = {self._path(path): list(path) for path in paths}
        return [by_keys[path] for path in most_specific(self._ontology, list(by_keys))]

    def _is(self, name: str, kind: Kind) -> bool:
        return any(kind in self._ontology.standing(key).kinds for key in matching_keys(self._ontology, name))

    def _key(self, name: str) -> str:
        """A path that was found may pass a fact that has no name, and goes by its parts in brackets."""
        facts = all_unnamed_facts(self._ontology.store.index) if name.startswith("(") else ()
        return next((f for f in facts if self._ontology.spelling(f) == name), None) or find_key(self._ontology, name)

    def _keys(self, names: Names) -> list[str]:
        return find_keys(self._ontology, names)

    def _spelt(self, keys: Iterable[str]) -> list[str]:
        return [str(key) if isinstance(key, Literal) else self._ontology.spelling(key) for key in keys]

    def _path(self, path: Path) -> tuple[str, ...]:
        if len(path) % 2 == 0 or not all(label.lower() in DUALS for label in path[1::2]):
            raise QuestionError("a path is nodes and arc labels in turn, from a node to a node")
        return tuple(item.lower() if index % 2 else self._key(item) for index, item in enumerate(path))


def _joined(nodes: Sequence[str], label: str) -> list[str]:
    return [item for node in nodes for item in (label, node)][1:]


def _collapse(path: Path, labels: set[str]) -> list[str]:
    result = list(path[:1])
    steps = zip(path[1::2], path[2::2], strict=False)
    for is_taxonomic, run in groupby(steps, lambda step: step[0].lower() in labels):
        if not is_taxonomic:
            result += (item for step in run for item in step)
            continue
        height = highest = 0
        for label, node in run:
            height += 1 if label.lower() == UP else -1
            if height > highest or labels == {DOWN}:
                highest, result[-1] = height, node
    return result
