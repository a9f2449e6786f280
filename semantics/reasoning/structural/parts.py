"""Forms as text, and which part of one accounts for which part of another."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ...base.budget import Budget
from ...base.graphs import reachable
from ...logic.concepts import All, And, Concept, Exists, Fills, written
from ...logic.names import TOP
from .forms import Form, Forms, atoms_above

Spell = Callable[[str], str]

MOST_PARTS = 2000
_DEEPEST = 100
_CUT = "…"


class Match(NamedTuple):
    wanted: str
    matched_by: str


def text_of(form: Form, spell: Spell, most: int = MOST_PARTS, all_atoms: bool = True) -> str:
    """The book's order: atoms, FILLS, EXISTS, ALL. After `most` parts the rest is shown as `…`."""
    room = most

    def concept(current: Form, depth: int) -> Concept:
        nonlocal room
        parts: list[Concept] = []
        for part in _parts(current, all_atoms):
            if room <= 0 or depth > _DEEPEST:
                parts.append(_CUT)
                break
            room -= 1
            parts.append(All(part[0], concept(part[1], depth + 1)) if isinstance(part, _AllPart) else part)
        return TOP if not parts else parts[0] if len(parts) == 1 else And(tuple(parts))

    return written(concept(form, 0), lambda key: key if key == _CUT else spell(key))


def matches(forms: Forms, lower: Form, upper: Form, spell: Spell, budget: Budget) -> Iterator[Match]:
    """For each part of the upper form, the part of the lower that accounts for it, where one does."""

    def show(part: Fills | Exists | _AllPart) -> str:
        return text_of(_form_of(forms, part), spell, 40, all_atoms=False)

    rest = lower.rest
    for atom in sorted(upper.atoms, key=lambda atom: atom.names):
        own = min((own.names[0] for own in lower.atoms if forms.has_atom(own, atom)), default=None)
        if own:
            yield Match(spell(atom.names[0]), spell(own))
    for part in () if upper.names else _restrictions(upper):
        if isinstance(part, _AllPart):
            if forms.is_under(forms.filler(lower, part.role), part.filler, budget):
                yield Match(show(part), show(_AllPart(part.role, rest.alls[part.role])))
        elif isinstance(part, Fills):
            if part.constant in rest.fills.get(part.role, ()):
                yield Match(show(part), show(part))
        elif rest.count(part.role) >= part.at_least:
            own = Exists(part.role, rest.counts[part.role]) if part.role in rest.counts else None
            yield Match(show(part), show(own or Fills(part.role, min(rest.fills[part.role]))))


def unmatched(forms: Forms, upper: Form, holds: Callable[[Form], bool], spell: Spell) -> str:
    """A smallest part of a form that does not hold, inside the ALLs that lead to it."""
    roles: list[str] = []

    def within(form: Form) -> Form:
        for role in reversed(roles):
            form = forms.restriction(alls={role: form})
        return form

    while len(roles) < _DEEPEST:
        atoms = sorted(upper.atoms, key=lambda atom: atom.names)
        if atom := next((atom for atom in atoms if not holds(within(atom))), None):
            return _inside(roles, atom.names[0], spell)
        part = next(part for part in _restrictions(upper) if not holds(within(_form_of(forms, part))))
        if not isinstance(part, _AllPart):
            return _inside(roles, part, spell)
        roles.append(part.role)
        upper = part.filler
    return _inside(roles, _CUT, lambda key: key if key == _CUT else spell(key))


class _AllPart(NamedTuple):
    role: str
    filler: Form


def _parts(form: Form, all_atoms: bool) -> Iterator[Concept | _AllPart]:
    atoms = reachable(form.atoms, atoms_above) if all_atoms else form.atoms
    yield from sorted(name for atom in atoms for name in atom.names)
    if all_atoms or not form.names:
        yield from _restrictions(form)


def _restrictions(form: Form) -> Iterator[Fills | Exists | _AllPart]:
    rest = form.rest
    yield from (Fills(role, constant) for role in sorted(rest.fills) for constant in sorted(rest.fills[role]))
    yield from (Exists(role, count) for role, count in sorted(rest.counts.items()))
    yield from (_AllPart(role, rest.alls[role]) for role in sorted(rest.alls))


def _form_of(forms: Forms, part: Fills | Exists | _AllPart) -> Form:
    if isinstance(part, Fills):
        return forms.restriction(fills={part.role: frozenset([part.constant])})
    return (
        forms.restriction(alls={part.role: part.filler})
        if isinstance(part, _AllPart)
        else forms.restriction(counts={part.role: part.at_least})
    )


def _inside(roles: list[str], concept: Concept, spell: Spell) -> str:
    for role in reversed(roles):
        concept = All(role, concept)
    return written(concept, spell)
