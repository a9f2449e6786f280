"""Claims and concepts in Manchester syntax, as people type them on a command line."""

import re
from collections.abc import Callable, Collection
from typing import TypeAlias, TypeVar

from ....grammars.manchester.errors import Stop, explain
from ....grammars.manchester.keywords import RESERVED, RESTRICTIONS
from ....grammars.manchester.lexer import is_name, is_plain_name, tokenize
from ....grammars.syntax import quoted
from ...base.errors import QuestionError
from ...logic.concepts import DEFINED, SATISFIES, SUBSUMED, And, Claim, Concept
from ...logic.iris import BOTTOM, STANDARD_PREFIXES, term
from ...logic.names import TOP, Kind, Sort
from .datatypes import is_built_in_datatype
from .expressions import ExpressionReader, TooDeep, Unexpected

T = TypeVar("T")
Resolve: TypeAlias = Callable[[str, Kind], str]
"""From a name exactly as it was typed to its key."""

_DISJOINT = "disjoint"
_KEYWORDS = {"subclassof": SUBSUMED, "equivalentto": DEFINED, "disjointwith": _DISJOINT}
_KEYWORDS |= dict.fromkeys(("type", "types"), SATISFIES)
_SYMBOLS = {"<=": SUBSUMED, "⊑": SUBSUMED, "⊆": SUBSUMED, "=": DEFINED, "≐": DEFINED, "≡": DEFINED}
_SYMBOLS |= dict.fromkeys(("->", "→"), SATISFIES)
_CHOICES = ("SubClassOf", "EquivalentTo", "DisjointWith", "Type", "and", "or")
_AROUND_SYMBOLS = re.compile(r"[⊑⊆≐≡→]|[^⊑⊆≐≡→]+")
_OF_THE_BOOK = re.compile(r"(?i)\[\s*(?:and|all|exists|fills)\b|⊨|⊭|\|/?=")
_CURIE = re.compile(r"[^\W\d][\w.-]*:.")
_WELL_KNOWN = {"owl:Thing": TOP, "owl:Nothing": BOTTOM}


def read_claim(text: str, resolve: Resolve, nesting: int) -> Claim:
    return _read(text, resolve, nesting, _QuestionReader.claim)


def read_concept(text: str, resolve: Resolve, nesting: int) -> Concept:
    return _read(text, resolve, nesting, _QuestionReader.concept)


def looks_like_manchester(text: str) -> bool:
    """Whether it has something that only this syntax has: a keyword, a CURIE, an IRI, a quoted name or braces."""
    words = _words(text)[0][:-2]
    if _OF_THE_BOOK.search(" ".join(word for word in words if word[0] not in "'\"").replace(" =", "=")):
        return False
    if any(word == "{" or _CURIE.match(word) or (is_name(word) and not is_plain_name(word)) for word in words):
        return True
    bare = [word for word in words if word not in ("(", ")", ".")]
    if len(bare) == 1 or (len(bare) == 3 and bare[1] in _SYMBOLS):
        return False
    return any(word in RESERVED or word.lower() in RESTRICTIONS or _keyword(word) for word in bare)


class _QuestionReader(ExpressionReader):
    def __init__(self, words: list[str], resolve: Resolve, nesting: int) -> None:
        super().__init__(words, nesting)
        self._resolve = resolve

    def key_here(self, kind: Kind) -> str | None:
        word = self.words[self.at]
        if not is_name(_without_comments(word)) or word in _SYMBOLS:
            return None
        key = _standard_key(word) if kind is Kind.DATATYPE else _WELL_KNOWN.get(word)
        return key or self._resolve(word, kind)

    def names_datatype(self, word: str) -> bool:
        return is_built_in_datatype(_standard_key(word) or "")

    def declared_sorts(self, key: str) -> Collection[Sort]:
        return ()

    def begins_filler(self, word: str) -> bool:
        return _connective(word) in (None, SATISFIES) and super().begins_filler(_without_comments(word))

    def claim(self) -> Claim:
        left = self.individual() if _connective(self.words[1]) == SATISFIES else self.concept()
        connective = _connective(self.words[self.at])
        if connective is None:
            raise Unexpected("`SubClassOf`, `EquivalentTo`, `DisjointWith` or `Type`", choices=_CHOICES)
        if connective == SATISFIES and self.at > 1:
            raise Unexpected("`SubClassOf` after a class expression")
        self.at += 1
        right = self.concept()
        if connective == _DISJOINT:
            return Claim(And((left, right)), SUBSUMED, BOTTOM)
        return Claim(left, connective, right)

    def finish(self) -> None:
        if self.words[self.at]:
            raise Unexpected("`and`, `or` or the end", choices=("and", "or"))


def _read(text: str, resolve: Resolve, nesting: int, read: Callable[[_QuestionReader], T]) -> T:
    words, spans = _words(text)
    # The syntax is checked first, so that a misspelt keyword is not reported as an unknown name.
    trial = _QuestionReader(words, lambda name, _: name, nesting)
    try:
        read(trial)
        trial.finish()
    except TooDeep as fault:
        message, offset = str(fault), spans[trial.at][0]
    except Unexpected as fault:
        message, offset, *_ = explain(text, words, spans, Stop(0, trial.at, fault.wanted, fault.choices))
    else:
        return read(_QuestionReader(words, resolve, nesting))
    raise QuestionError(f"{quoted(text)}, column {offset + 1}: {message}")


def _words(text: str) -> tuple[list[str], list[tuple[int, int]]]:
    """Like the lexer's `words_of` and `spans_of`, but our connectives need no spaces round them."""
    spans: list[tuple[int, int]] = []
    for token in tokenize(_without_comments(text)):
        if token.kind == "NAME" and token.text[0] not in "<'":
            spans += (part.span() for part in _AROUND_SYMBOLS.finditer(text, token.start, token.end))
        else:
            spans.append((token.start, token.end))
    spans += [(len(text), len(text))] * 2
    return [text[start:end] for start, end in spans], spans


def _without_comments(text: str) -> str:
    """What would begin a comment in a file is a letter here."""
    return text.replace("#", "_").replace("*", "_")


def _keyword(word: str) -> str | None:
    return _KEYWORDS.get(word.lower().removesuffix(":"))


def _connective(word: str) -> str | None:
    return _SYMBOLS.get(word) or _keyword(word)


def _standard_key(word: str) -> str | None:
    if word.startswith("<"):
        return word if is_built_in_datatype(word) else None
    prefix, colon, rest = word.partition(":")
    return term(STANDARD_PREFIXES[prefix] + rest) if colon and prefix in STANDARD_PREFIXES else None
