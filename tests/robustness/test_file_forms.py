"""However a file was saved, it gives the clean file's result, and `--fix` and `fmt` keep it that way."""

import codecs
import unicodedata

import pytest

from support import write

# Each has one finding with a fix, `CAFÉ`, and one place to format, `~`.
SAMPLES = {
    "ontule": "; déjà vu\n\n(subclass-of ££Café ££entity)\n(subclass-of ££Bar~££Café)\n"
    '(relation &motto\n  (domain ££Café))\n(instance §here ££CAFÉ)\n(relinstance &m &motto §here "olé")\n',
    "dl": '# déjà vu\nCafé <= Place\nBar =~[AND Café\n  [FILLS :motto "olé"]]\nhere -> CAFÉ\n',
    "etalog": '// déjà vu\nRule Open: Café ?x ->~Place(?x).\nCafé Here\n  hasMotto "olé".\nCAFÉ(There).\n',
    "pnet": '// déjà vu\nnode Café,~here, there.\nhere e Café\n  motto "olé".\nthere e CAFÉ.\n',
}
QUESTIONS = {
    "ontule": ["describe", "Café"],
    "dl": ["classify"],
    "etalog": ["query", "Place ?x"],
    "pnet": ["net", "members", "Café"],
}
KEPT_FORMS = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16-le with a mark": lambda text: codecs.BOM_UTF16_LE + text.encode("utf-16-le"),
    "utf-16-be with a mark": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16-le": lambda text: text.encode("utf-16-le"),
    "latin-1": lambda text: text.encode("latin-1"),
    "windows-1252": lambda text: text.replace(" vu", " vu €…").encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "notepad": lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text).encode(),
}
FORMS = KEPT_FORMS | {
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "no-break spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "form feeds": lambda text: text.replace("\n", "\f\n").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
    "one accent decomposed": lambda text: text.replace("Café", "Cafe\u0301", 1).encode(),
}


def fixing(notation):
    """Only where names are declared is a change of case no guess."""
    return ["check", "--fix", *(["--unsafe-fixes"] if notation != "ontule" else [])]


def composed(text):
    return unicodedata.normalize("NFC", text)


def results(cli, notation):
    """Columns are left out, since a decomposed accent takes two."""
    checked, answered = cli("check", "--format", "concise"), cli(*QUESTIONS[notation], f"a.{notation}")
    findings = [line.split(":", 3)[1::2] for line in composed(checked.out).splitlines()]
    return checked.status, findings, answered.status, composed(answered.out), answered.err


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("notation", SAMPLES)
def test_each_form_gives_the_clean_result(cli, tmp_path, notation, form):
    text = SAMPLES[notation].replace("~", " ")
    write(tmp_path, {f"a.{notation}": text})
    clean = results(cli, notation)
    assert len(clean[1]) == 1 and "CAFÉ" in clean[1][0][1] and clean[2] == 0
    write(tmp_path, {f"a.{notation}": FORMS[form](text)})
    assert results(cli, notation) == clean


@pytest.mark.parametrize("form", KEPT_FORMS)
@pytest.mark.parametrize("notation", SAMPLES)
def test_fix_and_fmt_keep_the_form(cli, tmp_path, notation, form):
    path, save, text = tmp_path / f"a.{notation}", KEPT_FORMS[form], SAMPLES[notation]
    if (notation, form) == ("pnet", "decomposed"):  # A guessed name is written composed, which is the same name.
        text = text.replace("Café", "Cafe").replace("CAFÉ", "CAFE")
    wrong, right = ("CAFÉ", "Café") if "CAFÉ" in text else ("CAFE", "Cafe")
    path.write_bytes(save(text.replace("~", "   ")))
    cli(*fixing(notation))
    assert path.read_bytes() == save(text.replace("~", "   ").replace(wrong, right))
    cli("fmt")
    assert path.read_bytes() == save(text.replace("~", " ").replace(wrong, right))


@pytest.mark.parametrize(("upper", "lower"), [("Кафе", "КАФЕ"), ("Καφέ", "ΚΑΦΈ"), ("Quán", "QUÁN"), ("𐐀𐐨", "𐐀𐐀")])
@pytest.mark.parametrize("notation", SAMPLES)
def test_names_in_other_scripts(cli, tmp_path, notation, upper, lower):
    path, text = tmp_path / f"a.{notation}", SAMPLES[notation].replace("~", " ").replace("Café", upper)
    path.write_bytes(text.replace("CAFÉ", lower).encode())
    assert cli(*fixing(notation)).status == 0
    assert path.read_bytes() == text.replace("CAFÉ", upper).encode()


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text.encode().decode("cp1252"), "wrong encoding"),
        (lambda text: text.replace('"olé"', "“olé”"), "curly quote"),
    ],
)
@pytest.mark.parametrize("notation", SAMPLES)
def test_damaged_text_is_explained_and_mended(cli, tmp_path, notation, damage, cause):
    text = SAMPLES[notation].replace("~", " ").replace("CAFÉ", "Café").split("\n", 1)[1]
    write(tmp_path, {f"a.{notation}": damage(text)})
    report = cli("check", "--format", "concise").out
    assert cause in report and "syntax-error" not in report
    cli("check", "--fix")
    assert (tmp_path / f"a.{notation}").read_bytes() == text.encode()


@pytest.mark.parametrize("form", FORMS)
def test_each_form_of_the_configuration(cli, tmp_path, form):
    config = '# déjà vu\nexclude = ["Café/**"]\n[rules]\ninconsistent-case = "error"\n[limits]\nnesting = 2\n'
    files = {"a.dl": "A <= B\nb -> a\nC <= [AND [AND [AND B]]]\n", "Café/b.dl": "("}
    write(tmp_path, {"ontolens.toml": FORMS[form](config), **files})
    report = cli("check", "--format", "concise").out
    assert "error[inconsistent-case]" in report and "more than 2 deep" in report and "b.dl" not in report
    write(tmp_path, {"ontolens.toml": FORMS[form](config.replace("nesting", "nestng"))})
    assert "ontolens.toml:6: unknown key `nestng`" in cli("check").err


@pytest.mark.parametrize(
    ("config", "says"),
    [
        ("\nexclude = [“old”]", ":2: not valid TOML: curly quotes"),
        ('[path]\ntoo-general = ["Â£Â£entity"]', ":2: `Â£` is `£` in the wrong encoding"),
        ("[limits]\nchase-depth = " + "9" * 5000, ":2: a number has too many digits"),
        ('[limits]\nfile-size = "' + "9" * 400 + ' GB"', ":2: `file-size` must be"),
        ("[limits]\nseconds = 1" + "0" * 400, ":2: `seconds` must be"),
        ("exclude = " + "[" * 30_000, ":1: its brackets nest too deeply"),
        ("\0\1\2", ":1: is a binary file"),
    ],
    ids=lambda value: value[:20].encode("unicode_escape").decode(),
)
def test_a_damaged_configuration_names_the_cause(cli, tmp_path, config, says):
    write(tmp_path, {"ontolens.toml": config, "a.dl": "A <= B"})
    run = cli("check")
    assert run.status == 2 and f"ontolens.toml{says}" in run.err
