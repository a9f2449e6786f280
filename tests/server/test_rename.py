import pytest

from ontolens.grammars.syntax import replaced
from ontolens.semantics import QuestionError
from ontolens.semantics.answers.renaming import rename
from ontolens.server.ide.navigation import occurrence_at
from support import kb
from support.cursor import at_cursor


def renamed(name, **texts):
    file, offset = at_cursor(**texts)
    edits = rename(occurrence_at(file, offset), name)
    return {
        f.notation.name: replaced(f.text, [e.change for e in edits if e.file is f]) for f in file.store.files.values()
    }


@pytest.mark.parametrize("where", ["ontule", "dl", "etalog"])
def test_a_concept_is_renamed_in_three_notations_and_the_findings_stay(where):
    texts = {
        "ontule": "(subclass-of ££$0Human ££entity)(instance £Ada ££Human)"
        "(relation &knows (range ££Human))(part-of x y)",
        "dl": "Parent ≐ [AND $0Human [EXISTS 1 :knows] Human]",
        "etalog": "$0Human #1 knows (Human #2). ?human_2 knows (Parent) likes Ada.",
    }
    texts = {notation: text if notation == where else text.replace("$0", "") for notation, text in texts.items()}
    after = renamed("Person", **texts)
    assert after["ontule"].count("££Person") == 3 and after["dl"].count("Person") == 2
    assert after["etalog"] == "Person #1 knows (Person ?human_2). ?human_2 knows (Parent) likes Ada."
    before = kb(**{notation: text.replace("$0", "") for notation, text in texts.items()}).check()
    assert [d.rule for d in kb(**after).check()] == [d.rule for d in before] != []


@pytest.mark.parametrize(
    ("texts", "name", "expected"),
    [
        ({"ontule": "(subclass-of $$0text a)(instance i $text)"}, "word", "(subclass-of $word a)(instance i $word)"),
        ({"ontule": "(subclass-of £$0x a)"}, "££x", "(subclass-of ££x a)"),
        ({"etalog": "A has$0Agent (B isAgentOf C)."}, "hasDoer", "A hasDoer (B isDoerOf C)."),
        ({"etalog": "A ?$0x -> B ?x. A ?x -> C ?x. A ?x."}, "y", "A ?y -> B ?y. A ?x -> C ?x. A ?x."),
        (
            {"etalog": "Cat #$01. ?cat_1 sees Bo. A ?cat_1 -> B ?cat_1."},
            "?tom",
            "Cat ?tom. ?tom sees Bo. A ?cat_1 -> B ?cat_1.",
        ),
        (
            {"pnet": "node d. space S { node $0d. d e SA::d. } S::d r d."},
            "x",
            "node d. space S { node x. x e SA::d. } S::x r d.",
        ),
        (
            {"pnet": "node g. g form $0S forall S::d. space S { node d. }"},
            "T",
            "node g. g form T forall T::d. space T { node d. }",
        ),
        ({"pnet": "space S { node $0a. } space T { node b. }"}, "b", "space S { node b. } space T { node b. }"),
    ],
)
def test_rename(texts, name, expected):
    assert list(renamed(name, **texts).values()) == [expected]


@pytest.mark.parametrize(
    ("texts", "name", "says"),
    [
        ({"ontule": "(subclass-of ££$0a ££b)"}, "B", "already in use at test.ontule:1"),
        ({"ontule": "(subclass-of ££$0a ££entity)", "dl": "B ⊑ C"}, "b", "already in use at test.dl:1"),
        ({"ontule": "(subclass-of ££a ££$0entity)"}, "top", "built in"),
        ({"dl": "$0A ⊑ B"}, "Thing", "top concept"),
        ({"dl": "$0A ⊑ B"}, "two words", "cannot stand"),
        (
            {"ontule": "(subclass-of ££$0a ££b)", "etalog": "A(X)."},
            "c++",
            "cannot stand in the place of `A` at test.etalog:1",
        ),
        ({"etalog": "A has$0Agent (B isAgentOf C)."}, "doer", "in the place of `isAgentOf`"),
        ({"etalog": "A $0owns B."}, "isOwnerOf", "inverse of `hasOwner`"),
        ({"etalog": "r(?$0x, ?y) -> B ?x."}, "?y", "already in use"),
        ({"pnet": "node d. space S { node $0x. x e d. }"}, "d", "would then mean another node"),
        ({"pnet": "node d. d $0e d."}, "f", "built in"),
    ],
)
def test_a_rename_that_would_change_the_meaning_is_refused(texts, name, says):
    with pytest.raises(QuestionError, match=says):
        renamed(name, **texts)
