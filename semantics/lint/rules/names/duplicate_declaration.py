from functools import partial

from ....logic.names import Kind
from ....store.ontology import Ontology
from ....store.statement import Occurrence, Statement
from ....store.symbols import Standing
from ... import removing
from ...finding import Note
from ...rule import Findings, Rule

RULE = Rule(
    "duplicate-declaration",
    "warning",
    "The same statement stands twice, or one id is declared in two ways.",
    """
    A repeated statement is harmless, but one copy is often a slip for something else. Two different
    declarations of one relation, relation instance, constraint, disjoint set, rule, query or space are an error.
    """,
    {
        "ontule": """
        (subclass-of ££lamp ££entity)
        (subclass-of ££lamp ££entity)
        """
    },
    notations=("ontule", "etalog", "pnet"),
    fix="remove the repetition, and move its comments to the first (safe, if no comment or spelling is lost).",
)

_DECLARED_ONCE = (Kind.RELATION, Kind.RELATION_INSTANCE, Kind.CONSTRAINT, Kind.DISJOINT_SET, Kind.RULE)


@RULE.on_name()
def check(ontology: Ontology, key: str, _: Standing) -> Findings:
    heads = ontology.heads(key)
    if len(heads) < 2 or heads[0].statement.file.notation.stands_alone:  # A net has scopes; see net_names.py.
        return
    by_content: dict[frozenset[object], Statement] = {}
    by_kind: dict[Kind, Occurrence] = {}
    for head in heads:
        statement, mention = head
        if mention.role.is_doubtful or not RULE.applies_to(statement):
            continue
        original = by_content.setdefault(
            frozenset([a.content() for a in statement.axioms] or [statement.text]), statement
        )
        kind = mention.role.declares
        if original is not statement:
            related = [Note(original, "it is first made here")]
            yield RULE.finding(
                statement,
                "this statement is a repetition",
                related,
                partial(removing.superseded, "Remove the repetition", statement, original),
            )
        elif kind in _DECLARED_ONCE and (first := by_kind.setdefault(kind, head)) is not head:
            message = f"the {kind.value} `{mention.spelling}` is declared twice, and the two differ"
            yield RULE.finding(head, message, [Note(first, "the first declaration")], severity="error")
