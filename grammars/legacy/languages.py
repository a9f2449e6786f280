"""The code pages that a guess chooses among, and how the languages saved in them spell.

A cost is roughly a number of bits: how surprising something is.
"""

import re
from typing import NamedTuple


class Language(NamedTuple):
    letters: str
    """Its small letters beyond ASCII, the commonest first."""
    odd: re.Pattern[str]
    """Spellings that it seldom has."""
    rarity: float


def _language(letters: str, odd: str = "", rarity: float = 0) -> Language:
    return Language(letters, re.compile(odd.replace("V", _VOWELS) or "(?!)"), rarity)


_VOWELS = "aeiouyàáâãäåæèéêëìíîïòóôõöøùúûüýœăąęěőůűıāēīūėįų"
_FRENCH = _language("éèàêçôîâûïëùœ", r"[kw]|ç(?![aouû])|[èêîôâû](?![^V])|è(?!s$|[^V]{1,3}e)|à.|(?<!o)ù|(?<![V])[ïë]")
_TURKISH = _language("ıüşçğöâîû", r"[qwx]|ı[pj]|^ğ|(?<![V])ğ|[V]ı|ı[V]")
_RUSSIAN = _language(
    "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ", r"^[ьыъ]|[аеиоуыэюя][ьыъ]|[^аеиоуыэюяё]й|[жшчщ][ыя]|[^аеиоуыэюяёьъ]{5}"
)

WESTERN = (
    _FRENCH,
    _language("üäöß", r"(?<![V])ß"),  # German
    _language("óíáéñúü", r"[kw]|(?<![V])ñ|ñ(?![V])|[áéíóú].*[áéíóú]"),  # Spanish
    _language("ãçáéíóêõúâôà", r"[kwy]|ã(?![oes]|$)|õ(?!e)|ç(?![aouãõáú])|[êôâ](?=[V])|à[^s]"),  # Portuguese
    _language("àèùòéì", r"[kwjxy]|[àèùòì]."),  # Italian
    _language("äöåé"),  # Swedish and Finnish
    _language("åøæé", r"[øæ][íáéìý]|[zqw]"),  # Danish and Norwegian
    _language("ëéïèöü", r"(?<![V])[ëï]|è(?![^V]e)", 1),  # Dutch
    _language("óàéèíòçúïü", r"[kw]|[àèò][aeou]|^è[^V]{2}", 2),  # Catalan
    _language(
        "ðáíóþýæöúé",
        r"[cqwz]|^ð|(?<![Vrfg])ð|þ(?![Vrvj])|(?<=[^óí])þ|(?:(?<=[V][^V])|(?<=[V][^V]{2}))ý(?!ð)|^ýst|o[ð]",
        1,
    ),  # Icelandic
    _language("äõüöšž", r"[cqwxyz]|õ[^V]$|õ$|(?<=[^Vt])[šž]|[šž]r", 2),  # Estonian
    _language("êëéïôû", r"[cqxz]|(?<![V])[ëï]|[êô](?!e?r|$)|û(?!e)", 2),  # Afrikaans
    _language("ëç", r"w", 3),  # Albanian
)
_CENTRAL = (
    _language("łęąóżśćńź", r"[qvx]|^[ęąń]|[aeouy][ęą]|ń[V]|[ćśź][V]|ł[i]|^ł[^V]"),  # Polish
    _language("íáéěřýžčšůúňťďó", r"[qw]|^[ěůý]|[Vlrscz]ě|[V]ů|ů[V]|ř[yý]|(?<=[lnm])ř"),  # Czech
    _language("áíéýčžšľúťňôóäďĺŕ", r"[qw]|[V][ĺŕ]|[ĺŕ](?![^V])|^[ĺŕý]", 1),  # Slovak
    _language("éáöóőíüúű", r"[qw]"),  # Hungarian
    _language("čšžćđ", r"[qwxy]|[^Vrp]ć|ć[^Vn]", 1),  # Croatian and Slovene
    _language("ăţşîâ", r"[kqwy]|ă[oe]"),  # Romanian
    _language("üäöß", r"(?<![V])ß", 1),  # German
)
_BALTIC = (
    _language("šėųžąįūčę", r"[qwx]"),  # Lithuanian
    _language("āēīšūņļžķģč", r"[qwxy]"),  # Latvian
)
_CYRILLIC = (
    _RUSSIAN,
    _language("оаніивртесклудмпзяьбгйчхцїжюшєщфґ", r"^[ьи]|[аеиіоуюя]ь|[^аеиіоуюяєї]й", 1),  # Ukrainian
    _language("аиоентрсвлкдпмзгяъубчцйжщхфшюь", r"[аеиоуюя][ьъ]|^ь|ъ$", 2),  # Bulgarian
    _language("аиоенрсуткјвдмплгзбшчцњћљхжђфџѓќѕ", "", 3),  # Serbian and Macedonian
    _language("аніырыеклсвтоудмяпзцьбўйчгхшэжюёф", r"^[ьы]", 3),  # Belarusian
)
_GREEK = (_language("αοιετνρσκηπςμλυίόάγέδήωχθύφβώξζψϊϋΐ", r"ς.|[άέήίόύώ].*[άέήίόύώ]|[βγδζθκλμπστφχ]$"),)
_HEBREW = (_language("יוהלרתמאבנשקעדםספחכגטןצזךףץ", r"[ךםןףץ].|.[כמנצ]$"),)
_ARABIC = (_language("اليمونرتبةدعسفكهقأحجشطصىخإزضغثذئءظآؤپچژگک", r"[ةى].|^[ةىئؤ]"),)
_THAI = (_language("านรอกเ่งม้ัยลวีดทสติะปบคหแจพชขใ์ไูืุโ็ึำผถซศธณษฟภญฉฐฝฮฤฏฎฑฒฬฆฌๆ๊๋ฯ", r"^[ะัาำิีึืุู็่้๊๋์]|[เแโใไ]$"),)

