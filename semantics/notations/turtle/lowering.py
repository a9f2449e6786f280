"""From a statement of Turtle to its triples with their places, and its problems."""

from typing import TYPE_CHECKING

from ....grammars.syntax import Problem, Token, quoted
from ....grammars.turtle import parser
from ....grammars.turtle.lexer import significant, word_of
from ....grammars.turtle.recovery import read_tolerantly
from ...logic.axioms import Prefix
from ...store.statement import Lowered, Statement
from ..owl.mentions import Written
from ..rdf.notation import Placed, lowered
from ..rdf.scope import Said
from .nodes import UndefinedPrefix

if TYPE_CHECKING:
    from .scope import TurtleScope


def lower(statement: Statement, scope: "TurtleScope") -> Lowered:
    found = placed(statement, scope)
    if prefix := scope.prefix_declared_by(statement):
        return Lowered((Prefix(*prefix),), (), tuple(found.problems), spans=((0, len(statement.text)),))
    return lowered(statement, found)


def placed(statement: Statement, scope: "TurtleScope") -> Placed:
    text, nesting = statement.text, statement.file.store.config.limits.nesting
    tokens = significant(text)
    if parser.is_directive(tokens[0].text):
        problems = read_tolerantly(text, tokens, nesting)[1]
        return Placed(Said(is_sound=not problems), (), (), problems)
    keys = scope.keys_at(statement.start)
    written: list[Written] = []
    undefined: dict[int, Problem] = {}
    for index, (kind, word, start, end) in enumerate(tokens):
        if kind in ("NAME", "IRI"):
            try:
                written.append(Written(keys[word], start, end, index == 0))
            except UndefinedPrefix:
                prefix = word[: word.index(":") + 1]
                message = f"the prefix {quoted(prefix)} is not declared"
                undefined[index] = Problem(message, start, start + len(prefix), rule="undefined-prefix")
    reading, problems = read_tolerantly(text, tokens, nesting, undefined)
    problems = sorted([*problems, *undefined.values()], key=lambda problem: problem.start)
    nodes = scope.nodes(statement, [word_of(token) for token in tokens], reading.ends)
    said = nodes.said(reading.triples, is_sound=not problems)
    blank = ((index, token) for index, token in enumerate(tokens) if token.kind == "LABEL" or token.text == "[")
    written += [Written(nodes[index], token.start, token.end) for index, token in blank if index in nodes]
    return Placed(said, [_span(tokens, reading.ends, triple) for triple in reading.triples], written, problems)


def _span(tokens: list[Token], ends: dict[int, int], triple: tuple[int, int, int]) -> tuple[int, int]:
    """The predicate with its first object, or a later object alone."""
    subject, predicate, value = triple
    if value < 0:
        value = parser.cell_of(subject)
    return tokens[predicate if 0 <= predicate == value - 1 else value].start, tokens[ends.get(value, value)].end
