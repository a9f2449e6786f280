from support import write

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


def test_an_ontology_is_never_linted_fixed_or_formatted(cli, tmp_path):
    source = write(tmp_path, {"a.ttl": TURTLE}) / "a.ttl"
    run = cli("check", "--fix", source)
    assert (run.status, "not linted" in run.err) == (0, True)
    assert (cli("fmt", source).status, source.read_text()) == (0, TURTLE)


def test_a_decomposed_accent_gives_the_same_iri(cli, tmp_path):
    (tmp_path / "a.dl").write_bytes("Cafe\u0301 <= Place\n".encode())
    assert ":Caf\u00e9 a owl:Class" in cli("convert", "--to", "turtle", "a.dl").out
