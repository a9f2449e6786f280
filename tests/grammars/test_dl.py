import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ontolens.grammars.dl.parser import parse
from ontolens.grammars.dl.splitter import split
from ontolens.grammars.syntax import replaced
from support import kb


@pytest.mark.parametrize(
    "sentences",
    [
        ["marc->Nurse", "B-SchoolGrad<=[and a[exists 1 Child][ALL : Child b]]", "A=B", "A ≡ [AND]", "A ⊆ [AND B]."],
        ["(A\n≐\n[AND B ; why\n C\n]\n)", "A\n  ⊑ B", "C ⊑\n  D", "[AND A B] ⊑ A"],
        ['"Ann Lee" → [AND [FILLS :Pay $24.00/hour] [FILLS :At 10:30] [FILLS :Age 30] [FILLS :Says "a ; b"]]'],
        ["A=[or B[not C]]", "A ⊑ [some some Or]", 'A ≐ [One-Of -Inf "b" 3]', "A ⊑ [at-most 0 r]", "a → [EXISTS 2 r C]"],
        ["KB ⊨ (a → B)", "kb |/= A <= B", "KB ⊨\u0338 A ⊑ B", "KB ⊨\n(A ⊑ B)", "KB ⊑ Store", "And ⊑ [AND All AtLeast]"],
    ],
)
def test_loosely_typed_sentences(sentences):
    text = "# one\n" + "  // two\n".join(sentences)
    assert [text[start:end] for start, end, kind in split(text, 0) if kind.name != "COMMENT"] == sentences
    assert [parse(sentence).problems for sentence in sentences] == [()] * len(sentences)


@pytest.mark.parametrize(
    "broken", ["A ≐ [AND B\n  C", "(A ≐ [AND B C]", "A ⊑", "Stray", "(A ⊑ [ALL :r B)", "A ⊑ B]]", 'a → "x']
)
@pytest.mark.parametrize("following", ["X ⊑ Y", "(X ⊑ Y)", "KB ⊨ X ⊑ Y", "[AND X Z] ⊑ Y", "x->Y"])
def test_a_broken_sentence_does_not_take_the_next(broken, following):
    text = f"{broken}\n; note\n{following}\n"
    assert [text[start:end] for start, end, _ in split(text, 0)] == [broken, "; note", following]


