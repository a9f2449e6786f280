from collections import Counter
from collections.abc import Callable
from functools import cache, partial

from .....grammars.similar import slips_from
from ....base.budget import Budget
from ....logic.names import TOP, is_local, sigil_of, without_sigil
from ....store.ontology import Ontology
from ....store.statement import Occurrence, Statement
from ...finding import Note
from ...rule import Findings, Rule
from . import undefined_name

RULE = Rule(
    "possible-typo",
    "warning",
    "A name is used once and never defined, and is one slip away from a name in wider use.",
    """
    Where names need no declaration, a slip silently makes a new one. Names that differ only in a digit, such
    as `Wheeler3` and `Wheeler4`, and names of fewer than four letters are not reported.
    """,
    {
        "dl": """
        (Doctor ⊑ Person)
        (Surgeon ⊑ Docter)
        """
    },
    notations=("dl", "etalog"),
    fix="change to the other name (unsafe).",
)


@RULE.on_reasoning(*RULE.notations or ())
def check(ontology: Ontology, budget: Budget) -> Findings:
    symbols = ontology.symbols
    counts = cache(lambda statement: Counter(mention.key for mention in statement.mentions))
    lonely: list[Occurrence] = []
    for file in ontology.store.files.values():
        for statement in file.document if file.notation.name in (RULE.notations or ()) else ():
            budget.tick()
            for mention in statement.mentions:
                if (
                    _is_lonely(ontology, mention.key, counts)
                    and not statement.is_broken
                    and not _is_undefined(ontology, statement, mention.key)
                ):
                    lonely.append(Occurrence(statement, mention))
    known = [key for key in symbols.keys() if not _is_lonely(ontology, key, counts)] if lonely else []  # noqa: SIM118
    for use in lonely:
        key = use.mention.key
        budget.tick(len(known) // 100)
        close = slips_from(key, known) if len(without_sigil(key)) > 3 and key != TOP else []
        close = [other for other in close if sigil_of(other) == sigil_of(key)]
        if close:
            meant = max(close, key=lambda other: len(symbols.statements(other)))
            message = (
                f"`{use.mention.spelling}` is used only here; did you mean `{without_sigil(ontology.spelling(meant))}`?"
            )
            related = [Note(d, "that name")] if (d := ontology.declaration(meant)) else []
            yield RULE.finding(use, message, related, partial(undefined_name.change_to, ontology, use, [meant]))


def _is_undefined(ontology: Ontology, statement: Statement, key: str) -> bool:
    """Then that is the finding."""
    is_checked = undefined_name.RULE.applies_to(statement) and bool(ontology.symbols.ontology_statements)
    return is_checked and not ontology.standing(key).kinds


def _is_lonely(ontology: Ontology, key: str, counts: Callable[[Statement], Counter[str]]) -> bool:
    users = ontology.symbols.statements(key)
    return len(users) == 1 and not is_local(key) and not ontology.heads(key) and counts(users[0])[key] == 1
