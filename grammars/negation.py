"""Tells when one word is another with a negation added, so that no correction takes it away."""

import re

SIGNS = "¬￢∄∉≠≢⋢⊈⊄↛⊭\u0338~∼～!！"
_SIGN = re.compile(f"[{SIGNS}]")
_WORD = re.compile(r"(?=((?:never|not|non|no|un|не)[-_]?|[-_](?:not|no)|less\b))")
# Single letters negate too (`atypical`, `nand`), but a doubled one is a slip.
_PREFIX = re.compile(r"[\W_]*+(?=((?:anti|dis|i[lmnr]|a(?!a)|n(?!n))[-_]?))")


def drops_negation(word: str, correction: str) -> bool:
    if len(_SIGN.findall(word)) > len(_SIGN.findall(correction)):
        return True
    word, correction = word.lower(), correction.lower()
    affixes = filter(None, (_PREFIX.match(word), *_WORD.finditer(word)))
    return any(_letters(word[: affix.start(1)] + word[affix.end(1) :]) == _letters(correction) for affix in affixes)


def _letters(word: str) -> str:
    return "".join(filter(str.isalnum, word))
