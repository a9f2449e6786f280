"""Finds all the defined forms above a form without trying each in turn."""

from collections.abc import Hashable, Iterator

from ...base.budget import Budget
from ...base.graphs import evaluate, reachable
from .forms import Form, Forms, atoms_above

_MOST_CAUGHT_UP = 25


class _Node:
    __slots__ = ("below", "target")

    def __init__(self) -> None:
        self.below: dict[Hashable, _Node] = {}
        self.target: Form | None = None


class SubsumerIndex:
    """Targets are filed in a trie by their parts, so a look-up follows only the parts that the form has.

    Targets are only ever added: a form keeps its meaning when the atom that had it is redefined.
    """

    def __init__(self, forms: Forms) -> None:
        self._forms = forms
        self._targets: list[Form] = []
        self._registered: set[Form] = {forms.top}
        self._trie = _Node()
        self._counts: dict[str, set[int]] = {}
        self._current: dict[Form, frozenset[Form]] = {}
        self._earlier: dict[Form, tuple[int, frozenset[Form]]] = {}
        """Answers from when there were fewer targets, with how many there were."""

    def add(self, form: Form) -> None:
        for target in reachable([form], self._new_fillers):
            if target not in self._registered and not target.names:
                self._file(target)

    def above(self, form: Form, budget: Budget) -> frozenset[Form]:
        """The targets that subsume the form."""
        found = self._current.get(form)
        if found is None and form in self._earlier:
            count, found = self._earlier.pop(form)
            if len(self._targets) - count > _MOST_CAUGHT_UP:
                return self.above(form, budget)
            found = found.union([t for t in self._targets[count:] if self._forms.is_under(form, t, budget)])
            self._current[form] = found
        return evaluate(form, self._current, _fillers, self._look_up, budget.tick) if found is None else found

    def _new_fillers(self, form: Form) -> list[Form]:
        return [] if form.names else [filler for filler in _fillers(form) if filler not in self._registered]

    def _file(self, target: Form) -> None:
        if self._current:
            self._earlier |= {form: (len(self._targets), found) for form, found in self._current.items()}
            self._current.clear()
        rest = target.rest
        parts: list[Hashable] = [*target.atoms, *rest.alls.items(), *rest.counts.items(), *_fills(target)]
        for role, count in rest.counts.items():
            self._counts.setdefault(role, set()).add(count)
        node = self._trie
        for part in parts:
            node = node.below.get(part) or node.below.setdefault(part, _Node())
        node.target = target
        self._registered.add(target)
        self._targets.append(target)

    def _look_up(self, form: Form) -> frozenset[Form]:
        if not self._targets:
            return frozenset()
        rest = form.rest
        parts: set[Hashable] = {*reachable(form.atoms, atoms_above), *_fills(form)}
        for role in rest.counts.keys() | rest.fills.keys():
            parts.update((role, count) for count in self._counts.get(role, ()) if count <= rest.count(role))
        for role, filler in rest.alls.items():
            parts.update((role, above) for above in (*self._current[filler], *reachable(filler.atoms, atoms_above)))
        reached = [self._trie]
        for node in reached:
            if below := node.below:
                reached += map(below.__getitem__, below.keys() & parts)
        return frozenset([node.target for node in reached if node.target])


def _fillers(form: Form) -> Iterator[Form]:
    return iter(form.rest.alls.values())


def _fills(form: Form) -> list[tuple[str, str]]:
    return [(role, constant) for role, constants in form.rest.fills.items() for constant in constants]
