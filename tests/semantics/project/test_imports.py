"""Which files of OWL belong together, and which of them are reported on."""

import gzip
import os
from pathlib import Path

import pytest

from ontolens.semantics import InputError, load, load_all, loads
from ontolens.semantics.project.loading import load_group, loading_order
from ontolens.semantics.project.planning import Planner
from support import run_process, write
from support.archives import unpacked

BROKEN = "SubClassOf(<x:Broken>)"


def ontology(name, *imports, body="", version=""):
    lines = [f"Ontology(<http://x.test/{name}> {version}", *(f"Import(<http://x.test/{iri}>)" for iri in imports)]
    return "\n".join([*lines, f"Declaration(Class(<http://x.test/t#{name.title()}>))", body, ")\n"])


def catalog(entries):
    return f'<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">{entries}</catalog>'


def entry(name, path):
    return f'<uri name="http://x.test/{name}" uri="{path}"/>'


def names(knowledge_base):
    return sorted(Path(file).name for file in knowledge_base.files)


def reported(run):
    return [(d["file"].replace(os.sep, "/"), d["line"], d["rule"]) for d in run.json["diagnostics"]]


@pytest.mark.parametrize(
    "entries",
    [
        entry("b", "lib/my%20b.ofn"),
        f'<group xml:base="lib/"><group xml:base="">{entry("b", "my b.ofn")}</group></group>',
        entry("b", "gone.ofn") + '<nextCatalog catalog="lib/more.xml"/>',
        '<rewriteURI uriStartString="http://x.test/" rewritePrefix="lib/plain/"/>',
    ],
)
def test_a_catalog_finds_a_file_whatever_its_own_iri(tmp_path, entries):
    more = catalog('<nextCatalog catalog="../catalog-v001.xml"/>' + entry("b", "my b.ofn"))
    files = {"a.ofn": ontology("a", "b"), "lib/my b.ofn": ontology("other"), "lib/plain/b": ontology("other")}
    write(tmp_path, files | {"catalog-v001.xml": catalog(entries), "lib/more.xml": more})
    loaded = load(tmp_path / "a.ofn")
    assert ("Other" in loaded, loaded.check(), loaded.notes) == (True, [], [])


@pytest.mark.parametrize("target", ["ofn", "turtle", "rdfxml", "owlxml", "manchester", "obo"])
def test_every_syntax_gives_its_header_and_cycles_are_normal(tmp_path, target):
    texts = {"a": ontology("a", "b/1"), "b": ontology("b", "a", "c", version="<http://x.test/b/1>"), "c": ontology("c")}
    write(tmp_path, {f"{n}.owl": loads({"x.ofn": text}).convert(target).text for n, text in texts.items()})
    loaded = load(tmp_path / "a.owl")
    assert (names(loaded), loaded.check()) == (["a.owl", "b.owl", "c.owl"], [])


def test_an_iri_is_sought_in_other_folders_only_within_a_project(tmp_path):
    write(tmp_path, {"src/a.ofn": ontology("a", "b"), "lib/b.ofn": ontology("b")})
    assert "B" not in load(tmp_path / "src/a.ofn")
    assert "B" in load([tmp_path / "src/a.ofn", tmp_path / "lib/b.ofn"])
    assert "B" in load(write(tmp_path, {"ontolens.toml": ""}) / "src/a.ofn")


def test_outside_a_project_a_catalog_further_up_is_the_last_resort(tmp_path):
    files = {"edits/a.ofn": ontology("a", "b"), "imports/b.ofn": ontology("far")}
    write(tmp_path, files | {"catalog-v001.xml": catalog(entry("b", "imports/b.ofn"))})
    loaded = load(tmp_path / "edits/a.ofn")
    assert ("Far" in loaded, loaded.check()) == (True, [])
    assert "Far" not in load(write(tmp_path, {"edits/b.ofn": ontology("b")}) / "edits/a.ofn")
    (tmp_path / "edits/b.ofn").unlink()
    assert "Far" not in load(write(tmp_path, {"edits/ontolens.toml": ""}) / "edits/a.ofn")


def test_obo_imports_by_path_and_imports_are_loaded_first(tmp_path):
    write(tmp_path, {"a.obo": "ontology: a\nimport: z/b.obo\n", "z/b.obo": "ontology: b\n\n[Term]\nid: B:1\n"})
    planner = Planner()
    planner.add_arguments([str(tmp_path / "a.obo")])
    (group,) = planner.groups.values()
    assert [Path(member.path).name for member in sorted(group.members.values(), key=loading_order)] == [
        "b.obo",
        "a.obo",
    ]
    assert load_group(group).store.unresolved_imports() == []


