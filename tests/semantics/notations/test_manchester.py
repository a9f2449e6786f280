import random

import pytest

from ontolens.grammars.manchester.keywords import CLAUSES, KEYWORDS
from ontolens.grammars.manchester.parser import tree_of
from ontolens.grammars.syntax import replaced
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.base.errors import QuestionError
from ontolens.semantics.logic import axioms as ax
from ontolens.semantics.logic.canonical import canonical
from ontolens.semantics.logic.concepts import AtMost, Datatype
from ontolens.semantics.logic.iris import ANY_LITERAL
from ontolens.semantics.logic.names import TOP, Kind, Sort
from ontolens.semantics.notations import notation_named
from ontolens.semantics.notations.manchester import NOTATION
from ontolens.semantics.notations.manchester.clauses import ITEMS
from ontolens.semantics.notations.manchester.writing import write
from ontolens.semantics.notations.owl.contents import contents_of
from ontolens.semantics.store.store import Store
from support.archives import unpacked
from support.manchester_sample import DECLARED, FRAMES, HEAD, PAIRS


def load(text, notation="manchester"):
    return Store().add_file("a", notation_named(notation), text)


def functional(axioms):
    return load(f"Prefix(:=<urn:x:>) Prefix(p:=<urn:p:>) Ontology(<urn:x> {axioms})", "ofn")


def contents(file):
    return contents_of(axiom for statement in file.document for axiom in statement.all_axioms)


def said(file):
    return {canonical(axiom) for axiom in contents(file).axioms if not isinstance(axiom, ax.Declaration)}


def problems(file):
    return [(statement, problem) for statement in file.document for problem in statement.problems]


def last(text):
    return list(load(HEAD + DECLARED + text).document)[-1]


@pytest.mark.parametrize(("frame", "axioms"), PAIRS, ids=range(len(PAIRS)))
def test_each_construct_is_read_and_written(frame, axioms):
    file, expected = load(HEAD + DECLARED + frame), functional(axioms)
    assert not problems(file) and not problems(expected)
    assert said(file) == said(expected)
    output = write(contents(expected), Budget())
    again = load(output.text)
    assert not output.left_out and not problems(again)
    assert said(again) == said(expected)
    assert not list(NOTATION.formatting(again, Budget()))
    assert write(contents(again), Budget()).text == output.text


def test_every_clause_has_a_reader():
    assert all(set(ITEMS[frame]) == set(keywords) for frame, keywords in CLAUSES.items())


def test_the_header():
    file = load('Prefix: p: <urn:p:>\nOntology: <urn:o> p:v\nImport: <b.omn>\nAnnotations: Annotations: p:n 1 p:n "x"')
    for found in (contents(file), contents(load(write(contents(file), Budget()).text))):
        assert (found.prefixes["p"], found.imports) == ("urn:p:", ["b.omn"])
        assert tuple(found.id) == ("urn:o", "urn:p:v")
        assert [(note.value, len(note.annotations)) for note in found.annotations] == [('"x"', 1)]


def test_what_newer_versions_of_the_owl_api_write():
    file = load(
        HEAD + 'Class: Annotations: n "x" A\nClass: not A SubClassOf: not B\n'
        'ObjectProperty: inverse (r) Characteristics: Functional Domain: A\nRule: Annotations: n "x" -> A(a)'
    )
    expected = functional(
        'Declaration(Annotation(:n "x") Class(:A)) SubClassOf(ObjectComplementOf(:A) ObjectComplementOf(:B)) '
        "FunctionalObjectProperty(ObjectInverseOf(:r)) ObjectPropertyDomain(ObjectInverseOf(:r) :A) "
        'DLSafeRule(Annotation(:n "x") Body() Head(ClassAtom(:A :a)))'
    )
    assert contents(file).axioms == contents(expected).axioms
    output = write(contents(file), Budget())
    assert output.left_out == {
        "annotations on declarations": 1,
        "annotations on rules": 1,
        "rules with no body or no head": 1,
        "general inclusions (written as equivalences)": 1,
        "axioms about inverse properties (turned round)": 2,
    }
    restated = "ObjectProperty: r Characteristics: InverseFunctional Range: A EquivalentClasses: not A, not A and not B"
    assert said(load(output.text)) == said(load(HEAD + restated))


