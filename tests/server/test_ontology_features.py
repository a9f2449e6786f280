"""The editor's features in each syntax of OWL."""

import json
import random
from types import SimpleNamespace

import pytest

from ontolens.semantics import OntolensError
from ontolens.semantics.base.budget import Budget
from ontolens.server.ide.structure import COLOURS, colours
from support.anatomy import NAMES, Opened, anatomy

in_each_syntax = pytest.mark.parametrize("syntax", NAMES)
LISTED = {"ontolens.toml": 'ontologies = ["a.obo"]', "b.etalog": "TOY_0002 V.\n"}


@in_each_syntax
def test_hover(tmp_path, syntax):
    server = Opened(tmp_path, syntax)
    shown = server.ask("hover", "0004")["contents"]["value"]
    assert shown.startswith(f"**heart valve** `{server.id('0004')}` · concept")
    told = ("http://purl.obolibrary.org/obo/TOY_0004", "A flap.", "cardiac valve", "SubClassOf 'part of' some heart")
    assert all(part in shown for part in (*told, f"*inferred* `{server.id('0003')} (heart part)`")), shown


@in_each_syntax
def test_references_include_those_in_annotations(tmp_path, syntax):
    server = Opened(tmp_path, syntax)
    for method in ("references", "documentHighlight"):
        places = server.ask(method, "0002")
        assert len(places) == server.text.count("TOY_0002") + server.text.count("TOY:0002") - _in_comments(server)
        assert all("0002" in server.covered(place["range"]) for place in places)
    assert "0002" in server.covered(server.ask("definition", "0002")[0]["range"])


def _in_comments(server):
    return sum(piece.text.count("0002") for piece in server.file(server.name).document if piece.is_comment)


@in_each_syntax
def test_rename_leaves_no_use_behind(tmp_path, syntax):
    server = Opened(tmp_path, syntax)
    old = server.ask("prepareRename", "0002")["placeholder"]
    with pytest.raises(OntolensError, match="already in use"):
        server.ask("rename", "0002", new_name=old.replace("0002", "0001"))
    before = server.text
    server.apply(server.ask("rename", "0002", new_name=old.replace("0002", "0777")))
    assert server.text.count("0002") == _in_comments(server)
    assert server.text.replace("0777", "0002") == before


@pytest.mark.parametrize(("name", "new"), [("a.obo", "TOY:0777"), ("b.etalog", "TOY_0777")])
def test_rename_reaches_our_own_notations(tmp_path, name, new):
    server = Opened(tmp_path, "obo", others=LISTED)
    changes = server.ask("rename", "0002", name, new_name=new)["changes"]
    assert server.edited(changes[(tmp_path / "b.etalog").as_uri()], "b.etalog") == "TOY_0777 V.\n"
    assert server.edited(changes[(tmp_path / "a.obo").as_uri()]) == server.text.replace("0002", "0777")


def importing(folder, *axioms, iri="http://x.org/b", own=()):
    text = "\n".join(["Prefix(obo:=<http://purl.obolibrary.org/obo/>)", f"Ontology(<{iri}>", *axioms, ")"])
    server = Opened(folder, "ofn", *own, others={"b.ofn": text})
    server.replace("a.ofn", "toy.owl>", f"toy.owl>\nImport(<{iri}>)")
    server.settle()
    server.told = []
    server.session.tell = lambda message, _: server.told.append(message)
    return server


@pytest.mark.parametrize(
    "theirs",
    [
        "AnnotationAssertion(rdfs:seeAlso <x:a> obo:TOY_0002)",
        "Declaration(Class(obo:TOY_0002)) SubClassOf(obo:TOY_0002 owl:Thing)",
        'Declaration(Class(obo:TOY_0002)) AnnotationAssertion(rdfs:label obo:TOY_0002 "heart")',
    ],
)
def test_an_own_term_is_renamed_and_the_files_that_keep_the_old_name_are_named(tmp_path, theirs):
    server = importing(tmp_path, theirs)
    assert list(server.ask("rename", "0002", new_name="TOY_0777")["changes"]) == [(tmp_path / "a.ofn").as_uri()]
    assert [message.endswith("b.ofn") for message in server.told] == [True]
    server.open(tmp_path / "b.ofn")
    assert (len(server.ask("rename", "0002", new_name="TOY_0777")["changes"]), len(server.told)) == (2, 1)


