"""Passes facts between a chase and a saturation, until neither learns more.

The chase hands over what its rules derive, also of the individuals that it creates. Saturation hands back each
individual's concepts and relations. An existential of a description gets no individual. Instead, the branch of a
premise that could match it is replaced by a *probe*: a made-up class, whose members saturation finds.

Invariant: all that is handed over in either direction is entailed, even if a limit stops the run.
"""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from typing import Protocol

from ...base.budget import Budget
from ...base.errors import LimitError
from ...logic import axioms as ax
from ...logic.atoms import Atom, Fact, Row, variables_of
from ...logic.book import value_for
from ...logic.concepts import Concept
from ...logic.iris import BOTTOM
from ...logic.literals import Literal
from ...logic.names import TOP, local_key
from ..chase.engine import Chase, Stop
from ..chase.rules import Rule
from ..saturation.reasoner import Saturation
from .trees import without_branches

_CREATED = "created"


class Terms(Protocol):
    """The chase and the axioms may know one individual by two names."""

    def term(self, key: str, /) -> str: ...

    def key(self, term: str, /) -> str: ...


def created_key(term: str) -> str:
    return local_key(term, _CREATED)


def is_created(key: str) -> bool:
    return key.endswith(local_key("", _CREATED))


class Exchange:
    def __init__(self, chase: Chase, saturation: Saturation, terms: Terms, known: Collection[Fact] = ()) -> None:
        """Saturation has the `known` facts already."""
        self.saturation = saturation
        self.lemmas: dict[ax.Axiom, Fact | None] = {}
        """What the chase has handed over, in order, each with its fact."""
        self.inferred: dict[Fact, int] = {}
        """What saturation has handed back, each with the number of lemmas that it had by then."""
        self.probes: dict[str, Concept] = {}
        self._chase = chase
        self._terms = terms
        self._known = set(known)
        self._concluded = {atom.predicate for rule in chase.theory.rules for atom in rule.conclusion}
        for rule in chase.theory.rules:
            needed = {*variables_of(rule.conclusion), *(term for pair in rule.equalities for term in pair)}
            premise = self.with_probes(rule.premise, [v for v in variables_of(rule.premise) if v in needed])
            if premise != list(rule.premise):
                chase.enlist(Rule(premise, rule.conclusion, rule.equalities, rule.source, rule.stems))

    def run(self, budget: Budget) -> None:
        """A limit does not raise, but is noted among the stops of the chase."""
        with suppress(LimitError):
            # Nothing is created until the descriptions have had their say, as they may supply what a rule needs.
            for may_create in (False, True):
                while self._take_turns(budget, may_create):
                    pass
            return
        self._chase.stops.append(Stop("seconds", None))

    def with_probes(self, atoms: Sequence[Atom], kept: Collection[int]) -> list[Atom]:
        rest, branches = without_branches(atoms, kept)
        return [*rest, *(Atom(self._probe_for(concept), (root,)) for root, concept in branches)]

    def members(self, probe: str, budget: Budget) -> set[Row]:
        return {(self.term(key),) for key in self.saturation.members(self.probes[probe], budget)}

    def as_axiom(self, fact: Fact) -> ax.ClassAssertion | ax.PropertyAssertion:
        predicate, row = fact
        subject = value_for(TOP, self._terms.key(row[0]))
        if len(row) == 1:
            return ax.ClassAssertion(subject, self.probes.get(predicate, predicate))
        return ax.PropertyAssertion(predicate, subject, value_for(predicate, self._terms.key(row[1])))

    def _take_turns(self, budget: Budget, may_create: bool) -> bool:
        if any(stop.limit != "chase-depth" for stop in self._chase.stops):
            return False
        self._chase.run(budget, may_create)
        self._hand_over()
        return self._hand_back(budget)

    def _probe_for(self, concept: Concept) -> str:
        probe = next((key for key, known in self.probes.items() if known == concept), None)
        probe = probe or local_key("probe", len(self.probes))
        self.probes[probe] = concept
        return probe

    def _hand_over(self) -> None:
        facts = sorted(fact for fact in self._chase.tables.facts() if fact not in self._known)
        self._known.update(facts)
        news: dict[ax.Axiom, Fact | None] = {self.as_axiom(fact): fact for fact in facts}
        for pair in self._chase.individuals.merged():
            news[ax.SameIndividual(tuple(value_for(TOP, self._terms.key(term)) for term in pair))] = None
        news = {axiom: fact for axiom, fact in news.items() if axiom not in self.lemmas}
        self.saturation.update((), news)
        self.lemmas |= news

    def _hand_back(self, budget: Budget) -> bool:
        """Returns whether the chase has learnt anything."""
        news = {fact for fact in self._implied(budget) if not self._chase.tables.holds(fact)}
        # What a rule concludes waits for the next round, so that its derivation goes through that rule.
        news = {fact for fact in news if fact[0] not in self._concluded} or news
        tables: dict[tuple[str, int], list[Row]] = {}
        for predicate, row in sorted(news):
            tables.setdefault((predicate, len(row)), []).append(row)
        for (predicate, _), rows in tables.items():
            self._chase.state(predicate, rows)
        self._known |= news
        self.inferred |= dict.fromkeys(news, len(self.lemmas))
        return bool(news)

    def _implied(self, budget: Budget) -> Iterator[Fact]:
        for key, concepts in self.saturation.types(budget).items():
            if not isinstance(term := self.term(key), Literal):
                yield from ((concept, (term,)) for concept in concepts if concept not in (TOP, BOTTOM))
        for relation, subject, value in self.saturation.relations(budget):
            yield relation, (self.term(subject), self.term(value))
        for probe in self.probes:
            yield from ((probe, row) for row in self.members(probe, budget))

    def term(self, key: str) -> str:
        term = key.partition("\n")[0] if is_created(key) else self._terms.term(key)
        return self._chase.individuals.current(term)
