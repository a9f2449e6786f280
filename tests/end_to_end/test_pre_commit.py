"""The hooks, run by pre-commit itself. They use the installed command, so that no test waits for an installation."""

import json
import os
import shutil
import subprocess
import sys
import sysconfig

import pytest

from support import ROOT, write

LAMP = "(subclass-of ££lamp ££entity)\n"

pytestmark = pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")


def test_the_hooks_format_the_staged_files_and_check_whole_knowledge_bases(tmp_path):
    environment = {key: value for key, value in os.environ.items() if not key.startswith("GIT_")} | {
        "PATH": sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"],
        "PRE_COMMIT_HOME": str(tmp_path / "cache"),
        "GIT_CONFIG_GLOBAL": os.devnull,
    }

    def run(folder, *command, check=True):
        return subprocess.run(command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", check=check)

    def commit(folder):
        run(folder, "git", "init")
        run(folder, "git", "add", ".")
        run(folder, "git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-m", "Add")
        return run(folder, "git", "rev-parse", "HEAD").stdout.strip()

    def hooks_on(files):
        run(write(project, files), "git", "add", ".")
        return run(project, sys.executable, "-m", "pre_commit", "run", check=False)

    source = write(tmp_path / "source", {".pre-commit-hooks.yaml": (ROOT / ".pre-commit-hooks.yaml").read_bytes()})
    hooks = [{"id": name, "language": "system"} for name in ("ontolens-fmt", "ontolens-check")]
    config = json.dumps({"repos": [{"repo": str(source), "rev": commit(source), "hooks": hooks}]})
    files = {".pre-commit-config.yaml": config, "ontolens.toml": 'exclude = ["old"]', "lamp.ontule": LAMP}
    project = write(tmp_path / "project", files)
    commit(project)

    messy = "(instance   £a   ££lamp)\n"
    assert hooks_on({"my flat.ontule": messy, "old/kept.ontule": messy}).returncode == 1
    assert (project / "my flat.ontule").read_text(encoding="utf-8") == "(instance £a ££lamp)\n"
    assert (project / "old/kept.ontule").read_text(encoding="utf-8") == messy
    done = hooks_on({})
    assert (done.returncode, done.stdout.count("Passed")) == (0, 2)

    commit(project)
    done = hooks_on({"lamp.ontule": LAMP.replace("lamp", "light")})
    assert done.returncode == 1 and "my flat.ontule:1:14" in done.stdout
