import json
import re
import runpy
import tomllib

import pytest
from jsonschema import Draft7Validator

from ontolens.semantics.base.config import Config, Limits, PathSettings
from ontolens.semantics.base.errors import ConfigError
from ontolens.semantics.project.config_file import read_config
from support import ROOT, write

SCHEMA = json.loads((ROOT / "schema/ontolens.schema.json").read_bytes())
MANUAL = (ROOT / "docs/configuration.md").read_text(encoding="utf-8")

GOOD = [
    "",
    'limits.file-size = "1.5 MiB"',
    "limits = { file-size = 1000, nesting = 2000, seconds = 0.5 }",
    'path.only-from = { a = "b", c = ["d"] }',
    'path.forbid = ["domain &r domain-of", ["range", "&r", "range-of"]]',
    *re.findall(r"```toml\n(.*?)```", MANUAL, re.DOTALL),
]
BAD = [
    "exclud = []",
    'exclude = "old"',
    "ontologies = [1]",
    'files = { "*.dat" = "lisp" }',
    'rules.undefined-nam = "off"',
    'rules.undefined-name = "fatal"',
    "rules = []",
    'path.too-general = "a"',
    "path.only-from = { a = 1 }",
    "path.forbid = [1]",
    "limits.chase-depth = 0",
    "limits.chase-facts = true",
    "limits.nesting = 2001",
    "limits.seconds = 0",
    'limits.file-size = "large"',
    "nesting = 3",
    "encoding = 1251",
]


def test_the_schema_is_valid_and_up_to_date():
    Draft7Validator.check_schema(SCHEMA)
    assert runpy.run_path(str(ROOT / "schema/generate.py"))["schema"]() == SCHEMA, "run `python schema/generate.py`"


def test_the_schema_and_the_manual_have_every_key():
    top = SCHEMA["properties"]
    for keys, settings in (
        (top, Config),
        (top["path"]["properties"], PathSettings),
        (top["limits"]["properties"], Limits),
    ):
        assert set(keys) == {field.replace("_", "-") for field in settings._fields} - {"root", "notes"}
        assert [key for key in keys if not re.search(rf"`\[?{key}\]?`", MANUAL)] == []


@pytest.mark.parametrize("text", GOOD)
def test_both_the_schema_and_the_reader_accept(tmp_path, text):
    Draft7Validator(SCHEMA).validate(tomllib.loads(text))
    assert read_config(str(write(tmp_path, {"ontolens.toml": text}) / "ontolens.toml")).root == str(tmp_path)


@pytest.mark.parametrize("text", BAD)
def test_both_the_schema_and_the_reader_refuse(tmp_path, text):
    assert not Draft7Validator(SCHEMA).is_valid(tomllib.loads(text))
    with pytest.raises(ConfigError):
        read_config(str(write(tmp_path, {"ontolens.toml": text}) / "ontolens.toml"))
