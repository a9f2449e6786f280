from ....base.budget import Budget
from ....logic.axioms import Expectation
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
    from ....reasoning.structural.questions import decide
    from ....reasoning.structural.service import reasoner_of

    for expectation in list(ontology.store.axioms.all(Expectation)):
        if reasoner_of(ontology.store).entails(expectation.claim, budget) == expectation.is_entailed:
            continue
        answer, statements = decide(QuestionNames(ontology), expectation.claim, True, budget)
        if answer.entailed:
            message, note = "this is entailed, and was expected not to be", "it follows from this"
        else:
            message, note = f"this is not entailed: {answer.reason}", "this is left out of reasoning, and might matter"
        yield RULE.finding(expectation.statement, message, [Note(statement, note) for statement in statements])
