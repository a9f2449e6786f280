"""Operators of logic, and near misses of our own, are reported and never read as names."""

import random

import pytest

from ontolens.grammars.dl import operators
from ontolens.grammars.ontule import parser as ontule
from ontolens.grammars.pnet import parser as pnet
from ontolens.semantics import QuestionError
from ontolens.semantics.answers.formatting import formatting_changes
from ontolens.semantics.base.budget import Budget
from support import findings, fixed, kb

FOREIGN, NEAR = "unsupported-construct", "syntax-error"

CASES = [
    *(("dl", f"a -> {sign}B", FOREIGN, sign, "a -> [NOT B]") for sign in ("¬", "~", "!", "-", "\\neg")),
    *(
        ("dl", f"A = [AND B {sign} C]", FOREIGN, sign, "A = [AND B [NOT C]]" if sign.lower() == "not" else None)
        for sign in ("not", "NOT", "or", "some", "only", "⊔", "∨", "|")
    ),
    *(("dl", f"A <= B{sign}C", FOREIGN, sign, "A <= [OR B C]") for sign in ("⊔", "∨", "||")),
    *(("dl", f"A <= B{sign}C", FOREIGN, sign, None) for sign in ("≠", "≤")),
    *(("dl", f"A{sign}B", FOREIGN, sign, None) for sign in ("!=", "/=", "-/->")),
    *(("dl", f"A{sign}B", NEAR, sign, None) for sign in (">=", "<-", "⊒")),
    *(("dl", f"A{sign}B", NEAR, sign, "A=B") for sign in ("=.", "==", ":=", "<=>")),
    *(("dl", f"A <= B {sign} C", FOREIGN, sign, "A <= [AND B C]") for sign in ("⊓", "∧", "&", "and", "\\sqcap")),
    ("dl", "A ⊑\u0338B", FOREIGN, "\u0338", None),
    ("dl", "A = [AND owns min 2]", FOREIGN, "min", None),
    ("dl", "A = [AND B and C]", FOREIGN, "and", "A = [AND B C]"),
    ("dl", "A ⊑ [AND B ∃r.C]", FOREIGN, "∃", "A ⊑ [AND B [SOME :r C]]"),
    ("dl", "A ⊑ [AND B ∀r.C]", FOREIGN, "∀", "A ⊑ [AND B [ALL :r C]]"),
    ("dl", "A ⊑ ∃r", FOREIGN, "∃", "A ⊑ [EXISTS 1 :r]"),
    ("dl", "(A ⊑ ≥2 r)", FOREIGN, "≥", "(A ⊑ [EXISTS 2 :r])"),
    ("dl", "A ⊑ ⊤", FOREIGN, "⊤", "A ⊑ Thing"),
    ("dl", "A ≐ B\n  ⊓ C", FOREIGN, "⊓", "A ≐ [AND B\n C]"),
    ("dl", "a -> B\n  or C", FOREIGN, "or", "a -> [OR B\n C]"),
    ("dl", "a -> B ⊔\n  C", FOREIGN, "⊔", "a -> [OR B \n  C]"),
    ("dl", "A ≤ B", NEAR, "≤", "A ⊑ B"),
    ("dl", "A ⊑ ⊥", FOREIGN, "⊥", "A ⊑ [NOT Thing]"),
    ("dl", "A ⊑ [NAND B C]", FOREIGN, "NAND", None),
    ("dl", "rex-->Dog", NEAR, "-->", "rex->Dog"),
    ("dl", "rex=>Dog", NEAR, "=>", "rex->Dog"),
    ("dl", "Dog=>Pet", NEAR, "=>", "Dog<=Pet"),
    ("dl", "Dog ⇒ Pet", NEAR, "⇒", "Dog ⊑ Pet"),
    ("dl", "(A \\doteq B)", NEAR, "\\doteq", "(A ≐ B)"),
    ("dl", "A \\sqsubseteq B", NEAR, "\\sqsubseteq", "A ⊑ B"),
    ("etalog", "A ?x, ?x not B -> C ?x.", FOREIGN, "not", None),
    ("etalog", "A ?x, not B ?x -> C ?x.", FOREIGN, "not", None),
    ("etalog", "A ?x or B -> C ?x.", FOREIGN, "or", None),
    ("etalog", "not(B(Ann)).", FOREIGN, "not", None),
    ("etalog", "not(Ann, Bob).", FOREIGN, "not", None),
    ("etalog", "Not(B(Ann)).", FOREIGN, "Not", None),
    ("etalog", "¬B(Ann).", FOREIGN, "¬", None),
    ("etalog", "r(?x, ?y), ?x != ?y -> C ?x.", FOREIGN, "!=", None),
    ("etalog", "A ?x ∧ B ?x -> C ?x.", FOREIGN, "∧", "A ?x, B ?x -> C ?x."),
    ("etalog", "A ?x => B ?x.", NEAR, "=>", "A ?x -> B ?x."),
    ("etalog", "A ?x-->B ?x.", NEAR, "-->", "A ?x->B ?x."),
    ("etalog", "B ?x :- A ?x.", NEAR, ":-", None),
    ("ontule", "(subclass-of ¬££a ££entity)", FOREIGN, "¬", None),
    ("ontule", "(subclass-of ££a ££!entity)", FOREIGN, "!", None),
    ("ontule", "(subclass-of ££a⊔££b ££entity)", FOREIGN, "⊔", None),
    ("ontule", "(not (subclass-of ££a ££entity))", FOREIGN, "not", None),
    ("ontule", "(or\n(instance £i ££entity)\n(instance £j ££entity))", FOREIGN, "or", None),
    ("ontule", "¬(subclass-of ££a ££entity)", FOREIGN, "¬", None),
    ("ontule", "not\n(subclass-of ££a ££entity)", FOREIGN, "not", None),
    ("ontule", "not (subclass-of ££a ££entity)", FOREIGN, "not", None),
    ("ontule", "(relation &r (range (union ££entity not ££entity)))", FOREIGN, "not", None),
    ("pnet", "node a, B. a ¬e B.", FOREIGN, "¬", None),
    ("pnet", "node a, B. a !e B.", FOREIGN, "!", None),
    ("pnet", "node a, B. a not e B.", FOREIGN, "not", None),
    ("pnet", "node a, B, C. a e B or C.", FOREIGN, "or", None),
    ("pnet", "node a, B. a ∈ B.", NEAR, "∈", "node a, B. a e B."),
]