def test_names_that_look_like_keywords_are_written_with_care():
    file = functional('SubClassOf(:and :Thing) SubClassOf(:12 <urn:x:a/b>) AnnotationAssertion(:n :stray "x")')
    output = write(contents(file), Budget())
    assert said(load(output.text)) == said(file)
    assert output.left_out == {"annotated terms of no known sort (declared as individuals)": 1}
    with pytest.raises(QuestionError, match="cannot write the IRI"):
        write(contents_of([ax.Declaration('<urn:a"b>', Sort.CLASS)]), Budget())


def test_places():
    statement = last('Class: A # 𝒳\r\n  Annotations: n "𝒳"^^T\r  SubClassOf: r some\n p:B, C')
    assert [statement.text[start:end] for start, end in map(statement.span_of, statement.axioms)] == [
        "Class: A",
        'n "𝒳"^^T',
        "r some\n p:B",
        "C",
    ]
    assert [(m.spelling, m.role.is_head) for m in statement.mentions] == [
        (name, name == "A") for name in ("A", "n", "T", "r", "p:B", "C")
    ]


@pytest.mark.parametrize(
    ("text", "marked", "message", "mended"),
    [
        ("Class: A SubClasOf: B", "SubClasOf:", "did you mean `SubClassOf:`?", "Class: A SubClassOf: B"),
        ("Class: A\n SubClassOf B", "SubClassOf", "needs a colon", "Class: A\n SubClassOf: B"),
        ("Class: A SubClassOf:B", "SubClassOf:", "needs a space", "Class: A SubClassOf: B"),
        ("Class: A\nclass: B", "class:", "did you mean `Class:`?", "Class: A\nClass: B"),
        ("Class: A SubClassOf: r som B", "som", "did you mean `some`?", "Class: A SubClassOf: r some B"),
        ("Class: A SubClassOf: B & C", "&", "did you mean `and`?", "Class: A SubClassOf: B and C"),
        ("Class: A SubClassOf: (r some (B, C", "(", "never closed", "Class: A SubClassOf: (r some (B)), C"),
        ("Class: A SubClassOf: (B]", "]", "cannot close `(`", "Class: A SubClassOf: (B)"),
        ("Class: A SubClassOf: B)", ")", "closes nothing", "Class: A SubClassOf: B"),
        ("Class: A SubClassOf: B\n C", "C", "a comma is missing", "Class: A SubClassOf: B,\n C"),
        ("Class: A SubClassOf: B, HasKey: r", ",", "expected a class expression", "Class: A SubClassOf: B HasKey: r"),
        ('Class: A Annotations: n "x,\n n 1', '"', "never closed", 'Class: A Annotations: n "x",\n n 1'),
        ("Class: A SubClassOf: <urn:b", "<urn:b", "never closed", "Class: A SubClassOf: <urn:b>"),
        ("Individual: a SubClassOf: B", "SubClassOf:", "did you mean `Types:`?", "Individual: a Types: B"),
        ("ObjectProperty: r Characteristics: Transitiv", "Transitiv", "did you mean `Transitive`?", None),
        ("Class: A Domain: B", "Domain:", "`Class:` has no `Domain:`", None),
        ("Import: <urn:a> SubClassOf: B", "SubClassOf:", "belongs in a frame", None),
        ("Class: not A Annotations: n 1", "Annotations:", "whose subject is a name", None),
        ("Class: A SubClassOf: r min B", "B", "expected a whole number", None),
        ("Class: A SubClassOf: r min " + "9" * 5000, "9" * 5000, "at most 18 digits", None),
        ("Class: A SubClassOf: (r) some B", "some", "must follow one property", None),
        ("Class: A SubClassOf: r onlysome [r onlysome [B]]", "onlysome", "within another", None),
        ("Class: <a>", "<a>", "not an absolute IRI", None),
        ("Class: A SubClassOf: q:B", "q:", "the prefix `q:` is not declared", None),
    ],
    ids=lambda value: str(value)[:20],
)
def test_messages(text, marked, message, mended):
    statement = last(text)
    (problem,) = statement.problems
    assert statement.text[problem.start : problem.end] == marked
    assert message in problem.message
    assert (problem.rule == "undefined-prefix") == (marked == "q:")
    if mended:
        assert replaced(statement.text, problem.repairs[0].replacements) == mended


