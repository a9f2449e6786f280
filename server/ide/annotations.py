"""What the editor shows beside the text: inlay hints and code lenses."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ...grammars.text import LINE_BREAK
from ...semantics.base.budget import Budget
from ...semantics.base.errors import QuestionError
from ...semantics.base.wording import counted, listed
from ...semantics.logic.extras import Expectation, Query
from ...semantics.logic.iris import BOTTOM
from ...semantics.logic.names import Kind
from ...semantics.reasoning.chase import questions
from ...semantics.reasoning.chase.numbered import numbered_variables
from ...semantics.reasoning.chase.world import world_of
from ...semantics.reasoning.front import reasoning_of
from ...semantics.store.labels import label_of
from ...semantics.store.ontology import Ontology
from ...semantics.store.places import Place, at, whole
from ...semantics.store.sentences import Assertion, Sentence, sentence_of
from ...semantics.store.source_file import SourceFile
from ...semantics.store.sources import source_of
from ...semantics.store.statement import Occurrence, Statement
from .concepts import inferred_parents
from .inference import is_unsatisfiable, untold_parents
from .navigation import binding_at, statements_between
from .outline import document_symbols
from .report import Entry, Offer, Report
from .rules import answers_in_brief
from .term_hints import hint_offset, subjects
from .terms import titled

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
        if file.notation.is_owl:
            yield from _term_hints(ontology, statement, budget)
        elif isinstance(axiom, Expectation):
            is_met = reasoning_of(file.store).entails(axiom.claim, budget) == axiom.is_entailed
            yield Hint(statement.end, "✓" if is_met else "✗", f"This expectation is {'' if is_met else 'not '}met.")
        elif (
            (sentence := sentence_of(statement))
            and _is_first(ontology, sentence)
            and (parents := inferred_parents(ontology, sentence, budget))
        ):
            names = listed(map(ontology.spelling, parents), most=4)
            yield Hint(statement.end, f"{'→' if isinstance(sentence, Assertion) else '⊑'} {names}", "This is inferred.")


def _term_hints(ontology: Ontology, statement: Statement, budget: Budget) -> Iterator[Hint]:
    budget.tick()
    for key in subjects(statement) if reasoning_of(ontology.store).can_infer else ():
        kinds = ontology.standing(key).kinds
        if key == BOTTOM or kinds.isdisjoint((Kind.CONCEPT, Kind.INDIVIDUAL)):
            continue
        is_individual = Kind.CONCEPT not in kinds
        parents = [BOTTOM] if is_unsatisfiable(ontology, key, budget) else []
        parents = parents or untold_parents(ontology, key, is_individual, budget)
        if parents and (offset := hint_offset(ontology, statement, key)) is not None:
            names = listed((label_of(ontology, parent) or titled(ontology, parent) for parent in parents), most=4)
            tooltip = "This is unsatisfiable." if parents == [BOTTOM] else "This is inferred."
            yield Hint(offset, f"{'→' if is_individual else '⊑'} {names}", tooltip)


def _is_first(ontology: Ontology, sentence: Sentence) -> bool:
    """Of the sentences of its kind about its name, so that one hint is not shown many times."""
    return next(other for other in ontology.told(type(sentence), "name", sentence.name) if other.is_strict) == sentence


def lenses(file: SourceFile, budget: Budget) -> Iterator[Lens]:
    for statement, query in (stated for stated in file.store.index.stated(Query) if stated.statement.file is file):
        numbered = numbered_variables(statement.text, statement.structure, statement.mentions)
        asked = questions.Asked(query.premise, query.variables, numbered=numbered, file=file.name)
        result = questions.query(world_of(file.store, budget), asked, budget.at_most(1))
        offer = Offer(answers_in_brief(result), "ontolens.query", {"pattern": statement.text})
        yield Lens(whole(statement), offer)
    symbols = Ontology(file.store).symbols
    for here in _counted(file):
        users = symbols.statements(here.mention.key)
        if (count := len(users) - 1) and (home := symbols.declaration(here.mention.key)) and at(*home) == at(*here):
            yield Lens(at(*here), Offer(counted(count, "use"), "ontolens.uses", {}))


def _counted(file: SourceFile) -> list[Occurrence]:
    """In OWL a lens heads a stanza, a frame or an element. A large ontology, or a list of declarations, has none."""
    symbols = document_symbols(file, _MOST_COUNTED + file.notation.is_owl)
    declared = [here for here, kind in symbols if kind in _COUNTED_KINDS]
    if not file.notation.is_owl:
        return declared
    return [here for here in declared if len(symbols) <= _MOST_COUNTED and LINE_BREAK.search(here.statement.text)]


def uses_report(file: SourceFile, offset: int) -> Report:
    declaration, occurrences, _ = binding_at(file, offset)
    if not occurrences:
        raise QuestionError("there is no name here")
    users = list(
        dict.fromkeys(
            use.statement for use in occurrences if not declaration or use.statement is not declaration.statement
        )
    )
    first_uses = {use.statement: use for use in reversed(occurrences)}
    entries = [_use_entry(first_uses[statement]) for statement in users]
    data = {"uses": [source_of(statement).to_json() for statement in users]}
    return Report(
        f"Uses of `{(declaration or occurrences[0]).mention.spelling}`", counted(len(users), "statement"), entries, data
    )


def _use_entry(use: Occurrence) -> Entry:
    """A statement of OWL may be long, so only the line is shown."""
    if not use.statement.file.notation.is_owl:
        return Entry(" ".join(use.statement.text.split())[:200], use.statement)
    source = use.statement.file.source
    return Entry(" ".join(source.line(source.line_of(at(*use).span[0])).split())[:200], at(*use))
