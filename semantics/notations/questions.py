"""Reads the claim or the concept of a question, in the book's brackets or in Manchester syntax."""

import re
from collections.abc import Callable
from typing import TypeVar

from ...grammars.dl.parser import parse
from ...grammars.syntax import Node, quoted
from ..base.errors import QuestionError
from ..logic.concepts import Claim, Concept
from ..logic.names import Kind
from ..store.lookup import QuestionNames, matching_keys
from ..store.ontology import Ontology
from ..store.terms import kinds_of
from .dl.lowering import Reader
from .manchester import questions as manchester

T = TypeVar("T")

_FOREIGN_NAME = re.compile(
    r"""(?P<kept>"(?:[^"\\]|\\.)*+"|\b(?:Rule|Query)(?:\s+[^\s:]+)?\s*:|\[\s*(?i:all|fills):)
      | <[A-Za-z][\w+.-]*+:[^<>\s]*+>
      | (?<![\w'])'(?:[^'\\]|\\.|'(?=\w))++'
      | (?<![\w?.-])[^\W\d][\w.-]*+:\w(?:\w|[.-]+(?=\w))*+""",
    re.VERBOSE,
)
_OPERATORS = "AND, ALL, EXISTS, FILLS, SOME, AT-MOST, ONE-OF, OR and NOT"
_FIRST_STAND_IN = 0x20000  # From here on, there are forty thousand letters in a row.


def read_claim(names: QuestionNames, text: str) -> Claim:
    return _in_either_syntax(names, text, _claim_of_the_book, manchester.read_claim)


def read_concept(names: QuestionNames, text: str) -> Concept:
    return _in_either_syntax(names, text, _concept_of_the_book, manchester.read_concept)


class Disguised:
    """A question in one of our notations, with a plain word in place of each IRI, CURIE and quoted label.

    Each word is as long as what it hides, so columns hold. It is small for a relation, as Etalog needs.
    """

    def __init__(self, ontology: Ontology, text: str) -> None:
        self._ontology = ontology
        self._hidden: dict[str, str] = {}
        self.text = _FOREIGN_NAME.sub(self._hide, text) if ontology.store.has_owl else text

    def revealed(self, text: str) -> str:
        """For a name, or for a message about the text."""
        for word, name in self._hidden.items():
            text = text.replace(word, name)
        return text

    def _hide(self, match: re.Match[str]) -> str:
        name = match[0]
        if match["kept"]:
            return name
        kinds = {kind for key in matching_keys(self._ontology, name) for kind in kinds_of(self._ontology, key)}
        word = ("q" if kinds == {Kind.RELATION} else "Q") + chr(_FIRST_STAND_IN + len(self._hidden)) * (len(name) - 1)
        self._hidden[word] = name
        return word


def _in_either_syntax(
    names: QuestionNames,
    text: str,
    of_the_book: Callable[[QuestionNames, str], T],
    of_manchester: Callable[[str, manchester.Resolve, int], T],
) -> T:
    store = names.ontology.store
    if not manchester.looks_like_manchester(text):
        return of_the_book(names, text)
    try:
        # The book's names may hold quotes and braces, so without OWL its reading comes first.
        if not store.has_owl:
            return of_the_book(names, text)
    except QuestionError:
        pass
    try:
        return of_manchester(text, names.key, store.config.limits.nesting)
    except QuestionError as error:
        try:
            return of_the_book(names, text)
        except QuestionError:
            raise error from None


def _claim_of_the_book(names: QuestionNames, text: str) -> Claim:
    reader, tree = _parse(names, text, "statement")
    if tree.tokens("NOT_ENTAILS"):
        raise QuestionError("ask the sentence itself, without `⊭`")
    return reader.claim(tree.nodes()[0] if tree.kind == "expectation" else tree)


def _concept_of_the_book(names: QuestionNames, text: str) -> Concept:
    reader, tree = _parse(names, text, "concept")
    return reader.concept(tree)


def _parse(names: QuestionNames, text: str, start: str) -> tuple[Reader, Node]:
    disguised = Disguised(names.ontology, text)
    tree, problems = parse(disguised.text, names.ontology.store.config.limits.nesting, start)
    if tree is None:
        message = disguised.revealed(problems[-1].message)
        if start == "concept" and message.startswith("expected a sentence"):
            message = f"expected one concept: a name, or `[` with one of {_OPERATORS}"
        raise QuestionError(f"{quoted(text)}, column {problems[-1].start + 1}: {message}")
    return Reader(lambda token, kind: names.key(disguised.revealed(token.text), kind)), tree
