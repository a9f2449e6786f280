"""Instance checking, for the cases in which matching a constant's normal form against the concept is not enough.

What holds of a constant's fillers can come back to the constant itself. The procedure in lecture slides on Brachman and
Levesque's chapter "Structured Descriptions" misses two such cases, which docs/description-logic.md shows:

- `[ALL r C]` must hold of any filler there might be. So we suppose a fresh filler, propagate, and test it against C.
- `[EXISTS n r]` may follow by cases. Names are not unique, so two named fillers may be one individual, but identifying
  them may itself entail n fillers. So we backtrack over the identifications, looking for a countermodel with fewer.

Invariant: every supposition is made on a copy of the world.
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
        known_fills = form.rest.fills
        has_fills = all(constants <= known_fills.get(role, set()) for role, constants in wanted.rest.fills.items())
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
            # If there are fewer than `count` individuals, then two of any `count` names are the same one.
            choices.append(_identifications(tried, fillers[:count], budget))
    return False


def _identifications(world: World, fillers: list[str], budget: Budget) -> Iterator[World]:
    for one, other in combinations(fillers, 2):
        scratch = world.copy(budget)
        scratch.identify(one, other)
        yield scratch