SINGLE_BYTE: dict[str, tuple[float, tuple[Language, ...]]] = {
    "cp1251": (1, _CYRILLIC),
    "koi8-r": (3, (_RUSSIAN,)),
    "koi8-u": (4, _CYRILLIC[:2]),
    "cp866": (3, (_RUSSIAN,)),
    "iso8859-5": (6, _CYRILLIC),
    "mac-cyrillic": (6, _CYRILLIC),
    "mac-roman": (3, WESTERN),
    "cp850": (5, WESTERN),
    "iso8859-15": (6, WESTERN),
    "cp1250": (2, _CENTRAL),
    "iso8859-2": (3, _CENTRAL),
    "cp852": (6, _CENTRAL),
    "mac-latin2": (8, _CENTRAL),
    "cp1254": (2, (_TURKISH,)),
    "cp1257": (3, _BALTIC),
    "cp1253": (3, _GREEK),
    "iso8859-7": (4, _GREEK),
    "cp737": (8, _GREEK),
    "cp1255": (4, _HEBREW),
    "cp1256": (4, _ARABIC),
    "cp874": (5, _THAI),
}
"""Each with its rarity and its languages."""

MULTI_BYTE: dict[str, tuple[float, str, range]] = {
    "cp932": (2, "euc_jp", range(0xB0, 0xD0)),
    "shift_jis": (3, "euc_jp", range(0xB0, 0xD0)),  # It has the `£` that cp932 reads as `￡`.
    "euc_jp": (4, "euc_jp", range(0xB0, 0xD0)),
    "gb18030": (2, "gb2312", range(0xB0, 0xD8)),
    "cp950": (3, "big5", range(0xA4, 0xC7)),
    "cp949": (3, "euc_kr", range(0xB0, 0xC9)),
}
"""Each with its rarity, its national standard, and the first bytes of the characters that this ranks as common."""
