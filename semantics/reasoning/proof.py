"""Turns a justification into steps that are small enough to follow.

The lemmas are found from outside, after Horridge, Parsia and Sattler, "Justification Oriented Proofs in OWL" (2010):
look for two or three premises whose joint consequence can stand in for them, and repeat. Every step is therefore an
entailment that the reasoner has confirmed. What is left when no lemma helps is the last step, however large.
"""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from ..base.budget import Budget
from ..base.config import Limits
from ..base.errors import LimitError
from ..logic import axioms as ax
from ..logic.canonical import canonical
from ..logic.claims import claim_of
from ..logic.concepts import (
    DEFINED,
    SATISFIES,
    SUBSUMED,
    All,
    And,
    Claim,
    Concept,
    Counted,
    Fills,
    Some,
    is_data_range,
    keys_in,
    parts_of,
)
from ..logic.extras import Implication
from ..logic.iris import BOTTOM
from ..logic.names import TOP, Sort
from ..logic.signature import signature
from .joint.exchange import is_created
from .joint.lemmas import run_rules
from .justification import Search
from .saturation.reasoner import Saturation

_MOST_TRIALS = 1500


class Step(NamedTuple):
    """A stated axiom, or a claim with the positions of the earlier steps that it follows from."""

    says: ax.Axiom | Claim
    premises: tuple[int, ...] = ()


def prove(justification: list[ax.Axiom], goal: Claim, budget: Budget, limits: Limits | None = None) -> list[Step]:
    """The last step is the goal."""
    prover = _Prover(justification, goal, budget)
    try:
        if any(isinstance(axiom, Implication) for axiom in justification):
            prover.apply_rules(limits or Limits())
        while len(prover.premises) > 2 and prover.find_lemma():
            pass
    except LimitError:
        pass
    return prover.steps()


class _Prover:
    def __init__(self, justification: list[ax.Axiom], goal: Claim, budget: Budget) -> None:
        self.premises = _outward_from(list(keys_in(goal.left)), justification)
        self._goal = goal
        self._budget = budget
        self._lemmas: dict[ax.Axiom, tuple[Claim, tuple[ax.Axiom, ...]]] = {}
        self._stated = set(justification)
        self._trials = 0
        concepts = [goal.right, *(concept for axiom in justification for concept in _concepts_of(axiom))]
        parts = (part for concept in concepts for part in parts_of(concept))
        self._concepts = list(dict.fromkeys(part for part in parts if part != TOP and not is_data_range(part)))

    def apply_rules(self, limits: Limits) -> None:
        """Puts the facts that the rules derive in the place of the rules, which saturation cannot use."""
        stated, budget = self.premises, self._budget

        def grounds_of(claim: Claim) -> tuple[ax.Axiom, ...]:
            search = Search(stated, lambda some: run_rules(some, limits, budget).saturation.entails(claim, budget))
            return tuple(next(search.justifications(), stated))

        facts = (fact for fact in run_rules(stated, limits, budget).lemmas if not any(map(is_created, _keys(fact))))
        derived = {fact: claim for fact in facts if (claim := claim_of(fact))}
        candidates = [*derived, *(axiom for axiom in stated if not isinstance(axiom, Implication))]
        if self._goal not in derived.values() and self._entail(candidates, self._goal):
            needed = next(Search(candidates, lambda some: self._entail(some, self._goal)).justifications(), stated)
            self._lemmas |= {fact: (derived[fact], grounds_of(derived[fact])) for fact in needed if fact in derived}
            self.premises = needed

    def find_lemma(self) -> bool:
        """One that replaces all its premises is better than one that leaves a premise for another use."""
        for size, fewest_replaced in ((2, 2), (2, 1), (3, 2)):
            for group in combinations(self.premises, size) if size < len(self.premises) else ():
                if self._trials > _MOST_TRIALS:
                    return False
                if _hang_together(group) and self._try(group, fewest_replaced):
                    return True
        return False

    def steps(self) -> list[Step]:
        steps: list[Step] = []
        positions: dict[ax.Axiom, int] = {}

        def position_of(premise: ax.Axiom) -> int:
            if premise not in positions:
                says, grounds = self._lemmas.get(premise, (premise, ()))
                steps.append(Step(says, tuple(map(position_of, grounds))))
                positions[premise] = len(steps) - 1
            return positions[premise]

        last = tuple(map(position_of, self.premises))
        return [*steps, Step(self._goal, last)]

    def _try(self, group: tuple[ax.Axiom, ...], fewest_replaced: int) -> bool:
        for claim in self._consequences(group):
            lemma = _as_axiom(claim)
            if lemma in self._lemmas or lemma in self._stated or claim == self._goal:
                continue
            for count in range(len(group), fewest_replaced - 1, -1):
                for replaced in combinations(group, count):
                    rest = [premise for premise in self.premises if premise not in replaced]
                    if self._entail([lemma, *rest], self._goal):
                        self._lemmas[lemma] = claim, group
                        rest.insert(self.premises.index(replaced[0]), lemma)
                        self.premises = rest
                        return True
        return False

    def _consequences(self, group: tuple[ax.Axiom, ...]) -> Iterator[Claim]:
        """Those that need every member of the group."""
        entities = list(dict.fromkeys(entity for axiom in group for entity in signature(axiom)))
        names = [key for key, sort in entities if sort is Sort.CLASS and key not in (TOP, BOTTOM)]
        individuals = [key for key, sort in entities if sort is Sort.INDIVIDUAL]
        relations = [key for key, sort in entities if sort is Sort.OBJECT_PROPERTY]
        known = {key for key, _ in entities} | {TOP}
        stated = [concept for concept in self._concepts if known.issuperset(keys_in(concept))]
        restrictions = [part for axiom in group for concept in _concepts_of(axiom) for part in parts_of(concept)]
        uppers: list[Concept] = [BOTTOM, *stated, *_variants(restrictions, relations, names)]
        uppers += (Fills(relation, individual) for relation in relations for individual in individuals)
        subjects: list[tuple[Concept, str]] = [(key, SATISFIES) for key in individuals]
        subjects += ((key, SUBSUMED) for key in names)
        if self._goal.connective != DEFINED and not isinstance(self._goal.left, str):
            subjects.insert(0, self._goal[:2])
        together = Saturation(group)
        parts = [Saturation(part) for part in combinations(group, len(group) - 1)]
        self._trials += len(group)
        for left, connective in subjects:
            for claim in (Claim(left, connective, upper) for upper in dict.fromkeys(uppers)):
                if together.entails(claim, self._budget) and not any(p.entails(claim, self._budget) for p in parts):
                    yield claim
                    if claim.right == BOTTOM:
                        break

    def _entail(self, axioms: list[ax.Axiom], claim: Claim) -> bool:
        self._trials += 1
        return Saturation(axioms).entails(claim, self._budget)


