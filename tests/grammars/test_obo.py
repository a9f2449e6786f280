from random import Random

import pytest

from ontolens.grammars.lark_grammar import Rejection
from ontolens.grammars.obo.clauses import read_clause
from ontolens.grammars.obo.grammar import parse_line
from ontolens.grammars.obo.lexer import lines, tokenize, tokens_of
from ontolens.grammars.obo.parser import parse
from ontolens.grammars.obo.splitter import split
from ontolens.grammars.syntax import Token, replaced
from support.obo import ZOO, damaged


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_statement_is_a_line_of_the_header_or_a_stanza(newline):
    text = 'a: 1\nb: 2\n\n[Term]\n! in\ndef: "open \n\n! out\n \ufeff[Term]\n'.replace("\n", newline)
    pieces = [text[start:end].replace(newline, "\n") for start, end, _ in split(text, 0)]
    assert pieces == ["a: 1", "b: 2", '[Term]\n! in\ndef: "open ', "! out", "[Term]"]


def test_the_patterns_read_what_the_grammar_reads():
    random, sound = Random(1), 0
    for original in [line for line in ZOO.splitlines() if ": " in line] * 120:
        text = damaged(original, random, random.randrange(4))
        for line in (text[start:end] for start, end in lines(text) if text[start] != "["):
            clause, tree = read_clause(line, 0, len(line)), parse_line(line)
            assert (clause is None) == isinstance(tree, Rejection), line
            if clause:
                sound += 1
                leaves = [leaf for leaf in tree.walk() if isinstance(leaf, Token)]
                punctuation = ("LSQB", "RSQB", "LBRACE", "RBRACE", "COMMA", "EQUAL")
                assert list(tokens_of(clause)) == [leaf for leaf in leaves if leaf.kind not in punctuation], line
    assert sound > 3000


def test_tokens_of_any_text_are_in_order():
    random = Random(2)
    for _ in range(50):
        text, end = damaged(ZOO, random, 30), 0
        for token in tokenize(text):
            assert end <= token.start and text[token.start : token.end] == token.text
            end = token.end


@pytest.mark.parametrize(
    ("line", "message", "marked", "mended"),
    [
        ("is_a Z:2", "a colon must come right after `is_a`", "is_a", "is_a: Z:2"),
        ("isa: Z:2", "did you mean `is_a`", "isa", "is_a: Z:2"),
        ("is_a:", "`is_a` takes one id", "is_a:", None),
        ("is_a: Z:2 fin", "unexpected `fin`", "fin", "is_a: Z:2 ! fin"),
        ("relationship: Z:2 ! fin", "takes two ids", "Z:2", None),
        ("relationship: r\xa0Z:2", "U+00A0", "\xa0", "relationship: r Z:2"),
        ('def: "A fin. [PMID:1]', 'no closing `"`', '"', 'def: "A fin." [PMID:1]'),
        ('def: "A "flat" fin." []', "ends the text", '"', r'def: "A \"flat\" fin." []'),
        ("def: A fin. []", "in double quotes", "A fin.", 'def: "A fin." []'),
        ('def: "A fin." [PMID:1', "no closing `]`", "[", 'def: "A fin." [PMID:1]'),
        ('is_a: Z:2 {a="b" ! fin', "no closing `}`", "{", 'is_a: Z:2 {a="b"} ! fin'),
        ("is_a: Z:2 {a}", "qualifiers are written", "}", None),
        ("comment: P{GawB}x", "begins the qualifiers", "{", r"comment: P\{GawB\}x"),
        ("comment: more \\", "cannot go on", "\\", None),
        ("is_obsolete: True", "`true` or `false`", "True", "is_obsolete: true"),
        ('synonym: "a" exact []', "is no scope", "exact", 'synonym: "a" EXACT []'),
        ('property_value: p "a b"', "needs a datatype", '"a b"', 'property_value: p "a b" xsd:string'),
        ('relationship: r Z:2 {cardinality="x"}', "whole number", '"x"', None),
        ("# note", "begins with `!`", "#", "! note"),
        ("is_transitive: true", "belongs in a `[Typedef]`", "is_transitive", None),
        ("import: x", "belongs in the header", "import", None),
        ("union_of: Z:2", "at least two", "union_of", None),
    ],
)
def test_a_broken_clause_is_explained_and_costs_only_itself(line, message, marked, mended):
    text = f"[Term]\nid: Z:1\n{line}\nname: fin"
    stanza = parse(text)
    (problem,) = stanza.problems
    assert message in problem.message
    assert text[problem.start : problem.end] == marked
    assert [replaced(text, each.replacements).split("\n")[2] for each in problem.repairs] == [mended] * bool(mended)
    assert stanza.clauses[-1].tag == "name"


@pytest.mark.parametrize(
    ("text", "message", "clauses"),
    [
        ("[term]\nid: Z:1", "written `[Term]`", 1),
        ("[Typedef\nid: r", "written `[Typedef]`", 1),
        ("[Annotation]\nid: Z:1", "is no title", 0),
        ("[Term]\nname: fin", "has no `id`", 1),
        ("[Term]\nid: Z:1\n\nid: Z:2\nis_a: Z:3", "an `id` already", 1),
        ("id: Z:1", "belongs in a stanza", 0),
    ],
)
def test_a_broken_stanza_is_explained(text, message, clauses):
    stanza = parse(text)
    assert [message in problem.message for problem in stanza.problems] == [True]
    assert len(stanza.clauses) == clauses
