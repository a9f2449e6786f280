import itertools

import pytest

from ontolens.semantics import InputError, QuestionError, load, loads
from support import corpus, findings, kb, konclude, with_limits, write
from support.owl_functional import functional_syntax

PREFIXES = """@prefix : <http://x.test/a#> . @prefix b: <http://x.test/b#> .
@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
"""
HOME = (
    PREFIXES
    + """:Lamp a owl:Class ; rdfs:subClassOf :Device ; rdfs:label "lampe"@fr,"table light"@en ; rdfs:comment "Shines.".
:Device owl:disjointWith :Room .
:isIn a owl:ObjectProperty, owl:FunctionalProperty ; owl:inverseOf :holds ; rdfs:subPropertyOf :near ;
  rdfs:domain [ owl:unionOf (:Device :Person) ] ; rdfs:range :Room .
:Placed owl:equivalentClass [ owl:intersectionOf (:Device [ owl:onProperty :isIn ; owl:minCardinality 1 ]) ] .
:l1 a :Lamp ; :isIn :hall ; :watts 40 .
:Room a owl:Class . :Person a owl:Class . :hall a owl:NamedIndividual .
:holds a owl:ObjectProperty . :near a owl:ObjectProperty . :watts a owl:DatatypeProperty .
"""
)
OWL = "http://www.w3.org/2002/07/owl#"
XML = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:owl="http://www.w3.org/2002/07/owl#">\n'
OBO = """format-version: 1.2
ontology: toy

[Term]
id: TOY:0001
name: organ ! a remark

[Term]
id: TOY:0002
name: heart valve
def: "A \\"flap\\"." [REF:1]
synonym: "valva" EXACT []
is_a: TOY:0001 {source="x"} ! organ
relationship: part_of TOY:0003
"""


def parents(knowledge_base):
    return {name: sorted(place.parents) for name, place in knowledge_base.classify().concepts.items()}


def test_an_ontology_reaches_description_paths_classification_and_the_chase():
    home = kb(ttl=HOME, etalog="Lamp L2. L2 isIn Attic.")
    lamp, relation = home.describe("Lamp"), home.describe("isIn")
    assert (lamp.doc, lamp.properties["label"], lamp.declared.line) == ("Shines.", ("table light", "lampe"), 3)
    assert (relation.arcs["domain"], relation.properties["inverse"]) == (("Device", "Person"), ("holds",))
    assert home.path("Lamp", "Room").paths == (("Lamp", "subclass-of", "Device", "domain-of", "isIn", "range", "Room"),)
    assert home.instances("Placed").instances == ("l1", "L2")
    assert home.query("?room holds (Device ?what), ?what near ?room").answers == (
        {"room": "Attic", "what": "L2"},
        {"room": "hall", "what": "l1"},
    )
    assert home.query("L1 watts ?w").answers == ({"w": "40"},)


def test_our_files_are_checked_against_an_ontology_that_is_never_reported_on(tmp_path):
    faulty = HOME + ":Odd rdfs:subClassOf :Lamp, :Room, :Odder . :Odder rdfs:subClassOf :Odd ."
    write(tmp_path, {"home.ttl": faulty, "a.etalog": "Lampp L2.", "ontolens.toml": 'ontologies = ["home.ttl"]'})
    assert [(d.rule, d.line, d.end_column) for d in load(tmp_path).check()] == [("undefined-name", 1, 6)]
    assert [rule for rule, _ in findings(ttl=HOME, ontule="(instance £x ££Lamp)(instance £x ££Room)")] == [
        "disjointness-violation"
    ]


@pytest.mark.parametrize(
    ("expression", "holds", "is_definition"),
    [
        ("[ owl:onProperty :r ; owl:allValuesFrom :B ]", "[ALL :r B]", True),
        ("[ owl:onProperty :r ; owl:hasValue :c ]", "[FILLS :r c]", True),
        ("[ owl:onProperty :r ; owl:someValuesFrom owl:Thing ]", "[EXISTS 1 :r]", True),
        ("[ owl:onProperty :r ; owl:someValuesFrom :B ]", "[EXISTS 1 :r]", False),
        ("[ owl:onProperty :r ; owl:cardinality 2 ]", "[EXISTS 2 :r]", False),
        ("[ owl:onProperty :r ; owl:minQualifiedCardinality 2 ; owl:onClass :B ]", "[EXISTS 2 :r]", False),
        ("[ owl:intersectionOf (:B [ owl:complementOf :C ]) ]", "B", False),
        ("[ owl:intersectionOf (:B [ owl:onProperty :r ; owl:allValuesFrom :A ]) ]", "B", False),
    ],
)
def test_a_class_means_all_that_defines_it(expression, holds, is_definition):
    ontology = kb(ttl=f"{PREFIXES}:A owl:equivalentClass {expression} .")
    assert ontology.ask(f"A ⊑ {holds}").entailed
    converse = ontology.ask(f"{holds} ⊑ A")
    assert (converse.entailed, converse.complete) == (is_definition, True)


