"""The questions that users put to the description logic reasoner, and their answers."""

from dataclasses import dataclass
from itertools import islice
from typing import Any, NamedTuple

from ....grammars.dl.parser import parse
from ....grammars.syntax import Node, quoted
from ...base.budget import Budget
from ...base.errors import LimitError, QuestionError
from ...logic.axioms import Annotation
from ...logic.concepts import DEFINED, SATISFIES, Claim, Concept, written
from ...logic.names import TOP
from ...notations.dl.lowering import Reader
from ...store.labels import labels_for
from ...store.lookup import QuestionNames
from ...store.ontology import Ontology
from ...store.results import Result, Source, source_of
from ...store.statement import Statement
from . import parts
from .forms import Form, Forms
from .justification import justify
from .service import Reasoning, reasoner_of
from .steps import TooLarge, steps
from .terminology import Terminology

_MOST_MATCHES = 50


@dataclass(frozen=True)
class PartMatch(Result):
    wanted: str
    matched_by: str


@dataclass(frozen=True)
class Answer(Result):
    entailed: bool
    complete: bool
    """False for a no that a limit or a left-out statement might turn into a yes."""
    because: tuple[Source, ...] = ()
    minimal: bool = True
    matches: tuple[PartMatch, ...] = ()
    reason: str | None = None
    """For a no: the part that nothing accounts for, or the limit."""
    left_out: tuple[Source, ...] = ()
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class NormalizationStep(Result):
    step: str
    concept: str


