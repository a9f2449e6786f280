import random

import pytest

from ontolens.grammars.syntax import Replacement, replaced
from ontolens.semantics.logic.axioms import SubClassOf
from ontolens.semantics.notations.owl.faults import UnreadableOntology
from ontolens.semantics.store.statement import Occurrence
from support.rdf import axioms_of, file_of, graph_of, judged_graph, problems_of

OPENING = """<!DOCTYPE r [<!ENTITY x "http://x.test/a#">]>
<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:owl="http://www.w3.org/2002/07/owl#"
  xmlns:rdfs="http://www.w3.org/2000/01/rdf-schema#" xmlns:x="http://x.test/a#" xml:base="http://x.test/a">
"""
BODY = """<owl:Class rdf:ID="A" rdfs:label="😀" xml:lang="en">\r
  <rdfs:subClassOf rdf:resource="&x;B"/>
  <rdfs:subClassOf rdf:nodeID="n"/>
  <owl:unionOf rdf:parseType="Collection"><rdf:Description rdf:about="#C"/><owl:Class rdf:about="#D"/></owl:unionOf>
</owl:Class>
<owl:Restriction rdf:nodeID="n"><owl:onProperty rdf:resource="#r"/><owl:hasValue>1</owl:hasValue></owl:Restriction>
<x:Lamp rdf:about="l" xml:base="http://y/" x:size="big">
  <x:isIn rdf:parseType="Resource" rdf:ID="fact"><rdf:li rdf:datatype="&x;T">1</rdf:li></x:isIn>
  <x:near x:size="small"/>
</x:Lamp>
"""


def xml(body):
    return file_of(f"{OPENING}{body}</rdf:RDF>", "rdfxml")


def triples_in(file):
    return [triple for s in file.document if not s.is_comment for triple in file.scope.read(s).triples]


def test_the_triples_are_those_that_another_parser_finds():
    file = xml(BODY)
    assert (graph_of(triples_in(file)), problems_of(file)) == (judged_graph(file.text, "rdfxml"), [])
    assert all(statement.axioms == statement.all_axioms for statement in file.document)


def test_markup_is_a_literal_with_its_namespaces():
    file = xml('<x:A rdf:about="#a"><x:p rdf:parseType="Literal">&x; <x:b c=\'1\'/></x:p></x:A>')
    assert triples_in(file)[-1][2].content == 'http://x.test/a# <x:b xmlns:x="http://x.test/a#" c="1"></x:b>'


def test_axioms_and_names_have_their_places():
    statement = list(xml(BODY).document)[1]
    inclusion = SubClassOf("<http://x.test/a#A>", "<http://x.test/a#B>")
    assert statement.text[slice(*statement.span_of(inclusion))] == '<rdfs:subClassOf rdf:resource="&x;B"/>'
    own = [(m.spelling, m.role.is_head) for m in statement.mentions if "x.test" in m.key]
    assert own == [("A", True), ("&x;B", False), ("#C", False), ("#D", False)]


@pytest.mark.parametrize(
    ("inside", "message", "marked"),
    [
        ('<rdfs:seeAlso rdf:nodeID="9af0"/>', "cannot be an id", "9af0"),
        ('<x:p rdf:resource="#a" rdf:nodeID="b"/>', "only one of", "rdf:nodeID"),
        ("<x:p><x:A/><x:B/></x:p>", "holds one node", "x:B"),
        ("<label>a</label>", "has no namespace", "label"),
        ("<rdf:Description/>", "cannot be a property", "rdf:Description"),
        ('<x:p rdf:resource="#a">text</x:p>', "holds text", "x:p"),
        ("stray", "says nothing", "owl:Class"),
    ],
)
def test_a_mistake_costs_only_its_element(inside, message, marked):
    file = xml(f'<owl:Class about="#A">{inside}<rdfs:subClassOf resource="#B"/></owl:Class>')
    ((said, place),) = problems_of(file)
    assert (message in said, place) == (True, marked)
    assert SubClassOf("<http://x.test/a#A>", "<http://x.test/a#B>") in axioms_of(file)


def test_elements_that_nest_too_deep_are_refused():
    def nested(depth):
        return "<owl:Class><owl:complementOf>" * depth + "<x:A/>" + "</owl:complementOf></owl:Class>" * depth

    assert problems_of(xml(nested(199))) == []
    with pytest.raises(UnreadableOntology, match="`nesting`"):
        xml(nested(300))


@pytest.mark.parametrize("name", ["A", "B", "C", "Lamp", "size", "isIn"])
def test_a_name_is_rewritten_in_the_form_that_it_has(name):
    file = xml(BODY)
    changes = []
    for statement in file.document:
        for mention in (m for m in statement.mentions if m.key == f"<http://x.test/a#{name}>"):
            use = Occurrence(statement, mention)
            spelling = file.notation.write_term(file, "<http://x.test/a#New>", use)
            assert spelling == mention.spelling.removesuffix(name) + "New"
            local = [Replacement(mention.start, mention.end, spelling), *file.notation.consequences(use, spelling)]
            changes += [Replacement(statement.start + a, statement.start + b, new) for a, b, new in local]
    renamed = [[key.replace(f"#{name}>", "#New>") if type(key) is str else key for key in t] for t in triples_in(file)]
    assert graph_of(triples_in(file_of(replaced(file.text, changes), "rdfxml"))) == graph_of(renamed)


def test_an_undefined_prefix_can_be_declared():
    file = xml("<no:A/>")
    assert problems_of(file) == [("the prefix `no:` is not declared", "no:")]
    file.store.edit(file, *file.notation.declare_prefix(file, "no", "http://n/"))
    assert (problems_of(file), file.notation.read_term(file, "no:A")) == ([], "<http://n/A>")


def test_random_edits_never_raise_and_give_what_a_fresh_load_gives():
    chance = random.Random(1)
    typed = ["", "a", " ", "<", '"', ":", "<x:p/>", ' rdf:ID="i"', ' rdf:parseType="Literal"', ' rdf:about=""', "é"]
    for _ in range(150):
        file = xml(BODY)
        for _ in range(2):
            start = chance.randrange(len(OPENING) - 60, len(file.text))
            start = chance.choice([start, max(file.text.find(">", start), 0)])
            file.store.edit(file, start, start + chance.randint(0, 1), chance.choice(typed))
        states = [
            [(s.axioms, s.problems, s.mentions) for s in f.document] for f in (file, file_of(file.text, "rdfxml"))
        ]
        assert states[0] == states[1]