def test_unions_and_equal_names_give_the_subsumptions_that_follow():
    ontology = kb(
        ttl=PREFIXES + ":Pet owl:equivalentClass [ owl:unionOf (:Cat :Dog) ] . :Cat owl:equivalentClass :Puss ."
    )
    assert ontology.ask("Puss ⊑ Pet").entailed
    assert ontology.classify().concepts["Cat"].equivalents == ("Puss",)


def test_two_iris_with_one_local_name_stay_apart_in_any_order_of_files():
    texts = {
        "1.ttl": PREFIXES
        + ":Bank rdfs:subClassOf :Firm . :bank rdfs:subClassOf :Verb . :Thing rdfs:subClassOf :Firm .",
        "2.ttl": PREFIXES + "b:Bank rdfs:subClassOf b:Slope .",
        "3.dl": "Mine ⊑ Bank",
    }
    expected = {"Bank": ["Firm"], "a_bank": ["Verb"], "a_Thing": ["Firm"], "b_Bank": ["Slope"], "Mine": ["Bank"]}
    for order in itertools.permutations(texts):
        assert parents(loads({name: texts[name] for name in order})).items() >= expected.items()


def test_an_ontology_that_changes_is_read_again_and_a_broken_statement_costs_no_other():
    home = kb(ttl=HOME, etalog="Fan F.")
    assert [d.rule for d in home.check()] == ["undefined-name"]
    home.set_text("test.ttl", HOME + ":Fan rdfs:subClassOf :Device .")
    assert home.check() == []
    home.set_text("test.ttl", HOME + ":Fan rdfs:subClassOf :Device .\n:Oven rdfs:subClassOf .")
    assert ([(d.rule, d.line) for d in home.check()], home.ask("F → Device").entailed) == ([("syntax-error", 12)], True)


def test_obo_terms_are_found_by_id_label_and_synonym():
    toy = kb(obo=OBO)
    valve = toy.describe("heart valve")
    assert (valve.name, valve.doc, valve.declared.line) == ("TOY_0002", 'A "flap".', 8)
    assert valve.arcs == {"subclass-of": ("TOY_0001",), "part-of": ("TOY_0003",)}
    assert valve.labels == {"TOY_0001": "organ", "TOY_0002": "heart valve"}
    assert toy.describe("TOY:0002") == toy.describe("Valva") == valve
    because = toy.ask("heart_valve ⊑ organ").because
    assert [source.text for source in because] == ["'heart valve' SubClassOf organ"]
    assert toy.classify().labels == {"TOY_0001": "organ", "TOY_0002": "heart valve"}


def test_a_label_that_two_terms_share_is_a_question_back():
    with pytest.raises(QuestionError, match=r"TOY_0001.*TOY_0009.*name one"):
        kb(obo=OBO + "\n[Term]\nid: TOY:0009\nname: organ\n").describe("organ")


LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">\n' for n in range(12))


@pytest.mark.parametrize(
    ("name", "text", "line", "cause"),
    [
        ("a.ttl", PREFIXES + ":A a\n  nope:B .", 4, "nope:"),
        ("a.nt", "<http://a> <http://b> <http://c>\n<http://a> <http://b> <http://d> .", 1, "`.`"),
        ("a.owl", XML + "<owl:Class>\n</rdf:RDF>", 3, "owl:Class"),
        ("a.owl", XML + '\n<owl:Class rdf:ID="A" rdf:about="B"/>\n\n</rdf:RDF>', 3, "rdf:about"),
        ("a.obo", OBO + "is_a TOY_0001\n", 15, "colon"),
        ("a.obo", OBO + "\n[Term]\nname: x\n", 16, "`id"),
        ("a.obo", OBO + "relationship: part_of\n", 15, "relationship"),
    ],
)
def test_a_fault_is_a_finding_with_its_place_and_cause(name, text, line, cause):
    (found,) = loads({name: text}).check(select=["syntax-error", "undefined-prefix"])
    assert (found.line, cause in found.message) == (line, True), found.message


