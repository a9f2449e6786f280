import random

import pytest

from ontolens.grammars.document import PieceKind
from ontolens.grammars.syntax import replaced
from ontolens.grammars.turtle.lexer import significant, tokenize, word_of, words_in
from ontolens.grammars.turtle.parser import GRAMMAR, read
from ontolens.grammars.turtle.recovery import read_tolerantly
from ontolens.grammars.turtle.splitter import split

SOUND = [
    "@prefix ex: <http://x/> .",
    "PREFIX : <a#b>",
    "@base <http://x/> .",
    "Base <a>",
    ":a :p :b , :c ; a ex:C ; ; .",
    "[] :p [ :q ( 1 -2.5 .5e3 true ) ; ] , () .",
    "[ :p 'x'@en-GB ] .",
    '( :a ( _:b ) ) :p """two\n"lines". """^^<t> .',
    "_:a.b :p.q ex:c\\,d%41 # a . remark\n ; :é '''it's''' .",
    ':a :p "\\u00e9\\n"@en.',
    ":a\n:p\n1.",
    ":a :p true.",
]
PARTS = [*";,.[]()", "^^", "a", ":a", "ex:", "<i>", "_:b", '"s"', "@en", "@prefix", "1", "true", "BASE", "x", '"', "<"]


def pieces(text):
    return [text[start:end] for start, end, _ in split(text, 0)]


def is_accepted(text):
    words = words_in(text)
    reading = read(enumerate(words), 50)
    return reading.wanted is None and reading.last == len(words) - 1


def problems(text):
    return read_tolerantly(text, significant(text), 5)[1]


@pytest.mark.parametrize("gap", [" ", "\n", "\r\n\r\n", "\r", "\f\ufeff"])
def test_sound_statements_are_cut_at_their_ends(gap):
    assert pieces(gap.join(SOUND)) == SOUND
    assert all(is_accepted(text) and GRAMMAR.accepts(text) for text in SOUND)


def test_a_dot_needs_no_space_after_it():
    assert pieces(':a :p "x"@en.ex:b :p <c>.:d :p 1.:e :p true.e:f :p :g.h.') == [
        ':a :p "x"@en.',
        "ex:b :p <c>.",
        ":d :p 1.",
        ":e :p true.e:f :p :g.h.",
    ]


def test_the_parser_accepts_just_what_the_grammar_does():
    chance = random.Random(1)
    accepted = 0
    for _ in range(4000):
        words = [token.text for token in significant(chance.choice(SOUND))]
        for _ in range(chance.randint(1, 2)):
            place = chance.randrange(len(words) + 1)
            words[place : place + chance.randint(0, 1)] = chance.choices(PARTS, k=chance.randint(0, 2))
        if text := " ".join(words):
            assert is_accepted(text) == GRAMMAR.accepts(text), text
            expected = [word_of(token) for token in significant(text)]
            assert words_in(text) == (expected[: expected.index("") + 1] if "" in expected else expected)
            accepted += is_accepted(text)
    assert accepted > 200


@pytest.mark.parametrize(
    "broken",
    [
        ":a :p :b",
        ":a :p :b ;",
        ":a",
        ":a :p [ :q :r",
        ":a :p ( :q",
        ':a :p "open .',
        ':a :p """open .',
        ":a :p <open .",
        ":a :p :b ] .",
        "@prefix ex: <a>",
        "@prefix",
    ],
)
def test_a_broken_statement_leaves_its_neighbours_whole(broken):
    after = [':b :p """long""" ;\n  :q :r .', ":c :p :d ."]
    text = "\n".join([":z :p :y .", broken, *after])
    assert pieces(text) == [":z :p :y .", broken, *after]
    assert [kind for *_, kind in split(text, 0)][2:] == [PieceKind.STATEMENT] * 2


@pytest.mark.parametrize(
    ("text", "message", "marked", "mended"),
    [
        (":a :p :b", "does not end with `.`", ":b", ":a :p :b ."),
        (":a :p :b ;", "ends with `.`, not `;`", ";", ":a :p :b ."),
        (":a :p :b\n :q :c .", "`;` is missing", ":b", ":a :p :b ;\n :q :c ."),
        (":a :p :b :c .", "`,` is missing", ":c", ":a :p :b , :c ."),
        (":a :p :b, .", "no value follows", ",", ":a :p :b ."),
        (":a :p [ :q :r .", "`[` is never closed", "[", ":a :p [ :q :r ] ."),
        (":a :p ( :q, :r ) .", "no commas in a list", ",", ":a :p ( :q :r ) ."),
        (":a :p :b] .", "closes nothing", "]", ":a :p :b ."),
        (":a :p Lamp .", "a name has a prefix", "Lamp", ":a :p :Lamp ."),
        (":a :p True .", "small letters", "True", ":a :p true ."),
        (':a :p "C:\\dir" .', "is no escape", "\\d", ':a :p "C:\\\\dir" .'),
        (":a :p <a b> .", "cannot hold a space", " ", ":a :p <a%20b> ."),
        (":a :p <ab .", "IRI is never closed", "<ab", ":a :p <ab> ."),
        (":a :p :b/c .", "needs a backslash", "/", ":a :p :b\\/c ."),
        (":a :p\xa0:b .", "no-break space", "\xa0", ":a :p :b ."),
        ("@prefix ex <a> .", "ends with a colon", "ex", "@prefix ex: <a> ."),
        ("@prefx ex: <a> .", "did you mean `@prefix`", "@prefx", "@prefix ex: <a> ."),
        (':a :p "open .', "string is never closed", '"', None),
        ('"x" :p :b .', "cannot be a subject", '"x"', None),
        (':label "x" .', "expected a predicate", '"x"', None),
        (":a :p { :b :c :d } .", "TriG", "{", None),
        ("<< :a :b :c >> :p :d .", "RDF 1.2", "<", None),
        (":a :p ((((((1)))))) .", "more than 5 deep", "(", None),
    ],
)
def test_a_mistake_gets_its_cause_place_and_repair(text, message, marked, mended):
    problem = problems(text)[0]
    assert message in problem.message
    assert text[problem.start : problem.end].startswith(marked)
    assert [replaced(text, repair.replacements) for repair in problem.repairs] == ([mended] if mended else [])


def test_a_mistake_costs_one_clause():
    text = ":a :p :b ; :q oops ; :r [ :s :t ] ; :u ; :v :w ."
    tokens = significant(text)
    reading, found = read_tolerantly(text, tokens, 5)
    assert [tokens[predicate].text for _, predicate, _ in reading.triples] == [":p", ":r", ":s", ":v"]
    assert [text[problem.start : problem.end] for problem in found] == ["oops", ";"]


def test_any_text_is_tokenized_split_and_explained():
    chance = random.Random(2)
    alphabet = [*PARTS, " ", "\n", "\r", "#", "\\", "'", '"""', "\x00", "😀", "\xa0", "%", "-", "e", "..", ">"]
    for _ in range(3000):
        text = "".join(chance.choices(alphabet, k=chance.randint(1, 14)))
        assert all(text[token.start : token.end] == token.text for token in tokenize(text))
        assert "".join("".join(pieces(text)).split()) == "".join(text.split())
        for piece in (piece for piece in pieces(text) if not piece.startswith("#")):
            found = problems(piece)
            assert bool(found) != is_accepted(piece), piece
            assert all(0 <= problem.start <= problem.end <= len(piece) for problem in found)
