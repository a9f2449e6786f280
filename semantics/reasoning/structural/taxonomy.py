"""Classification: the atoms in order of subsumption, kept up to date across edits.

A node is a normal form, and holds the atoms that have it, which are equivalent. Edges are not built as atoms are
placed. A form's parents, its most specific subsumers, come on demand from its own atoms and from `matching.py`. Its
children, its most general subsumees, come from a walk down from one of its atoms.

Source of the task: lecture slides on Brachman and Levesque's chapter "Structured Descriptions", on computing
classification.

Invariant: after `settle`, `places` and `nodes` are inverses, and every atom is at its present form. Moving any atom
clears the cached parents.
"""

from collections.abc import Callable, Iterable

from ...base.budget import Budget
from ...base.graphs import reachable
from ...logic.names import TOP
from .forms import Form, atoms_above
from .matching import SubsumerIndex
from .terminology import Terminology


class Taxonomy:
    def __init__(self, terminology: Terminology, atoms: Iterable[str], exists: Callable[[str], bool]) -> None:
        self._terminology = terminology
        self._forms = terminology.forms
        self._exists = exists
        self._index = SubsumerIndex(self._forms)
        self._unplaced = list(atoms)[::-1]
        self._parents: dict[Form, list[Form]] = {}
        self._holders: dict[Form, set[Form]] | None = None
        """For each primitive, the nodes that have it among their most specific atoms."""
        self.nodes: dict[Form, list[str]] = {self._forms.top: [TOP]}
        self.places: dict[str, Form] = {TOP: self._forms.top}

    @property
    def backlog(self) -> int:
        return len(self._unplaced)

    def reconsider(self, atoms: Iterable[str]) -> None:
        self._unplaced += atoms

    def settle(self, budget: Budget) -> None:
        """Place the atoms that are new or have changed. Every other method needs this first."""
        while self._unplaced:
            key = self._unplaced[-1]
            form = self._terminology.atom(key, budget) if self._exists(key) else None
            if key != TOP and form is not self.places.get(key):
                self._move(key, form)
            if self._unplaced and self._unplaced[-1] == key:  # A tick can run a request that settles it too.
                self._unplaced.pop()
            budget.tick()

    def parents(self, form: Form, budget: Budget) -> list[Form]:
        """The most specific nodes strictly above any form."""
        if form.names and form.base in self.nodes:
            return [form.base]
        if form not in self._parents:
            lower = form.base
            defined = [above for above in self._index.above(lower, budget) if above is not form and above in self.nodes]
            found = self.most_specific([*lower.atoms, *defined], budget) if defined else list(lower.atoms)
            self._parents[form] = found or ([] if form is self._forms.top else [self._forms.top])
        return self._parents[form]

    def most_specific(self, nodes: list[Form], budget: Budget) -> list[Form]:
        higher: set[Form] = set()
        for node in sorted(nodes, key=lambda node: -node.serial):  # Later forms tend to lie lower, and rule out more.
            if node not in higher:
                higher |= self._index.above(node, budget) - {node}
        lowest = [node for node in nodes if node not in higher]
        if len(lowest) > 8:  # One walk is cheaper than trying every pair.
            covered = set(reachable((atom for node in lowest for atom in node.base.atoms), atoms_above))
            return [node for node in lowest if node not in covered]
        has_atom = self._forms.has_atom
        return [n for n in lowest if not (n.names and any(other is not n and has_atom(other, n) for other in lowest))]

    def children(self, form: Form, budget: Budget) -> list[Form]:
        """The most general nodes strictly below any form."""
        holders = self._holders_by_atom()
        below: set[Form] = set()
        pending = [form.atoms[-1] if form.atoms else self._forms.top]
        seen = set(pending)
        while pending:
            node = pending.pop()
            if node is not form and self._forms.is_under(node, form, budget):
                below.add(node)
                continue
            fresh = holders.get(node, set()) - seen
            seen |= fresh
            pending += fresh
            budget.tick()

        def is_strictly_below(node: Form) -> bool:
            return node is not form and (node in below or self._forms.is_under(node, form, budget))

        return [node for node in below if not any(map(is_strictly_below, self.parents(node, budget)))]

    def _holders_by_atom(self) -> dict[Form, set[Form]]:
        if self._holders is None:
            self._holders = {}
            for node in self.nodes:
                self._hold(node, is_held=True)
        return self._holders

    def _hold(self, node: Form, is_held: bool) -> None:
        if self._holders is not None:
            for atom in node.base.atoms or [self._forms.top]:
                holders = self._holders.setdefault(atom, set())
                (holders.add if is_held else holders.discard)(node)

    def _move(self, key: str, form: Form | None) -> None:
        self._parents.clear()
        if old := self.places.pop(key, None):
            self.nodes[old].remove(key)
            if not self.nodes[old]:
                del self.nodes[old]
                self._hold(old, is_held=False)
        if form is None:
            return
        self.places[key] = form
        if form in self.nodes:
            self.nodes[form].append(key)
            return
        self.nodes[form] = [key]
        self._hold(form, is_held=True)
        if not form.names:
            self._index.add(form)
