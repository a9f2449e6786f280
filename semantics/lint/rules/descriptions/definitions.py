from functools import partial
from itertools import pairwise

from ....base.budget import Budget
from ....base.graphs import shortest_route
from ....base.wording import chained
from ....logic.axioms import EquivalentClasses
from ....logic.concepts import SUBSUMED, And, Claim
from ....logic.names import TOP
from ....store.lookup import QuestionNames
from ....store.ontology import Ontology
from ....store.sentences import Definition, Sentence
from ....store.statement import Stated, by_place
from ....store.told import Subclass
from ... import removing
from ...finding import Finding, Note
from ...rule import Findings, Rule

CYCLIC_DEFINITION = Rule(
    "cyclic-definition",
    "error",
    "An atom is defined in terms of itself, through `≐` or `⊑`.",
    """
    Such an atom has no normal form. The cycle is reported once, at the last of its sentences. They are reasoned
    with all the same, and `dialect = "extended"` under `[dl]` allows them.
    """,
    {
        "dl": """
        (Parent ≐ [AND Person [ALL :Child Offspring]])
        (Offspring ⊑ [AND Person [ALL :Mother Parent]])
        """
    },
    notations=("dl",),
)

DUPLICATE_DEFINITION = Rule(
    "duplicate-definition",
    "error",
    "An atom has a second `≐`, or a `⊑` that says more than its `≐`.",
    """
    A definition says all that there is to say about an atom. The rule concerns sentences of the description logic
    only, and both of them are reasoned with. Several `⊑` on an atom with no `≐` are fine: they mean their
    conjunction. A `⊑` is judged only where it and the definition keep to AND, ALL, EXISTS and FILLS.
    """,
    {
        "dl": """
        (Parent ≐ [EXISTS 1 :Child])
        (Parent ⊑ Person)
        """
    },
    notations=("dl",),
    fix="remove a definition that only repeats the first (safe, if no comment or spelling is lost).",
)


@CYCLIC_DEFINITION.on_reasoning("dl")
def check_cycles(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.structural.terminology import Cyclic

    if ontology.store.config.dl.is_extended:
        return []
    tangles: dict[frozenset[str], list[Sentence]] = {}
    for sentence, why in _refused(ontology, budget):
        if isinstance(why, Cyclic) and not sentence.statement.file.notation.is_owl:
            tangles.setdefault(why.members, []).append(sentence)
    return [_cycle(ontology, members, sorted(sentences, key=by_place)) for members, sentences in tangles.items()]


@DUPLICATE_DEFINITION.on_reasoning("dl")
def check_repetitions(ontology: Ontology, budget: Budget) -> Findings:
    first: dict[str, Stated[EquivalentClasses]] = {}
    stated = ontology.store.index.stated(EquivalentClasses)
    for later in sorted((one for one in stated if one.statement.file.notation.is_terminology), key=by_place):
        budget.tick()
        name = later.axiom.concepts[0]
        if not isinstance(name, str) or name == TOP or (earlier := first.setdefault(name, later)) is later:
            continue
        removal = partial(removing.superseded, "Remove the repetition", later.statement, earlier.statement)
        yield DUPLICATE_DEFINITION.finding(
            later.statement,
            f"{ontology.quoted(name)} is already defined",
            [Note(earlier.statement, "its definition")],
            removal if later.axiom == earlier.axiom else tuple,
        )


@DUPLICATE_DEFINITION.on_reasoning("dl")
def check_additions(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.structural.explaining import why_not
    from ....reasoning.structural.service import reasoner_of
    from ....reasoning.structural.terminology import Redefined

    for sentence, why in _refused(ontology, budget):
        if not isinstance(why, Redefined) or isinstance(sentence, Definition):
            continue
        definition = why.definition
        if not all(one.is_strict and one.statement.is_in_book for one in (sentence, definition)):
            continue
        if reasoner_of(ontology.store).terminology.has_weakened(And((definition.concept, sentence.concept))):
            continue  # It may follow from what the structural reasoner does not see.
        reason = why_not(QuestionNames(ontology), Claim(definition.name, SUBSUMED, sentence.concept), budget)
        message = f"this says more than the definition of {ontology.quoted(definition.name)}: {reason}"
        yield DUPLICATE_DEFINITION.finding(sentence.statement, message, [Note(definition.statement, "its definition")])


def _refused(ontology: Ontology, budget: Budget) -> list[tuple[Sentence, object]]:
    from ....reasoning.structural.service import StructuralReasoning

    reasoning = ontology.store.derived(StructuralReasoning)
    reasoning.refused(budget)
    return [pair for sentences in reasoning.reasoner.terminology.left_out.values() for pair in sentences.items()]


def _cycle(ontology: Ontology, members: frozenset[str], sentences: list[Sentence]) -> Finding:
    from ....reasoning.structural.service import reasoner_of

    terminology, last = reasoner_of(ontology.store).terminology, sentences[-1]

    def onward(key: str) -> list[str]:
        return sorted(members.intersection(terminology.dependencies(key)))

    route = [last.name, *(shortest_route(sorted(members.intersection(last.atoms)), last.name, onward) or ())]
    links = (a for x, y in pairwise(route) for a in ontology.told(Subclass, "child", x) if a.parent == y)
    related = [Note(sentence.statement, "part of the cycle") for sentence in (*sentences, *links)]
    message = (
        f"{ontology.quoted(last.name)} is defined in terms of itself: {chained(list(map(ontology.spelling, route)))}"
    )
    return CYCLIC_DEFINITION.finding(last.statement, message, related)
