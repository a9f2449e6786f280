"""A search for a finite graph in which every label is met.

Disjuncts, fillers and merges are choices. A clash undoes the latest choice behind it and takes its next option
(conflict-directed backjumping). After many clashes the search starts again, wiser about which disjuncts fail, and
lets chains of fresh elements grow longer. Invariant: only counts steer it, so the same input gives the same graph.
"""

import random
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from heapq import heappop, heappush
from itertools import combinations, count, islice
from typing import TypeAlias

from ...logic.literals import Literal
from .fillers import Fillers, Need
from .graph import Clash, Graph, Mark, Reasons, Task
from .interpretation import Effort, Undecided, elements_of
from .labels import Kind, Label
from .theory import Theory

Option: TypeAlias = Callable[[Reasons], None]

_CLASHES_BEFORE_RESTART = 100
_CLASHES_PER_ELEMENT = 3
_GUESSED = 1
"""Among the reasons of a clash, it says that some option was never tried. Choices have the higher bits."""


@dataclass(slots=True)
class _Choice:
    mark: Mark
    tasks_done: int
    reasons: Reasons
    options: list[Option]
    """Those that are left, the next one last."""
    fallback: Option | None
    """What assumes nothing, and so owes nothing to the failure of the options."""
    failures: Reasons
    disjuncts: Sequence[Label]


def complete_graph(theory: Theory, effort: Effort) -> Graph | None:
    """It raises `Undecided` when the effort is spent."""
    failed: Counter[Label] = Counter()
    for attempt in count():
        search = _Search(theory, effort, attempt, failed)
        try:
            search.run()
        except Clash as clash:
            if not clash.reasons:
                break
        else:
            return search.graph
    return None