@pytest.mark.parametrize(
    ("broken", "kept"),
    [
        ("Class: A SubClassOf: B, (C, D EquivalentTo: E", "Class: A SubClassOf: B EquivalentTo: E"),
        ("Class: A SubClassOf: B, q:C, D", "Class: A SubClassOf: B, D"),
        ("Class: A SubClassOf: r som B", "Class: A"),
        ('Class: A Annotations: n "x\n SubClassOf: B Annotations: n "y"', 'Class: A SubClassOf: B Annotations: n "y"'),
        ("Class: A SubClassOf: B\nClas: C SubClassOf: D", "Class: A SubClassOf: B"),
        ("Class: A\nClass C SubClassOf: D", "Class: A"),
        ("Class: A SubClassOf: B,\nClass C SubClassOf: D", "Class: A SubClassOf: B"),
        ("Class: r som B SubClassOf: D", ""),
        ("Class: q:A SubClassOf: B", ""),
    ],
)
def test_recovery_keeps_only_what_was_meant(broken, kept):
    file = load(HEAD + broken)
    assert problems(file)
    assert contents(file).axioms == contents(load(HEAD + kept)).axioms


@pytest.mark.parametrize("level", ["(", "not ", "r some ", "Annotations: ", "r some (", "(A or B and "])
def test_deep_nesting_is_refused(level):
    (problem,) = last("Class: A SubClassOf: " + level * 2000).problems
    assert "nest more than 200 deep" in problem.message


def test_declarations_elsewhere_decide_the_reading():
    file = load(HEAD + "Class: A SubClassOf: u max 1, Thing")
    assert {axiom.parent for axiom in said(file)} == {AtMost("<urn:x:u>", 1), TOP}
    file.store.add_file("b", NOTATION, "DataProperty: <urn:x:u>")
    file.store.edit(file, 0, 0, "Class: Thing\n")
    assert {axiom.parent for axiom in said(file)} == {AtMost("<urn:x:u>", 1, Datatype(ANY_LITERAL)), "<urn:x:Thing>"}


def test_the_reader_takes_what_the_grammar_takes():
    rng = random.Random(1)
    # The grammar cannot tell classes from data ranges, so it takes more where those are.
    frames = [frame.split(" ") for frame in FRAMES if '"' not in frame]
    words = sorted({word for frame in frames for word in frame} - KEYWORDS - {"Thing"}) + sorted(CLAUSES["Class:"])
    accepted = 0
    for _ in range(1500):
        frame = list(rng.choice(frames))
        at = rng.randrange(1, len(frame))
        frame[at : at + rng.randint(0, 2)] = rng.choices(words, k=rng.randint(0, 1))
        text = " ".join(frame)
        statement = list(load(HEAD + text).document)[-1]
        lowered, is_grammatical = NOTATION.lower(statement), tree_of(text) is not None
        assert NOTATION.quick_axioms(statement) == (None if lowered.problems else lowered.axioms)
        needs_sorts = any(sign in text for sign in ("xsd:", "{", "_:", "Rule:", "Class: r "))
        if not needs_sorts or not lowered.problems:
            assert is_grammatical == (not lowered.problems), text
        accepted += is_grammatical
    assert accepted > 250


def state(file):
    return [(s.start, s.text, s.kind, s.axioms, s.problems, s.mentions) for s in file.document]


