from functools import partial
from itertools import pairwise

from ....base.budget import Budget
from ....base.graphs import shortest_route
from ....base.wording import chained
from ....logic.axioms import Axiom, Definition, Inclusion, Sentence, Subclass
from ....logic.concepts import SUBSUMED, Claim
from ....store.lookup import QuestionNames
from ....store.ontology import Ontology
from ....store.statement import by_place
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
    for axiom, why in _left_out(ontology, budget):
        if isinstance(why, Cyclic) and isinstance(axiom, Sentence):
            tangles.setdefault(why.members, []).append(axiom)
    return [_cycle(ontology, members, sorted(sentences, key=by_place)) for members, sentences in tangles.items()]


@DUPLICATE_DEFINITION.on_reasoning("dl")
def check_repetitions(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.structural.questions import why_not
    from ....reasoning.structural.terminology import Redefined

    for axiom, why in _left_out(ontology, budget):
        if not isinstance(why, Redefined):
            continue
        name, related = why.definition.name, [Note(why.definition.statement, "its definition")]
        if isinstance(axiom, Definition):
            is_same = repr(axiom.concept) == repr(why.definition.concept)
            removal = partial(removing.superseded, "Remove the repetition", axiom.statement, why.definition.statement)
            message = f"{ontology.quoted(name)} is already defined, so this is left out"
            yield DUPLICATE_DEFINITION.finding(axiom.statement, message, related, removal if is_same else tuple)
        elif isinstance(axiom, Inclusion | Subclass):
            claim = Claim(name, SUBSUMED, axiom.concept if isinstance(axiom, Inclusion) else axiom.parent)
            reason = why_not(QuestionNames(ontology), claim, budget)
            message = f"this says more than the definition of {ontology.quoted(name)}, so it is left out: {reason}"
            yield DUPLICATE_DEFINITION.finding(axiom.statement, message, related)


def _left_out(ontology: Ontology, budget: Budget) -> list[tuple[Axiom, object]]:
    from ....reasoning.structural.service import Reasoning

    reasoning = ontology.store.derived(Reasoning)
    reasoning.left_out(budget)
    return [pair for axioms in reasoning.reasoner.terminology.left_out.values() for pair in axioms.items()]


def _cycle(ontology: Ontology, members: frozenset[str], sentences: list[Sentence]) -> Finding:
    from ....reasoning.structural.service import reasoner_of

    terminology, last = reasoner_of(ontology.store).terminology, sentences[-1]

    def onward(key: str) -> list[str]:
        return sorted(members.intersection(terminology.dependencies(key)))

    route = [last.name, *(shortest_route(sorted(members.intersection(last.atoms)), last.name, onward) or ())]
    links = (a for x, y in pairwise(route) for a in ontology.axioms(Subclass, "child", x) if a.parent == y)
    related = [Note(axiom.statement, "part of the cycle") for axiom in (*sentences, *links)]
    message = (
        f"{ontology.quoted(last.name)} is defined in terms of itself: {chained(list(map(ontology.spelling, route)))}"
    )
    return CYCLIC_DEFINITION.finding(last.statement, message, related)
