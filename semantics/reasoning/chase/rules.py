"""Rules, and how a conclusion is split so that as little as possible is invented."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...base.graphs import reachable
from ...logic.atoms import Atom, Term


@dataclass(slots=True, eq=False)
class Rule:
    """The variables of the premise are universal, and the others existential."""

    premise: Sequence[Atom]
    conclusion: Sequence[Atom] = ()
    equalities: Sequence[tuple[Term, Term]] = ()
    source: Any = None
    """Whatever the caller wants back in a derivation."""
    stems: Mapping[int, str] = field(default_factory=dict)
    """What to call an individual created for a variable."""


class Fixed(NamedTuple):
    """A new variable that a functional relation fixes from a known individual."""

    variable: int
    atom: Atom


class Piece(NamedTuple):
    variables: list[int]
    atoms: list[Atom]


class Split(NamedTuple):
    certain: list[Atom]
    """With no new variable."""
    frontier: list[int]
    """The variables of the premise that the rest needs."""
    fixed: list[Fixed]
    """In an order in which each follows from what is known by then."""
    about_fixed: list[Atom]
    pieces: list[Piece]


def variables_of(atoms: Iterable[Atom]) -> list[int]:
    return list(dict.fromkeys(variable for atom in atoms for variable in atom.variables))


def connected(atoms: Sequence[Atom], through: Callable[[int], bool]) -> list[list[Atom]]:
    """The atoms in groups that share variables of the given sort. An atom with none is left out."""
    holders: dict[int, list[Atom]] = {}
    for atom in atoms:
        for variable in filter(through, atom.variables):
            holders.setdefault(variable, []).append(atom)
    leaders: dict[int, int] = {}
    for start in holders:
        if start not in leaders:
            leaders |= dict.fromkeys(reachable([start], lambda v: filter(through, variables_of(holders[v]))), start)
    groups: dict[int, list[Atom]] = {}
    for atom in atoms:
        if linking := [variable for variable in atom.variables if variable in leaders]:
            groups.setdefault(leaders[linking[0]], []).append(atom)
    return list(groups.values())


def split(rule: Rule, is_functional: Callable[[str, bool], bool]) -> Split:
    """`is_functional` takes a relation and whether it is read backwards."""
    universal = set(variables_of(rule.premise))
    known = set(universal)
    rest = [atom for atom in rule.conclusion if not known.issuperset(atom.variables)]

    def fixable() -> Iterable[Fixed]:
        for atom in (atom for atom in rest if len(atom.terms) == 2):
            for backwards, (start, end) in enumerate((atom.terms, atom.terms[::-1])):
                is_new = isinstance(end, int) and end not in known
                if (
                    is_new
                    and (isinstance(start, str) or start in known)
                    and is_functional(atom.predicate, bool(backwards))
                ):
                    yield Fixed(int(end), atom)

    fixed: list[Fixed] = []
    while step := next(iter(fixable()), None):
        fixed.append(step)
        known.add(step.variable)
    groups = connected(rest, lambda variable: variable not in known)
    return Split(
        certain=[atom for atom in rule.conclusion if universal.issuperset(atom.variables)],
        frontier=[variable for variable in variables_of(rest) if variable in universal],
        fixed=fixed,
        about_fixed=[atom for atom in rest if known.issuperset(atom.variables)],
        pieces=[Piece([v for v in variables_of(atoms) if v not in known], atoms) for atoms in groups],
    )
