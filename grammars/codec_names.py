"""The names that people and XML give to encodings."""

import codecs
import re

_ASCII = bytes([9, 10, 13, *range(0x20, 0x7F)])
_NOT_CHARACTER_SETS = ("idna", "punycode", "unicode-escape", "raw-unicode-escape", "charmap", "undefined")
_ALIASES = {"windows-31j": "cp932", "mac": "mac-roman", "iso-8859-8-i": "iso8859-8", "utf-8-sig": "utf-8"}
_TITLES = {"cp874": "windows-874", "euc_jp": "euc-jp", "iso2022_jp": "iso-2022-jp"}
# Windows saves more characters under these names than the standards have.
_SUPERSETS = {"shift_jis": "cp932", "gb2312": "gb18030", "euc_kr": "cp949", "big5": "cp950"}
USUAL_NAMES = (
    *(f"windows-{number}" for number in range(1250, 1259)),
    *("utf-8", "latin-1", "iso-8859-2", "koi8-r", "koi8-u", "cp866", "mac-roman", "shift_jis", "gbk", "big5", "euc-kr"),
)


def codec_named(name: str) -> str | None:
    """Python's name for the encoding; None if it is unknown, or does not write ASCII as ASCII."""
    name = name.strip().lower().removeprefix("x-")
    name = _ALIASES.get(name) or re.sub(r"\A(?:windows|win|cp)[-_ ]?(?=\d+\Z)", "cp", name)
    try:
        codec = codecs.lookup(name).name
        is_usable = codec not in _NOT_CHARACTER_SETS and _ASCII.decode(codec) == _ASCII.decode("ascii")
    except (LookupError, ValueError):
        return None
    return codec if is_usable else None


def variants_of(codec: str) -> tuple[str, ...]:
    """The codecs to try, in turn, on a file that is said to be in this one."""
    if codec == "iso8859-1":  # Where the two differ, Latin-1 has only control codes, which nobody means.
        return "cp1252", codec
    return (codec, _SUPERSETS[codec]) if codec in _SUPERSETS else (codec,)


def title_of(codec: str) -> str:
    """The name that people know, which `codec_named` accepts."""
    return _TITLES.get(codec) or re.sub(r"\Acp(?=125)", "windows-", codec).replace("iso8859", "iso-8859")
