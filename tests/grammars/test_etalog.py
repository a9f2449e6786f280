import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ontolens.grammars.etalog.parser import SIMPLE_FACT, parse, parse_by_grammar
from ontolens.grammars.etalog.splitter import split
from ontolens.grammars.syntax import replaced
from support import findings, kb


@pytest.mark.parametrize(
    "statements",
    [
        ["Rule Sale: // why\n  Selling (?s) ->\n?s hasAgent (Agent ?a)\n  hasPrice 3.5.", "Rule: A ?x->B ?x.", "A(?x)"],
        ['(Human #1 hasName "a. // b" isAgentOf ((Cry))).', "Query Q : Human ?who.", "Rule ?r hasPart (Query)."],
        ["Человек Анна знает (Café-bar #2).", "人 ?x 名字 -1.", "मनुष्य ?x hasAge 3.", "A\nB\nr\nC."],
    ],
)
def test_valid_statements(statements):
    text = "\n".join(statements)
    assert [text[start:end] for start, end, _ in split(text, 0)] == statements
    assert [parse(statement).problems for statement in statements] == [()] * len(statements)


@pytest.mark.parametrize(
    "broken", ["Human(Ada)", "Human #1 hasPart (Arm #1", "Human Ada\n  knows Bob", 'hasName(Ada, "Ada']
)
@pytest.mark.parametrize("following", ["Human(Bob).", "Rule: A ?x -> B ?x.", "knows(Bob, Ada).", "?x knows Bob."])
def test_a_broken_statement_does_not_take_the_next(broken, following):
    knowledge_base = kb(etalog=f"{broken}\n// note\n{following}")
    assert [s.is_broken for s in knowledge_base._store.statements()] == [True, False, False]


@pytest.mark.parametrize(
    ("text", "marked", "says", "repaired"),
    [
        ("A ?x r (B s ?y.", "(", "never closed", "A ?x r (B s ?y)."),
        ("r(?x, ?y, B(?y).", "(", "never closed", None),
        ("A ?x).", ")", "closes nothing", "A ?x."),
        ("A ?x hasAgent.", "hasAgent", "needs an object", None),
        ("A ?x hasAgent Human #1.", "Human #1", "in brackets", "A ?x hasAgent (Human #1)."),
        ("A ?x hasAgent john.", "john", "starts with a capital", "A ?x hasAgent John."),
        ("human ?x.", "human", "needs a subject", "Human ?x."),
        ("A(?x) B(?x).", "B", "expected `,`", "A(?x), B(?x)."),
        ("A(?x), .", ".", "expected a proposition", "A(?x) ."),
        ("Rule R: A ?x.", ".", "needs `->`", None),
        ("Query: A ?x -> B ?x.", "->", "query has no", None),
        ("A ? x.", "?", "follows its `?`", None),
        ("A ?x → B ?x.", "→", "looks like `->`", "A ?x -> B ?x."),
        ("A ?x hasName “Ada”.", "“", "curly quote", 'A ?x hasName "Ada".'),
        ("A r " + "(A r " * 201 + "B" + ")" * 201, "(", "`nesting`", None),
    ],
)
def test_errors_name_the_cause_and_the_place(text, marked, says, repaired):
    (problem,) = parse(text).problems
    assert text[problem.start : problem.end] == marked
    assert says in problem.message
    if repaired:
        assert replaced(text, problem.repairs[0].replacements) == repaired


def test_equality_stands_only_in_a_conclusion():
    assert findings(etalog="A ?x, ?x = B.\nA ?x -> ?x = ?y.") == [
        ("syntax-error", "?x = B"),
        ("syntax-error", "?x = ?y"),
    ]


_WORDS = st.sampled_from(["A", "b", "Rule", "Query", "isA", "isXOf", "is", "A_1", '"s"', '"a, b)."', '""'])


@settings(max_examples=600)
@given(_WORDS, st.lists(_WORDS, min_size=1, max_size=2))
def test_the_fast_path_equals_the_grammar(predicate, arguments):
    text = f"{predicate}({', '.join(arguments)})."
    if SIMPLE_FACT.fullmatch(text):
        assert parse(text) == parse_by_grammar(text)
        (statement,) = kb(etalog=text)._store.statements()
        assert list(map(repr, statement.axioms)) == list(map(repr, statement.file.notation.lower(statement).axioms))
