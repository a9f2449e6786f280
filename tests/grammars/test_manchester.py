import pytest

from ontolens.grammars.manchester.formatter import indented
from ontolens.grammars.manchester.lexer import spans_of, tokenize, words_of
from ontolens.grammars.manchester.parser import tree_of
from ontolens.grammars.manchester.splitter import split
from ontolens.grammars.syntax import replaced
from support.manchester_sample import FRAMES


def pieces(text):
    return [text[start:end] for start, end, _ in split(text, 0)]


def test_a_frame_runs_to_the_next_frame():
    expected = [
        "# first",
        "Prefix: : <urn:x#>",
        "Ontology: <urn:x>\n<urn:v>",
        "Import: <urn:y>",
        'Annotations: n "a"',
        'Class: A # Class: B\n Annotations: n "one\nClass: C\n"@en\n SubClassOf: (Class:D',
        "# between",
        "Rule: A(?x) -> B(?x)",
    ]
    assert pieces("\ufeff" + "\r\n\x0c".join(expected)) == expected


def test_an_unclosed_string_costs_one_frame():
    expected = ['Class: A Annotations: n "one', 'Class: B Annotations: n "two"', 'Class: C Annotations: n "three']
    assert pieces("\n".join(expected)) == expected


def test_kinds_of_token():
    tokens = tokenize("Class: a-b and 'x y' <urn:a> -1.5 \"s\"@en ?v->1a # c")
    assert " ".join(token.kind for token in tokens) == (
        "KEYWORD NAME KEYWORD NAME NAME NUMBER STRING LANGUAGE VARIABLE MARK NAME COMMENT"
    )


@pytest.mark.parametrize("frame", FRAMES)
def test_the_lexer_finds_the_grammars_tokens(frame):
    tokens = [(item.text, (item.start, item.end)) for item in tree_of(frame).walk() if hasattr(item, "text")]
    assert tokens == [pair for pair in zip(words_of(frame), spans_of(frame), strict=True) if pair[0]]


def test_the_grammar_binds_restrictions_tighter_than_and_and_that_tighter_than_or():
    description = tree_of("Class: A SubClassOf: not B and r some C or D").nodes("class_clause")[0].nodes()[0]
    assert [node.kind for node in description.nodes()] == ["conjunction", "named"]
    assert [node.kind for node in description.nodes()[0].nodes()] == ["negation", "restriction"]


def test_indentation():
    frame = 'Class: A\nAnnotations: \n  n "a\n b",\n\tAnnotations: n 1 n 2 # c\r\n\t\tSubClassOf: B\n      and C'
    tidy = replaced(frame, indented(frame))
    assert tidy == (
        'Class: A\n    Annotations: \n        n "a\n b",\n        Annotations: n 1 n 2 # c\r\n'
        "    SubClassOf: B\n      and C"
    )
    assert not list(indented(tidy))
