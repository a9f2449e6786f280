"""The book's extensions, cycles and complex left sides: always reasoned with, and findings in the book's dialect."""

import pytest

from ontolens.semantics import QuestionError, load, loads
from ontolens.semantics.base.budget import Budget
from ontolens.semantics.logic.concepts import Or
from ontolens.semantics.notations.dl.completion import site
from ontolens.semantics.store.sentences import sentence_of
from ontolens.server.ide.concepts import concept_at, pin_parents
from support import findings, fixed, kb, write

EXTENDED = '[dl]\ndialect = "extended"\n'
# A file, its one finding in the book's dialect, and a sentence that follows only from the whole of it.
CASES = [
    ("A ⊑ [EXISTS 2 :r B]\nB ⊑ C", ("unsupported-construct", "EXISTS"), "A ⊑ [SOME :r C]"),
    ("A ≐ [some :r B]\nx → [FILLS :r y]\ny → B", ("unsupported-construct", "some"), "x → A"),
    ("A ⊑ [AT-MOST 1 :r]", ("unsupported-construct", "AT-MOST"), "A ⊑ [NOT [EXISTS 2 :r]]"),
    ("A ≐ [ONE-OF x y]", ("unsupported-construct", "ONE-OF"), "y → A"),
    ("A ≐ [OR B C]\nB ≐ [EXISTS 1 :r]", ("unsupported-construct", "OR"), "[EXISTS 2 :r] ⊑ A"),
    ("A ⊑ [NOT B]", ("unsupported-construct", "NOT"), "B ⊑ [NOT A]"),
    ("[AND A B] ⊑ C\nx → [AND A B]", ("complex-left-side", "[AND A B]"), "x → C"),
    ("[AND A B] ≐ C", ("complex-left-side", "[AND A B]"), "C ⊑ B"),
    ("Thing ⊑ [ALL :r A]\nx → [FILLS :r y]", ("complex-left-side", "Thing"), "y → A"),
    ("A ⊑ [AND B [ALL :r A]]", ("cyclic-definition", "A ⊑ [AND B [ALL :r A]]"), "A ⊑ [ALL :r [ALL :r B]]"),
]
each_case = pytest.mark.parametrize(("text", "finding", "claim"), CASES)


@each_case
def test_it_is_a_finding_and_is_reasoned_with(text, finding, claim):
    assert findings(dl=text) == [finding]
    assert kb(dl=text).ask(claim).entailed
    assert not any(statement.has_faults for statement in kb(dl=text)._store.statements())


@each_case
def test_the_extended_dialect_allows_it(tmp_path, text, finding, claim):
    knowledge_base = load(write(tmp_path, {"a.dl": text, "ontolens.toml": EXTENDED}))
    assert list(knowledge_base.check()) == []
    assert knowledge_base.ask(claim).entailed


@each_case
def test_owl_gets_all_of_it(cli, tmp_path, text, finding, claim):
    write(tmp_path, {"a.dl": text})
    run = cli("convert", "a.dl", "--to", "ofn")
    assert (run.status, run.err) == (0, "")
    assert loads({"a.ofn": run.out}).ask(claim).entailed


@each_case
@pytest.mark.parametrize("target", ["ontule", "etalog"])
def test_the_other_notations_count_what_they_lose(cli, tmp_path, target, text, finding, claim):
    write(tmp_path, {"a.dl": text})
    run = cli("convert", "a.dl", "--to", target)
    assert "left out or weakened" in run.err
    assert "errors" not in run.err


def test_a_count_of_data_values_becomes_a_data_restriction(cli, tmp_path):
    write(tmp_path, {"a.dl": "A ⊑ [OR [AT-MOST 1 :age] [SOME :age Thing]]", "b.etalog": "Person Ann age 30."})
    written = cli("convert", "a.dl", "b.etalog", "--to", "ofn").out
    assert "DataMaxCardinality(1 " in written
    assert "DataSomeValuesFrom(" in written


def test_a_wrong_dialect_is_an_error(cli, tmp_path):
    write(tmp_path, {"a.dl": "A ⊑ B", "ontolens.toml": '[dl]\ndialect = "extend"\n'})
    assert "ontolens.toml:2: unknown dialect `extend`; did you mean `extended`?" in cli("check").err


