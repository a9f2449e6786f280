"""What the editor shows beside the text: inlay hints and code lenses."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ...semantics.base.budget import Budget
from ...semantics.base.errors import QuestionError
from ...semantics.base.wording import counted, listed
from ...semantics.lint.finding import Place, at, whole
from ...semantics.logic.axioms import Assertion, Expectation, Query, Sentence
from ...semantics.logic.names import Kind
from ...semantics.reasoning.chase import questions
from ...semantics.reasoning.chase.world import world_of
from ...semantics.reasoning.structural.service import reasoner_of
from ...semantics.store.ontology import Ontology
from ...semantics.store.results import source_of
from ...semantics.store.source_file import SourceFile
from .concepts import inferred_parents
from .navigation import binding_at, statements_between
from .outline import document_symbols
from .report import Entry, Offer, Report
from .rules import answers_in_brief

_MOST_HINTED = 2000
_MOST_COUNTED = 300
_COUNTED_KINDS = (Kind.CONCEPT, Kind.RELATION, Kind.SPACE)


class Hint(NamedTuple):
    offset: int
    label: str
    tooltip: str


class Lens(NamedTuple):
    place: Place
    offer: Offer


def hints(file: SourceFile, start: int, end: int, budget: Budget) -> Iterator[Hint]:
    ontology = Ontology(file.store)
    for statement in islice(statements_between(file, start, end), _MOST_HINTED):
        axiom = statement.axioms[0] if statement.axioms else None
        if isinstance(axiom, Expectation):
            is_met = reasoner_of(file.store).entails(axiom.claim, budget) == axiom.is_entailed
            yield Hint(statement.end, "✓" if is_met else "✗", f"This expectation is {'' if is_met else 'not '}met.")
        elif (
            isinstance(axiom, Sentence)
            and ontology.axioms(type(axiom), "name", axiom.name)[0] is axiom
            and (parents := inferred_parents(ontology, axiom, budget))
        ):
            names = listed(map(ontology.spelling, parents), most=4)
            yield Hint(statement.end, f"{'→' if isinstance(axiom, Assertion) else '⊑'} {names}", "This is inferred.")


def lenses(file: SourceFile, budget: Budget) -> Iterator[Lens]:
    for query in [query for query in file.store.axioms.all(Query) if query.statement.file is file]:
        asked = questions.Asked(query.premise, query.variables)
        result = questions.query(world_of(file.store, budget), asked, budget.at_most(1))
        offer = Offer(answers_in_brief(result), "ontolens.query", {"pattern": query.statement.text})
        yield Lens(whole(query.statement), offer)
    symbols = Ontology(file.store).symbols
    declared = (here for here, kind in document_symbols(file, _MOST_COUNTED) if kind in _COUNTED_KINDS)
    for here in declared:
        users = symbols.statements(here.mention.key)
        if (count := len(users) - 1) and symbols.declaration(here.mention.key) == here:
            yield Lens(at(*here), Offer(counted(count, "use"), "ontolens.uses", {}))


def uses_report(file: SourceFile, offset: int) -> Report:
    declaration, occurrences, _ = binding_at(file, offset)
    if not occurrences:
        raise QuestionError("there is no name here")
    users = list(
        dict.fromkeys(
            use.statement for use in occurrences if not declaration or use.statement is not declaration.statement
        )
    )
    entries = [Entry(" ".join(statement.text.split())[:200], statement) for statement in users]
    data = {"uses": [source_of(statement).to_json() for statement in users]}
    return Report(
        f"Uses of `{(declaration or occurrences[0]).mention.spelling}`", counted(len(users), "statement"), entries, data
    )