@pytest.mark.parametrize(
    ("text", "marked", "says", "repaired"),
    [
        ("A ⊑ [FILLS :r a b]", "b", "one constant", "A ⊑ [AND [FILLS :r a] [FILLS :r b]]"),
        ("A ⊑ [AND B [FILLS r a b c]]", "b c", "one constant", "A ⊑ [AND B [FILLS r a] [FILLS r b] [FILLS r c]]"),
        ("A ⊑ [AND B, C,D]", ",", "no commas", "A ⊑ [AND B C D]"),
        ("A ⊑ [EXITS 1 :r]", "EXITS", "did you mean `EXISTS`", "A ⊑ [EXISTS 1 :r]"),
        ("A ⊑ [EXISTS :r]", ":", "needs a count", "A ⊑ [EXISTS 1 :r]"),
        ("A ⊑ [EXISTS 0 :r]", "0", "positive", None),
        ("A ⊑ [EXISTS -2 :r]", "-2", "positive", None),
        ("A ⊑ [AND B [ALL :r C]", "[", "`[AND` is never closed", "A ⊑ [AND B [ALL :r C]]"),
        ("(A ⊑ [ALL :r C)", "[", "`[ALL` is never closed", "(A ⊑ [ALL :r C])"),
        ("A ⊑ [AND [ALL :r C [EXISTS 1 :r]]", "[", "`[ALL` is never closed", "A ⊑ [AND [ALL :r C] [EXISTS 1 :r]]"),
        ("(A ⊑ B", "(", "never closed", "(A ⊑ B)"),
        ("A ⊑ B]", "]", "closes nothing", "A ⊑ B"),
        ("A ⊑ [oneof a b]", "oneof", "did you mean `ONE-OF`", "A ⊑ [ONE-OF a b]"),
        ("A ⊑ [AT_MOST 1 :r]", "AT_MOST", "did you mean `AT-MOST`", "A ⊑ [AT-MOST 1 :r]"),
        ("A ⊑ [AT-MOST :r]", ":", "AT-MOST needs a count", "A ⊑ [AT-MOST 1 :r]"),
        ("A ⊑ [AT-MOST -1 :r]", "-1", "0 or a positive", None),
        ("A ⊑ [AT-MOST 1 :r C]", "C", "expected `]`", None),
        ("A ⊑ [EXACTLY 1 :r]", "EXACTLY", "richer logic", None),
        ("A ⊑ [OR]", "]", "expected a concept", None),
        ("A ⊑ [ONE-OF]", "]", "expected a constant", None),
        ("A ⊑ [NOT B C]", "C", "expected `]`", None),
        ("A ⊑ [SOME :r]", "]", "expected a concept", None),
        ("A ⊑ B ⊔ C", "⊔", "not part of this logic", "A ⊑ [OR B C]"),
        ("A ⊑ [OR B or C]", "or", "[OR C D]", "A ⊑ [OR B C]"),
        ("A ⊑ [AND B C ⊔ D]", "⊔", "[OR C D]", None),
        ("A ⊑ B ⊕ C", "⊕", "not part of this logic", None),
        ("A ⊑ ¬[ALL :r [AND B C]]", "¬", "[NOT C]", "A ⊑ [NOT [ALL :r [AND B C]]]"),
        ("¬a → B", "¬", "[NOT C]", None),
        ("A ⊑ [FILLS :r ¬b]", "¬", "[NOT C]", None),
        ("A ⊑ ≥2 r.C", "≥", "[EXISTS n :r]", "A ⊑ [EXISTS 2 :r C]"),
        ("A ⊑ ≤0 r", "≤", "[AT-MOST n :r]", "A ⊑ [AT-MOST 0 :r]"),
        ("A ⊑ ≤1 r.C", "≤", "[AT-MOST n :r]", None),
        ("A ⊑ (AND B C)", "(AND", "square brackets", None),
        ("A ⊑ [ALL :r]", "]", "expected a concept", None),
        ("A ⊑ B C", "C", "after the end", None),
        ("A ⊑", "⊑", "expected a concept after", None),
        ("[AND A] → B", "→", "must be a constant", None),
        ("Stray", "Stray", "expected a sentence", None),
        ("A ⊏ B", "⊏", "only looks like `⊑`", "A ⊑ B"),
        ("A âŠ‘ B", "âŠ‘", "wrong encoding", "A ⊑ B"),
        ("A ⊑ " + "[AND " * 201 + "]" * 201, "[", "`nesting`", None),
    ],
)
def test_errors_name_the_cause_and_the_place(text, marked, says, repaired):
    (problem,) = parse(text).problems
    assert text[problem.start : problem.end] == marked
    assert says in problem.message
    assert [replaced(text, r.replacements) for r in problem.repairs] == ([] if repaired is None else [repaired])


_PIECES = ["[AND", "[AND ", "[ALL :r ", "[EXISTS 2 :r]", "[FILLS :r c]", "]", "]", " ", "A", "AND", "B-c", "Thing", "-"]


@settings(max_examples=1500)
@given(
    st.sampled_from(["A ⊑ ", "Thing = ", "c -> ", "(A ≐ "]),
    st.lists(st.sampled_from(_PIECES), max_size=8),
    st.booleans(),
)
def test_the_fast_path_equals_the_grammar(opening, pieces, is_closed):
    for statement in kb(dl=opening + "".join(pieces) + ")" * is_closed)._store.statements():
        if quick := statement.file.notation.quick_axioms(statement):
            assert list(map(repr, quick)) == list(map(repr, statement.file.notation.lower(statement).axioms))
