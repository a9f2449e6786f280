"""Reading, editing and writing OWL/XML."""

import random

import pytest

from ontolens.grammars.syntax import replaced
from ontolens.semantics.base.errors import QuestionError
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic.iris import ANY_LITERAL, LABEL, OWL
from ontolens.semantics.logic.literals import Literal
from ontolens.semantics.logic.names import Kind
from ontolens.semantics.notations.owl.contents import contents_of
from ontolens.semantics.notations.owl.faults import UnreadableOntology
from ontolens.semantics.store.statement import Occurrence
from support.functional_syntax import AXIOMS, axioms_in, file_of, ontology, problems_in, state_of, written

A, B = "<http://e.org/o#A>", "<urn:p:B>"
SOUND = '<SubClassOf><Class IRI="#A"/><Class abbreviatedIRI="p:B"/></SubClassOf>'


def xml(*elements, dtd="", **limits):
    head = f'{dtd}<Ontology xmlns="{OWL}" xml:base="http://e.org/o">\r\n  <Prefix name="p" IRI="urn:p:"/>'
    return file_of("\r\n".join([head, *elements, "</Ontology>"]), "owlxml", **limits)


def everything():
    return written(axioms_in(file_of(ontology(*AXIOMS))), "owlxml")


def test_every_construct_is_written_and_read_back():
    text, left_out, _ = everything()
    file = file_of(text, "owlxml")
    assert (problems_in(file), left_out) == ([], {})
    assert contents_of(axioms_in(file)) == contents_of(axioms_in(file_of(ontology(*AXIOMS))))
    for statement in file.document:
        assert statement.axioms == file.notation.lower(statement).axioms
        assert {use.key for use in statement.uses} - {ANY_LITERAL} <= {mention.key for mention in statement.mentions}
        assert {m.start for m in statement.mentions} <= {t.start for t in file.notation.tokenize(statement.text)}


def test_names_have_their_places():
    label = (
        '<AnnotationProperty abbreviatedIRI="rdfs:label"/><!--é𝔸--><IRI> &o;A </IRI><Literal xml:lang="fr">é</Literal>'
    )
    file = xml(f"<AnnotationAssertion>{label}</AnnotationAssertion>", SOUND, dtd="<!DOCTYPE O [<!ENTITY o '#'>]>")
    first, second = list(file.document)[2:4]
    assert first.axioms == (ax.AnnotationAssertion(LABEL, A, Literal.of("é", language="fr")),)
    assert [(m.spelling, m.role.is_head) for m in first.mentions] == [("rdfs:label", False), ("&o;A", True)]
    assert (second.line, second.axioms) == (4, (ax.SubClassOf(A, B),))
    assert all(file.notation.read_term(file, m.spelling) == m.key for m in first.mentions + second.mentions)


@pytest.mark.parametrize(
    ("element", "message", "marked"),
    [
        ('<SubClassOf><Class IRI="#A"/></SubClassOf>', "`SubClassOf` lacks a class", "SubClassOf"),
        (SOUND.replace("<Class I", "<Datatype I"), "expected a class in `SubClassOf`", "Datatype"),
        (SOUND.replace("p:B", "q:B"), "the prefix `q:` is not declared", "q:"),
        (SOUND.replace(' IRI="#A"', ""), "needs the attribute `IRI`", "Class"),
        (SOUND.replace("<Class I", "or<Class I"), "holds the text `or`", "SubClassOf"),
        (SOUND.replace("SubClassOf", "SubclassOf"), "did you mean `SubClassOf`?", "SubclassOf"),
        ('<Class IRI="#A"/>', "only a part of an axiom", "Class"),
        ('<DataMinCardinality cardinality="x"><DataProperty IRI="#p"/></DataMinCardinality>', "whole number", "x"),
        ("<Import/>", "needs an IRI", "Import"),
        ("<Prefix/>", "takes the attributes", "Prefix"),
    ],
)
def test_a_mistake_costs_one_axiom(element, message, marked):
    file = xml(element, SOUND)
    [(said, place)] = problems_in(file)
    assert (message in said, place) == (True, marked)
    assert axioms_in(file)[2:] == [ax.SubClassOf(A, B)]
    broken = list(file.document)[2]
    assert all(replaced(broken.text, repair.replacements) == SOUND for repair in broken.problems[0].repairs)


def test_malformed_xml_keeps_what_came_before():
    file = xml(SOUND, "<SubClassOf>")
    assert problems_in(file) == [
        ("broken XML: expected the end tag of `SubClassOf`, but found that of `Ontology`", "Ontology")
    ]
    assert axioms_in(file)[2:] == [ax.SubClassOf(A, B)]


def test_limits_refuse_the_file_and_an_edit_changes_nothing():
    deep = "<ObjectComplementOf>" * 300
    with pytest.raises(UnreadableOntology, match=r":3: .*`nesting`"):
        xml(deep)
    with pytest.raises(UnreadableOntology, match="`file-size`"):
        xml("&e;" * 100, dtd=f"<!DOCTYPE O [<!ENTITY e '{'x' * 100}'>]>", file_size=5000)
    file = xml(SOUND)
    before, place = state_of(file), file.text.index(SOUND)
    with pytest.raises(UnreadableOntology):
        file.store.edit(file, place, place, deep)
    assert state_of(file) == before


def test_the_editor_can_declare_and_replace_names():
    file = xml(SOUND.replace("p:B", "q:B"))
    notation = file.notation
    file.store.edit(file, *notation.declare_prefix(file, "q", "urn:q:"))
    assert '\r\n  <Prefix name="q" IRI="urn:q:"/>' in file.text
    statement = list(file.document)[3]
    in_full, abbreviated = (Occurrence(statement, mention) for mention in statement.mentions)
    assert [notation.write_term(file, key, in_full) for key in (A, B)] == ["#A", "urn:p:B"]
    assert [notation.write_term(file, key, abbreviated) for key in (A, B)] == [None, "p:B"]
    assert notation.site(statement, in_full.mention.end)[:3] == (*in_full.mention[3:], (Kind.CONCEPT,))
    lines = [line for name in ("#A", "p:B") for line in notation.declare(file.store, name, Kind.CONCEPT)]
    assert [axiom.name for axiom in axioms_in(xml(*lines))[2:]] == [A, B]


@pytest.mark.parametrize("seed", range(8))
def test_damaged_files_are_read_and_edits_equal_a_fresh_load(seed):
    rng, lines = random.Random(seed), everything().text.split("\n")
    leaves = [line for line in lines if line.endswith("/>") or line.count("<") == 2]
    file = file_of("\n".join(lines), "owlxml")
    for step in range(6):
        for _ in range(15):
            index = rng.choice([index for index, line in enumerate(lines) if line in leaves])
            lines[index] = rng.choice([*leaves, "", "text", "<Odd/>", "<FacetRestriction/>", "<HasKey/>", "<IRI/>"])
        text = "\n".join(lines)
        file.store.set_text(file, text if step % 2 else text[: rng.randrange(len(text))])
        assert state_of(file) == state_of(file_of(file.text, "owlxml"))
        assert all(s.axioms or s.problems or s.text == "</Ontology>" for s in file.document)


def test_a_control_character_cannot_be_written():
    with pytest.raises(QuestionError, match=r"XML cannot hold the character U\+0007"):
        written([ax.AnnotationAssertion(LABEL, A, Literal.of("bell\a"))], "owlxml")
