"""The questions that users put to the chase, and their answers."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import NamedTuple

from ....grammars.etalog.parser import parse
from ....grammars.etalog.printer import IS_A
from ....grammars.syntax import quoted
from ...base.budget import Budget
from ...base.errors import QuestionError
from ...base.results import QueryResult, Result
from ...logic.atoms import Atom, Fact
from ...logic.literals import Literal
from ...logic.names import TOP, fold
from ...notations.etalog.lowering import atoms_of
from ...notations.etalog.structure import Reader
from ...notations.questions import Disguised
from ...store.lookup import QuestionNames
from ...store.ontology import Ontology
from ...store.sentences import Definition
from ...store.sources import Source, source_of
from .answering import Answering
from .derivation import Step, derivation
from .joins import matches
from .numbered import numbered_variables, with_individuals
from .second_values import advice_notes
from .showing import Writer
from .tables import Tables
from .theory import without_needless_things
from .world import World, world_of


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
    world = world_of(ontology.store, budget)
    facts = [fact for fact in world.facts() if not only_new or fact not in world.stated]
    conflicts = sorted({(world.spelling(c.one), world.spelling(c.other)) for c in world.chase.conflicts.values()})
    created, triples = tuple(world.chase.individuals.created), tuple(sorted(spelt(world, facts)))
    return ChaseResult(
        world.is_complete,
        created,
        triples,
        tuple(conflicts),
        (*world.notes(), *advice_notes(world)),
        Writer(world),
        facts,
    )


def spelt(world: World, facts: Iterable[Fact]) -> Iterable[tuple[str, str, str]]:
    name = cache(world.spelling)
    return (
        (name(row[0]), IS_A, name(p)) if len(row) == 1 else (name(row[0]), name(p), name(row[1])) for p, row in facts
    )


def steps_to(ontology: Ontology, text: str, budget: Budget) -> tuple[World, list[Step], Derivation]:
    """A variable that names an individual of the chase means it; any other takes the first value that fits."""
    asked, world = read_pattern(ontology, text), world_of(ontology.store, budget, traces=True)
    individuals = world.chase.individuals
    meant = {n: individuals.current(fold(name)) for n, name in enumerate(asked.variables) if fold(name) in individuals}
    atoms = [Atom(p, tuple(meant.get(t, t) if isinstance(t, int) else t for t in terms)) for p, terms in asked.atoms]
    atoms = without_needless_things(atoms)
    free = sorted({variable for atom in atoms for variable in atom.variables})
    found = matches(_tables_for(world, atoms), atoms, free, budget, ontology.store.config.limits.chase_facts)
    steps = list(derivation(world, [a.fact(dict(zip(free, min(found), strict=True))) for a in atoms])) if found else []
    triples = spelt(world, (step.fact for step in steps))
    shown = (
        DerivationStep(s.depth, t, s.how, s.statement and source_of(s.statement))
        for s, t in zip(steps, triples, strict=True)
    )
    because = map(source_of, sorted({step.statement for step in steps if step.statement}, key=lambda s: s.order))
    is_complete = bool(found) or world.is_complete
    return (
        world,
        steps,
        Derivation(bool(found), is_complete, tuple(shown), tuple(because), (*asked.notes, *world.notes())),
    )


def query(world: World, asked: Asked, budget: Budget) -> QueryResult:
    asked = with_individuals(world, asked)
    asked = asked._replace(notes=(*asked.notes, *advice_notes(world, {atom.predicate for atom in asked.atoms})))
    atoms, most = without_needless_things(asked.atoms), world.ontology.store.config.limits.chase_facts
    defined = dict.fromkeys(a.predicate for a in atoms if world.ontology.has(Definition, "name", a.predicate))
    remarks = (f"rules do not use the definition of {world.ontology.quoted(key)}; `instances` does" for key in defined)
    notes = [*asked.notes, *world.notes(), *remarks]
    result = answering(world, atoms).answer(atoms, asked.variables, world.is_complete, notes, most, budget)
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
