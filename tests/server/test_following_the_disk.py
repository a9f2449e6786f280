"""The server ends up with what is on disk, whenever it hears of a change and however small the change is."""

import os
from itertools import count

import pytest
from lsprotocol import types

from ontolens.semantics.base.budget import CancellationToken, Cancelled
from ontolens.server.lsp.background import Background
from ontolens.server.lsp.client import Client
from support import write
from support.in_process import Server

SOUND, FAULTY = "(instance £i ££entity)", "(instance £i ££entitx)"
SMALL = {"ontolens.toml": "limits.file-size = 100"}


class Watched(Server):
    """Runs the background work as the scheduler does, for a client that reports changes on disk."""

    def __init__(self, folder, files):
        super().__init__()
        write(folder, files)
        self.folder, self.shown = folder, {}
        watching = types.DidChangeWatchedFilesClientCapabilities(dynamic_registration=True)
        workspace = types.WorkspaceClientCapabilities(did_change_watched_files=watching)
        self.session.client = Client(types.ClientCapabilities(workspace=workspace))
        self.session.notify = lambda _, params: self.shown.update({params["uri"]: params["diagnostics"]})
        self.session.set_folders([str(folder)])
        self.background = Background(self.session)

    def save(self, files):
        write(self.folder, files)
        self.hear_of(*files)

    def hear_of(self, *names):
        events = [types.FileEvent((self.folder / name).as_uri(), types.FileChangeType.Changed) for name in names]
        self.call(types.WORKSPACE_DID_CHANGE_WATCHED_FILES, types.DidChangeWatchedFilesParams(events))

    def type(self, name, start, end, text):
        where = types.Range(types.Position(0, start), types.Position(0, end))
        document = types.VersionedTextDocumentIdentifier(2, (self.folder / name).as_uri())
        params = types.DidChangeTextDocumentParams(document, [types.TextDocumentContentChangePartial(where, text)])
        self.call(types.TEXT_DOCUMENT_DID_CHANGE, params)

    def settle(self, token=None):
        while True:
            try:
                if self.background(token or CancellationToken()):  # The seconds until it polls.
                    return
            except Cancelled:
                continue

    def says(self, name):
        self.settle()
        return self.last_said(name)

    def last_said(self, name):
        return " ".join(d["message"] for d in self.shown.get((self.folder / name).as_uri(), []))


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
