"""Finite models, which make a "no" certain: what fails in one model of the axioms does not follow from them.

A search builds a graph, and the checker then evaluates every axiom in it. Where a key or a rule fails, its conclusions
are asserted and the search runs again. Invariant: a model is returned only if the checker accepts it, so a fault in
the search can lose a model but never give a wrong one.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import product

from ...base.budget import Budget
from ...logic import axioms as ax
from ...logic.atoms import Fact
from ...logic.concepts import Concept
from ...logic.names import TOP, Sort, is_local, local_key
from ...logic.signature import signature
from .checker import is_model
from .graph import Graph
from .interpretation import Denotations, Effort, Interpretation, Undecided, elements_of
from .rules import Rule, unmet_conclusions
from .search import complete_graph
from .theory import Theory
from .vocabulary import Vocabulary

__all__ = ["DEFAULT_EFFORT", "Model", "find_model", "is_unnamed"]

DEFAULT_EFFORT = 400_000
_EFFORT_PER_ASSERTION = 300
_MOST_KEPT_APART = 200
_WITNESS = local_key("witness", "model")
_SOMEONE = local_key("someone", "model")


class Model:
    def __init__(self, meaning: Denotations, witness: int) -> None:
        self._meaning = meaning
        self._witness = witness

    def names(self) -> frozenset[str]:
        """The named concepts of the witness, less the top one. No other subsumes the concept that it witnesses."""
        return self._names_at(self._witness)

    def names_of(self, individual: str) -> frozenset[str]:
        """The individual is sure to have no others. It must be the one asked about, or occur in the axioms."""
        return self._names_at(self._meaning.world.individuals[individual])

    def facts(self) -> Iterator[Fact]:
        """All that holds in it. An element goes by each of its names, or else by a key for which `is_unnamed` holds."""
        world = self._meaning.world
        names: dict[int, list[str]] = {element: [literal] for element, literal in world.literals.items()}
        for key, element in world.individuals.items():
            names.setdefault(element, []).append(key)

        def called(elements: int) -> list[str]:
            return [name for n in elements_of(elements) for name in names.get(n) or [local_key(str(n), "model")]]

        for concept, members in (*world.classes.items(), (TOP, world.objects)):
            yield from ((concept, (name,)) for name in called(members))
        for relation, rows in world.relations.items():
            for source, targets in rows.items():
                yield from ((relation, pair) for pair in product(called(1 << source), called(targets)))

    def _names_at(self, element: int) -> frozenset[str]:
        return frozenset(name for name, members in self._meaning.world.classes.items() if members >> element & 1)


def is_unnamed(key: str) -> bool:
    """Whether it is the model's own, and not among the axioms."""
    return key.endswith(local_key("", "model"))


def find_model(
    axioms: Iterable[ax.Axiom],
    witness: Concept | None,
    budget: Budget,
    individual: str | None = None,
    effort: int = DEFAULT_EFFORT,
) -> Model | None:
    """A model in which `witness` has a member, which is `individual` if that is given. None says only "not found".

    `effort` counts steps of the search. Each assertion is allowed some more.
    """
    goal = ax.ClassAssertion(individual or _WITNESS, TOP if witness is None else witness)
    try:
        vocabulary = Vocabulary(axioms, signature(goal), budget)
        assertions = sum(isinstance(axiom, ax.ClassAssertion | ax.PropertyAssertion) for axiom in vocabulary.axioms)
    except Undecided:
        return None
    for hint in _hints(vocabulary):
        with suppress(Undecided):
            if model := _find(vocabulary, goal, hint, Effort(effort + _EFFORT_PER_ASSERTION * assertions, budget)):
                return model
    return None


def _hints(vocabulary: Vocabulary) -> Iterator[list[ax.Axiom]]:
    """Further axioms for each try. A merge that sets off a rule is not taken back, so names are first kept apart."""
    names = tuple(key for key in vocabulary.individuals if not is_local(key))
    if 1 < len(names) <= _MOST_KEPT_APART and any(isinstance(axiom, Rule) for axiom in vocabulary.axioms):
        yield [ax.DifferentIndividuals(names)]
    yield []


def _find(vocabulary: Vocabulary, goal: ax.ClassAssertion, hint: list[ax.Axiom], effort: Effort) -> Model | None:
    rules = [axiom for axiom in vocabulary.axioms if isinstance(axiom, Rule)]
    if rules and vocabulary.individuals == [_WITNESS]:
        # The axioms may be a module, and an individual from outside it needs an element that obeys the rules.
        vocabulary.individuals.append(_SOMEONE)
    concluded: dict[ax.Axiom, None] = {}
    while True:
        theory = Theory(vocabulary, [*vocabulary.axioms, goal, *hint, *concluded], effort)
        if (graph := complete_graph(theory, effort)) is None:
            return None
        meaning = Denotations(_interpretation(theory, graph), vocabulary.datatypes)
        is_named = goal.individual != _WITNESS
        element = meaning.element(goal.individual) if is_named else graph.holder(theory.labels.nominals[_WITNESS])
        witness = {element: goal.individual}
        unmet = dict.fromkeys(axiom for rule in rules for axiom in unmet_conclusions(rule, meaning, effort, witness))
        if unmet.keys() <= concluded.keys():
            break
        concluded |= unmet
        mentioned = (key for axiom in unmet for key, sort in signature(axiom) if sort is Sort.INDIVIDUAL)
        vocabulary.individuals[:] = dict.fromkeys([*vocabulary.individuals, *mentioned])
        effort.spend(len(vocabulary.axioms))
    is_witness = meaning.world.objects >> element & 1 and meaning.is_in(element, goal.concept)
    return Model(meaning, element) if is_witness and is_model(meaning, vocabulary, effort) else None


def _interpretation(theory: Theory, graph: Graph) -> Interpretation:
    labels, alive = theory.labels, graph.alive
    literals = {number: literal for number in elements_of(alive) if (literal := graph.elements[number].literal)}
    named = (key for key in theory.vocabulary.individuals if key != _WITNESS)
    relations = {key: graph.rows[theory.roles.numbers[key]].items() for key in theory.vocabulary.relations}
    return Interpretation(
        objects=graph.members[labels.every_object] & alive,
        literals=literals,
        individuals={key: graph.holder(labels.nominals[key]) for key in named},
        classes={name: members for name, label in labels.names.items() if (members := graph.members[label] & alive)},
        relations={
            key: {source: row & alive for source, row in rows if alive >> source & 1 and row & alive}
            for key, rows in relations.items()
        },
    )
