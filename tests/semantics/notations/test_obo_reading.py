from random import Random

import pytest

from ontolens.grammars.syntax import replaced
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic.canonical import canonical
from ontolens.semantics.logic.iris import OBO, OBO_IN_OWL
from ontolens.semantics.logic.names import Kind
from ontolens.semantics.notations import notation_named
from ontolens.semantics.notations.obo import NOTATION
from ontolens.semantics.notations.obo.label_comments import label_comments
from ontolens.semantics.notations.obo.quick import quick_term
from ontolens.semantics.store.remarks import NAMING
from ontolens.semantics.store.store import Store
from support.archives import unpacked
from support.obo import ZOO, damaged, obo_file, random_edit

RELATIONS = """
[Typedef]\nid: r\nxref: X:1\nxref: RO:1
[Typedef]\nid: R:2\nis_class_level: true
[Typedef]\nid: R:3\nis_metadata_tag: true
"""


def axioms_of(file):
    return {canonical(axiom) for statement in file.document for axiom in statement.all_axioms}


def in_functional_syntax(axioms):
    text = f"Prefix(:=<{OBO}>) Prefix(i:=<{OBO_IN_OWL}>) Prefix(t:=<{OBO}t#>)\nOntology(\n{axioms}\n)"
    found = axioms_of(Store().add_file("t.ofn", notation_named("ofn"), text))
    return {axiom for axiom in found if not isinstance(axiom, ax.Prefix | ax.OntologyId)}


def stated_by(title, clauses):
    def stated(text):
        file = obo_file(f"ontology: t\nidspace: E http://e/\n{title}\n{text}\n{RELATIONS}")
        assert not [problem for statement in file.document for problem in statement.problems]
        return {canonical(axiom) for statement in file.document for axiom in statement.structure}

    return stated(clauses) - stated("")


@pytest.mark.parametrize(
    ("clauses", "axioms"),
    [
        ("is_a: plain", "SubClassOf(:A_1 t:plain)"),
        ("is_a: E:1", "SubClassOf(:A_1 <http://e/1>)"),
        ("is_a: owl:Thing", "SubClassOf(:A_1 owl:Thing)"),
        ("is_a: B:c_d/e", f"SubClassOf(:A_1 <{OBO}B#_c_d%2Fe>)"),
        ('is_a: B:1 {source="x"}', 'SubClassOf(Annotation(i:source "x") :A_1 :B_1)'),
        ("relationship: r B:1", "SubClassOf(:A_1 ObjectSomeValuesFrom(:RO_1 :B_1))"),
        ("relationship: R:2 B:1", "SubClassOf(:A_1 ObjectHasValue(:R_2 :B_1))"),
        ("relationship: R:3 B:1", "AnnotationAssertion(:R_3 :A_1 :B_1)"),
        ('relationship: r B:1 {cardinality="2"}', "SubClassOf(:A_1 ObjectExactCardinality(2 :RO_1 :B_1))"),
        ('relationship: r B:1 {all_only="true"}', "SubClassOf(:A_1 ObjectAllValuesFrom(:RO_1 :B_1))"),
        (
            "relationship: r B:1 {maxCardinality=0}",
            "SubClassOf(:A_1 ObjectAllValuesFrom(:RO_1 ObjectComplementOf(:B_1)))",
        ),
        (
            'relationship: r B:1 {minCardinality="1", maxCardinality="2"}',
            "SubClassOf(:A_1 ObjectIntersectionOf(ObjectMinCardinality(1 :RO_1 :B_1) "
            "ObjectMaxCardinality(2 :RO_1 :B_1)))",
        ),
        (
            'is_a: B:1 {gci_relation="r", gci_filler="B:2"}',
            "SubClassOf(ObjectIntersectionOf(:A_1 ObjectSomeValuesFrom(:RO_1 :B_2)) :B_1)",
        ),
        (
            "intersection_of: B:1\nintersection_of: r B:2",
            "EquivalentClasses(:A_1 ObjectIntersectionOf(:B_1 ObjectSomeValuesFrom(:RO_1 :B_2)))",
        ),
        ("union_of: B:1\nunion_of: B:2", "EquivalentClasses(:A_1 ObjectUnionOf(:B_1 :B_2))"),
        ("equivalent_to: B:1\ndisjoint_from: B:2", "EquivalentClasses(:A_1 :B_1) DisjointClasses(:A_1 :B_2)"),
        (r"name: a\Wb \! c ! d", 'AnnotationAssertion(rdfs:label :A_1 "a b ! c")'),
        (
            'synonym: "s" NARROW T [X:1,2]',
            'AnnotationAssertion(Annotation(i:hasSynonymType t:T) Annotation(i:hasDbXref "X:1,2") '
            'i:hasNarrowSynonym :A_1 "s")',
        ),
        ('exact_synonym: "s" []', 'AnnotationAssertion(i:hasExactSynonym :A_1 "s")'),
        ('xref: X:1 "d"', 'AnnotationAssertion(Annotation(rdfs:label "d") i:hasDbXref :A_1 "X:1")'),
        ("subset: s", "AnnotationAssertion(i:inSubset :A_1 t:s)"),
        ('property_value: E:p "01" xsd:integer', 'AnnotationAssertion(<http://e/p> :A_1 "01"^^xsd:integer)'),
        ("property_value: r B:1", "ObjectPropertyAssertion(:RO_1 :A_1 :B_1)"),
        ("invented: thing", 'AnnotationAssertion(i:invented :A_1 "thing")'),
        (
            "alt_id: A:2",
            'AnnotationAssertion(i:hasAlternativeId :A_1 "A:2") AnnotationAssertion(:IAO_0100001 :A_2 :A_1) '
            'AnnotationAssertion(owl:deprecated :A_2 "true"^^xsd:boolean) '
            "AnnotationAssertion(:IAO_0000231 :A_2 :IAO_0000227)",
        ),
    ],
)
def test_a_term(clauses, axioms):
    assert stated_by("[Term]\nid: A:1", clauses) == in_functional_syntax(axioms) != set()


