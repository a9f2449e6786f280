"""A minimal set of statements that entails a claim."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from ...base.budget import Budget
from ...base.errors import LimitError
from ...base.graphs import reachable
from ...logic import axioms as ax
from ...logic.concepts import SATISFIES, Claim, parts_of
from ...store.index import AxiomIndex
from ...store.statement import Statement
from .reasoner import Reasoner

_SECONDS = 5


class Justification(NamedTuple):
    statements: list[Statement]
    is_minimal: bool
    """False if there was no time to take out all that is not needed."""


class _Unit(NamedTuple):
    """Statements that are needed all together or not at all, and axioms that say as much as they do."""

    statements: list[Statement]
    axioms: list[ax.Axiom]


def justify(reasoner: Reasoner, claim: Claim, budget: Budget) -> Justification:
    """For a claim that the reasoner entails."""
    asserted: list[ax.Axiom] = []
    if claim.connective == SATISFIES:
        informants = reasoner.world(budget).informants
        near = reachable([str(claim.left)], lambda constant: informants.get(constant, ()))
        asserted = [axiom for constant in near for axiom in reasoner.assertions(constant)]
    units = _units(reasoner, claim, asserted, budget)
    if claim.connective == SATISFIES and not _entails(units, claim, budget):  # It rests on a supposition.
        subjects = {*reasoner.constants(), *reasoner.axioms.by(ax.Fact, "subject")}
        units = _units(reasoner, claim, [a for c in subjects for a in reasoner.assertions(c)], budget)
    is_minimal = _shrink(units, claim, budget.at_most(_SECONDS))
    return Justification(sorted((s for unit in units for s in unit.statements), key=lambda s: s.order), is_minimal)


def _shrink(units: list[_Unit], claim: Claim, budget: Budget) -> bool:
    """Drop what is not needed, from the end, in ever smaller runs."""
    length = len(units)
    try:
        while length:
            end = len(units)
            while end > 0:
                start = max(end - length, 0)
                if _entails(units[:start] + units[end:], claim, budget):
                    del units[start:end]
                end = start
            length = length // 2 if length < 4 else min(length // 4, len(units)) or 1
    except LimitError:
        return False
    return True


def _entails(units: list[_Unit], claim: Claim, budget: Budget) -> bool:
    index = AxiomIndex()
    index.update((), (axiom for unit in units for axiom in unit.axioms))
    budget.tick(len(units))
    return Reasoner(index).entails(claim, budget)


def _units(reasoner: Reasoner, claim: Claim, asserted: list[ax.Axiom], budget: Budget) -> list[_Unit]:
    sides = [claim.right] if claim.connective == SATISFIES else [claim.left, claim.right]
    asked = [part for side in sides for part in parts_of(side) if isinstance(part, str)]
    axioms = list(asserted)

    def atoms_behind(atom: str) -> list[str]:
        reasoner.terminology.atom(atom, budget)
        definition, inclusions = reasoner.terminology.told(atom)
        told = [definition] if definition else inclusions
        axioms.extend(told)
        return [key for axiom in told for key in _atoms(axiom)]

    list(reachable([*asked, *(key for axiom in asserted for key in _atoms(axiom))], atoms_behind))
    by_statement: dict[Statement, list[ax.Axiom]] = {}
    for axiom in axioms:
        by_statement.setdefault(axiom.statement, []).append(axiom)
    units = [_Unit([statement], its) for statement, its in by_statement.items()]
    return sorted(_with_chains_joined(units, asked), key=lambda unit: unit.statements[0].order)


def _with_chains_joined(units: list[_Unit], asked: list[str]) -> list[_Unit]:
    """`A ⊑ B` and `B ⊑ C` are one unit where nothing else mentions B. So a long chain is tried once."""
    uses = Counter(asked)
    links: dict[str, tuple[str, _Unit]] = {}
    for unit in units:
        for axiom in unit.axioms:
            uses.update([*_atoms(axiom), *_defined(axiom)])
        if link := _as_link(unit):
            links[link[0]] = (link[1], unit)
    inner = {parent for parent, _ in links.values() if uses[parent] == 2 and parent in links}
    joined: list[_Unit] = []
    absorbed: set[Statement] = set()
    for child, (parent, first) in links.items():
        if child not in inner and parent in inner:
            statements = list(first.statements)
            while parent in inner:
                parent, unit = links[parent]
                statements += unit.statements
            absorbed.update(statements)
            joined.append(_Unit(statements, [ax.Subclass(statements[0], child, parent)]))
    return joined + [unit for unit in units if unit.statements[0] not in absorbed]


def _as_link(unit: _Unit) -> tuple[str, str] | None:
    axiom = unit.axioms[0]
    if len(unit.axioms) == 1 and isinstance(axiom, ax.Inclusion) and isinstance(axiom.concept, str):
        return axiom.name, axiom.concept
    return (axiom.child, axiom.parent) if len(unit.axioms) == 1 and isinstance(axiom, ax.Subclass) else None


def _atoms(axiom: ax.Axiom) -> Iterable[str]:
    return axiom.atoms if isinstance(axiom, ax.Sentence) else [axiom.parent] if isinstance(axiom, ax.Link) else ()


def _defined(axiom: ax.Axiom) -> Iterable[str]:
    if isinstance(axiom, ax.Subclass):
        return [axiom.child]
    return [axiom.name] if isinstance(axiom, ax.Definition | ax.Inclusion) else ()
