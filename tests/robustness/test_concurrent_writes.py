"""A write loses no save that was made meanwhile, survives a signal, and keeps hard links."""

import errno
import os
import signal
import subprocess
import sys

import pytest

from ontolens.semantics.project import writing
from ontolens.server.cli.commands import check
from support import run_process, write

OLD = "(subclass-of   ££a ££entity)\n(subclass-of Â£Â£b ££a)\n(subclass-of ££c   ££a)\n"
WRITERS = {
    "fmt": (["fmt"], "a.ontule"),
    "fix": (["check", "--fix"], "a.ontule"),
    "baseline": (["check", "--write-baseline", "out"], "out"),
    "convert": (["convert", "--to", "dl", "-o", "out"], "out"),
    "graph": (["graph", "-o", "out"], "out"),
}
FILES = {"a.ontule": OLD, "out": '{"version": 1, "findings": []}'}
SIGNALLED = """
import os, signal, sys
from ontolens.server.cli.main import run
number, real = int(sys.argv.pop(1)), os.fsync
signal.signal(number, signal.default_int_handler if number == signal.SIGINT else signal.SIG_DFL)
os.fsync = lambda descriptor: (signal.raise_signal(number), real(descriptor))
run()
"""
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and files")


def edit_keeping_size_and_time(path):
    before = path.stat()
    path.write_bytes(path.read_bytes().replace(b"n", b"m"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def replace_with_a_copy(path):
    path.with_name("copy").write_bytes(path.read_bytes())
    path.with_name("copy").replace(path)


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize(
    ("meddle", "says"),
    [(edit_keeping_size_and_time, "changed"), (replace_with_a_copy, "replaced"), (os.unlink, "deleted")],
)
@pytest.mark.parametrize("is_linked", [False, pytest.param(True, marks=posix_only)])
@pytest.mark.parametrize("writer", WRITERS)
def test_a_file_that_changed_is_left_alone(cli, tmp_path, monkeypatch, writer, is_linked, meddle, says):
    arguments, name = WRITERS[writer]
    write(tmp_path, FILES)
    if is_linked:
        os.link(tmp_path / name, tmp_path / "link")
    left = {}

    def save_meanwhile(_):
        meddle(tmp_path / name)
        left.update({name: data for name, data in contents(tmp_path).items() if not name.startswith(".")})

    monkeypatch.setattr(os, "fsync", save_meanwhile)
    run = cli(*arguments)
    assert run.status == 2 and f"{name}: was {says} on disk" in run.err
    assert contents(tmp_path) == left


def test_no_fix_rests_on_another_file_that_changed(cli, tmp_path, monkeypatch):
    line = "(subclass-of ££a ££entity)\n"
    write(tmp_path, {"a.ontule": line, "b.ontule": OLD})
    real = check.fix_all
    monkeypatch.setattr(check, "fix_all", lambda *given: (write(tmp_path, {"a.ontule": ""}), real(*given))[1])
    run = cli("check", "--fix")
    assert run.status == 2 and "a.ontule: was changed on disk" in run.err
    assert contents(tmp_path) == {"a.ontule": b"", "b.ontule": OLD.encode()}


@pytest.mark.parametrize(
    "arguments", [["check", "--write-baseline", "a.dl"], ["convert", "--to", "dl", "-o", "ontolens.toml"]]
)
def test_an_input_is_never_an_output(cli, tmp_path, arguments):
    before = contents(write(tmp_path, {"a.dl": 'x -> [FILLS :has "findings"]\n', "ontolens.toml": "# mine\n"}))
    run = cli(*arguments)
    assert run.status == 2 and "is one of the input files" in run.err and contents(tmp_path) == before


@posix_only
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP", "SIGINT"])
@pytest.mark.parametrize("names", [["a.dl"], ["a.dl", "link"]])
def test_a_signal_leaves_a_whole_file_and_nothing_else(tmp_path, names, name):
    write(tmp_path, {"a.dl": "A   <= B\n"})
    for link in names[1:]:
        os.link(tmp_path / "a.dl", tmp_path / link)
    number = getattr(signal, name)
    done = subprocess.run([sys.executable, "-c", SIGNALLED, str(int(number)), "fmt"], cwd=tmp_path)
    assert done.returncode == (130 if name == "SIGINT" else -number)
    assert contents(tmp_path) == dict.fromkeys(names, b"A <= B\n")


@pytest.mark.parametrize("command", [["fmt"], ["check", "--fix"], ["check", "--fix", "--isolated"]])
def test_hard_links_survive(cli, tmp_path, command):
    write(tmp_path, {"a.ontule": OLD})
    os.link(tmp_path / "a.ontule", tmp_path / ("b.ontule" if command != ["check", "--fix"] else "link"))
    assert cli(*command).status == 0
    one, other = tmp_path.iterdir()
    assert one.samefile(other) and one.read_bytes() != OLD.encode()


@pytest.mark.parametrize("text", ["A   <=   B\n", "A<=B\n"])
def test_a_linked_file_is_put_back_when_the_disk_fills(cli, tmp_path, monkeypatch, text):
    os.link(write(tmp_path, {"a.dl": text}) / "a.dl", tmp_path / "link")
    real = writing._write_at

    def fill_up(stream, offset, data):
        real(stream, offset, data)
        if data == b"A <= B\n":
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(writing, "_write_at", fill_up)
    run = cli("fmt")
    assert run.status == 2 and "a.dl: was not changed: no space left" in run.err
    assert contents(tmp_path) == dict.fromkeys(("a.dl", "link"), text.encode())


def test_a_linked_file_that_cannot_grow_stays_whole(tmp_path):
    resource, text = pytest.importorskip("resource"), "A<=B\n" * 190
    os.link(write(tmp_path, {"a.dl": text}) / "a.dl", tmp_path / "link")
    run = run_process(
        "fmt",
        cwd=tmp_path,
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
    )
    assert run.status == 2 and contents(tmp_path) == dict.fromkeys(("a.dl", "link"), text.encode())
