import pytest

from ontolens.grammars.syntax import replaced
from ontolens.semantics import load
from ontolens.semantics.base.budget import Budget
from ontolens.server.ide.completion import complete
from ontolens.server.ide.hover import hover
from ontolens.server.ide.navigation import definition, references
from ontolens.server.ide.nets import invisible_spans, node_moves
from support import EXAMPLES, write
from support.cursor import at_cursor

NET = EXAMPLES / "nets/05-every-and-some.pnet"
SCOPES = "node d, SET.\nspace A {\n  node d, a.\n  d e SET.\n}\nspace B {\n  node b.\n  d e SET.\n}\nA::d near d.\n"


def test_the_commands(cli):
    view = cli("net", "view", NET, "--from", "S1", "--format", "json").json
    assert "S1::p" in view["nodes"] and ["S1::m", "victim", "S1::x"] in view["arcs"]
    assert cli("net", "members", "PARROTS", NET, "--format", "json").json == {"members": ["Kiwi", "Polly"]}
    assert cli("net", "members", "SAILORS", NET).status == 1
    assert cli("net", "formula", "g", NET).out.startswith("∀p ∈ PARROTS ∃x ∈ SAILORS")
    assert cli("net", "ask", "?_m mocker Polly victim ?who", NET, "--format", "json").json["answers"] == [
        {"who": "?x_2"}
    ]
    assert "did you mean `S1`" in cli("net", "view", NET, "--from", "S2").err
    assert "did you mean `PARROTS`" in cli("net", "members", "PAROTS", NET).err
    assert cli("net", "ask", NET).status == 2


def test_completion_offers_only_what_is_visible():
    offered = [name.label for name in complete(*at_cursor(pnet=SCOPES.replace("a.\n", "a.\n  a near $0\n"))).names]
    assert offered == ["d", "a", "SA::d", "SET", "GS"]


def test_definition_and_references_respect_scope():
    assert definition(*at_cursor(pnet=SCOPES.replace("b.\n  d", "b.\n  $0d"))).statement.line == 1
    places = references(*at_cursor(pnet=SCOPES.replace("A::d", "A::$0d")), with_declaration=True)
    assert [place.statement.line for place in places] == [3, 4, 10]


def test_hover_gives_the_formula():
    text = NET.read_text(encoding="utf-8")
    for cursor in (text.replace("g e GS", "$0g e GS"), text.replace("space S1", "space $0S1")):
        assert "∀p ∈ PARROTS" in hover(*at_cursor(pnet=cursor), Budget()).markdown


def test_what_a_space_cannot_see():
    file, offset = at_cursor(pnet=SCOPES.replace("node b", "$0node b"))
    space, spans = invisible_spans(file, offset)
    assert (space, [file.text[start:end] for start, end in spans]) == ("B", ["space A {\n  node d, a.\n  d e SET.\n}"])


@pytest.mark.parametrize(
    ("before", "title", "after"),
    [
        (
            "node S.\nspace A {\n  node x, $0p.\n  p e S.\n}\nA::p e S.",
            "Move p to SA",
            "node S, p.\nspace A {\n  node x.\n  p e S.\n}\np e S.",
        ),
        ("node $0p, S.\np e S.\nspace A { p e S. }", "Move p to A", "node S.\nA::p e S.\nspace A { node p. p e S. }"),
    ],
)
def test_moving_a_node_keeps_every_mention_of_it(before, title, after):
    file, offset = at_cursor(pnet=before)
    (fix,) = (fix for fix in node_moves(file, offset) if fix.title == title)
    assert replaced(file.text, [edit.change for edit in fix.edits]) == after


PREMISE = """node DOGS, PETS, Fido, g.
Fido e DOGS.
g e GS given IF form THEN.
space IF { node d. d e DOGS. space THEN { d e PETS. } }
"""


def test_explaining_an_answer(cli, tmp_path):
    net = write(tmp_path, {"dogs.pnet": PREMISE}) / "dogs.pnet"
    assert "Fido e PETS  by general statement g" in cli("net", "ask", "?x e PETS", net, "--explain").out
    (steps,) = cli("net", "ask", "Fido e PETS", net, "--explain", "--format", "json").json["derivations"]
    assert [step["source"]["line"] for step in steps] == [3, 2]
    assert cli("net", "ask", "g e PETS", net, "--explain").status == 1
    assert "--explain goes with `net ask`" in cli("net", "view", net, "--explain").err


def test_a_net_beside_other_files(cli, tmp_path):
    write(tmp_path, {"dogs.pnet": PREMISE, "cats.pnet": "node Tom.", "pets.dl": "Dog = [AND Pet Loyal]"})
    run = cli("classify", tmp_path)
    assert (run.status, "Dog" in run.out, "cats.pnet and " in run.err) == (0, True, True)
    assert cli("describe", "Fido", tmp_path, "--format", "json").json["arcs"] == {"e": ["DOGS"]}
    assert cli("describe", "Dog", tmp_path, "--format", "json").json["kinds"] == ["concept"]
    assert load(tmp_path).notations == ["dl"]
    (tmp_path / "pets.dl").unlink()
    assert "each net is a knowledge base of its own; name one of" in cli("classify", tmp_path).err


def test_a_premise_in_the_editor(cli, tmp_path):
    assert "IF" in [name.label for name in complete(*at_cursor(pnet=PREMISE.replace("given IF", "given $0I"))).names]
    assert "premise" in hover(*at_cursor(pnet=PREMISE.replace("given", "$0given")), Budget()).markdown
    assert (
        "∀d ∈ DOGS [d ∈ PETS]" in hover(*at_cursor(pnet=PREMISE.replace("space IF", "space $0IF")), Budget()).markdown
    )
    assert "given" in cli("graph", write(tmp_path, {"dogs.pnet": PREMISE}), "--format", "json").out