@dataclass(frozen=True)
class Normalization(Result):
    normal_form: str
    complete: bool
    """False if the form was too long to print whole."""
    steps: tuple[NormalizationStep, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Instances(Result):
    instances: tuple[str, ...]
    complete: bool
    notes: tuple[str, ...]


class Place(NamedTuple):
    parents: tuple[str, ...]
    equivalents: tuple[str, ...]


@dataclass(frozen=True)
class Classification(Result):
    concepts: dict[str, Place]
    individuals: dict[str, tuple[str, ...]]
    top: str
    complete: bool
    left_out: tuple[Source, ...]
    labels: dict[str, str]
    """For the names that say nothing by themselves."""

    def to_json(self) -> dict[str, Any]:
        return {
            "concepts": {name: {"parents": [*p], "equivalents": [*e]} for name, (p, e) in self.concepts.items()},
            "individuals": {name: [*concepts] for name, concepts in self.individuals.items()},
            "top": self.top,
            "complete": self.complete,
            "left_out": [source.to_json() for source in self.left_out],
            "labels": self.labels,
        }


class Verdict(NamedTuple):
    """An answer, with the statements behind it for those who link to them."""

    answer: Answer
    statements: list[Statement]


def read_claim(names: QuestionNames, text: str) -> Claim:
    tree = _parse(names, text, "statement")
    if tree.tokens("NOT_ENTAILS"):
        raise QuestionError("ask the sentence itself, without `⊭`")
    return _reader(names).claim(tree.nodes()[0] if tree.kind == "expectation" else tree)


def read_concept(names: QuestionNames, text: str) -> Concept:
    return _reader(names).concept(_parse(names, text, "concept"))


def decide(names: QuestionNames, claim: Claim, explain: bool, budget: Budget) -> Verdict:
    store = names.ontology.store
    reasoner = reasoner_of(store)
    try:
        if not reasoner.entails(claim, budget):
            left_out = store.derived(Reasoning).might_matter(claim, budget)
            reason, sources = why_not(names, claim, budget), tuple(map(source_of, left_out))
            return Verdict(Answer(False, not left_out, reason=reason, left_out=sources, notes=names.notes()), left_out)
    except LimitError as error:
        return Verdict(Answer(False, False, reason=f"reasoning {error}", notes=names.notes()), [])
    if not explain:
        return Verdict(Answer(True, True, notes=names.notes()), [])
    statements, is_minimal = justify(reasoner, claim, budget)
    found = parts.matches(reasoner.forms, *_sides(names, claim, budget), names.spelling, budget)
    matches = tuple(PartMatch(*match) for match in islice(found, _MOST_MATCHES))
    because = tuple(map(source_of, statements))
    return Verdict(Answer(True, True, because, is_minimal, matches, notes=names.notes()), statements)


def why_not(names: QuestionNames, claim: Claim, budget: Budget) -> str:
    reasoner = reasoner_of(names.ontology.store)
    lower, upper = _sides(names, claim, budget)
    subject = claim.left
    if claim.connective == DEFINED and reasoner.forms.is_under(lower, upper, budget):
        lower, upper, subject = upper, lower, claim.right

    def holds(part: Form) -> bool:
        if claim.connective == SATISFIES:
            return reasoner.satisfies(str(claim.left), part, budget)
        return reasoner.forms.is_under(lower, part, budget)

    missing = parts.unmatched(reasoner.forms, upper, holds, names.spelling)
    return f"nothing known of {quoted(written(subject, names.spelling))} accounts for {quoted(missing, 400)}"


def normalize(
    names: QuestionNames, concept: Concept, with_steps: bool, budget: Budget, most: int = parts.MOST_PARTS
) -> Normalization:
    terminology = Terminology(names.ontology.store.axioms, Forms(literal=True))
    text = parts.text_of(terminology.form(concept, budget), names.spelling, most)
    notes = [*names.notes(), *([f"the normal form is cut after {most:,} parts or 100 levels"] if "…" in text else [])]
    try:
        found = list(steps(terminology, concept, budget)) if with_steps else []
    except TooLarge:
        found = []
        notes.append("the steps are not shown, because expanding the definitions makes the concept too long")
    shown = tuple(NormalizationStep(name, written(result, names.spelling)) for name, result in found)
    return Normalization(text, "…" not in text, shown, tuple(notes))


def instances(names: QuestionNames, concept: Concept, budget: Budget) -> Instances:
    reasoning = names.ontology.store.derived(Reasoning)
    found = reasoning.reasoner.instances(reasoning.reasoner.terminology.form(concept, budget), budget)
    return Instances(tuple(map(names.spelling, found)), not reasoning.left_out(budget), names.notes())


def classify(ontology: Ontology, budget: Budget) -> Classification:
    reasoning, spelling = ontology.store.derived(Reasoning), ontology.spelling
    reasoner = reasoning.reasoner
    taxonomy = reasoner.taxonomy(budget)
    spelt = {form: tuple(map(spelling, sorted(keys))) for form, keys in taxonomy.nodes.items()}

    def names_of(nodes: list[Form]) -> tuple[str, ...]:
        budget.tick()
        return (
            spelt[nodes[0]]
            if len(nodes) == 1
            else tuple(sorted((n for node in nodes for n in spelt[node]), key=str.casefold))
        )

    concepts: dict[str, Place] = {}
    for key in sorted(taxonomy.places):
        form = taxonomy.places[key]
        same = spelt[form]
        if key != TOP or len(same) > 1 or reasoner.is_concept(TOP):
            name = same[0] if len(same) == 1 else spelling(key)
            equivalents = () if len(same) == 1 else tuple(other for other in same if other != name)
            concepts[name] = Place(names_of(taxonomy.parents(form, budget)), equivalents)
    individuals = {
        spelling(c): names_of(reasoner.most_specific_concepts(c, budget)) for c in sorted(reasoner.constants())
    }
    left_out = tuple(map(source_of, reasoning.left_out(budget)))
    labels = labels_for(ontology, ontology.store.axioms.by(Annotation, "name"))
    return Classification(concepts, individuals, spelling(TOP), not left_out, left_out, labels)


def _sides(names: QuestionNames, claim: Claim, budget: Budget) -> tuple[Form, Form]:
    reasoner = reasoner_of(names.ontology.store)
    upper = reasoner.terminology.form(claim.right, budget)
    if claim.connective == SATISFIES:
        return reasoner.world(budget).form(str(claim.left), budget), upper
    return reasoner.terminology.form(claim.left, budget), upper


def _reader(names: QuestionNames) -> Reader:
    return Reader(lambda token, kind: names.key(token.text, kind))


def _parse(names: QuestionNames, text: str, start: str) -> Node:
    tree, problems = parse(text, names.ontology.store.config.limits.nesting, start)
    if tree is None:
        message = problems[-1].message
        if start == "concept" and message.startswith("expected a sentence"):
            message = "expected one concept: a name, or `[AND …]`, `[ALL …]`, `[EXISTS …]` or `[FILLS …]`"
        raise QuestionError(f"{quoted(text)}, column {problems[-1].start + 1}: {message}")
    return tree