@pytest.mark.parametrize(
    ("title", "clauses", "axioms"),
    [
        ("Typedef", "is_a: r\ninverse_of: r", "SubObjectPropertyOf(:A_1 :RO_1) InverseObjectProperties(:A_1 :RO_1)"),
        ("Typedef", "domain: B:1\nrange: B:2", "ObjectPropertyDomain(:A_1 :B_1) ObjectPropertyRange(:A_1 :B_2)"),
        ("Typedef", "holds_over_chain: r R:2", "SubObjectPropertyOf(ObjectPropertyChain(:RO_1 :R_2) :A_1)"),
        ("Typedef", "transitive_over: r", "SubObjectPropertyOf(ObjectPropertyChain(:A_1 :RO_1) :A_1)"),
        ("Typedef", "is_transitive: true", "TransitiveObjectProperty(:A_1)"),
        ("Typedef", "is_transitive: false", 'AnnotationAssertion(i:is_transitive :A_1 "false"^^xsd:boolean)'),
        ("Instance", "instance_of: B:1", "ClassAssertion(:B_1 :A_1)"),
        ("Instance", "relationship: r B:1", "ObjectPropertyAssertion(:RO_1 :A_1 :B_1)"),
    ],
)
def test_a_typedef_or_an_instance(title, clauses, axioms):
    assert stated_by(f"[{title}]\nid: A:1", clauses) == in_functional_syntax(axioms) != set()


def test_the_header_and_what_it_implies():
    axioms = axioms_of(obo_file(ZOO))
    assert ax.OntologyId(f"{OBO}zoo.owl", f"{OBO}zoo/2020/zoo.owl") in axioms
    assert {ax.Import("http://example.org/other.owl"), ax.Prefix("dc", "http://purl.org/dc/terms/")} <= axioms
    expected = f"""Annotation(<http://purl.org/dc/terms/title> "Zoo") SubClassOf(:Z_1 ObjectComplementOf(:Z_2))
        SubAnnotationPropertyOf(<{OBO}zoo#slim> i:SubsetProperty) AnnotationAssertion(i:hasOBONamespace :Z_1 "zoo")
        AnnotationAssertion(i:shorthand :BFO_0000050 "part_of") AnnotationAssertion(i:id :Z_1 "Z:1")
        AnnotationAssertion(rdfs:label i:inSubset "in_subset") Declaration(Class(:Z_9))"""
    assert in_functional_syntax(expected) <= axioms
    assert not in_functional_syntax('AnnotationAssertion(i:hasOBONamespace :Z_3 "zoo")') & axioms


