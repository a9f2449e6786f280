"""What is known of each constant once ALL has been passed along FILLS and along chains of unnamed fillers."""

from collections import ChainMap
from collections.abc import Callable, Iterable, Iterator, MutableMapping, Sequence
from copy import copy

from ...base.budget import Budget
from .forms import Form, Forms


class World:
    """A form for each constant. A copy is cheap, so suppositions are tried on copies."""

    def __init__(self, forms: Forms, told: Callable[[str, Budget], Form], budget: Budget) -> None:
        self._forms = forms
        self._told = told
        self._budget = budget
        self._grown: MutableMapping[str, Form] = {}
        self._same_as: dict[str, str] = {}
        self.informants: dict[str, set[str]] = {}
        """For each constant, those that passed something to it."""

    def copy(self, budget: Budget) -> "World":
        scratch = World(self._forms, self._told, budget)
        is_original = isinstance(self._grown, dict)
        scratch._grown = ChainMap({}, self._grown) if is_original else copy(self._grown)
        scratch._same_as = dict(self._same_as)
        return scratch

    def individual(self, constant: str) -> str:
        while constant in self._same_as:
            constant = self._same_as[constant]
        return constant

    def form(self, constant: str, budget: Budget | None = None) -> Form:
        constant = self.individual(constant)
        return self._grown.get(constant) or self._told(constant, budget or self._budget)

    def propagate(self, constants: Iterable[str]) -> None:
        pending = list(constants)
        while pending:
            source = pending.pop()
            pending += self._pass_on(source, self.form(source))

    def identify(self, one: str, other: str) -> None:
        """Suppose that two constants name one individual."""
        one, other = self.individual(one), self.individual(other)
        self._grown[one] = self._forms.meet([self.form(one), self.form(other)], self._budget)
        self._same_as[other] = one
        self.propagate([one])

    def suppose(self, constant: str, roles: Sequence[str]) -> Form:
        """Suppose a fresh filler at each step of a role chain. Returns what is known of the last."""
        while True:
            form, grown = self.form(constant), []
            for role in roles:
                form = self._forms.filler(form, role)
                grown += self._pass_on(constant, form)
            if not grown:
                return form
            self.propagate(grown)

    def _pass_on(self, source: str, form: Form) -> list[str]:
        """Returns the constants that learnt something from an individual with this form."""
        grown: list[str] = []
        for constant, filler in _consequences(form):
            self.informants.setdefault(constant, set()).add(source)
            old = self.form(constant)
            new = self._forms.meet([old, filler], self._budget)
            if new is not old:
                self._grown[self.individual(constant)] = new
                grown.append(constant)
        self._budget.tick()
        return grown


def _consequences(form: Form) -> Iterator[tuple[str, Form]]:
    """Where a filler has no name, follow it, since it may have named fillers of its own."""
    pending, seen = [form], {form}
    while pending:
        rest = pending.pop().rest
        for role, filler in rest.alls.items() if rest.has_constants else ():
            if role in rest.fills:
                yield from ((constant, filler) for constant in rest.fills[role])
            elif role in rest.counts and filler not in seen:
                seen.add(filler)
                pending.append(filler)
