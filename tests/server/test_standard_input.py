import io
import subprocess

import pytest

from support import ONTOLENS, write

LAMP = "(subclass-of ££lamp ££entity)\n"
USE = "(instance £a ££lamp)\n"


@pytest.fixture
def piped(cli, monkeypatch):
    def run(data, command, name, *arguments):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(data.encode() if isinstance(data, str) else data)))
        return cli(command, "--stdin-filename", name, *arguments)

    return run


@pytest.mark.parametrize("name", ["old.ontule", "new/folder/new.ontule"])
def test_the_text_stands_in_for_the_file_within_its_project(piped, tmp_path, name):
    write(tmp_path, {"ontolens.toml": "", "lamp.ontule": LAMP + "(instance £z ££gone)", "old.ontule": "; empty"})
    result = piped(USE + "(instance £b ££lmap)", "check", name, "--format", "json")
    assert [(found["file"], found["line"]) for found in result.json["diagnostics"]] == [(name, 2)]


def test_the_file_on_disk_is_not_read(piped, tmp_path):
    write(tmp_path, {"ontolens.toml": "", "a.ontule": LAMP, "b.ontule": bytes(range(256))})
    assert piped(USE, "check", "b.ontule").status == 0
    (tmp_path / "b.ontule").unlink()
    assert piped(USE, "check", "a.ontule").status == 1


def test_without_a_project_the_paths_give_the_rest_of_the_knowledge_base(piped, tmp_path):
    write(tmp_path, {"lamp.ontule": LAMP})
    statuses = [piped(USE, "check", "a.ontule", *paths).status for paths in ([], ["-"], ["lamp.ontule"], ["."])]
    assert statuses == [1, 1, 0, 0]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_fixed_text_comes_back_as_it_was_encoded_and_no_file_is_written(tmp_path, encoding):
    write(tmp_path, {"a.ontule": "; on disk"})
    text = (LAMP + "(instance £a ££Lamp)\n(instance £b ££gone)\n").replace("\n", "\r\n")
    command = [*ONTOLENS, "check", "--fix", "--stdin-filename", "a.ontule"]
    done = subprocess.run(command, input=text.encode(encoding), capture_output=True, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (1, text.replace("Lamp", "lamp").encode(encoding))
    assert b"undefined-name" in done.stderr
    assert (tmp_path / "a.ontule").read_text() == "; on disk"


def test_text_with_nothing_to_fix_comes_back_whole(piped):
    assert piped(LAMP, "check", "a.ontule", "--fix", "--format", "sarif").out == LAMP


def test_fmt_prints_the_formatted_text(piped, tmp_path):
    messy = LAMP.replace(" ", "   ")
    result = piped(messy, "fmt", "a.ontule")
    assert (result.status, result.out, result.err) == (0, LAMP, "")
    assert piped(messy, "fmt", "a.ontule", "--check").status == 1
    assert f"+{LAMP}" in piped(messy, "fmt", "a.ontule", "--diff").out
    assert list(tmp_path.iterdir()) == []
    write(tmp_path, {"ontolens.toml": 'exclude = ["old"]'})
    assert piped(messy, "fmt", "old/a.ontule", "--force-exclude").out == messy


@pytest.mark.parametrize("command", ["check", "fmt"])
@pytest.mark.parametrize(
    ("data", "name", "says"),
    [
        (b"\0\1\2", "a.ontule", "a.ontule: is a binary file"),
        (" " * 101, "a.ontule", "a.ontule: is larger than 100 bytes"),
        ("", "a.txt", "a.txt: cannot tell which notation"),
        ("", ".", "needs the name of a file"),
    ],
    ids=["binary", "large", "notation", "folder"],
)
def test_bad_input_gets_one_line(piped, tmp_path, command, data, name, says):
    write(tmp_path, {"ontolens.toml": "[limits]\nfile-size = 100"})
    result = piped(data, command, name)
    assert (result.status, result.out, len(result.err.splitlines())) == (2, "", 1) and says in result.err


def test_a_dash_alone_says_what_is_missing(cli):
    assert "--stdin-filename" in cli("check", "-").err
