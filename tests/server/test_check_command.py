import os

import pytest

from ontolens.server.cli.commands import SUMMARIES
from support import EXAMPLES, run_process, write

FAULTY = "(subclass-of ££lamp ££entity)\n\t(instance £灯😀 ££lmap)\n"


def test_text_shows_the_source_with_carets(cli, tmp_path):
    write(tmp_path, {"a.ontule": FAULTY})
    result = cli("check")
    assert result.status == 1
    assert result.out.splitlines()[:5] == [
        "error[undefined-name]: `££lmap` is used as a concept but never declared",
        " --> a.ontule:2:16",
        "2 |     (instance £灯😀 ££lmap)",
        "  |                     ^^^^^^",
        "  = help: Change to `££lamp`",
    ]


def test_json_counts_from_one_in_code_points(cli, tmp_path):
    write(tmp_path, {"a.ontule": FAULTY})
    (found,) = cli("check", "--format", "json", "a.ontule").json["diagnostics"]
    place = {"file": "a.ontule", "line": 2, "column": 16, "end_line": 2, "end_column": 22}
    assert found.items() >= {"rule": "undefined-name", "severity": "error", "related": [], **place}.items()
    assert found["fixes"][0] == {"title": "Change to `££lamp`", "safe": False, "edits": [place | {"text": "££lamp"}]}


def test_exit_statuses_and_rule_selection(cli, tmp_path):
    write(tmp_path, {"warns.ontule": "(defconcept ££a)", "fails.ontule": FAULTY})
    assert cli("check", EXAMPLES / "smart-home", "--strict").status == 0
    assert cli("check", "warns.ontule").status == 0
    assert cli("check", "warns.ontule", "--strict").status == 1
    assert cli("check", "fails.ontule", "--ignore", "undefined-name").status == 0
    assert cli("check", "--select", "wrong-kind,syntax-error", "fails.ontule", "--format", "concise").out == ""
    assert "did you mean `wrong-kind`" in cli("check", "--select", "wrong-kin").err


@pytest.mark.parametrize(
    ("name", "says"),
    [
        ("mising.ontule", "mising.ontule: no such file or folder; did you mean `missing.ontule`?"),
        ("image.ontule", "image.ontule: is a binary file, not text"),
        ("empty", "found no "),
    ],
)
def test_bad_input_gets_one_line(cli, tmp_path, name, says):
    write(tmp_path, {"missing.ontule": "", "image.ontule": bytes(range(256)), "empty/notes.md": ""})
    result = cli("check", name)
    assert (result.status, result.out, len(result.err.splitlines())) == (2, "", 1)
    assert result.err.startswith(f"error: {says}")


def test_an_unreadable_file_gets_one_line_and_the_others_are_checked(cli, tmp_path, monkeypatch):
    def refusing_open(path, mode):
        if path.endswith("secret.ontule"):
            raise PermissionError(13, "Permission denied")
        return open(path, mode)

    monkeypatch.setattr("ontolens.semantics.project.files.open", refusing_open, raising=False)
    write(tmp_path, {"secret.ontule": "", "a.ontule": FAULTY})
    result = cli("check", "--format", "concise")
    assert (result.status, result.err) == (2, "error: secret.ontule: permission denied\n")
    assert result.out.startswith("a.ontule:2:16: error[undefined-name]")


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_fix_keeps_encoding_line_ends_permissions_and_links(cli, tmp_path, codec, newline):
    def encoded(*lines):
        return newline.join(lines).encode(codec)

    kept = ["; città", "(subclass-of ££Lamp ££entity)"]
    write(tmp_path, {"real/a.ontule": encoded(*kept, kept[1], "(instance £i ££lamp)", "(instance £j ££lamp")})
    (tmp_path / "real/a.ontule").chmod(0o640)
    (tmp_path / "link.ontule").symlink_to("real/a.ontule")
    assert "Applied 2 fixes" in cli("check", "--fix", "link.ontule").out
    assert (tmp_path / "real/a.ontule").read_bytes() == encoded(*kept, "(instance £i ££Lamp)", "(instance £j ££lamp")
    assert (tmp_path / "real/a.ontule").stat().st_mode & 0o777 == 0o640
    assert os.listdir(tmp_path / "real") == ["a.ontule"]


def test_names_cannot_steer_the_terminal(cli, tmp_path):
    write(tmp_path, {"a.ontule": "(instance £i ££\x1b[2J\x9b)"})
    for output in ("text", "concise", "json"):
        assert not {"\x1b", "\x9b"} & set(cli("check", "--format", output).out)


def test_describe(cli):
    described = cli("describe", "dimmer-lamp", EXAMPLES, "--format", "json").json
    assert described["arcs"] == {
        "subclass-of": ["££lamp"],
        "has-instance": ["£night-light"],
        "domain-of": ["&dimmed-by"],
    }
    assert {"arc": "domain-of", "node": "&is-in", "inherited_from": "££device"} in described["inherited"]
    assert "It gives light" in cli("describe", "££LAMP", EXAMPLES / "smart-home").out
    unknown = cli("describe", "lmap", EXAMPLES / "smart-home")
    assert (unknown.status, unknown.err) == (2, "error: the knowledge base has no `lmap`; did you mean `££lamp`?\n")


def test_an_ambiguous_name_asks_for_its_sigil(cli, tmp_path):
    write(tmp_path, {"a.ontule": "(subclass-of ££time ££entity)(instance £time ££time)"})
    assert "could be `££time` or `£time`" in cli("describe", "time").err


def test_rule(cli):
    assert "undefined-name" in cli("rule").out
    assert cli("rule", "wrong-kind", "--format", "json").json["severity"] == "error"
    assert "did you mean `wrong-kind`" in cli("rule", "wrongkind").err


@pytest.mark.parametrize("command", SUMMARIES)
def test_every_command_has_help_with_an_example(cli, command):
    result = cli(command, "--help")
    assert result.status == 0
    assert f"example:\n  ontolens {command}" in result.out
    assert all(flag in result.out for flag in ("--format", "--notation", "--isolated"))


def test_usage_errors(cli):
    assert "did you mean `check`" in cli("chek").err
    assert "did you mean `--strict`" in cli("check", "--strikt").err
    assert cli().status == 2
    assert cli("--version").out.startswith("ontolens ")


def test_output_is_utf8_in_any_locale(tmp_path):
    write(tmp_path, {"a.ontule": FAULTY})
    result = run_process("check", cwd=tmp_path, env=os.environ | {"LC_ALL": "C", "PYTHONIOENCODING": "ascii"})
    assert (result.status, result.err) == (1, "")
    assert "£灯😀" in result.out


def test_fmt(cli, tmp_path):
    write(tmp_path, {"a.dl": "A⊑B\r\n".encode("utf-16"), "b.ontule": "(defconcept a)\n"})
    assert (cli("fmt", "--check").status, cli("fmt", "--check", "--format", "json").json["changed"]) == (1, ["a.dl"])
    assert cli("fmt", "--diff").out.splitlines()[-2:] == ["-A⊑B", "+A ⊑ B"]
    assert (cli("fmt").status, cli("fmt", "--check").status) == (0, 0)
    assert (tmp_path / "a.dl").read_bytes() == "A ⊑ B\r\n".encode("utf-16")
