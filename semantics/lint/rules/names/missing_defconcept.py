from collections.abc import Iterator
from functools import partial

from ....logic.axioms import Subclass
from ....logic.names import TOP, Kind
from ....store import edits
from ....store.ontology import Ontology
from ....store.statement import Occurrence
from ....store.symbols import Standing
from ...finding import Fix
from ...rule import Findings, Rule
from .declared_after_use import needs_defconcept

RULE = Rule(
    "missing-defconcept",
    "error",
    "A subclass has no `defconcept`, in a knowledge base that uses them.",
    "TULE refuses to load such an ontology. A knowledge base with no `defconcept` at all is not held to this.",
    {
        "ontule": """
        (defconcept ££device)
        (subclass-of ££device ££entity)
        (subclass-of ££lamp ££device)
        """
    },
    notations=("ontule",),
    fix="add it (safe).",
)


@RULE.on_name(Kind.CONCEPT)
def check(ontology: Ontology, key: str, standing: Standing) -> Findings:
    # The linter checks every name again when the first `defconcept` comes or the last one goes.
    if not ontology.symbols.announcements or standing.is_announced or standing.is_doubtful or key == TOP:
        return
    for link in ontology.axioms(Subclass, "child", key):
        if RULE.applies_to(link.statement):
            here = Occurrence(link.statement, link.statement.mention_of(key))
            message = f"`{here.mention.spelling}` has no `defconcept`, so TULE will refuse to load this"
            yield RULE.finding(here, message, fixes=partial(_fixes, Ontology(ontology.store), here))
            return


def _fixes(ontology: Ontology, here: Occurrence) -> Iterator[Fix]:
    users = ontology.symbols.statements(here.mention.key)
    first = min((s for s in users if s.file is here.statement.file and needs_defconcept(s)), key=lambda s: s.start)
    line = f"(defconcept {here.mention.spelling})"
    is_as_written = not here.statement.problems  # A damaged name is read by a guess.
    yield Fix(f"Add `{line}`", (edits.insert_above(first, line),), is_safe=is_as_written)
