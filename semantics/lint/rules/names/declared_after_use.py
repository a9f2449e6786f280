from collections.abc import Iterator
from functools import partial

from ....logic.axioms import Instance, Subclass
from ....logic.names import Kind
from ....store import edits
from ....store.ontology import Ontology
from ....store.statement import Statement
from ....store.symbols import Standing
from ...finding import Fix, Note
from ...rule import Findings, Rule

RULE = Rule(
    "declared-after-use",
    "warning",
    "A `defconcept` stands below a statement that needs it.",
    "TULE reads a file from the top, and refuses a `subclass-of` or `instance` whose concept it has not yet seen.",
    {
        "ontule": """
        (subclass-of ££lamp ££entity)
        (defconcept ££lamp)
        """
    },
    notations=("ontule",),
    fix="move it up, with its comments (safe).",
)


def needs_defconcept(statement: Statement) -> bool:
    return any(isinstance(axiom, Subclass | Instance) for axiom in statement.axioms)


@RULE.on_name(Kind.CONCEPT)
def check(ontology: Ontology, key: str, standing: Standing) -> Findings:
    if not standing.is_announced or standing.is_doubtful:
        return
    announcements = [head for head in ontology.heads(key) if head.mention.role.announces]
    statement, mention = announcements[0]
    if announcements[-1].statement.file is not statement.file:
        return  # Another file may be loaded first.
    links = [link for kind in (Subclass, Instance) for link in ontology.unordered(kind, "parent", key)]
    links += ontology.unordered(Subclass, "child", key)
    start = statement.start
    earlier = [s for link in links if (s := link.statement).file is statement.file and s.start < start]
    if earlier:
        first = min(earlier, key=lambda user: user.start)
        message = f"`{mention.spelling}` is declared below a statement that needs it, so TULE will refuse to load this"
        related = [Note(first, "it is needed here")]
        yield RULE.finding(announcements[0], message, related, partial(_fixes, statement, first))


def _fixes(announcement: Statement, first_use: Statement) -> Iterator[Fix]:
    lines = edits.with_its_comments(announcement)
    moves = (edits.insert_above(first_use, *lines), edits.remove(announcement, with_comments=True))
    yield Fix("Move it above its first use", moves, is_safe=True)