def test_a_class_that_is_built_from_itself_is_kept_as_triples():
    ontology = loads({"a.ttl": PREFIXES + ":A rdfs:subClassOf _:x . _:x owl:intersectionOf (_:x) ."})
    assert ontology.check() or "owl:intersectionOf" in ontology.convert("turtle").text


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.owl", "Prefix(:=<http://a#>)\nOntology(Declaration(Class(:A)))"),
        ("a.owl", f'<Ontology xmlns="{OWL}"><Declaration><Class IRI="http://a#A"/></Declaration></Ontology>'),
        ("a.txt", "Prefix: : <http://a#>\nClass: A"),
    ],
)
def test_the_content_decides_the_syntax(name, text):
    assert loads({name: text}).describe("A").iris == {"A": "http://a#A"}


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.owl", f'<!DOCTYPE r [<!ENTITY e0 "ha">\n{LAUGHS}]>{XML}&e12;</rdf:RDF>', r"a\.owl:14: .*`file-size`"),
        ("a.owl", f'<!DOCTYPE r [\n<!ENTITY e SYSTEM "other.txt">]>{XML}&e;</rdf:RDF>', r"a\.owl:2: .*never read"),
        ("a.jsonld", '{"@id": "a"}', "a.jsonld: is in JSON-LD"),
    ],
)
def test_a_file_that_cannot_be_read_gets_its_place_and_cause(name, text, message):
    with pytest.raises(InputError, match=message):
        loads({name: text})


def test_many_uses_of_one_large_entity_are_bounded_too():
    element = f"<owl:Class><owl:versionInfo>{'&e;' * 200}</owl:versionInfo></owl:Class>"
    text = f'<!DOCTYPE r [<!ENTITY e "{"x" * 1000}">]>{XML}{element}</rdf:RDF>'
    with pytest.raises(InputError, match="file-size"):
        with_limits(loads({}), file_size=100_000).set_text("a.owl", text)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "iso-8859-1"])
def test_rdf_xml_in_any_encoding_with_entities(tmp_path, encoding):
    head = f'<?xml version="1.0" encoding="{encoding}"?>\r\n<!DOCTYPE r [<!ENTITY x "http://x.test/#">]>\r\n'
    write(tmp_path, {"a.owl": f'{head}{XML}<owl:Class rdf:about="&x;Café"/></rdf:RDF>'.encode(encoding)})
    assert load(tmp_path / "a.owl").describe("Café").declared.line == 4


def test_a_text_in_memory_imports_nothing_from_the_disk(tmp_path):
    other = write(tmp_path, {"other.ttl": HOME}) / "other.ttl"
    ontology = kb(ttl=f"{PREFIXES}<http://x.test/a> a owl:Ontology ; owl:imports <{other.as_uri()}> .")
    assert "Lamp" not in ontology
    assert ontology.convert("dl").left_out == {"imports, which are never fetched": 1}


def test_ontologies_are_read_only_when_named_or_configured(tmp_path):
    write(tmp_path, {"kb/a.etalog": "Lamp L2.", "kb/home.ttl": HOME, "vendor/home.ttl": HOME})
    assert "Device" not in load(tmp_path / "kb")
    assert "Device" in load([tmp_path / "vendor/home.ttl", tmp_path / "kb"])
    write(tmp_path, {"kb/ontolens.toml": 'ontologies = ["../vendor/home.ttl"]'})
    assert load(tmp_path / "kb/a.etalog").ask("L2 → Device").entailed
    write(tmp_path, {"kb/ontolens.toml": 'ontologies = ["gone.ttl"]'})
    with pytest.raises(InputError, match=r"gone\.ttl: no such file"):
        load(tmp_path / "kb")


def test_every_subsumption_in_the_pizza_ontology_is_one_that_konclude_finds(tmp_path):
    pizza = corpus("owl/pizza.owl")
    theirs = konclude.subsumers(write(tmp_path, {"pizza.ofn": functional_syntax(pizza)}) / "pizza.ofn")
    ours = konclude.our_subsumers(load(pizza).classify())
    assert "CheeseyPizza" in theirs["Margherita"]  # The judge has all the axioms.
    assert {"NamedPizza", "Pizza", "Food"} <= ours["Margherita"]
    assert {name: above - theirs[name] for name, above in ours.items() if "Nothing" not in theirs[name]} == {
        name: set() for name in ours if "Nothing" not in theirs[name]
    }


@pytest.mark.parametrize(
    ("file", "facts", "pattern"),
    [
        ("dogont.owl", "SimpleLamp L. L isIn Hall.", "Controllable ?x, Hall contains ?x"),
        ("univ-bench.owl", "FullProfessor L. L headOf Maths.", "Person ?x, Maths member ?x"),
    ],
)
def test_rules_use_the_hierarchies_and_inverses_of_real_ontologies(tmp_path, file, facts, pattern):
    rules = write(tmp_path, {"a.etalog": f"{facts}\n{pattern} -> Found ?x."}) / "a.etalog"
    assert load([corpus(f"owl/{file}"), rules]).query("Found ?x").answers == ({"x": "L"},)


def test_brick_loads_with_its_places_and_definitions():
    sensor = load(corpus("owl/Brick.ttl")).describe("Air_Temperature_Sensor")
    assert (sensor.arcs["subclass-of"], sensor.declared.line) == (("Temperature_Sensor",), 47237)
    assert sensor.doc.startswith("Measures")
