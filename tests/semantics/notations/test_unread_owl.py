"""What a reader of OWL cannot turn into an axiom is reported or counted."""

import pytest

from ontolens.semantics import loads

HEAD = """@prefix : <http://x.test/a#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
:A a owl:Class . :B a owl:Class . :p a owl:ObjectProperty . :note a owl:AnnotationProperty .
"""
MALFORMED = {
    ":A rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :p ; owl:someValueFrom :B ]": "`owl:someValuesFrom`?",
    ":A rdfs:subClassOf [ a owl:Restriction ; owl:someValuesFrom :B ]": "no `owl:onProperty`",
    ":A rdfs:subClassOf [ owl:unionOf ( :B [ owl:onProperty :p ] ) ]": "needs `owl:someValuesFrom`",
    ":A rdfs:subClassOf [ owl:onProperty :p ; owl:minCardinality 1 ; owl:maxCardinality 2 ]": "has both",
    ":A rdfs:subClassOf [ owl:onProperty :p ; owl:minCardinality 'many' ]": "spell nothing",
    ":A rdfs:subclassOf :B": "`rdfs:subClassOf`?",
    ":A owl:subClassOf :B": "`rdfs:subClassOf`?",
    ":p a owl:TransitivProperty": "`owl:TransitiveProperty`?",
    ":A rdfs:subClassOf 'B'": "not a literal",
    ":A owl:unionOf :B": "needs a list",
    ":A owl:onProperty :p": "belongs in a blank node",
    "[] a owl:AllDisjointClasses": "`owl:members`",
}


@pytest.mark.parametrize("header", ["", "<http://x.test/a> a owl:Ontology ."])
@pytest.mark.parametrize(("line", "message"), MALFORMED.items())
def test_malformed_owl_is_reported_once_and_leaves_a_no_unknown(line, message, header):
    source = loads({"a.ttl": f"{HEAD}{line} .\n{header}"})
    turtle, xml = source.convert("turtle"), source.convert("rdfxml")
    assert turtle.left_out == xml.left_out == {}
    for each in (source, loads({"a.ttl": turtle.text}), loads({"a.rdf": xml.text})):
        [finding] = each.check(select=["malformed-owl", "syntax-error"])
        assert finding.rule == "malformed-owl" and message in finding.message
        assert not each.ask("B <= A").complete


@pytest.mark.parametrize(
    "line",
    [
        ":A rdfs:subClassOf rdfs:Resource",
        ":A rdfs:lable 'a'",
        ":note rdfs:domain [ owl:unionOf ( :A :B ) ]",
        ":note owl:equivalentProperty rdfs:comment",
        ":A <http://www.w3.org/ns/shacl#in> ( 1 2 )",
    ],
)
def test_rdf_that_costs_reasoning_nothing_is_left_alone(line):
    assert loads({"a.ttl": f"{HEAD}{line} ."}).check(select=["malformed-owl"]) == []


@pytest.mark.parametrize("target", ["obo", "ofn"])
def test_descriptions_in_lists_of_xrefs_are_counted(target):
    text = 'ontology: z\n\n[Term]\nid: Z:1\ndef: "a" [P:1 "one", P:2, P:3 "[3]"]\nxref: P:4 "kept"\n'
    assert loads({"z.obo": text}).convert(target).left_out == {"descriptions of xrefs in lists": 2}


def test_a_name_behind_another_statements_blank_node_has_a_place():
    source = loads({"a.ttl": f"{HEAD}:A rdfs:subClassOf _:r .\n_:r owl:onProperty :p ; owl:someValuesFrom :B ."})
    statement = next(s for s in source._store.statements() if "subClassOf" in s.text)
    assert statement.mention_of("<http://x.test/a#B>")[-2:] == (0, len(statement.text))
