"""Which files form a knowledge base, and `ontolens.toml`."""

import os

import pytest

from ontolens.semantics import ConfigError, InputError, load, load_all
from support import write

DECLARES = "(subclass-of ££a ££entity)\n"
USES = "(instance £i ££a)\n"


@pytest.fixture(autouse=True)
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def groups(*paths, **options):
    return sorted([name.replace(os.sep, "/") for name in one.files] for one in load_all(paths, **options))


def test_a_folder_is_one_knowledge_base_and_named_files_are_another(tmp_path):
    write(tmp_path, {"x/a.ontule": DECLARES, "x/b.ontule": USES, "y/c.ontule": USES})
    assert groups(".") == [["x/a.ontule", "x/b.ontule"], ["y/c.ontule"]]
    assert groups("x/a.ontule", "y/c.ontule") == [["x/a.ontule", "y/c.ontule"]]
    assert groups("x", isolated=True) == [["x/a.ontule"], ["x/b.ontule"]]
    with pytest.raises(InputError, match="2 separate knowledge bases"):
        load(".")


def test_naming_one_file_of_a_project_loads_all_and_reports_on_that_one(tmp_path):
    config = 'exclude = ["old/**"]\nisolated = ["tasks/*.ontule"]\n[files]\n"*.dat" = "ontule"\n'
    files = {
        "x/a.dat": DECLARES + "(instance £j ££ghost)",
        "y/b.ontule": USES,
        "old/c.ontule": "",
        "tasks/d.ontule": "",
    }
    write(tmp_path, {"ontolens.toml": config, "inner/ontolens.toml": "", "inner/e.ontule": "", **files})
    assert groups(".") == [["inner/e.ontule"], ["tasks/d.ontule"], ["x/a.dat", "y/b.ontule"]]
    assert groups("y/b.ontule") == [["x/a.dat", "y/b.ontule"]]
    assert load("y/b.ontule").check() == []
    assert len(load("x/a.dat").check()) == 1


def test_walking_skips_hidden_and_ignored_files_and_link_loops(tmp_path):
    names = ["kb/a.ontule", "kb/.b.ontule", "kb/.old/c.ontule", "kb/out/d.ontule", "kb/e.gen.ontule", "f.ontule"]
    write(tmp_path, {".git/HEAD": "", ".gitignore": "out/\n*.gen.ontule\n", **dict.fromkeys(names, "")})
    (tmp_path / "kb/loop").symlink_to(tmp_path / "kb")
    (tmp_path / "kb/up").symlink_to(tmp_path)
    (tmp_path / "kb/self").symlink_to(tmp_path / "kb/self")
    (tmp_path / "kb/same.ontule").symlink_to(tmp_path / "kb/a.ontule")
    assert groups("kb") == [["kb/a.ontule"]]
    assert groups("kb/out") == [["kb/out/d.ontule"]]


def test_another_extension_is_recognised_by_content(tmp_path):
    write(tmp_path, {"a.dat": DECLARES, "notes.txt": "Dear Ada,\nnothing here."})
    assert load("a.dat").check() == []
    with pytest.raises(InputError, match=r"notes\.txt: .*--notation"):
        load("notes.txt")
    assert {d.rule for d in load("notes.txt", notation="ontule").check()} == {"syntax-error"}


def test_rule_levels(tmp_path):
    config = '[rules]\nundefined-name = "info"\nisolated-node = "off"'
    write(tmp_path, {"ontolens.toml": config, "a.ontule": USES + "(defconcept ££b)"})
    assert [(d.rule, d.severity) for d in load().check()] == [("undefined-name", "info")]
    assert [d.rule for d in load().check(select=["isolated-node"])] == ["isolated-node"]


@pytest.mark.parametrize(
    ("config", "says"),
    [
        ('\nexlude = ["a"]', ":2: unknown key `exlude`; did you mean `exclude`?"),
        ('exclude = "a"', ':1: `exclude` must be a list of strings: write ["a"]'),
        ('[rules]\n\nundefined-nam = "off"', ":3: unknown rule `undefined-nam`; did you mean `undefined-name`?"),
        ('[rules]\nwrong-kind = "warn"', ":2: unknown level `warn`; did you mean `warning`?"),
        ("[rules]\nwrong-kind = false", ":2: unknown level `False`; expected"),
        ('[files]\n"*.dat" = "ontul"', ":2: unknown notation `ontul`; did you mean `ontule`?"),
        ("[limit]\nseconds = 1", ":1: unknown key `limit`; did you mean `limits`?"),
        ("chase-depth = 3", ":1: `chase-depth` belongs under [limits]"),
        ("[limits]\nseconds = 1\nchase-depth = 0", ":3: `chase-depth` must be a whole number above 0"),
        ('[path]\nforbid = ["domain &r domian-of"]', ":2: unknown arc `domian-of`; did you mean `domain-of`?"),
        ("\n\nexclude = [“a”]", ":3: not valid TOML: curly quotes"),
        ("[rules", ":1: not valid TOML"),
    ],
)
def test_a_wrong_configuration_gets_its_line_and_a_suggestion(tmp_path, config, says):
    write(tmp_path, {"ontolens.toml": config, "a.ontule": ""})
    with pytest.raises(ConfigError) as error:
        load()
    assert str(error.value).startswith("ontolens.toml" + says)


def test_the_file_size_limit_is_named(tmp_path):
    write(tmp_path, {"ontolens.toml": '[limits]\nfile-size = "1 KiB"', "a.ontule": DECLARES * 100})
    with pytest.raises(InputError, match=r"a\.ontule: is larger than 1,024 bytes; .*`file-size`"):
        load()
