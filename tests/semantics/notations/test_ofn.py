"""Reading, editing and writing the functional syntax."""

import random

import pytest

from ontolens.grammars.ofn.lexer import significant
from ontolens.grammars.ofn.parser import parse
from ontolens.grammars.ofn.vocabulary import CONSTRUCTS
from ontolens.grammars.syntax import replaced
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.base.errors import QuestionError
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic import concepts as co
from ontolens.semantics.logic.iris import ANY_LITERAL, RDFS, XSD
from ontolens.semantics.logic.literals import Literal
from ontolens.semantics.logic.names import TOP, Kind, Sort
from ontolens.semantics.notations.owl.contents import contents_of
from support.functional_syntax import AXIOMS, HEADER, axioms_in, file_of, ontology, problems_in, state_of, written

A, B, P = (f"<http://e.org/{name}>" for name in "ABp")
SCRAPS = [
    "(",
    ")",
    '"',
    "<",
    ">",
    "\n",
    "\r",
    " ",
    "#",
    "\\",
    ":",
    "q:",
    "_:x",
    "@en",
    "^^",
    "=",
    "1",
    "𝔸",
    "\ufeff",
    "",
]
LINES = ["Prefix(p:=<urn:p:>)", "Prefix(q:=<urn:q:>)", "Prefix(:=<urn:>)", "Ontology(", ")", "# c", *AXIOMS[::6]]


@pytest.mark.parametrize(
    ("text", "axiom"),
    [
        ("SubClassOf(:A owl:Thing)", ax.SubClassOf(A, TOP)),
        ("SubClassOf ( :A # c\n <http://e.org/B> )", ax.SubClassOf(A, B)),
        ("ClassAssertion(ObjectMinCardinality(2 :p) :A)", ax.ClassAssertion(A, co.AtLeast(P, 2))),
        ("SubClassOf(:A DataMaxCardinality(1 :p))", ax.SubClassOf(A, co.AtMost(P, 1, co.Datatype(ANY_LITERAL)))),
        ("DataPropertyRange(:p :B)", ax.PropertyRange(P, co.Datatype(B), Sort.DATA_PROPERTY)),
        ("AnnotationPropertyRange(:p :B)", ax.PropertyRange(P, B, Sort.ANNOTATION_PROPERTY)),
        ("HasKey(:A () (:p))", ax.HasKey(A, (), (P,))),
        ("SubClassOf(Annotation(:p :B) :A :B)", ax.SubClassOf(A, B, (ax.Annotation(P, B),))),
        ("Import(:A)", ax.Import("http://e.org/A")),
    ],
)
def test_an_axiom_is_its_value(text, axiom):
    assert axioms_in(file_of(ontology(text)))[3:] == [axiom]


@pytest.mark.parametrize(
    ("text", "literal"),
    [
        ('"a"^^xsd:string', Literal.of("a")),
        ('"01" ^^ xsd:int', Literal.of("01", XSD + "int")),
        ('"a@fr"^^rdf:PlainLiteral', Literal.of("a", language="fr")),
        ('"a@b.c"^^rdf:PlainLiteral', Literal.of("a@b.c")),
        ('"\\"\\\\\\n\r\n"@en', Literal.of('"\\\\n\r\n', language="en")),
    ],
)
def test_a_literal_keeps_its_text(text, literal):
    value = axioms_in(file_of(ontology(f"DataPropertyAssertion(:p :A {text})")))[3].value
    assert (type(value), value) == (Literal, literal)


def test_every_axiom_takes_the_fast_path_and_mentions_its_names():
    file = file_of(ontology(*AXIOMS))
    assert problems_in(file) == []
    for statement in list(file.document)[3:-1]:
        assert file.notation.quick_axioms(statement) == file.notation.lower(statement).axioms
        assert {use.key for use in statement.uses} - {ANY_LITERAL} <= {mention.key for mention in statement.mentions}
        assert all(file.notation.read_term(file, mention.spelling) == mention.key for mention in statement.mentions)


