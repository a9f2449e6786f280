from collections.abc import Iterator
from functools import partial

from ....logic.names import TOP
from ....store import edits
from ....store.edits import Fix
from ....store.ontology import Ontology
from ....store.places import Place
from ....store.sentences import sides_of
from ....store.statement import Statement
from ...rule import Findings, Rule

RULE = Rule(
    "complex-left-side",
    "error",
    "The left of `≐` or `⊑` is not an atom other than `Thing`.",
    """
    In the book, a knowledge base says what atoms mean. A sentence about a complex concept can be asked, or made an
    expectation, but not told. It is reasoned with all the same, and `dialect = "extended"` under `[dl]` allows it.
    """,
    {"dl": "([AND Doctor Woman] ⊑ Doctor)\n"},
    notations=("dl",),
    fix="make it an expectation (unsafe).",
)


@RULE.on_statement("dl")
def check(ontology: Ontology, statement: Statement) -> Findings:
    if statement.is_in_book or ontology.store.config.dl.is_extended:
        return
    sides = sides_of(statement)
    is_complex = len(sides) == 2 and (sides[0] == TOP or not isinstance(sides[0], str))
    if is_complex and (sentence := statement.file.notation.syntax(statement)):
        left, (connective,) = sentence.nodes()[0], sentence.tokens("SUBSUMED", "DEFINED")
        message = (
            f"the left of `{connective.text}` must be an atom other than `Thing`; to test this, write `KB ⊨`, "
            'and to tell it, set `dialect = "extended"` under [dl]'
        )
        yield RULE.finding(Place(statement, left.start, left.end), message, fixes=partial(_expect, statement))


def _expect(statement: Statement) -> Iterator[Fix]:
    turnstile = "KB |= " if statement.text.isascii() else "KB ⊨ "
    yield Fix("Make it an expectation", (edits.replace(Place(statement, 0, 0), turnstile),), is_safe=False)
