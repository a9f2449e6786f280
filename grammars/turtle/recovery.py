"""Reads what it can of a broken statement, so that a mistake costs one clause: what stands between two `;`."""

from collections.abc import Collection, Iterator

from ..syntax import Problem, Token
from .errors import explain_rejection
from .lexer import word_of
from .parser import Reading, Wanted, is_directive, read

_MOST_PROBLEMS = 10
_DEPTH = {"[": 1, "(": 1, "]": -1, ")": -1}


def read_tolerantly(
    text: str, tokens: list[Token], nesting: int, unusable: Collection[int] = ()
) -> tuple[Reading, list[Problem]]:
    """The clauses that hold an `unusable` word are left out too."""
    words = [word_of(token) for token in tokens]
    whole = read(enumerate(words), nesting)
    if whole.wanted is None and not unusable:
        return whole, []
    problems = [explain_rejection(text, tokens, whole)] if whole.wanted else []
    kept = Reading([], {}, whole.last, whole.wanted)
    if whole.wanted is Wanted.SUBJECT or words[0] in _DEPTH or is_directive(words[0]) or 0 in unusable:
        return kept, problems
    for clause in _clauses(words):
        part = read([(0, words[0]), *((index, words[index]) for index in clause), (clause.stop, ".")], nesting)
        if part.wanted and clause.start > whole.last and len(problems) < _MOST_PROBLEMS:
            problems.append(explain_rejection(text, tokens, part))
        if not any(index in unusable for index in clause):
            kept.triples.extend(part.triples)
            kept.ends.update(part.ends)
    return kept, problems


def _clauses(words: list[str]) -> Iterator[range]:
    start, depth = 1, 0
    for index in range(1, len(words) + 1):
        word = words[index] if index < len(words) else "."
        depth = max(depth + _DEPTH.get(word, 0), 0)
        if word == "." or (word == ";" and not depth):
            if index > start:
                yield range(start, index)
            start = index + 1