@pytest.mark.parametrize(("notation", "text", "rule", "operator", "repaired"), CASES)
def test_an_operator_is_reported_and_its_statement_says_nothing(notation, text, rule, operator, repaired):
    assert findings(**{notation: text}) == [(rule, operator)]
    assert fixed(**{notation: text}) == text
    assert fixed(True, **{notation: text}) == (repaired or text)
    *_, statement = kb(**{notation: text})._store.statements()
    assert not statement.axioms
    assert not [change for change in formatting_changes(statement.file, Budget()) if change.end > statement.start]


def test_each_operator_of_a_sentence_is_reported_and_no_fix_guesses_precedence():
    text = "A ⊑ ¬B ⊓ C ⊔ D"
    assert [marked for _, marked in findings(dl=text)] == ["¬", "⊓", "⊔"]
    assert fixed(True, dl=text) == "A ⊑ [NOT B] ⊓ C ⊔ D"


@pytest.mark.parametrize(
    ("notation", "text"),
    [
        ("dl", "C++ <= Language\nC#->Language\nC-- -> Language\nYahoo! -> Firm\nR&D <= Unit\nO- -> Group"),
        ("dl", "O'Neil -> 人\nमनुष्य ⊑ می\u200cخواهم\nCafe\u0301 ⊑ 3D\nǃKung ⊑ A*\nList<T>=<Seq>\nx -> .NET"),
        ("dl", "a -> [AND [FILLS :t -5] [FILLS :t -Inf] [FILLS :n ~5] [FILLS :s &] [FILLS :b Wham!Fan]]"),
        ("dl", 'a -> [FILLS :says "¬x => not y"] ; ¬ or =>'),
        ("dl", "Not <= Gate\nOr = [AND Gate [ALL not Gate] [FILLS :or not]]\nB = [AND OR Small Not]\nnot -> Word"),
        ("dl", "Nothing <= [AND Not-Yet Knot Only_Child Min Order]"),
        ("etalog", 'Not G1 notifies Ann says "not ¬". Rule not: Or(?g) -> Not(?g). // or'),
        (
            "ontule",
            "(subclass-of |¬a| ££entity) (subclass-of ££yahoo! |¬a|) (instance not ££age≥18)",
        ),
        ("ontule", "(relation &r (domain ££entity) (expands-as (not (¬ a or b))))"),
        ("pnet", 'node not, <not>, Yahoo!. not e <not> near Yahoo! says "¬".'),
    ],
)
def test_names_stay_names(notation, text):
    assert [found for found in findings(**{notation: text}) if found[0] in (FOREIGN, NEAR)] == []


