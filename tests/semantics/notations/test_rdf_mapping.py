"""From triples to axioms and back. The functional syntax says what is expected."""

import re

import pytest

from ontolens.semantics import QuestionError, loads
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.notations.rdf.triples import triples_of
from support import kb
from support.rdf import HEADER, PREFIXES, axioms_of, file_of, graph_of, judged_graph, problems_of

DECLARED = """:r a owl:ObjectProperty . :s a owl:ObjectProperty . :d a owl:DatatypeProperty .
:e a owl:DatatypeProperty . :n a owl:AnnotationProperty . :T a rdfs:Datatype .\n"""
SOME = "[ a owl:Restriction ; owl:onProperty :r ; owl:someValuesFrom :B ]"
CASES = {
    ":A rdfs:subClassOf :B .": "SubClassOf(:A :B)",
    f"{SOME} rdfs:subClassOf [ owl:complementOf :A ] .": (
        "SubClassOf(ObjectSomeValuesFrom(:r :B) ObjectComplementOf(:A))"
    ),
    ":A owl:equivalentClass [ owl:unionOf (:B [ owl:oneOf (:a :b) ]) ] .": (
        "EquivalentClasses(:A ObjectUnionOf(:B ObjectOneOf(:a :b)))"
    ),
    ":A owl:intersectionOf (:B :C) .": "EquivalentClasses(:A ObjectIntersectionOf(:B :C))",
    ":A a owl:DeprecatedClass .": 'AnnotationAssertion(owl:deprecated :A "true"^^xsd:boolean)',
    ":A owl:disjointWith :B ; owl:disjointUnionOf (:C :D) ; owl:hasKey (:r :d) .": (
        "DisjointClasses(:A :B) DisjointUnion(:A :C :D) HasKey(:A (:r) (:d))"
    ),
    '[] a owl:AllDisjointClasses ; owl:members (:A :B :C) ; :n "x" .': 'DisjointClasses(Annotation(:n "x") :A :B :C)',
    """:a a [ owl:onProperty [ owl:inverseOf :r ] ; owl:allValuesFrom owl:Thing ],
    [ owl:onProperty :r ; owl:hasSelf true ] .""": (
        "ClassAssertion(ObjectAllValuesFrom(ObjectInverseOf(:r) owl:Thing) :a) ClassAssertion(ObjectHasSelf(:r) :a)"
    ),
    ":a a [ owl:onProperty :r ; owl:cardinality 1 ], [ owl:onProperty :d ; owl:maxCardinality 2 ] .": (
        "ClassAssertion(ObjectExactCardinality(1 :r) :a) ClassAssertion(DataMaxCardinality(2 :d) :a)"
    ),
    ":a a [ owl:onProperty :d ; owl:minQualifiedCardinality 1 ; owl:onDataRange :T ] .": (
        "ClassAssertion(DataMinCardinality(1 :d :T) :a)"
    ),
    ':a a [ owl:onProperty :d ; owl:hasValue "x" ], [ owl:onProperty :d ; owl:someValuesFrom :U ] .': (
        'ClassAssertion(DataHasValue(:d "x") :a) ClassAssertion(DataSomeValuesFrom(:d :U) :a)'
    ),
    ":T owl:equivalentClass [ owl:onDatatype xsd:int ; owl:withRestrictions ([ xsd:minInclusive 1 ]) ] .": (
        'DatatypeDefinition(:T DatatypeRestriction(xsd:int xsd:minInclusive "1"^^xsd:integer))'
    ),
    ':d rdfs:domain :A ; rdfs:range [ a owl:DataRange ; owl:oneOf ("x" "y"@en) ], [ owl:datatypeComplementOf :T ] .': (
        'DataPropertyDomain(:d :A) DataPropertyRange(:d DataOneOf("x" "y"@en)) '
        "DataPropertyRange(:d DataComplementOf(:T))"
    ),
    ":r rdfs:subPropertyOf :s ; owl:propertyChainAxiom (:s :r) ; owl:inverseOf :s ; a owl:TransitiveProperty .": (
        "SubObjectPropertyOf(:r :s) SubObjectPropertyOf(ObjectPropertyChain(:s :r) :r) "
        "InverseObjectProperties(:r :s) TransitiveObjectProperty(:r)"
    ),
    "[ owl:inverseOf :r, :s ] rdfs:subPropertyOf :s .": (
        "InverseObjectProperties(ObjectInverseOf(:r) :s) SubObjectPropertyOf(ObjectInverseOf(:r) :s)"
    ),
    ":d a owl:FunctionalProperty ; owl:equivalentProperty :e ; owl:propertyDisjointWith :e .": (
        "FunctionalDataProperty(:d) EquivalentDataProperties(:d :e) DisjointDataProperties(:d :e)"
    ),
    "[] a owl:AllDisjointProperties ; owl:members (:r :s :t) .": "DisjointObjectProperties(:r :s :t)",
    ":n rdfs:subPropertyOf rdfs:label ; rdfs:range xsd:string .": (
        "SubAnnotationPropertyOf(:n rdfs:label) AnnotationPropertyRange(:n xsd:string)"
    ),
    ':a :r [ a :A ] ; :d 1.5e3, "x@fr"^^rdf:PlainLiteral ; :undeclared :b ; owl:sameAs :c .': (
        'ObjectPropertyAssertion(:r :a _:x) ClassAssertion(:A _:x) DataPropertyAssertion(:d :a "1.5e3"^^xsd:double) '
        'DataPropertyAssertion(:d :a "x"@fr) AnnotationAssertion(:undeclared :a :b) SameIndividual(:a :c)'
    ),
    "[] a owl:AllDifferent ; owl:distinctMembers (:a :b :c) .": "DifferentIndividuals(:a :b :c)",
    '[] a owl:NegativePropertyAssertion ; owl:sourceIndividual :a ; owl:assertionProperty :d ; owl:targetValue "x" .': (
        'NegativeDataPropertyAssertion(:d :a "x")'
    ),
    """:A rdfs:subClassOf _:x . _:x owl:onProperty :r . _:x owl:someValuesFrom :B .
    _:y a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget _:x .
    _:y :n "outer" .
    [] a owl:Annotation ; owl:annotatedSource _:y ;
    owl:annotatedProperty :n ; owl:annotatedTarget "outer" ; :n :i .""": (
        'SubClassOf(Annotation(Annotation(:n :i) :n "outer") :A ObjectSomeValuesFrom(:r :B))'
    ),
    """<http://x.test/a> :undeclared "x" . [] a owl:Annotation ; owl:annotatedSource <http://x.test/a> ;
    owl:annotatedProperty :undeclared ; owl:annotatedTarget "x" ; :n "y" .""": (
        'Annotation(Annotation(:n "y") :undeclared "x")'
    ),
    """[] a swrl:Imp ; swrl:body ([ a swrl:ClassAtom ; swrl:classPredicate :A ; swrl:argument1 :x ]
    [ a swrl:BuiltinAtom ; swrl:builtin :f ; swrl:arguments (:x "1") ]) ;
    swrl:head ([ a swrl:DatavaluedPropertyAtom ; swrl:propertyPredicate :d ; swrl:argument1 :a ; swrl:argument2 :x ]
    [ a swrl:SameIndividualAtom ; swrl:argument1 :x ; swrl:argument2 :a ]) . :x a swrl:Variable .""": (
        'DLSafeRule(Body(ClassAtom(:A Variable(:x)) BuiltInAtom(:f Variable(:x) "1")) '
        "Head(DataPropertyAtom(:d :a Variable(:x)) SameIndividualAtom(Variable(:x) :a)))"
    ),
}
NO_OWL = [
    ':c a <http://www.w3.org/2004/02/skos/core#Concept> ; <http://www.w3.org/2004/02/skos/core#prefLabel> "c"@en .',
    "@prefix sh: <http://www.w3.org/ns/shacl#> . :S a sh:NodeShape ; sh:property [ sh:path :p ; sh:in (1 (:b) []) ] .",
    ":C a rdfs:Class ; rdfs:subClassOf rdfs:Resource ; :note :D . :p a rdf:Property ; rdfs:range rdfs:Literal .",
    ":C a rdfs:Class, owl:Class . :p a rdf:Property ; rdfs:domain rdfs:Class .",
    ':a :p _:x, [], "x\\r\\n<&>\\"" . :b :p _:x . _:y :p _:z . _:z :p _:y . [ :p 1 ] . [ :p 1 ] . _:w :p _:w .',
    ":b a rdf:Bag ; rdf:_1 :a . (:a :b) :p () . _:l rdf:first 1 ; rdf:rest _:m . _:m rdf:first 2 ; rdf:rest _:l .",
    ":A rdfs:subClassOf [ owl:onProperty :r ], 'text' . [ owl:unionOf (:A :B) ] . [] a owl:Axiom ; :n 1 .",
    "[] a owl:Axiom ; owl:annotatedSource :a ; owl:annotatedProperty rdf:value ; owl:annotatedTarget (1) ; :n 1 .",
    "_:a a owl:Annotation ; owl:annotatedSource _:b . _:b a owl:Annotation ; owl:annotatedSource _:a ; :n 1 .",
    ":a owl:imports :b . :A rdfs:subClassOf [ owl:onProperty :r ; owl:minCardinality 1 ; owl:maxCardinality 2 ] .",
]


