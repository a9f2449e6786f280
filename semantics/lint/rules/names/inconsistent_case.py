import unicodedata
from collections.abc import Iterator
from functools import partial

from ....logic.names import fold
from ....store import edits
from ....store.edits import Fix
from ....store.notation import Notation
from ....store.ontology import Ontology
from ....store.places import at
from ....store.statement import Occurrence
from ....store.symbols import Standing
from ...finding import Note
from ...rule import Findings, Rule

RULE = Rule(
    "inconsistent-case",
    "info",
    "A name is spelt in a second way that differs only in case.",
    """
    Names compare without regard to case, so both spellings are one name. Each notation has habits of its
    own, so spellings are compared only within one.
    """,
    {
        "ontule": """
        (subclass-of ££Lamp ££entity)
        (instance £spot ££lamp)
        """
    },
    fix="use the spelling of the declaration (safe).",
)


@RULE.on_name()
def check(ontology: Ontology, key: str, _: Standing) -> Findings:
    spellings = ontology.store.names.other_spellings
    if key not in spellings:
        return
    if len({fold(s) for s in (*spellings[key], ontology.store.names.first_spelling[key])}) > len(spellings[key]):
        return  # They differ in more than case: one has a sigil, say.
    declaration = ontology.declaration(key)
    models: dict[tuple[Notation, str], Occurrence] = {}
    for use in [*([declaration] if declaration else []), *ontology.symbols.occurrences(key)]:
        if use.statement.problems:
            continue
        spelling = use.mention.spelling
        model = models.setdefault((use.statement.file.notation, fold(spelling)), use)
        if _composed(spelling) != _composed(model.mention.spelling):
            where = "where it is declared" if model.mention.role.is_head else "where it is first used"
            message = f"`{spelling}` is spelt `{model.mention.spelling}` {where}"
            yield RULE.finding(use, message, [Note(model, "that spelling")], partial(_fixes, use, model))


def _composed(spelling: str) -> str:
    return unicodedata.normalize("NFC", spelling)


def _fixes(use: Occurrence, model: Occurrence) -> Iterator[Fix]:
    if spelling := use.statement.file.notation.respell(use.mention, model.mention.spelling):
        yield edits.rewriting(at(*use), spelling, is_safe=True)
