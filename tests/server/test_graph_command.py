import re
import subprocess
from xml.etree import ElementTree

import pytest

from ontolens.semantics.answers.drawing.dot import to_dot
from ontolens.semantics.answers.drawing.mermaid import to_mermaid
from ontolens.semantics.logic.axioms import Annotation
from support import EXAMPLES, kb, write
from support.konclude import program
from support.odd_names import ODD_NAMES, odd_drawing, shown

BASES = sorted([*(p for p in EXAMPLES.iterdir() if p.is_dir() and p.name != "nets"), *EXAMPLES.glob("nets/*.pnet")])
CHAIN = "(B ⊑ A) (C ⊑ B) (D ⊑ C) (E ⊑ D) (F ⊑ E) (Sibling ⊑ B) (Apart ⊑ Other)"


def rendered(dot):
    """The texts in Graphviz's picture."""
    done = subprocess.run([program("dot"), "-Tsvg"], input=dot.encode(), capture_output=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, b"")
    return [text.text for text in ElementTree.fromstring(done.stdout).iter("{http://www.w3.org/2000/svg}text")]


def labels(run):
    return {node["label"] for node in run.json["nodes"]}


@pytest.mark.parametrize("base", BASES, ids=lambda path: path.name)
def test_graphviz_renders_every_example(cli, base):
    names = labels(cli("graph", base, "--format", "json"))
    assert names
    assert names <= set(rendered(cli("graph", base).out))


def test_odd_names_stay_text_in_dot():
    drawing = odd_drawing()
    assert sorted(rendered(to_dot(drawing))) == sorted(map(shown, [drawing.title, *ODD_NAMES * 3]))


def test_odd_names_stay_text_in_mermaid():
    quoted = re.findall(r'"([^"]*)"', to_mermaid(odd_drawing()))
    assert all(re.fullmatch(r"([a-zA-Z0-9 -]|#\d+;)+", text) for text in quoted)
    decoded = [re.sub(r"#(\d+);", lambda code: chr(int(code[1])), text) for text in quoted]
    assert sorted(decoded) == sorted(map(shown, ODD_NAMES * 3))


@pytest.mark.parametrize("option", ["--to=dot", "--to=mermaid", "--to=html", "--format=json"])
def test_control_characters_in_a_file_do_not_reach_the_terminal(cli, tmp_path, option):
    write(tmp_path, {"a.etalog": 'Human hasName "red\x1b[31m\x9b".'})
    out = cli("graph", option).out
    assert "31m" in out
    assert not re.search("[\x1b\x9b]", out)


def test_spaces_nest(cli):
    net = EXAMPLES / "nets/08-alternating.pnet"
    for to, pattern in (("mermaid", r'^( +)subgraph \w+\["(\w+)"'), ("dot", r'^( +)  graph \[label="(S\w)"')):
        assert re.findall(pattern, cli("graph", net, "--to", to).out, re.M) == [
            ("  ", "SA"),
            ("    ", "S1"),
            ("      ", "S2"),
        ]


def test_around_a_concept(cli, tmp_path):
    write(tmp_path, {"a.dl": CHAIN})
    near = cli("graph", "--around", "c", "--format", "json")
    assert labels(near) == {"A", "B", "C", "D"}
    assert [node["label"] for node in near.json["nodes"] if node["focus"]] == ["C"]
    assert labels(cli("graph", "--around", "C", "--depth", 2, "--format", "json")) == {*"ABCDE", "Sibling"}


def test_around_keeps_every_neighbour(cli, tmp_path):
    write(tmp_path, {"a.dl": "".join(f"(C{n} ⊑ Hub)\n" for n in range(100))})
    assert len(labels(cli("graph", "--around", "Hub", "--format", "json"))) == 101


def test_around_in_a_net_and_in_facts(cli):
    net = EXAMPLES / "nets/05-every-and-some.pnet"
    assert labels(cli("graph", net, "--around", "Polly", "--format", "json")) == {"Polly", "PARROTS"}
    assert {"p", "x", "m", "g"} <= labels(cli("graph", net, "--around", "S1", "--format", "json"))
    near = labels(cli("graph", EXAMPLES / "football", "--around", "?tackle_1", "--format", "json"))
    assert near == {"?tackle_1", "?human_1"}


def test_etalog_shows_its_facts_unless_asked_for_the_ontology(cli):
    assert '"Brandt"' in labels(cli("graph", EXAMPLES / "football", "--format", "json"))
    nodes = cli("graph", EXAMPLES / "football", "--show", "ontology", "--format", "json").json["nodes"]
    assert "concept" in {node["kind"] for node in nodes}


def test_an_opaque_id_is_shown_by_its_label():
    base = kb(dl="(HP_0001250 ⊑ Finding)")
    statement = next(base._store.statements())
    notes = [Annotation(statement, key, "label", "Seizure") for key in ("££hp_0001250", "££finding")]
    base._store.axioms.update([], notes)
    nodes = base.graph().to_json()["nodes"]
    assert {(node["label"], node["detail"]) for node in nodes} == {("Seizure", "HP_0001250"), ("Finding", "")}
    assert kb(dl="").diff(base).labels == {"HP_0001250": "Seizure"}


@pytest.mark.parametrize(
    ("name", "start"), [("g.gv", "digraph"), ("g.mmd", "flowchart"), ("g.HTML", "<!doctype"), ("g.json", '{"title"')]
)
def test_the_extension_gives_the_format(cli, tmp_path, name, start):
    run = cli("graph", EXAMPLES / "clinic", "-o", name)
    assert (run.status, run.out) == (0, "")
    assert (tmp_path / name).read_text(encoding="utf-8").startswith(start)
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_the_page_refers_to_nothing_outside(cli):
    page = cli("graph", EXAMPLES / "clinic", "--to", "html").out
    assert "default-src 'none'" in page
    assert not re.search(r"https?:|src=|href=|@import|unsafe-inline", page)


def test_too_much_suggests_around(cli, tmp_path):
    write(tmp_path, {"a.dl": "".join(f"(C{n + 1} ⊑ C{n // 2})\n" for n in range(3000))})
    run = cli("graph", "-o", "g.html")
    assert run.status == 2
    assert "3,001 nodes" in run.err and "--around" in run.err
    assert not (tmp_path / "g.html").exists()
    assert "--around" in cli("graph", "--to", "mermaid").err
    assert cli("graph", "--around", "C9", "-o", "g.html").status == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["-o", "./a.dl"], "is one of the input files"),
        (["-o", "."], "is a folder"),
        (["-o", "nowhere/g.dot"], "there is no folder nowhere"),
        (["-o", "g.svg"], "dot -Tsvg"),
        (["--around", "Siblin"], "did you mean `Sibling`"),
        (["--depth", "2"], "needs `--around"),
        (["--around", "A", "--depth", "0"], "1 or more"),
        (["--to", "dot", "--format", "json"], "either"),
    ],
)
def test_bad_arguments(cli, tmp_path, arguments, message):
    write(tmp_path, {"a.dl": CHAIN})
    run = cli("graph", *arguments)
    assert (run.status, run.out) == (2, "")
    assert message in run.err
    assert (tmp_path / "a.dl").read_text(encoding="utf-8") == CHAIN


def test_a_faulty_statement_is_noted(cli, tmp_path):
    write(tmp_path, {"a.dl": "(B ⊑ A)\n(C ⊑ [AND"})
    run = cli("graph", "--format", "json")
    assert (run.status, run.json["complete"]) == (0, False)
    assert "ontolens check" in run.err
