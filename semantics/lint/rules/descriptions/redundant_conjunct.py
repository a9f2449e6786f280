from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial

from .....grammars.syntax import Node, quoted
from .....grammars.text import LINE_BREAK
from ....base.budget import Budget
from ....logic.axioms import ClassAssertion
from ....logic.book import is_in_book
from ....logic.concepts import And, Concept, Fills, conjuncts, parts_of
from ....logic.names import TOP
from ....store import edits
from ....store.edits import Fix
from ....store.ontology import Ontology
from ....store.places import Place
from ....store.sentences import Description, sides_of
from ....store.statement import Statement
from ... import removing
from ...rule import Findings, Rule

RULE = Rule(
    "redundant-conjunct",
    "info",
    "A part of an `AND` is implied by the other parts.",
    "The concept means the same without it.",
    {"dl": "(Tricycle ≐ [AND Vehicle [EXISTS 3 :Wheel] [EXISTS 1 :Wheel]])\n"},
    notations=("dl",),
    fix="remove it (safe, if it has no comment and `path` and `query` do not need it).",
)

# In a longer AND, a part is compared with each other part and not with their conjunction.
_MOST_COMBINED = 12


@RULE.on_reasoning("dl")
def check(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.structural.service import StructuralReasoning

    refused = ontology.store.derived(StructuralReasoning).refused(budget)
    for statement in [found.statement for found in ontology.store.index.all(Description)]:
        if statement in refused or not RULE.applies_to(statement):
            continue
        parts = (part for side in sides_of(statement) for part in parts_of(side))
        if any(_redundant(ontology, part, budget) for part in parts if isinstance(part, And)):
            for node, concept in statement.file.notation.concepts_in(statement):
                if not isinstance(concept, And):
                    continue
                redundant = _redundant(ontology, concept, budget)
                for index in redundant:
                    part = node.nodes()[index]
                    message = (
                        f"{quoted(statement.text[part.start : part.end])} is implied by the other parts of this AND"
                    )
                    place = Place(statement, part.start, part.end)
                    is_needless = partial(_is_needless, ontology, statement, concept, index, redundant)
                    yield RULE.finding(place, message, fixes=partial(_fixes, statement, node, part, is_needless))


def _redundant(ontology: Ontology, conjunction: And, budget: Budget) -> list[int]:
    """A part that uses an extension has no normal form, so it is found only if it is a repetition."""
    parts = conjunction.parts
    plain = {index: part for index, part in enumerate(parts) if is_in_book(part)}
    first = {part: index for index, part in reversed(list(enumerate(parts))) if index not in plain}
    repeated = [index for index, part in enumerate(parts) if index not in plain and first[part] != index]
    positions = list(plain)
    return [*(positions[found] for found in _implied(ontology, list(plain.values()), budget)), *repeated]


def _implied(ontology: Ontology, parts: list[Concept], budget: Budget) -> list[int]:
    """From the last, so that of two equal parts one stays, and all that are found can go together."""
    from ....reasoning.structural.service import reasoner_of

    reasoner = reasoner_of(ontology.store)
    forms = reasoner.forms
    kept = [reasoner.terminology.form(part, budget) for part in parts]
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


def _is_needless(ontology: Ontology, statement: Statement, conjunction: And, index: int, redundant: list[int]) -> bool:
    """The other reasoners see only the atoms and fillers that a sentence tells, not those that follow from it."""
    gone = set(redundant)
    kept = [told for number, part in enumerate(conjunction.parts) if number not in gone for told in conjuncts(part)]
    is_outermost = any(part == conjunction for part in _outer_conjunctions(sides_of(statement)[-1]))

    def is_still_told(part: Concept) -> bool:
        if isinstance(part, str):
            return part == TOP or any(ontology.is_subclass(atom, part) for atom in kept if isinstance(atom, str))
        return part in kept or not (isinstance(part, Fills) and isinstance(statement.axioms[0], ClassAssertion))

    keys = (mention.key for mention in statement.mentions)
    is_told = not is_outermost or all(map(is_still_told, conjuncts(conjunction.parts[index])))
    return is_told and removing.are_unambiguous(ontology, keys)


def _outer_conjunctions(concept: Concept) -> Iterator[And]:
    if isinstance(concept, And):
        yield concept
        for part in concept.parts:
            yield from _outer_conjunctions(part)


def _has_comment_beside(statement: Statement, part: Node) -> bool:
    rest_of_line = LINE_BREAK.split(statement.text[part.end :], maxsplit=1)[0]
    first = next((t for t in statement.file.notation.tokenize(rest_of_line) if t.text != "]"), None)
    return first is not None and first.kind == "COMMENT"


def _fixes(statement: Statement, conjunction: Node, part: Node, is_needless: Callable[[], bool]) -> Iterator[Fix]:
    before = max(child.end for child in conjunction.children if child.end <= part.start)
    if not any(
        token.kind == "COMMENT" for token in statement.file.notation.tokenize(statement.text[before : part.end])
    ):
        gap = "" if statement.text[part.end] in "] \t\r\n" else " "
        is_safe = not _has_comment_beside(statement, part) and is_needless()
        yield Fix("Remove it", (edits.replace(Place(statement, before, part.end), gap),), is_safe)
