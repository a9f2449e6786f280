"""What only the structural reasoner can show: normal forms, and which part accounts for which."""

from itertools import islice

from ....grammars.syntax import quoted
from ...base.budget import Budget
from ...base.errors import QuestionError
from ...logic.book import is_in_book, written
from ...logic.concepts import DEFINED, SATISFIES, Claim, Concept
from ...store.lookup import QuestionNames
from ..results import Normalization, NormalizationStep, PartMatch
from . import parts
from .forms import Form, Forms
from .service import reasoner_of
from .steps import TooLarge, steps
from .terminology import Terminology

_MOST_MATCHES = 50


def matched_parts(names: QuestionNames, claim: Claim, budget: Budget) -> tuple[PartMatch, ...]:
    forms = reasoner_of(names.ontology.store).forms
    found = parts.matches(forms, *_sides(names, claim, budget), names.spelling, budget)
    return tuple(PartMatch(*match) for match in islice(found, _MOST_MATCHES))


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
    if not is_in_book(concept):
        raise QuestionError("only a concept made of `AND`, `ALL`, `EXISTS` and `FILLS` has a normal form")
    terminology = Terminology(names.ontology.store.index, Forms(literal=True))
    text = parts.text_of(terminology.form(concept, budget), names.spelling, most)
    notes = [*names.notes(), *([f"the normal form is cut after {most:,} parts or 100 levels"] if "…" in text else [])]
    try:
        found = list(steps(terminology, concept, budget)) if with_steps else []
    except TooLarge:
        found = []
        notes.append("the steps are not shown, because expanding the definitions makes the concept too long")
    is_whole = not terminology.left_out and not terminology.has_weakened(concept)
    if not is_whole:
        notes.append("the normal form lacks what is circular, or beyond the book's language")
    shown = tuple(NormalizationStep(name, written(result, names.spelling)) for name, result in found)
    return Normalization(text, is_whole and "…" not in text, shown, tuple(notes))


def _sides(names: QuestionNames, claim: Claim, budget: Budget) -> tuple[Form, Form]:
    reasoner = reasoner_of(names.ontology.store)
    upper = reasoner.terminology.form(claim.right, budget)
    if claim.connective == SATISFIES:
        return reasoner.world(budget).form(str(claim.left), budget), upper
    return reasoner.terminology.form(claim.left, budget), upper
