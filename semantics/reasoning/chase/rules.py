"""Existential rules, and how a conclusion is split so that the chase creates as few individuals as it can.

Tested as a whole, a conclusion that half holds would be created again in full. So it is split into parts that are
tested and created apart:

1. the atoms with no existential variable;
2. each existential variable that a functional relation fixes from a known individual, and the atoms about those;
3. the pieces: the other atoms, in groups connected by the remaining existential variables.

Source: Rygaev, "Etalog – a natural-looking knowledge representation formalism", section 3, which gives the idea and the
case of functional relations.

Invariant: every atom of the conclusion is in one part, and no two pieces share a variable that they create.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...logic.atoms import Atom, Term, connected, variables_of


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
    """An existential variable that a functional relation fixes from a known individual."""

    variable: int
    atom: Atom


class Piece(NamedTuple):
    """Atoms that must be matched or created together, and the existential variables that connect them."""

    variables: list[int]
    atoms: list[Atom]


class Split(NamedTuple):
    certain: list[Atom]
    """The atoms with no existential variable."""
    frontier: list[int]
    """The variables of the premise that the other atoms use."""
    fixed: list[Fixed]
    """In an order in which each follows from what is known by then."""
    about_fixed: list[Atom]
    """The atoms whose existential variables are all fixed."""
    pieces: list[Piece]


def split(rule: Rule, is_functional: Callable[[str, bool], bool]) -> Split:
    """`is_functional` takes a relation and whether it is read backwards."""
    universal = set(variables_of(rule.premise))
    known = set(universal)
    rest = [atom for atom in rule.conclusion if not known.issuperset(atom.variables)]

    def fixable() -> Iterable[Fixed]:
        for atom in (atom for atom in rest if len(atom.terms) == 2):
            for backwards, (start, end) in enumerate((atom.terms, atom.terms[::-1])):
                is_new = isinstance(end, int) and end not in known
                starts_known = isinstance(start, str) or start in known
                if is_new and starts_known and is_functional(atom.predicate, bool(backwards)):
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
