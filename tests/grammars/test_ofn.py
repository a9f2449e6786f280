"""The functional syntax: its grammar, its messages and its splitter."""

import pytest

from ontolens.grammars.ofn.parser import parse
from ontolens.grammars.ofn.splitter import split
from ontolens.grammars.ofn.vocabulary import CONSTRUCTS
from ontolens.grammars.syntax import replaced
from support.functional_syntax import AXIOMS


def test_the_grammar_takes_every_construct():
    assert [line for line in AXIOMS if parse(line).problems] == []
    assert [word for word in CONSTRUCTS if " " not in word and not any(f"{word}(" in line for line in AXIOMS)] == []


@pytest.mark.parametrize(
    ("text", "message", "marked", "mended"),
    [
        ("SubclassOf(:A :B)", "did you mean `SubClassOf`?", "SubclassOf", "SubClassOf(:A :B)"),
        ("SubClassOf(:A UnionOf(:B :C))", "no keyword", "UnionOf", "SubClassOf(:A ObjectUnionOf(:B :C))"),
        ("SubClassOf(:A :B", "this `SubClassOf(` is never closed", "SubClassOf(", "SubClassOf(:A :B)"),
        ("SubClassOf(:A)", "expected a class in `SubClassOf(CLASS CLASS)`, but found `)`", ")", None),
        ("SubClassOf(:A :B :C)", "expected `)`", ":C", None),
        ("SubClassOf(:A B)", "a name needs a prefix", "B", "SubClassOf(:A :B)"),
        ("SubClassOf(:A , :B)", "not commas", ",", "SubClassOf(:A   :B)"),
        ("SubClassOf(:A <http://b)", "IRI is never closed", "<http://b", "SubClassOf(:A <http://b>)"),
        ("SubClassOf(:A DataOneOf(:B))", "expected a class", "DataOneOf", None),
        ("SubClassOf(:A Annotation(:p :v) :B)", "annotations come first", "Annotation", None),
        ("SubClassOf(:A ObjectMinCardinality(:r))", "expected a whole number", ":r", None),
        (f"SubClassOf(:A ObjectMinCardinality({'9' * 19} :r))", "at most 18 digits", "9" * 19, None),
        ("SubClassOf :A :B", "expected `(` after `SubClassOf`", "SubClassOf", None),
        ("Class(:A)", "write `Declaration(Class(…))`", "Class", None),
        ("HasKey(:A :r)", "object properties in brackets", ":r", None),
        ('Annotation(:p "a)', "string is never closed", '"', 'Annotation(:p "a")'),
        ('Annotation(:p "a "b" c")', "write a quote within it", '"b', None),
        ('Annotation(:p "1"^^)', "expected a datatype", "^^)", None),
        ("Annotation(:p 3)", "a literal stands in quotes", "3", 'Annotation(:p "3"^^xsd:integer)'),
        ("Prefix(a=<b>)", "expected `Prefix(name:=<IRI>)`", "a", "Prefix(a:=<b>)"),
        ("Prefix(a: <b>)", "expected `Prefix(name:=<IRI>)`", "<b>", "Prefix(a: =<b>)"),
        ("// note", "a comment begins with `#`", "//", None),
        (":A :B", "expected an axiom", ":A", None),
    ],
)
def test_a_message_names_the_cause(text, message, marked, mended):
    [problem] = parse(text).problems
    assert message in problem.message
    assert text[problem.start : problem.end] == marked
    assert [replaced(text, repair.replacements) for repair in problem.repairs] == ([mended] if mended else [])


@pytest.mark.parametrize(
    "pieces",
    [
        ["Prefix(:=<a#>)", "Ontology(<a> # c\n<b>", "# Class: :A (a)", "SubClassOf(\n:A # )\n:B\n)", ")"],
        ["SubClassOf(:A ObjectUnionOf(:B", "# c", "SubClassOf(:A :B)"],
        ['Annotation(:p "open)', 'Annotation(:p "b")', 'Annotation(:p "c")', ")"],
        ['Annotation(:p "open', "# Class: :A (a)", 'SubClassOf(Annotation(:p "b") :A :B)'],
        ["Annotation(:p :v", "Annotation(\nAnnotation(:p :v)\n:p :v)"],
        ['Annotation(:p "a\nSubClassOf(:A :B)\n")', "stray words", "SubClassOf(:A :B)"],
    ],
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\n\f\ufeff"])
def test_a_mistake_costs_one_statement(pieces, newline):
    text = newline.join(pieces)
    assert [text[start:end] for start, end, _ in split(text, 0)] == pieces
