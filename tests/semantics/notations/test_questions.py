"""Every way of naming a term, in both syntaxes of questions and in Etalog."""

import pytest

from ontolens.semantics import QuestionError, loads

OBO = "http://purl.obolibrary.org/obo/"
CELLS = f"""Prefix(obo:=<{OBO}>)
Prefix(oio:=<http://www.geneontology.org/formats/oboInOwl#>)
Ontology(<{OBO}zoo.owl>
Declaration(AnnotationProperty(obo:IAO_0000115))
AnnotationAssertion(rdfs:label obo:IAO_0000115 "definition")
SubClassOf(obo:ZOO_002 obo:ZOO_001)
SubClassOf(obo:ZOO_003 obo:ZOO_001)
SubClassOf(obo:ZOO_002 ObjectAllValuesFrom(obo:BFO_0000050 obo:ZOO_003))
AnnotationAssertion(rdfs:label obo:ZOO_001 "cell")
AnnotationAssertion(rdfs:label obo:ZOO_002 "motor neuron")
AnnotationAssertion(rdfs:label obo:BFO_0000050 "part of")
AnnotationAssertion(oio:shorthand obo:BFO_0000050 "is_in")
AnnotationAssertion(oio:hasExactSynonym obo:ZOO_002 "motoneuron")
AnnotationAssertion(oio:hasExactSynonym obo:ZOO_002 "nerve")
AnnotationAssertion(oio:hasExactSynonym obo:ZOO_003 "nerve")
AnnotationAssertion(oio:hasBroadSynonym obo:ZOO_002 "wire")
AnnotationAssertion(oio:hasAlternativeId obo:ZOO_002 "ZOO:099")
Declaration(Class(obo:ZOO_099))
AnnotationAssertion(owl:deprecated obo:ZOO_099 "true"^^xsd:boolean)
ClassAssertion(obo:ZOO_002 obo:m1)
ObjectPropertyAssertion(obo:BFO_0000050 obo:m1 obo:m2)
)
"""
NEURON = ["ZOO_002", "ZOO:002", "obo:ZOO_002", f"<{OBO}ZOO_002>", "ZOO:099", "'motor neuron'", "'motoneuron'"]


@pytest.fixture(scope="module")
def cells():
    return loads({"zoo.ofn": CELLS})


@pytest.mark.parametrize("name", NEURON)
def test_a_class_is_found_by_any_of_its_names(cells, name):
    assert cells.describe(name).name == "ZOO_002"
    for sentence in (f"{name} <= cell", f"{name} SubClassOf 'cell'", f"[AND {name} cell] = {name}", f"m1 Type {name}"):
        answer = cells.ask(sentence)
        assert (answer.entailed, answer.notes) == (True, ()), sentence
    assert cells.query(f"{name} ?x").answers == ({"x": "m1"},)


@pytest.mark.parametrize("name", ["BFO:0000050", f"<{OBO}BFO_0000050>", "is_in", "'part of'"])
def test_a_relation_is_found_by_any_of_its_names(cells, name):
    assert cells.ask(f"ZOO:002 <= [ALL :{name} cell]").entailed
    assert cells.ask(f"ZOO:002 SubClassOf {name} only cell").entailed
    assert cells.query(f"?x {name} ?y").answers == ({"x": "m1", "y": "m2"},)


def test_an_ambiguous_name_lists_the_candidates(cells):
    for ask in (
        lambda: cells.describe("nerve"),
        lambda: cells.ask("'nerve' <= cell"),
        lambda: cells.query("'nerve' ?x"),
    ):
        with pytest.raises(QuestionError, match="could be `ZOO_002` or `ZOO_003`"):
            ask()


def test_only_an_exact_synonym_stands_for_a_term(cells):
    assert "wire" not in cells


def test_a_slip_in_a_label_gets_a_suggestion(cells):
    assert "did you mean `'motor neuron'`?" in cells.ask("'motor nueron' SubClassOf cell").notes[0]


def test_errors_quote_what_was_typed(cells):
    with pytest.raises(QuestionError, match="column 20") as raised:
        cells.ask("[ALL :'part of' a  'motor neuron'] <= cell")
    assert str(raised.value).replace("…", "").isascii()


@pytest.mark.parametrize("name", ["IAO_0000115", "IAO:0000115", "definition"])
def test_an_annotation_property_can_be_described(cells, name):
    assert cells.describe(name).kinds == ("annotation property",)


def test_manchester_syntax_needs_no_owl():
    assert loads({"a.dl": "Dog <= [AND Pet [EXISTS 1 :Owner]]"}).ask("Dog SubClassOf Pet and Owner some Thing").entailed


def test_results_give_the_iris_and_the_labels_of_their_short_names(cells):
    older = loads({"zoo.ofn": CELLS.replace("SubClassOf(obo:ZOO_002 obo:ZOO_001)", "")})
    results = [cells.describe("cell"), cells.path("motor neuron", "cell"), older.diff(cells), cells.chase()]
    for result in (*results, cells.locate("cell"), cells.query("'cell' ?x, ?x is_in ?y"), cells.graph()):
        iris = result.to_json()["iris"]
        assert iris and all(iri == OBO + name for name, iri in iris.items()), result
    assert all(result.labels["ZOO_002"] == "motor neuron" for result in results)


def test_commands_take_labels_and_show_them(cli, tmp_path):
    (tmp_path / "zoo.ofn").write_text(CELLS.replace('"cell"', '"cell, any"'))
    assert "ZOO_001 (cell, any)" in cli("path", "'motor neuron'", "cell, any").out
    assert cli("classify", "--concept", "'motor neuron'").out.splitlines()[0] == "parents      ZOO_001 (cell, any)"
