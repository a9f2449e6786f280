from functools import partial

from ....logic.names import TOP, Kind
from ....store import edits
from ....store.arcs import arcs_from
from ....store.ontology import Ontology
from ....store.symbols import Standing
from ...rule import Findings, Rule

RULE = Rule(
    "isolated-node",
    "warning",
    "A concept or relation has no arcs.",
    "No path can reach it. Disjointness, `inverse`, `funct` and `relconstr` are not arcs.",
    {"ontule": "(defconcept ££lamp)\n"},
    notations=("ontule",),
    fix="remove it, if nothing else mentions it (unsafe).",
)


def has_arcs(ontology: Ontology, key: str) -> bool:
    ontology.mentions_of(key)
    return next(arcs_from(ontology.store, key), None) is not None


@RULE.on_name(Kind.CONCEPT, Kind.RELATION)
def check(ontology: Ontology, key: str, standing: Standing) -> Findings:
    may_be_bare = standing.is_announced or Kind.RELATION in standing.kinds
    if not may_be_bare or standing.is_doubtful or key == TOP or has_arcs(ontology, key):
        return
    users = ontology.symbols.statements(key)
    declaration = ontology.declaration(key)
    # A broken statement or another notation may well be using it.
    if declaration and all(RULE.applies_to(s) and s.mention_of(key).role.accepts for s in users):
        message = f"`{declaration.mention.spelling}` has no arcs: nothing links it to the rest of the ontology"
        yield RULE.finding(
            declaration,
            message,
            fixes=partial(edits.removal, users[0], "Remove it", is_safe=False) if len(users) == 1 else tuple,
        )
