"""The step of action.yml that runs the check, started as GitHub's runner starts it."""

import json
import os
import re
import shutil
import subprocess
import sysconfig

import pytest
import yaml

from support import ROOT, write

ACTION = yaml.safe_load((ROOT / "action.yml").read_text(encoding="utf-8"))
STEPS = {step["id"]: step for step in ACTION["runs"]["steps"]}
FAULTY = "(instance £a ££gone)\n"

needs_bash = pytest.mark.skipif(os.name == "nt" or not shutil.which("bash"), reason="needs a POSIX bash")


def check(folder, **inputs):
    values = {
        f"inputs.{name}": inputs.get(name.replace("-", "_"), i["default"]) for name, i in ACTION["inputs"].items()
    }
    values["steps.install.outputs.command"] = os.path.join(sysconfig.get_path("scripts"), "ontolens")
    variables = {key: values[text.strip("${ }")] for key, text in STEPS["check"]["env"].items()}
    command = ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", STEPS["check"]["run"]]
    return subprocess.run(command, cwd=folder, env=os.environ | variables, capture_output=True, encoding="utf-8")


def test_every_input_is_used_and_none_is_spliced_into_a_script():
    assert set(re.findall(r"inputs\.([\w-]+)", json.dumps(STEPS))) == set(ACTION["inputs"])
    assert not any("${{" in step.get("run", "") for step in STEPS.values())


@needs_bash
def test_findings_are_annotated_and_fail_the_step(tmp_path):
    done = check(write(tmp_path, {"a.ontule": FAULTY}))
    assert done.returncode == 1 and done.stdout.startswith("::error file=a.ontule,line=1,")
    assert check(tmp_path, ignore="undefined-name").returncode == 0
    assert check(tmp_path, select="syntax-error").returncode == 0


@needs_bash
def test_paths_are_taken_as_they_are_written(tmp_path):
    names = ["$(echo a); 'b'.ontule", "--fix.ontule"]
    write(tmp_path, dict.fromkeys([*names, "other.ontule"], FAULTY))
    done = check(tmp_path, paths="\n".join([*names, ""]), format="gitlab", output_file="my report.json")
    assert (done.returncode, done.stdout) == (1, "")
    assert {issue["location"]["path"] for issue in json.loads((tmp_path / "my report.json").read_bytes())} == set(names)


@needs_bash
def test_strict_and_baseline(cli, tmp_path):
    write(tmp_path, {"a.ontule": "(defconcept ££a)"})
    assert [check(tmp_path, strict=value).returncode for value in ("false", "true", "yes")] == [0, 1, 2]
    cli("check", "--write-baseline", "old faults.json")
    assert check(tmp_path, strict="true", baseline="old faults.json").returncode == 0