def test_only_the_subject_is_a_head():
    statement = list(file_of(ontology("AnnotationAssertion(Annotation(:p :B) :p :A :B)")).document)[3]
    assert [mention.key for mention in statement.mentions if mention.role.is_head] == [A]


def test_the_reader_accepts_what_the_grammar_accepts():
    rng, file = random.Random(0), file_of(ontology())
    others = [*(word for word in CONSTRUCTS if " " not in word), *SCRAPS * 3, *[":A", '"a"', "<a>"] * 20]
    accepted = 0
    for _ in range(4000):
        line = rng.choice([*AXIOMS, *LINES[:4]])
        token = rng.choice(significant(line))
        line = line[: token.start] + rng.choice(others) + line[rng.choice([token.start, token.end]) :]
        file.store.set_text(file, ontology(line))
        for statement in (statement for statement in file.document if not statement.is_comment):
            lowered, parsed = file.notation.lower(statement), parse(statement.text)
            is_read = lowered.axioms or statement.text == ")" or lowered.problems[0].rule == "undefined-prefix"
            assert bool(is_read) == (parsed.tree is not None), statement.text
            assert (statement.axioms, statement.problems) == (lowered.axioms, lowered.problems), statement.text
        accepted += not problems_in(file)
    assert accepted > 300


@pytest.mark.parametrize(
    ("text", "message", "marked"),
    [
        (HEADER + "SubClassOf(:A :B)\n# end", "the file ends without the `)`", ")"),
        ("Prefix(:=<a:>)\nSubClassOf(:A :B)\n)", "`Ontology(` is missing", "SubClassOf"),
        (HEADER + ")\nSubClassOf(:A :B)", "but more follows", ")"),
        (ontology("SubClassOf(:A :B))"), "closes nothing", ")"),
        (ontology("Ontology(", "SubClassOf(:A :B)"), "a second `Ontology(`", "Ontology"),
        (ontology("Prefix(q:=<a:>)", "SubClassOf(q:A :B)"), "prefixes must stand before", "Prefix"),
        ("Prefix(:=<a:>)\nSubClassOf(:A :B)\nOntology()", "only prefixes may stand before", "SubClassOf"),
    ],
)
def test_a_faulty_frame_is_reported_and_costs_no_axiom(text, message, marked):
    file = file_of(text)
    [(said, place)] = problems_in(file)
    assert (message in said, place) == (True, marked)
    assert sum(type(axiom) is ax.SubClassOf for axiom in axioms_in(file)) == 1
    for statement in file.document:
        for repair in (repair for problem in statement.problems for repair in problem.repairs):
            mended = text[: statement.start] + replaced(statement.text, repair.replacements) + text[statement.end :]
            assert problems_in(file_of(mended)) == []


def test_declaring_a_prefix_mends_its_uses():
    file = file_of(ontology('AnnotationAssertion(:p q:A "1"^^q:int)'))
    assert problems_in(file) == [("the prefix `q:` is not declared", "q:")] * 2
    file.store.edit(file, *file.notation.declare_prefix(file, "q", "urn:q:"))
    assert problems_in(file) == []
    assert file.notation.write_term(file, "<urn:q:B>") == "q:B"
    assert file.notation.write_term(file, "<urn:q:B/c>") == "<urn:q:B/c>"


@pytest.mark.parametrize("seed", range(20))
def test_random_edits_give_what_a_fresh_load_gives(seed):
    rng = random.Random(seed)
    file = file_of(ontology(*rng.sample(AXIOMS, 8), AXIOMS[-1]))
    for _ in range(40):
        start = rng.randrange(len(file.text) + 1)
        if rng.random() < 0.3:
            start = file.text.rfind("\n", 0, start) + 1
            file.store.edit(file, start, start, rng.choice(LINES) + "\n")
        else:
            file.store.edit(file, start, min(start + rng.choice([0, 0, 1, 30]), len(file.text)), rng.choice(SCRAPS))
        assert state_of(file) == state_of(file_of(file.text))
        statement = rng.choice(list(file.document))
        site = file.notation.site(statement, offset := rng.randrange(len(statement.text) + 1))
        assert site is None or site.start <= offset <= site.end
    tidy = file_of(formatted(file.text))
    assert (axioms_in(tidy), formatted(tidy.text)) == (axioms_in(file), tidy.text)


