from functools import partial
from itertools import pairwise

from ....base.budget import Budget
from ....base.graphs import shortest_route
from ....base.wording import chained
from ....logic.concepts import SUBSUMED, Claim
from ....store.lookup import QuestionNames
from ....store.ontology import Ontology
from ....store.sentences import Definition, Sentence
from ....store.statement import by_place
from ....store.told import Subclass
from ... import removing
from ...finding import Finding, Note
from ...rule import Findings, Rule

CYCLIC_DEFINITION = Rule(
    "cyclic-definition",
    "error",
    "An atom is defined in terms of itself, through `≐` or `⊑`.",
    """
    Such an atom has no normal form. The cycle is reported once, at the last of its sentences; all of them
    are left out of reasoning, and a "no" that might depend on them is marked incomplete.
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
    A definition says all that there is to say about an atom. The later `≐`, or the `⊑` from whichever
    notation, is left out of reasoning. Several `⊑` on an atom with no `≐` are fine: they mean their conjunction.
    """,
    {
        "dl": """
        (Parent ≐ [EXISTS 1 :Child])
        (Parent ⊑ Person)
        """
    },
    fix="remove a definition that only repeats the first (safe, if no comment or spelling is lost).",
)


@CYCLIC_DEFINITION.on_reasoning("dl")
def check_cycles(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.structural.terminology import Cyclic

    tangles: dict[frozenset[str], list[Sentence]] = {}
    for sentence, why in _left_out(ontology, budget):
        if isinstance(why, Cyclic) and not sentence.statement.file.notation.is_owl:
            tangles.setdefault(why.members, []).append(sentence)
    return [_cycle(ontology, members, sorted(sentences, key=by_place)) for members, sentences in tangles.items()]


@DUPLICATE_DEFINITION.on_reasoning("dl")
def check_repetitions(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.structural.explaining import why_not
    from ....reasoning.structural.terminology import Redefined

    for sentence, why in _left_out(ontology, budget):
        if not isinstance(why, Redefined) or (sentence.statement.file.notation.is_owl and not why.definition.is_strict):
            continue
        name, related = why.definition.name, [Note(why.definition.statement, "its definition")]
        if isinstance(sentence, Definition):
            is_same = sentence.concept == why.definition.concept
            removal = partial(
                removing.superseded, "Remove the repetition", sentence.statement, why.definition.statement
            )
            message = f"{ontology.quoted(name)} is already defined, so this is left out"
            yield DUPLICATE_DEFINITION.finding(sentence.statement, message, related, removal if is_same else tuple)
        else:
            claim = Claim(name, SUBSUMED, sentence.concept)
            reason = why_not(QuestionNames(ontology), claim, budget)
            message = f"this says more than the definition of {ontology.quoted(name)}, so it is left out: {reason}"
            yield DUPLICATE_DEFINITION.finding(sentence.statement, message, related)


def _left_out(ontology: Ontology, budget: Budget) -> list[tuple[Sentence, object]]:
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
