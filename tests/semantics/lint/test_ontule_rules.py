import pytest

from ontolens.semantics.lint.registry import RULES
from support import findings, fixed, kb, messages

HOUSE = """\
(subclass-of ££room ££entity)
(subclass-of ££device ££entity)
(subclass-of ££lamp ££device)
(subclass-of $integer ££entity)
(instance £hall ££room)
(instance £attic ££room)
(instance £spot ££lamp)
(relation &is-in (domain ££device) (range ££room) (funct N 1))
"""


@pytest.mark.parametrize("rule", RULES.values(), ids=RULES)
def test_each_example_has_its_finding_and_no_other(rule):
    found = kb(**rule.example).check()
    assert {(d.rule, d.severity) for d in found} == {(rule.name, rule.severity)}
    if any(d.fixes for d in found):
        assert rule.fix
        notation = found[0].file.split(".")[1]
        mended = fixed(True, **{notation: rule.example[notation]} | rule.example)
        assert rule.name not in [d.rule for d in kb(**rule.example | {notation: mended}).check()]


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ("", []),
        # One cause, one finding.
        ("(relinstance &f &is-in £ghost £hall)", [("undefined-name", "£ghost")]),
        ("(instance £x ££ghost)(relinstance &f &is-in £x £hall)", [("undefined-name", "££ghost")]),
        ("(subclass-of ££x ££ghost)(instance £x ££x)(relinstance &f &is-in £x £hall)", [("undefined-name", "££ghost")]),
        ("(relation &r (domain ££ghost))(relinstance &f &r £hall £hall)", [("undefined-name", "££ghost")]),
        ("(subclass-of ££x ££device\n(instance £x ££x)(relinstance &f &is-in £x £hall)", [("syntax-error", "(")]),
        ("(subclas-of ££x ££device)(instance £x ££x)", [("syntax-error", "subclas-of")]),
        ("(subclass-of Â£Â£x ££device)(instance £x ££x)", [("garbled-text", "Â£")]),
        ("(has-subclass ££lamp ££x)(instance £x ££x)", [("dual-arc-declared", "(has-subclass ££lamp ££x)")]),
        # Kinds.
        ("(instance £x £hall)", [("wrong-kind", "£hall")]),
        ("(subclass-of &is-in ££entity)", [("wrong-kind", "&is-in")]),
        ("(relation &r (range £hall))", [("wrong-kind", "£hall")]),
        ("(relation &r (range (one-of ££room)))", [("wrong-kind", "££room")]),
        ("(rel-restr &r (restricts &is-in) (range £hall))", []),
        ("(instance ££lamp ££device)", []),
        ("(instance ££x ££device)", [("sigil-mismatch", "££x")]),
        ("(££lamp (disjoint-sets (nowhere)))", [("undefined-name", "nowhere")]),
        # Domains and ranges.
        ("(relinstance &f &is-in £hall £hall)", [("domain-violation", "£hall")]),
        ("(relinstance &f &is-in £spot ££lamp)", [("range-violation", "££lamp")]),
        ("(relinstance &f &is-in £spot ££room)", []),
        ("(relation &r (restricts &is-in))(relinstance &f &r £attic £hall)", [("domain-violation", "£attic")]),
        ("(relation &r (range (one-of £hall)))(relinstance &f &r £spot £attic)", [("range-violation", "£attic")]),
        ("(relation &r (range (union ££lamp ££room)))(relinstance &f &r £spot £attic)", []),
        ("(relation &r (range $integer))(relinstance &f &r £spot 3)", []),
        ('(relation &r (range $integer))(relinstance &f &r £spot "3")', [("range-violation", '"3"')]),
        ("(relation &r (range $integer))(relinstance &f &r £spot 3.5)", [("range-violation", "3.5")]),
        ("(relation &r (restricts &is-in) (domain (union ££lamp ££room)))", [("restriction-widens", "££room")]),
        (
            "(relation &r (restricts &is-in))(relation &s (restricts &r) (range ££lamp))",
            [("restriction-widens", "££lamp")],
        ),
        # Inverses.
        ("(relation &r (domain ££room) (range ££device))(inverse &r &is-in)(inverse &is-in &r)", []),
        (
            "(relation &r (domain ££room) (range ££lamp))(inverse &r &is-in)",
            [("inverse-mismatch", "(inverse &r &is-in)")],
        ),
        (
            "(relation &r (domain ££room))(relation &s (domain ££room))(inverse &is-in &r)(inverse &s &is-in)",
            [("inverse-mismatch", "(inverse &s &is-in)")],
        ),
        # Cardinality.
        (
            "(relation &r (restricts &is-in))(relinstance &f &r £spot £hall)(relinstance &g &is-in £spot £attic)",
            [("cardinality-exceeded", "(relinstance &g &is-in £spot £attic)")],
        ),
        ("(relation &r (range $integer) (funct 1 N))(relinstance &f &r £spot 1)(relinstance &g &r £spot 2)", []),
        ("(relation &r (range $integer) (funct 1 1))(relinstance &f &r £spot 1)(relinstance &g &r £spot +01)", []),
        # Disjointness.
        (
            "(disjoint-set (££room ££device))(subclass-of ££x ££room)(subclass-of ££x ££lamp)"
            "(subclass-of ££y ££x)(instance £y ££y)",
            [("disjointness-violation", "(subclass-of ££x ££lamp)")],
        ),
        (
            "(disjoint-set ds (££room))(££device (disjoint-sets (ds)))(instance £spot ££room)",
            [("disjointness-violation", "(instance £spot ££room)")],
        ),
        ("(disjoint-set (££lamp ££device))", [("disjointness-violation", "(subclass-of ££lamp ££device)")]),
        ("(disjoint-concepts ££room ££lamp ££device)", [("disjointness-violation", "££room")]),
        # Repetitions and cycles.
        (
            "(RELATION &is-in (funct n 1) (range ££room) (domain ££device))",
            [("duplicate-declaration", "(RELATION &is-in (funct n 1) (range ££room) (domain ££device))")],
        ),
        ("(subclass-of ££x ££x)", [("subclass-cycle", "(subclass-of ££x ££x)")]),
        ("(subclass-of ££device ££lamp)", [("subclass-cycle", "(subclass-of ££device ££lamp)")]),
        # Spelling.
        ("(instance £cafe\u0301 ££room)(relinstance &f &is-in £spot £café)", []),
        ("(instance £x ££LAMP)", [("inconsistent-case", "££LAMP")]),
        ("(instance £x |££lamp|)", []),
    ],
)
def test_findings(more, expected):
    assert findings(ontule=HOUSE + more) == expected