@pytest.mark.parametrize("rest", ["", "\nunion_of: Z:1\nunion_of: Z:3", "\nis_a:"])
def test_a_mistyped_id_is_declared_only_for_conversion(rest):
    (statement,) = obo_file(f"[Term]\nid: Z:1\nis_a: Z:typo{rest}").document
    (declaration,) = in_functional_syntax("Declaration(Class(:Z_typo))")
    assert declaration in statement.all_axioms and declaration not in statement.axioms
    assert {use.key for use in statement.uses if use.role.is_head} == {f"<{OBO}Z_1>"}
    assert statement.has_faults == rest.endswith(":")


def test_a_definition_with_a_broken_operand_defines_nothing():
    (statement,) = obo_file("[Term]\nid: Z:1\nintersection_of: Z:2\nintersecton_of: r Z:3").document
    assert in_functional_syntax("SubClassOf(:Z_1 :Z_2)") <= set(statement.axioms)
    assert not any(type(axiom) is ax.EquivalentClasses for axiom in statement.axioms)
    assert [mention.spelling for mention in statement.mentions] == ["Z:1", "Z:2", "r", "Z:3"]


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_places(newline):
    statements = list(obo_file(ZOO.replace("\n", newline)).document)
    embedded, third = (next(s for s in statements if word in s.text) for word in ("owl-axioms", "id: Z:3"))
    assert [mention.spelling for mention in embedded.mentions] == [":Z_1", ":Z_2"]
    assert embedded.text[slice(*embedded.span_of(embedded.axioms[0]))] == "SubClassOf(:Z_1 ObjectComplementOf(:Z_2))"
    assert [mention.spelling for mention in third.mentions] == ["Z:3", "part_of", "Z:4", "Z:4", "part_of", "Z:1"]
    assert third.text[slice(*third.span_of(third.axioms[-2]))] == 'relationship: part_of Z:4 {cardinality="1"}'


def test_a_fault_in_owl_axioms_costs_one_axiom():
    deep = "ObjectComplementOf(" * 5000 + "owl:Thing" + ")" * 5000
    text = rf"owl-axioms: Ontology(\nSubClassOf(no:A <a:b>)\nSubClassOf(<a:a> {deep})\nSubClassOf(<a:a> <a:b>)\n)"
    (statement,) = obo_file(text).document
    prefix, nesting = statement.problems
    assert text[prefix.start : prefix.end] == "no:A" and "`nesting`" in nesting.message
    assert statement.axioms == (ax.SubClassOf("<a:a>", "<a:b>"),)


def assert_quick_path_agrees(file):
    def needed(axioms):
        kept = [axiom for axiom in axioms if type(axiom) is not ax.AnnotationAssertion or axiom.property in NAMING]
        return [ax.without_annotations(axiom) for axiom in kept]

    taken = 0
    for statement in file.document:
        if quick := quick_term(statement.text, file.scope.ids):
            lowered = NOTATION.lower(statement)
            assert (list(quick), ()) == (needed(lowered.structure), lowered.problems), statement.text
            taken += 1
    return taken


def test_the_quick_path_gives_what_lowering_gives():
    random = Random(1)
    assert assert_quick_path_agrees(obo_file(ZOO)) == 3
    assert sum(assert_quick_path_agrees(obo_file(damaged(ZOO, random, 4))) for _ in range(300)) > 300


@pytest.mark.parametrize("seed", range(8))
def test_edits_give_what_a_fresh_load_gives(seed):
    def state(file):
        return [(s.start, s.text, s.axioms, s.problems, s.mentions, s.all_axioms) for s in file.document]

    random, file = Random(seed), obo_file(ZOO)
    for _ in range(50):
        file.store.edit(file, *random_edit(file.text, random))
        fresh = obo_file(file.text)
        assert state(file) == state(fresh)
        assert NOTATION.id_spaces(file) == NOTATION.id_spaces(fresh)