@pytest.mark.parametrize("seed", range(12))
def test_edits_give_what_a_fresh_load_gives(seed):
    rng = random.Random(seed)
    lines = [*FRAMES, *(HEAD + DECLARED).splitlines() * 2, "Prefix: p: <urn:q:>", "Class: Thing", "Annotations: n 1"]
    scraps = [*'"""\'\\()[]{},<>#:?@\n\r\x0c\ufeff𝒳 ', "^^", "->", *sorted(KEYWORDS), ""]
    file = load(HEAD + DECLARED + "\n".join(rng.sample(FRAMES, 6)))
    for _ in range(60):
        start = rng.randint(0, len(file.text))
        if rng.random() < 0.4:
            start = end = file.text.rfind("\n", 0, start) + 1
            new = rng.choice(lines) + "\n"
        else:
            end, new = min(start + rng.choice([0, 0, 1, 3, 40]), len(file.text)), rng.choice(scraps)
        file.store.edit(file, start, end, new)
        assert state(file) == state(load(file.text))
        if statement := file.document.piece_at(start):
            site = NOTATION.site(statement, start - statement.start)
            assert site is None or site.start <= start - statement.start <= site.end
    tidy = load(replaced(file.text, NOTATION.formatting(file, Budget())))
    assert contents(tidy) == contents(file)
    assert not list(NOTATION.formatting(tidy, Budget()))
    assert not problems(load(write(contents(file), Budget()).text))


@pytest.mark.parametrize(
    ("text", "word", "kinds", "snippet"),
    [
        ("Class: A SubClassOf: $", "", (Kind.CONCEPT, Kind.RELATION), None),
        ("Class: A SubClassOf: r some 'motor neu$", "'motor neu", (Kind.CONCEPT, Kind.RELATION), None),
        ("Class: A SubClassOf: (r so$me", "some", (), "some"),
        ("Class: A SubClassOf: r value p:$", "p:", (Kind.INDIVIDUAL,), None),
        ("Class: A SubClassOf: d only $", "", (Kind.DATATYPE,), None),
        ("Class: A SubClassOf: B $", "", (), "and"),
        ("Class: A Annotations: $", "", (Kind.ANNOTATION_PROPERTY,), None),
        ("Class: A\n\n    Sub$", "Sub", (), "SubClassOf:"),
        ("Class: A\n\n$", "", (), "Individual:"),
        ("ObjectProperty: r Characteristics: $", "", (), "Transitive"),
    ],
)
def test_completion(text, word, kinds, snippet):
    statement = last(text.replace("$", ""))
    site = NOTATION.site(statement, text.index("$"))
    assert (statement.text[site.start : site.end], site.kinds) == (word, kinds)
    assert snippet is None or snippet in [offered.label for offered in site.snippets]


def test_terms_and_prefixes_for_the_editor():
    file = load(HEAD + "Class: q:A SubClassOf: <urn:x:B>")
    assert [NOTATION.write_term(file, key) for key in ("<urn:x:A>", "<urn:x:or>", "<urn:p:A>", "<urn:z>", TOP)] == (
        ["A", ":or", "p:A", "<urn:z>", "owl:Thing"]
    )
    assert [NOTATION.read_term(file, text) for text in ("p:A", "q:A", "a b")] == ["<urn:p:A>", None, None]
    file.store.edit(file, *NOTATION.declare_prefix(file, "q", "urn:q:"))
    assert said(file) == {ax.SubClassOf("<urn:q:A>", "<urn:x:B>")}
    use = list(file.document)[-1].occurrence_of("<urn:x:B>")
    assert NOTATION.write_term(file, "<urn:x:C>", use) == "<urn:x:C>"
    assert NOTATION.declare(file.store, "b", Kind.INDIVIDUAL)[0] == "Individual: b"


def test_the_suite_of_syntaxes():
    differing, paths = set(), list(unpacked("suites/owl-syntaxes").rglob("*.omn"))
    for path in paths:
        file = load(path.read_text(encoding="utf-8"))
        assert not problems(file) and not list(NOTATION.formatting(file, Budget())), path.name
        twin = path.parent.with_name("owl-functional") / f"{path.stem}.ofn"
        if twin.exists() and said(file) != said(load(twin.read_text(encoding="utf-8"), "ofn")):
            differing.add(path.stem)
    assert len(paths) > 100
    # The suite's own files differ: one names another IRI, and one lacks two axioms.
    assert differing == {"annotation_assertion", "gci_and_other_class_relations"}
