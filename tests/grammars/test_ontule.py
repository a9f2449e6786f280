import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ontolens.grammars.ontule.parser import SIMPLE_STATEMENT, parse, parse_by_grammar
from ontolens.grammars.ontule.splitter import split
from ontolens.grammars.syntax import replaced


@pytest.mark.parametrize(
    "text",
    [
        "(DefConcept ££Wall)",
        "( instance\u00a0§speaker+others\f--intensifier-adv )",
        "(instance £Besançon ££城市)",
        "(instance |two words| a\\(b)",
        "(instance 1st domain)",
        "(relation &r)",
        "(relation &r (funct m n) (range (union a (one-of b) (union c))) #| a #| nested |# b |# (domain d))",
        '(relation &r ; why\n (restricts &s) (restricts &t) (expands-as (and \'(x 1) "s")))',
        "(rel-restr &r (domain £i))",
        "(relinstance &f &r £i -1.5e3)",
        '(relinstance &f &r £i "a \\" ) ;\n b")',
        "(disjoint-set (a b))",
        "(disjoint-set ds (a b))",
        "(a (disjoint-sets (ds dt)))",
        "(disjoint-concepts a b c)",
        "(relconstr &&c (refconc a) (constrdef (b (&r &s) (&t &u))))",
    ],
)
def test_valid_statements(text):
    assert [(start, end) for start, end, _ in split(text, 0)] == [(0, len(text))]
    tree, problems = parse(text)
    assert problems == ()
    assert (tree.start, tree.end) == (0, len(text))


@pytest.mark.parametrize(
    ("text", "marked", "says", "repaired"),
    [
        ("(subclass-of a b", "(", "`(subclass-of` is never closed", "(subclass-of a b)"),
        ("(relation r (domain a (range b))", "(", "`(domain` is never", "(relation r (domain a) (range b))"),
        ("(relation r (domain a) (range b)", "(", "`(relation` is never", "(relation r (domain a) (range b))"),
        ("(relation r (range (union a", "(", "3 `)` are missing", "(relation r (range (union a)))"),
        ("(subclas-of a b)", "subclas-of", "did you mean `subclass-of`", "(subclass-of a b)"),
        ("(subclass a b)", "subclass", "did you mean `subclass-of`", "(subclass-of a b)"),
        ("(relaton r (domain a))", "relaton", "did you mean `relation`", "(relation r (domain a))"),
        ("(disjoint-st (a b))", "disjoint-st", "did you mean `disjoint-set`", "(disjoint-set (a b))"),
        ("(frobnicate a)", "frobnicate", "the statements are", None),
        ("(relation r (domian a))", "domian", "did you mean `domain`", "(relation r (domain a))"),
        ("(relation r (domainx))", "domainx", "did you mean `domain`", "(relation r (domain))"),
        ("(relation r (colour a))", "colour", "expected `domain`, `range`", None),
        ("(relation r (domain (a b)))", "a", "expected `union`, `one-of`", None),
        ("(a (disjoint-stes (ds)))", "disjoint-stes", "`disjoint-sets`", "(a (disjoint-sets (ds)))"),
        ("(range b)", "range", "belongs inside a `relation`", None),
        ("(subclass-of a)", "(subclass-of a)", "takes 2 arguments but has 1", None),
        ("(subclass-of a b c (d e))", "c (d e)", "takes 2 arguments but has 4", None),
        ("(relation r (domain a b))", "b", "takes 1 argument but has 2", None),
        ("(relation r (funct 1 2))", "2", "`1`, `N` or `M`", None),
        ("(relation r domain)", "domain", "CLAUSE in brackets", None),
        ("(relation r (domain a) (domain b))", "(domain b)", "one `domain` clause", None),
        ("(instance 3 a)", "3", "found a number", None),
        ("(disjoint-set (a, b))", ",", "separate names with spaces", "(disjoint-set (a  b))"),
        ('(relinstance f r i "abc)', '"', "string is never closed", '(relinstance f r i "abc")'),
        ("#| note", "#|", "never closed", "#| note |#"),
        (")", ")", "closes nothing", ""),
        ("instance a b)", "instance", "opening `(`", "(instance a b)"),
        ("// a note", "// a note", "a comment with `;`", "; // a note"),
        ("()", "()", "begins with a keyword", None),
        ("(instance Â£a Â£Â£b)", "Â£", "Latin-1", "(instance £a ££b)"),
        ("(instance £cittÃ\u00a0 ££b)", "Ã\u00a0", "wrong encoding", "(instance £città ££b)"),
        ("(relinstance f r i “a – b”)", "“", "curly quote", '(relinstance f r i "a – b")'),
        ("(subclass–of ₤₤a ££b)", "–", "only looks like `-`", "(subclass-of ££a ££b)"),
        ("(instance £a\u200bb ££c)", "\u200b", "invisible", "(instance £ab ££c)"),
        ("(relation r (expands-as " + "(" * 300 + ")" * 302, "(", "`nesting` under [limits]", None),
    ],
)
def test_errors_name_the_cause_and_the_place(text, marked, says, repaired):
    (problem,) = parse(text).problems
    assert text[problem.start : problem.end] == marked
    assert says in problem.message
    assert [replaced(text, r.replacements) for r in problem.repairs] == ([] if repaired is None else [repaired])


def test_lookalikes_may_stand_in_comments_and_strings():
    assert parse('(relinstance f r i ; “x” – Â£\n "a – “b”")').problems == ()


_NAMES = st.text("a£&-+.1e/#|\\'Ã©–\u00a0 ", min_size=1, max_size=4) | st.text(min_size=1, max_size=3)


@settings(max_examples=1500)
@given(st.sampled_from(["subclass-of", "instance", "defconcept"]), st.lists(_NAMES, min_size=1, max_size=2))
def test_the_fast_path_equals_the_grammar(keyword, names):
    text = f"({keyword} {' '.join(names)})"
    if SIMPLE_STATEMENT.fullmatch(text):
        assert parse(text) == parse_by_grammar(text)
