"""Literals and facets, both ways."""

import re

from ....grammars.manchester.keywords import BOOLEANS, FACETS
from ....grammars.manchester.lexer import NUMBER
from ...logic.iris import ANY_LITERAL, OWL, RDF, term
from ...logic.literals import XSD, Literal

FACET_KEYS = {word: term((RDF if name == "langRange" else XSD) + name) for word, name in FACETS.items()}
FACET_WORDS = {key: word for word, key in FACET_KEYS.items()}

_BOUNDS = frozenset(FACET_KEYS[word] for word in ("<", "<=", ">", ">="))
_PLAIN_LITERAL = RDF + "PlainLiteral"
_OTHER_DATATYPES = frozenset(
    (ANY_LITERAL, *map(term, (_PLAIN_LITERAL, RDF + "langString", RDF + "XMLLiteral", OWL + "real", OWL + "rational")))
)
_ESCAPE = re.compile(r"""\\(["'\\])""")
_INTEGER = re.compile(r"[+-]?[0-9]+")
_FRACTIONAL = re.compile(re.escape(XSD) + "(decimal|double|float)")
_WHOLE = re.compile(re.escape(XSD) + "(.*[iI]nteger|(unsigned)?([iI]nt|[lL]ong|[sS]hort|[bB]yte))")
# The OWL API respells any other number that is written bare, or gives it another datatype.
_SAFELY_BARE = re.compile(r"0|-?[1-9][0-9]{0,8}|-?[0-9]+\.[0-9]+|true|false")


def is_built_in_datatype(key: str) -> bool:
    return key.startswith(XSD, 1) or key in _OTHER_DATATYPES


def is_literal(word: str) -> bool:
    return word[:1] == '"' or word in BOOLEANS or NUMBER.fullmatch(word) is not None


def unquoted(word: str) -> str:
    """The text of a string or of a quoted name. A backslash escapes only quotes and itself."""
    return _ESCAPE.sub(r"\1", word[1:-1]) if "\\" in word else word[1:-1]


def typed_literal(text: str, datatype: str) -> Literal:
    if datatype != _PLAIN_LITERAL:
        return Literal.of(text, datatype)
    content, at, language = text.rpartition("@")
    return Literal.of(content, language=language) if at else Literal.of(text)


def bare_literal(word: str, bounded: str = "") -> Literal:
    """A number or a truth value. A number that bounds a numeric datatype is of that datatype, if it can be."""
    if word in BOOLEANS:
        return Literal.of(word, XSD + "boolean")
    if word[-1] in "fF":
        return Literal.of(word[:-1], XSD + "float")
    is_whole = _INTEGER.fullmatch(word)
    if _FRACTIONAL.fullmatch(bounded) or (is_whole and _WHOLE.fullmatch(bounded)):
        return Literal.of(word, bounded)
    return Literal.of(word, XSD + ("integer" if is_whole else "double" if "e" in word.lower() else "decimal"))


def bounded_by(facet: str, datatype: str) -> str:
    """What `bare_literal` takes as `bounded`, from the keys of a facet and of the datatype that it restricts."""
    return datatype[1:-1] if facet in _BOUNDS else ""


def can_be_bare(literal: Literal, bounded: str = "") -> bool:
    text = literal.content
    return _SAFELY_BARE.fullmatch(text) is not None and bare_literal(text, bounded) == literal
