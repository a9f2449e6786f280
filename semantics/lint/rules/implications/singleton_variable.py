from collections.abc import Iterator
from functools import partial

from .....grammars.similar import slips_from
from ....base.budget import Budget
from ....store import edits
from ....store.ontology import Ontology
from ....store.statement import Occurrence
from ...finding import Fix, Note, at
from ...rule import Findings, Rule

RULE = Rule(
    "singleton-variable",
    "warning",
    "A named variable is used once, and has no class or is one slip away from another.",
    """
    A slip in a variable's name silently makes a new individual. Begin the name with `_` to say that once is
    meant. In a query, where a variable that is used once is an answer, only slips are reported.
    """,
    {"etalog": "Rule: Selling ?selling -> ?seling hasAgent (Agent), ?selling hasObject (Thing).\n"},
    notations=("etalog",),
    fix="change to the other variable, or begin the name with `_` (unsafe).",
)


@RULE.on_reasoning("etalog")
def check(ontology: Ontology, budget: Budget) -> Findings:
    symbols = ontology.symbols
    scopes: dict[str, list[str]] = {}
    for name, _, scope in (key.partition("\n") for key in symbols.keys() if key[0] == "?"):  # noqa: SIM118
        scopes.setdefault(scope, []).append(name)
    for scope, names in scopes.items():
        # Numbered variables are many and differ only in their numbers.
        stems = {name.rstrip("0123456789") for name in names}
        for name in names:
            budget.tick()
            key = f"{name}\n{scope}"
            uses = symbols.occurrences(key) if len(symbols.statements(key)) == 1 else []
            if (
                len(uses) != 1
                or name.startswith("?_")
                or uses[0].statement.problems
                or not RULE.applies_to(uses[0].statement)
            ):
                continue
            structure = uses[0].statement.structure
            may_be_slip = len(name) > 3 and slips_from(name.rstrip("0123456789"), sorted(stems))
            similar = (
                slips_from(name, names) if may_be_slip and uses[0].statement.text[uses[0].mention.start] == "?" else []
            )
            others = [use for other in similar if (use := symbols.first_use(f"{other}\n{scope}"))]
            # Of two that are each used once, the first stands.
            others = [o for o in others if o.order < uses[0].order or len(symbols.occurrences(o.mention.key)) > 1]
            spelling = uses[0].mention.spelling
            if others:
                message = f"`{spelling}` is used only here; did you mean `{others[0].mention.spelling}`?"
                fixes = partial(_rename, uses[0], others[0].mention.spelling)
                yield RULE.finding(uses[0], message, [Note(others[0], "that variable")], fixes)
            elif structure.kind != "query" and not structure.classes_of(key):
                message = f"`{spelling}` is used only here, and has no class"
                yield RULE.finding(uses[0], message, fixes=partial(_rename, uses[0], f"?_{spelling[1:]}"))


def _rename(use: Occurrence, name: str) -> Iterator[Fix]:
    yield edits.rewriting(at(*use), name, is_safe=False)
