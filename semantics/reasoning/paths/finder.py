"""Answers a path question, or says why there is no path.

1. Search for the cheapest paths that break no rule.
2. Failing that, search for a fallback, whose last arc may climb to a concept that is too general.
3. Prune what was found to the paths with the most specific relations.
4. If nothing was found, search with no rules, and name the first rule that this connection breaks.

Source: section 3 of the report. docs/ontule.md lists where we differ.

Invariant: the cached graph and answers are dropped by any edit that touches an axiom, and an answer that a limit cut
short is never cached.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from ...base.budget import Budget
from ...base.errors import LimitError, QuestionError
from ...base.results import Result
from ...base.wording import listed
from ...store.change import Change
from ...store.labels import iris_for, labels_for
from ...store.lookup import Names, find_keys, matching_keys
from ...store.ontology import Ontology
from ...store.sources import Source, source_of
from ...store.statement import Statement
from ...store.store import Store
from ..front import reasoning_of
from ..neighbourhood import inferred_arcs
from .graph import PathGraph
from .moves import NoRules, Path, Rules
from .pruning import most_specific
from .search import Found, Terms, cheapest
from .via import cheapest_via, reverse

COSTS = ("report", "tule-2012")
_PRUNED_AMONG = 200
_MOST_CACHED = 1000


class Question(NamedTuple):
    sources: frozenset[str]
    targets: frozenset[str]
    via: frozenset[str]
    avoid: frozenset[str]
    most: int
    costs: str


class Answer(NamedTuple):
    found: Found | None
    is_fallback: bool = False
    is_complete: bool = True
    reason: str | None = None


@dataclass(frozen=True)
class PathStep(Source):
    """The statement behind one arc."""

    inferred: bool


@dataclass(frozen=True)
class PathResult(Result):
    cost: int | None
    fallback: bool
    complete: bool
    paths: tuple[tuple[str, ...], ...]
    steps: tuple[tuple[PathStep, ...], ...]
    """For each path, one for each arc."""
    reason: str | None
    """Why there is no path, or why the search stopped."""
    labels: dict[str, str]
    """Of the nodes whose names are opaque ids."""
    iris: dict[str, str]


def question(ontology: Ontology, nodes: Sequence[Names], most: int, costs: str) -> Question:
    """`nodes` holds the sources, the targets, the nodes to pass and those to avoid."""
    if costs not in COSTS:
        raise QuestionError(f"unknown costs `{costs}`; expected {listed(COSTS, 'or')}")
    if most < 1:
        raise QuestionError("the number of paths must be at least 1")
    sources, targets, via, avoid = (frozenset(find_keys(ontology, names)) for names in nodes)
    if not sources or not targets:
        raise QuestionError("a path needs a node at each end")
    return Question(sources, targets, via, avoid, most, costs)


class PathFinder:
    """Keeps the graph and the answers until an edit."""

    def __init__(self, store: Store) -> None:
        self._ontology = Ontology(store)
        self._prepared: tuple[PathGraph, Rules] | None = None
        self._answers: dict[Question, Answer] = {}

    def update(self, change: Change) -> None:
        if any(statement.axioms for statements in change for statement in statements):
            self.forget()

    def forget(self) -> None:
        self._prepared = None
        self._answers.clear()

    def answer(self, asked: Question, budget: Budget) -> Answer:
        if asked not in self._answers:
            try:
                answer = self._answer(asked, budget)
            except LimitError as error:
                return Answer(None, is_complete=False, reason=f"the search {error}")
            if len(self._answers) >= _MOST_CACHED:
                del self._answers[next(iter(self._answers))]
            self._answers[asked] = answer
        return self._answers[asked]

    def result(self, answer: Answer) -> PathResult:
        paths = answer.found.paths if answer.found else []
        steps = map(self._steps, paths)
        cost = answer.found.cost if answer.found else None
        spelt = tuple(map(self.spelt, paths))
        nodes = {node for path in paths for node in path[::2]}
        labels, iris = labels_for(self._ontology, nodes), iris_for(self._ontology, nodes)
        return PathResult(
            cost, answer.is_fallback, answer.is_complete, spelt, tuple(steps), answer.reason, labels, iris
        )

    def origins(self, path: Path) -> list[tuple[Statement, bool]]:
        """For each arc, the statement behind it, and whether the arc is only inferred from that."""
        graph, _ = self.prepared(Budget())
        return [graph.origin(a, label, b) for (a, b), label in zip(pairwise(path[::2]), path[1::2], strict=True)]

    def spelt(self, path: Path) -> Path:
        return tuple(item if index % 2 else self._ontology.spelling(item) for index, item in enumerate(path))

    def prepared(self, budget: Budget) -> tuple[PathGraph, Rules]:
        if self._prepared is None:
            ontology = self._ontology
            graph = PathGraph(ontology, inferred_arcs(ontology.store, budget))
            self._prepared = graph, Rules(graph, ontology.store.config.path, lambda n: matching_keys(ontology, n))
        return self._prepared

    def _steps(self, path: Path) -> tuple[PathStep, ...]:
        origins = self.origins(path)
        return tuple(PathStep(**vars(source_of(statement)), inferred=inferred) for statement, inferred in origins)

    def _answer(self, asked: Question, budget: Budget) -> Answer:
        graph, rules = self.prepared(budget)
        by_report = asked.costs == "report"
        terms = Terms(graph, rules, budget, by_report, asked.avoid)
        most = max(asked.most, _PRUNED_AMONG) if by_report else asked.most
        found = _search(terms, asked, most)
        is_fallback = found is None and not rules.too_general.isdisjoint(asked.targets | asked.sources)
        if is_fallback:
            found = _search(terms._replace(is_fallback=True), asked, most)
        if found is None:
            return Answer(None, reason=self._why_not(terms, asked) + self._doubt(budget))
        paths = found.paths
        if by_report:
            paths = most_specific(self._ontology, paths[:_PRUNED_AMONG]) + paths[_PRUNED_AMONG:]
        return Answer(Found(found.cost, paths[: asked.most]), is_fallback)

    def _doubt(self, budget: Budget) -> str:
        reasoning = reasoning_of(self._ontology.store)
        is_doubtful = reasoning.can_infer and reasoning.is_partial(budget) and not reasoning.completeness(budget)[0]
        return "; reasoning was partial, so an inferred arc may be missing" if is_doubtful else ""

    def _why_not(self, terms: Terms, asked: Question) -> str:
        lawless = terms._replace(rules=NoRules(terms.graph))
        found = _search(lawless, asked, 1) or _search(lawless._replace(avoid=frozenset()), asked, 1)
        if found is None:
            through = " through the given node, entering and leaving it by different arcs" if asked.via else ""
            return f"no arcs connect them{through}"
        path, quoted = found.paths[0], self._ontology.quoted
        connection = f"the cheapest connection, `{' '.join(self.spelt(path))}`,"
        if avoided := [quoted(node) for node in path[::2] if node in asked.avoid]:
            return f"{connection} passes {listed(avoided)}, which is to be avoided"
        # A path with `via` is searched outwards from that node, so the rules apply to each half in that direction.
        middles = [at for at in range(0, len(path), 2) if path[at] in asked.via]
        halves = [half for at in middles for half in (reverse(path[: at + 1]), path[at:])] or [path]
        breaches = filter(None, map(terms.rules.first_breach, halves))
        rule, (node, label, target) = next(breaches)
        return f"{connection} breaks {rule.value.format(quoted(node), f'`{label}`', quoted(target))}"


def _search(terms: Terms, asked: Question, most: int) -> Found | None:
    if asked.via:
        return cheapest_via(terms, asked.sources, asked.via, asked.targets, most)
    return cheapest(terms, asked.sources, asked.targets, most)
