"""No edit is given for a text that the disk no longer has, and no file is out of the server's sight."""

import os
import sys

import pytest

from support import write
from support.wire import LITERALS, WATCHING, applied, server

LAMP = "(subclass-of ££lamp ££entity)"
USE = "(instance £i ££lamp)"
FAULTY = "(instance £j ££lmap)"


@pytest.fixture
def wire():
    with server() as started:
        yield started


def opened(wire, folder, files, capabilities=WATCHING | LITERALS):
    """The URI of the first file, which is open."""
    write(folder, files)
    name = next(iter(files))
    wire.initialize(capabilities, folder)
    wire.open(uri := (folder / name).as_uri(), files[name])
    wire.until(lambda: uri in wire.published)
    return uri


def after(edit, path):
    return applied(path.read_bytes().decode(), edit["changes"].get(path.as_uri(), []))


def link(path, target):
    try:
        path.symlink_to(target)
    except OSError:
        pytest.skip("links cannot be made here")
    return path.as_uri()


def test_rename_reads_what_is_on_disk_now(wire, tmp_path):
    files = {"a.ontule": LAMP, "moved.ontule": USE + "  ", "gone.ontule": USE, "gained.ontule": ""}
    uri = opened(wire, tmp_path, files)
    old = (tmp_path / "moved.ontule").stat()
    write(tmp_path, {"moved.ontule": "  " + USE, "gained.ontule": USE, "new.dl": "Torch ⊑ Lamp"})
    os.utime(tmp_path / "moved.ontule", ns=(old.st_atime_ns, old.st_mtime_ns))
    (tmp_path / "gone.ontule").unlink()
    edit = wire.ask("rename", uri, 16, newName="light")["result"]
    assert after(edit, tmp_path / "moved.ontule") == "  (instance £i ££light)"
    assert after(edit, tmp_path / "gained.ontule") == "(instance £i ££light)"
    assert after(edit, tmp_path / "new.dl").lower() == "torch ⊑ light"
    assert len(edit["changes"]) == 4


def test_rename_sees_a_clash_that_is_new_on_disk(wire, tmp_path):
    uri = opened(wire, tmp_path, {"a.ontule": LAMP})
    write(tmp_path, {"b.ontule": "(subclass-of ££light ££entity)"})
    assert "already in use" in wire.ask("rename", uri, 16, newName="light")["error"]["message"]


def test_fixes_and_formatting_of_a_closed_file_fit_the_disk(wire, tmp_path):
    opened(wire, tmp_path, {"a.ontule": LAMP, "b.ontule": FAULTY})
    path = tmp_path / "b.ontule"
    write(tmp_path, {"b.ontule": "  " + FAULTY})
    assert after(wire.actions(path.as_uri(), 17, triggerKind=2)[0]["edit"], path) == "  (instance £j ££lamp)"
    write(tmp_path, {"b.ontule": "(instance   £j ££lamp)\n"})
    edits = wire.ask("formatting", path.as_uri(), options={"tabSize": 2, "insertSpaces": True})["result"]
    assert applied("(instance   £j ££lamp)\n", edits) == "(instance £j ££lamp)\n"


def test_fix_all_keeps_a_statement_whose_duplicate_has_gone_from_the_disk(wire, tmp_path):
    uri = opened(wire, tmp_path, {"b.ontule": LAMP, "a.ontule": LAMP})
    assert len(wire.actions(uri, 0, only=["source.fixAll"])) == 1
    write(tmp_path, {"a.ontule": ""})
    assert wire.actions(uri, 0, only=["source.fixAll"]) == []


def test_rename_refuses_while_a_file_cannot_be_read(wire, tmp_path):
    uri = opened(wire, tmp_path, {"a.ontule": LAMP, "b.ontule": USE * 9, "ontolens.toml": "limits.file-size = 99"})
    message = wire.ask("rename", uri, 16, newName="light")["error"]["message"]
    assert "b.ontule: is larger than 99 bytes" in message and "was not renamed" in message
    write(tmp_path, {"b.ontule": USE})
    assert len(wire.ask("rename", uri, 16, newName="light")["result"]["changes"]) == 2