@pytest.mark.parametrize(
    ("texts", "question"),
    [
        ({"dl": "Dry = [AND Person not Wet]"}, "Dry <= Wet"),
        ({"dl": "Dry = [AND Person not Wet]"}, "Dry <= Person"),
        ({"dl": "rex-->Dog\nDog <= Pet"}, "rex -> Pet"),
        ({"dl": "Dog=>Pet"}, "Dog <= Pet"),
        ({"dl": "¬Wet⊔Cold <= ∀r.Dry"}, "Cold <= [ALL :r Dry]"),
        ({"ontule": "(not (subclass-of ££dry ££wet))"}, "Dry <= Wet"),
    ],
)
def test_an_answer_that_rests_on_such_a_statement_is_unknown(texts, question):
    answer = kb(**texts).ask(question)
    assert not answer.entailed and not answer.complete


def test_a_rule_with_a_negation_leaves_a_query_incomplete():
    result = kb(etalog="Cat Tom. Cat ?x, ?x not Fed -> Hungry ?x.").query("Hungry ?x")
    assert not result.answers and not result.complete


def test_questions_refuse_operators():
    knowledge_base = kb(dl="A <= B")
    for question in ("A <= ¬B", "A <= [AND not B]", "A=>B"):
        with pytest.raises(QuestionError, match=r"column \d+: `(¬|not|=>)`"):
            knowledge_base.ask(question)
    with pytest.raises(QuestionError, match="no negation"):
        knowledge_base.query("A ?x not B")
    with pytest.raises(QuestionError, match="no negation"):
        kb(pnet="node a, B. a e B.").net().ask("?x ¬e B")


def test_the_fast_paths_see_the_same_operators():
    rng = random.Random(0)
    words = ["a", "B", "not", "Or", "and", "some", "<>", "!a", "££~a", "¬", "≤", "min", "-", "=", "->", "<=", ">", ":"]
    for _ in range(1500):
        one, two, three = rng.choices(words, k=3)
        assert pnet.parse(text := f"{one} {two} {three}.") == pnet.parse_by_grammar(text)
        assert ontule.parse(text := f"(instance {one} {two})") == ontule.parse_by_grammar(text)
        if operators._PLAIN.fullmatch(text := f"A{one}{two}{three}"):
            assert {match.lastgroup for match in operators._FOUND.finditer(text)} <= {"connective"}, text
        for statement in kb(dl=f"A = [AND {one} {two} {three}]")._store.statements():
            assert not (statement.file.notation.quick_axioms(statement) and statement.problems)


def test_a_bare_subject_is_reported_once_and_can_be_named():
    text = "Ida likes Max.\nIda isA Cook."
    assert findings(etalog=text) == [("bare-subject", "Ida")]
    assert fixed(etalog=text) == text
    named = fixed(True, etalog=text)
    assert named == f"Thing {text}"
    assert [answer["who"] for answer in kb(etalog=named).query("Cook ?who").answers] == ["Ida"]


@pytest.mark.parametrize(
    "text",
    [
        "Sale hasAgent Ida. Sale #1.",
        "Sale hasAgent Ida. Sale hasAgent ?a -> Seller ?a.",
        'Cook Ida likes (Dish hasName "soup").',
        "Cook Max likes Ida. Ida likes Max.",
        "Rain.",
    ],
)
def test_a_subject_that_is_plainly_a_class_or_an_individual_is_not(text):
    assert findings(etalog=text) == []
