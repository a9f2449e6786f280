"""Normal forms of concepts, and structural subsumption between them.

A normal form is a conjunction of primitive atoms and, for each role, its named fillers (FILLS), a least number of
fillers (EXISTS) and one value restriction (ALL), which is a form again. One form subsumes another if the other
accounts for each of its parts, with the ALLs compared recursively. A form lists only its most specific atoms, and each
atom knows its subsumers. That keeps a chain of 50,000 subclasses linear.

Source: normalization and structure matching in lecture slides on Brachman and Levesque's chapter "Structured
Descriptions".

Invariant: forms are immutable and hash-consed, so equal ones are one object. Hence two concepts are equivalent exactly
if they have the same form, and a comparison can be cached for good.
"""

from collections.abc import Collection, Iterable, Mapping
from operator import attrgetter

from ...base.budget import Budget
from ...base.graphs import Reachability, evaluate, reachable


class Restrictions:
    """The FILLS, EXISTS and ALL parts of a form."""

    __slots__ = ("alls", "counts", "fills", "has_constants")

    def __init__(
        self, fills: Mapping[str, frozenset[str]], counts: Mapping[str, int], alls: Mapping[str, "Form"]
    ) -> None:
        self.fills = fills
        self.counts = counts
        self.alls = alls
        self.has_constants = bool(fills) or any(filler.rest.has_constants for filler in alls.values())
        """Whether there is a FILLS, here or at any depth of the ALLs."""

    def count(self, role: str) -> int:
        """How many fillers there must be. Two names may be one individual, so any number of FILLS gives one."""
        return self.counts.get(role) or int(role in self.fills)

    def covers_locally(self, wanted: "Restrictions") -> bool:
        """Whether these account for each FILLS and EXISTS that is wanted. ALLs are not compared."""
        return all(constants <= self.fills.get(role, _NOBODY) for role, constants in wanted.fills.items()) and all(
            self.count(role) >= count for role, count in wanted.counts.items()
        )


_NOBODY: frozenset[str] = frozenset()
NO_RESTRICTIONS = Restrictions({}, {}, {})


class Form:
    """A primitive atom is a form whose one atom is itself, and whose `base` is what it is told to be under."""

    __slots__ = ("atoms", "base", "names", "rest", "serial")

    def __init__(self, atoms: tuple["Form", ...], rest: Restrictions, serial: int) -> None:
        self.atoms = atoms
        self.rest = rest
        self.serial = serial
        self.names: tuple[str, ...] = ()
        """A primitive's key; several where a cycle of subclasses makes them one."""
        self.base = self


_serial = attrgetter("serial")
atoms_above = attrgetter("base.atoms")


