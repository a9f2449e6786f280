"""What the reasoners find, as the command line and the Python API give it."""

import re
from importlib.util import find_spec

import pytest

from ontolens.semantics import OntolensError, load, loads
from support import write

needs_rustdl = pytest.mark.skipif(find_spec("rustdl") is None, reason="rustdl is not installed")


def ofn(*axioms, name="a", imports=()):
    """The first axiom is on line 3. Capitalised names are classes, and `r` and `s` are properties."""
    used = sorted(set(re.findall(r":(\w+)", " ".join(axioms))) - {"Thing", "Nothing"})
    sorts = {n: "Class" if n[0].isupper() else "ObjectProperty" if n in "rs" else "NamedIndividual" for n in used}
    header = " ".join([f"Ontology(<http://x.test/{name}>", *(f"Import(<http://x.test/{i}>)" for i in imports)])
    declarations = (f"Declaration({sort}(:{n}))" for n, sort in sorts.items())
    return "\n".join(["Prefix(:=<http://x.test/t#>)", header, *axioms, *declarations, ")\n"])


CLASH = ("DisjointClasses(:Plant :Animal)", "SubClassOf(:Coral :Plant)", "SubClassOf(:Coral :Animal)")
DERIVED = ("SubClassOf(:Staghorn :Coral)", "SubClassOf(:Reef ObjectSomeValuesFrom(:r :Staghorn))")
INFERRED = (
    "EquivalentClasses(:LimbBone ObjectIntersectionOf(:Bone ObjectSomeValuesFrom(:r :Limb)))",
    "SubClassOf(:Ulna :Bone)",
    "SubClassOf(:Ulna ObjectSomeValuesFrom(:r :Wing))",
    "SubClassOf(:Wing :Limb)",
)
# Only reasoning by cases puts Pet under Animal.
BY_CASES = ("SubClassOf(:Pet ObjectUnionOf(:Cat :Dog))", "SubClassOf(:Cat :Animal)", "SubClassOf(:Dog :Animal)")
MORE_CASES = (*BY_CASES, "ClassAssertion(:Pet :rex)")


@pytest.fixture
def given(cli, tmp_path):
    def save(*axioms, **others):
        write(tmp_path, {"a.ofn": ofn(*axioms), **{name.replace("_", "."): text for name, text in others.items()}})
        return tmp_path / "a.ofn"

    return save


def found(run):
    return [(d["rule"], d["file"], d["line"]) for d in run.json["diagnostics"]]


def test_only_the_root_is_reported_with_its_reasons_and_a_count_of_the_rest(cli, given):
    path = given(*CLASH, *DERIVED)
    run = cli("check", "--format", "json")
    assert (run.status, found(run)) == (1, [("unsatisfiable-concept", "a.ofn", 5)])
    (finding,) = run.json["diagnostics"]
    assert re.fullmatch("`Coral` is unsatisfiable.* 2 other concepts", finding["message"])
    assert sorted(note["line"] for note in finding["related"]) == [3, 4]
    assert cli("classify", "--format", "json").json["unsatisfiable"] == ["Coral", "Reef", "Staghorn"]
    assert cli("classify").out.endswith("Unsatisfiable:\n  Coral\n  Reef\n  Staghorn\n")
    loaded = load(path)
    assert (loaded.classify().consistent, loaded.locate("Reef").satisfiable) == (True, False)


def test_a_root_in_an_import_is_reported_where_it_is_declared_again_or_else_at_what_it_breaks(cli, tmp_path):
    ours = ofn(*DERIVED, imports=["b"])
    write(tmp_path, {"a.ofn": ours, "b.ofn": ofn(*CLASH, name="b")})
    assert found(cli("check", "a.ofn", "--format", "json")) == [("unsatisfiable-concept", "a.ofn", 5)]
    write(tmp_path, {"a.ofn": ours.replace("Declaration(Class(:Coral))", "")})
    run = cli("check", "a.ofn", "--format", "json")
    assert found(run) == [("unsatisfiable-concept", "a.ofn", 3)]
    (finding,) = run.json["diagnostics"]
    assert re.fullmatch("`Staghorn` is unsatisfiable.* 1 other concept", finding["message"])
    assert sorted((note["file"], note["line"]) for note in finding["related"]) == [("b.ofn", n) for n in (3, 4, 5)]