def test_two_different_declarations_of_one_id_are_an_error():
    (found,) = kb(ontule=HOUSE + "(relation &is-in (domain ££lamp))").check()
    assert (found.rule, found.severity, found.related[0].line) == ("duplicate-declaration", "error", 8)


def test_a_cycle_is_spelt_out():
    text = "(subclass-of a b)(subclass-of b c)(subclass-of c a)(subclass-of d a)"
    assert messages(ontule=text) == ["`c` is a subclass of itself: c → a → b → c"]


def test_an_unclosed_bracket_costs_one_statement():
    knowledge_base = kb(ontule=HOUSE.replace("££device ££entity)", "££device ££entity"))
    assert [(d.rule, d.line, d.column) for d in knowledge_base.check()] == [("syntax-error", 2, 1)]
    assert knowledge_base.describe("lamp").arcs["subclass-of"] == ("££device",)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (
            "(defconcept a)\n  ; about b\n  (instance i b)\n(subclass-of b a)\n(subclass-of a ££entity)\n",
            "(defconcept a)\n  (defconcept b)\n  ; about b\n  (instance i b)\n(subclass-of b a)\n"
            "(subclass-of a ££entity)\n",
        ),
        (
            "(subclass-of a ££entity)\r\n; above\r\n(defconcept a) ; beside\r\n",
            "; above\r\n(defconcept a) ; beside\r\n(subclass-of a ££entity)\r\n",
        ),
        ("(instance i ££entity)\n  (instance i ££entity)\n", "(instance i ££entity)\n"),
        ("(instance i ££entity)\n(instance i ££entity) ; keep\n", "; keep\n(instance i ££entity)\n"),
        ("(instance i ££entity)\n(instance i ; keep\n ££entity)\n", "; keep\n(instance i ££entity)\n"),
        ("(instance i ££entity) (instance i ££entity)", "(instance i ££entity)"),
        ("(has-instance ££entity i)", "(instance i ££entity)"),
        (
            "(relation r (range ££entity))\n(domain-of ££entity r)\n",
            "(relation r (range ££entity) (domain ££entity))\n",
        ),
        ("(instance i entity)(instance j ££entity)", "(instance i ££entity)(instance j ££entity)"),
        ("(instance i ££entity) ; ontolens: ignore[wrong-kind]\n", "(instance i ££entity)\n"),
        ("(instance I ££entity)(instance i ££entity\n", "(instance I ££entity)(instance i ££entity\n"),
    ],
)
def test_safe_fixes(before, after):
    assert fixed(ontule=before) == after


def test_an_undefined_name_is_declared_once_however_often_it_is_used():
    text = "(instance £i ££xyz)\n(instance £j ££xyz)\n"
    assert fixed(ontule=text) == text
    assert fixed(True, ontule=text) == "(subclass-of ££xyz ££entity)\n" + text


@pytest.mark.parametrize(
    ("text", "rules"),
    [
        ("(instance i x) ; ontolens: ignore[undefined-name]", []),
        ("; ontolens: ignore[wrong-kind, undefined-name]\n; more\n(instance i x)", ["unused-suppression"]),
        ("(instance i #| ontolens: ignore[undefined-name] |# x)", []),
        ("; ontolens: ignore[undefined-name]\n\n(instance i x)", ["unused-suppression", "undefined-name"]),
        ("(instance i x) ; ontolens: ignore[undefined-name]\n(instance j x)", ["undefined-name"]),
        ("(instance i x)\n(instance j x)\n; ontolens: ignore-file[undefined-name]", []),
        ("(instance i x) ; ontolens: ignore[undefined-nam]", ["undefined-name", "unused-suppression"]),
        ("(instance i x) ; ontolens: ignore", ["undefined-name", "unused-suppression"]),
        ('(relinstance f r i "ontolens: ignore[undefined-name]")', ["undefined-name"] * 2),
    ],
)
def test_suppressions(text, rules):
    assert [rule for rule, _ in findings(ontule=text)] == rules


def test_a_chain_of_fifty_thousand_subclasses():
    chain = "".join(f"(subclass-of c{n + 1} c{n})\n" for n in range(50_000))
    more = """(subclass-of c0 ££entity) (subclass-of other ££entity) (disjoint-set (c0 other))
        (instance i c50000) (relation r (domain c0) (range other)) (relinstance f r i i) (subclass-of c50000 c1)"""
    assert [rule for rule, _ in findings(ontule=chain + more)] == ["range-violation", "redundant-subclass"]
