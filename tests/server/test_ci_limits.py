"""Reports stay within what code hosts accept and can show."""

import gzip
import hashlib
import os
import re

import pytest

from ontolens.server.cli.formats import FOR_CI, sarif_limits
from support import ROOT, write

ERROR = "(instance £a ££missing)\n"
needs_links = pytest.mark.skipif(os.name == "nt", reason="links need a privilege")


def sarif(cli):
    done = cli("check", "--format", "sarif")
    run = done.json["runs"][0]
    notices = [notice["message"]["text"] for notice in run["invocations"][0]["toolExecutionNotifications"]]
    assert notices == done.err.splitlines()
    return done, run["results"], notices


def test_sarif_keeps_the_most_severe_25000_results(cli, tmp_path):
    settings = '[rules]\nundefined-name = "warning"\n'
    warnings = "".join(f"(instance £a{number} ££missing{number})\n" for number in range(25_002))
    write(tmp_path, {"ontolens.toml": settings, "a.ontule": warnings, "z.ontule": "(instance"})
    done, results, notices = sarif(cli)
    assert (done.status, len(results), results[-1]["level"]) == (1, 25_000, "error")
    assert notices == [
        "The SARIF log holds the 25,000 most severe of 25,003 findings, since GitHub accepts at most 25,000 results. "
        "Left out: 3 warnings. `--format json` gives them all."
    ]


def test_sarif_fits_the_upload_size(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(sarif_limits, "MOST_GZIPPED_BYTES", 30_000)
    names = (hashlib.sha256(str(number).encode()).hexdigest() for number in range(500))
    write(tmp_path, {"a.ontule": "".join(f"(instance £a ££x{name})\n" for name in names)})
    done, results, [notice] = sarif(cli)
    assert 20_000 < len(gzip.compress(done.out.encode())) < 30_000
    assert f"the {len(results)} most severe of 500" in notice
    assert f"0.03 MB after gzip. Left out: {500 - len(results)} errors." in notice


def test_a_sarif_result_has_far_fewer_than_1000_locations(cli, tmp_path):
    write(tmp_path, {"a.ontule": "".join(f"(subclass-of ££c{n} ££c{(n + 1) % 1200})\n" for n in range(1200))})
    _, results, notices = sarif(cli)
    assert max(len(result["locations"]) + len(result.get("relatedLocations", ())) for result in results) == 13
    assert notices == []


@needs_links
@pytest.mark.parametrize("output_format", FOR_CI)
@pytest.mark.parametrize("argument", ["link.ontule", "folder-link", "folder-link/real.ontule"])
def test_no_path_goes_through_a_link(cli, tmp_path, output_format, argument):
    write(tmp_path, {"kb/real.ontule": ERROR})
    (tmp_path / "folder-link").symlink_to("kb")
    (tmp_path / "link.ontule").symlink_to("folder-link/real.ontule")
    report = cli("check", "--format", output_format, argument).out
    assert set(re.findall(r"[\w/-]*(?:real|link)\.ontule", report)) == {"kb/real.ontule"}


@needs_links
def test_a_baseline_keeps_the_name_of_a_linked_file(cli, tmp_path):
    write(tmp_path, {"kb/real.ontule": ERROR})
    (tmp_path / "link.ontule").symlink_to("kb/real.ontule")
    cli("check", "--write-baseline", "baseline.json", "link.ontule")
    assert '"file": "link.ontule"' in (tmp_path / "baseline.json").read_text(encoding="utf-8")


def test_every_action_in_use_is_built_on_node_24():
    first_on_node_24 = {"actions/checkout": 5, "actions/setup-python": 6, "github/codeql-action/upload-sarif": 4}
    text = "".join((ROOT / name).read_text(encoding="utf-8") for name in ("action.yml", "docs/ci.md"))
    used = re.findall(r"uses: ([\w/-]+)@v(\d+)", text)
    assert {name for name, _ in used} == set(first_on_node_24)
    assert [name for name, version in used if int(version) < first_on_node_24[name]] == []
