"""Inferences, unsatisfiable concepts and their explanations, as the editor shows them."""

import pytest

from ontolens.semantics.logic.axioms import SubClassOf
from ontolens.semantics.reasoning.full import FullReasoner
from support.anatomy import NAMES, Opened

CLASH = "DisjointClasses(obo:TOY_0003 obo:TOY_0004)"
BEYOND = "SubClassOf(obo:TOY_0005 ObjectUnionOf(obo:TOY_0002 obo:TOY_0004))"
MEMBER = "ClassAssertion(obo:TOY_0004 obo:TOY_0100)"
in_each_syntax = pytest.mark.parametrize("syntax", NAMES)


def tree(server, **arguments):
    return server.execute("ontolens.taxonomy", server.file(server.name), **arguments)


@in_each_syntax
def test_an_inferred_parent_is_hinted_once_and_explained(tmp_path, syntax):
    server = Opened(tmp_path, syntax)
    assert [hint["label"] for hint in server.ask_about_all("inlayHint")] == ["⊑ heart part"]
    title = f"Explain why {server.id('0004')} (heart valve) is under {server.id('0003')} (heart part)"
    answer = server.run(server.actions("0004")[title])
    assert answer["report"]["title"] == "`'heart valve' SubClassOf 'heart part'`"
    assert answer["entailed"]


@in_each_syntax
def test_an_unsatisfiable_concept_shows_as_such_and_each_stated_step_leads_to_its_line(tmp_path, syntax):
    server = Opened(tmp_path, syntax, CLASH)
    assert server.rules(server.name) == ["unsatisfiable-concept"]
    assert "**Unsatisfiable**" in server.ask("hover", "0004")["contents"]["value"]
    assert server.ask("prepareTypeHierarchy", "0004")[0]["detail"] == "unsatisfiable"
    nothing = tree(server)["items"][0]
    (item,) = tree(server, parent=nothing["id"])["items"]
    assert (item["name"], item["label"], item["unsatisfiable"]) == ("TOY_0004", "heart valve", True)

    answer = server.run(server.actions("0004")[f"Explain why {server.id('0004')} (heart valve) is unsatisfiable"])
    assert "(heart valve)` can have no members, because of the 4 axioms below" in answer["report"]["summary"]
    stated = [row for row in answer["report"]["items"] if row["text"].endswith("stated")]
    assert len({row["location"]["range"]["start"]["line"] for row in stated}) == len(stated) == 4
    assert "'heart valve' SubClassOf Nothing" in answer["report"]["items"][-1]["text"]
    assert "1 unsatisfiable" in server.execute("ontolens.classify", server.file(server.name))["report"]["summary"]


@pytest.mark.parametrize("axioms", [(CLASH,), (CLASH, MEMBER)])
def test_the_reason_is_offered_above_the_suppression(tmp_path, axioms):
    server = Opened(tmp_path, "ofn", *axioms)
    (finding,) = server.shown[(tmp_path / server.name).as_uri()]
    first, second, *_ = server.ask("codeAction", server.span(finding["range"])[0])
    assert (first["title"].startswith("Explain why"), second["title"].startswith("Suppress")) == (True, True)
    assert (first["kind"], first["diagnostics"]) == (second["kind"], second["diagnostics"])
    assert "Entailed" not in server.run(first)["report"]["summary"]


def test_a_concept_that_is_not_empty_is_said_to_have_members(tmp_path):
    server = Opened(tmp_path, "ofn")
    report = server.execute("ontolens.explain", server.file(server.name), unsatisfiable="TOY_0004")["report"]
    assert report["summary"] == "`TOY_0004 (heart valve)` can have members."


