from ....base.budget import Budget
from ....logic.extras import Expectation
from ....store.lookup import QuestionNames
from ....store.ontology import Ontology
from ...finding import Note
from ...rule import Findings, Rule

RULE = Rule(
    "failed-expectation",
    "error",
    "A `KB ⊨` sentence is not entailed, or a `KB ⊭` sentence is.",
    "Expectations are a knowledge base's unit tests. They tell it nothing.",
    {
        "dl": """
        (Surgeon ⊑ Doctor)
        KB ⊨ (Doctor ⊑ Surgeon)
        """
    },
    notations=("dl",),
)


@RULE.on_reasoning("dl")
def check(ontology: Ontology, budget: Budget) -> Findings:
    from ....reasoning.front import reasoning_of
    from ....reasoning.questions import why_not

    reasoning = reasoning_of(ontology.store)
    for place, expectation in ontology.store.index.stated(Expectation):
        claim = expectation.claim
        is_entailed, is_certain, citations = reasoning.verdict(claim, budget)
        if is_entailed == expectation.is_entailed:
            continue
        if is_entailed:
            citations = next(reasoning.justifications(claim, 1, budget)).citations
            message, note = "this is entailed, and was expected not to be", "it follows from this"
        else:
            verdict = "is not entailed" if is_certain else "is not known to be entailed"
            reason = why_not(QuestionNames(ontology), claim, is_certain, budget)
            message, note = f"this {verdict}: {reason}", "this could not be used in full, and might matter"
        yield RULE.finding(place, message, [Note(citation.place, note) for citation in citations])
