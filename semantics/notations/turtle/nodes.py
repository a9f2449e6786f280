"""Gives the nodes that the parser found their keys."""

from collections.abc import Mapping

from ....grammars.turtle import parser
from ....grammars.turtle.lexer import string_content
from ...logic.iris import iri_of
from ...logic.literals import XSD, Literal
from ..rdf import vocabulary as v
from ..rdf.scope import Said

_IMPLIED = {parser.FIRST: v.FIRST, parser.REST: v.REST, parser.NIL: v.NIL}
_KEYWORDS = {"a": v.TYPE, "true": v.TRUE, "false": Literal.of("false", XSD + "boolean")}
_NOT_NAMES = frozenset("\"'[(_+-.0123456789")


class UndefinedPrefix(Exception):
    pass


class Nodes(dict[int, str]):
    """From a node of the parser to its key or literal."""

    __slots__ = ("_ends", "_has_labels", "_keys", "_labelled", "_unlabelled", "_words")

    def __init__(
        self, words: list[str], ends: dict[int, int], keys: Mapping[str, str], labelled: str, unlabelled: str
    ) -> None:
        """The last two are how the keys of such blank nodes start."""
        self._words = words
        self._ends = ends
        self._keys = keys
        self._labelled = labelled
        self._unlabelled = unlabelled
        self._has_labels = False

    def said(self, triples: list[tuple[int, int, int]], is_sound: bool = True) -> Said:
        resolved = [(self[subject], self[predicate], self[value]) for subject, predicate, value in triples]
        return Said(resolved, self._has_labels, is_sound)

    def __missing__(self, node: int) -> str:
        if node < 0:
            key = _IMPLIED.get(node) or f"{self._unlabelled}{-node}c>"
        elif (word := self._words[node])[0] not in _NOT_NAMES:
            key = _KEYWORDS.get(word) or self._keys[word]
        elif word[0] in "\"'":
            return self._string(node, word)
        elif word == "[":
            key = f"{self._unlabelled}{node}>"
        elif word == "(":
            key = v.NIL if self._words[node + 1] == ")" else self[parser.cell_of(node + 1)]
        elif word[0] == "_":
            key, self._has_labels = f"{self._labelled}{word[2:]}>", True
        else:
            return Literal.of(
                word, XSD + ("double" if "e" in word.lower() else "decimal" if "." in word else "integer")
            )
        self[node] = key
        return key

    def _string(self, node: int, word: str) -> Literal:
        last = self._ends.get(node, node)
        if last == node + 2:
            return v.literal(string_content(word), iri_of(self._keys[self._words[last]]))
        language = self._words[last] if last > node else ""
        if word[0] == '"' and "\\" not in word and not word.startswith('"""'):
            return Literal(word + language)
        return Literal.of(string_content(word), language=language[1:])
