"""A file in a legacy code page is read rightly, a guess is reported, and no guess costs a letter."""

import subprocess
import sys

import pytest

from ontolens.grammars.codec_names import codec_named, title_of
from ontolens.grammars.decoding import decode
from ontolens.grammars.legacy.languages import MULTI_BYTE, SINGLE_BYTE
from ontolens.semantics import load
from support import findings, write

RUSSIAN = ["Кошка <= Животное", 'Human #1 hasName "Пётр Иванов".', "// Столица\nCity Moscow.", 'x hasName "Ольга".']
SHORT = {
    **dict.fromkeys(("cp1251", "koi8-r", "cp866", "iso8859-5"), RUSSIAN),
    "mac-roman": ["Niño <= Persona", "Café <= Lieu\nCrème <= Mets", "Bäcker <= Geschäft", "(instance £été ££saison)"],
    "cp850": ["(subclass-of ££lamp ££entity)", "Bäcker <= Geschäft\nGröße <= Maß"],
    "cp1250": ["Kočka <= Zvíře", 'City #1 hasName "Łódź".', "Książka <= Rzecz", 'x hasName "Łukasz Wałęsa".'],
    "iso8859-2": ["Książka <= Rzecz\nŚwiat <= Rzecz"],
    "cp1253": ["Γάτα <= Ζώο", "(subclass-of ££γάτα ££entity)"],
    "cp1254": ["Öğrenci <= Kişi\nKadın <= Kişi"],
    "cp1255": ["// החיות והצמחים של ארץ ישראל"],
    "cp1256": ['City #1 hasName "القاهرة".'],
    "cp874": ['City #1 hasName "กรุงเทพมหานคร".'],
    "cp932": ['City #1 hasName "東京".', "ねこ <= 動物"],
    "shift_jis": ["(subclass-of ££ねこ ££entity)"],
    "euc_jp": ["ねこ <= 動物"],
    "iso2022_jp": ["ねこ <= 動物"],
    "gbk": ["学生 <= 人类\n老师 <= 人类"],
    "big5": ["學生 <= 人類\n老師 <= 人類"],
    "euc_kr": ["고양이 <= 동물"],
}
WESTERN = """
    ££lamp Müller Straße Größe Œuvre Besançon Liège Zoë São_João Ångström Tromsø Niño ÉTÉ Þór lêer Škoda é à äöüß àéèìòù
    £5 20°C µm m² © it’s “so” «oui» ¿Qué? part–of ¬Rower Acme™ a\xa0b 5€
"""
LETTER = 'Human #1   hasName "Пётр Иванов".\n'
QUESTION = '?x hasName "Пётр Иванов"'
XML = """<?xml version="1.0" encoding="{}"?>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:owl="http://www.w3.org/2002/07/owl#">
<owl:Class rdf:about="http://example.org/{}"/></rdf:RDF>
"""


@pytest.mark.parametrize(("codec", "text"), [(codec, text) for codec, texts in SHORT.items() for text in texts])
def test_a_short_file_is_read_rightly_as_a_guess(codec, text):
    read, encoding = decode(text.encode(codec), has_sigils="££" in text)
    assert (read, encoding.is_guess) == (text, True)
    assert encoding.encode(read) == text.encode(codec)


@pytest.mark.parametrize("text", [*WESTERN.replace("\n", " ").split(" "), WESTERN])
def test_western_text_is_no_guess(text):
    read, encoding = decode(f'x "{text}"'.encode("cp1252"), has_sigils=False)
    assert (read, encoding.is_guess) == (f'x "{text}"', False)


@pytest.mark.parametrize("codec", [*SINGLE_BYTE, *MULTI_BYTE, "cp1252", "iso2022_jp"])
def test_the_name_that_a_message_offers_is_accepted(codec):
    assert codec_named(title_of(codec)) == codec


