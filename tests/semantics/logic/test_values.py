"""The values of the logic: when two are equal, how literals and IRIs are spelt, and what an axiom uses."""

import pytest

from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic import iris, swrl
from ontolens.semantics.logic.canonical import canonical
from ontolens.semantics.logic.concepts import All, And, AtLeast, AtMost, Datatype, Not, OneOf, Or, Some, is_data_range
from ontolens.semantics.logic.literals import XSD, Literal
from ontolens.semantics.logic.names import TOP, Sort
from ontolens.semantics.logic.signature import signature
from support.functional_syntax import AXIOMS, axioms_in, file_of, ontology


def test_values_of_different_types_differ():
    values = [Some("r", "a"), All("r", "a"), ("r", "a"), AtLeast("r", 1), AtMost("r", 1)]
    assert len({*values, Some("r", "a")}) == len(values)
    assert ax.PropertyDomain("r", "a") != ax.PropertyRange("r", "a")


def test_sets_have_one_order_at_any_depth():
    notes = (ax.Annotation("p", "a"), ax.Annotation("p", "b"))
    one = ax.SubClassOf("a", Some("r", And(("b", Or(("c", "d")), "b"))), notes)
    other = ax.SubClassOf("a", Some("r", And((Or(("d", "c")), "b"))), notes[::-1])
    assert canonical(one) == canonical(other) == canonical(canonical(one))


@pytest.mark.parametrize(
    "value",
    [ax.Chain(("s", "r", "s")), swrl.BuiltInAtom("f", ("b", "a")), ax.InverseProperties(("r", "r"))],
)
def test_sequences_and_needed_repetitions_stay(value):
    assert canonical(value) == value


@pytest.mark.parametrize("text", ["", 'a"@en', "\\n\n\r\\", '"^^<x>', "e\u0301𝔸"])
@pytest.mark.parametrize(("datatype", "language"), [("", ""), (XSD + "token", ""), ("", "en-GB")])
def test_a_literal_gives_back_its_parts(text, datatype, language):
    literal = Literal.of(text, datatype, language)
    assert (literal.content, literal.datatype, literal.language) == (text, datatype, language)


def test_numbers_cross_between_our_notations_and_owl():
    assert Literal("+03.0").typed == Literal.of("3", XSD + "integer")
    assert Literal.of("03.50", XSD + "decimal").untyped == "3.5"
    assert Literal.of("3", XSD + "string") == Literal.of("3") != Literal("3")


def test_keys_of_iris():
    assert iris.term(iris.OWL + "Thing") == TOP
    assert [iris.iri_of(iris.term(iri)) for iri in (iris.OWL + "Thing", "urn:A")] == [iris.OWL + "Thing", "urn:A"]
    assert iris.anonymous("one", "x") != iris.anonymous("other", "x")
    assert iris.split_iri("http://e.org/a#b") == ("http://e.org/a#", "b")


def test_operands_tell_a_data_range_from_a_class():
    assert is_data_range(Not(Or((Datatype("d"), OneOf((Literal.of("a"),))))))
    assert not is_data_range(Not(Or((OneOf(("a",)), Some("p", Datatype("d"))))))


def test_every_position_gives_its_sort():
    axioms = axioms_in(file_of(ontology(*AXIOMS)))
    used = {(key, sort) for axiom in axioms for key, sort in signature(axiom) if key.startswith("<http://e.org/")}
    names = {sort: "".join(sorted(key[-2] for key, its in used if its is sort)) for sort in Sort}
    assert names == {
        Sort.CLASS: "ABC",
        Sort.DATATYPE: "D",
        Sort.OBJECT_PROPERTY: "rstu",
        Sort.DATA_PROPERTY: "defg",
        Sort.ANNOTATION_PROPERTY: "e",
        Sort.INDIVIDUAL: "abcdy",
    }
