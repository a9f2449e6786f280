import pytest

from ontolens.semantics import load
from support import corpus, findings, fixed, kb, messages

COMPANIES = """
(WellRoundedCo≐[AND Company
    [ALL :Manager [AND B-SchoolGrad [EXISTS 1 :TechnicalDegree]]]
])
(HighTechCo≐[AND Company [FILLS :Exchange nasdaq] [ALL :Manager Techie]])
(Techie≐[EXISTS 2 :TechnicalDegree])
"""
SURGEON = "(Surgeon ≐ [AND Doctor [FILLS : Specialty surgery]])"
ELLEN = """ellen → [AND [EXISTS 1 :Child]
    [ALL :Child [AND [FILLS :Pediatrician marianne] [ALL : Pediatrician Scandinavian]]]]"""
CANCORP = """joe → Person
canCorp → [AND Company [ALL :Manager Canadian] [FILLS :Manager joe]]"""
BY_CASES = "c → [AND [FILLS :r a] [FILLS :r b]]\na → [FILLS :s c]\nb → [ALL :s [EXISTS 2 :r]]"


@pytest.mark.parametrize(
    ("text", "question", "is_entailed"),
    [
        # The worked examples of the slides.
        ("", "([AND Doctor Female] ⊑ Doctor)", True),
        ("", "(john → Thing)", True),
        ("", "([AND Surgeon Female] ⊑ Doctor)", False),
        ("(Surgeon ⊑ Doctor)", "KB ⊨ ([AND Surgeon Female] ⊑ Doctor)", True),
        (SURGEON, "[AND Surgeon Female] <= Doctor", True),
        ("", "[AND Company [ALL :Employee Thing]] ≐ Company", True),
        (
            COMPANIES,
            "[AND WellRoundedCo HighTechCo] ⊑ [AND Company [ALL :Manager B-SchoolGrad] [EXISTS 1 :Exchange]]",
            True,
        ),
        (COMPANIES, "HighTechCo ⊑ WellRoundedCo", False),
        (CANCORP, "joe → Canadian", True),
        (ELLEN, "marianne → Scandinavian", True),
        (ELLEN.replace("[EXISTS 1 :Child]", ""), "marianne → Scandinavian", False),
        # Where the model theory says more, or less, than a first reading does.
        ("c → [ALL :r [AND [FILLS :s c] [ALL :s [ALL :r A]]]]", "c → [ALL :r A]", True),
        ("c → [AND [FILLS :r a] [FILLS :r b]]", "c → [EXISTS 2 :r]", False),
        (BY_CASES, "c → [EXISTS 2 :r]", True),
        (BY_CASES + "\nc → [FILLS :r d]", "c → [EXISTS 3 :r]", False),
        ("A ⊑ B\nA ⊑ C", "A ⊑ [AND B C]", True),
        ("A ⊑ [AND B C]", "[AND B C] ⊑ A", False),
        ("Entity ⊑ Stuff", "Other ⊑ Entity", False),
    ],
)
def test_entailment(text, question, is_entailed):
    answer = kb(dl=text).ask(question)
    assert (answer.entailed, answer.complete) == (is_entailed, True)


def test_the_slides_normalization():
    result = kb(dl=COMPANIES).normalize("[AND WellRoundedCo HighTechCo]", steps=True)
    expected = "[AND Company [FILLS :Exchange nasdaq] [ALL :Manager [AND B-SchoolGrad [EXISTS 2 :TechnicalDegree]]]]"
    assert result.normal_form == expected
    assert {step.step[0] for step in result.steps} == set("12346")


