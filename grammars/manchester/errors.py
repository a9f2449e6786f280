"""Says why a reader stopped at a word. The mistakes that are common in real files have their own words."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..similar import nearest
from ..syntax import Problem, quoted, repair
from .keywords import AND, CLAUSE_KEYWORDS, CLAUSES, FRAMES, KEYWORDS, OR, RESTRICTIONS
from .lexer import is_name, is_unclosed, starts_line

_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_OPERATORS = ("and", "or", "some", "only", "value", "min", "max", "exactly", "Self")
_FOREIGN = {"all": "only", "exists": "some", "&": "and", "&&": "and", "⊓": "and", "|": "or", "||": "or", "⊔": "or"}


class Stop(NamedTuple):
    """Where reading stopped, by the indexes of words."""

    first: int
    """Where the clause begins."""
    at: int
    wanted: str
    choices: Sequence[str] = ()
    """The keywords that could stand there."""


def explain(text: str, words: list[str], spans: list[tuple[int, int]], stop: Stop) -> Problem:
    word, (start, end) = words[stop.at], spans[stop.at]
    if is_unclosed(word):
        return _unclosed_quote(word, start)
    for find in (_unclosed_iri, _unbalanced, _misspelt, _missing_separator):
        if problem := find(text, words, spans, stop):
            return problem
    if stop.at > stop.first and (not word or word in KEYWORDS):
        before, (start, end) = words[stop.at - 1], spans[stop.at - 1]
        repairs = repair("Remove the comma", start, end, "") if before == "," else ()
        return Problem(f"expected {stop.wanted} after {quoted(before)}", start, end, repairs)
    return Problem(f"expected {stop.wanted}, but found {quoted(word) if word else 'nothing'}", start, end)


def misplaced_clause(frame: str, keyword: str, start: int, end: int) -> Problem:
    if frame not in CLAUSES:
        owners = " or ".join(f"`{owner}`" for owner, keywords in CLAUSES.items() if keyword in keywords)
        return Problem(f"`{keyword}` belongs in a frame that begins with {owners}", start, end)
    for pair in (("SubClassOf:", "SubPropertyOf:"), ("SubClassOf:", "Types:"), ("EquivalentTo:", "SameAs:")):
        for meant in CLAUSES[frame] if keyword in pair else ():
            if meant in pair:
                return _change(f"`{frame}` has no `{keyword}`; did you mean `{meant}`?", start, end, meant)
    return Problem(f"`{frame}` has no `{keyword}`; it takes {', '.join(f'`{k}`' for k in CLAUSES[frame])}", start, end)


def meant_keyword(word: str, keywords: Iterable[str]) -> str | None:
    """The keyword that the word is a slip for, in its letters, its case or its colon."""
    by_letters = {keyword.rstrip(":").lower(): keyword for keyword in keywords}
    letters = word.partition(":")[0].lower()
    closest = [letters] if letters in by_letters or len(letters) < 3 else nearest(letters, by_letters, most=1)
    return by_letters.get(closest[0]) if closest else None


def _change(message: str, start: int, end: int, meant: str) -> Problem:
    return Problem(message, start, end, repair(f"Change to `{meant}`", start, end, meant))


def _unclosed_quote(word: str, start: int) -> Problem:
    end = start + len(word.rstrip().removesuffix(","))
    what = "string" if word[0] == '"' else "quoted name"
    repairs = repair(f"Add the missing `{word[0]}`", end, end, word[0])
    return Problem(f"this {what} is never closed", start, start + 1, repairs)


def _unclosed_iri(text: str, words: list[str], spans: list[tuple[int, int]], stop: Stop) -> Problem | None:
    start = spans[stop.at][0]
    if words[stop.at] != "<" or ":" not in words[stop.at + 1] or spans[stop.at + 1][0] != start + 1:
        return None
    end = start + len(text[start:].split(maxsplit=1)[0].rstrip(",)"))
    return Problem("this IRI is never closed", start, end, repair("Add the missing `>`", end, end, ">"))


def _unbalanced(_: str, words: list[str], spans: list[tuple[int, int]], stop: Stop) -> Problem | None:
    opened: list[int] = []
    for index in range(stop.first, stop.at):
        if words[index] in _CLOSERS:
            opened.append(index)
        elif words[index] in _CLOSERS.values() and opened:
            opened.pop()
    word = words[stop.at]
    if not opened:
        if word not in _CLOSERS.values() or words[stop.at - 1] in KEYWORDS:
            return None
        return Problem(f"this `{word}` closes nothing", *spans[stop.at], repair("Remove it", *spans[stop.at], ""))
    opener = words[opened[-1]]
    if f"`{_CLOSERS[opener]}`" not in stop.wanted:
        return None
    if word in _CLOSERS.values():
        return _change(f"`{word}` cannot close `{opener}`", *spans[stop.at], _CLOSERS[opener])
    if word and word != "," and word not in KEYWORDS:
        return None
    place, closers = spans[stop.at - 1][1], "".join(_CLOSERS[words[index]] for index in reversed(opened))
    repairs = repair(f"Add the missing `{closers}`", place, place, closers)
    return Problem(f"this `{opener}` is never closed", *spans[opened[-1]], repairs)


def _misspelt(text: str, words: list[str], spans: list[tuple[int, int]], stop: Stop) -> Problem | None:
    word, (start, end) = words[stop.at], spans[stop.at]
    if not is_name(word) or word[0] in "<'":
        return None
    prefix, colon, rest = word.partition(":")
    if rest and prefix + colon in KEYWORDS:
        place = start + len(prefix) + 1
        return Problem(f"`{prefix}:` needs a space after it", start, place, repair("Add a space", place, place, " "))
    if rest:
        return None
    meant = meant_keyword(word, stop.choices)
    if colon:
        meant = meant or meant_keyword(word, (*FRAMES, *sorted(CLAUSE_KEYWORDS)) if stop.choices else ())
    elif meant and meant.endswith(":") and not starts_line(text, start) and meant.lower() != f"{word.lower()}:":
        meant = None
    if not meant and not colon and "and" in stop.choices:
        meant = _FOREIGN.get(word.lower()) or meant_keyword(word, _OPERATORS)
    if meant and meant != word:
        cause = "needs a colon" if meant == f"{word}:" else f"is not a keyword; did you mean `{meant}`?"
        return _change(f"{quoted(word)} {cause}", start, end, meant)
    return Problem(f"{quoted(word)} is not a keyword", start, end) if colon and stop.choices else None


def _missing_separator(text: str, words: list[str], spans: list[tuple[int, int]], stop: Stop) -> Problem | None:
    word = words[stop.at]
    if word.lower() in RESTRICTIONS and "and" in stop.choices:
        return Problem(f"`{word}` must follow one property", *spans[stop.at])
    if not stop.wanted.startswith("`,`") or word in AND | OR or not (is_name(word) or word == "("):
        return None
    if not starts_line(text, spans[stop.at][0]):
        return None
    place = spans[stop.at - 1][1]
    message = f"a comma is missing before {quoted(word)}"
    return Problem(message, *spans[stop.at], repair("Add the comma", place, place, ","))