def test_an_edit_of_a_typedef_reaches_only_its_users():
    file = obo_file(ZOO)
    before = list(file.document)
    file.store.set_text(file, ZOO.replace("is_metadata_tag: true", "is_metadata_tag: false"))
    assert [s.text.split("\n")[1] for s in before if not s.is_current] == ["id: Z:1", "id: see_also"]


def test_editor_hooks_take_any_text_and_formatting_keeps_meaning():
    random = Random(3)
    for _ in range(60):
        file = obo_file(damaged(ZOO, random, 12))
        for statement in (s for s in file.document if not s.is_comment):
            offset = random.randrange(len(statement.text) + 1)
            site, tree = NOTATION.site(statement, offset), NOTATION.syntax(statement)
            assert site is None or site.start <= offset <= site.end
            assert tree or statement.problems
            assert all(0 <= problem.start <= problem.end <= len(statement.text) for problem in statement.problems)
        tidy = obo_file(replaced(file.text, NOTATION.formatting(file, Budget())))
        assert axioms_of(tidy) == axioms_of(file)
        assert not list(NOTATION.formatting(tidy, Budget()))


def test_formatting():
    file = obo_file("a:b\n[Term]\n  id:   Z:1  ! one\n[Term]\n  id:Z:2 x\n")
    tidy = replaced(file.text, NOTATION.formatting(file, Budget()))
    assert tidy == "a: b\n\n[Term]\nid: Z:1  ! one\n[Term]\n  id:Z:2 x\n"


@pytest.mark.parametrize(
    ("line", "word", "offered"),
    [
        ("is_|", "is_", "is_a"),
        ("is_a: tail f|", "tail f", Kind.CONCEPT),
        ("is_a: Z:|12 ! x", "Z:12", Kind.CONCEPT),
        ("relationship: pa|", "pa", Kind.RELATION),
        ("relationship: part_of |", "", Kind.CONCEPT),
        ('is_a: Z:1 {gci_relation="p|"}', "p", Kind.RELATION),
        ('synonym: "a b" E|', "E", "EXACT"),
        ("is_obsolete: |", "", "true"),
        ('def: "a |', None, None),
        ("is_a: Z:1 ! f|", None, None),
    ],
)
def test_what_may_be_typed(line, word, offered):
    text = f"[Term]\nid: Z:1\n{line}"
    (statement,) = obo_file(text.replace("|", "")).document
    site = NOTATION.site(statement, text.index("|"))
    assert (site and statement.text[site.start : site.end]) == word
    assert site is None or offered in (*site.kinds, *(snippet.label for snippet in site.snippets))


def test_terms_are_written_as_the_file_would():
    file = obo_file(ZOO)
    for text in ("Z:1", "part_of", "slim", "dc:title", "B:c_d", "http://example.org/a\\!b"):
        assert NOTATION.write_term(file, NOTATION.read_term(file, text)) == text
    assert NOTATION.read_term(file, "a b") is None and NOTATION.write_term(file, "<file:/x>") is None
    assert NOTATION.id_spaces(file) == {"Z": f"{OBO}Z_"}
    file.store.edit(file, *NOTATION.declare_prefix(file, "E", "http://e/"))
    assert NOTATION.read_term(file, "E:1") == "<http://e/1>"


def test_label_comments():
    statement = next(s for s in obo_file(ZOO).document if "id: Z:2" in s.text)
    found = [(statement.text[c.start : c.end], c.key, c.relation) for c in label_comments(statement)]
    assert found == [("fin", f"<{OBO}Z_1>", None)] * 2 + [("tail", f"<{OBO}Z_3>", f"<{OBO}BFO_0000050>")]


def test_only_the_invalid_files_of_the_suite_have_problems():
    files = {path.stem: obo_file(path.read_text(encoding="utf-8")) for path in unpacked("suites/obo").rglob("*.obo")}
    invalid = {name for name, file in files.items() if any(statement.problems for statement in file.document)}
    assert invalid == {"fbbt_comment_test", "single_intersection_of_tag_test"}
    assert sum(map(assert_quick_path_agrees, files.values())) > 3000
