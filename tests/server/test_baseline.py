import json
import shutil
from pathlib import Path

import pytest

from ontolens.semantics.lint.registry import RULES
from support import write

VERSION_1 = Path(__file__).parent / "data/baseline-1"
OLD = "(subclass-of ££lamp ££entity)\n(instance £a ££lmap)\n"


@pytest.fixture
def accepted(cli, tmp_path):
    """Writes the files and a baseline for them, and gives a way to check against it."""

    def accept(files):
        write(tmp_path, files)
        assert cli("check", "--write-baseline", "base.json").status == 0
        return lambda *arguments: cli("check", "--baseline", tmp_path / "base.json", "--format", "json", *arguments)

    return accept


def places(result):
    return [(found["rule"], found["line"]) for found in result.json["diagnostics"]]


def test_a_version_1_file_still_hides_its_findings(cli):
    result = cli("check", VERSION_1, "--baseline", VERSION_1 / "baseline.json", "--format", "concise")
    assert (result.status, result.out) == (0, "")
    assert result.err == "The baseline hid 5 findings, and has 0 stale entries.\n"


def test_every_rule_stays_hidden_after_moving_and_reformatting(cli, accepted, tmp_path):
    files = {f"{rule.name}/a.{kind}": text for rule in RULES.values() for kind, text in rule.example.items()}
    check = accepted(files)
    write(tmp_path, {name: "\r\n\r\n" + text.replace("\n", "\r\n") for name, text in files.items()})
    assert places(check()) == []
    cli("fmt")
    result = check("--strict")
    assert (result.status, places(result)) == (0, []) and "0 stale" in result.err


def test_layout_and_comments_within_a_statement_do_not_matter(accepted, tmp_path):
    check = accepted({"a.ontule": OLD})
    write(tmp_path, {"a.ontule": "( instance £a ; which lamp?\n\t££lmap )\n(subclass-of ££lamp ££entity)"})
    assert places(check()) == []


def test_reordering_that_moves_the_mark_to_another_statement(cli, accepted, tmp_path):
    lines = ["(subclass-of ££a ££entity)", "(subclass-of ££a ££b)", "(subclass-of ££b ££c)", "(subclass-of ££c ££a)"]
    check = accepted({"a.ontule": "\n".join(lines)})
    write(tmp_path, {"a.ontule": "\n".join(reversed(lines))})
    assert cli("check").status == 1
    assert places(check()) == []


def test_a_new_fault_and_a_second_copy_of_an_old_one_are_reported(accepted, tmp_path):
    check = accepted({"a.ontule": OLD})
    write(tmp_path, {"a.ontule": OLD + "(instance £b ££lmap)\n(instance £a ££lmap)\n"})
    result = check("--select", "undefined-name")
    assert (result.status, places(result)) == (1, [("undefined-name", 3), ("undefined-name", 4)])
    assert "hid 1 finding," in result.err


def test_it_works_from_another_folder_and_after_the_project_moves(cli, accepted, tmp_path, monkeypatch):
    check = accepted({"kb/a.ontule": OLD})
    monkeypatch.chdir(tmp_path / "kb")
    assert places(check()) == []
    shutil.copytree(tmp_path / "kb", tmp_path / "moved/kb")
    shutil.copy(tmp_path / "base.json", tmp_path / "moved")
    assert cli("check", "../moved", "--baseline", "../moved/base.json").status == 0
    assert check("../moved").status == 1


def test_stale_entries_are_those_that_were_looked_for_or_whose_file_is_gone(accepted, tmp_path):
    check = accepted({f"{name}/x.ontule": OLD for name in "abc"})
    assert "0 stale" in check("a").err and "0 stale" in check("--ignore", "undefined-name").err
    write(tmp_path, {"a/x.ontule": OLD.replace("lmap", "lamp")})
    (tmp_path / "b/x.ontule").unlink()
    result = check()
    assert result.status == 0 and "hid 1 finding, and has 2 stale entries" in result.err


def test_the_file_is_sorted_with_one_entry_a_line_and_no_line_numbers(accepted, tmp_path):
    accepted({"b/x.ontule": OLD, "a/x.ontule": OLD + "(instance £a ££lmap)"})
    first = (tmp_path / "base.json").read_bytes()
    entries = json.loads(first)["findings"]
    assert [(e["file"], e["count"]) for e in entries if e["rule"] == "undefined-name"] == [
        ("a/x.ontule", 2),
        ("b/x.ontule", 1),
    ]
    assert len(first.splitlines()) == len(entries) + 5
    accepted({"b/x.ontule": "\n\n" + OLD})
    assert (tmp_path / "base.json").read_bytes() == first


def test_fix_leaves_hidden_findings_alone(accepted, tmp_path):
    old = "(subclass-of ££lamp ££entity)\n(instance £a ££Lamp)\n"
    check = accepted({"a.ontule": old})
    write(tmp_path, {"a.ontule": old + "(instance £b ££LAMP)\n"})
    check("--fix")
    assert (tmp_path / "a.ontule").read_text(encoding="utf-8") == old + "(instance £b ££lamp)\n"


@pytest.mark.parametrize(
    ("content", "says"),
    [
        (None, "b.json: no such baseline"),
        ('{\n"version": 1,,', "b.json:2: the baseline is not valid JSON"),
        ("{\n<<<<<<< HEAD\n", "b.json:2: the baseline holds a merge conflict"),
        ('{"version": 2}', "b.json: is a version 2 baseline"),
        ("[]", "b.json: is not a baseline"),
        ('{"version": true, "findings": []}', "b.json: is not a baseline"),
        ('{"version": 1, "findings": [7]}', "b.json: entry 1 must be an object"),
        ('{"version": 1, "findings": [{"file": "a"}]}', "b.json: entry 1 needs a string for `rule`"),
        ('{"version": 1, "findings": [{"file": "", "rule": "", "fingerprint": "", "count": 0}]}', "b.json: entry 1"),
        ("9" * 5000, "b.json: is not a baseline"),
    ],
    ids=range(10),
)
def test_a_bad_baseline_gets_one_line(cli, tmp_path, content, says):
    write(tmp_path, {"a.ontule": OLD} | ({} if content is None else {"b.json": content}))
    result = cli("check", "--baseline", "b.json")
    assert (result.status, result.out, len(result.err.splitlines())) == (2, "", 1)
    assert result.err.startswith(f"error: {says}")


def test_writing_refuses_to_do_harm(cli, accepted, tmp_path):
    accepted({"a.ontule": OLD})
    before = (tmp_path / "base.json").read_bytes()
    assert "is not a baseline" in cli("check", "--write-baseline", "a.ontule").err
    assert (tmp_path / "a.ontule").read_bytes() == OLD.encode()
    assert "there is no folder missing" in cli("check", "--write-baseline", "missing/base.json").err
    write(tmp_path, {"a.ontule": bytes(range(256))})
    result = cli("check", "--write-baseline", "base.json")
    assert result.status == 2 and "base.json: was not written" in result.err
    assert (tmp_path / "base.json").read_bytes() == before
