"""`describe`, `path`, hover and the drawings show a fact whatever its notation, and mark what is inferred."""

import pytest

from ontolens.semantics.base.budget import Budget
from ontolens.server.ide.hover import hover
from support import kb
from support.cursor import at_cursor

TERMS = """\
(subclass-of ££Student ££entity)
(subclass-of ££Course ££entity)
(relation &takes (domain ££Student) (range ££Course))
(instance £fay ££Student)
(instance £logic ££Course)
"""
BUSY = "Busy = [AND Student [EXISTS 1 :takes]]\n"


def ofn(axioms):
    return f"Prefix(:=<http://example.org/#>)\nOntology(\n{axioms}\n)"


STATED = {
    "ontule": "(relinstance &t &takes £fay £logic)",
    "dl": "fay -> [FILLS :takes logic]",
    "etalog": "Fay takes Logic.",
    "ofn": ofn("ObjectPropertyAssertion(:takes :fay :logic)"),
}


@pytest.fixture(params=STATED)
def texts(request):
    texts = {"ontule": TERMS, "dl": BUSY}
    return texts | {request.param: texts.get(request.param, "") + STATED[request.param]}


def bare(text):
    return text.replace("£", "").replace("&", "")


def edges(graph):
    labels = {node["id"]: bare(node["label"]) for node in graph["nodes"]}
    return {(labels[e["source"]], bare(e["label"]), labels[e["target"]], e["derived"]) for e in graph["edges"]}


@pytest.mark.parametrize("name", ["fay", "logic", "takes"])
def test_describe_has_the_fact(texts, name):
    (fact,) = kb(**texts).describe(name).facts
    assert bare(f"{fact.subject} {fact.relation} {fact.value}") == "fay takes logic"
    assert "takes" in fact.source.text


def test_describe_keeps_inferred_memberships_apart(texts):
    fay, busy = (kb(**texts).describe(name) for name in ("fay", "Busy"))
    assert (bare(*fay.arcs["instance"]), fay.inferred) == ("Student", {"instance": ("Busy",)})
    assert bare(*busy.inferred["has-instance"]) == "fay"
    assert len(busy.restrictions) == 1


def test_a_path_through_the_fact_costs_the_same(texts):
    knowledge_base = kb(**texts)
    for ends, labels in ((("fay", "logic"), ("arg-of", "value")), (("logic", "fay"), ("value-of", "argument"))):
        result = knowledge_base.path(*ends)
        assert (result.cost, [path[1::2] for path in result.paths]) == (2, [labels])
        assert all("takes" in step.text and not step.inferred for step in result.steps[0])
        assert knowledge_base.ontology.broken_rule(result.paths[0]) is None


def test_a_fact_that_is_stated_twice_gives_one_path():
    texts = {"ontule": TERMS, "dl": STATED["dl"], "etalog": STATED["etalog"]}
    assert len(kb(**texts).path("fay", "logic").paths) == 1
    assert kb(**texts | {"ontule": TERMS + STATED["ontule"]}).path("fay", "logic").paths[0][2] == "&t"


def test_no_path_passes_a_number():
    assert not kb(dl="a -> [FILLS :age 3]\nb -> [FILLS :size 3]").path("a", "b").paths


def test_hover_has_the_fact_and_marks_the_membership(texts):
    texts["ontule"] = texts["ontule"].replace("£fay", "£f$0ay", 1)
    shown = bare(hover(*at_cursor(**texts), Budget()).markdown)
    assert "fay takes logic" in shown
    assert "instance of: `Student`; *inferred* `Busy`" in shown


def test_the_drawing_has_the_fact_and_marks_the_membership(texts):
    drawn = edges(kb(**texts).graph(around="fay", show="ontology").to_json())
    assert drawn >= {("fay", "takes", "logic", False), ("fay", "instance", "Student", False)}
    assert ("fay", "instance", "Busy", True) in drawn


def test_the_drawing_of_facts_does_too(texts):
    graph = kb(**texts).graph(show="facts").to_json()
    assert {(a.lower(), r, b.lower(), derived) for a, r, b, derived in edges(graph)} == {
        ("fay", "takes", "logic", False)
    }
    assert "Student; inferred: Busy" in [node["detail"] for node in graph["nodes"]]


def test_an_unnamed_individual_is_drawn_with_its_facts():
    drawn = edges(kb(ontule=TERMS, etalog="Student takes Logic.").graph(around="logic", show="ontology").to_json())
    assert any(edge[1:3] == ("takes", "logic") for edge in drawn)


def test_a_restriction_is_an_arc():
    axioms = "SubClassOf(:Violin ObjectSomeValuesFrom(:needs :Bow)) SubClassOf(:Violin ObjectAllValuesFrom(:has :Gut))"
    knowledge_base = kb(ofn=ofn(axioms))
    assert ("Violin", "has only", "Gut", False) in edges(knowledge_base.graph(around="Violin").to_json())
    assert ("Violin", "needs", "Bow", False) in edges(knowledge_base.graph(around="Bow").to_json())
    assert knowledge_base.path("Violin", "Bow").paths == (
        ("Violin", "arg-of", "(Violin needs some Bow)", "value", "Bow"),
    )
    assert not knowledge_base.path("Violin", "Gut").paths
    assert knowledge_base.describe("Violin").restrictions == ("needs some Bow", "has only Gut")


def test_describe_has_what_only_owl_can_say_of_individuals():
    axioms = "SameIndividual(:a :b) DifferentIndividuals(:c :a) NegativeObjectPropertyAssertion(:r :a :c)"
    description = kb(ofn=ofn(axioms)).describe("a")
    assert description.properties == {"same-as": ("b",), "different-from": ("c",)}
    assert [fact.holds for fact in description.facts] == [False]


@pytest.mark.parametrize(("name", "title"), [("IceCream", "**`IceCream`**"), ("F_0001", "**Sorvete** `F_0001`")])
def test_a_foreign_label_titles_only_an_opaque_name(name, title):
    axioms = f'Declaration(Class(:$0{name})) AnnotationAssertion(rdfs:label :{name} "Sorvete"@pt)'
    assert hover(*at_cursor(ofn=ofn(axioms)), Budget()).markdown.startswith(title)


def test_hover_shows_a_symmetric_axiom_once():
    shown = hover(*at_cursor(ofn=ofn("DisjointClasses(:A :$0B) DisjointClasses(:B :A)")), Budget()).markdown
    assert [line for line in shown.splitlines() if "Disjoint" in line] == ["B DisjointWith A"]
