"""What an install gets is what was tested."""

import tomllib
from importlib.metadata import version

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from support import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
REQUIRED = {canonicalize_name(one.name): one.specifier for one in map(Requirement, PROJECT["dependencies"])}
PINS = (line.partition("==") for line in (ROOT / "constraints.txt").read_text(encoding="utf-8").splitlines())
TESTED = {canonicalize_name(name): number for name, _, number in PINS if number}


@pytest.mark.parametrize("name", REQUIRED)
def test_each_dependency_allows_its_tested_version(name):
    assert TESTED[name] in REQUIRED[name]


@pytest.mark.parametrize("name", ["pygls", "lsprotocol"])
def test_the_protocol_libraries_are_pinned_to_the_tested_version(name):
    assert str(REQUIRED[name]) == f"=={TESTED[name]}" == f"=={version(name)}"
