"""Weighs each code page's reading of a file against the Western one, which needs no excuse."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from .languages import MULTI_BYTE, SINGLE_BYTE, WESTERN
from .spelling import alphabetic_cost, ideographic_cost, is_western_sample

# No code page uses a byte below `0` as part of a wider character.
_PIECE = re.compile(rb"(?<![0-\xff])[0-\x7f]*+[\x80-\xff][0-\xff]*+")
_SIGIL = re.compile(r"\A(?:££?|§§?)(?=\w)")
_CONCEPT_SIGIL = re.compile(r"\A££(?=\w)")
_SIGIL_AND_ASCII = re.compile(rb"[\xa3\xa7]{1,2}[0-\x7f]*")
_MOST_PIECES = 150
_LONGEST_PIECE = 120
_ENOUGH_TO_DOUBT = 3
_ENOUGH_TO_SWITCH = 2
_CLOSE = 8
_LOST_SIGILS = 8
_STATISTICS_WEIGHT = 6


class Guess(NamedTuple):
    codec: str | None
    """None for the Western reading."""
    is_doubtful: bool


def guess(data: bytes, western: str, has_sigils: bool, is_mixed: bool = False) -> Guess:
    """`western` is the data read as Windows-1252, or with `is_mixed` as UTF-8 with some of that in it."""
    pieces = _telling_pieces(data, has_sigils)
    if all(is_western_sample(piece.decode("cp1252", "replace")) for piece in pieces):
        return Guess(None, False)
    sigil = _SIGIL if has_sigils else _CONCEPT_SIGIL
    western_cost = _western_cost(pieces, sigil, is_mixed)
    costs: dict[str, float] = {}
    for codec, text in _readings(data):
        cost = _cost(pieces, codec, sigil)
        if text == western:  # Czech that needs no letter beyond `á`, `í` and `ý`, say.
            western_cost = min(western_cost, cost)
        else:
            costs[codec] = cost + _LOST_SIGILS * ("££" in western and "££" not in text)
    least = min(costs.values(), default=western_cost)
    if western_cost - least < _ENOUGH_TO_SWITCH:
        # A code page's rarity is a reason not to choose it, but less of one to keep quiet about it.
        fittest = min(
            (cost - min(_rarity(codec), _ENOUGH_TO_DOUBT) for codec, cost in costs.items()), default=western_cost
        )
        strays = b" ".join(piece for piece in pieces if not _is_utf8(piece))
        has_odd_strays = is_mixed and guess(strays, strays.decode("cp1252", "replace"), has_sigils).is_doubtful
        return Guess(None, western_cost - fittest > _ENOUGH_TO_DOUBT or has_odd_strays)
    close = [codec for codec, cost in costs.items() if cost < least + _CLOSE]
    return Guess(min(close, key=lambda codec: costs[codec] + _statistical_cost(pieces, codec)), True)


def _telling_pieces(data: bytes, has_sigils: bool) -> list[bytes]:
    pieces = dict.fromkeys(_PIECE.findall(data))
    telling = (piece for piece in pieces if not (has_sigils and _SIGIL_AND_ASCII.fullmatch(piece)))
    return list(islice(telling, _MOST_PIECES))


def _readings(data: bytes) -> Iterator[tuple[str, str]]:
    for codec in (*SINGLE_BYTE, *MULTI_BYTE):
        with suppress(UnicodeDecodeError):
            yield codec, data.decode(codec)


def _is_utf8(piece: bytes) -> bool:
    return "\ufffd" not in piece.decode("utf-8", "replace")


def _words(pieces: list[bytes], codec: str, sigil: re.Pattern[str]) -> list[str]:
    texts = (piece[:_LONGEST_PIECE].decode(codec, "ignore") for piece in pieces)
    return [sigil.sub("", text) for text in texts]


def _rarity(codec: str) -> float:
    return (MULTI_BYTE.get(codec) or SINGLE_BYTE[codec])[0]


def _cost(pieces: list[bytes], codec: str, sigil: re.Pattern[str]) -> float:
    words = _words(pieces, codec, sigil)
    if codec in MULTI_BYTE:
        return _rarity(codec) + ideographic_cost(words, *MULTI_BYTE[codec][1:])
    return _rarity(codec) + alphabetic_cost(words, SINGLE_BYTE[codec][1])


def _western_cost(pieces: list[bytes], sigil: re.Pattern[str], is_mixed: bool) -> float:
    sound = [piece for piece in pieces if is_mixed and _is_utf8(piece)]
    rest = (piece.replace(b"\xc2\xa3", b"\xa3") if is_mixed else piece for piece in pieces if piece not in sound)
    words = [sigil.sub("", piece[:_LONGEST_PIECE].decode("cp1252", "replace")) for piece in rest]
    # Bytes are seldom UTF-8 by accident, so those cost less than any letter.
    return alphabetic_cost(words, WESTERN) + sum(byte > 0x7F for piece in sound for byte in piece[:_LONGEST_PIECE])


def _statistical_cost(pieces: list[bytes], codec: str) -> float:
    """charset-normalizer's verdict. It is shown only the words, since the notation's ASCII would drown them."""
    from charset_normalizer import from_bytes

    match = from_bytes(b" ".join(pieces), cp_isolation=[codec], threshold=1, preemptive_behaviour=False).best()
    return _STATISTICS_WEIGHT * (match.chaos - match.coherence if match else 1)