def comparable(file):
    axioms = (axiom for axiom in axioms_of(file) if type(axiom) is not ax.Declaration)
    return {re.sub(r"<urn:ontolens:unnamed:[^>]*>", "_", repr(axiom)) for axiom in axioms}


def functional(axioms):
    return f"Prefix(:=<http://x.test/a#>)\nOntology(<http://x.test/a>\n{axioms}\n)"


@pytest.mark.parametrize("turtle", CASES)
def test_each_construct_is_read_and_written(turtle):
    expected, text = comparable(file_of(functional(CASES[turtle]), "ofn")), HEADER + DECLARED + turtle
    file = file_of(text)
    assert (comparable(file), problems_of(file)) == (expected, [])
    assert all(statement.axioms == statement.all_axioms for statement in file.document)
    one_by_one = "".join(f"{quad} .\n" for quad in sorted(judged_graph(text)))
    assert comparable(file_of(one_by_one)) == expected
    for syntax in ("turtle", "rdfxml"):
        written = loads({"a.ofn": functional(CASES[turtle])}).convert(syntax).text
        assert comparable(file_of(written, syntax)) == expected


@pytest.mark.parametrize("turtle", NO_OWL)
def test_rdf_that_is_no_owl_keeps_its_graph(turtle):
    expected = judged_graph(PREFIXES + turtle)
    for text in (PREFIXES + turtle, "".join(f"{quad} .\n" for quad in sorted(expected))):
        xml = kb(ttl=text).convert("rdfxml")
        assert (judged_graph(xml.text, "rdfxml"), xml.left_out) == (expected, {})
        assert judged_graph(kb(rdf=xml.text).convert("turtle").text) == expected


