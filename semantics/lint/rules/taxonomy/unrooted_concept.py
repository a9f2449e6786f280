from collections.abc import Iterator
from functools import partial

from ....logic.axioms import Subclass
from ....logic.names import TOP, Kind
from ....store import edits
from ....store.ontology import Ontology
from ....store.statement import Occurrence
from ....store.symbols import Standing
from ...finding import Fix, Note
from ...rule import Findings, Rule
from ..names.wrong_kind import has_conflicting_kinds
from .isolated_node import has_arcs

RULE = Rule(
    "unrooted-concept",
    "warning",
    "A concept has no way up to `££entity`.",
    "It is reported once, at the top of the loose branch. Such a concept inherits none of the relations of `££entity`.",
    {
        "ontule": """
        (defconcept ££device)
        (defconcept ££lamp)
        (subclass-of ££lamp ££device)
        """
    },
    notations=("ontule",),
    fix="put it directly under `££entity` (unsafe).",
)


@RULE.on_name(Kind.CONCEPT)
def check(ontology: Ontology, key: str, standing: Standing) -> Findings:
    if not standing.is_announced or standing.is_doubtful or key == TOP or ontology.has(Subclass, "child", key):
        return
    declaration = ontology.declaration(key)
    if declaration and has_arcs(ontology, key) and not has_conflicting_kinds(standing):
        below = ontology.axioms(Subclass, "parent", key)
        who = "it and the concepts under it have" if below else "it has"
        message = f"`{declaration.mention.spelling}` is a subclass of nothing, so {who} no way up to `{TOP}`"
        related = [Note(link.statement, "this hangs from it") for link in below[:3]]
        yield RULE.finding(declaration, message, related, partial(_fixes, declaration))


def _fixes(declaration: Occurrence) -> Iterator[Fix]:
    line = f"(subclass-of {declaration.mention.spelling} {TOP})"
    yield Fix(f"Put it under `{TOP}`", (edits.insert_below(declaration.statement, line),), is_safe=False)
