from support import EXAMPLES, write

HOME = EXAMPLES / "smart-home"


def test_json(cli):
    result = cli("path", "wall", "opening", HOME, "--avoid", "structure", "--format", "json")
    assert result.status == 0
    expected = [["££wall", "domain-of", "&has-opening", "range", "££opening"]]
    assert result.json.items() >= {"cost": 2, "fallback": False, "complete": True, "paths": expected}.items()


def test_text_gives_each_step_with_its_statement(cli):
    lines = cli("path", "heater,wall", "command", "--via", "obeys", HOME, "--max", "1").out.splitlines()
    assert lines[0] == "1 path of cost 2"
    assert lines[-1].split()[:2] == ["range", "££command"]
    assert "concepts.ontule:" in lines[-1]


def test_opaque_ids_come_with_their_labels(cli, tmp_path):
    terms = "[Term]\nid: X:0001\nname: organ\n\n[Term]\nid: X:0002\nname: heart\nis_a: X:0001\n"
    write(tmp_path, {"a.obo": terms})
    lines = cli("path", "heart", "organ", "a.obo").out.splitlines()
    assert [line.split()[:3] for line in lines[2:]] == [["X_0002", "(heart)"], ["subclass-of", "X_0001", "(organ)"]]
    labels = cli("path", "heart", "organ", "a.obo", "--format", "json").json["labels"]
    assert labels == {"X_0001": "organ", "X_0002": "heart"}


def test_no_path_and_unknown_nodes(cli):
    none = cli("path", "galley", "wall", HOME, "--avoid", "kitchen,is-in-1")
    assert (none.status, "to be avoided" in none.out) == (1, True)
    unknown = cli("path", "wal", "door", HOME)
    assert (unknown.status, "did you mean `££wall`" in unknown.err) == (2, True)


def test_batch_answers_each_line(cli, tmp_path):
    write(tmp_path, {"asked.txt": "lamp device\r\nlamp\r\n\r\nlamp ghost\r\nlamp entity\r\n"})
    result = cli("path", "--batch", "asked.txt", HOME)
    assert result.status == 0
    assert [(line.get("cost"), "error" in line) for line in result.json_lines][:3] == [
        (0, False),
        (None, True),
        (None, True),
    ]
    assert result.json_lines[3]["fallback"]


def test_heuristics_are_configuration(cli, tmp_path):
    write(tmp_path, {"a.ontule": "(subclass-of ££a ££top)(subclass-of ££b ££top)"})
    assert cli("path", "a", "b").status == 0
    write(tmp_path, {"ontolens.toml": '[path]\nforbid = ["subclass-of * has-subclass"]'})
    assert "rule a" in cli("path", "a", "b").out


def test_a_batch_from_closed_standard_input(cli, monkeypatch):
    monkeypatch.setattr("sys.stdin", None)
    result = cli("path", "--batch", "-", HOME)
    assert (result.status, result.err) == (2, "error: cannot read standard input: it is closed\n")
