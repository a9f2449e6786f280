"""The graph that is searched: the declared arcs with their duals, and the inferred subsumptions and memberships.

The arcs are those of section 2 and Appendix A of the report. A fact without a name is a node as a relation instance
is, so a path costs the same whichever notation states it.

Most of a large ontology is a plain tree of subclasses,
in which a descent is a dead end unless it reaches a target. So the graph finds its junctions, the nodes with a second
parent or an arc outside the taxonomy, and offers only the descents that lead to one.

Invariant: a graph belongs to one version of the store. It is never updated, so what it caches stays true.
"""

from collections.abc import Iterable

from ...base.graphs import components, reachable
from ...logic.literals import Literal
from ...store.arcs import ARC_TYPES, DUALS, arcs_from
from ...store.ontology import Ontology
from ...store.restrictions import Restriction
from ...store.statement import Statement
from ...store.told import Disjoint, Domain, End, Range, Subclass
from ...store.unnamed_facts import UnnamedFact, arcs_to_unnamed_facts

UP, DOWN = "subclass-of", "has-subclass"
FROM_RELATION = ("domain", "range", "restricts", "restricted-by", "has-relinstance")
_DIRECT_LABELS = {arc.label for arc in ARC_TYPES}
_LEVEL_LABELS = [label for label in DUALS if label not in (UP, DOWN)]

Step = tuple[str, str]
"""An arc's label and the node that it leads to."""
InferredArc = tuple[str, str, str, Statement]
"""From, label, to, and the statement that best accounts for it."""
Marks = frozenset[tuple[object, str]]
"""Pairs of a disjoint set and one of its members, for the members that subsume some concept."""


class PathGraph:
    """For one version of a store. A node's arcs are collected when a search first comes to it."""

    def __init__(self, ontology: Ontology, inferred: Iterable[InferredArc] = ()) -> None:
        self.ontology = ontology
        self._inferred: dict[str, dict[Step, Statement]] = {}
        for source, label, target, statement in inferred:
            self._inferred.setdefault(source, {})[label, target] = statement
            self._inferred.setdefault(target, {})[DUALS[label], source] = statement
        self._parents: dict[str, list[str]] = {}
        self._level_steps: dict[str, list[Step]] = {}
        self._marks: dict[str, Marks] = {}
        self._junctions = self._find_junctions()
        self.through_children = self.children_towards(self._junctions)
        """For each concept, the children under which a path can go on. Most of a large taxonomy is dead ends."""

    def parents(self, node: str) -> list[str]:
        if node not in self._parents:
            inferred = (target for label, target in self._inferred.get(node, ()) if label == UP)
            self._parents[node] = list(dict.fromkeys([*self.ontology.concepts.parents(node), *inferred]))
        return self._parents[node]

    def level_steps(self, node: str) -> list[Step]:
        """The arcs that are not taxonomic. None leads to a datum."""
        if isinstance(node, UnnamedFact):
            return node.arcs
        if node not in self._junctions:
            return []
        if node not in self._level_steps:
            arcs = arcs_from(self.ontology.store, node, *_LEVEL_LABELS)
            steps = [(label, target) for label, target, _ in arcs if not isinstance(target, Literal)]
            to_facts = arcs_to_unnamed_facts(self.ontology.store.index, node)
            steps += ((label, fact) for label, fact in to_facts if not self.ontology.datum(fact.value))
            steps += (step for step in self._inferred.get(node, ()) if step[0] not in (UP, DOWN))
            self._level_steps[node] = list(dict.fromkeys(steps))
        return self._level_steps[node]

    def inherited_ends(self, relation: str) -> dict[Step, Statement]:
        """The domain and the range that a relation has only through `restricts`, each with where it is declared."""
        kinds: tuple[tuple[str, type[End]], ...] = (("domain", Domain), ("range", Range))
        return {
            (label, member): end.statement
            for label, kind in kinds
            for end in reversed(self.ontology.ends(kind, relation))
            for member in end.members
            if end.relation != relation and not isinstance(member, Literal)
        }

    def children_towards(self, nodes: Iterable[str]) -> dict[str, list[str]]:
        """For each of the nodes and each ancestor, its children that lead down to one of them."""
        children: dict[str, list[str]] = {}
        for node in reachable(nodes, self.parents):
            children.setdefault(node, [])
            for parent in self.parents(node):
                children.setdefault(parent, []).append(node)
        return children

    def marks(self, concept: str) -> Marks:
        """The members of disjoint sets that the concept falls under, each with its set."""
        if concept not in self._marks:
            # Components come ancestors first, and the concepts on a cycle of subclasses share their marks.
            for component in components([concept], lambda c: [] if c in self._marks else self.parents(c)):
                if component[0] not in self._marks:
                    self._marks.update(dict.fromkeys(component, self._marks_of(component)))
        return self._marks[concept]

    def origin(self, source: str, label: str, target: str) -> tuple[Statement, bool]:
        """The statement behind an arc, and whether the arc is only inferred from it."""
        if label not in _DIRECT_LABELS:  # A node has few direct arcs, and may have thousands of duals.
            source, label, target = target, DUALS[label], source
        if isinstance(source, UnnamedFact):
            return source.statement, False
        told = [arc.entry.statement for arc in arcs_from(self.ontology.store, source, label) if arc.target == target]
        if told:
            return min(told, key=lambda s: s.order), False
        step = label, target
        return self.inherited_ends(source).get(step) or self._inferred[source][step], True

    def _marks_of(self, component: list[str]) -> Marks:
        inherited = {self._marks[p] for node in component for p in self.parents(node) if p in self._marks}
        listings = ((a, node) for node in component for a in self.ontology.unordered(Disjoint, "concepts", node))
        own = [(axiom.name or axiom, node) for axiom, node in listings]
        if len(inherited) == 1 and not own:  # Sharing the parent's set saves a copy for each subclass.
            return inherited.pop()
        return frozenset(own).union(*inherited)

    def _find_junctions(self) -> set[str]:
        """The nodes with any arc but those to one parent and to children."""
        index = self.ontology.store.index
        junctions = set(self._inferred)
        junctions.update(node for node, links in index.by(Subclass, "child").items() if len(links) > 1)
        for arc in ARC_TYPES:
            if arc.label != UP:
                junctions.update(index.by(arc.entry, arc.source), index.by(arc.entry, arc.target))
        for told in index.all(Restriction):
            if told.targets and told.requires_a_value:
                junctions.update((told.name, *told.targets))
        return junctions


def are_disjoint(one: Marks, other: Marks) -> bool:
    """Whether two concepts fall under different members of one disjoint set."""
    return any(group == its_group and member != its_member for group, member in one for its_group, its_member in other)
