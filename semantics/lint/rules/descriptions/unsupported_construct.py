from collections.abc import Iterator
from functools import partial

from .....grammars.syntax import Node, Token
from ....logic.concepts import AtLeast, AtMost, Concept, Not, OneOf, Or, Some
from ....logic.names import TOP
from ....store import edits
from ....store.edits import Fix
from ....store.ontology import Ontology
from ....store.places import Place
from ....store.statement import Statement
from ...rule import Findings, Rule

# The parsers report it too, for what they cannot read.
RULE = Rule(
    "unsupported-construct",
    "error",
    "An operator belongs to a richer logic.",
    """
    The book's description logic has AND, ALL, EXISTS and FILLS. `OR`, `NOT`, `SOME`, `ONE-OF`, `AT-MOST` and
    `EXISTS` with a concept extend it. They are reasoned with all the same, and are allowed in questions, in
    expectations, and in files if `dialect = "extended"` is set under `[dl]`.

    Signs such as `¬`, `⊔`, `∃` and `\\neg` are never part of a name in our notations, and words such as `not` and
    `or` are no names where an operator would stand. A statement with one of those is left out of reasoning.
    """,
    {"dl": "(Pet ≐ [OR Cat Dog])\n"},
    fix="the notation's own way to say it, if it has one (unsafe).",
)

_EXTENSIONS = (Or, Not, Some, OneOf, AtMost)
_MOST_REPORTED = 20


@RULE.on_statement("dl")
def check(ontology: Ontology, statement: Statement) -> Findings:
    if statement.is_in_book or ontology.store.config.dl.is_extended:
        return
    found = [pair for pair in statement.file.notation.concepts_in(statement) if _is_extension(pair[1])]
    for node, concept in sorted(found, key=lambda pair: pair[0].start)[:_MOST_REPORTED]:
        operator, is_count = _operator(node), isinstance(concept, AtLeast)
        what = f"`{operator.text}` with a concept" if is_count else f"`{operator.text}`"
        message = (
            f'{what} belongs to a richer logic than the book\'s; to allow it, set `dialect = "extended"` under [dl]'
        )
        fixes = partial(_with_all, statement, node) if is_count else tuple
        yield RULE.finding(Place(statement, operator.start, operator.end), message, fixes=fixes)


def _is_extension(concept: Concept) -> bool:
    return isinstance(concept, _EXTENSIONS) or (isinstance(concept, AtLeast) and concept.filler != TOP)


def _operator(bracket: Node) -> Token:
    return bracket.tokens("OR", "NOT", "SOME", "ONE_OF", "AT_MOST", "EXISTS")[0]


def _with_all(statement: Statement, exists: Node) -> Iterator[Fix]:
    """It says more, but is often what was meant."""
    text, role = statement.text, exists.nodes()[0]
    both = f"[AND {text[exists.start : role.end]}] [ALL {text[role.start : exists.end]}]"
    change = edits.replace(Place(statement, exists.start, exists.end), both)
    yield Fix("Say it with EXISTS and ALL", (change,), is_safe=False)
