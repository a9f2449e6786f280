"""Today's code opens the files of each release whole, and keeps that release's answers."""

import json
import tomllib
from fnmatch import fnmatch

import pytest
from compatibility import meaning
from compatibility.record import MEANINGS, checksums
from compatibility.releases import RELEASES, recorded
from compatibility.running import cli, copy_project

pytestmark = pytest.mark.parametrize("release", RELEASES, ids=lambda release: release.name)
each_meaning = pytest.mark.parametrize("name", MEANINGS)

# A later release may find more faults, but not these: they would mean that it misreads a file, a comment or a setting.
_MISREADINGS = (
    "file *",
    "finding syntax-error *",
    "finding garbled-text *",
    "finding unsupported-construct *",
    "finding failed-expectation *",
    "finding undefined-name *",
    "finding unused-suppression *",
    "finding redundant-subclass *",
    "finding * vendor/*",
)
# Answers that were wrong. Each has a row under "Upgrading" in docs/compatibility.md.
_CORRECTED = ("crews.dl: path Smack to Mast costs None",)  # It overlooked Etalog's `Wren hasMast Main`.


@pytest.fixture
def project(release, name, tmp_path):
    return copy_project(release / "project", tmp_path / "project", with_ontologies=MEANINGS[name])


def changes(released, present):
    lost = [f"lost: {line}" for line in released if line not in present and line not in _CORRECTED]
    new = [line for line in present if line not in released]
    return lost + [f"new: {line}" for line in new if any(fnmatch(line, pattern) for pattern in _MISREADINGS)]


def test_no_byte_has_changed(release):
    assert checksums(release / "project") == recorded(release, "checksums.txt")


def test_the_configuration_uses_every_key(release):
    def keys(table, prefix=""):
        for key, value in table.items():
            yield prefix + key
            yield from keys(value, f"{prefix}{key}.") if isinstance(value, dict) else ()

    used = list(keys(tomllib.loads((release / "project/ontolens.toml").read_text(encoding="utf-8"))))
    released = {line.split()[1] for line in recorded(release, "surface.txt") if line.startswith("toml ")}
    assert released
    assert [key for key in released if not any(fnmatch(one, key) for one in used)] == []


@each_meaning
def test_the_files_mean_what_they_meant(release, name, project):
    assert changes(recorded(release, name), meaning.collect(project)) == []


@each_meaning
def test_the_baseline_still_hides_its_findings(release, name, project, monkeypatch):
    accepted = {line for line in recorded(release, "meaning.txt") if line.startswith("finding ")}

    def shown(*options):
        status, out, errors = cli("check", "--format", "json", *options)
        assert status in (0, 1), errors
        line = "finding {rule} {severity} {file}:{line}:{column}"
        return accepted & {line.format(**found).replace("\\", "/") for found in json.loads(out)["diagnostics"]}

    monkeypatch.chdir(project)
    assert shown()
    assert shown("--baseline", "baseline.json") == set()


@pytest.mark.parametrize("name", ["meaning-without-ontologies.txt"])
@pytest.mark.parametrize(
    ("file", "old", "new", "noticed"),
    [
        ("harbour.ontule", b"Caf\xe9", b"Caf\xe8", "lost: crews.dl: subsumption ££Café <= ££Place"),
        ("sails.etalog", b"Sloop Wren", b"Sloop Wren )", "new: finding syntax-error *"),
        ("ontolens.toml", b"attic/**", b"other/**", "new: file attic/draft.ontule *"),
        ("ontolens.toml", b"drills/*.dl", b"other/*.dl", "lost: file drills/knots.dl *"),
        ("ontolens.toml", b"*.dat", b"*.other", "lost: file fleet.dat *"),
        ("ontolens.toml", b'subclass = "off"', b'subclass = "info"', "new: finding redundant-subclass *"),
        ("ontolens.toml", b"too-general =", b"# ", "lost: * path Café to Quay costs None"),
        ("ontolens.toml", b"only-from =", b"# ", "lost: * path Tug to Logbook costs None"),
        ("ontolens.toml", b"forbid =", b"# ", "lost: * path $Insurer to Vessel costs None"),
    ],
)
def test_a_misreading_would_be_noticed(release, name, project, file, old, new, noticed):
    (project / file).write_bytes((project / file).read_bytes().replace(old, new))
    found = changes(recorded(release, name), meaning.collect(project))
    assert any(fnmatch(line, noticed) for line in found), found
