from collections import Counter
from collections.abc import Iterator
from functools import partial

from .....grammars.syntax import Node, quoted
from ....base.budget import Budget
from ....logic.concepts import And, parts_of
from ....store import edits
from ....store.edits import Fix
from ....store.ontology import Ontology
from ....store.places import Place
from ....store.sentences import SENTENCES, Sentence
from ....store.statement import Statement
from ...rule import Findings, Rule

RULE = Rule(
    "redundant-conjunct",
    "info",
    "A part of an `AND` is implied by the other parts.",
    "The concept means the same without it.",
    {"dl": "(Tricycle ≐ [AND Vehicle [EXISTS 3 :Wheel] [EXISTS 1 :Wheel]])\n"},
    notations=("dl",),
    fix="remove it (safe).",
)

# In a longer AND, a part is compared with each other part and not with their conjunction.
_MOST_COMBINED = 12


@RULE.on_reasoning("dl")
def check(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.structural.service import Reasoning

    left_out = set(ontology.store.derived(Reasoning).left_out(budget))
    sentences: list[Sentence] = [s for kind in SENTENCES for s in ontology.store.index.all(kind) if s.is_strict]
    for sentence in sentences:
        statement = sentence.statement
        if isinstance(sentence.concept, str) or statement in left_out or not RULE.applies_to(statement):
            continue
        if any(_redundant(ontology, part, budget) for part in parts_of(sentence.concept) if isinstance(part, And)):
            for node, concept in statement.file.notation.concepts_in(statement):
                for index in _redundant(ontology, concept, budget) if isinstance(concept, And) else ():
                    part = node.nodes()[index]
                    message = (
                        f"{quoted(statement.text[part.start : part.end])} is implied by the other parts of this AND"
                    )
                    place = Place(statement, part.start, part.end)
                    yield RULE.finding(place, message, fixes=partial(_fixes, statement, node, part))


def _redundant(ontology: Ontology, conjunction: And, budget: Budget) -> list[int]:
    """From the last, so that of two equal parts one stays, and all that are found can go together."""
    from ....reasoning.structural.service import reasoner_of

    reasoner = reasoner_of(ontology.store)
    forms = reasoner.forms
    kept = [reasoner.terminology.form(part, budget) for part in conjunction.parts]
    found: list[int] = []
    # A lowest atom that only one part has is needed, and seeing that at once keeps a wide AND linear.
    holders = Counter(atom for form in kept for atom in form.atoms)
    needed = {atom for atom in forms.meet(kept, budget).atoms if holders[atom] == 1}
    for index in [index for index in reversed(range(len(kept))) if kept[index] not in needed]:
        others = kept[:index] + kept[index + 1 :]
        rivals = [forms.meet(others, budget)] if 0 < len(others) < _MOST_COMBINED else others
        budget.tick(len(rivals))
        if any(forms.is_under(rival, kept[index], budget) for rival in rivals):
            found.append(index)
            kept = others
    return found


def _fixes(statement: Statement, conjunction: Node, part: Node) -> Iterator[Fix]:
    before = max(child.end for child in conjunction.children if child.end <= part.start)
    if not any(
        token.kind == "COMMENT" for token in statement.file.notation.tokenize(statement.text[before : part.end])
    ):
        gap = "" if statement.text[part.end] in "] \t\r\n" else " "
        yield Fix("Remove it", (edits.replace(Place(statement, before, part.end), gap),), is_safe=True)
