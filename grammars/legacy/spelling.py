"""How unlike real writing a reading of some bytes is. It needs only a word or two, where statistics need pages."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import pairwise

from .languages import WESTERN, Language

_WORD = re.compile(r"(?:(?![ªºµƒˆˇ¹²³¼½¾])[^\W\d_]|[\u0e31-\u0e4e])+")
_HUMP = re.compile(r"(?<=[a-z])(?=[A-Z])")
_APOSTROPHE = re.compile(
    r"(?i)(?:\b[cdjlmnost]|qu|ll|\b(?:un|com|dov|cos|sant|aujourd))[’´](?=\w)|[’´](?:[dmnst]|ll|re|ve)\b"
)
_DASH = re.compile(r"(?<=\w\w)—(?=\w\w)")
_LAST_LATIN = "\u024f"
_LOANWORD = 3
_FOREIGN_LETTER = 11
_OPENING, _CLOSING = "«“„‘‚¿¡€§©№±‹（「『", "»”“’…°®™²³ºª€›，。、：；！？）」』"
_ELSEWHERE = "\xa0£–—·•×÷½¼¾µ¬¥¢‰†¶´¹→⊆≡\u3000・،؟"
_WITHIN_WORDS = {"’": 6, "´": 4, "\xa0": 2, "·": 2, "\xad": 0, "–": 5, "—": 6, "…": 6, "→": 0}
# The hangul that most words are made of have one of these vowels, and one of these endings or none.
_PLAIN_VOWELS, _PLAIN_ENDINGS = "ᅡᅢᅥᅦᅧᅩᅪᅭᅮᅯᅲᅳᅴᅵ", "ᆨᆫᆯᆷᆸᆼ"


def is_western_sample(piece: str) -> bool:
    """One character, or a list such as `äöüß`. It spells nothing, so spelling cannot judge it."""
    if len(piece) == 1:
        return bool(_WORD.match(piece)) or piece in _OPENING + _CLOSING + _ELSEWHERE
    letters = set(piece.lower())
    return len(set(piece)) == len(piece) and any(
        letters <= set(language.letters) and len(letters) >= max(3, 0.7 * len(language.letters)) for language in WESTERN
    )


def alphabetic_cost(pieces: Iterable[str], languages: Sequence[Language]) -> float:
    """The pieces are taken to be in one of the languages, with perhaps some words from the others."""
    totals = [language.rarity for language in languages]
    shared = 0.0
    for piece in pieces:
        shared += _symbols_cost(piece)
        for word in _WORD.findall(_HUMP.sub(" ", piece)):
            if not word.isascii():
                shared += _shape_cost(word)
                costs = [_letters_cost(word, language) for language in languages]
                borrowed = min(costs) + _LOANWORD
                totals = [total + min(cost, borrowed) for total, cost in zip(totals, costs, strict=True)]
    return shared + min(totals)


def ideographic_cost(pieces: Iterable[str], standard: str, common_leads: range) -> float:
    cost = 0.0
    for piece in pieces:
        cost += _symbols_cost(piece)
        for word in _WORD.findall(piece):
            cost += sum(_ideograph_cost(letter, standard, common_leads) for letter in word if not letter.isascii())
            cost += 4 * sum((one > _LAST_LATIN) != (other > _LAST_LATIN) for one, other in pairwise(word))
    return cost


def _ideograph_cost(letter: str, standard: str, common_leads: range) -> float:
    if "ぁ" <= letter <= "ー":
        return 6 if standard == "euc_jp" else 14
    if letter < "\u0460":  # These code pages also hold Greek, Cyrillic and some accents.
        return 9
    code = letter.encode(standard, "ignore")
    if len(code) != 2 or code[0] not in common_leads:
        return 17
    if "가" <= letter <= "힣":
        _, vowel, *ending = unicodedata.normalize("NFD", letter)
        return 7.5 + 3 * (vowel not in _PLAIN_VOWELS) + 5 * ("".join(ending) not in _PLAIN_ENDINGS)
    return 9.5


def _symbols_cost(piece: str) -> float:
    piece, apostrophes = _APOSTROPHE.subn("'", piece)
    piece, dashes = _DASH.subn("-", piece)
    cost = 3.0 * apostrophes + 6 * dashes
    spaced = f" {_WORD.sub('a', piece)} "
    for before, symbol, after in zip(spaced, spaced[1:], spaced[2:], strict=False):
        if symbol.isascii():
            continue
        if symbol * 3 in piece and symbol == before:  # A rule drawn with one symbol is no odder for being long.
            cost += 2
            continue
        is_known = symbol in _OPENING or symbol in _CLOSING or symbol in _ELSEWHERE
        cost += 4 if is_known else 20 if unicodedata.category(symbol) in ("Cc", "Co") else 10
        if unicodedata.east_asian_width(symbol) in "WF":
            continue
        cost += 3 * (not before.isascii() and "\xa0" not in (before, symbol))
        if before == after == "a":
            cost += _WITHIN_WORDS.get(symbol, 9)
        elif (after == "a" and symbol not in _OPENING) or (before == "a" and symbol not in _CLOSING):
            cost += 0 if symbol in "\xa0µ→" else 5
    return cost


def _shape_cost(word: str) -> float:
    """Capitals in odd places, two scripts in one word, and Latin that is all accents."""
    cost = 3.0 if len(word) == 1 and word > _LAST_LATIN else 0.0
    for before, one, other in zip(f" {word}", word, word[1:], strict=False):
        if one.isascii() and other.isascii() and before.isascii():
            continue
        if one.islower() and other.isupper() and one != "ß":
            cost += 6
        elif one.isupper() and other.isupper():
            cost += 1
        elif before.isupper() and one.isupper() and other.islower() and other != "ß":
            cost += 5
        if (one > _LAST_LATIN) != (other > _LAST_LATIN):
            cost += 3 if one.islower() and other.isupper() else 9
        elif other <= _LAST_LATIN and not one.isascii() and not other.isascii():
            cost += 1 if before.isascii() else 4
    return cost


def _letters_cost(word: str, language: Language) -> float:
    word = word.replace("İ", "ı").lower()
    cost = 5.0 * len(language.odd.findall(word))
    for letter in word:
        if not letter.isascii():
            rank = language.letters.find(letter)
            cost += _FOREIGN_LETTER if rank < 0 else 3 + 3.5 * rank / max(len(language.letters), 20)
    return cost
