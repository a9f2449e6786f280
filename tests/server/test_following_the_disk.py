"""The server ends up with what is on disk, whenever it hears of a change and however small the change is."""

import os
from itertools import count

import pytest

from ontolens.semantics.base.budget import CancellationToken, Cancelled
from support import write
from support.watched import Watched

SOUND, FAULTY = "(instance £i ££entity)", "(instance £i ££entitx)"
SMALL = {"ontolens.toml": "limits.file-size = 100"}


class AtCheckpoint(CancellationToken):
    def __init__(self, number, action):
        super().__init__()
        self.left, self.action = number, action

    def checkpoint(self):
        self.left -= 1
        if self.left == -1:
            self.action()


def at_each_checkpoint(tmp_path, action):
    """Servers that have gone idle, each after `action` at another checkpoint of its first background work."""
    for number in count():
        server = Watched(tmp_path / str(number), {"one/a.ontule": FAULTY, "two/b.ontule": FAULTY})
        token = AtCheckpoint(number, lambda server=server: action(server))
        server.settle(token)
        if token.left >= 0:
            assert number > 2
            return
        yield server


def test_a_change_heard_of_in_the_middle_of_background_work(tmp_path):
    for server in at_each_checkpoint(tmp_path, lambda server: server.save({"one/a.ontule": SOUND + "\n"})):
        assert server.last_said("one/a.ontule") == ""
        assert "entitx" in server.last_said("two/b.ontule")


def test_interrupted_background_work_is_taken_up_again(tmp_path):
    def interrupt(_):
        raise Cancelled

    for server in at_each_checkpoint(tmp_path, interrupt):
        assert "entitx" in server.last_said("one/a.ontule")
        assert "entitx" in server.last_said("two/b.ontule")


def test_a_change_that_keeps_the_size_and_the_time(tmp_path):
    server = Watched(tmp_path, {"a.ontule": FAULTY})
    assert "entitx" in server.says("a.ontule")
    old = (tmp_path / "a.ontule").stat()
    write(tmp_path, {"a.ontule": SOUND})
    os.utime(tmp_path / "a.ontule", ns=(old.st_atime_ns, old.st_mtime_ns))
    server.hear_of("a.ontule")
    assert server.says("a.ontule") == ""


@pytest.mark.parametrize("is_open", [False, True])
def test_the_size_limit_follows_the_configuration(tmp_path, monkeypatch, is_open):
    monkeypatch.setattr("ontolens.server.ide.stamps._CLOCK_STEP_NS", 0)
    server = Watched(tmp_path, {"a.ontule": FAULTY.ljust(101), **SMALL})
    if is_open:
        server.open(tmp_path / "a.ontule")
    assert "`file-size`" in server.says("a.ontule")
    server.save({"ontolens.toml": ""})
    assert "entitx" in server.says("a.ontule")
    server.save(SMALL)
    assert "`file-size`" in server.says("a.ontule")


def test_a_buffer_that_outgrows_the_size_limit_comes_back_with_its_edits(tmp_path):
    server = Watched(tmp_path, {"a.ontule": SOUND, **SMALL})
    server.open(tmp_path / "a.ontule")
    server.type("a.ontule", 0, 0, " " * 100)
    assert "`file-size`" in server.says("a.ontule")
    server.type("a.ontule", 120, 121, "x")
    assert "`file-size`" in server.says("a.ontule")
    server.type("a.ontule", 0, 100, "")
    assert "entitx" in server.says("a.ontule")
    assert server.session.file((tmp_path / "a.ontule").as_uri()).text == FAULTY


def test_a_buffer_keeps_its_text_when_it_moves_to_a_knowledge_base_that_refuses_it(tmp_path):
    server = Watched(tmp_path, {"ontolens.toml": "", "b.ontule": "", "inner/a.ontule": ""})
    server.open(tmp_path / "inner/a.ontule", FAULTY.ljust(101))
    server.save({"inner/ontolens.toml": SMALL["ontolens.toml"]})
    assert "`file-size`" in server.says("inner/a.ontule")
    server.type("inner/a.ontule", 99, 101, "")
    assert "entitx" in server.says("inner/a.ontule")


@pytest.mark.parametrize("is_open", [False, True])
def test_the_warning_about_an_encoding_follows_the_file(tmp_path, is_open):
    text, path = 'Human #1 hasName "Привет, это письмо написано по-русски".\n', tmp_path / "a.etalog"
    server = Watched(tmp_path, {"a.etalog": text})
    if is_open:
        server.open(path)
    for codec, rules in (("utf-8", []), ("koi8-r", ["uncertain-encoding"]), ("utf-8", [])):
        path.write_bytes(text.encode(codec))
        server.hear_of("a.etalog")
        assert server.rules("a.etalog") == rules


def test_a_setting_that_can_have_no_effect_is_a_warning_on_its_line(tmp_path):
    server = Watched(tmp_path, {"ontolens.toml": '\nexclude = ["{a,b}"]'})
    assert server.says("ontolens.toml").startswith("`{a,b}` matches nothing")
    (warning,) = server.shown[(tmp_path / "ontolens.toml").as_uri()]
    assert (warning["severity"], warning["range"]["start"]["line"]) == (2, 1)
    server.save({"ontolens.toml": ""})
    assert server.says("ontolens.toml") == ""