def test_a_rename_warns_of_an_import_that_it_could_not_look_into(tmp_path):
    server = importing(tmp_path, "Import(<http://x.org/gone>)")
    assert server.ask("rename", "0002", new_name="TOY_0777")["changes"]
    assert [message.endswith("<http://x.org/gone>") for message in server.told] == [True]


@pytest.mark.parametrize(
    ("name", "theirs"),
    [
        ("obo:FAR_0006", ""),
        ("obo:FAR_0006", 'AnnotationAssertion(rdfs:label obo:FAR_0006 "far")'),
        ("obo:TOY_0006", 'AnnotationAssertion(rdfs:label obo:TOY_0006 "in a component")'),
    ],
)
def test_a_term_that_an_import_defines_is_not_renamed_though_it_is_declared_again(tmp_path, name, theirs):
    declaration = f"Declaration(Class({name}))"
    server = importing(tmp_path, declaration, theirs, own=(declaration, f"SubClassOf({name} obo:TOY_0001)"))
    for method in ("prepareRename", "rename"):
        with pytest.raises(OntolensError, match=r"comes from .*b\.ofn, which is read-only"):
            server.ask(method, "0006", new_name="TOY_0777")


@in_each_syntax
def test_a_typo_is_fixed_or_suppressed(tmp_path, syntax):
    server = Opened(tmp_path, syntax, "SubClassOf(obo:TOY_0005 obo:TOY_0004)")
    sound = server.text
    file = server.file(server.name)
    uses = (s.start + m.start for s in file.document for m in s.mentions if "0004" in m.key and not m.role.is_head)
    at = sound.index("0004", next(offset for offset in uses if offset > sound.index("0005")))
    for title in ("Change to", "Suppress undefined-name"):
        server.replace(server.name, server.text, f"{sound[:at]}0040{sound[at + 4 :]}")
        assert server.rules(server.name) == ["undefined-name"]
        server.apply(next(a for its, a in server.actions("0040").items() if its.startswith(title))["edit"])
        assert server.rules(server.name) == []


def test_a_fix_may_create_a_catalog(tmp_path):
    server = Opened(tmp_path, "ofn", others={"far/b.ofn": "Ontology(<http://x.org/b>)"})
    server.replace("a.ofn", "toy.owl>", "toy.owl>\nImport(<http://x.org/b>)")
    creation, text = server.actions("Import")["Add far/b.ofn to catalog-v001.xml"]["edit"]["documentChanges"]
    assert creation["uri"] == (tmp_path / "catalog-v001.xml").as_uri()
    server.save({"catalog-v001.xml": text["edits"][0]["newText"]})
    assert server.rules("a.ofn") == []
    server.save({"catalog-v001.xml": "<catalog>\n</catalog>\n"})
    server.settle()
    assert list(server.actions("Import")["Add far/b.ofn to catalog-v001.xml"]["edit"]["changes"]) == [creation["uri"]]