class Forms:
    """Makes forms and compares them."""

    def __init__(self, literal: bool = False) -> None:
        """`literal` keeps an `EXISTS 1` beside a `FILLS`, as the book's steps do. It is for display only."""
        self.top = Form((), NO_RESTRICTIONS, 0)
        self._literal = literal
        self._forms: dict[tuple[object, ...], Form] = {((), NO_RESTRICTIONS): self.top}
        self._restrictions: dict[tuple[object, ...], Restrictions] = {(_NOBODY,) * 3: NO_RESTRICTIONS}
        self._meets: dict[frozenset[Form], Form] = {}
        self._matches: dict[tuple[Form, Form], bool] = {}
        self._reach: Reachability[Form] = Reachability(atoms_above, _serial)

    @property
    def size(self) -> int:
        return len(self._forms) + (len(self._meets) + len(self._matches)) // 4

    def primitive(self, names: tuple[str, ...], base: Form) -> Form:
        form = self._forms.get((names, base))
        if form is None:
            form = self._forms[names, base] = Form((), base.rest, len(self._forms))
            form.atoms, form.names, form.base = (form,), names, base
        return form

    def restriction(
        self,
        fills: Mapping[str, frozenset[str]] | None = None,
        counts: Mapping[str, int] | None = None,
        alls: Mapping[str, Form] | None = None,
    ) -> Form:
        return self._form((), self._rest(fills or {}, counts or {}, alls or {}))

    def meet(self, forms: Iterable[Form], budget: Budget) -> Form:
        """The form of their conjunction."""
        parts = frozenset(forms) - {self.top}
        if len(parts) < 2:
            return next(iter(parts), self.top)
        return evaluate(parts, self._meets, _shared_roles, self._meet, budget.tick)

    def is_under(self, lower: Form, upper: Form, budget: Budget) -> bool:
        if lower is upper:
            return True
        if not upper.rest.alls or upper.names:
            return self.covers_locally(lower, upper)
        return evaluate((lower, upper), self._matches, self._fillers_to_match, self._match, budget.tick)

    def covers_locally(self, lower: Form, upper: Form) -> bool:
        """Whether the lower form accounts for every part of the upper but its ALLs.

        If the upper is a primitive its atom is enough, since a form with that atom has its restrictions too.
        """
        if upper.names:
            return self.has_atom(lower, upper)
        return lower.rest.covers_locally(upper.rest) and all(self.has_atom(lower, atom) for atom in upper.atoms)

    def has_atom(self, form: Form, atom: Form) -> bool:
        # An atom is made after its subsumers, so one with a lower serial number cannot be under `atom`.
        return any(own.serial >= atom.serial and self._reach.leads_to(own, atom) for own in form.atoms)

    def filler(self, form: Form, role: str) -> Form:
        return form.rest.alls.get(role, self.top)

    def _fillers_to_match(self, pair: tuple[Form, Form]) -> list[tuple[Form, Form]]:
        lower, upper = pair
        return self._filler_pairs(lower, upper) if self._may_match(lower, upper) else []

    def _match(self, pair: tuple[Form, Form]) -> bool:
        return self._may_match(*pair) and all(self._matches[fillers] for fillers in self._filler_pairs(*pair))

    def _may_match(self, lower: Form, upper: Form) -> bool:
        return upper.rest.alls.keys() <= lower.rest.alls.keys() and self.covers_locally(lower, upper)

    def _filler_pairs(self, lower: Form, upper: Form) -> list[tuple[Form, Form]]:
        wanted = () if upper.names else upper.rest.alls.items()
        return [(own, filler) for role, filler in wanted if (own := lower.rest.alls[role]) is not filler]

    def _meet(self, parts: frozenset[Form]) -> Form:
        atoms = {atom for part in parts for atom in part.atoms}
        rests = {part.rest for part in parts} - {NO_RESTRICTIONS}
        if len(rests) < 2:
            return self._form(self._most_specific(atoms), next(iter(rests), NO_RESTRICTIONS))
        fills: dict[str, frozenset[str]] = {}
        counts: dict[str, int] = {}
        for rest in rests:
            for role, constants in rest.fills.items():
                fills[role] = fills[role] | constants if role in fills else constants
            for role, count in rest.counts.items():
                counts[role] = max(count, counts.get(role, 0))
        alls = {r: self._meets[frozenset(f)] if len(f) > 1 else f.pop() for r, f in _fillers_by_role(parts).items()}
        return self._form(self._most_specific(atoms), self._rest(fills, counts, alls))

    def _most_specific(self, atoms: Collection[Form]) -> tuple[Form, ...]:
        if len(atoms) > 8:  # One walk is cheaper than trying every pair.
            above = set(reachable((parent for atom in atoms for parent in atom.base.atoms), atoms_above))
            return tuple(sorted((atom for atom in atoms if atom not in above), key=_serial))
        ordered = sorted(atoms, key=_serial)
        return tuple(a for n, a in enumerate(ordered, 1) if not any(self._reach.leads_to(b, a) for b in ordered[n:]))

    def _rest(
        self, fills: Mapping[str, frozenset[str]], counts: Mapping[str, int], alls: Mapping[str, Form]
    ) -> Restrictions:
        if fills and not self._literal:
            counts = {role: count for role, count in counts.items() if count > 1 or role not in fills}
        alls = {role: filler for role, filler in alls.items() if filler is not self.top}
        key = (frozenset(fills.items()), frozenset(counts.items()), frozenset(alls.items()))
        if key not in self._restrictions:
            self._restrictions[key] = Restrictions(fills, counts, alls)
        return self._restrictions[key]

    def _form(self, atoms: tuple[Form, ...], rest: Restrictions) -> Form:
        if len(atoms) == 1 and atoms[0].rest is rest:
            return atoms[0]
        if (atoms, rest) not in self._forms:
            self._forms[atoms, rest] = Form(atoms, rest, len(self._forms))
        return self._forms[atoms, rest]


def _fillers_by_role(parts: Iterable[Form]) -> dict[str, set[Form]]:
    fillers: dict[str, set[Form]] = {}
    for part in parts:
        for role, filler in part.rest.alls.items():
            fillers.setdefault(role, set()).add(filler)
    return fillers


def _shared_roles(parts: frozenset[Form]) -> list[frozenset[Form]]:
    return [frozenset(fillers) for fillers in _fillers_by_role(parts).values() if len(fillers) > 1]
