"""Bytes to text and back, in the encodings that people's editors save."""

import codecs
import re
from typing import NamedTuple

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


class DecodingError(ValueError):
    """The message continues a sentence that begins with the file's name."""


class Encoding(NamedTuple):
    codec: str = "utf-8"
    mark: bytes = b""
    mixed: bool = False
    """UTF-8 with some Windows-1252 bytes, which can be read but not written back as it was."""

    def encode(self, text: str) -> bytes:
        if self.mixed:
            raise DecodingError("mixes UTF-8 and Windows-1252; save it as UTF-8 first")
        try:
            return self.mark + text.encode(self.codec)
        except UnicodeEncodeError as error:
            character = error.object[error.start]
            raise DecodingError(f"is in {self.codec}, which has no {character!r}; save it as UTF-8") from None


def decode(data: bytes) -> tuple[str, Encoding]:
    text, encoding = _decode_any(data)
    sample = text[:_SAMPLE]
    if "\0" in text or len(_CONTROL.findall(sample)) > 2 + len(sample) // 50:
        raise DecodingError("is a binary file, not text")
    return text, encoding


def _decode_any(data: bytes) -> tuple[str, Encoding]:
    mark, codec = next(((mark, codec) for mark, codec in _MARKS if data.startswith(mark)), (b"", None))
    codec = codec or _unmarked_utf16(data[:_SAMPLE]) or "utf-8"
    body = data[len(mark) :]
    try:
        return body.decode(codec), Encoding(codec, mark)
    except UnicodeDecodeError as error:
        if codec == "utf-8":
            return _decode_legacy(body, mark)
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


def _decode_legacy(body: bytes, mark: bytes) -> tuple[str, Encoding]:
    partly = body.decode("utf-8", "surrogateescape")
    stray = len(_ESCAPED_BYTE.findall(partly))
    # Windows-1252 text is valid UTF-8 only by rare accident.
    if mark or (len(_NON_ASCII.findall(partly)) - stray) * 10 > stray:
        text = _ESCAPED_BYTE.sub(lambda byte: _western(bytes([ord(byte.group()) & 0xFF]))[0], partly)
        return text, Encoding("utf-8", mark, mixed=True)
    return _western(body)


def _western(body: bytes) -> tuple[str, Encoding]:
    try:
        return body.decode("cp1252"), Encoding("cp1252")
    except UnicodeDecodeError:
        return body.decode("latin-1"), Encoding("latin-1")