def test_a_buffer_stands_in_for_the_file_and_the_catalogs_are_known(tmp_path):
    write(tmp_path, {"a.ofn": ontology("a"), "b.ofn": ontology("b")})
    planner = Planner()
    group = planner.add_ontology(str(tmp_path / "a.ofn"), text=ontology("a", "b"))
    assert {Path(m.path).name: m.is_reported for m in group.members.values()} == {"a.ofn": True, "b.ofn": False}
    assert str(tmp_path / "catalog-v001.xml") in planner.catalog_paths


def test_a_missing_import_makes_a_no_unknown_until_it_comes():
    loaded = loads({"a.ofn": ontology("a", "b")})
    answer = loaded.ask("A <= B")
    assert (answer.complete, "<http://x.test/b>" in answer.left_out[0].text) == (False, True)
    assert [(d.rule, d.line) for d in loaded.check()] == [("unresolved-import", 2)]
    loaded.set_text("b.ofn", ontology("b"))
    assert (loaded.ask("A <= B").complete, loaded.check()) == (True, [])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (ontology("c", body=BROKEN), "has 1 statement with errors"),
        (ontology("c", "gone"), "<http://x.test/gone> is unresolved"),
        (b"\x1f\x8b damaged", "cannot be read"),
    ],
)
def test_a_fault_deep_in_the_imports_is_reported_at_the_import_that_leads_there(tmp_path, content, cause):
    files = {"a.ofn": ontology("a", "b"), "b.ofn": ontology("b", "c"), "c.ofn": content, "mine.dl": "X <= A"}
    loaded = load(write(tmp_path, files | {"catalog-v001.xml": catalog(entry("c", "c.ofn"))}) / "a.ofn")
    (found,) = loaded.check()
    assert (Path(found.file).name, found.line, cause in found.message) == ("a.ofn", 2, True)
    assert not loaded.ask("A <= B").complete
    listed = load(write(tmp_path, {"ontolens.toml": 'ontologies = ["a.ofn"]'}))
    assert (listed.check(), cause in listed.notes[0]) == ([], True)


def test_a_broken_catalog_gets_a_note_and_what_came_before_holds(tmp_path):
    files = {
        "a.ofn": ontology("a", "b"),
        "lib/b.ofn": ontology("b"),
        "catalog-v001.xml": catalog(entry("b", "lib/b.ofn") + "<"),
    }
    loaded = load(write(tmp_path, files) / "a.ofn")
    assert ("B" in loaded, "catalog-v001.xml:1: is not well-formed" in loaded.notes[0]) == (True, True)


def test_a_long_chain_of_imports_is_refused(tmp_path):
    write(tmp_path, {f"o{n}.ofn": ontology(f"o{n}", f"o{n + 1}") for n in range(210)})
    with pytest.raises(InputError, match=r"o0\.ofn: its imports form a chain .* `nesting`"):
        load(tmp_path / "o0.ofn")


def test_gzip_is_read_within_the_limit_and_never_written(cli, tmp_path):
    packed = gzip.compress(ontology("a", body="AnnotationAssertion(skos:note   <x:A> <x:B>)" + " " * 5000).encode())
    write(tmp_path, {"a.ofn.gz": packed})
    assert reported(cli("check", "--fix", "--format", "json", "a.ofn.gz")) == [("a.ofn.gz", 3, "undefined-prefix")]
    assert (cli("fmt", "a.ofn.gz").status, (tmp_path / "a.ofn.gz").read_bytes()) == (0, packed)
    write(tmp_path, {"ontolens.toml": "[limits]\nfile-size = 1000"})
    assert "`file-size`" in cli("check", "a.ofn.gz").err


def test_walking_makes_a_knowledge_base_of_each_root_and_reports_once(cli, tmp_path):
    files = {
        "a.ofn": ontology("a", "shared"),
        "z.ofn": ontology("z", "shared"),
        "m.ofn": ontology("shared", body=BROKEN),
    }
    write(tmp_path, files | {"p.ofn": ontology("p", "q"), "q.ofn": ontology("q", "p")})
    assert list(map(names, load_all(tmp_path))) == [["a.ofn", "m.ofn"], ["p.ofn", "q.ofn"], ["m.ofn", "z.ofn"]]
    assert reported(cli("check", "--format", "json")) == [("m.ofn", 3, "syntax-error")]


def test_beside_our_notations_walking_takes_only_what_is_matched(cli, tmp_path):
    write(tmp_path, {"a.dl": "A <= B\n", **{n: ontology(n[0], body=BROKEN) for n in ("b.ofn", "c.ofn", "d.txt")}})
    assert reported(cli("check", "--format", "json")) == []
    write(tmp_path, {"ontolens.toml": 'include = ["b.*"]\n[files]\n"*.txt" = "ofn"'})
    assert [file for file, *_ in reported(cli("check", "--format", "json"))] == ["b.ofn", "d.txt"]