class _Search:
    def __init__(self, theory: Theory, effort: Effort, attempt: int, failed: Counter[Label]) -> None:
        self.graph = Graph(theory, effort)
        self._theory = theory
        self._effort = effort
        self._attempt = attempt
        self._failed = failed
        self._random = random.Random(attempt)
        self._fillers = Fillers(theory, self.graph, effort)
        self._choices: list[_Choice] = []
        self._done: list[Task] = []

    def run(self) -> None:
        """It raises the clash that it cannot get round."""
        graph = self.graph
        self._start()
        clashes = 0
        step: Callable[[], None] = graph.propagate
        while True:
            try:
                step()
                graph.propagate()
                if not graph.agenda:
                    return
                step = self._do_next_task
            except Clash as clash:
                clashes += 1
                if clash.reasons <= _GUESSED or clashes > self._patience():
                    raise
                step = partial(self._jump_back, clash.reasons)

    def _patience(self) -> int:
        """A large graph meets more clashes on its way, and costs more to build again."""
        return _CLASHES_BEFORE_RESTART * (self._attempt + 1) + _CLASHES_PER_ELEMENT * len(self.graph.elements)

    def _start(self) -> None:
        graph, theory = self.graph, self._theory
        elements = {individual: graph.new_object() for individual in theory.vocabulary.individuals}
        for individual, element in elements.items():
            graph.add_label(element, theory.labels.nominals[individual], 0)
        if any(isinstance(subject, Literal) for subject, *_ in theory.memberships):
            raise Undecided
        for individual, label in theory.memberships:
            graph.add_label(elements[individual], label, 0)
        for role, *ends in theory.edges:
            source, target = (graph.element_for(end) if isinstance(end, Literal) else elements[end] for end in ends)
            graph.add_edge(role, source, target, 0)

    def _do_next_task(self) -> None:
        graph = self.graph
        self._effort.spend()
        task = heappop(graph.agenda)
        element, label = task[1], task[-1]
        if graph.members[label] >> element & 1:
            self._done.append(task)
            if graph.alive >> element & 1:
                self._meet(element, label, graph.elements[element].labels[label])

    def _meet(self, element: int, label: Label, reasons: Reasons) -> None:
        graph = self.graph
        if label.kind is Kind.SOME:
            self._find_filler(element, label, reasons)
        elif label.kind is Kind.AT_MOST:
            self._enforce_bound(element, label, reasons)
        elif label.kind is Kind.NOMINAL:
            if others := graph.members[label] & graph.alive & ~(1 << element):
                other = next(elements_of(others))
                graph.merge(element, other, reasons | graph.elements[other].labels[label])
        elif not any(option in graph.elements[element].labels for option in label.options):
            options = sorted(label.options, key=partial(self._reluctance, element))
            self._choose(reasons, [partial(graph.add_label, element, option) for option in options], disjuncts=options)

    def _reluctance(self, element: int, option: Label) -> float:
        """Names come last, since each is one that the model does not refute. Later attempts want any model."""
        kinds = {option.kind, *(part.kind for part in (*option.options, *option.implied))}
        gives_name, makes_elements = Kind.NAME in kinds or Kind.NOMINAL in kinds, Kind.SOME in kinds
        if self._attempt == 0 or (self._attempt == 1 and self.graph.elements[element].parent is None):
            return 2 * gives_name + makes_elements
        return (1 + self._failed[option]) * (1 + 3 * makes_elements) * self._random.uniform(0.3, 1)

    def _find_filler(self, element: int, existential: Label, reasons: Reasons) -> None:
        graph, fillers, filler = self.graph, self._fillers, existential.filler
        if graph.neighbours(existential.role, element) & graph.members[filler] & graph.members[existential.mark]:
            return
        link = partial(self._link, element, existential)
        if filler.kind is Kind.NOMINAL:
            holder = graph.holder(filler)
            link(holder, reasons | graph.elements[holder].labels[filler])
        elif filler.kind is Kind.DATA_RANGE:
            literals, narrowing = fillers.values(element, existential)
            options = [partial(self._link_value, element, existential, literal) for literal in literals]
            self._choose(reasons, options, failures=narrowing)
        else:
            need = fillers.need(element, existential)
            repetitions = fillers.repetitions(element, need)
            candidates = fillers.objects(element, existential, need, repetitions > 0)
            options = [partial(link, candidate) for candidate in candidates]
            if repetitions > 1 + self._attempt // 3:
                self._choose(reasons, options, failures=_GUESSED)
            else:
                self._choose(reasons, options, partial(self._link_fresh, element, existential, need))

    def _link(self, element: int, existential: Label, filler: int, reasons: Reasons) -> None:
        self.graph.add_label(filler, existential.filler, reasons)
        self.graph.add_label(filler, existential.mark, reasons)
        self.graph.add_edge(existential.role, element, filler, reasons)

    def _link_value(self, element: int, existential: Label, literal: Literal, reasons: Reasons) -> None:
        self._link(element, existential, self.graph.element_for(literal), reasons)

    def _link_fresh(self, element: int, existential: Label, need: Need, reasons: Reasons) -> None:
        self._link(element, existential, self._fillers.fresh(element, need, reasons), reasons)

    def _enforce_bound(self, element: int, bound: Label, reasons: Reasons) -> None:
        graph = self.graph
        counted = graph.neighbours(bound.role, element) & graph.members[bound.filler]
        if counted.bit_count() <= bound.number:
            return
        too_many = list(islice(elements_of(counted), bound.number + 1))
        for filler in too_many:
            reasons |= graph.edge_reasons[bound.role, element, filler] | graph.elements[filler].labels[bound.filler]
        self._effort.spend(len(too_many) ** 2)
        graph.schedule(element, bound)
        self._choose(reasons, [partial(graph.merge, *pair) for pair in combinations(reversed(too_many), 2)])

    def _choose(
        self,
        reasons: Reasons,
        options: Sequence[Option],
        fallback: Option | None = None,
        failures: Reasons = 0,
        disjuncts: Sequence[Label] = (),
    ) -> None:
        mark, left = self.graph.mark(), list(reversed(options))
        self._choices.append(_Choice(mark, len(self._done), reasons, left, fallback, failures, disjuncts))
        self._take_next_option()

    def _take_next_option(self) -> None:
        choice = self._choices[-1]
        if len(choice.options) + (choice.fallback is not None) > 1:
            choice.options.pop()(choice.reasons | 1 << len(self._choices))
            return
        self._choices.pop()
        if choice.fallback is not None:
            choice.fallback(choice.reasons)
        elif choice.options:
            choice.options[0](choice.reasons | choice.failures)
        else:
            raise Clash(choice.reasons | choice.failures)

    def _jump_back(self, reasons: Reasons) -> None:
        depth = reasons.bit_length() - 1
        del self._choices[depth:]
        choice = self._choices[-1]
        choice.failures |= reasons ^ 1 << depth
        if choice.disjuncts:
            self._failed[choice.disjuncts[-len(choice.options) - 1]] += 1
        self.graph.undo(choice.mark)
        for task in self._done[choice.tasks_done :]:
            heappush(self.graph.agenda, task)
        del self._done[choice.tasks_done :]
        self._take_next_option()
