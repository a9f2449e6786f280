"""Real Neovim, headless. The scripts are in `neovim/` beside this file."""

import os
import shutil
import subprocess
import sysconfig
from pathlib import Path

import pytest

from support import EXAMPLES, ROOT

SCRIPTS = Path(__file__).with_name("neovim")
MINIMAL = ROOT / "neovim/minimal.lua"
PLUGIN = SCRIPTS / "plugin_init.lua"
WITH_PLUGIN = "basics subsumption path reasoning bad_input completion dimming lenses highlighting health"
CASES = [(MINIMAL, "basics"), (MINIMAL, "fallback"), *((PLUGIN, script) for script in WITH_PLUGIN.split())]


@pytest.mark.parametrize(("configuration", "script"), CASES, ids=lambda value: Path(value).stem)
def test_neovim(tmp_path, configuration, script):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    # A copy, because `:helptags` writes into it.
    plugin = shutil.copytree(ROOT / "neovim", tmp_path / "plugin")
    environment = os.environ | {
        f"XDG_{kind}_HOME": str(tmp_path / kind) for kind in ("CONFIG", "DATA", "STATE", "CACHE")
    }
    environment["PATH"] = sysconfig.get_path("scripts") + os.pathsep + environment["PATH"]
    environment |= {"LUA_PATH": f"{SCRIPTS}/?.lua;;", "ONTOLENS_PLUGIN": str(plugin)}
    nvim = shutil.which("nvim", path=environment["PATH"])
    command = [nvim, "--headless", "-n", "-i", "NONE", "-u", configuration, "-l", SCRIPTS / f"{script}.lua"]
    done = subprocess.run(command, cwd=tmp_path / "examples", env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    assert done.stderr.rstrip().endswith("passed")


def test_the_minimal_configuration_is_three_lines_and_is_in_the_manual():
    lines = [line for line in MINIMAL.read_text(encoding="utf-8").splitlines() if not line.startswith("--")]
    assert len(lines) == 3
    assert "\n".join(lines) in (ROOT / "docs/neovim.md").read_text(encoding="utf-8")