def _variants(restrictions: list[Concept], relations: list[str], names: list[str]) -> Iterator[Concept]:
    """Each restriction with another of the relations, or with another name as its filler."""
    for restriction in restrictions:
        if isinstance(restriction, Some | All | Counted) and not is_data_range(restriction.filler):
            yield from (restriction._replace(role=relation) for relation in relations)
            for name in names:
                yield restriction._replace(filler=name)
                if isinstance(restriction.filler, str) and restriction.filler not in (name, TOP):
                    yield restriction._replace(filler=canonical(And((restriction.filler, name))))


def _concepts_of(axiom: ax.Axiom) -> tuple[Concept, ...]:
    match axiom:
        case ax.SubClassOf(child, parent):
            return child, parent
        case ax.EquivalentClasses(concepts) | ax.DisjointClasses(concepts):
            return concepts
        case ax.ClassAssertion(_, concept) | ax.PropertyEnd(_, concept):
            return (concept,)
    return ()


def _as_axiom(claim: Claim) -> ax.Axiom:
    left, connective, right = claim
    return ax.ClassAssertion(str(left), right) if connective == SATISFIES else ax.SubClassOf(left, right)


def _keys(axiom: ax.Axiom) -> set[str]:
    return {key for key, _ in signature(axiom)} - {TOP, BOTTOM}


def _hang_together(group: tuple[ax.Axiom, ...]) -> bool:
    sharing = sum(not _keys(one).isdisjoint(_keys(other)) for one, other in combinations(group, 2))
    return sharing >= len(group) - 1


def _outward_from(keys: list[str], axioms: list[ax.Axiom]) -> list[ax.Axiom]:
    """Depth first from the subject of the question, which is how a person follows them."""
    remaining, ordered = list(axioms), list[ax.Axiom]()
    trail = [set(keys)]
    while remaining and trail:
        about = [axiom for axiom in remaining if not trail[-1].isdisjoint(_keys(axiom))]
        if not about:
            trail.pop()
            continue
        chosen = min(about, key=lambda axiom: next(signature(axiom))[0] not in trail[-1])
        remaining.remove(chosen)
        ordered.append(chosen)
        trail.append(_keys(chosen))
    return ordered + remaining
