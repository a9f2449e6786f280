"""What the writers of OWL are given, and how they shorten IRIs."""

import random

import pytest

from ontolens.semantics import loads
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic.canonical import canonical
from ontolens.semantics.logic.concepts import And, Or
from ontolens.semantics.logic.iris import anonymous
from ontolens.semantics.notations.owl.contents import contents_of
from ontolens.semantics.notations.owl.prefixes import Abbreviations
from support.functional_syntax import AXIOMS, axioms_in, file_of, ontology


def test_order_repetition_and_labels_play_no_part():
    lines = random.Random(0).sample(AXIOMS * 2, len(AXIOMS) * 2)
    shuffled = ontology(*lines).replace("_:x", "_:other").replace("SameIndividual(:a :c)", "SameIndividual(:c :a)")
    contents = contents_of(axioms_in(file_of(shuffled)))
    assert contents == contents_of(axioms_in(file_of(ontology(*AXIOMS))))
    assert ax.ClassAssertion(anonymous("", "b1"), "<http://e.org/A>") in contents.axioms


def test_rules_and_inverses_keep_their_authors_order():
    rule = "DLSafeRule(Body(ClassAtom(:B Variable(:x)) ClassAtom(:A Variable(:x))) Head())"
    axioms = axioms_in(file_of(ontology("InverseObjectProperties(:s :r)", rule)))[3:]
    assert contents_of(axioms).axioms == axioms
    both = [axioms[0], ax.InverseProperties(axioms[0].roles[::-1])]
    assert contents_of(both).axioms == contents_of(both[::-1]).axioms == both[1:]


def test_the_longest_namespace_that_leaves_a_plain_name_is_taken():
    abbreviations = Abbreviations({"": "urn:a:", "a": "urn:a:", "ab": "urn:a:b_", "1": "urn:c:"})
    iris = ["urn:a:x", "urn:a:b_1", "urn:a:b_", "urn:a:x.", "urn:c:x"]
    assert [abbreviations.shorten(iri) for iri in iris] == ["a:x", "ab:1", "a:b_", "<urn:a:x.>", "<urn:c:x>"]


def test_a_list_of_one_operand_is_that_operand():
    assert canonical(ax.SubClassOf("a", And((Or(("b", "b")),)))) == ax.SubClassOf("a", "b")


@pytest.mark.parametrize("target", ["ofn", "turtle", "manchester", "owlxml"])
def test_names_beyond_ascii_are_shortened_and_read_back(target):
    source = loads({"a.ofn": "Prefix(x:=<urn:x:>)\nOntology(<urn:o>\nDeclaration(Class(<urn:x:Café犬>))\n)"})
    text = source.convert(target).text
    assert "x:Café犬" in text and "urn:x:Café" not in text
    assert "Class(x:Café犬)" in loads({"a.owl": text}).convert("ofn").text
