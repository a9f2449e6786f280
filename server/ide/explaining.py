"""Why something follows: the proof, with each stated step leading to its line, and the offers to show one."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from ...grammars.syntax import quoted
from ...semantics.base.budget import Budget
from ...semantics.base.wording import counted
from ...semantics.logic.concepts import SATISFIES, SUBSUMED, Claim
from ...semantics.logic.iris import BOTTOM, is_anonymous, is_iri
from ...semantics.logic.names import Kind
from ...semantics.notations.owl.contents import subject_of
from ...semantics.notations.questions import read_claim
from ...semantics.reasoning import questions
from ...semantics.reasoning.front import reasoning_of
from ...semantics.reasoning.results import Answer
from ...semantics.reasoning.showing import Shown
from ...semantics.store.lookup import QuestionNames, find_key
from ...semantics.store.ontology import Ontology
from ...semantics.store.source_file import SourceFile
from ...semantics.store.store import Store
from .inference import INCONSISTENT, is_unsatisfiable, require_first_classification, untold_parents
from .navigation import occurrence_at
from .report import Entry, Offer, Report, prose
from .terms import titled

_MOST_OFFERED = 3


class Verdicts(NamedTuple):
    yes: str
    no: str
    unknown: str


def explain(store: Store, text: str, budget: Budget) -> Report:
    names = QuestionNames(Ontology(store))
    claim = read_claim(names, text)
    title = Shown(names.ontology, names.spelling).claim(claim) if store.has_owl else text
    return explanation(names, claim, budget)._replace(title=quoted(title, 200) if store.has_owl else quoted(text))


def explain_emptiness(store: Store, name: str, budget: Budget) -> Report:
    ontology = Ontology(store)
    key = name if ontology.symbols.statements(name) else find_key(ontology, name)
    called = quoted(titled(ontology, key), 200)
    verdicts = Verdicts(
        f"{called} can have no members", f"{called} can have members", f"{called} is not known to be empty"
    )
    report = explanation(QuestionNames(ontology), Claim(key, SUBSUMED, BOTTOM), budget, verdicts)
    return report._replace(
        title=f"Why {called} is unsatisfiable" if report.data["entailed"] else f"Is {called} unsatisfiable?"
    )


def explain_inconsistency(store: Store, budget: Budget) -> Report:
    verdicts = Verdicts(
        "There is a contradiction", "It is consistent", "No contradiction was found, but there may be one"
    )
    report = explanation(QuestionNames(Ontology(store)), questions.CONTRADICTION, budget, verdicts)
    return report._replace(title="Why it is inconsistent" if report.data["entailed"] else "Is it inconsistent?")


def explanation(names: QuestionNames, claim: Claim, budget: Budget, verdicts: Verdicts | None = None) -> Report:
    """`verdicts` are for a claim that something is wrong, of which "entailed" would say little."""
    decision = questions.decide(names, claim, 1, budget)
    answer = decision.answer
    verdict = "Entailed" if answer.entailed else "Not entailed" if answer.complete else "Not known to be entailed"
    notes = (note for note in answer.notes if note != questions.INCONSISTENT)
    verdict = f"{verdict}: {answer.reason}" if answer.reason else verdict
    summary = "; ".join([_diagnosis(verdicts, answer) if verdicts else verdict, *notes])
    summary = summary if summary.endswith("?") else f"{summary}."
    entries = list(_entries(Shown(names.ontology, names.spelling), decision))
    return Report("", summary if answer.consistent else f"{INCONSISTENT} {summary}", entries, answer.to_json())


def _diagnosis(verdicts: Verdicts, answer: Answer) -> str:
    if not answer.entailed:
        is_cut_short = not answer.complete and not answer.left_out
        return verdicts.no if answer.complete else verdicts.unknown + f": {answer.reason}" * is_cut_short
    if len(answer.because) < 2:
        return f"{verdicts.yes}, because of the axiom below" if answer.because else verdicts.yes
    cause = f"{verdicts.yes}, because of the {counted(len(answer.because), 'axiom')} below taken together"
    return f"{cause}. Look for the wrong one among them"


def _entries(shown: Shown, decision: questions.Decision) -> Iterator[Entry]:
    answer = decision.answer
    for number, (step, citation) in enumerate(zip_longest(answer.proof, decision.proof_citations), 1):
        basis = "stated" if citation else f"from {', '.join(map(str, step.premises))}" if step.premises else "always"
        yield prose(f"({number}) `{step.sentence}`: {basis}", citation and citation.place)
    in_proof = set(decision.proof_citations)
    if others := [citation for citation in decision.citations if citation not in in_proof]:
        follows = "It also rests on" if answer.proof else "It follows from"
        yield prose(follows if answer.entailed else "These are left out, and might matter")
        yield from (Entry(" ".join(shown.source(citation).text.split()), citation.place, 1) for citation in others)
    for match in () if answer.proof else answer.matches:
        if match.wanted != match.matched_by:
            yield prose(f"`{match.wanted}` is accounted for by `{match.matched_by}`")


def explanation_offers(file: SourceFile, offset: int, budget: Budget) -> Iterator[Offer]:
    """For the name at the cursor, and for what the statement is about, since that is where a finding stands."""
    store, statement = file.store, file.document.piece_at(offset)
    if statement is None or not statement.axioms or file.notation.stands_alone:
        return
    ontology, reasoning = Ontology(store), reasoning_of(store)
    require_first_classification(store)
    if not reasoning.can_infer:
        return
    if not reasoning.taxonomy(budget).is_consistent():
        yield Offer("Explain why the knowledge base is inconsistent", "ontolens.explain", {"inconsistent": True})
        return
    here = occurrence_at(file, offset)
    subjects = map(subject_of, statement.axioms) if file.notation.is_owl else (m.key for m in statement.mentions[:1])
    for key in list(dict.fromkeys(filter(None, (here and here.mention.key, *subjects))))[:_MOST_OFFERED]:
        if key != BOTTOM and is_unsatisfiable(ontology, key, budget):
            title = f"Explain why {titled(ontology, key)} is unsatisfiable"
            yield Offer(title, "ontolens.explain", {"unsatisfiable": key})
    if here and is_iri(here.mention.key) and not is_anonymous(here.mention.key):
        yield from _parent_offers(ontology, here.mention.key, budget)


def rule_explained_by(offer: Offer) -> str | None:
    if offer.arguments.get("inconsistent"):
        return "inconsistent-knowledge-base"
    return "unsatisfiable-concept" if offer.arguments.get("unsatisfiable") else None


def _parent_offers(ontology: Ontology, key: str, budget: Budget) -> Iterator[Offer]:
    kinds = ontology.kinds(key)
    if kinds.isdisjoint((Kind.CONCEPT, Kind.INDIVIDUAL)):
        return
    is_individual = Kind.CONCEPT not in kinds
    for parent in untold_parents(ontology, key, is_individual, budget)[:_MOST_OFFERED]:
        connective, name = SATISFIES if is_individual else SUBSUMED, as_asked(ontology, parent)
        title = f"Explain why {titled(ontology, key)} is under {titled(ontology, parent)}"
        yield Offer(title, "ontolens.explain", {"sentence": f"{key} {connective} {name}"})


def as_asked(ontology: Ontology, key: str) -> str:
    """A name for a question. A short name may hold what no question can, but an IRI is always read."""
    return key if is_iri(key) and not is_anonymous(key) else ontology.spelling(key)
