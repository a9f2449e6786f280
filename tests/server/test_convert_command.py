import os

import pytest

from support import run_process, write

TURTLE = "<http://x.test/A> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://x.test/B> .\n"


def test_the_text_goes_to_standard_output_and_the_losses_to_standard_error(cli, tmp_path):
    source = write(tmp_path, {"a.ontule": "(subclass-of ££A ££B)(part-of ££A ££B)"}) / "a.ontule"
    run = cli("convert", source, "--to", "dl")
    assert (run.status, run.out) == (0, "(B ⊑ Thing)\n(A ⊑ B)\n")
    assert "1 part-of links" in run.err
    assert cli("convert", source, "--to", "dl", "--format", "json").json["left_out"] == {"part-of links": 1}


def test_the_output_file_gives_the_target_and_is_never_an_input(cli, tmp_path):
    source = write(tmp_path, {"a.ttl": TURTLE}) / "a.ttl"
    assert cli("convert", source, "-o", tmp_path / "b.etalog").status == 0
    assert (tmp_path / "b.etalog").read_text() == "A ?x -> B ?x.\n"
    assert (cli("convert", source, "-o", source).status, source.read_text()) == (2, TURTLE)
    assert "--to" in cli("convert", source).err


def test_an_ontology_that_is_only_listed_is_never_linted_fixed_or_formatted(cli, tmp_path):
    faulty = TURTLE + "<http://x.test/A>   skos:note 1 .   \n"
    write(tmp_path, {"a.ttl": faulty, "b.dl": "(C ⊑ A)\n", "ontolens.toml": 'ontologies = ["a.ttl"]'})
    run = cli("check", "--fix")
    assert (run.status, "a.ttl has 1 statement with errors" in run.err) == (0, True)
    assert (cli("fmt").status, (tmp_path / "a.ttl").read_text()) == (0, faulty)


def test_imports_stay_imports_unless_they_are_merged(cli, tmp_path):
    files = {
        "a.ofn": "Ontology(<x:a> Import(<x:b>) Import(<x:gone>) SubClassOf(<x:A> <x:B>))",
        "b.ofn": 'Ontology(<x:b> <x:b1> Annotation(rdfs:label "b") SubClassOf(<x:B> <x:C>))',
    }
    write(tmp_path, files)

    def said(*arguments):
        text = cli("convert", "--to", "ofn", *arguments).out
        return [
            part for part in ("(<x:a>", "Import(<x:b>)", "Import(<x:gone>)", "<x:C>", "<x:b1>", '"b"') if part in text
        ]

    assert said("a.ofn") == ["(<x:a>", "Import(<x:b>)", "Import(<x:gone>)"]
    assert said("a.ofn", "--merge") == ["(<x:a>", "Import(<x:gone>)", "<x:C>"]
    assert said("b.ofn", "a.ofn") == ["(<x:a>", "Import(<x:gone>)", "<x:C>", '"b"']
    alone = cli("convert", "a.ofn", "--to", "dl")
    assert (alone.out, "`--merge` takes in" in alone.err) == ("(B ⊑ Thing)\n(A ⊑ B)\n", True)
    assert "(B ⊑ C)" in cli("convert", "a.ofn", "--to", "dl", "--merge").out
    assert cli("convert", "a.ofn", "-o", "b.ofn").status == 2


@pytest.mark.parametrize("target", ["ontule", "dl", "etalog"])
def test_the_text_is_the_same_in_every_process(tmp_path, target):
    facts = "".join(f"Cat #{n} hasToy (Ball hasSize (Size{n})).\n" for n in range(8))
    sentences = "".join(
        f"D{n} ≐ [EXISTS {n} :r]\nE{n} ⊑ [AND F [EXISTS {n} :r]]\nG{n} ≐ [AND F D{n}]\n" for n in (1, 2, 3)
    )
    write(tmp_path, {"a.etalog": facts, "b.etalog": facts, "c.dl": sentences})
    seeds = [os.environ | {"PYTHONHASHSEED": seed} for seed in "123"]
    (text,) = {run_process("convert", tmp_path, "--to", target, env=seed).out for seed in seeds}
    assert "Size7" in text


def test_a_nameless_individual_is_described_by_its_place(cli, tmp_path):
    write(tmp_path, {"a.etalog": "\nTom hasToy (Ball)."})
    assert cli("describe", "Ball", "--format", "json").json["arcs"] == {"has-instance": ["(unnamed Ball, a.etalog:2)"]}


def test_a_decomposed_accent_gives_the_same_iri(cli, tmp_path):
    (tmp_path / "a.dl").write_bytes("Cafe\u0301 <= Place\n".encode())
    assert ":Caf\u00e9 a owl:Class" in cli("convert", "--to", "turtle", "a.dl").out
