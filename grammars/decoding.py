"""Bytes to text and back, in the encodings that people's editors save."""

import codecs
import re
from contextlib import suppress
from typing import NamedTuple

from .codec_names import codec_named, title_of, variants_of

# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SAMPLE = 8192
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_ESCAPED_BYTE = re.compile(r"[\udc80-\udcff]")
_NON_ASCII = re.compile(r"[^\x00-\x7f]")
# In a double-byte encoding, the second byte of a character may look like ASCII.
_BEYOND_ASCII = re.compile(rb"[\x80-\xff]+[@-~]?|\x1b\$[^\x1b]*")
_XML_DECLARATION = re.compile(rb"""\s*<\?xml\s[^>]*?encoding\s*=\s*["']([\w.:-]+)""")
_SHIFT_TO_JAPANESE = re.compile(rb"\x1b\$[B@](?:[!-~]{2})+\x1b\([BJ]")


class DecodingError(ValueError):
    """The message continues a sentence that begins with the file's name."""


class Encoding(NamedTuple):
    codec: str = "utf-8"
    mark: bytes = b""
    mixed: bool = False
    """UTF-8 with some Windows-1252 bytes, which can be read but not written back as it was."""
    guessed_from: bytes | None = None
    """If the codec is a guess, the file's bytes beyond ASCII. They must be written back as they were."""

    @property
    def is_guess(self) -> bool:
        return self.guessed_from is not None

    @property
    def doubt(self) -> str:
        """What to say of a guess."""
        if self.mixed:
            return "it mixes UTF-8 with another encoding, which was read as windows-1252, a guess; save it as UTF-8"
        title = title_of(self.codec)
        return (
            f"its encoding is not stated, and {title} is a guess; "
            f'save it as UTF-8, or state the encoding in ontolens.toml, as in `encoding = "{title}"`'
        )

    def encode(self, text: str) -> bytes:
        if self.mixed:
            raise DecodingError("mixes UTF-8 and Windows-1252; save it as UTF-8 first")
        try:
            data = self.mark + text.encode(self.codec)
        except UnicodeEncodeError as error:
            character = error.object[error.start]
            raise DecodingError(f"is in {self.codec}, which has no {character!r}; save it as UTF-8") from None
        if self.is_guess and _beyond_ascii(data) != self.guessed_from:
            raise DecodingError(f"could lose letters: {self.doubt}")
        return data


def decode(data: bytes, stated: str | None = None, has_sigils: bool = True) -> tuple[str, Encoding]:
    """`stated` is the codec for what is not Unicode. `has_sigils` says that names may begin with `£` or `§`."""
    text, encoding = _decode_unicode(data) or _decode_legacy(data, stated, has_sigils)
    _refuse_binary(text)
    if data.isascii() and encoding.codec == "utf-8":
        return _decode_ascii(data, stated) or (text, encoding)
    return text, encoding


def _refuse_binary(text: str) -> None:
    sample = text[:_SAMPLE]
    if "\0" in text or len(_CONTROL.findall(sample)) > 2 + len(sample) // 50:
        raise DecodingError("is a binary file, not text")


def _decode_unicode(data: bytes) -> tuple[str, Encoding] | None:
    mark, codec = next(((mark, codec) for mark, codec in _MARKS if data.startswith(mark)), (b"", None))
    codec = codec or _unmarked_utf16(data[:_SAMPLE]) or "utf-8"
    body = data[len(mark) :]
    try:
        return body.decode(codec), Encoding(codec, mark)
    except UnicodeDecodeError as error:
        if codec == "utf-8":
            return _guessed(body, mark, has_sigils=True) if mark else None
        if not mark:
            raise DecodingError("is a binary file, not text") from None
        line = body[: error.start].decode(codec).count("\n") + 1
        raise DecodingError(f"is marked as {codec.upper()}, but is damaged on line {line}") from None


def _unmarked_utf16(sample: bytes) -> str | None:
    """Mostly-ASCII UTF-16 has a zero in every other byte."""
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) * 8 > len(sample) and min(even, odd) * 10 < max(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode_ascii(data: bytes, stated: str | None) -> tuple[str, Encoding] | None:
    """ISO-2022 writes every script with ASCII's bytes, between escape codes."""
    if b"\x1b" not in data:
        return None
    codec = _declared(data) or stated
    if codec and codec.startswith("iso2022"):
        return _decode_as(data, codec, "its stated encoding")
    if _SHIFT_TO_JAPANESE.search(data):
        with suppress(UnicodeDecodeError):
            return data.decode("iso2022_jp"), Encoding("iso2022_jp", guessed_from=_beyond_ascii(data))
    return None


def _decode_legacy(data: bytes, stated: str | None, has_sigils: bool) -> tuple[str, Encoding]:
    _refuse_binary(data.decode("latin-1"))
    if declared := _declared(data):
        return _decode_as(data, declared, "the encoding that its XML declaration gives")
    if stated:
        return _decode_as(data, stated, "the `encoding` that ontolens.toml gives")
    return _guessed(data, b"", has_sigils)


def _declared(data: bytes) -> str | None:
    """An editor that saves in its own code page leaves a declaration of UTF-8 as it was, so that tells nothing."""
    declaration = _XML_DECLARATION.match(data)
    codec = codec_named(declaration[1].decode()) if declaration else None
    return None if codec in ("utf-8", "ascii") else codec


def _decode_as(data: bytes, codec: str, authority: str) -> tuple[str, Encoding]:
    furthest = 0
    for variant in variants_of(codec):
        try:
            return data.decode(variant), Encoding(variant)
        except UnicodeDecodeError as error:
            furthest = max(furthest, error.start)
    line = len(data[: furthest + 1].splitlines())
    raise DecodingError(f"is not {title_of(codec)}, {authority}: see the byte 0x{data[furthest]:02X} on line {line}")


def _guessed(body: bytes, mark: bytes, has_sigils: bool) -> tuple[str, Encoding]:
    from .legacy.guessing import guess

    text, encoding = _mixed(body, mark) or _western(body)
    codec, is_doubtful = guess(body, text, has_sigils, encoding.mixed)
    if codec and not mark:
        text, encoding = body.decode(codec), Encoding(codec)
    return text, encoding._replace(guessed_from=_beyond_ascii(body) if is_doubtful else None)


def _beyond_ascii(data: bytes) -> bytes:
    return b" ".join(_BEYOND_ASCII.findall(data))


def _mixed(body: bytes, mark: bytes) -> tuple[str, Encoding] | None:
    partly = body.decode("utf-8", "surrogateescape")
    stray = len(_ESCAPED_BYTE.findall(partly))
    # Windows-1252 text is valid UTF-8 only by rare accident.
    if mark or (len(_NON_ASCII.findall(partly)) - stray) * 10 > stray:
        text = _ESCAPED_BYTE.sub(lambda byte: _western(bytes([ord(byte.group()) & 0xFF]))[0], partly)
        return text, Encoding("utf-8", mark, mixed=True)
    return None


def _western(body: bytes) -> tuple[str, Encoding]:
    try:
        return body.decode("cp1252"), Encoding("cp1252")
    except UnicodeDecodeError:
        return body.decode("latin-1"), Encoding("latin-1")