def test_an_edit_replaces_one_statement():
    file = file_of(ontology(*AXIOMS))
    before = set(file.document)
    file.store.set_text(file, file.text.replace('"an A"', '"an A'))
    assert len(set(file.document) - before) == 1


def test_nesting_is_bounded():
    def nested(depth):
        return ontology("SubClassOf(:A " + "ObjectComplementOf(" * depth + ":B" + ")" * (depth + 1))

    assert problems_in(file_of(nested(199))) == []
    for depth in (200, 20_000):
        [(message, _)] = problems_in(file_of(nested(depth)))
        assert "the limit is `nesting`" in message


@pytest.mark.parametrize(
    ("text", "kinds", "snippet"),
    [
        ("SubClassOf(:A neur|", (Kind.CONCEPT,), "ObjectSomeValuesFrom"),
        ("SubClassOf(Annotation(:p :v) :A ObjectHasValue(|", (Kind.RELATION,), "ObjectInverseOf"),
        ("ClassAssertion(ObjectHasSelf(:r) :|)", (Kind.INDIVIDUAL,), None),
        ('Annotation(:p "1"^^|)', (Kind.DATATYPE,), None),
        ("SubCl|", (), "SubClassOf"),
    ],
)
def test_completion_knows_what_may_come(text, kinds, snippet):
    file = file_of(text.replace("|", ""))
    site = file.notation.site(next(iter(file.document)), text.index("|"))
    assert site.kinds == kinds
    assert snippet in ([each.label for each in site.snippets] or [None])


def formatted(text):
    file = file_of(text)
    return replaced(text, file.notation.formatting(file, Budget()))


def test_formatting_tidies_spaces_and_nothing_else():
    kept = ["# Class: :A (a) ", "DisjointUnion(:A :B :C )", "DLSafeRule(Body()Head())", "SubClassOf(  :A )", "", "", ""]
    untidy = ["SubClassOf ( :A \t:B )  ", 'Annotation( # c\n   :p  "a  b" @en\n)']
    assert formatted(ontology(*kept, *untidy)) == ontology(
        *kept, "SubClassOf(:A :B)", 'Annotation( # c\n   :p "a  b"@en\n)'
    )


def test_what_is_written_is_read_back():
    axioms = axioms_in(file_of(ontology(*AXIOMS)))
    text, left_out, _ = written(axioms, "ofn")
    assert not left_out
    assert contents_of(axioms_in(file_of(text))) == contents_of(axioms)
    assert formatted(text) == text == written(reversed(axioms), "ofn").text
    assert "\n# Class: :A (an A)\n\nAnnotationAssertion(" in text


def test_what_has_no_form_is_counted():
    odd = [
        ax.Triple(A, P, B),
        ax.Characteristic(P, ax.Trait.TRANSITIVE, Sort.DATA_PROPERTY),
        ax.DifferentIndividuals((A,)),
        ax.SubClassOf(A, co.Or((B,))),
        ax.SubClassOf(B, co.Or(())),
    ]
    text, left_out, _ = written([ax.Prefix("", "http://e.org/"), *odd], "ofn")
    assert list(left_out.values()) == [1, 1, 1]
    assert "SubClassOf(:A :B)" in text
    assert "SubClassOf(:B owl:Nothing)" in text


def test_what_cannot_be_spelt_is_refused():
    with pytest.raises(QuestionError, match="cannot write the IRI"):
        written([ax.SubClassOf(A, "<urn:a>b>")], "ofn")
    with pytest.raises(QuestionError, match="language tag"):
        written([ax.AnnotationAssertion(f"<{RDFS}label>", A, Literal.of("a", language="e n"))], "ofn")
