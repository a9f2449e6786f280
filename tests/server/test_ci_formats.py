import json
import os
import re
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

import pytest
from jsonschema import Draft4Validator

from ontolens.semantics.lint.registry import RULES
from support import EXAMPLES, write

SARIF = Draft4Validator(json.loads((Path(__file__).parent / "data/sarif-2.1.0-rtm.5.json").read_bytes()))
FAULTY = "(subclass-of ££lamp ££entity)\n(instance £灯😀 ££lmap)\n"
COTTAGE = (EXAMPLES / "faults/cottage.ontule").read_bytes()
ODD_NAME = "<script>\"'&amp;%0A::error::]]>\x1b"
ODD_NAME_SHOWN = ODD_NAME.replace("\x1b", "\\x1b")
ODD_FILE = "a b,c#%0A&é.ontule" if os.name == "nt" else 'a b,c::d#%0A&<é>".ontule'
ODD = {ODD_FILE: f"(instance £a |££{ODD_NAME}|)\n"}
BINARY = bytes(range(256))


def sarif(cli, *arguments):
    log = cli("check", "--format", "sarif", *arguments).json
    SARIF.validate(log)
    return log["runs"][0]


def annotations(cli, *arguments):
    """Read as GitHub's runner reads them."""

    def unescaped(text, codes):
        for code in (*codes, "%0D", "%0A", "%25"):
            text = text.replace(code, unquote(code))
        return text

    found = []
    for line in cli("check", "--format", "github", *arguments).out.splitlines():
        command, properties, message = re.fullmatch(r"::(\w+) (.*?)::(.*)", line).groups()
        pairs = (pair.split("=", 1) for pair in properties.split(","))
        found.append((command, {key: unescaped(v, ("%3A", "%2C")) for key, v in pairs}, unescaped(message, ())))
    return found


def junit(cli):
    return ElementTree.fromstring(cli("check", "--format", "junit").out.encode())


def test_sarif_describes_the_rule_the_place_and_the_related_places(cli, tmp_path):
    write(tmp_path, {"a.ontule": COTTAGE})
    run = sarif(cli)
    rules = run["tool"]["driver"]["rules"]
    assert [rules[result["ruleIndex"]]["id"] for result in run["results"]] == [r["ruleId"] for r in run["results"]]
    assert [result["level"] for result in run["results"]] == ["error", "error", "error", "note", "error"]
    assert [note["physicalLocation"]["region"]["startLine"] for note in run["results"][1]["relatedLocations"]] == [
        8,
        10,
    ]
    assert run["invocations"][0]["executionSuccessful"]


def test_sarif_is_valid_for_every_rule(cli, tmp_path):
    for rule in RULES.values():
        names = {notation: "a.ttl" if notation == "turtle" else f"a.{notation}" for notation in rule.example}
        write(tmp_path / rule.name, {names[notation]: text for notation, text in rule.example.items()})
        write(tmp_path / rule.name, {"ontolens.toml": 'include = ["*.ofn", "*.ttl"]'})
    assert {result["ruleId"] for result in sarif(cli)["results"]} == set(RULES)


def test_a_sarif_fix_applies_by_code_points(cli, tmp_path):
    write(tmp_path, {"a.ontule": FAULTY})
    run = sarif(cli)
    (replacement,) = run["results"][0]["fixes"][0]["artifactChanges"][0]["replacements"]
    region, new = replacement["deletedRegion"], replacement["insertedContent"]["text"]
    line = FAULTY.splitlines()[region["startLine"] - 1]
    assert run["columnKind"] == "unicodeCodePoints"
    assert line[: region["startColumn"] - 1] + new + line[region["endColumn"] - 1 :] == "(instance £灯😀 ££lamp)"


def test_only_the_first_thousand_findings_get_guesses(cli, tmp_path):
    write(tmp_path, {"a.ontule": "".join(f"(instance £i{n} ££gone{n})\n" for n in range(1002))})
    results = cli("check", "--format", "sarif").json["runs"][0]["results"]
    assert ["fixes" in result for result in results] == [True] * 1000 + [False] * 2


def test_odd_names_stay_text_in_sarif(cli, tmp_path):
    write(tmp_path, ODD | {"z.ontule": "(instance £b |££[a](b){0}|)"})
    odd, link = sarif(cli)["results"]
    uri = odd["locations"][0]["physicalLocation"]["artifactLocation"]["uri"]
    assert re.fullmatch(r"[\w.%]+", uri, re.ASCII) and unquote(uri) == ODD_FILE
    assert ODD_NAME_SHOWN in odd["message"]["text"]
    assert r"\[a\](b){{0}}" in link["message"]["text"]


def test_odd_names_stay_text_in_github_annotations(cli, tmp_path):
    write(tmp_path, ODD)
    ((command, properties, message),) = annotations(cli)
    assert (command, properties["file"], properties["col"]) == ("error", ODD_FILE, "14")
    assert ODD_NAME_SHOWN in message


