import pytest

from ontolens.semantics.base.errors import QuestionError
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic import swrl
from ontolens.semantics.logic.concepts import All, And, Claim, Datatype, Facet, Fills, InverseOf, Not, Or, Some
from ontolens.semantics.logic.iris import BOTTOM
from ontolens.semantics.logic.literals import XSD, Literal
from ontolens.semantics.logic.names import TOP, Kind
from ontolens.semantics.notations.manchester.datatypes import unquoted
from ontolens.semantics.notations.manchester.questions import looks_like_manchester, read_claim, read_concept
from ontolens.semantics.notations.manchester.rendering import axiom_text, concept_text, quoted_name


def concept(text):
    return read_concept(text, lambda name, kind: name, 20)


def claim(text):
    return read_claim(text, lambda name, kind: name, 20)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A SubClassOf r some B", Claim("A", "⊑", Some("r", "B"))),
        ("A subclassof: not B or C", Claim("A", "⊑", Or((Not("B"), "C")))),
        ("A and B<=C", Claim(And(("A", "B")), "⊑", "C")),
        ("A⊑inverse r only owl:Thing", Claim("A", "⊑", All(InverseOf("r"), TOP))),
        ("A EquivalentTo B", Claim("A", "≐", "B")),
        ("A=B", Claim("A", "≐", "B")),
        ("a Type B", Claim("a", "→", "B")),
        ("hall-light->B", Claim("hall-light", "→", "B")),
        ("A DisjointWith B", Claim(And(("A", "B")), "⊑", BOTTOM)),
        ("Type SubClassOf value value 3", Claim("Type", "⊑", Fills("value", Literal.of("3", XSD + "integer")))),
    ],
)
def test_claims(text, expected):
    assert claim(text) == expected


@pytest.mark.parametrize("connective", ["SubClassOf", "⊑", "<=", "EquivalentTo:"])
def test_a_connective_is_no_filler(connective):
    assert claim(f"r max 1 {connective} B").left == concept("r max 1")


def test_names_reach_the_resolver_as_typed_with_their_kinds():
    asked = []
    text = "#1 Type ZOO:02 and <http://a/b#c> some 'Peyer's patch' and 'part of' value ££lamp and 猫 only xsd:int"
    read_claim(text, lambda name, kind: asked.append((name, kind)) or name, 20)
    assert asked == [
        ("#1", Kind.INDIVIDUAL),
        ("ZOO:02", Kind.CONCEPT),
        ("<http://a/b#c>", Kind.RELATION),
        ("'Peyer's patch'", Kind.CONCEPT),
        ("'part of'", Kind.RELATION),
        ("££lamp", Kind.INDIVIDUAL),
        ("猫", Kind.RELATION),
    ]


def test_a_bound_has_the_datatype_that_it_restricts():
    bound = Facet(f"<{XSD}maxInclusive>", Literal.of("3", XSD + "decimal"))
    assert claim("d some xsd:decimal[<= 3] <= A").left == Some("d", Datatype(f"<{XSD}decimal>", (bound,)))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("A SubClasOf B", "column 3: `SubClasOf` is not a keyword; did you mean `SubClassOf`?"),
        ("A SubClassOf r som B", "column 16: `som` is not a keyword; did you mean `some`?"),
        ("A SubClassOf (B and C", "column 14: this `(` is never closed"),
        ("A SubClassOf B)", "column 15: this `)` closes nothing"),
        ("A SubClassOf", "column 3: expected a class expression after `SubClassOf`"),
        ("A SubClassOf 'motor neuron", "column 14: this quoted name is never closed"),
        ("A and B Type C", "column 9: expected `SubClassOf` after a class expression, but found `Type`"),
        ("A <= r min B", "column 12: expected a whole number, but found `B`"),
        ("", "column 1: expected a class expression, but found nothing"),
        ("A <= " + "not " * 5000 + "B", "nest more than 20 deep"),
    ],
    ids=lambda value: value[:30],
)
def test_faults(text, message):
    with pytest.raises(QuestionError) as raised:
        claim(text)
    assert message in str(raised.value)


def test_telling_the_syntaxes_apart():
    ours = ["Cafe", "value", "A <= B", "(min ⊑ Type).", "a -> [AND B [FILLS :r 10:30]]", "KB |= only <= B", "O'Neil"]
    theirs = ["ZOO:1", "'a b'", "<http://a>", "ZOO:1 <= B", "A SubClassOf B", "not A", "a -> r some B", "{a}"]
    assert [text for text in ours + theirs if looks_like_manchester(text)] == theirs


@pytest.mark.parametrize(
    "text",
    [
        "A and r some s only not B or C",
        "(A or B) and not (C and D) and (E and F)",
        "r min 2 (A or B) and inverse r max 1 and r Self",
        'd some (xsd:int[> 1, <= "5"^^xsd:long] or {"a\\"b"@en, 1.5, true}) and r value a',
        "d exactly 1 rdfs:Literal or {a, b}",
    ],
)
def test_concepts_are_shown_as_they_are_read(text):
    assert concept_text(concept(text), str) == text


def test_axioms_on_one_line():
    x = swrl.Variable("urn:swrl:var#x")
    shown = {
        ax.SubClassOf("A", Some("r", "B")): "A SubClassOf r some B",
        ax.ClassAssertion("a", "C"): "a Type C",
        ax.SubPropertyOf(ax.Chain(("r", InverseOf("s"))), "t"): "r o inverse s SubPropertyOf t",
        ax.Characteristic("r", ax.Trait.TRANSITIVE): "Transitive: r",
        ax.DisjointClasses(("A", "B")): "A DisjointWith B",
        ax.DisjointClasses(("A", "B", "C")): "DisjointClasses: A, B, C",
        ax.PropertyRange("r", "A"): "r Range A",
        ax.PropertyAssertion("d", "a", Literal.of("x\ny")): 'a d "x\\ny"',
        ax.NegativePropertyAssertion("r", "a", "b"): "not (a r b)",
        ax.SwrlRule((swrl.ConceptAtom("A", x),), (swrl.PropertyAtom("r", x, "a"),)): "A(?x) -> r(?x, a)",
    }
    assert {axiom: axiom_text(axiom, str) for axiom in shown} == shown


@pytest.mark.parametrize("label", ["motor neuron", "5' end", "and", "12", "a(b)", "a\\ b", "'x'", "a→b", ""])
def test_labels_that_need_quotes(label):
    assert unquoted(concept(quoted_name(label))) == label
    assert quoted_name("hall-light") == "hall-light"