def test_sigils_alone_pass_a_strict_check_without_the_detector(tmp_path):
    write(tmp_path, {"a.ontule": "(subclass-of ££lamp ££entity)\n(instance £spot ££lamp)\n".encode("cp1252")})
    script = (
        "import sys; from ontolens.server.cli.main import main\n"
        "sys.exit(main(['check', '--strict']) or 'charset_normalizer' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=tmp_path).returncode == 0


def test_a_guess_is_reported_everywhere(cli, tmp_path):
    write(tmp_path, {"a.etalog": LETTER.encode("koi8-r")})
    (finding,) = cli("check", "--format", "json").json["diagnostics"]
    assert (finding["rule"], finding["column"]) == ("uncertain-encoding", 21) and "koi8-r" in finding["message"]
    assert cli("query", QUESTION).status == 0
    for command in (["query", QUESTION], ["classify"], ["convert", "--to", "dl"], ["diff", ".", "."], ["fmt"]):
        assert "a.etalog: its encoding is not stated, and koi8-r is a guess" in cli(*command).err
    assert "koi8-r is a guess" in load(tmp_path).notes[0]


def test_a_guess_in_a_file_that_is_not_linted_gets_a_note(cli, tmp_path):
    write(tmp_path, {"ontolens.toml": "", "a.etalog": LETTER.encode("cp1251"), "b.dl": "A <= B\n"})
    assert "windows-1251 is a guess" in cli("check", "b.dl").err


def test_undecoded_bytes_in_an_editors_buffer_are_reported():
    assert findings(etalog='Human #1 hasName "\ufffd\ufffd".') == [("uncertain-encoding", "\ufffd\ufffd")]


def test_under_a_guess_only_ascii_changes(cli, tmp_path):
    cased = "Кошка <= Животное\nмурка -> КОШКА\n".encode("cp1251")
    write(tmp_path, {"a.etalog": LETTER.encode("cp866"), "b.dl": cased})
    assert cli("fmt").status == 0
    assert (tmp_path / "a.etalog").read_bytes() == LETTER.replace("   ", " ").encode("cp866")
    _, encoding = decode(cased)
    with pytest.raises(ValueError, match="could lose letters"):
        encoding.encode("Кошка <= Животное\nмурка -> Кошка\n")


def test_the_key_settles_legacy_files_and_leaves_unicode_alone(cli, tmp_path):
    files = {f"{n}.dl": f"Я{n} <= B\n".encode(codec) for n, codec in enumerate(("cp1251", "utf-8", "utf-16"))}
    config = 'encoding = "Windows-1251"\nexclude = ["я"]\n'.encode("cp1251")
    write(tmp_path, {"ontolens.toml": config, "я/broken.dl": "(", **files})
    assert cli("check", "--strict").status == 0
    run = cli("classify", "--format", "json")
    assert set(run.json["concepts"]) == {"B", "Я0", "Я1", "Я2"} and not run.err


@pytest.mark.parametrize(
    ("name", "says"),
    [
        ("windws-1251", "ontolens.toml:1: unknown encoding `windws-1251`; did you mean `windows-1251`"),
        ("rot13", "unknown encoding"),
        ("hex", "unknown encoding"),
        ("utf-16", "recognised without"),
        ("utf-8", "a.dl: is not utf-8, the `encoding` that ontolens.toml gives: see the byte 0xDF on line 2"),
    ],
)
def test_an_encoding_that_cannot_hold_is_an_error(cli, tmp_path, name, says):
    write(tmp_path, {"ontolens.toml": f'encoding = "{name}"', "a.dl": "A <= B\nЯ <= B\n".encode("cp1251")})
    run = cli("check")
    assert run.status == 2 and says in run.err


@pytest.mark.parametrize(
    ("declared", "saved", "name"),
    [("KOI8-R", "koi8-r", "Я"), ("ISO-8859-1", "utf-8", "Café"), ("UTF-8", "cp1252", "Café"), ("Big5", "big5", "貓")],
)
def test_an_xml_declaration_holds_unless_it_is_plainly_stale(tmp_path, declared, saved, name):
    write(tmp_path, {"a.owl": XML.format(declared, name).encode(saved)})
    loaded = load(tmp_path / "a.owl")
    assert name in loaded and not loaded.notes
