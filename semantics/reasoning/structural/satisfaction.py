"""Whether a constant satisfies a concept, where matching its form is not enough.

What a constant's fillers know can come back to the constant itself, in two ways that the book's procedure misses:

- `[ALL r e]` must hold of any filler there might be. Supposing one may tell the constant more, and so the filler.
- Two named fillers are two, or they are one, and being one may tell the constant that it has two after all.
"""

from collections.abc import Iterator
from itertools import combinations

from ...base.budget import Budget
from .forms import Form, Forms
from .propagation import World


def satisfies_by_supposing(forms: Forms, world: World, constant: str, goal: Form, budget: Budget) -> bool:
    pending: list[tuple[tuple[str, ...], Form]] = [((), goal)]
    while pending:
        roles, wanted = pending.pop()
        scratch = world.copy(budget)
        form = scratch.suppose(constant, roles)
        if forms.is_under(form, wanted, budget):
            continue
        has_fills = all(cs <= form.rest.fills.get(role, set()) for role, cs in wanted.rest.fills.items())
        if not has_fills or not all(forms.has_atom(form, atom) for atom in wanted.atoms):
            return False
        for role, count in wanted.rest.counts.items():
            if _can_have_fewer(scratch, constant, roles, role, count, budget):
                return False
        pending += (((*roles, role), filler) for role, filler in wanted.rest.alls.items())
    return True


def _can_have_fewer(world: World, constant: str, roles: tuple[str, ...], role: str, count: int, budget: Budget) -> bool:
    """Search for a way to identify named fillers until fewer than `count` are left."""
    choices: list[Iterator[World]] = [iter([world])]
    while choices:
        tried = next(choices[-1], None)
        if tried is None:
            choices.pop()
            continue
        rest = tried.suppose(constant, roles).rest
        if rest.count(role) < count:
            fillers = sorted({tried.individual(filler) for filler in rest.fills.get(role, ())})
            if len(fillers) < count:
                return True
            # Of any `count` of them, some two must be one.
            choices.append(_identifications(tried, fillers[:count], budget))
    return False


def _identifications(world: World, fillers: list[str], budget: Budget) -> Iterator[World]:
    for one, other in combinations(fillers, 2):
        scratch = world.copy(budget)
        scratch.identify(one, other)
        yield scratch