def test_expectations_may_use_extensions():
    text = "A ⊑ B\nKB ⊨ A ⊑ [OR B [NOT A]]\nKB ⊭ B ⊑ [OR A [AT-MOST 0 :r]]\nB ⊑ [EXISTS 1 :r]"
    assert findings(dl=text) == []


def test_they_are_formatted(cli, tmp_path):
    write(tmp_path, {"a.dl": "[or A  B]<=[and [not C][some r D][at-most 0 r][one-of x  y][exists 2 r D]]\n"})
    cli("fmt", "a.dl")
    formatted = "[OR A B] <= [AND [NOT C] [SOME :r D] [AT-MOST 0 :r] [ONE-OF x y] [EXISTS 2 :r D]]\n"
    assert (tmp_path / "a.dl").read_text() == formatted


def test_they_have_no_normal_form():
    with pytest.raises(QuestionError, match="has a normal form"):
        kb(dl="A ⊑ B").normalize("[OR A B]")


@pytest.mark.parametrize(
    ("text", "repaired"),
    [
        ("A ⊑ [EXISTS 1 :r C]", "A ⊑ [AND [EXISTS 1 :r] [ALL :r C]]"),
        ("[AND A B] <= A", "KB |= [AND A B] <= A"),
    ],
)
def test_fixes_lead_back_to_the_book(text, repaired):
    assert fixed(True, dl=text) == repaired


def test_redundant_conjuncts_are_found_beside_and_within_extensions():
    found = findings(dl="A ⊑ [AND [NOT D] B C [NOT D] [SOME :r [AND C B]]]\nB ⊑ C")
    assert [marked for rule, marked in found if rule == "redundant-conjunct"] == ["C", "[NOT D]", "C"]


@pytest.mark.parametrize(
    ("texts", "repeated"),
    [
        ({"dl": "A ≐ [OR B C]\nA ≐ [NOT D]"}, ["A ≐ [NOT D]"]),
        ({"dl": "A ≐ [EXISTS 1 :r]\nA ⊑ B"}, ["A ⊑ B"]),
        ({"dl": "A ≐ [EXISTS 1 :r]", "ontule": "(subclass-of ££a ££b)"}, []),
        ({"dl": "A ≐ [AND B C]\nB ⊑ [OR D [NOT C]]\nA ⊑ D"}, []),
    ],
)
def test_duplicate_definitions_are_between_sentences_of_the_logic(texts, repeated):
    assert [marked for rule, marked in findings(**texts) if rule == "duplicate-definition"] == repeated


def test_completion_offers_the_extensions_where_they_are_allowed():
    def offered(text, is_extended=False):
        return {snippet.body.split()[0] for snippet in site(text, len(text), is_extended).snippets}

    assert offered("A ⊑ [") == {"AND", "ALL", "EXISTS", "FILLS"}
    assert offered("A ⊑ [", True) == offered("KB ⊨ A ⊑ [") > {"OR", "NOT", "SOME", "ONE-OF", "AT-MOST"}


@pytest.mark.parametrize(
    ("text", "parameter", "kinds"),
    [
        ("A ⊑ [SOME ", ":ROLE", ["relation"]),
        ("A ⊑ [EXISTS 2 :r ", "CONCEPT", ["concept"]),
        ("A ⊑ [AT-MOST ", "COUNT", []),
        ("A ⊑ [ONE-OF x y ", "CONSTANT…", ["instance"]),
        ("A ⊑ [OR B [NOT C] ", "CONCEPT…", ["concept"]),
    ],
)
def test_signature_help_follows_the_slots(text, parameter, kinds):
    found = site(text, len(text), True)
    _, parameters, active, _ = found.signature
    assert (parameters[active], [kind.value for kind in found.kinds]) == (parameter, kinds)


def test_the_editor_takes_an_extended_sentence_to_be_about_its_left_side():
    text = "A ≐ [SOME :r B]\nC ≐ [EXISTS 1 :r]\nD ≐ [OR A E]"
    (file,) = kb(dl=text)._store.files.values()
    assert concept_at(file, text.index("OR")).concept == Or(("££a", "££e"))
    assert [sentence_of(statement).name for statement in file.document] == ["££a", "££c", "££d"]
    assert pin_parents(file, 0, Budget()).title == "Pin the inferred parents of A as expectations"