@pytest.mark.parametrize(
    ("syntax", "old", "typed", "completed"),
    [
        ("obo", "is_a: TOY:0001 ! organ", "is_a: heart v$ ! organ", "is_a: TOY:0004 ! heart valve\n"),
        ("obo", "is_a: TOY:0001 ! organ", "is_a: TOY:0003$", "is_a: TOY:0003 ! heart part\n"),
        ("obo", "is_a: TOY:0001 ! organ", "relationship: part$", "relationship: TOY:0009\n"),
        ("ofn", "0002 obo:TOY_0001)", "0002 cardiac$)", "0002 obo:TOY_0004)"),
        ("ofn", "0002 obo:TOY_0001)", "0002 obo:TOY_00$)", "0002 obo:TOY_0001)"),
        ("ofn", "0002 obo:TOY_0001)", "0002 heart va$)", "0002 obo:TOY_0004)"),
        ("ofn", "0002 obo:TOY_0001)", "0002 'heart va$)", "0002 obo:TOY_0004)"),
        ("ofn", "0002 obo:TOY_0001)", "0002 cardiac $)", "0002 obo:TOY_0004)"),
        ("ofn", "(obo:TOY_0002 obo:TOY_0001)", "(heart pa$ obo:TOY_0001)", "(obo:TOY_0003 obo:TOY_0001)"),
        ("turtle", "subClassOf obo:TOY_0001", "subClassOf heart va$", "subClassOf obo:TOY_0004"),
        ("manchester", "Class: obo:TOY_0005", "Class: obo:TOY_0005 SubClassOf: heart v$", "Of: obo:TOY_0004"),
        ("manchester", "Class: obo:TOY_0005", "Class: obo:TOY_0005 SubClassOf: not heart v$", "not obo:TOY_0004"),
        ("rdfxml", 'resource="http://purl.obolibrary.org/obo/TOY_0001"', 'resource="heart v$"', '/obo/TOY_0004"/>'),
        ("manchester", "Class: obo:TOY_0005", "Class: obo:TOY_0005 SubClassOf: 'heart v$", "Of: obo:TOY_0004"),
        ("turtle", "subClassOf obo:TOY_0001", "subClassOf valve$", "subClassOf obo:TOY_0004"),
        ("rdfxml", 'resource="http://purl.obolibrary.org/obo/TOY_0001"', 'resource="valve$"', '/obo/TOY_0004"/>'),
    ],
)
def test_completion_by_id_and_by_label(tmp_path, syntax, old, typed, completed):
    server = Opened(tmp_path, syntax)
    offset = server.text.index(old) + typed.index("$")
    server.replace(server.name, old, typed.replace("$", ""))
    best = server.ask("completion", offset)["items"][0]
    assert server.edited([best["textEdit"]]).count(completed) == server.text.count(completed) + 1


@in_each_syntax
def test_symbols_colours_folds_and_lenses(tmp_path, syntax):
    server = Opened(tmp_path, syntax)
    assert any(symbol["name"].endswith("0004 (heart valve)") for symbol in server.ask("documentSymbol"))
    (found,) = server.call("workspace/symbol", SimpleNamespace(query="valve"))
    assert found["name"].endswith("0004 (heart valve)")
    colours = {COLOURS[number] for number in server.ask_about_all("semanticTokens/range")["data"][3::5]}
    assert {"class", "property"} <= colours
    assert bool(server.ask("foldingRange")) or syntax == "ofn"
    assert bool(server.ask("codeLens")) == (syntax != "ofn")
    assert server.ask("formatting") == []


@pytest.mark.parametrize("syntax", ["obo", "ofn", "manchester", "turtle"])
def test_values_and_prefixes_are_not_coloured_as_keywords(tmp_path, syntax):
    file = Opened(tmp_path, syntax).file(NAMES[syntax])
    found = colours(file, 0, len(file.text), Budget())
    keywords = {file.text[span.start : span.end] for span in found if span.colour == "keyword"}
    assert keywords.isdisjoint({"heart valve", "toy", "1.2", "obo", "obo:", "http://purl.obolibrary.org/obo/"})
    assert syntax != "obo" or {"name:", "EXACT"} <= keywords


@in_each_syntax
def test_no_request_fails_anywhere_under_random_edits(tmp_path, syntax):
    rng, server = random.Random(1), Opened(tmp_path, syntax, "DisjointClasses(obo:TOY_0003 obo:TOY_0004)")
    sound, offers = server.text, {}
    for turn in range(40):
        file = server.file(server.name)
        server.ask_about_the_document(file)
        start = rng.randrange(len(sound))
        for offset in range(0, len(sound), 11) if turn == 0 else rng.choices(range(len(file.text) + 1), k=8):
            offers |= {json.dumps(offer): offer for offer in server.ask_about_the_position(file, offset)}
        while turn == 0 and offers:
            json.dumps(server.run(offers.popitem()[1]))
        end = len(sound) if turn % 5 == 0 else start + rng.randrange(20)
        server.replace(server.name, file.text, sound[:start] + rng.choice([*"\"'(<[!#\\\n😀", ""]) + sound[end:])
        server.settle()
        server.ask_about_the_position(server.file(server.name), start)
    server.replace(server.name, server.text, anatomy(syntax))
    assert server.rules(server.name) == []
