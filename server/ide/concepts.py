"""The description logic in the editor: what is inferred about a concept, and the actions that ask for more."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ...grammars.syntax import quoted
from ...semantics.base.budget import Budget
from ...semantics.base.wording import counted, listed
from ...semantics.lint.finding import Fix, Place, at
from ...semantics.logic.axioms import Assertion, Expectation, Sentence
from ...semantics.logic.concepts import SATISFIES, SUBSUMED, Claim, Concept, written
from ...semantics.logic.names import TOP, Kind
from ...semantics.reasoning.structural import questions
from ...semantics.reasoning.structural.neighbourhood import Surroundings
from ...semantics.reasoning.structural.tree import outline
from ...semantics.store import edits
from ...semantics.store.lookup import QuestionNames, matching_keys
from ...semantics.store.ontology import Ontology
from ...semantics.store.results import source_of
from ...semantics.store.source_file import SourceFile
from ...semantics.store.spelling import spelling_in
from ...semantics.store.store import Store
from .navigation import occurrence_at
from .report import MOST_ENTRIES, Entry, Offer, Report, prose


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
        text = written(subject.concept, ontology.spelling)
        called = text if isinstance(subject.concept, str) else "this concept"
        yield Offer(f"Classify {called}", "ontolens.classify", {"concept": text})
        if file.store.axioms.has_sentences:
            yield Offer(f"Normalize {called}", "ontolens.normalize", {"concept": text})
    axiom = statement.axioms[0] if statement and statement.axioms else None
    if isinstance(axiom, Expectation):
        yield Offer("Explain this expectation", "ontolens.explain", {"sentence": claim_text(ontology, axiom.claim)})
    if subject or isinstance(axiom, Sentence | Expectation):
        yield Offer("Classify the knowledge base", "ontolens.classify", {})


def claim_text(ontology: Ontology, claim: Claim) -> str:
    return f"{written(claim.left, ontology.spelling)} {claim.connective} {written(claim.right, ontology.spelling)}"


def inferred_parents(ontology: Ontology, sentence: Sentence, budget: Budget) -> list[str]:
    """The direct ones that nothing states."""
    around, name = Surroundings(ontology, budget), sentence.name
    if isinstance(sentence, Assertion):
        return [key for key in around.types(name) if key not in (TOP, *ontology.types(name))]
    return [key for key in around.parents(name) if key not in (TOP, *ontology.concepts.parents(name))]


def pin_parents(file: SourceFile, offset: int, budget: Budget) -> Fix | None:
    """Write a sentence's inferred parents below it as expectations, so that losing one is an error."""
    statement = file.document.piece_at(offset)
    sentence = statement.axioms[0] if statement and statement.axioms else None
    if statement is None or not isinstance(sentence, Sentence):
        return None
    ontology, name = Ontology(file.store), statement.mentions[0].spelling
    connective = SATISFIES if isinstance(sentence, Assertion) else SUBSUMED
    pinned = {expectation.claim for expectation in file.store.axioms.all(Expectation)}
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
    for row in islice(outline(result), MOST_ENTRIES):
        members = f" {{{listed(row.individuals, most=20)}}}" if row.individuals else ""
        text = " ≐ ".join(row.names) + members + " (see above)" * row.is_repeat
        entries.append(Entry(text, ontology.home_statement(matching_keys(ontology, row.names[0])[0]), row.depth))
        budget.tick()
    summary = f"{counted(len(result.concepts), 'concept')} and {counted(len(result.individuals), 'individual')}"
    summary += f"; {counted(len(result.left_out), 'statement')} with errors left out" if result.left_out else ""
    summary += f". The first {MOST_ENTRIES:,} rows are shown." if len(entries) == MOST_ENTRIES else "."
    return Report("Taxonomy", summary, entries, result.to_json())


def classify_one(store: Store, text: str, budget: Budget) -> Report:
    ontology = Ontology(store)
    names = QuestionNames(ontology)
    concept, around = questions.read_concept(names, text), Surroundings(ontology, budget)
    sides = {
        side.__name__: side(concept) for side in (around.parents, around.equivalents, around.children, around.instances)
    }
    entries: list[Entry] = []
    for side, keys in sides.items():
        entries += [prose(side.capitalize())] if keys else []
        entries += (Entry(ontology.spelling(key), ontology.home_statement(key), 1) for key in keys)
    summary = f"Directly under {listed(map(ontology.quoted, sides['parents'])) or 'nothing'}."
    data = {side: list(map(ontology.spelling, keys)) for side, keys in sides.items()}
    return Report(f"The place of {quoted(text)}", summary, entries, data)


def explain(store: Store, text: str, budget: Budget) -> Report:
    names = QuestionNames(Ontology(store))
    return explanation(names, questions.read_claim(names, text), budget)._replace(title=quoted(text))


def explanation(names: QuestionNames, claim: Claim, budget: Budget) -> Report:
    answer, statements = questions.decide(names, claim, True, budget)
    entries = [prose(f"`{match.wanted}` is accounted for by `{match.matched_by}`") for match in answer.matches]
    if statements:
        entries.append(prose("It follows from" if answer.entailed else "These are left out, and might matter"))
        entries += (Entry(" ".join(source_of(statement).text.split()), statement, 1) for statement in statements)
    verdict = "Entailed" if answer.entailed else "Not entailed" if answer.complete else "Not known to be entailed"
    summary = "; ".join([f"{verdict}: {answer.reason}" if answer.reason else verdict, *answer.notes])
    return Report("", summary if summary.endswith("?") else f"{summary}.", entries, answer.to_json())


def normalize(store: Store, text: str, budget: Budget) -> Report:
    names = QuestionNames(Ontology(store))
    result = questions.normalize(names, questions.read_concept(names, text), True, budget)
    entries = [entry for step in result.steps for entry in (prose(step.step), Entry(step.concept, None, 1))]
    return Report(
        f"Normal form of {quoted(text)}", "; ".join(result.notes), entries, result.to_json(), result.normal_form, "dl"
    )
