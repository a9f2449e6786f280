import random

import pytest

from ontolens.grammars.syntax import replaced
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.logic.axioms import SubClassOf, Triple
from ontolens.semantics.logic.names import Kind
from ontolens.semantics.store.symbols import SymbolTable
from support import kb
from support.rdf import HEADER, PREFIXES, axioms_of, file_of, problems_of

LINES = [
    "@prefix : <http://x.test/b#> .",
    "PREFIX p: <rel/>",
    "@base <http://x.test/base/> .",
    "@base <deeper/> .",
    ":o a owl:Ontology ; owl:imports <i> .",
    ':o owl:versionIRI :v ; rdfs:label "o" .',
    ":r a owl:ObjectProperty .",
    ":r a owl:DatatypeProperty, rdf:Property .",
    ":A a owl:Class ;\n  rdfs:subClassOf _:x, p:B .",
    ":A :r <b> . # remark",
    "_:x owl:onProperty :r .",
    "_:x owl:someValuesFrom [ owl:unionOf (:B _:y) ] .",
    "_:y owl:complementOf :C .",
    "_:y owl:complementOf _:x .",
    "[ a :Cat ; :r 3 ] .",
    "_:z a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget _:x .",
    '_:z rdfs:label """two\nlines""" .',
    '[] a owl:Annotation ; owl:annotatedSource :o ; owl:annotatedProperty rdfs:label ; owl:annotatedTarget "o";:r 1.',
]
TYPED = [*' \n\r.;,[]()"<>#:_@\\a1', '"""', "😀", ""]


def state(file):
    return [(s.start, s.text, s.kind, s.axioms, s.problems, s.uses) for s in file.document]


@pytest.mark.parametrize("seed", range(12))
def test_random_edits_give_what_a_fresh_load_gives(seed):
    chance = random.Random(seed)
    file = file_of(PREFIXES + "\n".join(chance.choices(LINES, k=14)))
    file.store.derived(SymbolTable)
    for _ in range(50):
        pieces = list(file.document)[6:]
        if pieces and chance.random() < 0.6:
            piece = chance.choice(pieces)
            edit = (piece.start, piece.end, "") if chance.random() < 0.4 else (piece.start, piece.start, "")
            edit = edit if edit[0] < edit[1] else (*edit[:2], chance.choice(LINES) + "\n")
        else:
            start = chance.randint(0 if chance.random() < 0.1 else min(len(PREFIXES), len(file.text)), len(file.text))
            edit = start, min(start + chance.randint(0, 2), len(file.text)), chance.choice(TYPED)
        file.store.edit(file, *edit)
        assert state(file) == state(file_of(file.text)), file.text
        assert all(statement.axioms == statement.all_axioms for statement in file.document)


def test_a_prefix_holds_from_where_it_is_declared():
    file = file_of(
        "p:a <b> <../c> .\n@prefix p: <x/> . p:a p:b <c> . BASE <http://h/d/> PREFIX p: <y#> p:a p:b <../c> ."
    )
    facts = {axiom[:3] for axiom in axioms_of(file)}
    assert facts == {
        ("<urn:ontolens:/x/b>", "<urn:ontolens:/x/a>", "<urn:ontolens:/c>"),
        ("<http://h/d/y#b>", "<http://h/d/y#a>", "<http://h/c>"),
    }
    assert problems_of(file) == [("the prefix `p:` is not declared", "p:")]


def test_an_undefined_prefix_costs_its_clause_and_can_be_declared():
    file = file_of(PREFIXES + ":A rdfs:subClassOf :B ; rdfs:subClassOf [ owl:complementOf no:C ] .")
    assert [problem.rule for statement in file.document for problem in statement.problems] == ["undefined-prefix"]
    assert axioms_of(file) == {SubClassOf("<http://x.test/a#A>", "<http://x.test/a#B>")}
    file.store.edit(file, *file.notation.declare_prefix(file, "no", "http://n/"))
    assert (len(axioms_of(file)), problems_of(file)) == (2, [])
    assert not any(type(axiom) is Triple for axiom in axioms_of(file))