@pytest.mark.parametrize(
    ("axioms", "ours", "expected"),
    [
        (CLASH, {}, "unsatisfiable-concept"),
        (CLASH, {"b.ontule": "(subclass-of ££Coral ££entity)"}, "unsatisfiable-concept"),
        (CLASH[:2], {"b.ontule": "(subclass-of ££Coral ££Animal)"}, "disjointness-violation"),
        (CLASH[:1], {"b.dl": "Coral ⊑ [AND Plant Animal]"}, "disjointness-violation"),
        ((CLASH[0], "ClassAssertion(:Plant :x)", "ClassAssertion(:Animal :x)"), {}, "inconsistent-knowledge-base"),
    ],
)
def test_one_clash_is_one_finding(axioms, ours, expected):
    rules = ["unsatisfiable-concept", "disjointness-violation", "inconsistent-knowledge-base"]
    assert [d.rule for d in loads({"a.ofn": ofn(*axioms), **ours}).check(select=rules)] == [expected]


def test_inconsistency_is_said_first(cli, given):
    loaded = load(given(*CLASH, *DERIVED, "ClassAssertion(:Coral :polyp)"))
    assert cli("ask", "Plant <= Reef").out.startswith("yes: the knowledge base is inconsistent")
    assert cli("classify").out.startswith("The knowledge base is inconsistent")
    assert "inconsistent" in cli("instances", "Reef").out.splitlines()[0]
    assert "inconsistent" in cli("classify", "--concept", "Plant").out.splitlines()[0]
    assert [rule for rule, *_ in found(cli("check", "--format", "json"))] == ["inconsistent-knowledge-base"]
    for command in (["ask", "Plant <= Reef"], ["instances", "Reef"], ["classify"]):
        assert cli(*command, "--format", "json").json["consistent"] is False
    assert not any(r.consistent for r in (loaded.ask("Plant <= Reef"), loaded.instances("Reef"), loaded.classify()))


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("b.dl", "polyp → [AND Plant Animal]\nfern → Plant"),
        ("b.etalog", "Plant Polyp.\nAnimal Polyp.\nPlant Fern."),
        ("b.ontule", "(instance £polyp ££Plant)(instance £polyp ££Animal)(instance £fern ££Plant)"),
    ],
)
def test_a_clash_about_one_of_our_individuals_stays_with_it(name, text):
    loaded = loads({"a.ofn": ofn(CLASH[0]), name: text})
    assert [(d.rule, d.file) for d in loaded.check() if d.severity == "error"] == [("disjointness-violation", name)]
    answer = loaded.ask("fern -> Animal")
    assert (answer.entailed, answer.complete, answer.consistent) == (False, True, True)
    assert [one.lower().lstrip("£") for one in loaded.instances("Animal").instances] == ["polyp"]
    assert loaded.classify().consistent


def test_an_equivalence_is_reported_only_if_it_is_inferred(cli, given):
    same = "EquivalentClasses(:BoneOfLimb ObjectIntersectionOf(ObjectSomeValuesFrom(:r :Limb) :Bone))"
    given(*INFERRED, same, "EquivalentClasses(:Wing :Pinion)")
    (finding,) = cli("check", "--format", "json").json["diagnostics"]
    assert (finding["rule"], finding["severity"]) == ("equivalent-concepts", "warning")
    assert "`BoneOfLimb`" in finding["message"] and "`LimbBone`" in finding["message"]
    assert cli("classify", "--format", "json").json["concepts"]["LimbBone"]["equivalents"] == ["BoneOfLimb"]


