"""The description logic in the editor: what is inferred about a concept, and the actions that ask for more."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ...grammars.syntax import quoted
from ...semantics.base.budget import Budget
from ...semantics.base.wording import counted, listed
from ...semantics.logic.book import written
from ...semantics.logic.concepts import SATISFIES, SUBSUMED, Claim, Concept
from ...semantics.logic.extras import Expectation
from ...semantics.logic.iris import is_iri, term
from ...semantics.logic.names import TOP, Kind
from ...semantics.notations.questions import read_concept
from ...semantics.reasoning import questions
from ...semantics.reasoning.front import reasoning_of
from ...semantics.reasoning.outline import outline
from ...semantics.reasoning.showing import Shown
from ...semantics.reasoning.structural import explaining
from ...semantics.store import edits, labels
from ...semantics.store.edits import Fix
from ...semantics.store.lookup import QuestionNames, matching_keys
from ...semantics.store.ontology import Ontology
from ...semantics.store.places import Place, at
from ...semantics.store.sentences import Assertion, Sentence, sentence_of
from ...semantics.store.source_file import SourceFile
from ...semantics.store.spelling import spelling_in
from ...semantics.store.statement import Statement
from ...semantics.store.store import Store
from .explaining import as_asked
from .inference import INCONSISTENT, outlook, untold_parents
from .navigation import occurrence_at
from .report import MOST_ENTRIES, Entry, Offer, Report, prose
from .terms import as_written, titled


class Subject(NamedTuple):
    """The concept under the cursor."""

    place: Place
    concept: Concept


def concept_at(file: SourceFile, offset: int) -> Subject | None:
    """A concept's name in any notation, or else the innermost bracketed expression."""
    here = occurrence_at(file, offset)
    if here:
        kinds = Ontology(file.store).kinds(here.mention.key)
        return Subject(at(*here), here.mention.key) if Kind.CONCEPT in kinds else None
    statement = file.document.piece_at(offset)
    if statement is None:
        return None
    around = (
        pair for pair in file.notation.concepts_in(statement) if pair[0].start <= offset - statement.start < pair[0].end
    )
    return next((Subject(Place(statement, node.start, node.end), concept) for node, concept in around), None)


def concept_offers(file: SourceFile, offset: int) -> Iterator[Offer]:
    ontology, statement = Ontology(file.store), file.document.piece_at(offset)
    if subject := concept_at(file, offset):
        concept = subject.concept
        text = as_asked(ontology, concept) if isinstance(concept, str) else written(concept, ontology.spelling)
        called = titled(ontology, concept) if isinstance(concept, str) else "this concept"
        yield Offer(f"Classify {called}", "ontolens.classify", {"concept": text})
        if reasoning_of(file.store).can_infer and not file.notation.is_owl:
            yield Offer(f"Normalize {called}", "ontolens.normalize", {"concept": text})
    axiom = statement.axioms[0] if statement and statement.axioms else None
    if isinstance(axiom, Expectation):
        yield Offer("Explain this expectation", "ontolens.explain", {"sentence": claim_text(ontology, axiom.claim)})
    if subject or isinstance(axiom, Expectation) or (statement and sentence_of(statement)):
        yield Offer("Classify the knowledge base", "ontolens.classify", {})


def claim_text(ontology: Ontology, claim: Claim) -> str:
    return f"{written(claim.left, ontology.spelling)} {claim.connective} {written(claim.right, ontology.spelling)}"


def inferred_parents(ontology: Ontology, sentence: Sentence, budget: Budget) -> list[str]:
    return untold_parents(ontology, sentence.name, isinstance(sentence, Assertion), budget)


def pin_parents(file: SourceFile, offset: int, budget: Budget) -> Fix | None:
    """Write a sentence's inferred parents below it as expectations, so that losing one is an error."""
    statement = file.document.piece_at(offset)
    sentence = statement and sentence_of(statement)
    if statement is None or sentence is None or file.notation.is_owl:
        return None
    ontology, name = Ontology(file.store), statement.mentions[0].spelling
    connective = SATISFIES if isinstance(sentence, Assertion) else SUBSUMED
    pinned = {stated.axiom.claim for stated in file.store.index.stated(Expectation)}
    parents = (p for p in inferred_parents(ontology, sentence, budget) if (sentence.name, connective, p) not in pinned)
    turnstile, connective = (
        ("|=", {SATISFIES: "->", SUBSUMED: "<="}[connective]) if statement.text.isascii() else ("⊨", connective)
    )
    lines = [
        f"KB {turnstile} ({name} {connective} {s})" for p in parents if (s := spelling_in(file.notation, ontology, p))
    ]
    title = f"Pin the inferred parents of {name} as expectations"
    return Fix(title, (edits.insert_below(statement, *lines),), is_safe=True) if lines else None


