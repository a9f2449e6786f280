import pytest

from ontolens.grammars.syntax import replaced
from ontolens.semantics.base.budget import Budget
from ontolens.server.ide.completion import complete
from ontolens.server.ide.hover import hover
from ontolens.server.ide.rules import refactorings
from support import EXAMPLES, write
from support.cursor import at_cursor

FOOTBALL = EXAMPLES / "football"
ONTOLOGY = (FOOTBALL / "football.ontule").read_text(encoding="utf-8")


def test_chase(cli, tmp_path):
    write(tmp_path, {"a.etalog": 'Selling #1 hasNote "x".\nSelling ?s -> ?s hasPrice (Money).'})
    assert cli("chase").out == 'Selling #1 hasNote "x" hasPrice (Money #1).\n'
    new = cli("chase", "--new", "--format", "json")
    facts = [["?money_1", "isA", "Money"], ["?selling_1", "hasPrice", "?money_1"]]
    assert (new.status, new.json["complete"], new.json["created"], new.json["facts"]) == (0, True, ["?money_1"], facts)
    assert [line.split("  ")[-1] for line in cli("chase", "--explain", "Money #1").out.splitlines()] == [
        "a.etalog:2",
        "a.etalog:1",
    ]
    assert cli("chase", "--explain", "Money ?selling_1").status == 1


def test_a_stopped_chase_could_not_finish(cli, tmp_path):
    write(tmp_path, {"a.etalog": "Rule Up: Human ?x -> ?x hasMother (Human).\nHuman Ada."})
    result = cli("chase")
    assert (result.status, result.out.startswith("// This is incomplete"), "rule `Up`" in result.err) == (2, True, True)
    assert cli("query", "Dog ?x").status == 2


def test_query(cli, tmp_path):
    result = cli("query", "Human ?who isRecipientOf (Pass)", FOOTBALL, "--format", "json")
    assert result.json.items() >= {"complete": True, "answers": [{"who": "?human_3"}]}.items()
    assert result.json["descriptions"] == {"?human_3": '(Human hasName "Lindqvist")'}
    assert cli("query", "Ball ?b hasAgent ?x", FOOTBALL).status == 1
    assert "did you mean `££Human`" in cli("query", "Humn ?x", FOOTBALL).err
    assert "3 answers" in cli("query", "--sparql", "SELECT ?x { ?x a :Human }", FOOTBALL).out
    write(tmp_path, {"asked": "Goal ?g\nGoal ?g ->\n"})
    assert [len(line.get("answers", ())) for line in cli("query", "--batch", "asked", FOOTBALL).json_lines] == [2, 0]


@pytest.mark.parametrize(
    ("text", "labels"),
    [
        ("Pass ?p $0", ["hasRecipient", "hasAgent", "hasObject", "isObjectOf"]),
        ("Human ?h, Goal hasAgent ?h, ?h $0", ["hasName", "isRecipientOf", "isAgentOf", "isObjectOf"]),
        ("Rule: Goal ?goal -> ?g$0", ["?goal"]),
        ("Goal hasBeneficiary ($0", ["FootballTeam"]),
    ],
)
def test_completion_fits_the_subject(text, labels):
    offered = [name.label for name in complete(*at_cursor(etalog=text, ontule=ONTOLOGY)).names]
    assert offered[: len(labels)] == labels
    assert "hasBeneficiary" not in offered


def test_hover_on_a_variable():
    shown = hover(*at_cursor(etalog="Pass ?p -> ?p hasObject (Ball ?b$0all isPartOf Kit)."), Budget()).markdown
    assert [
        part for part in ("existential", "`Ball`", "`?p hasObject ?ball`", "`?ball isPartOf Kit`") if part not in shown
    ] == []


@pytest.mark.parametrize(
    ("before", "title", "after"),
    [
        ("$0Cry hasAgent (Baby).", "Write in functional form", "Cry(?cry), hasAgent(?cry, ?baby), Baby(?baby)."),
        ("$0A(?x) -> r(?x, ?y), B(?y).", "Write in nested form", "A ?x -> ?x r (B ?y)."),
        ("Cry hasAgent (Ba$0by).", "Make Baby the head", "Baby isAgentOf (Cry)."),
        ("Cry hasAgent (Ba$0by).", "Name this ?baby", "Cry hasAgent (Baby ?baby)."),
        ("Cry hasAgent ?$0b, Baby ?b.", "Inline ?b", "Cry hasAgent (Baby)."),
    ],
)
def test_refactorings(before, title, after):
    file, offset = at_cursor(etalog=before)
    (fix,) = (fix for fix in refactorings(file, offset) if fix.title == title)
    assert replaced(file.text, [edit.change for edit in fix.edits]) == after