def test_axioms_give_plain_triples():
    text = HEADER + f':A a owl:Class ; rdfs:subClassOf {SOME} ; rdfs:label "a"@en .'
    assert graph_of(triples_of(axioms_of(file_of(text)))) == judged_graph(text)


def test_plain_rdf_has_facts_and_hierarchies_without_declarations():
    home = kb(
        ttl=PREFIXES
        + """:Lamp a rdfs:Class ; :reviewer :ann . :isIn a rdf:Property ; rdfs:subPropertyOf :near ; rdfs:domain :Lamp .
        :l1 a :Lamp ; :isIn :hall ; :watts 40 ."""
    )
    assert home.query("Lamp ?x, ?x near ?y, ?x watts ?w").answers == ({"x": "l1", "y": "hall", "w": "40"},)
    assert home.describe("isIn").arcs["domain"] == ("Lamp",)
    assert "reviewer" not in home


def test_a_declaration_in_another_file_decides_what_a_triple_is():
    file = file_of(HEADER + ":a :p :b .")
    assert type(list(file.document)[-1].axioms[0]) is ax.AnnotationAssertion
    file.store.add_file("b", file.notation, PREFIXES + ":p a owl:ObjectProperty .")
    assert type(list(file.document)[-1].axioms[0]) is ax.PropertyAssertion