def test_odd_names_stay_text_in_gitlab_and_junit(cli, tmp_path):
    write(tmp_path, ODD)
    (issue,) = cli("check", "--format", "gitlab").json
    assert issue["location"]["path"] == ODD_FILE and ODD_NAME_SHOWN in issue["description"]
    (case,) = junit(cli).iter("testcase")
    assert case.get("file") == ODD_FILE
    assert ODD_NAME_SHOWN in case[0].get("message") and ODD_NAME_SHOWN in case[0].text


def test_file_names_with_line_breaks_or_stray_bytes(cli, tmp_path):
    name = "a\n::error::b\x01\udcff.ontule"
    try:
        write(tmp_path, {name: "(instance £a |££\uffff|)"})
    except (OSError, UnicodeError):
        pytest.skip("this file system has no such names")
    ((_, properties, _),) = annotations(cli)
    assert properties["file"].startswith("a\n::error::b")
    assert junit(cli).get("failures") == "1"
    assert "%0A%3A%3Aerror%3A%3Ab%01%FF" in json.dumps(sarif(cli)["results"][0]["locations"])


def test_github_gets_no_columns_for_several_lines(cli, tmp_path):
    write(tmp_path, {"a.ontule": "(subclass-of ££a ££entity)\n(subclass-of ££a\n  ££entity)\n"})
    ((command, properties, message),) = annotations(cli)
    assert command == "warning"
    assert properties == {"file": "a.ontule", "line": "2", "endLine": "3", "title": "ontolens (duplicate-declaration)"}
    assert message.splitlines()[1].startswith("a.ontule:1:1: note: ")


def test_fingerprints_are_unique_and_survive_moved_lines(cli, tmp_path):
    def fingerprints(text):
        write(tmp_path, {"a.ontule": text, "b.ontule": text})
        found = [issue["fingerprint"] for issue in cli("check", "--format", "gitlab").json]
        assert found == [result["partialFingerprints"]["ontolens/v1"] for result in sarif(cli)["results"]]
        return found

    before = fingerprints(FAULTY * 2)
    assert len(set(before)) == len(before) > 4
    assert fingerprints("; moved\n\n" + FAULTY.replace(" ", "  ") * 2) == before


def test_paths_start_at_the_top_of_the_repository(cli, tmp_path, monkeypatch):
    write(tmp_path, {"repository/.git/HEAD": "", "repository/kb/a.ontule": FAULTY, "outside.ontule": FAULTY})
    monkeypatch.chdir(tmp_path / "repository/kb")
    (issue,) = cli("check", "--format", "gitlab", tmp_path / "repository").json
    assert issue["location"] == {"path": "kb/a.ontule", "lines": {"begin": 2, "end": 2}}
    assert (issue["check_name"], issue["severity"]) == ("undefined-name", "major")
    assert annotations(cli)[0][1]["file"] == "kb/a.ontule"
    (outside,) = sarif(cli, "../../outside.ontule")["results"]
    uri = (tmp_path / "outside.ontule").as_uri()
    assert outside["locations"][0]["physicalLocation"]["artifactLocation"] == {"uri": uri}


def test_junit_counts_add_up_and_no_two_cases_share_a_name(cli, tmp_path):
    write(tmp_path, {"a.ontule": FAULTY, "b.ontule": "(subclass-of ££room ££entity)", "c.ontule": BINARY})
    root = junit(cli)
    counts = [[element.get(key) for key in ("name", "tests", "failures", "errors")] for element in (root, *root)]
    assert counts == [
        ["ontolens", "3", "1", "1"],
        ["a.ontule", "1", "1", "0"],
        ["b.ontule", "1", "0", "0"],
        ["c.ontule", "1", "0", "1"],
    ]
    missing = ElementTree.fromstring(cli("check", "--format", "junit", "x.dl", "y.dl").out.encode())
    assert len({case.get("name") for case in missing.iter("testcase")}) == 2


@pytest.mark.parametrize(
    ("name", "content", "line", "says"),
    [("a.ontule", BINARY, 1, "is a binary file"), ("ontolens.toml", "\nexclud = []", 2, "unknown key")],
    ids=["binary", "configuration"],
)
def test_a_file_that_cannot_be_read_is_in_every_report(cli, tmp_path, name, content, line, says):
    write(tmp_path, {name: content})
    (invocation,) = sarif(cli)["invocations"]
    (notification,) = invocation["toolExecutionNotifications"]
    assert not invocation["executionSuccessful"] and says in notification["message"]["text"]
    assert notification["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] == name
    ((_, properties, message),) = annotations(cli)
    assert (properties["file"], properties["line"]) == (name, str(line)) and says in message
    result = cli("check", "--format", "gitlab")
    assert result.status == 2 and says in result.err
    assert result.json[0]["location"] == {"path": name, "lines": {"begin": line, "end": line}}
    assert says in next(junit(cli).iter("error")).text


def test_a_clean_run_gives_empty_reports(cli, tmp_path):
    write(tmp_path, {"a.ontule": "(subclass-of ££room ££entity)"})
    assert sarif(cli)["results"] == annotations(cli) == cli("check", "--format", "gitlab").json == []
    assert cli("check", "--format", "junit").status == 0
