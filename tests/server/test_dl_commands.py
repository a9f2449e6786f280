import pytest

from ontolens.semantics.base.budget import Budget
from ontolens.server.ide.completion import complete
from ontolens.server.ide.hover import hover
from support import EXAMPLES, write
from support.cursor import at_cursor

CLINIC = EXAMPLES / "clinic"
TEXT = (CLINIC / "clinic.dl").read_text(encoding="utf-8")


def test_ask(cli):
    yes = cli("ask", "ines -> Vet", CLINIC, "--format", "json")
    assert (yes.status, yes.json["entailed"], yes.json["complete"]) == (0, True, True)
    assert [set(source) for source in yes.json["because"]] == [{"file", "line", "text"}] * 2
    assert "clinic.dl:8: (Surgeon" in cli("ask", "ines -> Vet", CLINIC, "--explain").out
    no = cli("ask", "Owner <= CatLovr", CLINIC)
    assert (no.status, no.out.startswith("no: "), "did you mean `CatLover`" in no.err) == (1, True, True)
    assert cli("ask", "Owner <=", CLINIC).status == 2


def test_a_no_that_is_incomplete_is_not_a_no(cli, tmp_path):
    write(tmp_path, {"a.dl": "A ⊑ [AND B", "asked": "A ⊑ B\n[AND A B] ⊑ B\nA ⊑\n"})
    result = cli("ask", "A ⊑ B")
    assert (result.status, result.out.startswith("unknown")) == (2, True)
    answers = cli("ask", "--batch", "asked").json_lines
    assert [(a.get("entailed"), a["complete"]) for a in answers] == [(False, False), (True, True), (None, False)]


def test_classify_normalize_and_instances(cli):
    taxonomy = cli("classify", CLINIC, "--format", "json").json
    assert taxonomy["concepts"]["CatLover"] == {"parents": ["Owner"], "equivalents": []}
    assert taxonomy["individuals"]["miso"] == ["Cat", "SurgicalCase"]
    assert "   │  └─ CatLover  {noor}" in cli("classify", CLINIC).out.splitlines()
    assert cli("normalize", "Owner", CLINIC, "--format", "json").json["normal_form"] == "[AND Person [EXISTS 1 :Pet]]"
    assert "4. combine EXISTS" in cli("normalize", "[AND Owner CatLover]", CLINIC, "--steps").out
    assert cli("instances", "Person", CLINIC, "--format", "json").json["instances"] == ["ines", "noor"]
    assert cli("instances", "Dog", CLINIC).status == 1


@pytest.mark.parametrize(
    ("old", "new", "parts"),
    [
        (
            "(Owner ≐",
            "(Ow$0ner ≐",
            ["parents: `Person`", "children: *inferred* `CatLover`", "`noor`", "[AND Person [EXI"],
        ),
        ("[AND Person [EXISTS 2", "[A$0ND Person [EXISTS 2", ["same as: *inferred* `CatLover`", "`Owner`"]),
        ("(CatLover ≐", "(Cat$0Lover ≐", ["parents: `Person`; *inferred* `Owner`"]),
        ("[EXISTS 2 :Pet]", "$0[EXISTS 2 :Pet]", ["children: *inferred* `CatLover`"]),
        ("(miso → [AND", "(mi$0so → [AND", ["*inferred* `Cat`, `SurgicalCase`"]),
        ("(ines → Vet)", "(ines $0→ Vet)", ["Entailed", "`Surgeon ≐", "from 1, 2"]),
        ("(Owner ⊑ Cat", "(Owner $0⊑ Cat", ["Not entailed", "`[EXISTS 2 :Pet]`"]),
    ],
)
def test_hover(old, new, parts):
    shown = hover(*at_cursor(dl=TEXT.replace(old, new)), Budget()).markdown
    assert [part for part in parts if part not in shown] == []


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("X ⊑ [AND surg$0", "Surgeon"),
        ("X ⊑ [ALL :p$0", "Pet"),
        ("X ⊑ [ALL p$0", ":Pet"),
        ("X ⊑ [FILLS :Pet m$0]", "miso"),
        ("X \\sq$0", "⊑"),
    ],
)
def test_completion(text, first):
    found = complete(*at_cursor(dl=TEXT + text))
    assert [*(name.label for name in found.names), *(snippet.body for snippet in found.snippets)][0] == first