def test_a_proof_leads_from_stated_lines_to_the_question(cli, given):
    proof = load(given(*INFERRED, "SubClassOf(:Bone :Organ)")).ask("Ulna SubClassOf LimbBone").proof
    assert sorted(step.source.line for step in proof if step.source) == [3, 4, 5, 6]
    assert all(premise < number for number, step in enumerate(proof, 1) for premise in step.premises)
    assert {premise for step in proof for premise in step.premises} == set(range(1, len(proof)))
    first, *steps = cli("ask", "Ulna SubClassOf LimbBone", "--explain").out.splitlines()
    assert (first, len(steps)) == ("yes", len(proof))
    assert "Ulna SubClassOf LimbBone  (by " in steps[-1]
    assert any(step.endswith("Wing SubClassOf Limb  (a.ofn:6)") for step in steps)
    assert cli("ask", "Ulna SubClassOf LimbBone").out == "yes\n"


@pytest.mark.parametrize(("most", "count"), [(1, 1), (2, 2), (9, 3)])
def test_several_justifications(cli, given, most, count):
    given(*(f"SubClassOf(:{pair[0]} :{pair[1]})" for pair in ("AB", "BD", "AC", "CD", "AD", "DE")))
    answer = cli("ask", "A <= D", "--justifications", most, "--format", "json").json
    lines = {tuple(sorted(source["line"] for source in sources)) for sources in answer["justifications"]}
    assert (len(lines), answer["minimal"], answer["because"]) == (count, True, answer["justifications"][0])
    assert lines <= {(3, 4), (5, 6), (7,)}
    assert cli("ask", "A <= D", "--justifications", most).out.count("It also follows") == count - 1


def test_diff_puts_a_newly_unsatisfiable_class_first(cli, tmp_path):
    write(tmp_path, {"old.ofn": ofn(*CLASH[:2]), "new.ofn": ofn(*CLASH)})
    run = cli("diff", "old.ofn", "new.ofn")
    assert (run.status, run.out.splitlines()[0]) == (1, "! Coral is now unsatisfiable")
    assert cli("diff", "new.ofn", "old.ofn", "--format", "json").json["satisfiable"] == ["Coral"]
    assert "Coral" in cli("diff", "old.ofn", "new.ofn", "--format", "markdown").out
    difference = load(tmp_path / "old.ofn").diff(load(tmp_path / "new.ofn"))
    assert (list(difference.unsatisfiable), list(difference.gained)) == (["Coral"], [])


def test_diff_finds_an_inference_that_a_changed_definition_loses(cli, tmp_path):
    def obo(whole):
        stanzas = ["T:1", "T:2", "T:3\nis_a: T:2"]
        stanzas += (f"T:{n}\nintersection_of: T:1\nintersection_of: part_of T:{w}" for n, w in ((4, 2), (5, whole)))
        return "".join(f"[Term]\nid: {stanza}\n\n" for stanza in stanzas) + "[Typedef]\nid: part_of\n"

    write(tmp_path, {"old.obo": obo(3), "new.obo": obo(1)})
    result = cli("diff", "old.obo", "new.obo", "--format", "json").json
    assert ([(e["subject"], e["concept"]) for e in result["lost"]], result["gained"]) == ([("T_5", "T_4")], [])


def test_graph_and_path_follow_inferred_links(cli, given):
    given(*INFERRED)
    graph = cli("graph", "--format", "json").json
    label = {node["id"]: node["label"] for node in graph["nodes"]}
    assert [(label[e["source"]], label[e["target"]]) for e in graph["edges"] if e["derived"]] == [("Ulna", "LimbBone")]
    path = cli("path", "Ulna", "LimbBone", "--format", "json").json
    assert (path["paths"][0], path["steps"][0][0]["inferred"]) == (["Ulna", "subclass-of", "LimbBone"], True)
    assert "inferred from a.ofn:" in cli("path", "Ulna", "LimbBone").out