def test_stray_ontologies_do_not_get_in_the_way_of_a_question(tmp_path):
    write(tmp_path, {"a.ofn": ontology("a"), "old.ofn": ontology("old"), "ontolens.toml": 'ontologies = ["a.ofn"]'})
    assert names(load(tmp_path)) == ["a.ofn"]


def test_fmt_touches_only_what_is_named_or_matched(cli, tmp_path):
    untidy = "SubClassOf(  <x:A>   <x:B> )"
    write(tmp_path, {name + ".ofn": ontology(name, "c", body=untidy) for name in "abc"})
    assert cli("fmt", "--format", "json").json["changed"] == []
    assert cli("fmt", "--format", "json", "a.ofn").json["changed"] == ["a.ofn"]
    write(tmp_path, {"ontolens.toml": 'include = ["b.ofn"]'})
    assert cli("fmt", "--format", "json").json["changed"] == ["b.ofn"]


def test_standard_input_brings_its_own_imports(tmp_path):
    write(tmp_path, {"a.ofn": ontology("a"), "b.ofn": ontology("b")})
    text = ontology("a", "b", body="SubClassOf(<http://x.test/t#B> <http://x.test/t#Gone>)").encode()
    run = run_process("check", "--format", "json", "--stdin-filename", "a.ofn", input=text, cwd=tmp_path)
    assert reported(run) == [("a.ofn", 4, "undefined-name")]


def test_the_notation_flag_names_a_syntax(cli, tmp_path):
    write(tmp_path, {"a.data": ontology("a", "b"), "b.ofn": ontology("b")})
    assert cli("describe", "B", "a.data", "--notation", "ofn").status == 0


@pytest.mark.parametrize("existing", [{}, {"src/catalog-v001.xml": catalog("\n")}])
def test_the_fix_enters_nearby_files_in_the_catalog(cli, tmp_path, existing):
    write(tmp_path, {"src/a.ofn": ontology("a", "b", "c"), "lib/b b.ofn": ontology("b"), "src/in/c.ofn": ontology("c")})
    write(tmp_path, existing)
    assert len(reported(cli("check", "--fix", "--format", "json", "src/a.ofn"))) == 2
    assert reported(cli("check", "--fix", "--unsafe-fixes", "--format", "json", "src/a.ofn")) == []
    assert names(load(tmp_path / "src/a.ofn")) == ["a.ofn", "b b.ofn", "c.ofn"]


def test_labels_are_in_the_language_of_the_project(tmp_path):
    labels = "".join(
        f'AnnotationAssertion(rdfs:label <x:T001> "{t}"@{tag})' for t, tag in (("cat", "en"), ("gato", "pt"))
    )
    write(tmp_path, {"a.ofn": ontology("a", body=labels), "ontolens.toml": 'language = "pt-BR"'})
    assert load(tmp_path).describe("cat").labels == {"T001": "gato"}


@pytest.mark.parametrize(
    ("archive", "main", "files", "unresolved"),
    [
        ("cl", "src/ontology/cl-edit.owl", 14, 1),
        ("ro", "src/ontology/ro-edit.owl", 19, 0),
        ("pato", "src/ontology/pato-edit.obo", 2, 1),
        ("po", "plant-ontology.obo", 2, 1),
        ("psi-ms", "psi-ms.obo", 1, 0),
        ("uberon-module", "uberon_import.obo", 1, 0),
        ("oeo", "src/ontology/oeo.omn", 15, 1),
        ("cco", "src/cco-merged/AllCoreOntology.ttl", 13, 0),
        ("gist", "ontologies/gistCore.ttl", 1, 0),
        ("obi", "src/ontology/obi-edit.owl", 46, 3),
        ("pizza", "pizza.owl", 1, 0),
        ("galen-el", "galen-el.ofn", 1, 0),
    ],
)
def test_real_ontologies_load_with_their_imports_and_get_no_false_error(archive, main, files, unresolved):
    loaded = load(next(unpacked(f"ontologies/{archive}").glob(f"**/{main}")))
    loaded.reasoner = "auto" if archive == "pizza" else "fast"
    found = loaded.check(ignore=["uncertain-encoding"])
    # As many as Konclude finds in the one, and ELK in the other.
    inferred = {
        "pizza": ["unsatisfiable-concept"] * 2 + ["equivalent-concepts"] * 2,
        "galen-el": ["equivalent-concepts"] * 423,
    }
    expected = ["unresolved-import"] * unresolved + inferred.get(archive, [])
    assert (len(loaded.files), [d.rule for d in found]) == (files, expected)
    assert not any(statement.problems for statement in loaded._store.statements())
