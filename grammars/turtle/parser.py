"""Finds the triples of one statement in a single pass over its words. It accepts just what turtle.lark does.

A node is the index of the word that starts it, so that a caller pays for places only if it wants them. The nodes that
a collection implies are negative: FIRST, REST, NIL, and `cell_of` each item.
"""

from collections.abc import Iterable, Iterator
from enum import Enum
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from ..lark_grammar import LarkGrammar
from .lexer import misfit_in

GRAMMAR = LarkGrammar(Path(__file__).with_name("turtle.lark"))

FIRST, REST, NIL = -1, -2, -3
_NONE = -4


def cell_of(item: int) -> int:
    """It is its own inverse."""
    return -5 - item


class Wanted(Enum):
    SUBJECT = "a subject"
    PREDICATE = "a predicate"
    PREDICATE_OR_END = "a predicate or the end"
    OBJECT = "a value"
    SEPARATOR = "`,`, `;` or the end"
    ITEM = "a value or `)`"
    DATATYPE = "a datatype"
    NAMESPACE = "a prefix with its colon, such as `ex:`"
    IRI = "an IRI in angle brackets"
    FULL_STOP = "`.`"
    LESS_NESTING = "less nesting"


class Reading(NamedTuple):
    triples: list[tuple[int, int, int]]
    """An outer triple comes before those within its object. Of a rejected statement, those that were complete."""
    ends: dict[int, int]
    """The last word of each node that has several."""
    last: int
    """The word that ends the statement, or that does not fit; after the last word if it ends too soon."""
    wanted: Wanted | None = None
    """None if it is accepted."""
    opener: int | None = None
    """The innermost bracket that is open at a rejection."""


_NAME, _LABEL, _STRING, _VALUE, _LANGUAGE, _OTHER = "name", "label", "string", "value", "language", "other"
_KIND_OF_WORD = {**{word: word for word in (*";,.[]()a", "^^")}, "": _OTHER, "true": _VALUE, "false": _VALUE}
_KIND_OF_INITIAL = {**dict.fromkeys("+-.0123456789", _VALUE), '"': _STRING, "'": _STRING, "_": _LABEL, "@": _LANGUAGE}
_STARTS_SUBJECT = frozenset((_NAME, _LABEL, "[", "("))
_STARTS_OBJECT = _STARTS_SUBJECT | {_STRING, _VALUE}
_DIRECTIVES = {
    "@prefix": (Wanted.NAMESPACE, Wanted.IRI, Wanted.FULL_STOP),
    "@base": (Wanted.IRI, Wanted.FULL_STOP),
    "prefix": (Wanted.NAMESPACE, Wanted.IRI),
    "base": (Wanted.IRI,),
}


def is_directive(word: str) -> bool:
    return word in _DIRECTIVES or (word[:1] != "@" and word.lower() in _DIRECTIVES)


def read(words: Iterable[tuple[int, str]], nesting: int) -> Reading:
    """It takes numbered words, and no more of them than the statement has."""
    rest = iter(words)
    first = next(rest, (0, ""))
    return _directive(first[1], rest) if is_directive(first[1]) else _triples(chain([first], rest), nesting)


def _directive(keyword: str, rest: Iterator[tuple[int, str]]) -> Reading:
    index = 0
    for wanted in _DIRECTIVES[keyword.lower()]:
        index, word = next(rest, (index + 1, ""))
        if wanted is Wanted.NAMESPACE:
            fits = word.endswith(":") and word.count(":") == 1 and (word.isascii() or misfit_in(word) is None)
        else:
            fits = word.startswith("<") if wanted is Wanted.IRI else word == "."
        if not fits:
            return Reading([], {}, index, wanted)
    return Reading([], {}, index)


def _triples(words: Iterator[tuple[int, str]], nesting: int) -> Reading:
    wants_object, wants_separator, wants_item = Wanted.OBJECT, Wanted.SEPARATOR, Wanted.ITEM
    wants_predicate, wants_more, wants_datatype = Wanted.PREDICATE, Wanted.PREDICATE_OR_END, Wanted.DATATYPE
    triples: list[tuple[int, int, int]] = []
    ends: dict[int, int] = {}
    # For each open bracket: where it is, and the subject, the predicate and what is wanted once it closes.
    brackets: list[tuple[int, int, int, Wanted]] = []
    wanted = after = Wanted.SUBJECT
    subject = predicate = string = _NONE
    index = complete = 0
    for index, word in words:
        kind = _KIND_OF_WORD.get(word) or _KIND_OF_INITIAL.get(word[0], _NAME)
        is_prefixed = (kind is _NAME and word[0] != "<") or kind is _LABEL
        if is_prefixed and (":" not in word or not (word.isascii() or misfit_in(word) is None)):
            break
        if string != _NONE:
            if wanted is wants_datatype:
                if kind is not _NAME:
                    break
                ends[string], string, wanted = index, _NONE, after
                continue
            if kind == "^^":
                wanted = wants_datatype
                continue
            if kind is _LANGUAGE:
                ends[string], string = index, _NONE
                continue
            string = _NONE
        if wanted is wants_separator and kind == ",":
            wanted = wants_object
        elif (wanted is wants_predicate or wanted is wants_more) and (kind is _NAME or kind == "a"):
            predicate, wanted = index, wants_object
        elif wanted is wants_separator or wanted is wants_more or wanted is wants_predicate:
            if kind == ";" and predicate != _NONE:
                wanted = wants_more
            elif kind == "." and not brackets and wanted is not wants_predicate:
                return Reading(triples, ends, index)
            elif kind == "]" and brackets:
                is_empty = predicate == _NONE
                opener, subject, predicate, wanted = brackets.pop()
                ends[opener] = index
                if wanted is wants_predicate and not is_empty:
                    wanted = wants_more
            else:
                break
        elif wanted is wants_item and kind == ")":
            if subject < 0:
                triples.append((subject, REST, NIL))
            opener, subject, predicate, wanted = brackets.pop()
            ends[opener] = index
        elif kind in (_STARTS_SUBJECT if subject == _NONE else _STARTS_OBJECT):
            if wanted is wants_object:
                if not brackets:
                    complete = len(triples)
                triples.append((subject, predicate, index))
                after = wants_separator
            elif wanted is wants_item:
                # The opening bracket stands for the first cell, which is the cell of the word after it.
                cell = cell_of(index)
                triples += [(subject, REST, cell), (cell, FIRST, index)] if subject < 0 else [(cell, FIRST, index)]
                subject, after = cell, wants_item
            else:
                subject, after = index, wants_predicate
            wanted = after
            if kind is _STRING:
                string = index
            elif kind == "[" or kind == "(":
                if len(brackets) >= nesting:
                    return Reading(triples[:complete], ends, index, Wanted.LESS_NESTING)
                brackets.append((index, subject, predicate, after))
                subject, predicate, wanted = index, _NONE, wants_predicate if kind == "[" else wants_item
        else:
            break
    else:
        index += 1
    if brackets or wanted is wants_datatype:
        del triples[complete:]
    return Reading(triples, ends, index, wanted, brackets[-1][0] if brackets else None)
