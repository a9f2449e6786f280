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


@pytest.mark.parametrize(("configuration", "script"), [(MINIMAL, "basics")], ids=lambda value: Path(value).stem)
def test_neovim(tmp_path, configuration, script):
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    environment = os.environ | {
        f"XDG_{kind}_HOME": str(tmp_path / kind) for kind in ("CONFIG", "DATA", "STATE", "CACHE")
    }
    environment["PATH"] = sysconfig.get_path("scripts") + os.pathsep + environment["PATH"]
    environment |= {"LUA_PATH": f"{SCRIPTS}/?.lua;;", "ONTOLENS_PLUGIN": str(ROOT / "neovim")}
    nvim = shutil.which("nvim", path=environment["PATH"])
    command = [nvim, "--headless", "-n", "-i", "NONE", "-u", configuration, "-l", SCRIPTS / f"{script}.lua"]
    done = subprocess.run(command, cwd=tmp_path / "examples", env=environment, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    assert done.stderr.rstrip().endswith("passed")