def test_rename_tells_of_a_use_in_broken_text(wire, tmp_path):
    files = {
        "a.ontule": LAMP,
        "b.ontule": '\n(instance £j "open ££lamp)',
        "c.ontule": "(instance £lamp ; ££lamp\n ££lamp ££extra)",
    }
    assert wire.ask("rename", opened(wire, tmp_path, files), 16, newName="light")["result"]
    (warning,) = wire.sent("window/showMessage")
    assert warning["type"] == 2 and warning["message"].endswith(f"syntax error, at {tmp_path / 'b.ontule'}:2")


@pytest.mark.parametrize("case", ["no root", "project above the root", "refused"])
def test_files_that_the_client_does_not_watch_are_polled(wire, tmp_path, case):
    write(tmp_path, {"ontolens.toml": "", "inner/a.ontule": USE})
    wire.refused = {"client/registerCapability"} if case == "refused" else set()
    wire.initialize(WATCHING, {"no root": None, "refused": tmp_path}.get(case, tmp_path / "inner"))
    wire.open(uri := (tmp_path / "inner/a.ontule").as_uri(), USE)
    wire.shows(uri, "undefined-name")
    write(tmp_path, {"other/b.ontule": LAMP})
    wire.shows(uri)
    write(tmp_path, {"other/b.ontule": ""})
    wire.shows(uri, "undefined-name")


@pytest.mark.parametrize("spelling", ["link", "percent"])
@pytest.mark.parametrize("closed", [0, 1])
def test_a_file_open_under_two_uris(wire, tmp_path, spelling, closed):
    first = opened(wire, tmp_path, {"a.ontule": USE + LAMP})
    is_link = spelling == "link"
    second = link(tmp_path / "b.ontule", "a.ontule") if is_link else f"{tmp_path.as_uri()}/%61.ontule"
    wire.open(second, USE + LAMP)
    wire.type(first, 15, 19, "first")
    wire.type(second, 15, 19, "second")
    for uri, name in ((first, "££first"), (second, "££second")):
        wire.until(lambda uri=uri, name=name: any(name in d["message"] for d in wire.published.get(uri, ())))
        assert name in wire.ask("hover", uri, 16)["result"]["contents"]["value"]

    gone, kept, name = (second, first, "first") if closed else (first, second, "second")
    wire.close(gone)
    wire.shows(gone)
    assert f"££{name}" in wire.ask("hover", kept, 16)["result"]["contents"]["value"]
    wire.type(kept, 15, 15 + len(name), "lamp")
    wire.shows(kept)


def test_findings_move_to_the_uri_under_which_a_file_is_opened(wire, tmp_path):
    write(tmp_path, {"kb/a.ontule": FAULTY})
    linked, real = link(tmp_path / "link", "kb") + "/a.ontule", (tmp_path / "kb/a.ontule").as_uri()
    wire.initialize({}, tmp_path / "kb")
    wire.shows(real, "undefined-name")
    wire.open(linked, FAULTY)
    wire.shows(linked, "undefined-name")
    assert wire.published[real] == []
    wire.close(linked)
    wire.shows(real, "undefined-name")
    assert wire.published[linked] == []


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such names")
def test_a_file_name_that_is_not_utf8(wire, tmp_path):
    odd = os.fsdecode(b"b\xff.ontule")
    write(tmp_path, {"a.ontule": LAMP, odd: FAULTY + USE, "c.ontule": "(instance £k ££x)"})
    wire.initialize({}, tmp_path)
    wire.shows((tmp_path / "c.ontule").as_uri(), "undefined-name")
    wire.shows(uri := f"{tmp_path.as_uri()}/b%FF.ontule", "undefined-name")
    assert uri in wire.ask("rename", (tmp_path / "a.ontule").as_uri(), 16, newName="light")["result"]["changes"]
    wire.open(uri, USE)
    wire.shows(uri)
