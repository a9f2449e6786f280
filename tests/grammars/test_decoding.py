import codecs

import pytest

from ontolens.grammars.decoding import DecodingError, decode

TEXT = "(instance £Besançon ££city) ; §1 – “so”\r\n"


@pytest.mark.parametrize(
    "data",
    [
        TEXT.encode(),
        TEXT.encode("utf-8-sig"),
        TEXT.encode("cp1252"),
        TEXT.encode("utf-16-le"),
        TEXT.encode("utf-16-be"),
        codecs.BOM_UTF16_LE + TEXT.encode("utf-16-le"),
        codecs.BOM_UTF16_BE + TEXT.encode("utf-16-be"),
        TEXT.encode("utf-32"),
    ],
)
def test_each_encoding_is_read_and_written_back(data):
    text, encoding = decode(data)
    assert text == TEXT
    assert encoding.encode(text) == data


def test_a_stray_legacy_byte_in_utf8_is_read_but_the_file_is_not_rewritten():
    text, encoding = decode("(defconcept ££a) ; ".encode() + b"perch\xe9")
    assert text == "(defconcept ££a) ; perché"
    with pytest.raises(DecodingError, match="mixes"):
        encoding.encode(text)


@pytest.mark.parametrize("data", [b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), bytes(100), b"\1\2\3\4" * 9])
def test_binary_data_is_refused(data):
    with pytest.raises(DecodingError, match="binary"):
        decode(data)


def test_cut_utf16_names_the_line():
    with pytest.raises(DecodingError, match="line 2"):
        decode("a\nb".encode("utf-16")[:-1])
