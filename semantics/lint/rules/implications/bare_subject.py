from collections.abc import Iterator
from functools import partial

from ....logic.names import SIGILS, Kind
from ....store import edits
from ....store.ontology import Ontology
from ....store.statement import Occurrence
from ....store.symbols import Standing
from ...finding import Fix, at
from ...rule import Findings, Rule

RULE = Rule(
    "bare-subject",
    "warning",
    "The subject of a fact is read as a class, though nothing else treats it as one.",
    """
    A capitalised subject on its own is a class, so `John likes Mary` says that some John likes Mary.
    `Thing John` names an individual, and `John #1` confirms the class. A name is reported once, and not if it
    is declared, stands in a rule or in brackets, or has an instance. Where the knowledge base has an ontology,
    the finding is `undefined-name`.
    """,
    {"etalog": "John likes Mary.\n"},
    notations=("etalog",),
    fix="name the individual, as in `Thing John` (unsafe).",
)


@RULE.on_name()
def check(ontology: Ontology, key: str, standing: Standing) -> Findings:
    # The linter checks every name again when the first ontology comes or the last one goes.
    if standing.kinds or not key.startswith(SIGILS[Kind.CONCEPT]) or ontology.symbols.ontology_statements:
        return
    if not all(m.role.is_guess for s in ontology.symbols.statements(key) for m in s.mentions if m.key == key):
        return
    uses = ontology.symbols.occurrences(key)
    facts = [use for use in uses if use.statement.structure.kind != "query"]
    if facts and all(map(is_bare_subject, facts)):
        name = facts[0].mention.spelling
        message = (
            f"`{name}` is read as a class, so this is about some unnamed {name}; for an individual write `Thing {name}`"
        )
        yield RULE.finding(facts[0], message, fixes=partial(naming, facts[0]))


def is_bare_subject(use: Occurrence) -> bool:
    """It opens a proposition of a fact, outside brackets, and something is said of it."""
    statement, mention = use
    if not mention.role.is_guess or statement.structure.kind != "facts":
        return False
    depth = 0
    for token in statement.file.notation.tokenize(statement.text):
        if token.start >= mention.end and token.kind != "COMMENT":
            return not depth and token.kind != "PUNCTUATION"
        depth += (token.text == "(") - (token.text == ")")
    return False


def naming(use: Occurrence) -> Iterator[Fix]:
    yield edits.rewriting(at(*use), f"Thing {use.mention.spelling}", is_safe=False)
