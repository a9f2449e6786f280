from collections.abc import Iterator
from functools import partial

from ....logic.names import fold
from ....store import edits
from ....store.notation import Notation
from ....store.ontology import Ontology
from ....store.spelling import composed, has_same_letters, is_declared_one_way
from ....store.statement import Occurrence
from ....store.symbols import Standing
from ...finding import Fix, Note, at
from ...rule import Findings, Rule

RULE = Rule(
    "inconsistent-case",
    "info",
    "A name is spelt in a second way that differs only in case.",
    """
    Names compare without regard to case, so both spellings are one name. Each notation has habits of its
    own, so spellings are compared only within one. If each spelling is declared, as with `CO` and `Co`, two
    things may share one name, and the finding is a warning.
    """,
    {
        "ontule": """
        (subclass-of ££Lamp ££entity)
        (instance £spot ££lamp)
        """
    },
    fix="use the first spelling (safe if an ontology declares the name, and in one spelling; else unsafe).",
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
    declarations: dict[tuple[Notation, str, bool], Occurrence] = {}
    for use in [*([declaration] if declaration else []), *ontology.symbols.occurrences(key)]:
        if use.statement.problems:
            continue
        spelling = use.mention.spelling
        model = models.setdefault((use.statement.file.notation, fold(spelling)), use)
        role, rival = use.mention.role, use
        if role.is_head and role.declares:
            rival = declarations.setdefault((use.statement.file.notation, fold(spelling), role.announces), use)
        if composed(spelling) != composed(model.mention.spelling):
            fixes = partial(_fixes, Ontology(ontology.store), use, model)
            if composed(spelling) != composed(rival.mention.spelling):
                message = (
                    f"`{spelling}` and `{rival.mention.spelling}` are both declared, but case does not tell names "
                    "apart, so two things share one name; if they differ, give one another name"
                )
                yield RULE.finding(use, message, [Note(rival, "the other declaration")], fixes, "warning")
                continue
            where = "where it is declared" if model.mention.role.is_head else "where it is first used"
            message = f"`{spelling}` is spelt `{model.mention.spelling}` {where}"
            yield RULE.finding(use, message, [Note(model, "that spelling")], fixes)


def _fixes(ontology: Ontology, use: Occurrence, model: Occurrence) -> Iterator[Fix]:
    if spelling := use.statement.file.notation.respell(use.mention, model.mention.spelling):
        is_same_word = has_same_letters(use.mention.spelling, model.mention.spelling)
        is_safe = is_same_word and is_declared_one_way(ontology, use.mention.key)
        yield edits.rewriting(at(*use), spelling, is_safe)