def classify_all(store: Store, budget: Budget) -> Report:
    ontology = Ontology(store)
    result = questions.classify(ontology, budget)
    entries: list[Entry] = []

    def shown(name: str) -> str:
        return titled(ontology, term(result.iris[name])) if name in result.iris else labels.titled(name, result.labels)

    if result.consistent and result.unsatisfiable:
        empty = reasoning_of(store).taxonomy(budget).unsatisfiable()[: MOST_ENTRIES // 2]
        entries += [prose("Unsatisfiable"), *(Entry(titled(ontology, key), _home(ontology, key), 1) for key in empty)]
    for row in islice(outline(result), MOST_ENTRIES - len(entries)):
        members = f" {{{listed(map(shown, row.individuals), most=20)}}}" if row.individuals else ""
        text = " ≐ ".join(map(shown, row.names)) + members + " (see above)" * row.is_repeat
        entries.append(Entry(text, _home(ontology, _key_of(ontology, result.iris, row.names[0])), row.depth))
        budget.tick()
    summary = f"{counted(len(result.concepts), 'concept')} and {counted(len(result.individuals), 'individual')}"
    if result.consistent and result.unsatisfiable:
        summary += f"; {len(result.unsatisfiable):,} unsatisfiable"
    faults = "errors or unresolved imports" if store.has_owl else "errors"
    if unread := reasoning_of(store).unread():
        summary += f"; {counted(len(unread), 'statement')} with {faults} left out"
    summary += f". The first {MOST_ENTRIES:,} rows are shown." if len(entries) == MOST_ENTRIES else "."
    return _with_outlook(Report("Taxonomy", summary, entries, result.to_json()), store, budget)


def _cited(ontology: Ontology, key: str) -> str:
    return labels.cited(ontology, key).replace(ontology.spelling(key), as_written(ontology, key), 1)


def _key_of(ontology: Ontology, iris: dict[str, str], name: str) -> str:
    return term(iris[name]) if name in iris else next(iter(matching_keys(ontology, name)), TOP)


def _home(ontology: Ontology, key: str) -> Statement | None:
    """Of a term of OWL, without the parse that the place of its name would take."""
    declaring = (head.statement for head in ontology.heads(key) if is_iri(key) and head.mention.role.declares)
    return next(declaring, None) or ontology.home_statement(key)


def _with_outlook(report: Report, store: Store, budget: Budget) -> Report:
    state = outlook(store, budget)
    lines = (report.summary, state.remark) if state.is_consistent else (INCONSISTENT, report.summary)
    return report._replace(summary=" ".join(filter(None, lines)), data=report.data | state.to_json())


def classify_one(store: Store, text: str, budget: Budget) -> Report:
    ontology = Ontology(store)
    names = QuestionNames(ontology)
    concept, reasoning = read_concept(names, text), reasoning_of(store)
    reasoning.consult_full_reasoner(budget, concept)
    around = reasoning.taxonomy(budget, concept)
    sides = {
        side.__name__: side(concept) for side in (around.parents, around.equivalents, around.children, around.instances)
    }
    entries: list[Entry] = []
    for side, keys in sides.items():
        entries += [prose(side.capitalize())] if keys else []
        entries += (Entry(titled(ontology, key), _home(ontology, key), 1) for key in keys)
    summary = f"Directly under {listed(_cited(ontology, key) for key in sides['parents']) or 'nothing'}."
    is_satisfiable = around.is_satisfiable(concept)
    data = {side: list(map(ontology.spelling, keys)) for side, keys in sides.items()}
    title = f"The place of {quoted(Shown(ontology, names.spelling).concept(concept) if store.has_owl else text)}"
    summary = summary if is_satisfiable else "It is unsatisfiable: it can have no members."
    return _with_outlook(Report(title, summary, entries, data | {"satisfiable": is_satisfiable}), store, budget)


def normalize(store: Store, text: str, budget: Budget) -> Report:
    names = QuestionNames(Ontology(store))
    result = explaining.normalize(names, read_concept(names, text), True, budget)
    entries = [entry for step in result.steps for entry in (prose(step.step), Entry(step.concept, None, 1))]
    return Report(
        f"Normal form of {quoted(text)}", "; ".join(result.notes), entries, result.to_json(), result.normal_form, "dl"
    )
