"""Which files of OWL the server loads and reports on, as documents open, change and close."""

import pytest
from lsprotocol import types

from support.watched import Watched


def ofn(name, *lines):
    return "\n".join(["Prefix(:=<http://x.org/>)", f"Ontology(<http://x.org/{name}>", *lines, ")", ""])


IMPORT = "Import(<http://x.org/base>)"
BASE = ofn("base", "Declaration(Class(:Organ))", "SubClassOf(:Organ :Thingy)")
TOP = ofn("top", IMPORT, "Declaration(Class(:Heart))", "SubClassOf(:Heart :Organ)")
RDF = """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:owl="http://www.w3.org/2002/07/owl#">
<owl:Class rdf:about="http://x.org/A"/>
</rdf:RDF>
"""


def test_a_folder_of_ontologies_is_not_loaded_until_one_is_opened_or_included(tmp_path):
    server = Watched(tmp_path, {"top.owl": TOP, "base.owl": BASE, "other.ofn": ofn("other")})
    server.settle()
    assert not server.session.workspace.files
    server.save({"ontolens.toml": 'include = ["base.owl"]'})
    assert "Thingy" in server.says("base.owl")
    assert len(server.session.workspace.files) == 1


@pytest.mark.parametrize("order", [("top.owl", "base.owl"), ("base.owl", "top.owl")])
def test_an_open_dependency_is_reported_on_and_its_importer_sees_its_unsaved_text(tmp_path, order):
    server = Watched(tmp_path, {"top.owl": TOP, "base.owl": BASE})
    for name in order:
        server.open(tmp_path / name)
        server.settle()
    assert (server.says("top.owl"), len(server.session.workspace.stores)) == ("", 1)
    assert "Thingy" in server.says("base.owl")
    server.replace("base.owl", "Class(:Organ)", "Class(:Thingy)")
    assert "Organ" in server.says("top.owl") + server.says("base.owl")
    server.close("base.owl")
    assert (server.says("top.owl"), server.says("base.owl")) == ("", "")


def test_two_importers_share_a_dependency(tmp_path):
    server = Watched(tmp_path, {"a.owl": TOP, "b.owl": TOP.replace("top", "b"), "base.owl": BASE})
    for name in ("a.owl", "b.owl", "base.owl"):
        server.open(tmp_path / name)
        assert (server.says("a.owl"), server.says("b.owl")) == ("", "")
    server.replace("base.owl", "Declaration(Class(:Organ))\nSubClassOf(:Organ :Thingy)", "")
    assert "Organ" in server.says("a.owl") and "Organ" in server.says("b.owl")
    server.close("a.owl")
    server.close("base.owl")
    assert server.says("b.owl") == ""


def test_a_rename_in_a_shared_dependency_reaches_every_open_importer(tmp_path):
    server = Watched(tmp_path, {"a.owl": TOP, "b.owl": TOP.replace("top", "b"), "base.owl": BASE})
    base = [server.open(tmp_path / name) for name in ("a.owl", "b.owl", "base.owl")][-1]
    server.settle()
    document = types.TextDocumentIdentifier(server.session.uri(base))
    params = types.RenameParams(document, server.position(server.file("base.owl"), BASE.index("Organ")), "Part")
    changes = server.call(types.TEXT_DOCUMENT_RENAME, params)["changes"]
    assert sorted([edit["newText"] for edit in edits] for edits in changes.values()) == [
        [":Part"],
        [":Part"],
        [":Part", ":Part"],
    ]


def test_import_lines_and_catalogs_take_effect(tmp_path):
    server = Watched(tmp_path, {"top.owl": TOP, "far/base.owl": BASE})
    server.open(tmp_path / "top.owl")
    assert "unresolved-import" in server.rules("top.owl")
    server.save({"catalog-v001.xml": '<catalog><uri name="http://x.org/base" uri="far/base.owl"/></catalog>'})
    assert server.rules("top.owl") == []
    server.replace("top.owl", IMPORT, "#none")
    assert server.rules("top.owl") == ["undefined-name"]
    server.replace("top.owl", "#none", IMPORT)
    assert server.rules("top.owl") == []


def test_the_content_decides_the_syntax_whatever_the_language_id(tmp_path):
    server = Watched(tmp_path, {"a.owl": BASE})
    assert server.open(tmp_path / "a.owl", language="turtle").notation.name == "ofn"
    server.replace("a.owl", "Prefix(", "Prefi(")
    assert server.file("a.owl").notation.name == "ofn"
    server.replace("a.owl", server.file("a.owl").text, RDF)
    assert (server.says("a.owl"), server.file("a.owl").notation.name) == ("", "rdfxml")


def test_only_xml_that_is_owl_is_ours(tmp_path):
    server = Watched(tmp_path, {"pom.xml": "<project>(instance £a ££b)</project>", "a.xml": RDF})
    assert server.open(tmp_path / "pom.xml") is None
    assert server.open(tmp_path / "a.xml").notation.name == "rdfxml"


def test_an_unsaved_document_takes_its_syntax_from_the_language_id(tmp_path):
    server = Watched(tmp_path, {})
    item = types.TextDocumentItem("untitled:1", "obo", 1, "")
    server.call(types.TEXT_DOCUMENT_DID_OPEN, types.DidOpenTextDocumentParams(item))
    server.settle()
    assert server.session.file("untitled:1").notation.name == "obo"


def test_xml_that_an_edit_makes_unreadable_comes_back(tmp_path):
    server = Watched(tmp_path, {"a.owl": RDF, "ontolens.toml": "limits.nesting = 10"})
    server.open(tmp_path / "a.owl")
    deep = "<a>" * 50 + "</a>" * 50
    server.replace("a.owl", "</rdf:RDF>", deep + "</rdf:RDF>")
    assert "`nesting`" in server.says("a.owl")
    server.replace("a.owl", deep, "")
    assert (server.says("a.owl"), server.file("a.owl").text) == ("", RDF)
