"""Tokens of any text, and the texts that strings, IRIs and local names stand for."""

import re
from collections.abc import Iterator
from functools import cache

from ..syntax import Token, scan

BLANK = r" \t\r\n\f\v\ufeff\x1a"

# Any character outside ASCII is taken for a letter here, since the exact classes are slow to compile.
_START = r"[^\x00-@\[-`{-\x7f\ufeff]"
_INNER = r"[^\x00-,./:-@\[-^`{-\x7f\ufeff]"
_INNER_OR_COLON = r"[^\x00-,./;-@\[-^`{-\x7f\ufeff]"
_PLX = r"%[0-9A-Fa-f]{2}|\\[_~.!$&'()*+,;=/?\#@%-]"
_TAIL = rf"{_INNER}*+(?:\.++{_INNER}++)*+"
_LOCAL = rf"(?![.-])(?:{_INNER_OR_COLON}++|{_PLX}|\.++(?={_INNER_OR_COLON}|{_PLX}))++"
_UCHAR = r"\\(?:u|U0000)(?![Dd][89A-Fa-f])[0-9A-Fa-f]{4}|\\U00(?:10|0[1-9A-Fa-f])[0-9A-Fa-f]{4}"
_ESCAPE = rf"""\\[tbnrf"'\\]|{_UCHAR}"""
_FORBIDDEN_IN_IRI = r"\\(?:u|U0000)00(?:[01].|2[02]|3[CEce]|5[CEce]|60|7[B-Db-d])"


def _strings(escape: str) -> str:
    return "|".join(
        rf"{q}(?!{q}{q})(?:[^{q}\\\r\n]++|{escape})*+{q}|{q * 3}(?:[^{q}\\]++|{escape}|{q}(?!{q}{q}))*+{q * 3}"
        for q in "\"'"
    )


_SOUND = {
    "NAME": rf"(?:{_START}{_TAIL})?:(?:{_LOCAL})?",
    "MARK": r"[;,\[\]()]|\^\^|\.(?![0-9.])",
    "IRI": rf"""<(?:[^\x00-\x20<>"{{}}|^`\\]++|(?!{_FORBIDDEN_IN_IRI})(?:{_UCHAR}))*+>""",
    "STRING": _strings(_ESCAPE),
    "KEYWORD": rf"(?:a|true|false|(?ai:prefix|base))(?!{_INNER})",
    "LANGUAGE": r"@[A-Za-z]++(?:-[A-Za-z0-9]++)*+",
    "NUMBER": r"[+-]?(?:[0-9]++\.[0-9]*+[eE][+-]?[0-9]++|(?:[0-9]*+\.)?[0-9]++(?:[eE][+-]?[0-9]++)?)",
    "LABEL": rf"_:(?!-){_INNER}{_TAIL}",
}
_UNSOUND = {
    "BAD_STRING": _strings(r"\\[\s\S]"),
    "UNCLOSED": r"""["'][^\r\n]*+""",
    "BAD_IRI": r"<[^<>\r\n]*+>|<[^<>\s]*+",
    "WORD": rf"{_INNER}{_TAIL}",
    "STRAY": r"""\.++|\\["'\\]|[\s\S]""",
}
_GROUPS = {"COMMENT": r"\#[^\r\n]*+", **_SOUND, **_UNSOUND}
_TOKEN = re.compile(rf"[{BLANK}]*+(?:{'|'.join(f'(?P<{kind}>{pattern})' for kind, pattern in _GROUPS.items())})")
_WORD = re.compile(rf"(?:({'|'.join(_SOUND.values())})|[\s\S]++)(?:[{BLANK}]++|\#[^\r\n]*+)*+")
_ESCAPED = re.compile(r"\\(?:u(.{4})|U(.{8})|(.))")
_CONTROLS = {"t": "\t", "b": "\b", "n": "\n", "r": "\r", "f": "\f"}


def tokenize(text: str, offset: int = 0) -> Iterator[Token]:
    return scan(_TOKEN, text, offset)


def significant(text: str) -> list[Token]:
    return [token for token in tokenize(text) if token.kind != "COMMENT"]


def word_of(token: Token) -> str:
    """What the parser takes: the token's text, or nothing if it is malformed."""
    return token.text if token.kind in _SOUND else ""


def words_in(statement: str) -> list[str]:
    """The `word_of` each token up to the first malformed one, found quickly."""
    return _WORD.findall(statement)


def unescaped(text: str) -> str:
    """For the inside of a string or an IRI."""
    return _ESCAPED.sub(_character, text) if "\\" in text else text


def _character(escape: re.Match[str]) -> str:
    return _CONTROLS.get(escape[3], escape[3]) if escape[3] else chr(int(escape[1] or escape[2], 16))


def string_content(word: str) -> str:
    return unescaped(word[3:-3] if word.startswith(('"""', "'''")) else word[1:-1])


def misfit_in(name: str) -> int | None:
    """Where a prefixed name or a label has a character outside ASCII that Turtle does not allow there."""
    found = _misfit().search(name)
    return found.start() if found else None


@cache
def _misfit() -> re.Pattern[str]:
    never = (
        r"[\x80-\xb6\xb8-\xbf\xd7\xf7\u037e\u2000-\u200b\u200e-\u203e\u2041-\u206f\u2190-\u2bff\u2ff0-\u3000"
        r"\ud800-\uf8ff\ufdd0-\ufdef\ufffe\uffff\U000f0000-\U0010ffff]"
    )
    return re.compile(rf"{never}|\A(?:[^:]*+:)?[\xb7\u0300-\u036f\u203f\u2040]")
