"""Finds what a misspelt word was meant to be."""

import re
from collections.abc import Iterable, Sequence

from .negation import drops_negation

_DIGITS = re.compile(r"\d")


def nearest(word: str, candidates: Iterable[str], most: int = 3, ignoring: int = 0) -> list[str]:
    """The candidates within a few slips of the word, closest first, then alphabetically.

    A longer word may have more slips; `ignoring` is how many of its characters do not count for that.
    """
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import extract

    length = len(word) - ignoring
    slips = 1 if length <= 4 else 2 if length <= 11 else 3 if length <= 19 else length // 5
    found = extract(word, list(candidates), scorer=OSA.distance, score_cutoff=slips, limit=None)
    ranked = sorted((distance, c) for c, distance, _ in found if not drops_negation(word, c))
    return [candidate for _, candidate in ranked[:most]]


def did_you_mean(word: str, candidates: Iterable[str]) -> str:
    """The end of a message, or nothing if no candidate is close."""
    closest = nearest(word, candidates, most=1)
    return f"; did you mean `{closest[0]}`?" if closest else ""


def slips_from(word: str, candidates: Sequence[str]) -> list[str]:
    """The candidates exactly one slip away, where the slip is not in a number."""
    from rapidfuzz.distance import OSA
    from rapidfuzz.process import extract

    found = extract(word, candidates, scorer=OSA.distance, score_cutoff=1, limit=None)
    slips = (other for other, _, _ in found if _DIGITS.sub("", other) != _DIGITS.sub("", word))
    return sorted(other for other in slips if not drops_negation(word, other))