def test_an_edit_lowers_again_only_what_it_affects():
    file = file_of(HEADER + "@prefix p: <http://p/> .\n:A rdfs:subClassOf :B .\n:C rdfs:subClassOf p:D .")
    *_, untouched, user = file.document
    for place in (file.text.index("http://p/") + 8, file.text.index("/a> a owl:Ontology")):
        file.store.edit(file, place, place, "x")
    assert (untouched.is_current, user.is_current) == (True, False)


def test_axioms_and_names_have_their_places():
    *_, statement = file_of(
        PREFIXES + ':A rdfs:label "😀"@en ;\r\n rdfs:subClassOf :B, [ owl:complementOf :C ] .'
    ).document
    assert [statement.text[slice(*statement.span_of(axiom))] for axiom in statement.axioms] == [
        'rdfs:label "😀"@en',
        "rdfs:subClassOf :B",
        "[ owl:complementOf :C ]",
    ]
    assert [(m.spelling, m.role.is_head) for m in statement.mentions if m.role.declares is Kind.CONCEPT] == [
        (":A", True),
        (":B", False),
        (":C", False),
    ]


def test_a_subject_counts_as_described():
    *_, statement = file_of(PREFIXES + ":A rdfs:subClassOf :B .").document
    assert [use.key for use in statement.uses if use.role.is_head] == ["<http://x.test/a#A>"]


@pytest.mark.parametrize(
    ("text", "kinds", "snippet"),
    [
        (":A rdfs:subClassOf :B|", (Kind.CONCEPT,), "some"),
        (":A a |", (Kind.CONCEPT,), "owl:Class"),
        (":A a :B ; rdfs:| .", (Kind.RELATION, Kind.ANNOTATION_PROPERTY), "rdfs:label"),
        (":A a [ owl:onProperty | ] .", (Kind.RELATION,), None),
        (":A owl:disjointUnionOf ( [ owl:onProperty :r ] par| ) .", (Kind.CONCEPT,), "only"),
        (':a :p "1"^^| .', (Kind.DATATYPE,), None),
    ],
)
def test_what_may_be_typed(text, kinds, snippet):
    file = file_of(PREFIXES + text.replace("|", ""))
    site = file.notation.site(list(file.document)[-1], text.index("|"))
    assert site.kinds == kinds
    assert snippet in [each.label for each in site.snippets] or (snippet, site.snippets) == (None, ())


def test_terms_are_read_written_and_declared_by_the_prefixes():
    file = file_of(PREFIXES)
    turtle = file.notation
    assert [turtle.read_term(file, text) for text in (":A", "no:A", ":A :B")] == ["<http://x.test/a#A>", None, None]
    keys = ("<http://x.test/a#A>", "<http://y/A>", "<http://y/a b>")
    assert [turtle.write_term(file, key) for key in keys] == [":A", "<http://y/A>", None]
    assert turtle.declare(file.store, ":A", Kind.CONCEPT) == [":A a owl:Class ."]


def formatted(text):
    file = file_of(text)
    return replaced(text, file.notation.formatting(file, Budget()))


def test_formatting_tidies_spaces_and_nothing_else():
    messy = ':a   :p [:q "x  ;"@en];  \r\n\t:r (1 2), :b  . \n:c :p  oops  ;. # why \n:d :p :e.'
    tidy = ':a   :p [ :q "x  ;"@en ] ;\r\n\t:r (1 2), :b .\n:c :p  oops  ;. # why \n:d :p :e .\n'
    assert formatted(PREFIXES + messy) == formatted(PREFIXES + tidy) == PREFIXES + tidy
    saved = PREFIXES + messy + "\n###  Generated by the OWL API (version 4.5.29)"
    assert formatted(saved) == saved
    written = kb(ttl=PREFIXES + tidy).convert("turtle").text
    assert formatted(written) == written