def test_an_unknown_names_its_statements_and_exits_with_2(cli, given):
    given(*BY_CASES, *INFERRED)
    run = cli("ask", "Pet <= Animal", "--reasoner", "fast")
    assert (run.status, run.out.startswith("unknown"), "a.ofn:3: Pet SubClassOf Cat or Dog" in run.out) == (
        2,
        True,
        True,
    )
    answer = cli("ask", "Pet <= Animal", "--reasoner", "fast", "--format", "json").json
    assert (answer["entailed"], answer["complete"], [s["line"] for s in answer["left_out"]]) == (False, False, [3])
    assert cli("ask", "Bone <= Ulna", "--reasoner", "fast").status == 1


def test_check_and_graph_say_in_one_line_that_reasoning_was_partial_and_pass(cli, given):
    given(*BY_CASES)
    run = cli("check", "--reasoner", "fast")
    assert (run.status, (run.out + run.err).count("Reasoning was partial: 1 axiom ")) == (0, 1)
    assert "Reasoning was partial" in cli("graph", "--reasoner", "fast").err
    given(*INFERRED)
    run = cli("check", "--reasoner", "fast")
    assert "partial" not in run.out + run.err


def _has_derived_edge(run):
    return any(edge["derived"] and edge["kind"] != "instance" for edge in run.json["edges"])


SHOWS_THE_CASES = {
    "ask": (["Pet <= Animal", "a.ofn"], lambda run: run.json["entailed"]),
    "instances": (["Animal", "a.ofn"], lambda run: run.json["instances"] == ["rex"]),
    "classify": (["a.ofn"], lambda run: run.json["concepts"]["Pet"]["parents"] == ["Animal"]),
    "check": (["clash.ofn"], lambda run: run.status == 1),
    "diff": (["old.ofn", "a.ofn"], lambda run: "Pet" in [entry["subject"] for entry in run.json["gained"]]),
    "graph": (["a.ofn"], _has_derived_edge),
    "path": (["Pet", "Animal", "a.ofn"], lambda run: ["Pet", "subclass-of", "Animal"] in run.json["paths"]),
}


@needs_rustdl
@pytest.mark.parametrize("command", SHOWS_THE_CASES)
@pytest.mark.parametrize(
    ("configured", "flag", "is_found"),
    [(None, None, True), (None, "fast", False), ("fast", None, False), ("fast", "auto", True), ("fast", "full", True)],
)
def test_the_flag_and_then_the_configuration_choose_the_reasoner(cli, given, command, configured, flag, is_found):
    toml = f'reasoner = "{configured}"' if configured else ""
    clash = ofn(*BY_CASES, "DisjointClasses(:Pet :Animal)", name="clash")
    given(*MORE_CASES, ontolens_toml=toml, clash_ofn=clash, old_ofn=ofn(*MORE_CASES[:2], MORE_CASES[3], name="old"))
    arguments, shows = SHOWS_THE_CASES[command]
    run = cli(command, *arguments, "--format", "json", *(["--reasoner", flag] if flag else []))
    assert shows(run) == is_found, run


@needs_rustdl
def test_the_api_chooses_the_reasoner_and_what_rustdl_adds_has_its_lines(given):
    loaded = load(given(*BY_CASES, ontolens_toml='reasoner = "fast"'))
    assert (loaded.reasoner, loaded.ask("Pet <= Animal").complete) == ("fast", False)
    assert not loaded.path("Pet", "Animal").paths
    loaded.reasoner = "full"
    assert loaded.path("Pet", "Animal").paths
    assert sorted(source.line for source in loaded.ask("Pet <= Animal").because) == [3, 4, 5]
    loaded.reasoner = "fast"
    assert not loaded.ask("Pet <= Animal").entailed
    with pytest.raises(OntolensError, match="fast"):
        loaded.reasoner = "quick"


def test_convert_takes_the_choice_and_a_wrong_one_is_refused(cli, given):
    given(*BY_CASES)
    assert cli("convert", "a.ofn", "--to", "dl", "--reasoner", "fast").status == 0
    given(*BY_CASES, ontolens_toml='reasoner = "quick"')
    run = cli("classify")
    assert (run.status, "unknown reasoner" in run.err) == (2, True)
