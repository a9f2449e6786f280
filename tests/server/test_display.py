import json
import sys

import pytest

from ontolens.server.ide import markdown as md
from ontolens.server.ide.display import displayable
from ontolens.server.lsp.outgoing import fit_to_show
from ontolens.server.lsp.uris import name_of, uri_of


@pytest.mark.parametrize("text", ["a*b_c", "- a", "`", "a `` b", "\\*", "**a**", "1. <b>", "```"])
def test_plain_text_gives_back_what_went_into_markdown(text):
    page = f"**{md.code(text)}** *so* {md.text(text)}\n\n{md.block(text, 'dl')}\n\n{md.bullets([text], 1)}"
    assert md.as_plain_text(page) == f"{text} so {text}\n\n{text}\n\n• {text}"


def test_every_control_character_is_spelt_out_but_in_edits_and_arguments():
    controls = [c for c in map(chr, range(0x10000)) if displayable(c) != c]
    assert {"\x00", "\r", "\x1b", "\x7f", "\x9b", "\u202e", "\udcff"} <= set(controls)
    for control in controls:
        verbatim = {"newText": control, "arguments": [{"name": control}]}
        sent = json.loads(fit_to_show(json.dumps({"title": control, **verbatim}).encode()))
        assert sent == {"title": control.encode("unicode_escape").decode(), **verbatim}
    assert displayable("😀\ta\r\nb") == "😀\ta\r\nb"


@pytest.mark.parametrize("name", ["a b.dl", "100%.dl", "a#b?c;d.dl", "é😀.dl"])
def test_a_path_comes_back_from_its_uri(tmp_path, name):
    path = name_of((tmp_path / name).as_uri())
    assert path.lower() == str(tmp_path / name).lower() and name_of(uri_of(path)) == path


def test_uris_that_name_no_path():
    for uri in ("untitled:a", "file:///a%00.dl", "file://[/a.dl"):
        assert name_of(uri) == uri


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows has drives")
def test_drive_letters():
    assert name_of("file:///C%3A/a.dl") == name_of("file:///c:/a.dl") == "c:\\a.dl"