def test_obo_ids_are_shown_as_written_and_data_keeps_short_names(tmp_path):
    server = Opened(tmp_path, "obo", CLASH)
    for arguments in ({}, {"concept": "TOY:0002"}):
        result = server.execute("ontolens.classify", server.file(server.name), **arguments)
        shown = [result["report"]["summary"], *(row["text"] for row in result["report"]["items"])]
        assert "TOY:0001 (organ)" in shown and not any("TOY_" in text for text in shown)
    assert result["parents"] == ["TOY_0001"]
    assert ("TOY_0001", "TOY:0001") in [(item["name"], item["written"]) for item in tree(server)["items"]]


def test_inconsistency_is_said_first(tmp_path):
    server = Opened(tmp_path, "ofn", CLASH, MEMBER)
    said = "The knowledge base is inconsistent"
    assert server.ask("hover", "0002")["contents"]["value"].startswith(f"**{said}")
    assert tree(server)["remark"].startswith(said)
    offers = server.actions("0002")
    for title in ("Explain why the knowledge base is inconsistent", "Classify the knowledge base"):
        assert server.run(offers[title])["report"]["summary"].startswith(said)


def test_partial_reasoning_is_remarked_on(tmp_path):
    server = Opened(tmp_path, "ofn", BEYOND, others={"ontolens.toml": 'reasoner = "fast"'})
    graph = server.execute("ontolens.graph", server.file(server.name), show="neighbourhood", name="TOY_0002")
    for text in (server.ask("hover", "0002")["contents"]["value"], tree(server)["remark"], graph["remark"]):
        assert "Reasoning was partial" in text


def test_the_full_reasoner_waits_for_a_pause_and_then_adds_its_findings(tmp_path, monkeypatch):
    lemma = SubClassOf("<http://purl.obolibrary.org/obo/TOY_0005>", "<http://purl.obolibrary.org/obo/TOY_0001>")
    monkeypatch.setattr(FullReasoner, "consequences", lambda *_: [lemma])
    monkeypatch.setattr("ontolens.server.lsp.background._QUIET_SECONDS", 1e6)
    server = Opened(tmp_path, "ofn", BEYOND)
    assert "organ" not in server.ask("hover", "0005")["contents"]["value"]
    monkeypatch.setattr("ontolens.server.lsp.background._QUIET_SECONDS", 0)
    server.replace(server.name, "A flap.", "A leaf.")
    server.settle()
    assert "*inferred* `TOY_0001 (organ)`" in server.ask("hover", "0005")["contents"]["value"]


def test_nothing_is_accounted_for_by_itself(tmp_path):
    server = Opened(tmp_path, "ofn", others={"b.dl": "Vet ⊑ Doctor\nSurgeon ⊑ [AND Vet Skilled]\n"})
    report = server.execute("ontolens.explain", server.file("b.dl"), sentence="Surgeon ⊑ Doctor")["report"]
    assert "accounted for" not in report["markdown"]
    assert {row["location"]["range"]["start"]["line"] for row in report["items"] if row["location"]} == {0, 1}


def test_a_large_ontology_is_justified_from_the_nearest_axioms(tmp_path):
    others = [f"ClassAssertion(obo:TOY_0001 <http://x.org/i{number}>)" for number in range(1100)]
    for extra, arguments, size in (((), {"unsatisfiable": "TOY_0004"}, 4), ((MEMBER,), {"inconsistent": True}, 5)):
        server = Opened(tmp_path / str(size), "ofn", CLASH, *extra, *others)
        answer = server.execute("ontolens.explain", server.file(server.name), **arguments)
        assert (len(answer["because"]), answer["minimal"]) == (size, True)


def test_a_half_typed_name_of_owls_own_vocabulary_does_not_break_the_taxonomy(tmp_path):
    server = Opened(tmp_path, "ofn", "SubClassOf(obo:TOY_0005 owl:Thin)", "ClassAssertion(owl:Thin obo:TOY_0100)")
    result = server.execute("ontolens.classify", server.file(server.name))
    assert result["concepts"]["TOY_0005"]["parents"] == result["individuals"]["TOY_0100"] == ["Thing"]
