"""Reads an axiom, an annotation or an import from its words, with a stack and no parser.

A word is a keyword with its opening bracket, a literal with its datatype or language, or any other token.
"""

import re
from collections.abc import Callable, Iterable
from typing import Any

from ....grammars.ofn import vocabulary
from ....grammars.ofn.lexer import IRI, LANGUAGE, STRING, WORD
from ....grammars.ofn.vocabulary import CONSTRUCTS, DATA_KEYS, MOST_DIGITS, OBJECT_KEYS
from ....grammars.syntax import SPACE, Token
from ...logic.axioms import Annotation, Axiom, OntologyAnnotation
from ...logic.iris import RDF, iri_of
from ...logic.literals import Literal
from ..owl.keywords import builder

words_in = re.compile(
    rf"[A-Za-z]++\(|\)|{WORD}|{IRI}|(?:{STRING})(?:{LANGUAGE}|\^\^(?:{IRI}|{WORD}))?|[^{SPACE}]"
).findall
"""The words of a tidy statement. Those of any other hold one that `read` refuses."""

_KEYWORDS = {f"{keyword}(": keyword for keyword in CONSTRUCTS}
_ESCAPE = re.compile(r'\\(["\\])')
_STRING_END = re.compile(r'(?s)"(?:[^"\\]++|\\.)*+"')
_TEXT_AND_LANGUAGE = re.compile(r"(?s)(.*)@([A-Za-z]+(?:-[A-Za-z0-9]+)*|)")

Resolve = Callable[[str], str | None]


def words_of(tokens: Iterable[Token]) -> list[str]:
    """For tokens that may have spaces or comments anywhere between them."""
    words: list[str] = []
    before = Token("", "", 0, 0)
    for token in tokens:
        if (
            (before.kind == "KEYWORD" and token.text == "(")
            or (before.kind == "STRING" and (token.kind == "LANGUAGE" or token.text == "^^"))
            or (before.text == "^^" and words[-1][0] == '"' and token.kind in ("NAME", "IRI"))
        ):
            words[-1] += token.text
        else:
            words.append(token.text if token.kind not in ("UNCLOSED", "UNCLOSED_IRI") else "<")
        before = token
    return words


def read(words: list[str], known: dict[str, str], resolve: Resolve, nesting: int) -> Axiom | None:
    """None unless the words are one sound statement. `known` holds some of the answers of `resolve`."""
    outer: list[tuple[str, str, list[Any]]] = []
    keyword = codes = ""
    operands: list[Any] = []
    for word in words:
        if word in known:
            operands.append(known[word])
            codes += "n"
        elif word == ")":
            if not (found := builder(keyword, codes)):
                return None
            build, annotations, code = found
            value = build(operands[annotations:], tuple(operands[:annotations])) if annotations else build(operands, ())
            keyword, codes, operands = outer.pop()
            operands.append(value)
            codes += code
        elif word in _KEYWORDS or word == "(":
            if len(outer) >= nesting:
                return None
            outer.append((keyword, codes, operands))
            keyword = _KEYWORDS.get(word) or (DATA_KEYS if codes[-1:] == CONSTRUCTS[OBJECT_KEYS].code else OBJECT_KEYS)
            codes, operands = "", []
        else:
            value, code = _leaf(word, resolve)
            if value is None:
                return None
            operands.append(value)
            codes += code
    if outer or len(codes) != 1 or codes not in vocabulary.STATEMENT.codes:
        return None
    return OntologyAnnotation(operands[0]) if type(operands[0]) is Annotation else operands[0]


def _leaf(word: str, resolve: Resolve) -> tuple[Any, str]:
    if word[0] == '"':
        return literal(word, resolve) if len(word) > 1 else None, vocabulary.LITERAL
    if word.isdigit():
        return int(word) if word.isascii() and len(word) <= MOST_DIGITS else None, vocabulary.NUMBER
    return _name(word, resolve), vocabulary.BLANK_NODE if word.startswith("_:") else vocabulary.NAME


def _name(word: str, resolve: Resolve) -> str | None:
    return resolve(word) if ":" in word or (word[:1] == "<" and len(word) > 1) else None


def literal(word: str, resolve: Resolve) -> Literal | None:
    if word[-1] == '"' and "\\" not in word and "\n" not in word and "\r" not in word:
        return Literal(word)
    end = _STRING_END.match(word).end()  # pyright: ignore[reportOptionalMemberAccess]
    text, suffix = word[1 : end - 1], word[end:]
    if "\\" in text:
        text = _ESCAPE.sub(r"\1", text)
    if not suffix.startswith("^^"):
        return Literal.of(text, language=suffix[1:])
    if suffix.startswith("^^_:") or (datatype := _name(suffix[2:], resolve)) is None:
        return None
    if datatype != f"<{RDF}PlainLiteral>":
        return Literal.of(text, iri_of(datatype))
    parts = _TEXT_AND_LANGUAGE.fullmatch(text)
    return Literal.of(parts[1], language=parts[2]) if parts else Literal.of(text)
