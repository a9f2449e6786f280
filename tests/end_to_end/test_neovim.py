"""Real Neovim, headless. The scripts are in `neovim/` beside this file."""

import os
import shutil
import subprocess
import sysconfig
import tarfile
from functools import cache
from pathlib import Path

import pytest

from support import EXAMPLES, ROOT, corpus

SCRIPTS = Path(__file__).with_name("neovim")
MINIMAL = ROOT / "neovim/minimal.lua"
PLUGIN = SCRIPTS / "plugin_init.lua"
HOW_TO_INSTALL = {"0.11": "it comes with the `dev` extra", "0.12": "put it on PATH, or run `.ci/install-neovim`"}
WITH_PLUGIN = (
    "basics subsumption path reasoning bad_input completion dimming lenses highlighting health owl owl_filetypes"
)
CASES = [(MINIMAL, "basics"), (MINIMAL, "fallback"), *((PLUGIN, script) for script in WITH_PLUGIN.split())]


@cache
def find_neovim(version):
    for folder in (sysconfig.get_path("scripts"), ROOT / f".tools/neovim-{version}", None):
        nvim = shutil.which("nvim", path=folder)
        if nvim and subprocess.check_output([nvim, "--version"], text=True).startswith(f"NVIM v{version}."):
            return nvim
    return None


@pytest.fixture(params=HOW_TO_INSTALL)
def nvim(request):
    if not (found := find_neovim(request.param)):
        reason = f"Neovim {request.param} is not installed; {HOW_TO_INSTALL[request.param]}"
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)
    return found


@pytest.mark.parametrize(("configuration", "script"), CASES, ids=lambda value: Path(value).stem)
def test_neovim(tmp_path, nvim, configuration, script):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    shutil.copytree(SCRIPTS.with_name("ontologies"), tmp_path / "examples/ontologies")
    run_script(tmp_path, nvim, configuration, script)


@pytest.mark.parametrize("name", ["cl", "pato"])
def test_a_typo_in_a_real_ontology_is_underlined_and_fixed(tmp_path, nvim, name):
    with tarfile.open(corpus(f"ontologies/{name}.tar.xz")) as archive:
        archive.extractall(tmp_path / "examples", filter="data")
    run_script(tmp_path, nvim, PLUGIN, f"real_{name}")


def run_script(tmp_path, nvim, configuration, script):
    # A copy, because `:helptags` writes into it.
    plugin = shutil.copytree(ROOT / "neovim", tmp_path / "plugin")
    environment = os.environ | {
        f"XDG_{kind}_HOME": str(tmp_path / kind) for kind in ("CONFIG", "DATA", "STATE", "CACHE")
    }
    environment["PATH"] = sysconfig.get_path("scripts") + os.pathsep + environment["PATH"]
    environment |= {"LUA_PATH": f"{SCRIPTS}/?.lua;;", "ONTOLENS_PLUGIN": str(plugin)}
    command = [nvim, "--headless", "-n", "-i", "NONE", "-u", configuration, "-l", SCRIPTS / f"{script}.lua"]
    done = subprocess.run(command, cwd=tmp_path / "examples", env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    assert done.stderr.rstrip().endswith("passed")


def test_the_minimal_configuration_is_three_lines_and_is_in_the_manual():
    lines = [line for line in MINIMAL.read_text(encoding="utf-8").splitlines() if not line.startswith("--")]
    assert len(lines) == 3
    assert "\n".join(lines) in (ROOT / "docs/neovim.md").read_text(encoding="utf-8")