def test_reasons():
    knowledge_base = kb(dl=COMPANIES)
    yes = knowledge_base.ask("HighTechCo ⊑ [EXISTS 1 :Exchange]")
    assert [(m.wanted, m.matched_by) for m in yes.matches] == [("[EXISTS 1 :Exchange]", "[FILLS :Exchange nasdaq]")]
    assert [source.line for source in yes.because] == [4]
    assert knowledge_base.ask("HighTechCo ⊑ WellRoundedCo").reason.endswith("`[ALL :Manager B-SchoolGrad]`")
    assert "did you mean `Techie`" in knowledge_base.ask("Techei ⊑ Company").notes[0]
    assert knowledge_base.ask("HighTechCo ⊑ [OR Company Charity]").entailed


def test_the_hospital_gives_its_authors_edges():
    folder = corpus("hospital")
    edges = {tuple(line.split(",")) for line in (folder / "taxonomy.txt").read_text().split() if "," in line}
    hospital = load([folder / "conceptDefinitions.txt", folder / "facts.txt"])
    ours = {(parent, name) for name, place in hospital.classify().concepts.items() for parent in place.parents}
    assert len(edges) == 25
    assert ours == edges | {("Thing", "Medical"), ("Thing", "Nursing")}  # The authors leave out mere fillers.
    assert hospital.concepts_of("adam")[0] == "EmergencyDriver"


def test_a_terminology_that_doubles_sixty_times():
    def tower(name, base):
        return f"{name}0 ≐ {base}\n" + "".join(
            f"{name}{n + 1} ≐ [AND [ALL :r {name}{n}] [ALL :s {name}{n}]]\n" for n in range(60)
        )

    knowledge_base = kb(dl=tower("A", "[AND P Q]") + tower("B", "P") + "c → [AND A60 [FILLS :r c] [EXISTS 1 :s]]")
    assert len(knowledge_base.ask("A60 ⊑ B60").because) == 122
    assert knowledge_base.ask("B60 ⊑ A60").reason.count("[ALL") > 30
    assert knowledge_base.classify().concepts["A60"].parents == ("B60",)
    form = knowledge_base.normalize("A60", steps=True)
    assert (form.complete, len(form.normal_form) < 50_000, len(form.notes)) == (False, True, 2)


def test_a_chain_of_fifty_thousand_subclasses():
    knowledge_base = kb(
        dl="C0 ⊑ [EXISTS 1 :r]\nD ≐ [EXISTS 1 :r]\n" + "".join(f"C{n + 1} ⊑ C{n}\n" for n in range(50_000))
    )
    answer = knowledge_base.ask("C50000 ⊑ D")
    assert (len(answer.because), answer.minimal) == (50_002, True)
    assert knowledge_base.classify().concepts["C0"].parents == ("D",)


def test_roles_may_nest_deeply_through_definitions():
    text = "".join(f"{name}{n + 1} ≐ [ALL :r {name}{n}]\n" for name in "AB" for n in range(3000))
    assert kb(dl=text + "A0 ⊑ B0").classify().concepts["A3000"].parents == ("B3000",)


def test_notations_meet():
    ontule = """(subclass-of ££dog ££animal)(subclass-of $text ££entity)
        (instance §speaker ££person)(instance £rex ££dog)
        (relation &owns (range ££pet))(relinstance &f &owns §speaker £rex)
        (relation &feeds (domain ££owner) (range $text))"""
    dl = "Owner ≐ [AND Person [EXISTS 1 :owns]]\nPet ≐ [AND Animal Tame]\nspeaker → [ALL :owns Tame]\nNote ⊑ Text"
    knowledge_base = kb(ontule=ontule, dl=dl)
    assert knowledge_base.instances("Pet").instances == ("£rex",)
    assert knowledge_base.ask("Note ⊑ $text").entailed
    assert knowledge_base.check() == []  # Only inference puts rex in the range.
    result = knowledge_base.path("speaker", "feeds")
    assert (result.paths[0][1:3], result.steps[0][0].inferred) == (("instance", "Owner"), True)
    knowledge_base.set_text("test.dl", dl.replace("speaker →", "someone →"))
    assert [d.rule for d in knowledge_base.check()] == ["range-violation"]


