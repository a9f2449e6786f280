"""Whatever stops `--fix` or `fmt`, each file is whole: old or new."""

import errno
import os
import subprocess
import sys

import pytest

from support import run_process, write

OLD = "A   <= B\nx   ->  A\u200b\n" + "# padding\n" * 500
COMMANDS = {
    "fix": (["check", "--fix"], OLD.replace("\u200b", "")),
    "fmt": (["fmt"], OLD.replace("A   <=", "A <=")),
}
NAMES = ["a.dl", "b.dl"]
# Ends as a kill does, with no cleaning up, just before the given call of a function of `os`.
DYING = """
import itertools, os, sys
from ontolens.server.cli.main import main
name, fatal, *arguments = sys.argv[1:]
real, calls = getattr(os, name), itertools.count(1)
setattr(os, name, lambda *given: os._exit(9) if next(calls) == int(fatal) else real(*given))
main(arguments)
"""


@pytest.fixture(params=COMMANDS)
def command(request, tmp_path):
    write(tmp_path, dict.fromkeys(NAMES, OLD))
    arguments, new = COMMANDS[request.param]
    return [*arguments, "--isolated"], new


def texts(folder):
    return [(folder / name).read_text(encoding="utf-8") for name in NAMES]


@pytest.mark.parametrize(("step", "call"), [("chmod", 1), ("fsync", 1), ("replace", 2)])
def test_a_kill_leaves_each_file_whole_and_the_next_run_finishes(cli, tmp_path, command, step, call):
    arguments, new = command
    assert subprocess.run([sys.executable, "-c", DYING, step, str(call), *arguments], cwd=tmp_path).returncode == 9
    assert texts(tmp_path) == [new if call == 2 else OLD, OLD]
    assert cli(*arguments).status == 0
    assert texts(tmp_path) == [new, new]


@pytest.mark.parametrize("step", ["fsync", "replace"])
def test_a_full_disk_changes_nothing_and_leaves_nothing_behind(cli, tmp_path, monkeypatch, command, step):
    def fail(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, step, fail)
    run = cli(*command[0])
    assert run.status == 2 and all(f"{name}: was not changed: no space left on device" in run.err for name in NAMES)
    assert texts(tmp_path) == [OLD, OLD] and sorted(os.listdir(tmp_path)) == NAMES


def test_a_write_that_fails_half_way(tmp_path, command):
    resource = pytest.importorskip("resource")
    run = run_process(
        *command[0],
        cwd=tmp_path,
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
    )
    assert run.status == 2 and "a.dl: was not changed: file too large" in run.err
    assert texts(tmp_path) == [OLD, OLD] and sorted(os.listdir(tmp_path)) == NAMES


def test_an_interrupt_leaves_nothing_behind(cli, tmp_path, monkeypatch, command):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", interrupt)
    assert cli(*command[0]).status == 130
    assert texts(tmp_path) == [OLD, OLD] and sorted(os.listdir(tmp_path)) == NAMES