def test_the_header_is_the_ontology_that_nothing_imports():
    file = file_of(PREFIXES + ":b a owl:Ontology . :a owl:versionIRI :v . :a owl:imports :b . :a a owl:Ontology .")
    headers = {axiom for axiom in axioms_of(file) if type(axiom) is not ax.Triple}
    assert headers == {ax.OntologyId("http://x.test/a#a", "http://x.test/a#v"), ax.Import("http://x.test/a#b")}


def test_an_ontology_without_an_iri_keeps_its_header():
    assert "a owl:Ontology" in kb(ttl=PREFIXES + "[] a owl:Ontology . :a :p :b .").convert("turtle").text


def chain(length, link):
    return ":A rdfs:subClassOf _:n0 .\n" + "".join(f"_:n{n} {link.format(f'_:n{n + 1}')} .\n" for n in range(length))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (":A rdfs:subClassOf _:x . _:x owl:intersectionOf (_:x :B) .", "`nesting`"),
        (chain(1500, "owl:complementOf {}"), "`nesting`"),
        (chain(60, "owl:unionOf ({0} {0})") + "_:n60 owl:complementOf :B .", "shared so often"),
        (":A :p " + "[ :p " * 5000 + "1" + " ]" * 5000 + " .", "`nesting`"),
    ],
    ids=["circle", "chain", "sharing", "brackets"],
)
def test_what_nests_too_deep_is_refused(text, message):
    (problem,) = problems_of(file_of(HEADER + text))
    assert message in problem[0]


def test_a_long_list_that_many_statements_share_is_refused():
    text = PREFIXES + f"_:l rdf:first 1 ; rdf:rest ({' 1' * 400}) ." + "".join(f":a{n} :p _:l ." for n in range(400))
    assert "shared so often" in problems_of(file_of(text))[0][0]


@pytest.mark.parametrize("syntax", ["turtle", "rdfxml"])
def test_long_lists_and_chains_are_written_within_the_limit_of_nesting(syntax):
    text = PREFIXES + f":a :q ({' 1' * 600}) ." + chain(600, ":p {}").replace("rdfs:subClassOf", ":p")
    file = file_of(kb(ttl=text).convert(syntax).text, syntax)
    assert (len(axioms_of(file)), problems_of(file)) == (len(axioms_of(file_of(text))), [])


def test_one_more_axiom_changes_few_lines():
    before, after = (
        kb(ttl=HEADER + DECLARED + f":A rdfs:subClassOf {SOME}{more} . :Z rdfs:subClassOf {SOME} .").convert("turtle")
        for more in ("", ", :C")
    )
    assert len(set(after.text.splitlines()) - set(before.text.splitlines())) <= 3
    assert "_:" not in after.text


def test_a_bare_axiom_beside_its_annotated_twin_is_counted():
    twins = kb(ofn=functional('SubClassOf(:A :B) SubClassOf(Annotation(:n "x") :A :B)'))
    assert twins.convert("turtle").left_out == {"axioms that are also stated with annotations": 1}


def test_what_is_written_avoids_what_the_owl_api_misreads():
    text = kb(ofn=functional('SubClassOf(Annotation(:n "two\nlines") :A ObjectHasSelf(:r))')).convert("turtle").text
    assert all(part in text for part in ('"""two\nlines"""', ":n a owl:AnnotationProperty", ":r a owl:ObjectProperty"))


@pytest.mark.parametrize(("triple", "message"), [(":a <http://x/1> :b .", "http://x/1"), (':a :p "\\b" .', "U.0008")])
def test_what_rdf_xml_cannot_write_is_an_error(triple, message):
    with pytest.raises(QuestionError, match=message):
        kb(ttl=PREFIXES + triple).convert("rdfxml")