def test_a_cycle_of_ontule_subclasses_makes_its_concepts_one():
    place = kb(ontule="(subclass-of a b)(subclass-of b a)(subclass-of b c)").classify().concepts["a"]
    assert place == (("c",), ("b",))


def test_only_a_sentence_that_cannot_be_read_is_left_out():
    knowledge_base = kb(dl="A ≐ [ALL :r B]\nB ⊑ A\nC ⊑ [AND D\nE ⊑ F\nF ⊑ G\nH ≐ E\nH ≐ X\n")
    assert [d.rule for d in knowledge_base.check(ignore=["equivalent-concepts"])] == [
        "cyclic-definition",
        "syntax-error",
        "duplicate-definition",
    ]
    verdicts = [knowledge_base.ask(question) for question in ("E ⊑ G", "B ⊑ A", "C ⊑ D", "H ⊑ X", "Y ⊑ Z")]
    assert [a.entailed if a.complete else None for a in verdicts] == [True, True, None, True, False]


@pytest.mark.parametrize(
    ("texts", "expected"),
    [
        ({"dl": "A ⊑ B\nB ⊑ A"}, [("cyclic-definition", "B ⊑ A")]),
        ({"dl": "A ⊑ B", "ontule": "(subclass-of ££b ££a)"}, [("cyclic-definition", "A ⊑ B")]),
        ({"dl": "A ≐ [AND B C]\nA ⊑ B"}, []),
        ({"dl": "A ≐ [AND B C]\nZ ⊑ B", "ontule": "(subclass-of ££a ££z)"}, []),
        ({"dl": "Thing ⊑ A"}, [("complex-left-side", "Thing")]),
        ({"dl": "A ⊑ B\nKB |/= A <= B\nKB |= A <= B"}, [("failed-expectation", "KB |/= A <= B")]),
        ({"dl": "Wheeler3 ⊑ Car\nA ⊑ Wheeler3\nB ⊑ Wheeler4"}, []),
        ({"dl": "A ⊑ [ALL :Child X]\nB ⊑ [ALL :Child Y]\nC ⊑ [ALL :Chlid Z]"}, [("possible-typo", "Chlid")]),
        ({"dl": "A ⊑ [ALL :Colour red]"}, [("wrong-kind", "red")]),
        ({"dl": "a ⊑ [ALL :colour red]"}, []),
        ({"dl": "a ⊑ [ALL :colour Red]\nb ⊑ [FILLS :colour Red]"}, [("wrong-kind", "Red")]),
        (
            {"dl": "Doctor ⊑ A\nB ⊑ DOCTOR\nann → B", "ontule": "(instance £Ann ££doctor)"},
            [("inconsistent-case", "DOCTOR")],
        ),
        (
            {
                "dl": "A ≐ [EXISTS 1 :r]\nB ⊑ Z\nC ⊑ [AND B [EXISTS 2 :r]]\nD ⊑ C\nd → D\ne → [AND Z [FILLS :r d]]",
                "ontule": "(disjoint-set (££a ££z))",
            },
            [("disjointness-violation", "C"), ("disjointness-violation", "e")],
        ),
        ({"dl": "C ⊑ [AND A Z]", "ontule": "(disjoint-set (££a ££z))"}, [("disjointness-violation", "C ⊑ [AND A Z]")]),
    ],
)
def test_findings(texts, expected):
    assert findings(**texts) == expected


def test_a_cycle_is_spelt_out():
    assert messages(dl="A ≐ [AND B X]\nB ≐ [ALL :r C]\nC ≐ [AND A Y]") == [
        "`C` is defined in terms of itself: C → A → B → C"
    ]


def test_redundant_conjuncts_go_together_and_one_of_two_twins_stays():
    assert fixed(dl="D ⊑ P\nA ⊑ [AND P D D[ALL :r [AND X X]]]") == "D ⊑ P\nA ⊑ [AND D [ALL :r [AND X]]]"
