"""The questions that users put to the chase, and their answers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import NamedTuple

from ....grammars.etalog.parser import parse
from ....grammars.etalog.printer import IS_A
from ....grammars.syntax import quoted
from ...base.budget import Budget
from ...base.errors import LimitError, QuestionError
from ...base.results import QueryResult, Result
from ...logic.atoms import Atom, Fact, Row, variables_of
from ...logic.literals import Literal
from ...logic.names import TOP, fold
from ...notations.etalog.lowering import atoms_of
from ...notations.etalog.structure import Reader
from ...notations.questions import Disguised
from ...store.lookup import QuestionNames
from ...store.ontology import Ontology
from ...store.sources import Source, source_of
from .answering import Answering, all_matches, wanted_variables
from .derivation import Step, derivation
from .joins import matches
from .numbered import numbered_variables, with_individuals
from .second_values import advice_notes
from .showing import Writer
from .tables import Tables
from .theory import without_needless_things
from .world import World, whole_world_of


@dataclass(frozen=True)
class ChaseResult(Result):
    complete: bool
    created: tuple[str, ...]
    facts: tuple[tuple[str, str, str], ...]
    conflicts: tuple[tuple[str, str], ...]
    """Pairs of named things that a functional relation or an equality makes one."""
    notes: tuple[str, ...]
    _writer: Writer = field(repr=False, compare=False)
    _facts: list[Fact] = field(repr=False, compare=False)
    labels: dict[str, str] = field(default_factory=dict)
    """For the names that are opaque ids."""
    iris: dict[str, str] = field(default_factory=dict)

    def to_etalog(self) -> str:
        return self._writer.text(self._facts)


@dataclass(frozen=True)
class DerivationStep(Result):
    depth: int
    fact: tuple[str, str, str]
    how: str
    source: Source | None


@dataclass(frozen=True)
class Derivation(Result):
    holds: bool
    complete: bool
    derivation: tuple[DerivationStep, ...]
    because: tuple[Source, ...]
    notes: tuple[str, ...]
    labels: dict[str, str] = field(default_factory=dict)
    """For the names that are opaque ids."""
    iris: dict[str, str] = field(default_factory=dict)


class Asked(NamedTuple):
    atoms: Sequence[Atom]
    variables: Sequence[str]
    notes: tuple[str, ...] = ()
    numbered: tuple[int, ...] = ()
    """The variables that are written like `Selling #1`."""
    file: str = ""
    """The name of the file that the question stands in, if any."""


def read_pattern(ontology: Ontology, text: str) -> Asked:
    names, disguised = QuestionNames(ontology), Disguised(ontology, text.strip())
    tree, problems = parse(disguised.text, ontology.store.config.limits.nesting)
    reader = Reader(
        ontology.store.names,
        lambda name, kind: names.key(disguised.revealed(name), kind),
        "asked",
        "asked",
        lambda name: names.is_individual_only(disguised.revealed(name)),
    )
    structure = reader.read(tree) if tree else None
    if structure is None or reader.problems:
        problem = (*problems, *reader.problems)[-1]
        raise QuestionError(f"{quoted(text)}, column {problem.start + 1}: {disguised.revealed(problem.message)}")
    if structure.kind == "rule" or not structure.triples:
        raise QuestionError(f"{quoted(text)} is no pattern: write classes and relations, with no `->`")
    variables = [unknown.name for unknown in structure.unknowns.values()]
    numbered = numbered_variables(disguised.text, structure, reader.mentions)
    return Asked(atoms_of(structure.triples, structure), variables, names.notes(), numbered)


def chase(ontology: Ontology, only_new: bool, budget: Budget) -> ChaseResult:
    world = whole_world_of(ontology.store, budget)
    facts = [fact for fact in world.facts() if not only_new or fact not in world.stated]
    conflicts = sorted({(world.spelling(c.one), world.spelling(c.other)) for c in world.chase.conflicts.values()})
    created, triples = tuple(world.chase.individuals.created), tuple(sorted(spelt(world, facts)))
    is_complete = world.is_complete(budget)
    notes = (*world.notes(is_complete, budget), *advice_notes(world))
    return ChaseResult(is_complete, created, triples, tuple(conflicts), notes, Writer(world), facts)


def spelt(world: World, facts: Iterable[Fact]) -> Iterable[tuple[str, str, str]]:
    name = cache(world.spelling)
    return (
        (name(row[0]), IS_A, name(p)) if len(row) == 1 else (name(row[0]), name(p), name(row[1])) for p, row in facts
    )


def steps_to(ontology: Ontology, text: str, budget: Budget) -> tuple[World, list[Step], Derivation]:
    """A variable that names an individual of the chase means it; any other takes the first value that fits."""
    asked, world = read_pattern(ontology, text), whole_world_of(ontology.store, budget, traces=True)
    individuals = world.chase.individuals
    meant = {n: individuals.current(fold(name)) for n, name in enumerate(asked.variables) if fold(name) in individuals}
    atoms = [Atom(p, tuple(meant.get(t, t) if isinstance(t, int) else t for t in terms)) for p, terms in asked.atoms]
    atoms = without_needless_things(atoms)
    free = sorted({variable for atom in atoms for variable in atom.variables})
    found = matches(_tables_for(world, atoms), atoms, free, budget, ontology.store.config.limits.chase_facts)
    if found:
        steps = list(derivation(world, [a.fact(dict(zip(free, min(found), strict=True))) for a in atoms], budget))
    else:
        steps = _steps_through_existentials(world, atoms, asked.variables, budget)
    triples = spelt(world, (step.fact for step in steps))
    shown = (
        DerivationStep(s.depth, t, s.how, s.statement and source_of(s.statement))
        for s, t in zip(steps, triples, strict=True)
    )
    because = map(source_of, sorted({step.statement for step in steps if step.statement}, key=lambda s: s.order))
    holds = bool(found or steps)
    is_complete = holds or _has_all_answers(world, atoms, [], set(), budget)
    notes = (*asked.notes, *world.notes(is_complete, budget))
    return world, steps, Derivation(holds, is_complete, tuple(shown), tuple(because), notes)


def _steps_through_existentials(world: World, atoms: list[Atom], names: Sequence[str], budget: Budget) -> list[Step]:
    """Where a description implies that a variable has a value, though no individual is that value."""
    if not world.descriptions or not (found := _matches_through_existentials(world, atoms, [], budget)):
        return []
    variables = {number: name or "?_" for number, name in enumerate(names)}
    steps = derivation(world, min(found.values()), budget)
    shown = next((atom for atom in atoms if atom.variables), atoms[0]).fact(variables)
    return [step._replace(fact=shown) if world.descriptions.is_probe(step.fact[0]) else step for step in steps]


def _matches_through_existentials(
    world: World, atoms: Sequence[Atom], wanted: list[int], budget: Budget
) -> dict[Row, list[Fact]]:
    """Each answer, with the facts and probes of one match."""
    if not world.descriptions:
        return {}
    # A pattern with neither a name nor a wanted variable hangs from its first variable.
    has_root = wanted or any(isinstance(term, str) for atom in atoms for term in atom.terms)
    kept = wanted if has_root else variables_of(atoms)[:1]
    probed, tables = world.descriptions.with_probes(atoms, kept, _tables_for(world, atoms), budget)
    if probed == list(atoms):
        return {}
    variables = variables_of(probed)
    found = matches(tables, probed, variables, budget, world.ontology.store.config.limits.chase_facts)
    values = (dict(zip(variables, row, strict=True)) for row in sorted(found, reverse=True))
    return {tuple(value[v] for v in wanted): [atom.fact(value) for atom in probed] for value in values}


def _has_all_answers(world: World, atoms: Sequence[Atom], wanted: list[int], rows: set[Row], budget: Budget) -> bool:
    if not world.has_ended or not world.descriptions:
        return world.has_ended
    return (bool(rows) and not wanted) or world.descriptions.has_all_answers(atoms, wanted, rows, budget.at_most())


def query(world: World, asked: Asked, budget: Budget) -> QueryResult:
    asked = with_individuals(world, asked)
    asked = asked._replace(notes=(*asked.notes, *advice_notes(world, {atom.predicate for atom in asked.atoms})))
    atoms, most = without_needless_things(asked.atoms), world.ontology.store.config.limits.chase_facts
    wanted = wanted_variables(asked.variables)
    try:
        rows = all_matches(_tables_for(world, atoms), atoms, wanted, most, budget)
        rows.update(_matches_through_existentials(world, atoms, wanted, budget.at_most()))
    except LimitError as error:
        return QueryResult(False, (), {}, (*asked.notes, *world.notes(True, budget), f"the query {error}"))
    is_complete = _has_all_answers(world, atoms, wanted, rows, budget)
    notes = [*asked.notes, *world.notes(is_complete, budget)]
    result = answering(world, atoms).present(rows, atoms, asked.variables, is_complete, notes, budget)
    if not world.ontology.store.has_owl:
        return result
    by_short_names = sorted(result.answers, key=lambda answer: [*map(fold, answer.values())])
    return replace(result, answers=tuple(by_short_names))


def answering(world: World, atoms: Sequence[Atom] = ()) -> Answering:
    tables, concepts, writer = _tables_for(world, atoms), world.ontology.concepts, Writer(world)

    def most_specific(classes: list[str]) -> list[str]:
        return sorted((c for c in concepts.lowest(classes) if c != TOP), key=lambda c: len(tables[c, 1].rows))

    return Answering(
        tables, world.chase.individuals, world.spelling, most_specific, writer.can_invert, writer.description
    )


def _tables_for(world: World, atoms: Sequence[Atom]) -> Tables:
    """With every individual as a `Thing`, if that is asked for."""
    tables = world.chase.tables
    if all(atom.predicate != TOP for atom in atoms):
        return tables
    extended = Tables((key, table) for key, table in tables.items() if key != (TOP, 1))
    extended[TOP, 1].add({(term,) for _, row in tables.facts() for term in row if not isinstance(term, Literal)})
    return extended
