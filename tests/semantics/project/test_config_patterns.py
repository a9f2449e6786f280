"""A pattern that is written as a path works, or is named."""

from pathlib import Path

import pytest

from ontolens.semantics import load, load_all
from support import write

FILES = {"a.dl": "A <= B\n", "old/notes/b.dl": "C <= D\n", "sub/old/c.dl": "E <= F\n"}


def project(tmp_path, config, files=FILES):
    root = tmp_path / "kb"
    return write(root, {"ontolens.toml": config.replace("ROOT", str(root)), **files})


def names(loaded):
    return sorted(Path(file).name for file in loaded.files)


@pytest.mark.parametrize(
    "pattern",
    [
        *("'./old'", "'./old/'", "'./old/**'", "'old//notes'", "'sub/../old'", "'../kb/old'", "'ROOT/old'", "'/old'"),
        *(r"'.\old'", r"'old\notes'", r"'old\notes\*.dl'", r"'old\notes\'", r'"old\\notes"', r'"old\notes"'),
        r"'*.dl', '!./a.dl', '!sub\old\c.dl'",
    ],
)
def test_exclude_takes_a_path(tmp_path, pattern):
    loaded = load(project(tmp_path, f"exclude = [{pattern}]"))
    assert names(loaded) == ["a.dl", "c.dl"] and not loaded.notes


def test_the_other_keys_take_paths(tmp_path):
    config = "isolated = ['.\\old']\nontologies = ['v\\x.ttl']\n[files]\n'./d.txt' = 'dl'\n"
    root = project(tmp_path, config, FILES | {"d.txt": "G <= H", "v/x.ttl": ""})
    assert sorted(map(names, load_all(root))) == [["a.dl", "c.dl", "d.txt", "x.ttl"], ["b.dl"]]


def test_an_escape_is_still_an_escape(tmp_path):
    root = project(tmp_path, r"exclude = ['\#1.dl', 'x\[1\].dl']", {"a.dl": "", "#1.dl": "", "x[1].dl": ""})
    assert names(load(root)) == ["a.dl"]


@pytest.mark.parametrize("pattern", ["../other", "/elsewhere/kb/old", r"Q:\kb\old", "", "#old", "*.{dl,etalog}"])
def test_a_pattern_that_cannot_match_is_named(cli, tmp_path, pattern):
    root = project(tmp_path, f"\nexclude = ['{pattern}']")
    for command in (["check"], ["fmt", "--check"], ["classify"]):
        run = cli(*command, root)
        assert run.status == 0 and f"ontolens.toml:2: `{pattern}` matches nothing" in run.err


def test_a_backslash_that_toml_refuses_is_explained(cli, tmp_path):
    assert "write paths with `/`" in cli("check", project(tmp_path, r'exclude = ["old\drafts"]')).err
